"""Defines the table of iterates, for the methods that move from point to point."""

from decimal import Decimal
from typing import TypeAlias

from engine.base.locales import Locale
from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.base.numbers import SHORT, Digits, Real
from engine.solver.steps import Ending, Iterate
from engine.solver.task import Task
from engine.tables.grid import Grid, Table
from engine.tables.table import ITERATE_COLUMNS, Layout, Word

Cells: TypeAlias = dict[str, Real | int | None]

_LEAST_BRIEF_DECIMALS = 4


class IterateWord(Template):
    END = QT_TRANSLATE_NOOP("engine", "end")


def iterate_cells(iterate: Iterate) -> Cells:
    """Return a row's numbers by column. The ends are those of the bracket that gave the point."""
    a, b = (end.x for end in iterate.held) if iterate.bracket else (None, None)
    step = iterate.step if iterate.k else None
    percent = None
    if step is not None and iterate.x:
        percent = SHORT.scaleb(SHORT.divide(step, Decimal(iterate.x)), 2).copy_abs()
    numbers = iterate.k, iterate.x, iterate.f, iterate.slope, iterate.curvature, a, b, step, percent
    return dict(zip(ITERATE_COLUMNS, numbers, strict=True))


def _closing_cells(row: Ending) -> Cells:
    cells: Cells = {} if row.answer is None else {"x": row.answer.x, "f": row.answer.f}
    return cells if row.bracket is None else cells | {"a": row.bracket[0].x, "b": row.bracket[1].x}


def iterate_keys(task: Task) -> tuple[str, ...]:
    """Return the columns that apply to the task's method, in the order of the working."""
    ends = ("a", "b") if task.method.keeps_bracket else ()
    derivatives = ("slope", "curvature")[: task.method.derivative]
    relative = ("relative",) if task.stop == "relative" else ()
    return "iteration", *ends, "x", "f", *derivatives, "step", *relative


def _brief_digits(row: Iterate | Ending, digits: Digits) -> Digits:
    """Limit the digits to as many decimals as it takes to follow this row."""
    if digits.significant or isinstance(row, Ending):
        return digits
    needed = 3 - row.step.adjusted() if row.step else 0
    return Digits(min(digits.count, max(_LEAST_BRIEF_DECIMALS, needed)))


def iterate_table(task: Task, layout: Layout, locale: Locale) -> Table:
    """Return the columns of iterates. The start points are iteration 0."""
    keys, x = iterate_keys(task), task.source.variable
    keys = tuple(key for key in keys if key in (layout.iterate_columns or keys)) or keys
    headings = {"iteration": "k", "x": x, "f": f"f({x})", "slope": f"f′({x})"}
    headings |= {"curvature": f"f″({x})", "step": locale.say(Word.STEP), **layout.names.shown}
    headings["relative"] = layout.heading("relative", locale)
    latex = {**layout.names.latex, "relative": layout.latex_heading("relative")}
    if len(x) == 1 and x.isascii() and x.isalpha():
        latex |= {"x": x, "f": f"f({x})", "slope": f"f'({x})", "curvature": f"f''({x})"}

    def text(row: Iterate | Ending, key: str, digits: Digits) -> str:
        if key == "iteration":
            return locale.say(IterateWord.END) if isinstance(row, Ending) else str(row.k)
        value = (_closing_cells(row) if isinstance(row, Ending) else iterate_cells(row)).get(key)
        return "" if value is None else locale.figures(digits.text(value))

    digits = layout.digits_for(task)
    return Table(
        keys,
        Grid([headings[key] for key in keys], (), [True] * len(keys), [*map(latex.get, keys)]),
        lambda row, key: text(row, key, digits),
        lambda row, key: text(row, key, _brief_digits(row, digits)),
    )
