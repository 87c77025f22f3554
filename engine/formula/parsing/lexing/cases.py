"""Marks the ways to write a function by cases, so that one rule of the grammar reads them all.

Rows stand between CASES and CLOSE. Each is `condition THEN value`, `value WHEN condition`, or a
value for all the rest.
"""

from itertools import pairwise

from engine.formula.parsing.lexing.tokens import NOTHING, Token, outermost_places, partners

_IF = frozenset({"if", "for", "when", "dla", "gdy", "jeśli", "jeżeli", "si", "für", "falls"})
_OTHERWISE = frozenset({
    "otherwise", "else", "elsewhere", "true", "wpp", "w", "p", "przeciwnym", "razie", "przypadku",
    "poza", "tym", "pozostałych", "sonst", "sinon",
})  # fmt: skip
_KEYWORDS = ("else", "then")


def mark_cases(tokens: list[Token]) -> list[Token]:
    """Mark every function by cases. The words among the tokens must not be split yet."""
    words = {token.value.lower() for token in tokens if token.type == "WORD"}
    has_condition = any(token.type in ("RELATION", "CASES") for token in tokens)
    if not (has_condition or words & {"else", "piecewise"}):
        return tokens
    marked: list[Token | None] = [*tokens]
    pairs = partners(tokens)
    for start, end in pairs.items():
        before = tokens[start - 1] if start else NOTHING
        inside = outermost_places(start, end, pairs)
        if tokens[start].type == "CASES":
            _mark_latex(tokens, marked, inside)
        elif before.type == "WORD" and before.value.lower() == "piecewise":
            _mark_piecewise(tokens, marked, start, pairs)
        elif tokens[start].value == "{" and not _is_function(before):
            _mark_desmos(tokens, marked, start, inside)
    kept = [token for token in marked if token]
    return _mark_else(kept) if "else" in words else kept


def _is_function(token: Token) -> bool:
    return token.value.lower() in ("if", "min", "max")


def _as(kind: str, token: Token) -> Token:
    return token._replace(type=kind)


def _mark_latex(tokens: list[Token], marked: list[Token | None], inside: list[int]) -> None:
    rows: list[list[int]] = [[]]
    for place in inside:
        rows[-1].append(place)
        if tokens[place].type == "ROW":
            rows.append([])
    for row in rows:
        ending = row.pop() if row and tokens[row[-1]].type == "ROW" else None
        if ending is not None:
            is_last = ending == inside[-1]
            marked[ending] = None if is_last else Token("SEPARATOR", ";", tokens[ending].span)
        while row and tokens[row[-1]].value in (",", ";", "."):
            marked[row.pop()] = None
        words = [tokens[place].value.lower() for place in row]
        dividers = [
            n
            for n, (word, after) in enumerate(pairwise([*words, ""]))
            if word in _IF | {"otherwise"}
            or tokens[row[n]].type == "TAB"
            or (word == "," and not tokens[row[n]].touches(tokens[row[n] + 1]) and after)
        ]
        if not dividers:
            continue
        first = last = dividers[0] - (dividers[0] > 0 and words[dividers[0] - 1] in ",;")
        while last < len(row) and (last in dividers or words[last] in (",", ";")):
            last += 1
        is_rest = all(word in _OTHERWISE | {"."} for word in words[last:])
        for place in row[first : None if is_rest else last]:
            marked[place] = None
        if not is_rest:
            marked[row[first]] = _as("WHEN", tokens[row[first]])


def _mark_desmos(
    tokens: list[Token], marked: list[Token | None], start: int, inside: list[int]
) -> None:
    """Mark Desmos's {x < 1: a, b}, and its {x > 0}, which is 1 there and undefined elsewhere."""
    kinds = [tokens[place].type for place in inside]
    if "RELATION" not in kinds or "QUESTION" in kinds:
        return
    if any(tokens[place].value in ("if", "else") for place in inside):
        return
    marked[start] = _as("CASES", tokens[start])
    for place in inside:
        if tokens[place].type == "COLON":
            marked[place] = _as("THEN", tokens[place])


def _mark_piecewise(
    tokens: list[Token], marked: list[Token | None], start: int, pairs: dict[int, int]
) -> None:
    """Mark the piecewise functions of three programs.

    SymPy writes Piecewise((a, c), …), Wolfram Piecewise[{{a, c}, …}, b], and Maple (c, a, …, b).
    """
    inside = outermost_places(start, pairs[start], pairs)
    marked[start - 1], marked[start] = None, _as("CASES", tokens[start])
    commas = [place for place in inside if tokens[place].type == "SEPARATOR"]
    if tokens[start - 1].value == "piecewise":
        for place in commas[::2]:
            marked[place] = _as("THEN", tokens[place])
        has_rest = len(commas) % 2 == 0
    elif inside and tokens[inside[0]].value == "{" and inside[0] in pairs:
        marked[inside[0]] = marked[pairs[inside[0]]] = None
        rows = outermost_places(inside[0], pairs[inside[0]], pairs)
        has_rest = _mark_pairs(tokens, marked, rows, pairs) or bool(commas)
    else:
        _mark_pairs(tokens, marked, inside, pairs)
        return
    if not has_rest:  # Both programs give 0 where no case holds.
        marked[start] = _as("ZEROED", tokens[start])


def _mark_pairs(
    tokens: list[Token], marked: list[Token | None], rows: list[int], pairs: dict[int, int]
) -> bool:
    """Mark rows of the form (value, condition), and tell whether one's condition is just True."""
    has_rest = False
    for row in rows:
        parts = outermost_places(row, pairs[row], pairs) if row in pairs else []
        commas = [place for place in parts if tokens[place].type == "SEPARATOR"]
        if len(commas) != 1:
            continue
        marked[row] = marked[pairs[row]] = None
        marked[commas[0]] = _as("WHEN", tokens[commas[0]])
        if parts[-1] == commas[0] + 1 and tokens[parts[-1]].value == "True":
            marked[commas[0]] = marked[parts[-1]] = None
            has_rest = True
    return has_rest


def _mark_else(tokens: list[Token]) -> list[Token]:
    """Mark `a if c else b`, and turn `if c then a else b` and `if (c) a else b` into c ? a : b."""
    pairs = partners(tokens)
    marked: list[Token] = []
    pending: list[str] = []  # what the `else` of each open `if` is to become
    tests: set[int] = set()  # where R's conditions end
    for place, token in enumerate(tokens):
        word = token.value.lower() if token.type == "WORD" else ""
        before = tokens[place - 1] if place else NOTHING
        if word == "if":
            is_word = before.type == "WORD" and before.value.lower() not in _KEYWORDS
            if is_word or before.type in ("NUMBER", "CLOSE", "VARIABLE", "CONSTANT", "SUFFIX"):
                pending.append("ELSE")
                marked.append(_as("IF", token))
                continue
            pending.append("COLON")
            later = [t.value.lower() for t in tokens[place:]]
            if "then" not in later and place + 1 in pairs:
                tests.add(pairs[place + 1])
        elif word == "then" and pending:
            marked.append(_as("QUESTION", token))
        elif word == "else" and pending:
            marked.append(_as(pending.pop(), token))
        else:
            marked += [token, _as("QUESTION", token)] if place in tests else [token]
    return marked
