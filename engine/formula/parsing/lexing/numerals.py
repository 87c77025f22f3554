"""Reads numbers exactly, finds their second readings, and attaches digits that end a name."""

import re
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from engine.base.notices import Notice, TextSpan
from engine.formula.catalogue import Doubt, FormulaError, FormulaNote, either, refusal
from engine.formula.names import FUNCTION_NAMES
from engine.formula.parsing.dialects import is_program
from engine.formula.parsing.lexing.tokens import OPERAND_STARTS, OPERANDS, Token, joined, typed
from engine.formula.tree import Number

_MAX_EXPONENT = 10_000
_LITERAL = re.compile(r"([0-9]*)(?:([.,])([0-9]*))?(?:([eE])([-+]?)([0-9]+))?")
# With a second comma, or a point after it, a comma can only group thousands.
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:,[0-9]{3}|\.[0-9]+)")
_DOTTED = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{2}0$")


def number(token: Token) -> Number:
    whole, _, decimals, _, sign, exponent = _parts(token)
    digits = (whole or "0") + (f".{decimals}" if decimals else "")
    scale = exponent.lstrip("0") or "0"
    # Sizes are compared as Decimals, which hold 1e999999 without building it.
    if len(scale) > len(str(_MAX_EXPONENT)):
        raise refusal(FormulaError.NUMBER_OUT_OF_RANGE, token.span)
    literal = digits + (f"e{sign.strip('+')}{scale}" if exponent else "")
    value = Decimal(literal)
    if value and not Decimal(f"1e-{_MAX_EXPONENT}") <= value <= Decimal(f"1e{_MAX_EXPONENT}"):
        raise refusal(FormulaError.NUMBER_OUT_OF_RANGE, token.span)
    return Number(Fraction(value) if value else Fraction(0), literal)


def number_notes(token: Token, text: str, *, constant: bool) -> Iterator[Notice]:
    whole, point, decimals, letter, sign, exponent = _parts(token)
    if point == "," and len(decimals) == 3 and len(whole) <= 3 and not whole.startswith("0"):
        decimal, grouped = token.value.replace(",", "."), token.value.replace(",", "")
        if decimals.endswith("0"):  # A decimal seldom ends in a zero, and a round number does.
            yield either(Doubt.NUMBER, text, token.span, grouped, _trimmed(decimal))
        else:
            yield either(FormulaNote.READING, text, token.span, decimal, grouped)
    # Much of Europe writes five thousand as 5.000, and nobody needs those zeros otherwise.
    is_dotted = _DOTTED.match(token.value) and not (constant or is_program(text))
    if is_dotted and (decimals == "000" or re.search(r"[0-9],[0-9]+[^\W\d]", text)):
        yield either(Doubt.NUMBER, text, token.span, whole + decimals, _trimmed(token.value))
    # 5e-6 in a field for a number, and 1e-6 or 2.5e-6 anywhere, can hardly mean anything else.
    is_usual = sign == "-" and (constant or point or whole == "1")
    if letter != "e" or not sign:
        return
    mantissa = token.value.partition("e")[0]
    scaled = f"{mantissa}*10^({sign.strip('+')}{exponent})"
    following = re.match(r"[^\W\d_](?![^\W\d_])", text[token.span.end :])
    if following and sign == "-" and mantissa != "1" and not is_program(text):
        span = TextSpan(token.span.start, token.span.end + 1)
        power = f"{mantissa}e^(-{exponent}{following[0]})"
        yield either(Doubt.LOST_POWER, text, span, power, scaled + following[0])
    elif not is_usual:
        apart = f"{mantissa}*e {sign} {exponent}"
        yield either(FormulaNote.READING, text, token.span, scaled, apart)


def _trimmed(decimal: str) -> str:
    return decimal.rstrip("0").removesuffix(".")


def _parts(token: Token) -> tuple[str, ...]:
    digits = token.value.replace("_", "")
    match = _LITERAL.fullmatch(digits.replace(",", "") if _GROUPED.fullmatch(digits) else digits)
    if not match:
        raise refusal(FormulaError.MALFORMED_NUMBER, token.span, typed=token.value)
    return match.groups("")


def attach_digits(tokens: list[Token], text: str, notes: list[Notice]) -> list[Token]:
    """Read the digits in `log10 x` and `log3(x)` as part of the name; `sin2x` keeps them apart."""
    attached: list[Token] = []
    for token, after in zip(tokens, [*tokens[1:], None], strict=True):
        name = attached[-1] if attached else None
        if not (name and after and _are_name_and_digits(name, token)):
            attached.append(token)
            continue
        spelling, span = typed(text, name.span), joined(name, token)
        function = FUNCTION_NAMES.get(name.value + token.value)
        if function and after.type in OPERAND_STARTS | {"POWER"}:
            attached[-1] = Token("FUNCTION", function, span)
            if after.type in OPERANDS and token.touches(after):
                whole, letter = joined(name, after), typed(text, after.span)
                choices = f"{spelling}_{token.value} {letter}", f"{spelling} {token.value}{letter}"
                code = FormulaNote.READING if token.value == "10" else Doubt.TWO_READINGS
                notes.append(either(code, text, whole, *choices))
        elif after.type != "OPEN":
            if (
                token.value in ("2", "3", "4")
                and not token.touches(after)
                and after.type in OPERANDS
            ):
                notes.append(_lost_square(name, token, after, text))
            attached.append(token)
        elif name.value == "log":
            attached += [Token("SUBSCRIPT", "_", token.span), token]
        else:
            choices = f"{spelling}^{token.value}(", f"{spelling}({token.value}*"
            notes.append(either(Doubt.LOST_POWER, text, joined(name, after), *choices))
    return attached


def _lost_square(name: Token, digit: Token, argument: Token, text: str) -> Notice:
    """Ask about cos2 x, which is how cos² x comes out of a PDF."""
    spelling, letter = typed(text, name.span), typed(text, argument.span)
    choices = f"{spelling}^{digit.value} {letter}", f"{spelling} {digit.value}{letter}"
    return either(Doubt.LOST_POWER, text, joined(name, argument), *choices)


def _are_name_and_digits(name: Token, digits: Token) -> bool:
    kinds = (name.type, digits.type)
    return kinds == ("FUNCTION", "NUMBER") and name.touches(digits) and digits.value.isdecimal()
