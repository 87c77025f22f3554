"""Reads brackets that are invisible, or that hold a root's degree, a base or an index."""

from engine.base.notices import Notice, TextSpan
from engine.formula.catalogue import FormulaNote, either
from engine.formula.parsing.lexing.tokens import (
    NOTHING,
    OPERAND_ENDS,
    Token,
    joined,
    outermost_places,
    partners,
    typed,
)

_TAKES_A_GROUP = ("POWER", "SUBSCRIPT", "FUNCTION", "RADICAL", "FRACTION", "ROOT")


def without_common_index(tokens: list[Token]) -> list[Token]:
    """Read Python's x[0] and MATLAB's x(1) as x, if x is never written in any other way."""
    uses: dict[str, set[tuple[str, ...]]] = {}
    places: dict[str, list[int]] = {}
    for place, token in enumerate(tokens):
        if token.type == "VARIABLE":
            after = tokens[place + 1 : place + 4]
            index = tuple(t.value for t in after) if after and token.touches(after[0]) else ()
            uses.setdefault(token.value, set()).add(index)
            places.setdefault(token.value, []).extend(range(place + 1, place + 4))
    usual = ({("[", "0", "]")}, {("[", "1", "]")}, {("(", "1", ")")})
    dropped = {place for name in uses if uses[name] in usual for place in places[name]}
    return [token for place, token in enumerate(tokens) if place not in dropped]


def with_scripts(tokens: list[Token], text: str) -> list[Token]:
    """Read Word's √(3&x) as a cube root, and Maple's log[3](x) as a logarithm to base 3."""
    result: list[Token] = []
    padded, place = [*tokens, *[NOTHING] * 4], 0
    while place < len(tokens):
        token, opening, inner, mark, after = padded[place : place + 5]
        place += 1
        is_script = opening.type == "OPEN" and inner.type in ("NUMBER", "CONSTANT", "VARIABLE")
        if is_script and token.type == "RADICAL" and mark.type == "AND":
            closing = mark._replace(type="CLOSE", value=")")
            result += [token._replace(type="ROOT"), opening, inner, closing]
            result.append(mark._replace(type="OPEN", value="("))
            place += 3
            continue
        result.append(token)
        is_log = is_script and token.type == "FUNCTION" and typed(text, token.span) == "log"
        is_based = (opening.value, mark.value) == ("[", "]") and inner.type != "VARIABLE"
        if is_log and is_based and after.type in ("OPEN", "VARIABLE"):
            result.append(Token("SUBSCRIPT", "_", opening.span))
    return result


def as_displayed(tokens: list[Token], text: str, notes: list[Notice]) -> list[Token]:
    """Drop the brackets that Word and LaTeX do not draw, since 〖2x〗^2 and {2x}^2 show as 2x²."""
    pairs = partners(tokens)
    closers = {end: start for start, end in pairs.items()}
    dropped: set[int] = set()
    postponed: dict[int, list[Token]] = {}
    for start, end in pairs.items():
        mark = text[tokens[start].span.start]
        if mark not in "〖{" or tokens[start].type != "OPEN" or end == start + 1:
            continue
        before, after = (
            tokens[n] if 0 <= n < len(tokens) else NOTHING for n in (start - 1, end + 1)
        )
        outer = [tokens[place] for place in outermost_places(start, end, pairs)]
        is_sum = any(token.type == "SIGN" for token in outer[1:])
        is_argument = before.type in _TAKES_A_GROUP or _ends_argument(tokens, start, closers)
        has_script = after.type in ("POWER", "SUBSCRIPT")
        if any(token.type in ("OVER", "RELATION", "SEPARATOR") for token in outer):
            continue
        if tokens[end - 1].type == "FUNCTION":
            dropped |= {start, end}
        elif mark == "{":
            is_single = len(outer) == 1 or _is_one_piece(outer)
            has_power = any(token.type == "POWER" for token in outer[-2:])
            if has_script and not (is_argument or is_single or has_power):
                is_grouped = is_sum or outer[0].type == "FUNCTION"
                notes.append(_note(tokens, start, end, pairs, text, is_grouped=is_grouped))
                dropped |= set() if is_grouped else {start, end}
        elif is_argument or before.value == "/":
            if has_script and (last := _script_end(tokens, end + 2, pairs)):
                dropped.add(end)
                postponed.setdefault(last, []).insert(
                    0, tokens[end]._replace(span=tokens[last].span)
                )
        elif not (has_script and any(token.type == "POWER" for token in outer[-2:])):
            dropped |= {start, end}
            if is_sum and (has_script or before.type in OPERAND_ENDS | {"TIMES"}):
                notes.append(_note(tokens, start, end, pairs, text, is_grouped=False))
    kept = ([t] * (n not in dropped) + postponed.get(n, []) for n, t in enumerate(tokens))
    return [token for group in kept for token in group]


def _is_one_piece(outer: list[Token]) -> bool:
    """Tell whether the tokens are a single call with its brackets, a root or a fraction."""
    is_led = outer[0].type in ("FUNCTION", "FRACTION", "ROOT")
    return is_led and len(outer) <= 3 and all(token.type == "OPEN" for token in outer[1:])


def _ends_argument(tokens: list[Token], start: int, closers: dict[int, int]) -> bool:
    """Tell whether this is the second group of a fraction or a root, or follows `sin^2`."""
    first = closers.get(start - 1, start - 1)
    owners = [token.type for token in tokens[max(first - 2, 0) : max(first, 0)]]
    is_scripted = owners in (["FUNCTION", "POWER"], ["FUNCTION", "SUBSCRIPT"])
    return is_scripted or owners[-1:] in (["FRACTION"], ["ROOT"])


def _script_end(tokens: list[Token], start: int, pairs: dict[int, int]) -> int | None:
    start += start < len(tokens) and tokens[start].type == "SIGN"
    return pairs.get(start, start) if start < len(tokens) else None


def _note(
    tokens: list[Token], start: int, end: int, pairs: dict[int, int], text: str, *, is_grouped: bool
) -> Notice:
    has_script = tokens[end + 1 : end + 2] and tokens[end + 1].type == "POWER"
    last = (_script_end(tokens, end + 2, pairs) if has_script else None) or end
    span = joined(tokens[start], tokens[last])
    inner = typed(text, joined(tokens[start + 1], tokens[end - 1]))
    script = typed(text, TextSpan(tokens[end].span.end, span.end))
    bare, grouped = inner + script, f"({inner}){script}"
    choices = (grouped, bare) if is_grouped else (bare, grouped)
    return either(FormulaNote.READING, text, span, *choices)
