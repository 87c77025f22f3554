"""Finds the presenter of a row, which says how the row is tabulated, drawn and explained.

A family is imported when its first row is met, so that the program starts sooner.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from engine.base.locales import Locale
    from engine.families.presenter import Presenter
    from engine.solver.running.result import Result
    from engine.solver.task import Task
    from engine.tables.grid import Grid
    from engine.tables.table import Layout
    from engine.teaching.moment import Moment


def method_presenter(task: Task) -> Presenter:
    """Return the presenter of the rows that the task's method makes."""
    if task.method.moves is None:
        from engine.families.cut import presenter as cuts

        return cuts.PRESENTER
    from engine.families.iterate import presenter as iterates

    return iterates.PRESENTER


def _walk_presenter() -> Presenter:
    from engine.families.walk.presenter import PRESENTER

    return PRESENTER


def opening_presenter(task: Task) -> Presenter:
    """Return the presenter of the first row that a run of the task will have."""
    return method_presenter(task) if task.walk is None else _walk_presenter()


def presenter_of(moment: Moment) -> Presenter:
    """Return the presenter of the moment's row."""
    return _walk_presenter() if moment.is_walking else method_presenter(moment.task)


def result_grid(result: Result, layout: Layout, locale: Locale) -> Grid:
    """Return the method's table, preceded by the table of trials if there was a walk."""
    task = result.task
    rows = result.bracket_rows if result.iterates is None else result.start_rows + result.iterates
    grid = method_presenter(task).table(task, layout, locale).grid(rows)
    if task.walk is None:
        return grid
    return grid._replace(before=_walk_presenter().table(task, layout, locale).grid(task.trials))
