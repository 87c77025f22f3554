"""Builds the plot of an experiment, which has measured points and no curve."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from engine.plotting.axes import Extent, axis_for, widened_if_point
from engine.plotting.curve import Curve
from engine.plotting.scene import Mark
from engine.solver.experiments.dial import settings
from engine.solver.objective.recorded import record_key
from engine.solver.running.measurements import recorded
from engine.solver.task import Task
from engine.teaching.moment import Moment, Phase
from engine.teaching.quantities import titles


class Frontier(NamedTuple):
    """Holds the marks of an experiment's measured points, and of the point to measure next."""

    points: Sequence[Mark] = ()
    """A point is labelled with its value only if no cut has used it yet."""
    pending: Mark | None = None
    """This marks the point to measure next. Its value is the setting to use."""
    is_peak: bool = False
    """This is true in a search for a maximum, where the best points crowd the top of the plot."""


def frame(task: Task, stretch: Extent) -> Curve:
    experiment = task.problem.experiment
    assert experiment is not None
    low, high = widened_if_point(*stretch)
    slack, record = (high - low) / 100, recorded(task.problem)
    values = [f for x, f in record.items() if -slack <= x - low and x - high <= slack]
    values = values or [*record.values()] or [Decimal(0)]
    heights = widened_if_point(min(values), max(values))
    x_axis, y_axis, nothing = axis_for(low, high), axis_for(*heights), np.empty(0)
    ranges = x_axis.places((low, high)), y_axis.places(heights)
    return Curve(
        x_axis, y_axis, nothing, nothing, *ranges, task.source.variable,
        titles=titles(experiment), has_values=bool(record),
    )  # fmt: skip


def frontier(moment: Moment, curve: Curve) -> Frontier:
    """Return an experiment's marks. They appear only once its latest cut has been shown."""
    result = moment.result
    if result is None or curve.titles is None:
        return Frontier()
    behind = len(moment.rows) - 1 - moment.place
    if behind > (result.pending is not None) or (behind and moment.phase < Phase.DISCARD):
        return Frontier()
    compared = {p.x for step in result.steps for p in (step.first, step.second, step.middle) if p}
    compared |= {row.x for row in (*result.start_rows, *(result.iterates or ()))}
    latest = [record_key(p.x) for p in result.points[-1:] if p.x not in compared]
    drawn_by_walk = {record_key(t.point.x) for t in result.task.trials if moment.is_walking}
    marks = [
        Mark(curve.x_axis.place(x), curve.y_axis.place(f), f if x in latest else None)
        for x, f in recorded(result.task.problem).items()
        if x not in drawn_by_walk
    ]
    if result.pending is None:
        return Frontier(marks)
    pending = Mark(curve.x_axis.place(result.pending), value=settings(result)[result.pending])
    return Frontier(marks, pending, moment.task.maximise)
