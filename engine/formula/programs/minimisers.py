"""A program's call of a minimiser: fminbnd(f, 0, 4), minimize_scalar(f, bounds=(0, 4))."""

import re
from typing import NamedTuple

from engine.formula.parsing.lexing.patterns import NAME, closing, pattern, split, trimmed
from engine.formula.script.intervals import range_in

# What the arguments after the function mean, where they have no keywords.
_POSITIONS = {
    **dict.fromkeys(("fminbnd", "fminbound", "goldmin", "golden"), ("lower", "upper")),
    **dict.fromkeys(("optimize", "optimise"), ("lower", "upper")),
    **dict.fromkeys(("minimize", "maximize", "fminsearch", "fminunc"), ("x0",)),
    "minimize_scalar": ("bracket", "bounds"),
    "brent": (),
}
_KEYWORDS = {"x1": "lower", "x2": "upper", "brack": "bracket", "interval": "bounds"}
_CALL = (
    r"(?:(?P<results>\[[^\]\n]*\]|\w+(?: *, *\w+)*) *(?:=|<-) *|(?P<shown>(?:print|disp)\( *))?"
    rf"(?:\w+\.)*(?P<name>{'|'.join(_POSITIONS)})(?:(?<=fminbnd) +)?(?=\()"
)
_MARK = re.compile(r"fmin|gold|imi[sz]e|brent")
_KEYWORD = r"(\w+) *=(?![=>])"
_TOLERANCE = r"(?i)\b(?:xa?tol|tolx?)\b[\s'\"]*[=:,]\s*([^,(){}]+)"


class Call(NamedTuple):
    end: int
    goal: str
    function: slice
    settings: dict[str, slice]
    results: list[str]  # the names that it assigns to
    unread: list[slice]


def call_at(text: str, start: int) -> Call | None:
    match = pattern(_CALL).match(text, start) if _MARK.search(text) else None
    if not (match and (close := closing(text, match.end()))):
        return None
    tail = r"(?:\.\w+|\[[0-9]\])?" + r" *\)" * bool(match["shown"]) + r"(?! *[-+*/^=:(])"
    if not (after := pattern(tail).match(text, close + 1)):
        return None
    function, *arguments = split(text, slice(match.end() + 1, close), ",")
    if keyword := pattern(r"(?:f|fun|func) *= *").match(text, function.start, function.stop):
        function = slice(keyword.end(), function.stop)
    goal = "max" if match["name"] == "maximize" else "min"
    settings: dict[str, slice] = {}
    unread = []
    positions = iter(_POSITIONS[match["name"]])
    for argument in (one for one in arguments if text[one]):
        if keyword := pattern(_KEYWORD).match(text, argument.start, argument.stop):
            role = _KEYWORDS.get(keyword[1], keyword[1])
            value = trimmed(text, keyword.end(), argument.stop)
        else:
            role, value = next(positions, ""), argument
        if role == "maximum" and text[value] in ("TRUE", "T", "FALSE", "F"):
            goal = "max" if text[value].startswith("T") else "min"
        elif found := _settings(text, role, value) or _tolerance(text, argument):
            settings |= found
            positions = iter(()) if "upper" in found else positions
        elif role != "method":
            unread.append(argument)
    results = re.findall(NAME, match["results"] or "")
    return Call(after.end(), goal, function, settings, results, unread)


def _settings(text: str, role: str, value: slice) -> dict[str, slice]:
    if ranged := range_in(text, value):
        return ranged.ends
    items = _items(text, value)
    # Two points of a bracket only start a walk downhill, which may leave them. Three enclose.
    if (role, len(items)) in (("bounds", 2), ("lower", 2), ("bracket", 3)):
        return {"lower": items[0], "upper": items[-1]}
    return {role: value} if role in ("lower", "upper") else {}


def _items(text: str, place: slice) -> list[slice]:
    """Those of (0, 4), [(0, 4)] or R's c(0, 4)."""
    opening = place.start + text.startswith("c(", place.start)
    if not text.startswith(("(", "["), opening) or closing(text, opening) != place.stop - 1:
        return [place]
    items = split(text, slice(opening + 1, place.stop - 1), ",")
    return _items(text, items[0]) if len(items) == 1 else items


def _tolerance(text: str, place: slice) -> dict[str, slice]:
    match = re.compile(_TOLERANCE).search(text, place.start, place.stop)
    return {"tolerance": trimmed(text, *match.span(1))} if match else {}
