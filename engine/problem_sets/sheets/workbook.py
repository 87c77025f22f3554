"""This module finds the table of problems in an .xlsx workbook."""

import io
import zipfile
from collections.abc import Iterator
from itertools import islice

from engine.base.bounded_read import MEGABYTE, ReadError
from engine.base.notices import Notice
from engine.problem_sets.catalogue import SetFault, SetNote
from engine.problem_sets.columns.header import SEARCHED_ROWS, Header, NoHeader, find_header
from engine.problem_sets.columns.spellings import TOLERANCE
from engine.problem_sets.sheets.merged_cells import filled_down, merges, spread_across
from engine.problem_sets.sheets.sheet import (
    MAX_COLUMNS,
    Record,
    Sheet,
    refuse_too_many_columns,
    sheet_of,
)
from engine.problem_sets.sheets.xlsx import Book, Percentage

_UNPACKED_MEGABYTES = 20


def refuse_bombs(content: bytes) -> None:
    """Refuse an archive that would unpack to too much.

    zipfile keeps a deflated part to its declared size, but sets no bound on other compression.
    """
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > _UNPACKED_MEGABYTES * MEGABYTE:
            raise ReadError(Notice(SetFault.UNPACKS_TOO_LARGE, {"megabytes": _UNPACKED_MEGABYTES}))
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ReadError(Notice(SetFault.BAD_WORKBOOK))
            with archive.open(part) as file:
                # Entities expand as the XML is read, and no spreadsheet writes one.
                if b"<!ENTITY" in file.read(part.file_size + 1).replace(b"\0", b""):
                    raise ReadError(Notice(SetFault.BAD_WORKBOOK))


def _with_percent_tolerance(header: Header, record: Record) -> Record:
    place = header.places.get(TOLERANCE)
    cells = [
        cell.shown if at == place and isinstance(cell, Percentage) else str(cell)
        for at, cell in enumerate(record.cells[:MAX_COLUMNS])
    ]
    return record._replace(cells=cells)


def _table(book: Book, title: str) -> tuple[Header, Iterator[Record]]:
    """Return a sheet's header and the rows under it, or raise NoHeader."""
    records = filled_down(book.records(title), merges(book.archive.read(book.sheets[title])))
    header = find_header((r.line, r.cells) for r in islice(records, SEARCHED_ROWS))
    return header, (_with_percent_tolerance(header, spread_across(header, r)) for r in records)


def _first_table(book: Book) -> Sheet:
    tables = {}
    refusal = NoHeader(Notice(SetFault.NO_HEADER))
    for title in book.sheets:
        try:
            tables[title] = _table(book, title)
        except NoHeader as missing:
            if refusal.notice.code is SetFault.NO_HEADER:
                refusal = missing
        if len(tables) > 1:
            break
    if not tables:
        raise refusal
    (title, (header, records)), *others = tables.items()
    refuse_too_many_columns(header.line, header.cells)
    notes = (Notice(SetNote.OTHER_SHEET, {"read": title, "other": other[0]}) for other in others)
    return sheet_of(header, records)._replace(notes=tuple(notes))


def read_workbook(content: bytes) -> Sheet:
    """Return the first visible sheet that has a header, or raise ReadError."""
    try:
        refuse_bombs(content)
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return _first_table(Book(archive))
    except ReadError:
        raise
    except Exception:  # Damage to the archive or to its XML can raise nearly any error.
        raise ReadError(Notice(SetFault.BAD_WORKBOOK)) from None
