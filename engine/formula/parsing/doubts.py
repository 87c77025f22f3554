"""Finds the phrases that people read in two ways.

Where the usual rules of notation give the likelier meaning, a phrase gets a note. Where another
meaning is as likely, it gets a question. Each choice is written so that it has one meaning.
"""

import re
from collections.abc import Iterator
from fractions import Fraction

from engine.base.notices import Notice, Template, TextSpan
from engine.formula.catalogue import Doubt, FormulaError, FormulaNote, either, refusal
from engine.formula.functions import FUNCTIONS
from engine.formula.parsing import dialects
from engine.formula.parsing.lexing.tokens import OPERANDS, Phrase, Token, joined, typed
from engine.formula.tree import Constant, Negate, Number

_OPEN_ENDED = ("power", "radical", "bracketless")
_E = Constant("e")


def about_product(left: Phrase, operator: Token, right: Phrase, text: str) -> Iterator[Notice]:
    """`left` is the product so far, and `right` its next factor."""
    last = left.parts[-1] if left.form == "product" else left
    if typed(text, operator.span) == "·":
        yield from _about_raised_point(last, operator, right, text)
    if operator.value == "/":
        yield from _about_whole_division(left, right, text)
    if not operator.value:
        yield from _about_exponent_letter(last, right, text)
        yield from _about_trailing_number(last, right, text)
        yield from _about_neighbours(last, right, text)
        if left.operator == "/":
            # 1/2x opens with a coefficient. x/2a and 1/x(x + 1) do not.
            is_coefficient = _is_number(last) and _is_number(_unsigned(left.parts[0]))
            asks = last.last.touches(right.first) and not is_coefficient
            yield _regrouping(left.span, joined(last, right), text, asks=asks)
            return
    last = _unsigned(last)
    while last.form in _OPEN_ENDED:
        reach = last.parts[-1]
        if (is_likely := _might_reach(last, operator.value, right, text)) is not None:
            yield _regrouping(last.span, joined(reach, right), text, asks=is_likely)
            return
        last = _unsigned(reach)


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
    tower = _unsigned(exponent)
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


def about_sum(
    left: Phrase, sign: Token, right: Phrase, text: str, constant: bool
) -> Iterator[Notice]:
    """Text copied from a PDF loses its superscripts: xe-x and 10 -5 may have been powers."""
    if sign.value != "-":
        return
    is_signed, span = sign.touches(right.first), joined(left.last, right)
    last = _unsigned(left.parts[-1] if left.form == "sum" else left)
    if (left.last.type, left.last.value) == ("CONSTANT", "e"):
        is_beside_factor = last.form == "product" and not last.operator
        could_be_power = right.varies or (constant and _is_number(right))
        if could_be_power and (is_signed or is_beside_factor) and not dialects.is_program(text):
            exponent = _before_any_bracket(right)
            span, term = joined(left.last, exponent), typed(text, exponent.span)
            yield either(Doubt.LOST_POWER, text, span, f"e^(-{term})", f"exp(1) - {term}")
    elif left.last.value == "10" and _is_number(right) and (is_signed or constant):
        term = typed(text, right.span)
        yield either(Doubt.LOST_POWER, text, span, f"10^-{term}", f"(10) - {term}")
    elif constant and re.fullmatch(r"[0-9.,]+[–—][0-9.,]+", text.strip()):
        raise refusal(FormulaError.INTERVAL_IN_CONSTANT, span)


def about_script(name: Token, script: Phrase, text: str) -> Iterator[Notice]:
    r"""LaTeX takes one digit for a script: \log_23x is the logarithm of 3x to base 2."""
    digits = script.first.value
    if not (_is_number(script) and digits.isdecimal() and len(digits) > 1):
        return
    if digits == "10" and name.value == "log":
        return
    if text[name.span.start] == "\\" or text[script.span.end : script.span.end + 1].isalpha():
        head = text[name.span.start : script.span.start]
        choices = f"{head}{{{digits[0]}}} {digits[1:]}", f"{head}{{{digits}}}"
        yield either(Doubt.TWO_READINGS, text, joined(name, script), *choices)


def about_negation(sign: Token, operand: Phrase, text: str) -> Iterator[Notice]:
    """Yield a notice on -x^2, which a spreadsheet reads as (-x)^2. Odd powers need none."""
    power = operand
    while power.form == "product":
        power = power.parts[0]
    if sign.value == "-" and power.form == "power" and dialects.is_sheet(text):
        base, exponent = power.parts
        if not (isinstance(exponent.node, Number) and exponent.node.value % 2 == 1):
            yield _bracketings(Doubt.SHEET_SIGN, power.span, joined(sign, base), text)


def _about_whole_division(left: Phrase, right: Phrase, text: str) -> Iterator[Notice]:
    above, below = typed(text, left.span), typed(text, right.span)
    if left.varies or right.varies or not dialects.is_whole_in_c(f"{above} {below}", text):
        return
    one, other = left.node, right.node
    if isinstance(one, Number) and isinstance(other, Number) and not one.value % (other.value or 1):
        return
    real = f"{above}.0/{below}" if above.isdecimal() else f"1.0*{above}/{below}"
    yield either(Doubt.WHOLE_DIVISION, text, joined(left, right), real, f"trunc({real})")


def _about_trailing_number(last: Phrase, right: Phrase, text: str) -> Iterator[Notice]:
    """Yield doubts where a product's right side may be a lost power, or more of one number."""
    span = joined(last, right)
    before, after = typed(text, last.span), typed(text, right.span)
    if _is_number(_unsigned(last)) and right.form == "fraction":
        if all(isinstance(part.node, Number) for part in right.parts):
            whole = _unsigned(last)
            before, span = typed(text, whole.span), joined(whole, right)
            yield either(Doubt.NUMBER, text, span, f"({before} + {after})", f"{before}*{after}")
    elif "\n" in text[last.span.end : right.span.start]:
        choices = f"({before})/({after})", f"{before}*{after}"
        if right.first.type == "NUMBER" and last.last.type != "NUMBER":
            choices = f"{before}^{after}", choices[0]
        yield either(Doubt.LINE_BREAK, text, span, *choices)
    elif right.first.type == last.last.type == "NUMBER":
        span = joined(last.last, right.first)
        before, after = typed(text, last.last.span), typed(text, right.first.span)
        if not re.fullmatch(r"[0-9]{1,3} [0-9]{3}(?:[.,][0-9]+)?", f"{before} {after}"):
            raise refusal(FormulaError.TWO_NUMBERS, span, left=before, right=after)
        yield either(Doubt.NUMBER, text, span, before + after, f"{before}*{after}")
    elif _is_number(right) or (last.node == _E and right.first.type in ("VARIABLE", "NAME")):
        base = f"({before})" if last.form in _OPEN_ENDED else before
        power = f"{base}^{after}" if right.form == "operand" else f"{base}^({after})"
        yield either(Doubt.LOST_POWER, text, span, power, f"{before}*{after}")


def _about_neighbours(last: Phrase, right: Phrase, text: str) -> Iterator[Notice]:
    """Yield doubts where an implied product may be an array's element, or no product at all."""
    base = right.parts[0] if right.form == "power" else right
    if _ends_in_index(last, base):
        whole = joined(last.last, base)
        raise refusal(FormulaError.INDEX, whole, typed=typed(text, whole))
    if _is_numbering(last, right, text):
        bracket, span = typed(text, right.span), TextSpan(last.span.end, right.span.end)
        if not _is_number(_unsigned(right.parts[0])):
            apart = f", {bracket[1:-1]}"
        else:
            apart = f", [{bracket[1:-1].replace(',', '; ')}]" if "," in bracket else ""
        yield either(Doubt.LAST_BRACKET, text, span, apart, f"*{bracket}")
    is_doubled = last.form == "operand" and last.last[:2] == right.first[:2]
    if is_doubled and last.last.type == "VARIABLE" and last.last.touches(right.first):
        letter = typed(text, last.span)
        span = joined(last, right.first)
        yield either(Doubt.DOUBLED, text, span, letter, f"{letter}*{letter}")


def _is_numbering(last: Phrase, right: Phrase, text: str) -> bool:
    """Tell whether a bracket at a line's end may be an equation's number or an interval."""
    if right.form != "group" or right.first.value == "{" or last.last.touches(right.first):
        return False
    is_last = not text[right.span.end :].partition("\n")[0].strip(" .,;$")
    inner = _unsigned(right.parts[0])
    return is_last and (_is_number(inner) or inner.form in ("comparison", "chain"))


def _about_raised_point(last: Phrase, dot: Token, right: Phrase, text: str) -> Iterator[Notice]:
    """Older British books print 0.5 as 0·5."""
    whole, decimals = last.last, right.first
    are_numbers = _is_number(_unsigned(last)) and _is_number(right)
    is_tight = whole.touches(dot) and dot.touches(decimals)
    is_scaled = decimals.value == "10" and whole.value != "0"
    if are_numbers and is_tight and (whole.value + decimals.value).isdecimal() and not is_scaled:
        choices = f"{whole.value}.{decimals.value}", f"{whole.value}*{decimals.value}"
        yield either(Doubt.NUMBER, text, joined(whole, decimals), *choices)


def _about_exponent_letter(last: Phrase, right: Phrase, text: str) -> Iterator[Notice]:
    """1e^-6 is a common way to mistype 1e-6."""
    if not (_is_number(last) and right.form == "power" and right.parts[0].node == _E):
        return
    exponent = right.parts[1].node
    size = exponent.operand if isinstance(exponent, Negate) else exponent
    if isinstance(size, Number) and size.value.denominator == 1 and last.last.touches(right.first):
        span, mantissa = joined(last, right), last.first.value
        power = f"-{size.typed}" if size is not exponent else size.typed
        number, product = f"{mantissa}e{power}", f"{mantissa}*exp({power})"
        is_whole_text = typed(text, span) == text.strip()
        is_scale = typed(text, right.first.span) == "E" or (size is not exponent and is_whole_text)
        if mantissa in ("1", "1.0") or is_scale:
            yield either(Doubt.NUMBER, text, span, number, product)
        elif size is not exponent:
            yield either(FormulaNote.READING, text, span, product, number)


def _ends_in_index(last: Phrase, bracket: Phrase) -> bool:
    """Python's x[0] and MATLAB's x(1). As products they would be 0 and x."""
    if not (last.last.type == "VARIABLE" and last.last.touches(bracket.first)):
        return False
    if bracket.form != "group" or not _is_number(bracket.parts[0]):
        return False
    return bracket.first.value != "{" and bracket.parts[0].first.value in ("0", "1")


def _might_reach(phrase: Phrase, operator: str, right: Phrase, text: str) -> bool | None:
    """Tell whether the exponent, radicand or argument that ends `phrase` is as likely to go on.

    False means that it might, but is likelier to end here. None means that there is no doubt.
    """
    reach = phrase.parts[-1]
    if _unsigned(reach).form == "group":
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
    is_exponential = base.node == _E or _is_number(base)
    if not (base.varies or exponent.varies):
        return touches and is_exponential
    if touches and (exponent.varies or right.form == "operand"):
        return is_exponential and right.form == "operand"
    return None


def _regrouping(taken: TextSpan, other: TextSpan, text: str, *, asks: bool) -> Notice:
    """Who writes e^2x most often means e^(2x), so a question puts the other grouping first."""
    if asks:
        return _bracketings(Doubt.GROUPING, other, taken, text)
    return _bracketings(FormulaNote.READING, taken, other, text)


def _bracketings(code: Template, one: TextSpan, other: TextSpan, text: str) -> Notice:
    """Offer two overlapping stretches, either of which could be put in brackets."""
    whole = TextSpan(min(one.start, other.start), max(one.end, other.end))

    def bracketed(part: TextSpan) -> str:
        return f"{text[whole.start : part.start]}({typed(text, part)}){text[part.end : whole.end]}"

    return either(code, text, whole, bracketed(one), bracketed(other))


def _before_any_bracket(product: Phrase) -> Phrase:
    """Return the factors that come before the first function or bracket."""
    found = product
    while product.form == "product":
        product, factor = product.parts
        found = found if factor.first.type in OPERANDS else product
    return found


def _unsigned(phrase: Phrase) -> Phrase:
    while phrase.form == "sign":
        phrase = phrase.parts[0]
    return phrase


def _is_number(phrase: Phrase) -> bool:
    return phrase.form == "operand" and phrase.first.type == "NUMBER"
