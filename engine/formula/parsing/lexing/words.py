"""Splits runs of letters into functions, constants and names, as in `xsinx` and `mv0`."""

from bisect import bisect_left
from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import NamedTuple

from engine.base.notices import Notice, TextSpan
from engine.formula.catalogue import Doubt, FormulaError, either, refusal
from engine.formula.names import CONSTANT_NAMES, FUNCTION_NAMES, GREEK_LETTERS, canonical
from engine.formula.parsing.dialects import is_program
from engine.formula.parsing.lexing.characters import Folded
from engine.formula.parsing.lexing.tokens import NOTHING, OPERAND_STARTS, Token, joined, typed

_NAMES = {
    **{name: ("VARIABLE", letter) for name, letter in GREEK_LETTERS.items()},
    **{name: ("CONSTANT", constant) for name, constant in CONSTANT_NAMES.items()},
    **{name: ("FUNCTION", function) for name, function in FUNCTION_NAMES.items()},
    "Γ": ("FUNCTION", "gamma"),
    "and": ("AND", "and"),
    "or": ("OR", "or"),
}
_LONGEST = max(map(len, _NAMES))

# Too short to look for inside a longer word, where they would turn `sinch x` into sin(cosh x).
_WHOLE_WORDS = {"sh": "sinh", "ch": "cosh", "th": "tanh", "cth": "coth"}

_REFUSED = {
    **dict.fromkeys(("∞", "inf", "infinity", "oo", "nan"), FormulaError.NOT_FINITE),
    **dict.fromkeys(("else", "then", "not", "piecewise", "otherwise"), FormulaError.CASES),
    **dict.fromkeys(("mod", "fmod", "rem"), FormulaError.PERCENT),
    "sqr": FormulaError.SQR,
}
STARTS = OPERAND_STARTS | {"WORD"}


class Word(NamedTuple):
    """Holds a run of letters, split into pieces that `unknowns` has yet to accept."""

    token: Token
    pieces: list[Token]
    subscript: str  # or digits, which the last piece has too
    following: list[Token]  # the next three tokens


def split_words(tokens: list[Token], folded: Folded, known: Collection[str]) -> list[Token | Word]:
    """Split each WORD among the tokens into names. A known name hides a built-in one."""
    items: list[Token | Word] = []
    padded, place = [*tokens, NOTHING, NOTHING, NOTHING], 0
    while place < len(tokens):
        token, place = tokens[place], place + 1
        if token.type != "WORD":
            items.append(token)
            continue
        index, count = _index(token, padded[place : place + 8])
        pieces = _split(token, index, padded[place], folded, known)
        last = pieces[-1]
        is_subscripted = count > 1 and last.type != "FUNCTION"
        if index and (is_subscripted or _indexed(last, index, folded) in known):
            place += count
            span = joined(last, padded[place - 1])
            pieces[-1] = Token("VARIABLE", _indexed(last, index, folded), span)
            token = token._replace(span=TextSpan(token.span.start, span.end))
        else:
            index = ""
        items.append(Word(token, pieces, index, padded[place : place + 3]))
    return items


def _indexed(piece: Token, index: str, folded: Folded) -> str:
    is_e = piece.value == "e"  # It may have been typed as a capital.
    letter = folded.text[_place(piece, folded)] if is_e else piece.value
    return canonical(letter + index)


def _index(word: Token, after: list[Token]) -> tuple[str, int]:
    """Return the digits or the subscript that end a word, and how many tokens they take."""
    first, second = after[:2]
    if first.type == "NUMBER" and word.touches(first) and first.value.rstrip(".").isdecimal():
        return first.value.rstrip("."), 1
    if first.type != "SUBSCRIPT":
        return "", 0
    inside, count = [second], 2
    if second.type == "OPEN":
        count = next((n + 1 for n, token in enumerate(after) if token.type == "CLOSE"), 0)
        inside = after[2 : max(count - 1, 0)]
    script = "".join(token.value for token in inside).rstrip(".")
    return (f"_{script}", count) if script.isalnum() else ("", 0)


def run_together_notes(tokens: list[Token], text: str, names: Collection[str]) -> Iterator[Notice]:
    """Ask about a function that took in a name, as the arccosine does in `sinacosa`."""
    for before, token in pairwise([NOTHING, *tokens]):
        inner = typed(text, token.span) if token.type == "FUNCTION" else " "
        if inner[0] not in names or inner[1:].lower() not in FUNCTION_NAMES:
            continue
        is_glued = before.type == "FUNCTION" and before.touches(token)
        if (is_glued or len(names) > 1) and not is_program(text):
            whole = "arc" + inner[1:] if inner[0] == "a" else "\\" + token.value + " "
            yield either(Doubt.TWO_READINGS, text, token.span, f" {inner[0]} {inner[1:]}", whole)


def _meaning(name: str, known: Collection[str]) -> tuple[str, str] | None:
    if (own := canonical(name)) in known:
        return "VARIABLE", own
    # With A defined, Asin(x) is a product.
    is_product = name[0] in known and name[0].isupper() and name[1:] in FUNCTION_NAMES
    return _NAMES.get(name) or (None if is_product else _NAMES.get(name.lower()))


def _split(
    word: Token, index: str, after: Token, folded: Folded, known: Collection[str]
) -> list[Token]:
    """Split a word by taking the longest name at each place, or else a single letter."""
    letters = word.value
    if canonical(letters) in known:
        return [Token("VARIABLE", canonical(letters), word.span)]
    if letters.lower() in _REFUSED:
        raise refusal(_REFUSED[letters.lower()], word.span, name=letters)
    origins = _origins(word, folded)
    # Nothing follows for `lg` or `ch` to apply to, and each of their letters has a value.
    is_idle = after.type not in STARTS | {"POWER", "SUBSCRIPT"} or letters in GREEK_LETTERS
    if is_idle and letters != "pi" and all(letter in known for letter in letters):
        return [Token("VARIABLE", *pair) for pair in zip(letters, origins, strict=True)]
    if letters in _WHOLE_WORDS:
        return [Token("FUNCTION", _WHOLE_WORDS[letters], word.span)]
    if after.type == "OPEN" and letters[-1] == "f" and letters[:-1] in FUNCTION_NAMES:
        return [Token("FUNCTION", FUNCTION_NAMES[letters[:-1]], word.span)]  # C's sinf and powf

    pieces, start = [], 0
    longest = max([_LONGEST, *map(len, known)])
    while start < len(letters):
        meaning, end = None, min(len(letters), start + longest) + 1
        if (
            index
            and len(letters) - start <= longest
            and canonical(letters[start:] + index) in known
        ):
            meaning, end = ("VARIABLE", canonical(letters[start:])), len(letters)
        while not meaning and end > start + 1:
            end -= 1
            meaning = _meaning(letters[start:end], known)
        span = TextSpan(origins[start].start, origins[end - 1].end)
        pieces.append(Token(*(meaning or ("VARIABLE", letters[start])), span))
        start = end
    return pieces


def _place(token: Token, folded: Folded) -> int:
    return bisect_left(folded.origins, token.span.start, key=lambda span: span.start)


def _origins(word: Token, folded: Folded) -> list[TextSpan]:
    """Return where each letter was typed. Those of a LaTeX command all share its span."""
    start = _place(word, folded)
    places = range(start, min(start + len(word.value) + 1, len(folded.text)))
    letters = [i for i in places if folded.text[i] != " "][: len(word.value)]  # as in `arc sin`
    if "".join(folded.text[i] for i in letters) == word.value:
        return [folded.origins[i] for i in letters]
    return [word.span] * len(word.value)
