"""The rows of a table become the problems of a set. docs/problem-sets.md says what is accepted."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from engine.base.bounded_read import ReadError
from engine.base.notices import InvalidInput, Notice
from engine.problem_sets.catalogue import RowFault, SavedFault, SetFault
from engine.problem_sets.columns import cells
from engine.problem_sets.columns.header import field_of, title_of
from engine.problem_sets.columns.spellings import (
    EXPECTED,
    FORMULA,
    GOAL,
    INTERVAL,
    LOWER,
    NAME,
    START,
    STEP,
    TOLERANCE,
    UPPER,
)
from engine.problem_sets.columns.values import interval_ends, option_value
from engine.problem_sets.sheets.delimited import read_delimited
from engine.problem_sets.sheets.sheet import Record, Sheet
from engine.problem_sets.sheets.unknown_columns import notes_on_unknown_columns
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Problem
from engine.tables.table import Layout

MAX_MEGABYTES = 10
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_NOT_GIVEN = ("", "-", "–", "—", "n/a", "na", "none", "null", "brak")
_PROSE = re.compile(r"[^\x00-\x7f]|\b(?!(?:sin|cos|tan|exp|log|abs|sqrt)\b)[A-Za-z]{3}")


class Entry(NamedTuple):
    """An entry is one row of a set. It has either a problem, not yet validated, or a fault."""

    line: int | None
    """This is the entry's line in its table, or None if it was not read from a table."""
    name: str
    problem: Problem | None
    expected: str | None = None
    """The expected answer is kept as it was typed."""
    fault: Notice | None = None
    notes: tuple[Notice, ...] = ()
    """The first row carries the notes on how the file was read."""
    layout: Layout | None = None
    """If this is None, the entry uses the window's table layout."""
    may_be_garbled: bool = False
    """This is true if the formula has characters that were decoded in a guessed code page."""


def default_name(problem: Problem) -> str:
    measured = problem.experiment
    return problem.formula if measured is None else f"{measured.f_name}({measured.x_name})"


def is_unnamed(entry: Entry) -> bool:
    """Tell whether the entry's name only repeats its formula."""
    return entry.problem is not None and entry.name == default_name(entry.problem)


def numbered_name(entry: Entry, number: int, count: int) -> str:
    """Return a title such as "2/4  The box". It leaves out a name that says nothing new."""
    name = "" if is_unnamed(entry) or entry.name == str(number) else " ".join(entry.name.split())
    return f"{number}/{count}  {name}".strip()


def with_line_and_column(notice: Notice, line: int | None) -> Notice:
    """Prefix a notice with its line, and with its column if it is about one."""
    if line is None:
        named = notice._replace(code=SavedFault.IN_EXPECTED, values={"reason": notice})
        return named if notice.field == "expected" else notice
    values: dict[str, object] = {"line": line, "reason": notice}
    if (column := title_of(notice.field or "")) is None:
        return notice._replace(code=RowFault.IN_LINE, values=values)
    return notice._replace(code=RowFault.IN_CELL, values={**values, "column": column})


@contextmanager
def _faults_in_column(column: str) -> Iterator[None]:
    try:
        yield
    except InvalidInput as refused:
        raise InvalidInput(refused.notice._replace(field=field_of(column))) from None


def _typed(sheet: Sheet, record: Record, column: str, grouping: str | None) -> str:
    """Return the text that was typed into the cell, or "" if the cell says that it has no value."""
    text = cells.unguarded(sheet.cell(record, column))
    if source := record.sources.get(sheet.header.places[column]):
        text = cells.text_of_formula_cell(column, source, text)
    if column == NAME:
        return text
    if column != FORMULA and text.lower() in _NOT_GIVEN:
        return ""
    cells.refuse_dates_and_errors(text)
    if column not in (FORMULA, INTERVAL):
        cells.refuse_ambiguous(text, grouping)
    return text


def _ends(typed: dict[str, str], grouping: str | None) -> dict[str, str]:
    ends = dict(zip((LOWER, UPPER), interval_ends(typed[INTERVAL]), strict=True))
    for column, end in ends.items():
        cells.refuse_ambiguous(end, grouping)
        if typed.get(column, end) != end:
            raise cells.refusal(RowFault.TWO_INTERVALS, typed[INTERVAL])
    return ends


def _stated(problem: Problem) -> tuple[str, set[str]]:
    """Return the goal and the names of the options that the formula's own text states."""
    from engine.solver.preparing.inputs import read_formula  # The window loads this module early.

    formula = read_formula(problem)
    return formula.goal, set(formula.exercise.stated)


def _refuse_gaps_and_conflicts(problem: Problem, given: set[str]) -> None:
    # A further option, such as a start point, may take the interval's place. Validation knows.
    needs_ends = given <= {FORMULA, LOWER, UPPER, TOLERANCE, GOAL}
    blank = [end for end in (LOWER, UPPER) if needs_ends and end not in given]
    if not blank and not (GOAL in given and _PROSE.search(problem.formula)):
        return
    try:
        goal, stated = _stated(problem)
    except InvalidInput:
        return  # The row is refused for this when it is solved.
    if blank and not stated & {LOWER, UPPER, START, STEP, "points", "floor", "ceiling"}:
        raise InvalidInput(Notice(RowFault.BLANK, field=field_of(blank[0])))
    if goal and GOAL in given and (goal == "max") != problem.maximise:
        values = {"given": "max" if problem.maximise else "min", "stated": goal}
        raise InvalidInput(Notice(RowFault.TWO_GOALS, values, field=field_of(GOAL)))


def _problem(sheet: Sheet, typed: dict[str, str], grouping: str | None) -> Problem:
    """Make a problem of a row's filled cells, or raise InvalidInput."""
    if FORMULA not in typed:
        raise InvalidInput(Notice(RowFault.BLANK, field=FORMULA))
    headings = {column: sheet.header.cells[at] for column, at in sheet.header.places.items()}
    values: dict[str, Any] = {}
    for column, text in typed.items():
        with _faults_in_column(column):
            if column == INTERVAL:
                values |= _ends(typed, grouping)
            elif column in OPTIONS:
                values[column] = option_value(OPTIONS[column], headings[column], text)
    is_start_and_end = values.keys() & {START, STEP, UPPER} == {START, UPPER}
    if is_start_and_end and not headings.keys() & {LOWER, INTERVAL}:
        values[LOWER] = values.pop(START)
    problem = Problem(**values)
    _refuse_gaps_and_conflicts(problem, set(values))
    return problem


def _entry(sheet: Sheet, record: Record, grouping: str | None) -> Entry:
    typed: dict[str, str] = {}
    fault, problem = record.fault, None
    for column in sheet.header.places:
        try:
            if text := _typed(sheet, record, column, grouping):
                typed[column] = text
        except InvalidInput as refused:
            fault = fault or refused.notice._replace(field=field_of(column))
    try:
        problem = None if fault else _problem(sheet, typed, grouping)
    except InvalidInput as refused:
        fault = refused.notice
    formula = typed.get(FORMULA, "")
    return Entry(
        record.line,
        typed.get(NAME, formula),
        problem,
        # Where the cells have slipped, the one under "expected" is something else.
        None if record.fault else typed.get(EXPECTED),
        fault and with_line_and_column(fault, record.line),
        may_be_garbled=sheet.is_encoding_guessed and not formula.isascii(),
    )


def _sheet(content: bytes) -> Sheet:
    if content.startswith(_COMPOUND_FILE):
        raise ReadError(Notice(SetFault.OLD_WORKBOOK))
    if not content.startswith(_ZIP):
        return read_delimited(content)
    from engine.problem_sets.sheets.workbook import read_workbook  # openpyxl is slow to import.

    return read_workbook(content)


def table_entries(content: bytes, path: str | Path) -> list[Entry]:
    """Return at least one entry, or raise ReadError. The content tells the kind of file."""
    try:
        sheet = _sheet(content)
        notes = (*sheet.notes, *notes_on_unknown_columns(sheet))
    except ReadError as error:
        raise error.of_file(path) from None
    grouping = None
    if sheet.separator is not None:
        columns = sheet.header.places.keys() - {NAME, FORMULA, INTERVAL}
        numbers = [sheet.cell(record, column) for record in sheet.records for column in columns]
        grouping = cells.grouping_mark(numbers, sheet.separator)
    first, *others = (_entry(sheet, record, grouping) for record in sheet.records)
    return [first._replace(notes=notes), *others]
