"""A cell's text becomes the value of an option here, by the type that the option declares."""

import re
from functools import cache
from itertools import product

from engine.problem_sets.catalogue import RowFault
from engine.problem_sets.columns.cells import refusal
from engine.problem_sets.columns.spellings import GOAL, by_spelling, folded
from engine.solver.preparing.options import OPTIONS, Option

_YES_OR_NO = by_spelling(
    {"yes": "yes, y, true, t, on, 1, tak, prawda", "no": "no, n, false, f, off, 0, nie, fałsz"}
)
_MINIMUM = re.compile(r"min(im(?!.*ma[xk])\w*)?|м[иі]н([иі]мум)?")
_MAXIMUM = re.compile(r"(max|maks)([iy]m(?!.*min)\w*)?|massimo|макс(имум)?")
# A yes under one of these headings turns the goal to a minimum.
_TO_MINIMISE = ("min", "minimise", "minimize", "minimalizuj")
_TO_MAXIMISE = ("max", "maximise", "maximize", "maks", "maksymalizuj")
_ANGLES = by_spelling({"yes": "degrees, deg, stopnie", "no": "radians, rad, radiany"})
_OTHER_CHOICES = by_spelling(
    {
        "golden": "golden ratio, złoty podział, złotego podziału",
        "fibonacci": "Fibonacciego",
        "dichotomous": "dichotomy, dychotomia, dychotomii",
        "thirds": "ternary",
        "brent": "Brenta",
        "newton": "Newtona",
        "secant": "siecznych",
        "bisection": "bisekcja, bisekcji",
        "steps": "kroki",
        "distance": "odległość",
    }
)
_FILLERS = re.compile(r"\b(the|method|search|metod[aą])\b|['’]s\b", re.IGNORECASE)
_WHOLE_NUMBER = re.compile(r"([-+]?[0-9]{1,18})([.,]0*)?")

_MEMBERSHIP = re.compile(r"^\w+\s*(?:∈|=|\bin\b)\s*")
_BETWEEN = re.compile(r"(.+?)(?:<=?|≤|⩽)\s*[^\W\d]\w*\s*(?:<=?|≤|⩽)(.+)")
_DASHED = re.compile(r"([-−]?[0-9.,]+)\s*[-–]\s*([0-9.,]+)")
_OPENING, _CLOSING = "([{⟨〈<", ")]}⟩〉>"
# The first of these that occurs parts the ends, so that "0,5; 2" has a decimal comma.
_BETWEEN_ENDS = (";", r"\.{2,3}|…|\s(?:to|do)\s", r",\s")


def _parts(text: str, separator: str) -> list[str]:
    """Split the text at each separator that is outside all brackets."""
    parts, start, depth = [], 0, 0
    for mark in re.finditer(rf"([(\[{{])|([)\]}}])|{separator}", text):
        depth += bool(mark[1]) - bool(mark[2])
        if depth < 0:
            return [text]
        if depth == 0 and not (mark[1] or mark[2]):
            parts.append(text[start : mark.start()].strip())
            start = mark.end()
    return [*parts, text[start:].strip()]


def interval_ends(text: str) -> tuple[str, str]:
    """Return the two ends in a cell such as "[-4; 2]". Raise InvalidInput if they are unclear."""
    bare = _MEMBERSHIP.sub("", text, count=1) or text
    if found := _DASHED.fullmatch(bare) or _BETWEEN.fullmatch(bare):
        return found[1].strip(), found[2].strip()
    inside = bare[1:-1] if bare[0] in _OPENING and bare[-1] in _CLOSING else ""
    # Without brackets, "0,5" is a number.
    attempts = [*product(_BETWEEN_ENDS, (inside, bare)), (",", inside)]
    for separator, reading in attempts:
        ends = _parts(reading, separator)
        if len(ends) == 2 and all(ends):
            return ends[0], ends[1]
    raise refusal(RowFault.INTERVAL, text)


def _goal(text: str) -> bool | None:
    word = folded(text)
    return True if _MAXIMUM.fullmatch(word) else False if _MINIMUM.fullmatch(word) else None


def _yes_or_no(text: str) -> bool | None:
    word = _YES_OR_NO.get(folded(text)) if text.isalnum() else None  # "-1" and "0.1" are neither.
    return None if word is None else word == "yes"


def _maximise(heading: str, text: str) -> bool:
    if (goal := _goal(text)) is not None:
        return goal
    is_yes = _yes_or_no(text)
    may_be_answer = heading == "min" and text.isdigit()
    if is_yes is None or may_be_answer or heading not in _TO_MAXIMISE + _TO_MINIMISE:
        raise refusal(RowFault.GOAL, text)
    return is_yes == (heading in _TO_MAXIMISE)


def _switch(option: Option, heading: str, text: str) -> bool:
    if option.name == "degrees" and folded(text) in _ANGLES:
        return _ANGLES[folded(text)] == "yes"
    if (is_yes := _yes_or_no(text)) is None:
        raise refusal(RowFault.YES_OR_NO, text)
    negatives = [option.opposite[0]] if option.opposite else []
    if option.default is True and option.field != option.name:  # Such a flag is --no-reuse.
        negatives.append(option.field)
    return is_yes != (heading in map(folded, negatives))


def _bare(text: str) -> str:
    return folded(_FILLERS.sub("", text))


@cache
def _choices(name: str) -> dict[str, str]:
    """Map each spelling of an option's choices to the choice."""
    choices = OPTIONS[name].choices
    others = {word: choice for word, choice in _OTHER_CHOICES.items() if choice in choices}
    return others | {_bare(word): c for c, label in choices.items() for word in (label, c)}


def option_value(option: Option, heading: str, text: str) -> object:
    """Return the value that a filled cell gives its option, or raise InvalidInput."""
    if option.name == GOAL:
        return _maximise(folded(heading), text)
    if bool in option.types:
        return _switch(option, folded(heading), text)
    if option.choices:
        # Validation refuses any other text, and lists the choices.
        return _choices(option.name).get(_bare(text), text)
    if tuple in option.types:
        return tuple(filter(None, _parts(text, r"[;\n]|,(?=\s*[^\W\d]\w*\s*=)")))
    if int in option.types:
        if not (number := _WHOLE_NUMBER.fullmatch(text)):
            raise refusal(RowFault.WHOLE_NUMBER, text)
        return int(number[1])
    return text


def is_word_of_an_option(text: str) -> bool:
    """Tell whether a cell names a goal, a unit of angles, or a choice such as a method."""
    bare = _bare(text)
    is_choice = any(bare in _choices(name) for name in OPTIONS)
    words = map(_goal, text.split()) if len(text.split()) <= 3 else ()
    return is_choice or folded(text) in _ANGLES or any(goal is not None for goal in words)


def is_value_of_an_option(text: str) -> bool:
    """Tell whether a cell holds a yes or no, a number, an interval or a condition."""
    if _yes_or_no(text) is not None or re.search(r"[=<>≤≥∈]", text):
        return True
    words = re.findall(r"[^\W\d]+", text)
    return any(map(str.isdigit, text)) and all(word in ("e", "E", "pi", "π") for word in words)
