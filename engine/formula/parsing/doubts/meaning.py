"""Finds the signs that may not mean what they seem to, often because copying has damaged them."""

import re
from collections.abc import Iterator

from engine.base.notices import Notice, TextSpan
from engine.formula.catalogue import Doubt, FormulaError, FormulaNote, either, refusal
from engine.formula.parsing import dialects
from engine.formula.parsing.doubts.phrases import EULER, OPEN_ENDED, is_number, unsigned
from engine.formula.parsing.lexing.tokens import OPERANDS, Phrase, Token, joined, typed
from engine.formula.tree import Negate, Number


def about_product(left: Phrase, operator: Token, right: Phrase, text: str) -> Iterator[Notice]:
    """Yield doubts about the join of the product so far, `left`, and its next factor."""
    last = left.parts[-1] if left.form == "product" else left
    if typed(text, operator.span) == "·":
        yield from _about_raised_point(last, operator, right, text)
    if operator.value == "/":
        yield from _about_whole_division(left, right, text)
    if not operator.value:
        yield from _about_exponent_letter(last, right, text)
        yield from _about_trailing_number(last, right, text)
        yield from _about_neighbours(last, right, text)


def about_sum(
    left: Phrase, sign: Token, right: Phrase, text: str, constant: bool
) -> Iterator[Notice]:
    """Ask about xe-x and 10 -5, which may be powers that lost their superscripts in a PDF."""
    if sign.value != "-":
        return
    is_signed, span = sign.touches(right.first), joined(left.last, right)
    last = unsigned(left.parts[-1] if left.form == "sum" else left)
    if (left.last.type, left.last.value) == ("CONSTANT", "e"):
        is_beside_factor = last.form == "product" and not last.operator
        could_be_power = right.varies or (constant and is_number(right))
        if could_be_power and (is_signed or is_beside_factor) and not dialects.is_program(text):
            exponent = _before_any_bracket(right)
            span, term = joined(left.last, exponent), typed(text, exponent.span)
            yield either(Doubt.LOST_POWER, text, span, f"e^(-{term})", f"exp(1) - {term}")
    elif left.last.value == "10" and is_number(right) and (is_signed or constant):
        term = typed(text, right.span)
        yield either(Doubt.LOST_POWER, text, span, f"10^-{term}", f"(10) - {term}")
    elif constant and re.fullmatch(r"[0-9.,]+[–—][0-9.,]+", text.strip()):
        raise refusal(FormulaError.INTERVAL_IN_CONSTANT, span)


def about_script(name: Token, script: Phrase, text: str) -> Iterator[Notice]:
    r"""Ask about \log_23x, where LaTeX takes only the first digit for the base."""
    digits = script.first.value
    if not (is_number(script) and digits.isdecimal() and len(digits) > 1):
        return
    if digits == "10" and name.value == "log":
        return
    if text[name.span.start] == "\\" or text[script.span.end : script.span.end + 1].isalpha():
        head = text[name.span.start : script.span.start]
        choices = f"{head}{{{digits[0]}}} {digits[1:]}", f"{head}{{{digits}}}"
        yield either(Doubt.TWO_READINGS, text, joined(name, script), *choices)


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
    if is_number(unsigned(last)) and right.form == "fraction":
        if all(isinstance(part.node, Number) for part in right.parts):
            whole = unsigned(last)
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
    elif is_number(right) or (last.node == EULER and right.first.type in ("VARIABLE", "NAME")):
        base = f"({before})" if last.form in OPEN_ENDED else before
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
        if not is_number(unsigned(right.parts[0])):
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
    inner = unsigned(right.parts[0])
    return is_last and (is_number(inner) or inner.form in ("comparison", "chain"))


def _about_raised_point(last: Phrase, dot: Token, right: Phrase, text: str) -> Iterator[Notice]:
    """Ask about 0·5, which is how older British books print 0.5."""
    whole, decimals = last.last, right.first
    are_numbers = is_number(unsigned(last)) and is_number(right)
    is_tight = whole.touches(dot) and dot.touches(decimals)
    is_scaled = decimals.value == "10" and whole.value != "0"
    if are_numbers and is_tight and (whole.value + decimals.value).isdecimal() and not is_scaled:
        choices = f"{whole.value}.{decimals.value}", f"{whole.value}*{decimals.value}"
        yield either(Doubt.NUMBER, text, joined(whole, decimals), *choices)


def _about_exponent_letter(last: Phrase, right: Phrase, text: str) -> Iterator[Notice]:
    """Yield a doubt about 1e^-6, which is a common way to mistype 1e-6."""
    if not (is_number(last) and right.form == "power" and right.parts[0].node == EULER):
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
    """Tell whether this is an array's element, as in Python's x[0] or MATLAB's x(1)."""
    if not (last.last.type == "VARIABLE" and last.last.touches(bracket.first)):
        return False
    if bracket.form != "group" or not is_number(bracket.parts[0]):
        return False
    return bracket.first.value != "{" and bracket.parts[0].first.value in ("0", "1")


def _before_any_bracket(product: Phrase) -> Phrase:
    """Return the factors that come before the first function or bracket."""
    found = product
    while product.form == "product":
        product, factor = product.parts
        found = found if factor.first.type in OPERANDS else product
    return found
