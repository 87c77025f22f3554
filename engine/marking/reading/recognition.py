"""Tells someone's work from the other things that are pasted or dropped on the main window."""

import re
from collections import Counter
from contextlib import suppress

from engine.base.bounded_read import ReadError, read_whole
from engine.marking.reading.files import MAX_MEGABYTES, text_of
from engine.problem_sets.reading import table_entries
from engine.solver.editing.pasting import holds_formula

_LEAST_LINES, _LEAST_DECIMALS = 3, 8
_DECIMAL = re.compile(r"\d[.,]\d\d")
_NUMERAL = re.compile(r"-?\b\d[\d.,]*|\s")
_DEFINITION = re.compile(r"\s*(\w+)\s*:?=[^=]*")
_NUMBER = re.compile(r"[-−–\d\s.,eE+]*")
_FORMULA = re.compile(
    r"[a-z)] ?(\^|\*[\w*]|[²³])|\* ?[a-z(]|\b\d+x\b|\b(sin|cos|tan|exp|log|ln|sqrt|abs)\b", re.I
)


def is_rows_of_numbers(text: str) -> bool:
    """Say whether a text is lines of computed numbers, and no formula or values for its names."""
    lines = [line for line in text.splitlines() if _DECIMAL.search(line)]
    names = {found[1] for found in map(_DEFINITION.fullmatch, lines) if found}
    is_long = len(lines) >= _LEAST_LINES and len(_DECIMAL.findall(text)) >= _LEAST_DECIMALS
    if not is_long or len(names) == len(lines):
        return False
    # Output may read as definitions, but a loop prints lines of the same shape again and again.
    shapes = Counter(_NUMERAL.sub("", line) for line in lines if not _FORMULA.search(line))
    return max(shapes.values(), default=0) >= _LEAST_LINES or not holds_formula(text)


def work_in(path: str) -> str | None:
    """Return the text of a file that could be a problem set, if it is a work instead.

    A file that is neither gives None, so that the reader of sets names its fault.
    """
    try:
        content = read_whole(path, MAX_MEGABYTES)
        text = text_of(content)
    except ReadError:
        return None
    with suppress(ReadError):
        # A work's columns a, b and f(x) make a header too, but its f(x) are numbers.
        entries = table_entries(content, path)
        formulas = [each.problem.formula if each.problem else each.name for each in entries]
        if 2 * sum(not _NUMBER.fullmatch(formula) for formula in formulas) >= len(formulas):
            return None
    lines = [line for line in text.splitlines() if any(map(str.isdigit, line))]
    problems = [line for line in lines if _FORMULA.search(line) and "=" not in line]
    return text if 2 * len(problems) < len(lines) else None
