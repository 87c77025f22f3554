"""Builds the scene of a walk: its walls, its numbered trials and its steps."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from engine.base.numbers import rounded
from engine.families.walk.figures import short_step
from engine.plotting.axes import Extent
from engine.plotting.scene import Arrow, Barrier, Mark, Scene, Trail, spot_of
from engine.plotting.stretches import start_stretch, whole_stretch
from engine.solver.steps import Trial
from engine.solver.task import Task
from engine.tables.walk import WalkWord
from engine.teaching.moment import Moment, Phase

if TYPE_CHECKING:  # The command line loads the families, and must not wait for NumPy.
    from engine.plotting.curve import Curve


def _trials_so_far(moment: Moment) -> Sequence[Trial]:
    return moment.task.trials[: moment.place + 1]


def walk_stretch(moment: Moment, *, closely: bool = False) -> Extent:
    """Return the stretch that holds the walk so far, or with `closely` its last three points."""
    places = [Decimal(trial.point.x) for trial in _trials_so_far(moment)]
    if closely and len(places) > 3 and isinstance(moment.row, Trial):
        places = places[-3:]
    else:
        places += start_stretch(moment.task)
    if (walked := moment.task.bracketing) is not None and not isinstance(moment.row, Trial):
        places += [x for x in (walked.undefined_at, walked.pending) if x is not None]
    return min(places), max(places)


def _walls(task: Task, curve: Curve) -> list[Barrier]:
    assert task.walk is not None
    walls = filter(None, (task.walk.lower_wall, task.walk.upper_wall))
    places = (curve.x_axis.place(rounded(wall.value, task.digits)) for wall in walls)
    return [Barrier(u, WalkWord.WALL) for u in places]


def start_scene(task: Task, curve: Curve) -> Scene | None:
    """Show the start point, the first step and the walls of a walk that is yet to be run."""
    if (walk := task.walk) is None:
        return None
    start, step = walk.start.value, walk.step.value
    span = curve.x_axis.places((rounded(start, task.digits), rounded(start + step, task.digits)))
    trail = Trail([Mark(span[0])], [Arrow(span, short_step(step))])
    return Scene(trail=trail, barriers=_walls(task, curve))


def walk_scene(moment: Moment, curve: Curve) -> Scene:
    task, axis, phase = moment.task, curve.x_axis, moment.phase
    marks, arrows, best, found = [], [], None, False
    for trial in _trials_so_far(moment):
        point, shown = trial.point, phase if trial is moment.row else Phase.WHOLE
        has_value = point.f is not None and shown >= Phase.EVALUATE
        marks.append(Mark(*spot_of(point, curve)) if has_value else Mark(axis.place(point.x)))
        if trial.rival is not None and trial.step is not None:
            arrows.append(Arrow(axis.places((trial.rival.x, point.x)), short_step(trial.step)))
        if trial.outcome == "start" or (trial.outcome == "better" and shown >= Phase.COMPARE):
            best = trial.k
        if task.bracketing is not None and shown >= Phase.COMPARE:
            found = task.bracketing.closes(trial)
    barriers, walked = _walls(task, curve), task.bracketing
    if walked is not None and walked.undefined_at is not None and not isinstance(moment.row, Trial):
        barriers.append(Barrier(axis.place(walked.undefined_at), WalkWord.NO_VALUE, is_fault=True))
    bracket = axis.places(whole_stretch(task)) if found else None
    return Scene(bracket, trail=Trail(marks, arrows, best), barriers=barriers)
