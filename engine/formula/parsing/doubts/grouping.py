"""Finds the phrases in which missing brackets leave it open what belongs together."""

import re
from collections.abc import Iterator
from fractions import Fraction

from engine.base.notices import Notice, Template, TextSpan
from engine.formula.catalogue import Doubt, FormulaNote, either
from engine.formula.functions import FUNCTIONS
from engine.formula.parsing import dialects
from engine.formula.parsing.doubts.phrases import EULER, OPEN_ENDED, is_number, unsigned
from engine.formula.parsing.lexing.tokens import OPERANDS, Phrase, Token, joined, typed
from engine.formula.tree import Negate, Number


def about_product(left: Phrase, operator: Token, right: Phrase, text: str) -> Iterator[Notice]:
    """Yield a doubt if the next factor, `right`, may belong to what ends the product so far."""
    last = left.parts[-1] if left.form == "product" else left
    if not operator.value and left.operator == "/":
        # 1/2x opens with a coefficient. x/2a and 1/x(x + 1) do not.
        is_coefficient = is_number(last) and is_number(unsigned(left.parts[0]))
        asks = last.last.touches(right.first) and not is_coefficient
        yield _regrouping(left.span, joined(last, right), text, asks=asks)
        return
    last = unsigned(last)
    while last.form in OPEN_ENDED:
        reach = last.parts[-1]
        if (is_likely := _might_reach(last, operator.value, right, text)) is not None:
            yield _regrouping(last.span, joined(reach, right), text, asks=is_likely)
            return
        last = unsigned(reach)


def about_argument(name: Token, run: Phrase, text: str) -> Iterator[Notice]:
    """Yield doubts where a bracketless argument of several factors may be meant to end sooner."""
    row = FUNCTIONS.get(name.value)
    takes_angle, is_root = bool(row and row.angle == "takes"), name.value in ("sqrt", "cbrt")
    whole, argument, spelling = run, typed(text, run.span), typed(text, name.span)
    is_inverse = name.touches(run.first) and re.match(r"[-−–]1(?![0-9.,])\s*\S", argument)
    if takes_angle and is_inverse:
        choices = f"{spelling}^-1 {argument[2:].strip()}", f"{spelling}({argument})"
        yield either(Doubt.LOST_POWER, text, joined(name, run), *choices)
        return
    while run.form == "product":
        run, factor = run.parts
        asks = run.varies or is_root or not (takes_angle or run.last.touches(factor.first))
        if asks or factor.first.type not in OPERANDS:
            yield _regrouping(whole.span, joined(name, run), text, asks=asks)
            return


def about_power(base: Phrase, exponent: Phrase, text: str) -> Iterator[Notice]:
    tower = unsigned(exponent)
    if tower.form == "power":
        right, left = exponent.span, joined(base, tower.parts[0])
        if dialects.powers_from_the_left(text):
            yield _bracketings(Doubt.TOWER, left, right, text)
        elif not tower.varies:
            yield _bracketings(FormulaNote.READING, right, left, text)
    # LaTeX shows \sin{x}^2 just as it shows \sin x^2.
    is_braced = base.form == "call" and base.last.value == "}" and base.first.value != "sqrt"
    if is_braced and base.parts[-1].form == "operand":
        name, argument = typed(text, base.first.span), typed(text, base.parts[-1].span)
        power = typed(text, exponent.span)
        choices = f"{name}({argument}^{power})", f"({name} {argument})^{power}"
        yield either(Doubt.GROUPING, text, joined(base, exponent), *choices)


def about_negation(sign: Token, operand: Phrase, text: str) -> Iterator[Notice]:
    """Yield a notice on -x^2, which a spreadsheet reads as (-x)^2. Odd powers need none."""
    power = operand
    while power.form == "product":
        power = power.parts[0]
    if sign.value == "-" and power.form == "power" and dialects.is_sheet(text):
        base, exponent = power.parts
        if not (isinstance(exponent.node, Number) and exponent.node.value % 2 == 1):
            yield _bracketings(Doubt.SHEET_SIGN, power.span, joined(sign, base), text)


def _might_reach(phrase: Phrase, operator: str, right: Phrase, text: str) -> bool | None:
    """Tell whether the exponent, radicand or argument that ends `phrase` is as likely to go on.

    False means that it might, but is likelier to end here. None means that there is no doubt.
    """
    reach = phrase.parts[-1]
    if unsigned(reach).form == "group":
        return None
    if phrase.form == "power":
        asks = _exponent_might_reach(phrase.parts[0], reach, operator, right)
        return asks and not dialects.is_program(text)
    touches = not operator and reach.last.touches(right.first)
    is_function = right.first.type in ("FUNCTION", "RADICAL", "ROOT")
    if operator == "/":
        if phrase.form == "radical":
            return False if reach.varies != right.varies and not is_function else None
        is_quotient = is_function or (reach.varies and right.varies) or reach.form == "fence"
        return None if is_quotient else True
    if not reach.varies and (right.varies or not (operator or is_function)):
        return touches or (phrase.form == "bracketless" and not is_function)
    return False if reach.varies and touches and right.first.type != "FUNCTION" else None


def _exponent_might_reach(
    base: Phrase, exponent: Phrase, operator: str, right: Phrase
) -> bool | None:
    if operator == "*" or (operator and right.first.type == "FUNCTION"):
        return None
    if operator == "/":
        above = exponent.node.operand if isinstance(exponent.node, Negate) else exponent.node
        if not isinstance(above, Number):
            return True if exponent.varies and not base.varies and not right.varies else None
        # x^1/n is surely a root, and x^2/3 may be one. x^2/2 and x^2/10 are not.
        below = right.node.value if isinstance(right.node, Number) else Fraction(0)
        if above.value == 1:
            return True
        return False if below in (2, 3) and above.value % below else None
    touches = exponent.last.touches(right.first)
    is_exponential = base.node == EULER or is_number(base)
    if not (base.varies or exponent.varies):
        return touches and is_exponential
    if touches and (exponent.varies or right.form == "operand"):
        return is_exponential and right.form == "operand"
    return None


def _regrouping(taken: TextSpan, other: TextSpan, text: str, *, asks: bool) -> Notice:
    """Offer both groupings. A question puts the other first, since e^2x mostly means e^(2x)."""
    if asks:
        return _bracketings(Doubt.GROUPING, other, taken, text)
    return _bracketings(FormulaNote.READING, taken, other, text)


def _bracketings(code: Template, one: TextSpan, other: TextSpan, text: str) -> Notice:
    """Offer two overlapping stretches, either of which could be put in brackets."""
    whole = TextSpan(min(one.start, other.start), max(one.end, other.end))

    def bracketed(part: TextSpan) -> str:
        return f"{text[whole.start : part.start]}({typed(text, part)}){text[part.end : whole.end]}"

    return either(code, text, whole, bracketed(one), bracketed(other))
