"""The table of iterates, for the methods that move from point to point."""

from collections.abc import Iterator
from typing import TypeAlias

from engine.base.locales import Locale
from engine.base.numbers import Real
from engine.solver.running.result import Result
from engine.solver.steps import Iterate
from engine.solver.task import Task
from engine.tables.grid import Grid
from engine.tables.table import Layout, Word

ITERATE_COLUMNS = ("iteration", "x", "f", "slope", "curvature", "a", "b", "step")

Cells: TypeAlias = dict[str, Real | int | None]


def iterate_cells(iterate: Iterate) -> Cells:
    """Return a row's numbers by column. The ends are those of the bracket that gave the point."""
    a, b = (end.x for end in iterate.held) if iterate.bracket else (None, None)
    numbers = iterate.k, iterate.x, iterate.f, iterate.slope, iterate.curvature, a, b, iterate.step
    return dict(zip(ITERATE_COLUMNS, numbers, strict=True))


def iterate_keys(task: Task) -> tuple[str, ...]:
    """Return the columns that apply to the task's method, in the order of the working."""
    ends = ("a", "b") if task.method.keeps_bracket else ()
    return "iteration", *ends, "x", "f", *("slope", "curvature")[: task.method.derivative], "step"


def _rows(result: Result) -> Iterator[Cells]:
    if not result.task.method.keeps_bracket:
        for start in result.starts:
            yield {"iteration": 0, "x": start.x, "f": start.f}
    yield from map(iterate_cells, result.iterates or ())


def iterate_grid(result: Result, layout: Layout, locale: Locale) -> Grid:
    """Return the table of iterates, with the start points first as iteration 0."""
    task, x = result.task, result.task.source.variable
    keys, digits = iterate_keys(task), layout.digits_for(task)
    headings = {"iteration": "k", "x": x, "f": f"f({x})", "slope": f"f′({x})"}
    headings |= {"curvature": f"f″({x})", "step": locale.say(Word.STEP), **layout.names.shown}

    def text(value: Real | int | None) -> str:
        if value is None:
            return ""
        return str(value) if isinstance(value, int) else locale.figures(digits.text(value))

    rows = tuple(tuple(text(row.get(key)) for key in keys) for row in _rows(result))
    return Grid([headings[key] for key in keys], rows, [True] * len(keys), [None] * len(keys))
