"""Reads intervals as they are written, such as [0; 1], (0, 5), ⟨0,2⟩, 0..2 or 0 ≤ x ≤ 4."""

import re
from typing import NamedTuple

from engine.formula.names import canonical
from engine.formula.parsing.lexing.patterns import NAME, NUMBER, closing, pattern, split, trimmed

LESS = r"(?:<=?|\\le(?:q|qslant)?(?![a-z])|\\lt\b)"
_MORE = r"(?:>=?|\\ge(?:q|qslant)?(?![a-z])|\\gt\b)"
_END = r"(?:(?!\\[lg][et](?:q|\b)|\\in\b)[^<>=?:&\n]){1,200}?"

_ANGLED = pattern(r"(?:<|\\langle)([^<>\n]{1,200}?)(?:>|\\rangle)")
_OPEN = pattern(r"\]([^\[\]\n]+;[^\[\]\n]+)[\[\]]|\[([^\[\]\n]+;[^\[\]\n]+)\[")  # ]0; 1[
_SPACED = pattern(rf"({NUMBER}) +({NUMBER})")
_RANGE = pattern(r"([^\n]{1,200}?)(?:\.\.\.?|…|\\[lc]?dots)([^\n]{1,200})")
_DECIMAL = pattern(r"[^,;]*[0-9],[0-9][^,;]*")
_INEQUALITIES = (
    rf"(?P<lower>{_END}){LESS} *(?P<name>{NAME}) *{LESS}(?P<upper>{_END})",
    rf"(?P<upper>{_END}){_MORE} *(?P<name>{NAME}) *{_MORE}(?P<lower>{_END})",
    rf"(?P<name>{NAME}) *{LESS}(?P<upper>{_END})",
    rf"(?P<name>{NAME}) *{_MORE}(?P<lower>{_END})",
    rf"(?P<lower>{NUMBER}) *{LESS} *(?P<name>{NAME})",
)
_RELATION = re.compile(r"[<>]|\\[lg][et]")


class Stretch(NamedTuple):
    ends: dict[str, slice]  # "lower" and "upper", or just one of them
    stop: int  # of all that was read
    variable: str = ""
    could_be_decimal: bool = False  # as [0,5] could


def bracketed_at(text: str, start: int) -> Stretch | None:
    """Read an interval's two ends, in brackets of any shape."""
    if marked := _ANGLED.match(text, start) or _OPEN.match(text, start):
        inside, stop = trimmed(text, *marked.span(marked.lastindex or 1)), marked.end()
    elif text[start : start + 1] in ("[", "(", "⟨") and (end := closing(text, start)):
        inside, stop = trimmed(text, start + 1, end), end + 1
    else:
        return None
    spaced = _SPACED.fullmatch(text, inside.start, inside.stop) if text[start] == "[" else None
    if spaced:
        return Stretch({"lower": slice(*spaced.span(1)), "upper": slice(*spaced.span(2))}, stop)
    if text[start] == "(" and (stretch := inequality_in(text, inside)):
        return stretch._replace(stop=stop)
    stretch = pair_in(text, inside)
    if stretch is None:
        return None
    is_decimal = bool(_DECIMAL.fullmatch(text, inside.start, inside.stop))
    if is_decimal and re.search(r"[^\W\d_]", re.sub(r"pi|π|sqrt|frac", "", text[inside])):
        return None  # 2[0,5x + 1]
    return stretch._replace(stop=stop, could_be_decimal=is_decimal)


def pair_in(text: str, place: slice) -> Stretch | None:
    """Read two ends parted by a semicolon, a comma or dots. Either may itself hold a comma."""
    parts = split(text, place, ";")
    if len(parts) == 1:
        if ranged := range_in(text, place):
            return ranged
        parts = split(text, place, ",")
        loose = [n for n in range(1, len(parts)) if not _is_tight(text, parts[n - 1], parts[n])]
        cut = loose[0] if len(loose) == 1 else 2 if len(parts) == 4 and not loose else 0
        if cut:
            parts = [slice(place.start, parts[cut - 1].stop), slice(parts[cut].start, place.stop)]
    if len(parts) != 2 or not all(text[part] for part in parts):
        return None
    return Stretch({"lower": parts[0], "upper": parts[1]}, place.stop)


def bare_pair_in(text: str, place: slice) -> Stretch | None:
    """Read two ends that have no brackets. A dash may part them, unless they fall, as in 10-3."""
    dashed = re.compile(r"([0-9]+(?:\.[0-9]+)?)-([0-9]+(?:\.[0-9]+)?)").fullmatch(
        text, place.start, place.stop
    )
    if dashed and float(dashed[1]) < float(dashed[2]):
        return Stretch(
            {"lower": slice(*dashed.span(1)), "upper": slice(*dashed.span(2))}, place.stop
        )
    return pair_in(text, place)


def _is_tight(text: str, before: slice, after: slice) -> bool:
    return bool(re.fullmatch(r"[0-9],[0-9]", text[max(before.stop - 1, 0) : after.start + 1]))


def range_in(text: str, place: slice) -> Stretch | None:
    """Read a range such as 0..2, as Maple writes it."""
    if not (match := _RANGE.fullmatch(text, place.start, place.stop)):
        return None
    ends = {"lower": trimmed(text, *match.span(1)), "upper": trimmed(text, *match.span(2))}
    return Stretch(ends, place.stop) if all(text[end].strip(".") for end in ends.values()) else None


def inequality_in(text: str, place: slice) -> Stretch | None:
    if not _RELATION.search(text, place.start, place.stop):
        return None
    for source in _INEQUALITIES:
        if match := pattern(source).fullmatch(text, place.start, place.stop):
            sides = [side for side in ("lower", "upper") if side in match.groupdict()]
            ends: dict[str, slice] = {side: trimmed(text, *match.span(side)) for side in sides}
            if all(text[end] and _is_balanced(text[end]) for end in ends.values()):
                return Stretch(ends, place.stop, canonical(match["name"]))
    return None


def has_bare_relation(text: str, place: slice) -> bool:
    """Tell whether a < or > stands outside all brackets, and is not the condition of a case."""
    relations = _RELATION.finditer(text, place.start, place.stop)
    is_case = re.search(r"\?|\bif\b|\\begin", text[place])
    return not is_case and any(_is_balanced(text[place.start : one.start()]) for one in relations)


def _is_balanced(part: str) -> bool:
    return sum(map(part.count, "([{")) == sum(map(part.count, ")]}"))
