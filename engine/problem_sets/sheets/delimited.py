"""This module reads a table from text with commas, semicolons or tabs between its cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, pairwise

from engine.base.bounded_read import ReadError
from engine.base.decoding import TextFault, decode
from engine.base.notices import Notice
from engine.problem_sets.catalogue import RowFault, SetFault
from engine.problem_sets.columns.header import SEARCHED_ROWS, find_header
from engine.problem_sets.columns.spellings import INTERVAL
from engine.problem_sets.sheets.sheet import (
    Record,
    Sheet,
    refuse_too_many_columns,
    sheet_of,
    trimmed,
)

_SEPARATORS = ",;\t|"
_LONGEST_LINE = 32_000
_LINES_IN_A_ROW = 20
"""A quoted cell may hold line ends, but a stray quote must not swallow the rest of the file."""
_LINE = re.compile(r"^.*\n", re.MULTILINE)
_FILLED = re.compile(r"[^\s,;|\"]")
_DECLARED = re.compile(r'\s*"?sep=([^\w\n"])', re.IGNORECASE)


def _split(text: str, start: int, separator: str) -> tuple[list[str], int, Notice | None]:
    """Return the cells of the row at `start`, the place where it ends, and its fault."""
    first_end = end = text.index("\n", start) + 1
    if first_end - start > _LONGEST_LINE:
        return [], first_end, Notice(RowFault.TOO_LONG)

    def feed() -> Iterator[str]:
        nonlocal end
        for line in islice(_LINE.finditer(text, start, start + _LONGEST_LINE), _LINES_IN_A_ROW):
            end = line.end()
            yield line[0]

    with suppress(csv.Error):
        cells = next(csv.reader(feed(), delimiter=separator, skipinitialspace=True, strict=True))
        return cells, end, None
    # Text after a closing quote, as in `"a" ,b`, is harmless.
    cells = next(csv.reader([text[start:first_end]], delimiter=separator, skipinitialspace=True))
    if cells[-1].endswith("\n"):
        return cells[:-1], first_end, Notice(RowFault.OPEN_QUOTE)
    return cells, first_end, None


class _Cursor:
    """A cursor keeps a place in the text together with its line number."""

    def __init__(self, text: str) -> None:
        self.text, self.at, self.line = text, 0, 1

    def move_to(self, place: int) -> None:
        self.line += self.text.count("\n", self.at, place)
        self.at = place

    def skip_empty_rows(self) -> bool:
        """Move to the next filled row, and return False if there is none."""
        filled = _FILLED.search(self.text, self.at)
        if filled:
            self.move_to(max(self.at, self.text.rfind("\n", self.at, filled.start()) + 1))
        return filled is not None


def _records(cursor: _Cursor, separator: str) -> Iterator[Record]:
    while cursor.skip_empty_rows():
        cells, end, fault = _split(cursor.text, cursor.at, separator)
        record = Record(cursor.line, [trimmed(cell) for cell in cells], fault=fault)
        cursor.move_to(end)
        yield record


def _with_interval_joined(record: Record, place: int | None, separator: str) -> Record:
    """Join the two cells that an unquoted interval such as `[-4; 2]` has fallen into."""
    if place is None:
        return record
    left, right = record.cell(place), record.cell(place + 1)
    if not (left.startswith(("[", "⟨", "<")) and right.endswith(("]", "⟩", ">"))):
        return record
    if left.endswith(("]", "⟩", ">")):
        return record
    joined = left + ("," if separator == "," else ";") + right
    return record._replace(cells=[*record.cells[:place], joined, *record.cells[place + 2 :]])


def _may_be_cut_decimal(cells: list[str]) -> bool:
    return any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairwise(cells))


def _with_surplus_marked(records: list[Record], width: int, separator: str) -> list[Record]:
    """Mark the rows with too many cells, as an unquoted `0,5` or `max(x; 1)` shifts the rest."""
    [(usual, count)] = Counter(len(record.cells) for record in records).most_common(1)
    widest = max(width, usual) if count > 1 else width  # Some programs end each row with a comma.

    def has_surplus(cells: list[str]) -> bool:
        is_cut = separator == "," and len(cells) > widest and _may_be_cut_decimal(cells)
        return is_cut or any(cells[width:])

    fault = Notice(RowFault.SURPLUS, {"separator": separator.replace("\t", "⇥")})
    return [r._replace(fault=fault) if has_surplus(r.cells) else r for r in records]


def read_delimited(content: bytes) -> Sheet:
    """Read a text file's table, or raise ReadError."""
    try:
        text, is_guessed = decode(content)
    except ReadError as error:
        if error.notice.code is TextFault.NOT_TEXT:  # A set could also have been a workbook.
            raise ReadError(Notice(SetFault.NOT_TEXT)) from None
        raise
    if not text.strip():
        raise ReadError(Notice(SetFault.EMPTY))
    return _table(text)._replace(is_encoding_guessed=is_guessed)


def _table(text: str) -> Sheet:
    """Split the text into a table, by the separator that turns a line into a header."""
    for line_end in ("\r\r\n", "\r\n", "\r"):
        text = text.replace(line_end, "\n")
    cursor = _Cursor(text.rstrip("\x1a\0") + "\n")
    declared = _DECLARED.match(text)
    separators = dict.fromkeys((declared[1] if declared else "") + _SEPARATORS)
    separator, end = "", 0

    def candidates() -> Iterator[tuple[int, list[str]]]:
        nonlocal separator, end
        for _ in range(SEARCHED_ROWS):
            if not cursor.skip_empty_rows():
                return
            for separator in separators:
                cells, end, _fault = _split(cursor.text, cursor.at, separator)
                yield cursor.line, [trimmed(cell) for cell in cells]
            cursor.move_to(cursor.text.index("\n", cursor.at) + 1)

    header = find_header(candidates())
    refuse_too_many_columns(header.line, header.cells)
    cursor.move_to(end)
    place = header.places.get(INTERVAL)
    rows = (_with_interval_joined(row, place, separator) for row in _records(cursor, separator))
    sheet = sheet_of(header, rows)
    records = _with_surplus_marked(sheet.records, len(sheet.header.cells), separator)
    return Sheet(sheet.header, records, separator)
