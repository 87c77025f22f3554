"""This module finds a set's header among its first rows, and the place of each column."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from engine.base.bounded_read import ReadError
from engine.base.notices import Notice
from engine.problem_sets.catalogue import Heading, SetFault
from engine.problem_sets.columns.spellings import (
    FORMULA,
    GOAL,
    INTERVAL,
    LOWER,
    STAND_INS,
    START,
    STEP,
    UPPER,
    folded,
    is_irrelevant,
    named_column,
)
from engine.solver.preparing.options import OPTIONS

SEARCHED_ROWS = 100
"""The header is looked for among this many filled rows."""
_START_OR_END = ("start", "poczatek")


class Header(NamedTuple):
    line: int
    cells: Sequence[str]
    places: Mapping[str, int]

    def is_repeated_by(self, cells: Sequence[str]) -> bool:
        return all(p < len(cells) and cells[p] == self.cells[p] for p in self.places.values())


class NoHeader(ReadError):
    """This is raised when no row names all the columns that a set needs."""


def field_of(column: str) -> str:
    """Return the name that notices and the JSON have for a column."""
    if column == GOAL:
        return "goal"
    return OPTIONS[column].field if column in OPTIONS else column


def title_of(field: str) -> Notice | str | None:
    """Return what a message calls the column of a notice's field, or None if there is none."""
    if heading := Heading.__members__.get(field.upper()):
        return Notice(heading)
    return field if any(field == option.field for option in OPTIONS.values()) else None


def _columns(cells: Sequence[str]) -> list[str | None]:
    """Return the column that each heading names.

    With "end" and no step, "start" is the lower end.
    """
    is_unsure = [folded(cell) in _START_OR_END for cell in cells]
    columns = [named_column(cell) for cell in cells]
    sure = {column for column, unsure in zip(columns, is_unsure, strict=True) if not unsure}
    is_end = START in sure or (UPPER in sure and not sure & {LOWER, STEP})
    meant = LOWER if is_end else START
    return [meant if unsure else column for column, unsure in zip(columns, is_unsure, strict=True)]


def _missing(cells: Sequence[str], columns: Sequence[str | None]) -> list[str]:
    """Return the columns that a row lacks to be a header."""
    named = set(columns) - {None}
    # Formulas may state their intervals, but an unknown heading could be a misspelt end.
    is_all_known = all(
        name or is_irrelevant(cell) for cell, name in zip(cells, columns, strict=True)
    )
    needs_no_ends = named & {INTERVAL, START} or (
        is_all_known and len(named) > 1 and not named & {LOWER, UPPER}
    )
    required = (FORMULA,) if needs_no_ends else (FORMULA, LOWER, UPPER)
    return [column for column in required if column not in named]


def _header(line: int, cells: Sequence[str], columns: Sequence[str | None]) -> Header:
    places: dict[str, int] = {}
    for place, column in enumerate(columns):
        if column is not None and (first := places.setdefault(column, place)) != place:
            title = title_of(field_of(column))
            twins = {"first": cells[first], "second": cells[place], "column": title}
            raise ReadError(Notice(SetFault.TWO_COLUMNS, {"line": line, **twins}))
    for place, cell in enumerate(cells):
        if not cell.startswith("#") and (stand_in := STAND_INS.get(folded(cell))):
            places.setdefault(stand_in, place)
    return Header(line, cells, places)


def find_header(candidates: Iterable[tuple[int, Sequence[str]]]) -> Header:
    """Return the first of the numbered rows that is a header, and read no further."""
    nearest, most = Notice(SetFault.NO_HEADER), 1
    for line, cells in candidates:
        columns = _columns(cells)
        if not (missing := _missing(cells, columns)):
            return _header(line, cells, columns)
        if (count := len(set(columns) - {None})) > most:
            most, title = count, title_of(field_of(missing[0]))
            nearest = Notice(SetFault.MISSING_COLUMN, {"line": line, "column": title})
    raise NoHeader(nearest)
