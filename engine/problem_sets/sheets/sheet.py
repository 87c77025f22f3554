"""Text files and workbooks are both read into this one shape: a header and its rows."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from engine.base.bounded_read import ReadError
from engine.base.notices import Notice
from engine.problem_sets.catalogue import SetFault
from engine.problem_sets.columns.header import Header
from engine.problem_sets.columns.spellings import (
    INTERVAL,
    LONGEST_HEADING,
    LOWER,
    UPPER,
    named_column,
)

MAX_ROWS = 10_000
MAX_COLUMNS = 100


class Record(NamedTuple):
    line: int
    """The row begins in this line, counted from 1."""
    cells: list[str]
    sources: Mapping[int, str] = {}
    """These spreadsheet formulas, keyed by column, have their stored values in `cells`."""
    fault: Notice | None = None
    merged: Sequence[range] = ()
    """Each merged cell in this row covers these columns. Its value is in the first."""

    def cell(self, place: int) -> str:
        return self.cells[place] if place < len(self.cells) else ""


class Sheet(NamedTuple):
    header: Header
    records: list[Record]
    separator: str | None = None
    """This is the character between a text file's cells. It is None for a workbook."""
    notes: tuple[Notice, ...] = ()
    is_encoding_guessed: bool = False

    def cell(self, record: Record, column: str) -> str:
        """Return the cell's text, which is empty if the set or the row lacks that column."""
        return record.cell(self.header.places.get(column, len(record.cells)))


def trimmed(cell: str) -> str:
    """Remove the spaces around a cell, including those of no width."""
    return cell.strip().strip("\ufeff\u200b\u200e\u200f").strip()


def refuse_too_many_columns(line: int, cells: Sequence[str]) -> None:
    """Raise ReadError for a column past the limit, since it may hold the goal."""
    if heading := next(filter(None, map(trimmed, cells[MAX_COLUMNS:])), ""):
        values = {"line": line, "heading": heading[:LONGEST_HEADING]}
        raise ReadError(Notice(SetFault.TOO_WIDE, values))


def _with_interval_spread(header: Header, rows: list[Record]) -> Sheet:
    """Read an "interval" heading that stands over two columns as "from" and "to"."""
    place = header.places.get(INTERVAL)
    if place is None or not rows or LOWER in header.places or any(header.cells[place + 1 :][:1]):
        return Sheet(header, rows)
    ends = rows[0].cell(place), rows[0].cell(place + 1)
    if list(map(named_column, ends)) != [LOWER, UPPER]:
        return Sheet(header, rows)
    places = {**header.places, LOWER: place, UPPER: place + 1}
    del places[INTERVAL]
    cells = [*header.cells[: place + 1], "", *header.cells[place + 2 :]]
    return Sheet(Header(header.line, cells, places), rows[1:])


def sheet_of(header: Header, records: Iterable[Record]) -> Sheet:
    """Keep the records that state a problem, and read no further than the limit."""

    def states_problem(record: Record) -> bool:
        filled = [cell for cell in record.cells if cell]
        is_comment = len(filled) == 1 and filled[0].startswith("#")
        if record.fault or record.sources:
            return True
        return bool(filled) and not is_comment and not header.is_repeated_by(record.cells)

    every = list(islice(records, MAX_ROWS + 1))
    if len(every) > MAX_ROWS:
        raise ReadError(Notice(SetFault.TOO_MANY_ROWS))
    sheet = _with_interval_spread(header, list(filter(states_problem, every)))
    if not sheet.records:
        raise ReadError(Notice(SetFault.NO_ROWS, {"line": header.line}))
    return sheet
