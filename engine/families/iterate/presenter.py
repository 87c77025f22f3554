"""Presents a method's start points, its iterates, and the row that ends them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from engine.base.locales import Locale
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.families.iterate import stretches
from engine.families.iterate.failures import mishap_of
from engine.families.iterate.mentions import Mentions
from engine.families.iterate.practice import questions
from engine.families.iterate.scene import iterate_scene, start_scene
from engine.families.iterate.sentences import explain_dropping, explain_stop_test, narrate
from engine.families.presenter import Presenter, Question
from engine.plotting.axes import Extent
from engine.plotting.scene import Scene
from engine.solver.steps import Ending, Iterate
from engine.solver.task import Task
from engine.tables.grid import Table
from engine.tables.iterates import iterate_table
from engine.tables.table import Layout
from engine.teaching.moment import Moment, Phase

if TYPE_CHECKING:  # The command line loads the families, and must not wait for NumPy.
    from engine.plotting.curve import Curve

_REVEALED_AT = {
    "x": Phase.PLACE,
    "step": Phase.PLACE,
    "relative": Phase.PLACE,
    "f": Phase.EVALUATE,
    "slope": Phase.EVALUATE,
    "curvature": Phase.EVALUATE,
}


class Position(Template):
    START = QT_TRANSLATE_NOOP("engine", "Start point")
    ITERATION = QT_TRANSLATE_NOOP("engine", "Iteration {k}")
    ITERATION_OF = QT_TRANSLATE_NOOP("engine", "Iteration {k} of {count}")
    SO_FAR = QT_TRANSLATE_NOOP("engine", "Points so far")
    END = QT_TRANSLATE_NOOP("engine", "End of the search")


class IteratePresenter(Presenter):
    overview_margin = 0.06
    overview_moves = True

    def table(self, task: Task, layout: Layout, locale: Locale) -> Table:
        return iterate_table(task, layout, locale)

    def sub_steps(self, moment: Moment) -> tuple[Phase, ...]:
        """Return the row's phases: fit a model, place, evaluate, drop a point and test to stop."""
        row = moment.row
        if not isinstance(row, Iterate) or not row.k:
            return (Phase.WHOLE,)
        has = {
            Phase.FIRST_PLACED: moment.task.method.model.is_drawn,
            Phase.PLACE: True,
            Phase.EVALUATE: True,
            Phase.DISCARD: explain_dropping(moment, Mentions(moment, Layout().names)),
            Phase.REUSE: explain_stop_test(moment, row),
        }
        return tuple(phase for phase in has if has[phase])

    def shows_cell(self, moment: Moment, key: str) -> bool:
        is_iteration = isinstance(moment.row, Iterate) and moment.row.k
        return not is_iteration or moment.phase >= _REVEALED_AT.get(key, Phase.BRACKET)

    def deciding_column(self, moment: Moment) -> str | None:
        is_cut = isinstance(moment.row, Iterate) and moment.row.bracket is not None
        return "slope" if is_cut and moment.phase >= Phase.DISCARD else None

    def position(self, moment: Moment) -> Notice:
        row, last = moment.row, moment.rows[-1]
        is_waiting = moment.result is not None and moment.result.pending is not None
        if isinstance(row, Ending):
            return Notice(mishap_of(moment) or (Position.SO_FAR if is_waiting else Position.END))
        if not row.k:
            return Notice(Position.START)
        if is_waiting or not isinstance(last, Ending):
            return Notice(Position.ITERATION, {"k": row.k})
        return Notice(Position.ITERATION_OF, {"k": row.k, "count": last.k - 1})

    def sentences(self, moment: Moment, layout: Layout) -> tuple[Notice, ...]:
        return tuple(narrate(moment, layout))

    def scene(
        self, moment: Moment, curve: Curve, *, lengths: bool = False, brief: bool = False
    ) -> Scene:
        return iterate_scene(moment, curve)

    def opening_scene(self, task: Task, curve: Curve) -> Scene | None:
        return start_scene(task, curve)

    def overview(self, moment: Moment) -> Extent:
        return stretches.overview(moment)

    def close_up(self, moment: Moment) -> Extent:
        return stretches.close_up(moment)

    def iterations_done(self, moment: Moment) -> int:
        return moment.row.k if isinstance(moment.row, Iterate) else moment.row.k - 1

    def questions(self, moment: Moment) -> Iterable[Question]:
        return questions(moment)

    def closing_row(self, moment: Moment) -> Ending | None:
        row = moment.row
        return Ending(row.k + 1, None, row.bracket) if isinstance(row, Iterate) else None


PRESENTER = IteratePresenter()
