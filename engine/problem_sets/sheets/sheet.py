"""A set's header and rows, in the one shape that text files and workbooks are both read into."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from engine.base.bounded_read import ReadError
from engine.base.notices import Notice
from engine.problem_sets.catalogue import Heading, SetFault
from engine.problem_sets.columns.header import LONGEST_HEADING, Header

MAX_ROWS = 10_000
MAX_COLUMNS = 100


class Record(NamedTuple):
    line: int
    """Where the row begins, from 1."""
    cells: list[str]
    sources: Mapping[int, str] = {}
    """By column, the spreadsheet formulas whose stored values are in `cells`."""
    fault: Notice | None = None
    notes: tuple[Notice, ...] = ()
    merged: Sequence[range] = ()
    """The columns of each merged cell in this row. Its value is in the first."""


class Sheet(NamedTuple):
    header: Header
    records: list[Record]
    separator: str | None = None
    """None in a workbook."""
    notes: tuple[Notice, ...] = ()

    def cell(self, record: Record, column: Heading) -> str:
        """Empty also where the set has no such column, or the row ends before it."""
        place = self.header.places.get(column, len(record.cells))
        return record.cells[place] if place < len(record.cells) else ""


def trimmed(cell: str) -> str:
    """Without the spaces around it, those of no width included."""
    return cell.strip().strip("\ufeff\u200b\u200e\u200f").strip()


def refuse_far_heading(line: int, cells: Sequence[str]) -> None:
    """A column that is not read may hold the goal. Raises ReadError."""
    if heading := next(filter(None, map(trimmed, cells[MAX_COLUMNS:])), ""):
        values = {"line": line, "heading": heading[:LONGEST_HEADING]}
        raise ReadError(Notice(SetFault.TOO_WIDE, values))


def problem_rows(header: Header, records: Iterable[Record]) -> list[Record]:
    """The records that state a problem. It reads no further than the limit."""

    def states_problem(record: Record) -> bool:
        filled = [cell for cell in record.cells if cell]
        is_comment = len(filled) == 1 and filled[0].startswith("#")
        if record.fault or record.sources:
            return True
        return bool(filled) and not is_comment and not header.is_repeated_by(record.cells)

    every = list(islice(records, MAX_ROWS + 1))
    if len(every) > MAX_ROWS:
        raise ReadError(Notice(SetFault.TOO_MANY_ROWS))
    rows = list(filter(states_problem, every))
    if not rows:
        raise ReadError(Notice(SetFault.NO_ROWS, {"line": header.line}))
    return rows
