"""Pairs brackets and bars, and tells decimal commas from those between arguments."""

from collections.abc import Mapping

from engine.base.notices import InvalidInput
from engine.formula.catalogue import FormulaError, refusal
from engine.formula.names import arity
from engine.formula.parsing.lexing.tokens import (
    MAX_NESTING,
    OPENINGS,
    OPERAND_ENDS,
    OPERAND_STARTS,
    Token,
    joined,
)

_CLOSING = {"(": ")", "[": "]", "{": "}", "|": "|", "⌊": "⌋", "⌈": "⌉"}


def pair_brackets(tokens: list[Token]) -> tuple[list[Token], bool]:
    """Make each bar open or close, and tell whether the bars could be paired in another way."""
    paired: list[Token] = []
    opened: list[Token] = []
    in_condition = is_ambiguous = False
    for index, token in enumerate(tokens):
        if token.type == "BAR":
            if paired and paired[-1].span.end == token.span.end:
                continue  # the second half of ||
            token, in_doubt = _resolve_bar(tokens, index, paired, opened, in_condition)
            is_ambiguous |= in_doubt
        if token.type in ("RELATION", "SEPARATOR", "QUESTION", "THEN", "ELSE"):
            in_condition = token.type == "RELATION"
        _track(token, opened)
        paired.append(token)
    if opened:
        raise _unclosed(opened[-1])
    return paired, is_ambiguous


def _resolve_bar(
    tokens: list[Token], index: int, before: list[Token], opened: list[Token], in_condition: bool
) -> tuple[Token, bool]:
    bar, after = tokens[index], tokens[index + 1 : index + 2]
    opening, closing = bar._replace(type="FENCE"), bar._replace(type="CLOSE")
    if not before or before[-1].type not in OPERAND_ENDS:
        return opening, False
    if not opened or opened[-1].value != "|":
        if in_condition and after and after[0].type == "BAR" and bar.touches(after[0]):
            return Token("OR", "or", joined(bar, after[0])), False
        return opening, False

    # Between two operands, inside bars: |a|b|c| can be |a|·b·|c| or |a·|b|·c|.
    is_outermost = len(opened) == 1 or opened[-2].value != "|"
    following = _next_bar(tokens, index)
    if not (after and after[0].type in OPERAND_STARTS and is_outermost and following):
        return closing, False
    if tokens[following - 1].type not in OPERAND_ENDS:
        return closing, False
    could_open = following + 1 < len(tokens) and tokens[following + 1].type in OPERAND_STARTS
    return closing if could_open else opening, True


def _next_bar(tokens: list[Token], index: int) -> int | None:
    """Find the next bar within the same brackets."""
    depth = 0
    for place in range(index + 1, len(tokens)):
        kind = tokens[place].type
        depth += (kind in OPENINGS) - (kind == "CLOSE")
        if depth < 0:
            break
        if depth == 0 and kind == "BAR":
            return place
    return None


def _track(token: Token, opened: list[Token]) -> None:
    if token.type in OPENINGS:
        opened.append(token)
        if len(opened) > MAX_NESTING:
            raise refusal(FormulaError.TOO_DEEP, token.span)
    elif token.type == "CLOSE":
        if not opened:
            raise refusal(FormulaError.UNOPENED, token.span, closing=token.value)
        opening = opened.pop()
        expected = _CLOSING[opening.value]
        if token.value == expected:
            return
        if any(_CLOSING[outer.value] == token.value for outer in opened):
            raise _unclosed(opening)
        values = {"opening": opening.value, "closing": token.value, "expected": expected}
        raise refusal(FormulaError.MISMATCHED, token.span, **values)


def _unclosed(opening: Token) -> InvalidInput:
    closing = _CLOSING[opening.value]
    return refusal(FormulaError.UNCLOSED, opening.span, opening=opening.value, closing=closing)


def join_decimal_commas(tokens: list[Token], functions: Mapping[str, int]) -> list[Token]:
    """Make one number of `0` `,` `5`, wherever the comma does not separate arguments."""
    separating = _separating_commas(tokens, functions)
    merged: list[Token] = []
    for token in tokens:
        whole, comma = merged[-2:] if len(merged) > 1 else (token, token)
        if is_tight(whole, comma, token) and comma not in separating:
            merged[-2:] = [Token("NUMBER", f"{whole.value},{token.value}", joined(whole, token))]
        else:
            merged.append(token)
    return merged


def is_tight(before: Token, comma: Token, after: Token) -> bool:
    """Tell whether this is a comma with a digit on each side."""
    return (
        (before.type, comma.value, after.type) == ("NUMBER", ",", "NUMBER")
        and before.touches(comma)
        and comma.touches(after)
        and (before.value[-1] + after.value[0]).isdecimal()
    )


def _separating_commas(tokens: list[Token], functions: Mapping[str, int]) -> set[Token]:
    """Return the commas that part a function's arguments. None do where it has semicolons."""
    commas: set[Token] = set()
    levels: list[tuple[bool, list[Token]]] = [(False, [])]
    for index, token in enumerate(tokens):
        if token.type in OPENINGS:
            is_cases = token.type in ("CASES", "ZEROED")
            before = tokens[max(0, index - 2) : index]
            levels.append((is_cases or _takes_several(before, functions), []))
        elif token.type == "SEPARATOR":
            levels[-1][1].append(token)
        elif token.type == "CLOSE":
            takes_several, separators = levels.pop()
            if takes_several and all(separator.value == "," for separator in separators):
                commas.update(separators)
    return commas


def _takes_several(before: list[Token], functions: Mapping[str, int]) -> bool:
    """Tell whether the bracket after these two tokens holds several arguments."""
    if before and before[-1].type in ("AND", "OR"):
        return before[0].type not in OPERAND_ENDS  # AND(a, b), but not a and (b)
    if before and before[-1].type == "DEFINED":
        return functions[before[-1].value] > 1
    return bool(before) and before[-1].type == "FUNCTION" and arity(before[-1].value)[0] > 1
