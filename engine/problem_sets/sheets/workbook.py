"""A table from an .xlsx workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from datetime import date, time, timedelta
from decimal import Decimal
from functools import partial
from itertools import islice
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import EMPTY_CELL

from engine.base.bounded_read import MEGABYTE, ReadError
from engine.base.notices import Notice
from engine.base.numbers import plain, to_decimals
from engine.problem_sets.catalogue import Heading, SetFault, SetNote
from engine.problem_sets.columns.header import SEARCHED_ROWS, Header, NoHeader, find_header
from engine.problem_sets.sheets.merged_cells import filled_down, merges, spread_across
from engine.problem_sets.sheets.sheet import (
    MAX_COLUMNS,
    Record,
    Sheet,
    problem_rows,
    refuse_far_heading,
    trimmed,
)

_UNPACKED_MEGABYTES = 20
_LAST_ROW = 2**20
_FIXED_DECIMALS = re.compile(r"[#,]*0\.(0{1,30})")
_FORMAT_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^]]*]')


class _Percentage(str):
    """A number that its cell shows with a percent sign, which matters only in a tolerance."""

    shown: str


def _refuse_bombs(content: bytes) -> None:
    """zipfile inflates no part past its declared size, but it bounds no other compression."""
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


def _number(value: float, number_format: str) -> str:
    """The 15 digits that a spreadsheet keeps, and any zeros it shows: 4.710 is not 4.71."""
    number = Decimal(f"{value:.15g}")
    fixed = _FIXED_DECIMALS.fullmatch(number_format)
    padded = to_decimals(number, len(fixed[1])) if fixed and number.is_finite() else number
    return plain(padded if padded == number else number)


def _percentage(number: str, number_format: str) -> _Percentage:
    """A sign in quotes is only a label: it does not multiply by 100."""
    scales = "%" in _FORMAT_LITERAL.sub("", number_format)
    marked = _Percentage(number)
    marked.shown = f"{plain(Decimal(number).scaleb(2 * scales))}%"
    return marked


def _with_percent_tolerance(header: Header, record: Record) -> Record:
    place = header.places.get(Heading.TOL)
    cells = [
        cell.shown if at == place and isinstance(cell, _Percentage) else str(cell)
        for at, cell in enumerate(record.cells)
    ]
    return record._replace(cells=cells)


def _text(cell: Any) -> str:
    value = cell.value
    if type(value) in (int, float):
        number = _number(value, cell.number_format)
        return _percentage(number, cell.number_format) if "%" in cell.number_format else number
    if isinstance(value, date):
        return value.isoformat()[:10]
    if isinstance(value, time | timedelta):
        return str(value).rpartition(" ")[2]
    return "" if value is None else trimmed(str(value))


def _rows(worksheet: Any) -> Iterator[tuple[int, tuple[Any, ...]]]:
    worksheet.reset_dimensions()  # Some programs declare a wrong size.
    rows = worksheet.iter_rows(min_row=1, max_row=_LAST_ROW, min_col=1, max_col=MAX_COLUMNS)
    previous = None
    for line, row in enumerate(rows, 1):
        # A gap, which can be a million rows, comes as one tuple over and over.
        if row is not previous and any(cell is not EMPTY_CELL for cell in row):
            yield line, row
        previous = row


def _records(values: Any, formulas: Any) -> Iterator[Record]:
    """From one sheet opened twice: openpyxl gives either stored values or formulas."""
    stored_rows = _rows(values)
    for line, typed in _rows(formulas):
        filled = [p for p, cell in enumerate(typed) if cell is not EMPTY_CELL]
        sources = {
            place: str(getattr(typed[place].value, "text", typed[place].value))
            for place in filled
            if typed[place].data_type == "f"
        }
        stored = next(row for at, row in stored_rows if at == line) if sources else typed
        cells = [_text(cell) for cell in stored[: filled[-1] + 1]]
        if sources or any(cells):
            yield Record(line, cells, sources)


def _refuse_far_heading(worksheet: Any, line: int | None) -> None:
    """Only this row is read to its end, which can be 16,384 columns away."""
    if line is not None:
        for row in worksheet.iter_rows(min_row=line, max_row=line):
            refuse_far_heading(line, [_text(cell) for cell in row])


def _first_table(values: Any, formulas: Any) -> Sheet:
    tables: list[tuple[str, Header, Iterator[Record]]] = []
    refusal = NoHeader(Notice(SetFault.NO_HEADER))
    nearest = None
    for worksheet in values.worksheets:
        if worksheet.sheet_state != "visible" or len(tables) > 1:
            continue
        # In its read-only mode, the one that bounds memory, openpyxl passes over merged cells.
        with worksheet._get_source() as xml:
            merged = merges(xml.read())
        records = filled_down(_records(worksheet, formulas[worksheet.title]), merged)
        try:
            header = find_header((r.line, r.cells) for r in islice(records, SEARCHED_ROWS))
        except NoHeader as missing:
            if refusal.notice.code is SetFault.NO_HEADER:
                refusal, nearest = missing, worksheet
            continue
        if not tables:
            _refuse_far_heading(worksheet, header.line)
        spread = map(partial(spread_across, header), records)
        tables.append(
            (worksheet.title, header, map(partial(_with_percent_tolerance, header), spread))
        )
    if not tables:
        _refuse_far_heading(nearest, refusal.line)
        raise refusal
    (title, header, records), *others = tables
    notes = (Notice(SetNote.OTHER_SHEET, {"read": title, "other": other[0]}) for other in others)
    return Sheet(header, problem_rows(header, records), notes=tuple(notes))


def read_workbook(content: bytes) -> Sheet:
    """The first visible sheet that has a header. Raises ReadError."""

    def opened(data_only: bool) -> Any:
        file = io.BytesIO(content)
        return closing(load_workbook(file, read_only=True, data_only=data_only, keep_links=False))

    try:
        _refuse_bombs(content)
        with (
            warnings.catch_warnings(action="ignore"),  # They are about styles and extensions.
            opened(data_only=True) as values,
            opened(data_only=False) as formulas,
        ):
            return _first_table(values, formulas)
    except ReadError:
        raise
    except Exception:  # openpyxl has no error of its own for damage: nearly any can come.
        raise ReadError(Notice(SetFault.BAD_WORKBOOK)) from None
