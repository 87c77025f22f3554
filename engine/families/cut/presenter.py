"""Presents cuts, and the final bracket that follows them."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from typing import TYPE_CHECKING

from engine.base.locales import Locale
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.families.cut.revealing import probes_of, shows_place, shows_value
from engine.families.presenter import Presenter, Question
from engine.plotting.axes import Extent
from engine.plotting.stretches import whole_stretch
from engine.solver.steps import Basis, Bracket, Row, Step
from engine.solver.task import Task
from engine.tables.grid import Table, run_grid
from engine.tables.table import Layout, cell_text
from engine.teaching.figures import brief_digits
from engine.teaching.moment import SUB_STEPS, Moment, Phase

if TYPE_CHECKING:  # The command line loads the families, and must not wait for NumPy.
    from engine.plotting.curve import Curve
    from engine.plotting.scene import Scene

_ALWAYS_KNOWN = ("iteration", "a", "b", "f_a", "f_b", "width")


class Position(Template):
    CUT = QT_TRANSLATE_NOOP("engine", "Cut {k}")
    CUT_OF = QT_TRANSLATE_NOOP("engine", "Cut {k} of {count}")
    SO_FAR = QT_TRANSLATE_NOOP("engine", "Bracket so far")
    FINAL = QT_TRANSLATE_NOOP("engine", "Final bracket")


def _row(moment: Moment) -> Row:
    assert isinstance(moment.row, Step | Bracket)
    return moment.row


class CutPresenter(Presenter):
    """`solve` needs only the table, so the other parts are imported when they are first used."""

    def table(self, task: Task, layout: Layout, locale: Locale) -> Table:
        keys, digits = layout.keys(task), layout.digits_for(task)
        return Table(
            keys,
            run_grid((), keys, layout, digits, locale),
            lambda row, key: cell_text(row, key, digits, locale),
            lambda row, key: cell_text(row, key, brief_digits(row, digits), locale),
        )

    def sub_steps(self, moment: Moment) -> tuple[Phase, ...]:
        return SUB_STEPS if isinstance(moment.row, Step) else (Phase.WHOLE,)

    def shows_cell(self, moment: Moment, key: str) -> bool:
        step = moment.row
        if not isinstance(step, Step) or key in _ALWAYS_KNOWN:
            return True
        if (probe := probes_of(step).get(key.removeprefix("f_"))) is not None:
            return (shows_value if key.startswith("f_") else shows_place)(moment, probe)
        if key == "margin":
            return moment.phase >= Phase.COMPARE
        return moment.phase >= (Phase.PLACE if key in ("reach", "kind") else Phase.DISCARD)

    def deciding_column(self, moment: Moment) -> str | None:
        step = moment.row
        if isinstance(step, Step) and step.basis is Basis.VALUES and moment.phase >= Phase.COMPARE:
            return {"left": "f_x1", "middle": "f_m", "right": "f_x2"}[step.kept]
        return None

    def position(self, moment: Moment) -> Notice:
        last = moment.rows[-1]
        is_waiting = moment.result is not None and moment.result.pending is not None
        if not isinstance(moment.row, Step):
            return Notice(Position.SO_FAR if is_waiting else Position.FINAL)
        if is_waiting or not isinstance(last, Bracket):
            return Notice(Position.CUT, {"k": moment.row.k})
        return Notice(Position.CUT_OF, {"k": moment.row.k, "count": last.k - 1})

    def sentences(self, moment: Moment, layout: Layout) -> tuple[Notice, ...]:
        from engine.families.cut.sentences import narrate

        return narrate(moment, _row(moment), layout)

    def scene(
        self, moment: Moment, curve: Curve, *, lengths: bool = False, brief: bool = False
    ) -> Scene:
        from engine.families.cut.scene import cut_scene

        if moment.phase is Phase.REUSE and isinstance(moment.row, Step):
            moment = moment.following._replace(result=None)
        return cut_scene(moment, _row(moment), curve, lengths, brief=brief)

    def overview(self, moment: Moment) -> Extent:
        return whole_stretch(moment.task)

    def close_up(self, moment: Moment) -> Extent:
        row = _row(moment)
        places, result = [Decimal(row.lower.x), Decimal(row.upper.x)], moment.result
        # An experiment's next point, or its best one, can lie beyond the bracket.
        if result is not None and result.pending is not None and row.k >= result.iterations:
            places.append(result.pending)
        if result is not None and result.x is not None and row is result.final:
            places += [result.x] * result.is_outside_bracket
        return min(places), max(places)

    def iterations_done(self, moment: Moment) -> int:
        return moment.row.k - 1  # A cut's row shows the bracket before the cut.

    def questions(self, moment: Moment) -> Iterable[Question]:
        from engine.families.cut.practice import questions

        return questions(moment)

    def closing_row(self, moment: Moment) -> Bracket | None:
        step = moment.row
        return Bracket(step.k + 1, *step.after) if isinstance(step, Step) else None


PRESENTER = CutPresenter()
