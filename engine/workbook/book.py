"""Assembles a run's workbook, and checks that a spreadsheet can calculate it."""

from collections.abc import Mapping
from typing import NamedTuple

from engine.base.notices import Notice
from engine.base.numbers import Digits
from engine.formula.formula import Formula
from engine.formula.printing.plain_text import to_text
from engine.solver.catalogue import Note
from engine.solver.objective.formula_source import FormulaSource
from engine.solver.running.result import Result
from engine.tables.table import Layout
from engine.workbook.catalogue import Ending, Label, Obstacle, State
from engine.workbook.cells import Caption, Column, Single, Table, Values
from engine.workbook.formulas.expressions import (
    Constant,
    Expression,
    Reference,
    any_of,
    apply,
    first_of,
    printed,
    when,
)
from engine.workbook.inputs import Inputs
from engine.workbook.iterations import rows_for
from engine.workbook.iterations.rows import MADE, STATE, K, Rows, in_closing_row

_LEAST_ROWS = 100
_MOST_SPARE_ROWS = 200
_CURVE_STEPS = 200
_CHARTED_ITERATIONS = 60
_MOST_CHARACTERS = 8192
_MOST_LEVELS = 64
"""A formula in Excel may have at most this many characters, and this many levels of functions."""
_MOST_WORK = 2_000_000
"""The table's formulas may have this many parts in all, which bounds the time of an export."""


class Book(NamedTuple):
    title: Notice
    lines: tuple[Caption, ...]
    """These lines state the function, under the title."""
    variable: str
    inputs: Mapping[str, Single]
    results: Mapping[str, Single]
    remark: Single
    iterations: Table
    curve: Table
    marks: Table
    lists: Mapping[str, Table]
    digits: Digits
    values: Values


def _lines(result: Result, formula: Formula, inputs: Inputs) -> tuple[Caption, ...]:
    labels = {cell.label for cell in inputs.cells.values() if isinstance(cell.label, str)}
    equations = [f"f({formula.variable}) = {to_text(formula.tree)}"]
    for name, parameters, tree in formula.definitions:
        if name not in labels:
            head = f"{name}({', '.join(parameters)})" if parameters else name
            equations.append(f"{head} = {to_text(tree)}")
    origins = [note for note in result.notes if note.code in (Note.BRACKETED, Note.NARROWED)]
    return ";  ".join(equations), *[Label.IN_DEGREES] * formula.in_degrees, *origins


def _results(rows: Rows) -> tuple[dict[str, Single], Single]:
    """Return the cells that sum the search up, and the remark on how it ended."""
    variable, ending = rows.task.source.variable, Reference("ending")
    has_stalled, complete = ending.equals(State.STALLED), apply("COUNT", K.column) - 1
    answer = when(any_of(ending.equals(State.STOP), has_stalled), rows.answer(), apply("NA"))
    results = {
        "answer": Single(Notice(Label.ANSWER, {"variable": variable}), answer, "answer"),
        "value": Single(f"f({variable})", rows.inputs.value(Reference("answer")), "number"),
        MADE.key: Single(Label.MADE, when(has_stalled, complete - 1, complete)),
        ending.key: Single(Label.ENDING, in_closing_row(STATE)),
    }
    remarks = [
        (ending.equals(State[name]), Ending[name]) for name in ("GO_ON", "STALLED", "FAILED")
    ]
    return results, Single("", first_of([*remarks, *rows.doubts()], ""))


def _chart_tables(rows: Rows) -> tuple[Table, Table]:
    """Return the points of the curve, and those that the search tried.

    A chart draws a blank row as zero, so past the stop the last points are repeated.
    """
    inputs, variable = rows.inputs, rows.task.source.variable

    def points(key: str, heading: Caption, x: Expression) -> dict[str, Column]:
        f = inputs.value(Reference(key))
        x, f = (apply("IFERROR", formula, apply("NA")) for formula in (x, f))
        return {key: Column(heading, x), f"{key} value": Column("f", f)}

    step, k = Reference("curve step"), Reference("mark number")
    ends: list[Expression] = [inputs.lower, inputs.upper]
    if not rows.task.method.keeps_bracket:  # Such a method may leave the interval.
        answer = apply("IFERROR", Reference("answer"), inputs.lower)
        ends = [apply(end, *ends, answer) for end in ("MIN", "MAX")]
    along = ends[0] + (ends[1] - ends[0]) * step / _CURVE_STEPS
    curve = {step.key: Column("i", step.above + 1, Constant(0), "general")}
    marks = {k.key: Column("k", apply("MIN", k.above + 1, MADE), Constant(1), "general")}
    for key in rows.tried:
        tried = when(MADE > 0, apply("INDEX", Reference(key).column, k), apply("NA"))
        marks |= points(f"mark {key}", rows.name(key), tried)
    curve |= points("curve", variable, along)
    return Table(curve, _CURVE_STEPS + 1), Table(marks, _CHARTED_ITERATIONS)


def _require_within_limits(singles: Mapping[str, Single], tables: list[Table]) -> None:
    columns = [(column, table.rows) for table in tables for column in table.columns.values()]
    formulas = [single.formula for single in singles.values()]
    formulas += [column.formula_at(row) for column, _ in columns for row in (0, 1)]
    if sum(column.formula.size * rows for column, rows in columns) > _MOST_WORK:
        raise Obstacle.TOO_LONG.error()
    for formula in formulas:
        if (
            formula.size > _MOST_CHARACTERS
            or formula.depth > _MOST_LEVELS
            or len(printed(formula, lambda _: "$AB$1234", str)) > _MOST_CHARACTERS
        ):
            raise Obstacle.TOO_LONG.error()


def _require_same_answer(result: Result, values: Values) -> None:
    """Refuse a workbook whose answer is further from the run's than the run's own accuracy."""
    if result.x is None or result.status == "limit":
        return
    task, x, answer = result.task, float(result.x), values.of("answer")
    accuracy = 0.0 if task.report == "last" else float(result.high - result.low)
    if task.count is not None:
        accuracy += 1e-7 * max(1, abs(x))  # Doubles flatten an optimum at about this distance.
    elif task.report == "last":
        accuracy = float(task.tolerance) * (abs(x) if task.stop == "relative" else 1)
    if task.problem.round is not None:
        accuracy += 10.0**-task.problem.round
    if not isinstance(answer, float | int) or abs(answer - x) > accuracy + 1e-13 * abs(x):
        raise Obstacle.OTHER_ANSWER.error()


def book_of(result: Result, layout: Layout) -> Book:
    """Return the workbook that calculates this run again. Raises NoWorkbook."""
    task = result.task
    if not isinstance(task.source, FormulaSource):
        raise Obstacle.NO_FORMULA.error()
    if task.lacks_bracket:
        raise Obstacle.NO_BRACKET.error()
    inputs = Inputs(task, task.source.formula)
    rows, made = rows_for(task, inputs, layout), result.iterations
    results, remark = _results(rows)
    curve, marks = _chart_tables(rows)
    iterations = rows.table(max(_LEAST_ROWS, made + min(made, _MOST_SPARE_ROWS)))
    singles = {**inputs.cells, **results, "remark": remark}
    tables = [iterations, curve, marks, *rows.lists.values()]
    _require_within_limits(singles, tables)
    values = Values(singles, tables)
    _require_same_answer(result, values)
    goal = Label.MAXIMUM if task.maximise else Label.MINIMUM
    return Book(
        Notice(goal, {"method": task.method.label}),
        _lines(result, task.source.formula, inputs),
        task.source.variable,
        inputs.cells, results, remark, iterations, curve, marks, rows.lists,
        layout.digits_for(task), values,
    )  # fmt: skip
