"""Presents the trials of a walk, and the end of a walk that found no bracket."""

from __future__ import annotations

from typing import TYPE_CHECKING

from engine.base.locales import Locale
from engine.base.notices import Notice
from engine.families.presenter import Presenter
from engine.families.walk.scene import start_scene, walk_scene, walk_stretch
from engine.families.walk.sentences import Symbols, Walking, narrate_trial
from engine.plotting.axes import Extent
from engine.plotting.scene import Scene
from engine.solver.steps import Trial
from engine.solver.task import Task
from engine.tables.grid import Table
from engine.tables.table import Layout
from engine.tables.walk import WalkWord, lack_of_bracket, trial_table
from engine.teaching.moment import SUB_STEPS, Moment, Phase

if TYPE_CHECKING:  # The command line loads the families, and must not wait for NumPy.
    from engine.plotting.curve import Curve

_REVEALED_AT = {"f": Phase.EVALUATE, "outcome": Phase.COMPARE}


class WalkPresenter(Presenter):
    overview_margin = 0.05
    overview_moves = True

    def table(self, task: Task, layout: Layout, locale: Locale) -> Table:
        return trial_table(task, layout, locale)

    def sub_steps(self, moment: Moment) -> tuple[Phase, ...]:
        if not isinstance(moment.row, Trial):
            return (Phase.WHOLE,)
        return SUB_STEPS[: 2 if moment.row.rival is None else 3]

    def shows_cell(self, moment: Moment, key: str) -> bool:
        return moment.phase >= _REVEALED_AT.get(key, Phase.BRACKET)

    def position(self, moment: Moment) -> Notice:
        if isinstance(moment.row, Trial):
            return Notice(Symbols.NUMBERED, {"word": Notice(WalkWord.TRIAL), "k": moment.row.k})
        return Notice(lack_of_bracket(moment.task))

    def sentences(self, moment: Moment, layout: Layout) -> tuple[Notice, ...]:
        if isinstance(moment.row, Trial):
            return narrate_trial(moment, moment.row)
        return ((moment.result and moment.result.error) or Notice(Walking.WAITING),)

    def scene(
        self, moment: Moment, curve: Curve, *, lengths: bool = False, brief: bool = False
    ) -> Scene:
        return walk_scene(moment, curve)

    def opening_scene(self, task: Task, curve: Curve) -> Scene | None:
        return start_scene(task, curve)

    def overview(self, moment: Moment) -> Extent:
        return walk_stretch(moment)

    def close_up(self, moment: Moment) -> Extent:
        return walk_stretch(moment, closely=True)


PRESENTER = WalkPresenter()
