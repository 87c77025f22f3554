"""Holds the patterns and helpers that are used to split a text into statements."""

import re
from functools import cache

from engine.formula.names import FUNCTION_NAMES, GREEK_LETTERS

_GREEK = "|".join([*GREEK_LETTERS, "pi"])
NAME = (
    rf"(?:\\(?:var)?(?:{_GREEK})(?![a-zA-Z])[0-9]*+|[^\W\d_][^\W_]*+)"
    r"(?:_[^\W_]++|_\{\s*+\\?\w++\s*+\}|_\(\w++\))*+"
)
NUMBER = r"[-+]?[0-9]++(?:[.,][0-9]++)?"

_OPERATOR = re.compile(rf"\\(?!(?:var)?(?:{_GREEK}|infty|circ|r[a-z]+)$)[a-zA-Z]+$")
# The last word, and the last one before any scripts.
_LAST_WORDS = (
    re.compile(r"(?<![^\W\d_])([^\W\d_]++)$"),
    re.compile(r"(?<![^\W\d_])([^\W\d_]++)[0-9]*+(?:[_^](?:-?[^\W_]++|[({][^(){}]*[)}]))*+\}?$"),
)


@cache
def pattern(source: str, flags: int = 0) -> re.Pattern[str]:
    """Compile a pattern in which a space stands for any white space within a line."""
    return re.compile(source.replace(" *", " *+").replace(" ", r"[^\S\n]"), flags)


def trimmed(text: str, start: int, stop: int) -> slice:
    part = text[start:stop]
    start += len(part) - len(part.lstrip())
    return slice(start, start + len(part.strip()))


def closing(text: str, start: int) -> int | None:
    """Find the bracket, of whatever shape, that closes the one at `start`."""
    depth = 0
    for place in range(start, len(text)):
        depth += (text[place] in "([{⟨") - (text[place] in ")]}⟩")
        if depth == 0:
            return place
    return None


def split(text: str, place: slice, separators: str) -> list[slice]:
    """Split `place` at the separators that stand outside brackets."""
    parts, depth, start = [], 0, place.start
    for index in range(place.start, place.stop):
        depth += (text[index] in "([{") - (text[index] in ")]}")
        if depth == 0 and text[index] in separators:
            parts.append(trimmed(text, start, index))
            start = index + 1
    return [*parts, trimmed(text, start, place.stop)]


def ends_operand(before: str) -> bool:
    """Tell whether an expression could end here. None ends in an operator, `sin` or `log_2`."""
    before = before.rstrip()[-40:]
    if not before or not (before[-1].isalnum() or before[-1] in ")]}|!°%⌋⌉"):
        return False
    if _OPERATOR.search(before):
        return False
    words = [last[1].lower() for ending in _LAST_WORDS if (last := ending.search(before))]
    return not any(word[start:] in FUNCTION_NAMES for word in words for start in range(len(word)))
