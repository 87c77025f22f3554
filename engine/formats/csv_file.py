"""Writes CSV that spreadsheets open by double-click: UTF-8 with a mark, CRLF, in either style."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple, TypeAlias

from engine.base.numbers import Real, full
from engine.solver.running.result import Result
from engine.tables.grid import Grid
from engine.tables.iterates import iterate_cells
from engine.tables.notation import Notation
from engine.tables.table import COLUMNS, CSV_COLUMNS, ITERATE_COLUMNS, MIDDLE_COLUMNS, Word
from engine.tables.walk import TRIAL_COLUMNS

CsvStyle: TypeAlias = Literal["point", "comma"]

_MONTHS = (
    "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|sty|lut|kwi|maj|cze|lip|sie|wrz|paź|lis|gru"
)
# What English and Polish spreadsheets read as a number, date, time, amount, truth value or error.
_CONVERTED = re.compile(
    rf"(?=.*\d)(?:[\d\s.,:/%()$€£+-]|(?:{_MONTHS})[^\W\d]*+|zł"
    r"|[ap]m|(?<= )[ap]|(?<=[\d.,])[et](?=[\d+-]))*+"
    r"|true|false|prawda|fałsz|#[\w/]+[!?]?",
    re.IGNORECASE,
)
_WHOLE_NUMBER = re.compile(r"0|[1-9][0-9]{0,8}")
"""A small whole number needs no mark, as it looks the same when it is read as a number."""


class Figures(NamedTuple):
    """Holds a number that is already text, with a decimal point."""

    text: str


CsvCell: TypeAlias = Real | int | Figures | str | None


def inert(text: str) -> str:
    """Mark text so that no spreadsheet takes it for a formula."""
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def as_text(text: str) -> str:
    """Mark text so that a spreadsheet neither calculates it nor makes it a number or a date."""
    is_converted = _CONVERTED.fullmatch(text.strip()) and not _WHOLE_NUMBER.fullmatch(text)
    return "'" + text if is_converted else inert(text)


def _line(fields: Sequence[str], style: CsvStyle) -> str:
    """Write one row. Fields are quoted where LibreOffice would split them at `,`, `;` or a tab."""
    is_quoted = style == "comma" or any(";" in field or "\t" in field for field in fields)
    out = io.StringIO()
    csv.writer(
        out,
        delimiter=";" if style == "comma" else ",",
        quoting=csv.QUOTE_ALL if is_quoted else csv.QUOTE_MINIMAL,
    ).writerow(fields)
    return out.getvalue()


def csv_bytes(rows: Iterable[Sequence[CsvCell]], style: CsvStyle, digits: int) -> bytes:
    def text(cell: CsvCell) -> str:
        if cell is None or isinstance(cell, str):
            return as_text(cell or "")
        if isinstance(cell, Figures):
            number = cell.text
        else:
            number = str(cell) if isinstance(cell, int) else full(cell, digits)
        return number.replace(".", ",") if style == "comma" else number

    lines = (_line(list(map(text, row)), style) for row in rows)
    return "".join(lines).encode("utf-8-sig", errors="replace")


def _iterates_csv(result: Result, style: CsvStyle) -> bytes:
    keys = [key for key in ITERATE_COLUMNS if key != "relative" or result.task.stop == "relative"]
    headings = ["error_percent" if key == "relative" else key for key in keys]
    rows = ([cells[key] for key in keys] for cells in map(iterate_cells, result.iterates or ()))
    return csv_bytes([headings, *rows], style, result.task.digits)


def run_csv(result: Result, style: CsvStyle, notation: Notation) -> bytes:
    """Write every cut at full precision. Trials stay out, so that each row is a bracket."""
    if result.task.method.moves is not None:
        return _iterates_csv(result, style)
    keys = CSV_COLUMNS if result.task.method.has_two_probes else (*CSV_COLUMNS, *MIDDLE_COLUMNS)
    names = {**notation.ascii, **{f"f_{key}": f"f_{name}" for key, name in notation.ascii.items()}}
    table: list[list[CsvCell]] = [[names.get(key, key) for key in keys]]
    for row in result.bracket_rows:
        cells = (COLUMNS[key].value(row) for key in keys)
        table.append([cell.name.lower() if isinstance(cell, Word) else cell for cell in cells])
    return csv_bytes(table, style, result.task.digits)


def trials_csv(result: Result, style: CsvStyle) -> bytes:
    """Write every trial of the walk to a bracket, at full precision."""
    walked = result.task.bracketing
    assert walked is not None
    rows = ((t.k, t.point.x, t.point.f, t.step, t.outcome) for t in walked.trials)
    return csv_bytes([TRIAL_COLUMNS, *rows], style, walked.digits)


def grid_csv(grid: Grid, style: CsvStyle) -> bytes:
    """Write a table with the digits that it shows. An empty row separates its parts."""

    def cell(part: Grid, column: int, text: str) -> CsvCell:
        number = part.number(column, text)
        return text if number is None else Figures(number.replace(",", "."))

    rows: list[Sequence[CsvCell]] = []
    for part in grid.parts:
        if rows:
            rows.append([])
        rows.append(part.headings)
        rows += ([cell(part, *entry) for entry in enumerate(row)] for row in part.rows)
    return csv_bytes(rows, style, 0)
