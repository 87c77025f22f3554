"""Notes on phrases that people read in two ways, and refusals where neither way is likelier."""

import re
from collections.abc import Iterator
from fractions import Fraction

from engine.base.notices import Notice, TextSpan
from engine.formula.catalogue import FormulaError, FormulaNote, reading, refusal
from engine.formula.functions import FUNCTIONS
from engine.formula.parsing.lexing.tokens import OPERANDS, Phrase, Token, joined, typed
from engine.formula.tree import Constant, Negate, Number

_OPEN_ENDED = ("power", "radical", "bracketless")


def about_product(left: Phrase, operator: Token, right: Phrase, text: str) -> Iterator[Notice]:
    """`left` is the product so far, and `right` its next factor."""
    last = left.parts[-1] if left.form == "product" else left
    if typed(text, operator.span) == "·":
        yield from _about_raised_point(last, operator, right, text)
    if not operator.value:
        yield from _about_exponent_letter(last, right, text)
        yield from _about_trailing_number(last, right, text)
        yield from _about_neighbours(last, right, text)
        if left.operator == "/":
            yield _regrouping(left.span, joined(last, right), text)
            return
    last = _unsigned(last)
    while last.form in _OPEN_ENDED:
        reach = last.parts[-1]
        if _might_reach(last, operator.value, right):
            yield _regrouping(last.span, joined(reach, right), text)
            return
        last = _unsigned(reach)


def about_argument(name: Token, run: Phrase, text: str) -> Iterator[Notice]:
    """A bracketless argument of several factors may have been meant to end sooner."""
    row = FUNCTIONS.get(name.value)
    takes_angle, is_root = bool(row and row.angle == "takes"), name.value in ("sqrt", "cbrt")
    whole = run
    first = text[run.span.start : run.span.end]
    if (
        takes_angle
        and row
        and name.touches(run.first)
        and re.match(r"[-−–]1(?![0-9.,])\s*\S", first)
    ):
        span = joined(name, run)
        yield reading(
            span, typed(text, span), f"{name.value}({first})", f"{row.inverse}{first[2:]}"
        )
    while run.form == "product":
        run, factor = run.parts
        is_spaced = not run.last.touches(factor.first)
        is_bracketed = factor.first.type not in OPERANDS
        if run.varies or is_bracketed or is_root or (is_spaced and not takes_angle):
            yield _regrouping(whole.span, joined(name, run), text)
            return


def about_power(base: Phrase, caret: Token, exponent: Phrase, text: str) -> Iterator[Notice]:
    tower = _unsigned(exponent)
    # MATLAB, spreadsheets and many calculators work a tower of powers from the left.
    if tower.form == "power" and (caret.value == ".^" or _is_sheet(text) or not tower.varies):
        yield _regrouping(exponent.span, joined(base, tower.parts[0]), text)
    # LaTeX shows \sin{x}^2 just as it shows \sin x^2.
    is_braced = base.form == "call" and base.last.value == "}" and base.first.value != "sqrt"
    if is_braced and base.parts[-1].form == "operand":
        whole = joined(base, exponent)
        name, argument = typed(text, base.first.span), typed(text, base.parts[-1].span)
        power = typed(text, exponent.span)
        taken, other = f"({name} {argument})^{power}", f"{name}({argument}^{power})"
        yield reading(whole, typed(text, whole), taken, other)


def about_sum(
    left: Phrase, sign: Token, right: Phrase, text: str, constant: bool
) -> Iterator[Notice]:
    """Text copied from a PDF loses its superscripts: xe-x and 10 -5 may have been powers."""
    if sign.value != "-":
        return
    base, is_signed = left.last.value, sign.touches(right.first)
    if left.last.type == "CONSTANT" and base == "e":
        could_be_power = right.varies and (is_signed or left.form == "product")
        could_be_power |= constant and _is_number(right) and (is_signed or left.form == "product")
    else:
        could_be_power = base == "10" and _is_number(right) and (is_signed or constant)
    span, term = joined(left.last, right), typed(text, right.span)
    if could_be_power:
        yield reading(span, typed(text, span), f"{base} - {term}", f"{base}^(-{term})")
    elif constant and typed(text, sign.span) in "–—" and _is_number(left) and _is_number(right):
        yield Notice(FormulaNote.DASH, {"typed": typed(text, span)}, span)


def about_copies(text: str) -> Iterator[Notice]:
    """A web page may give a formula three times: as shown, as its source, and as shown again."""
    bare = re.sub(r"[\W_]", "", re.sub(r"\\(?:[dt]?frac|sqrt|cdot|left|right)", "", text))
    third = len(bare) // 3
    is_tripled = third > 1 and bare[:third] * 3 == bare
    is_seamless = bare[-1:] + bare[:1] in text.replace("\\", "")
    if (is_tripled and is_seamless) or ("\\" in text and "\u2061" in text):
        yield Notice(FormulaNote.COPIES, {}, TextSpan(0, len(text)))


def refuse_long_script(name: Token, script: Phrase, text: str) -> None:
    r"""LaTeX takes one digit for a script: \log_23x is the logarithm of 3x to base 2."""
    digits = script.first.value
    if not (_is_number(script) and digits.isdecimal() and len(digits) > 1):
        return
    if digits == "10" and name.value == "log":
        return
    if text[name.span.start] == "\\" or text[script.span.end : script.span.end + 1].isalpha():
        span = joined(name, script)
        head = text[span.start : script.span.start]
        one, other = f"{head}{{{digits[0]}}} {digits[1:]}", f"{head}{{{digits}}}"
        raise refusal(FormulaError.EITHER, span, typed=typed(text, span), one=one, other=other)


def about_negation(sign: Token, operand: Phrase, text: str) -> Iterator[Notice]:
    """A spreadsheet, whose formulas begin with =, takes -x^2 for (-x)^2."""
    power = operand
    while power.form == "product":
        power = power.parts[0]
    if sign.value == "-" and power.form == "power" and _is_sheet(text):
        base, exponent = power.parts
        if isinstance(exponent.node, Number) and exponent.node.value % 2 == 0:
            yield _regrouping(power.span, joined(sign, base), text)


def _about_trailing_number(last: Phrase, right: Phrase, text: str) -> Iterator[Notice]:
    """An implied product whose right side may be a lost power, or more of the same number."""
    span = joined(last, right)
    before, after = typed(text, last.span), typed(text, right.first.span)
    if _is_number(_unsigned(last)) and right.form == "fraction":
        if all(isinstance(part.node, Number) for part in right.parts):
            raise refusal(FormulaError.MIXED_NUMBER, span, typed=typed(text, span))
    elif right.first.type == "NUMBER":
        if last.last.type == "NUMBER":
            before, span = typed(text, last.last.span), joined(last.last, right.first)
            raise refusal(FormulaError.TWO_NUMBERS, span, left=before, right=after)
        if last.form == "operand" and right.form != "power":
            raise refusal(FormulaError.TRAILING_NUMBER, span, left=before, right=after)
        if right.form != "power" or last.last.touches(right.first):
            yield _lost_power(last, right, text)
    elif _is_flattened_script(last, right):
        yield _lost_power(last, right, text)


def _is_flattened_script(last: Phrase, right: Phrase) -> bool:
    return last.node == Constant("e") and right.first.type == "VARIABLE"


def _about_neighbours(last: Phrase, right: Phrase, text: str) -> Iterator[Notice]:
    """An implied product that may be an element of an array, or a fraction copied from a PDF."""
    span = joined(last, right)
    base = right.parts[0] if right.form == "power" else right
    if _ends_in_index(last, base):
        whole = joined(last.last, base)
        raise refusal(FormulaError.INDEX, whole, typed=typed(text, whole))
    if _is_numbering(last, right, text):
        yield Notice(FormulaNote.FACTOR, {"typed": typed(text, right.span)}, right.span)
    is_doubled = last.form == "operand" and last.last[:2] == right.first[:2]
    if is_doubled and last.last.type == "VARIABLE" and last.last.touches(right.first):
        yield Notice(FormulaNote.COPIES, {}, joined(last, right.first))
    if "\n" in text[last.span.end : right.span.start]:
        above, below = typed(text, last.span), typed(text, right.span)
        yield reading(span, f"{above} {below}", f"{above}*{below}", f"({above})/({below})")


def _is_numbering(last: Phrase, right: Phrase, text: str) -> bool:
    """A bracket that ends a line may number the equation, or be an interval: (0,5), (x > 0)."""
    if right.form != "group" or right.first.value == "{" or last.last.touches(right.first):
        return False
    is_last = not text[right.span.end :].partition("\n")[0].strip(" .,;$")
    inner = _unsigned(right.parts[0])
    return is_last and (_is_number(inner) or inner.form in ("comparison", "chain"))


def _about_raised_point(last: Phrase, dot: Token, right: Phrase, text: str) -> Iterator[Notice]:
    """Older British books print 0.5 as 0·5."""
    whole, decimals = last.last, right.first
    if not (
        _is_number(_unsigned(last))
        and _is_number(right)
        and whole.touches(dot)
        and dot.touches(decimals)
    ):
        return
    if (whole.value + decimals.value).isdecimal() and (
        decimals.value != "10" or whole.value == "0"
    ):
        span, number = joined(whole, decimals), f"{whole.value}.{decimals.value}"
        product = f"{whole.value}*{decimals.value}"
        if whole.value == "0" or decimals.value.startswith("0"):
            raise refusal(
                FormulaError.EITHER, span, typed=typed(text, span), one=number, other=product
            )
        yield reading(span, typed(text, span), product, number)


def _about_exponent_letter(last: Phrase, right: Phrase, text: str) -> Iterator[Notice]:
    """1e^-6 is a common way to mistype 1e-6."""
    if not (_is_number(last) and right.form == "power" and right.parts[0].node == Constant("e")):
        return
    exponent = right.parts[1].node
    size = exponent.operand if isinstance(exponent, Negate) else exponent
    if isinstance(size, Number) and size.value.denominator == 1 and last.last.touches(right.first):
        span, mantissa = joined(last, right), last.first.value
        power = f"-{size.typed}" if size is not exponent else size.typed
        number, product = f"{mantissa}e{power}", f"{mantissa}*exp({power})"
        if mantissa in ("1", "1.0"):
            raise refusal(
                FormulaError.EITHER, span, typed=typed(text, span), one=number, other=product
            )
        if size is not exponent or typed(text, right.first.span) == "E":
            yield reading(span, typed(text, span), product, number)


def _is_sheet(text: str) -> bool:
    return text.lstrip().startswith("=")


def _ends_in_index(last: Phrase, bracket: Phrase) -> bool:
    """Python's x[0] and MATLAB's x(1). As products they would be 0 and x."""
    if not (last.last.type == "VARIABLE" and last.last.touches(bracket.first)):
        return False
    if bracket.form != "group" or not _is_number(bracket.parts[0]):
        return False
    return bracket.first.value != "{" and bracket.parts[0].first.value in ("0", "1")


def _lost_power(left: Phrase, right: Phrase, text: str) -> Notice:
    span, before, after = joined(left, right), typed(text, left.span), typed(text, right.span)
    base = f"({before})" if left.form in _OPEN_ENDED else before
    return reading(span, typed(text, span), f"{before}*{after}", f"{base}^({after})")


def _might_reach(phrase: Phrase, operator: str, right: Phrase) -> bool:
    """Whether the exponent, radicand or argument that ends `phrase` may be meant to go on."""
    reach = phrase.parts[-1]
    if _unsigned(reach).form == "group":
        return False
    if phrase.form == "power":
        return _exponent_might_reach(phrase.parts[0], reach, operator, right)
    touches = not operator and reach.last.touches(right.first)
    is_function = right.first.type in ("FUNCTION", "RADICAL", "ROOT")
    if operator == "/":
        if phrase.form == "radical":
            return reach.varies != right.varies and not is_function
        return not (is_function or (reach.varies and right.varies) or reach.form == "fence")
    if not reach.varies:
        return right.varies or not (operator or is_function)
    return touches and right.first.type != "FUNCTION"


def _exponent_might_reach(base: Phrase, exponent: Phrase, operator: str, right: Phrase) -> bool:
    if operator == "*":
        return False
    if operator == "/":
        if right.first.type == "FUNCTION":
            return False
        above = exponent.node.operand if isinstance(exponent.node, Negate) else exponent.node
        if isinstance(above, Number):
            # x^1/n and x^2/3 look like roots; x^2/2 and x^2/10 do not.
            below = right.node.value if isinstance(right.node, Number) else Fraction(0)
            return above.value == 1 or (below in (2, 3) and above.value % below != 0)
        return exponent.varies and not base.varies and not right.varies
    if not (base.varies or exponent.varies):
        return True
    return exponent.last.touches(right.first) and (exponent.varies or right.form == "operand")


def _regrouping(taken: TextSpan, other: TextSpan, text: str) -> Notice:
    """The note for two overlapping stretches, either of which could be put in brackets."""
    whole = TextSpan(min(taken.start, other.start), max(taken.end, other.end))

    def bracketed(part: TextSpan) -> str:
        return f"{text[whole.start : part.start]}({typed(text, part)}){text[part.end : whole.end]}"

    return reading(whole, typed(text, whole), bracketed(taken), bracketed(other))


def _unsigned(phrase: Phrase) -> Phrase:
    while phrase.form == "sign":
        phrase = phrase.parts[0]
    return phrase


def _is_number(phrase: Phrase) -> bool:
    return phrase.form == "operand" and phrase.first.type == "NUMBER"
