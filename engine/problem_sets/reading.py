"""From a table to the problems of a set. docs/problem-sets.md says what it accepts."""

from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from engine.base.bounded_read import ReadError
from engine.base.notices import InvalidInput, Notice
from engine.problem_sets.catalogue import Heading, RowFault, SavedFault, SetFault
from engine.problem_sets.columns import cells
from engine.problem_sets.columns.header import REQUIRED, folded
from engine.problem_sets.sheets.encodings import read_text
from engine.problem_sets.sheets.sheet import Record, Sheet
from engine.solver.problem import Problem
from engine.tables.table import Layout

MAX_MEGABYTES = 10
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_EXPANSIONS = {"steps": "steps", "kroki": "steps", "distance": "distance", "odleglosc": "distance"}
_NOT_GIVEN = ("", "-", "–", "—", "n/a", "na", "none", "null", "brak")


class Entry(NamedTuple):
    """One row of a set. It has either a problem, not yet validated, or a fault."""

    line: int | None
    """In the table that it was read from, if it was."""
    name: str
    problem: Problem | None
    expected: str | None = None
    """As typed."""
    fault: Notice | None = None
    notes: tuple[Notice, ...] = ()
    """On how the row was read. The first row also carries those on the whole file."""
    layout: Layout | None = None
    """None leaves it to the window."""


def default_name(problem: Problem) -> str:
    measured = problem.experiment
    return problem.formula if measured is None else f"{measured.f_name}({measured.x_name})"


def placed(notice: Notice, line: int | None) -> Notice:
    """The notice with its line before it, and its column if its field is one."""
    if line is None:
        named = notice._replace(code=SavedFault.IN_EXPECTED, values={"reason": notice})
        return named if notice.field == "expected" else notice
    values: dict[str, object] = {"line": line, "reason": notice}
    column = Heading.__members__.get((notice.field or "").upper())
    if column is None:
        return notice._replace(code=RowFault.IN_LINE, values=values)
    return notice._replace(code=RowFault.IN_CELL, values={**values, "column": Notice(column)})


def _says_where(formula: str) -> bool:
    from engine.formula.reading.reader import read_scope  # The window loads this module early.

    places = {"lower", "upper", "start", "step"}
    try:
        return bool(read_scope(cells.unguarded(formula)).settings.keys() & places)
    except InvalidInput:
        return False


def _walks(sheet: Sheet, record: Record) -> bool:
    return any(
        sheet.cell(record, c).lower() not in _NOT_GIVEN for c in (Heading.START, Heading.STEP)
    )


def _with_walk(problem: Problem, sheet: Sheet, typed: dict[Heading, str]) -> Problem:
    start, step, growth = (
        typed.get(c) or None for c in (Heading.START, Heading.STEP, Heading.GROWTH)
    )
    if start and not step and problem.upper and Heading.FROM not in sheet.header.places:
        problem, start = replace(problem, lower=start), None  # A row of "start, end".
    word = typed.get(Heading.EXPANSION) or Problem.expansion
    expansion: Any = _EXPANSIONS.get(folded(word), word)  # Validation refuses any other.
    return replace(problem, start=start, step=step, growth=growth, expansion=expansion)


def _typed(sheet: Sheet, record: Record, column: Heading, grouping: str | None) -> str:
    """The cell as it was meant, and empty where an optional one is not given."""
    text = cells.unguarded(sheet.cell(record, column))
    if source := record.sources.get(sheet.header.places.get(column, -1)):
        text = cells.behind_formula(column, source, text)
    if column is Heading.NAME:
        return text
    if column in (Heading.FROM, Heading.TO) and _walks(sheet, record):  # They are walls.
        if text.lower() in _NOT_GIVEN:
            return ""
    # A formula may state its own interval, or its start point.
    elif column in REQUIRED and not text and not _says_where(sheet.cell(record, Heading.FORMULA)):
        raise InvalidInput(Notice(RowFault.BLANK))
    if column not in REQUIRED and text.lower() in _NOT_GIVEN:
        return ""
    cells.refuse_mangled(text)
    if column in cells.NUMBER_COLUMNS:
        cells.refuse_ambiguous(text, grouping)
    return cells.goal(text) if column is Heading.GOAL else text


def _entry(sheet: Sheet, record: Record, grouping: str | None) -> Entry:
    typed: dict[Heading, str] = {}
    fault = record.fault
    for column in sheet.header.places:
        try:
            typed[column] = _typed(sheet, record, column, grouping)
        except InvalidInput as refused:
            fault = fault or refused.notice._replace(field=column.name.lower())
    name = typed.get(Heading.NAME) or typed.get(Heading.FORMULA, "")
    expected = typed.get(Heading.EXPECTED) or None
    if fault is not None:
        # Where the cells have slipped, the one under "expected" is something else.
        expected = None if record.fault else expected
        return Entry(record.line, name, None, expected, placed(fault, record.line), record.notes)
    problem = Problem(
        typed[Heading.FORMULA],
        typed.get(Heading.FROM, ""),
        typed.get(Heading.TO, ""),
        typed.get(Heading.TOL) or None,
        maximise=typed[Heading.GOAL] == "max" if typed.get(Heading.GOAL) else None,
    )
    problem = _with_walk(problem, sheet, typed)
    return Entry(record.line, name, problem, expected, None, record.notes)


def _sheet(content: bytes) -> Sheet:
    if content.startswith(_COMPOUND_FILE):
        raise ReadError(Notice(SetFault.OLD_WORKBOOK))
    if not content.startswith(_ZIP):
        return read_text(content)
    from engine.problem_sets.sheets.workbook import read_workbook  # openpyxl is slow to import.

    return read_workbook(content)


def table_entries(content: bytes, path: str | Path) -> list[Entry]:
    """At least one entry. The content tells the kind of file, not its name. Raises ReadError."""
    try:
        sheet = _sheet(content)
    except ReadError as error:
        raise error.of_file(path) from None
    grouping = None
    if sheet.separator is not None:
        numbers = [sheet.cell(r, column) for r in sheet.records for column in cells.NUMBER_COLUMNS]
        grouping = cells.grouping_mark(numbers, sheet.separator)
    first, *others = (_entry(sheet, record, grouping) for record in sheet.records)
    return [first._replace(notes=(*sheet.notes, *sheet.header.notes, *first.notes)), *others]
