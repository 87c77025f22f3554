"""Finds the presenter of a row, which says how the row is tabulated, drawn and explained."""

from engine.base.locales import Locale
from engine.families.cut.presenter import CutPresenter
from engine.families.iterate.presenter import IteratePresenter
from engine.families.presenter import MethodPresenter, Presenter
from engine.families.walk.presenter import WalkPresenter
from engine.solver.running.result import Result
from engine.solver.task import Task
from engine.tables.grid import Grid
from engine.tables.table import Layout
from engine.teaching.moment import Moment

WALK = WalkPresenter()
FAMILIES: tuple[MethodPresenter, ...] = (IteratePresenter(), CutPresenter())
"""The first of these that serves a method presents its rows."""


def method_presenter(task: Task) -> MethodPresenter:
    """Return the presenter of the rows that the task's method makes."""
    return next(family for family in FAMILIES if family.serves(task.method))


def opening_presenter(task: Task) -> Presenter:
    """Return the presenter of the first row that a run of the task will have."""
    return method_presenter(task) if task.walk is None else WALK


def presenter_of(moment: Moment) -> Presenter:
    """Return the presenter of the moment's row."""
    return WALK if moment.is_walking else method_presenter(moment.task)


def result_grid(result: Result, layout: Layout, locale: Locale) -> Grid:
    """Return the method's table, preceded by the table of trials if there was a walk."""
    task = result.task
    rows = result.bracket_rows if result.iterates is None else result.start_rows + result.iterates
    grid = method_presenter(task).table(task, layout, locale).grid(rows)
    if task.walk is None:
        return grid
    return grid._replace(before=WALK.table(task, layout, locale).grid(task.trials))
