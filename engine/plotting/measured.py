"""An experiment's plot: axes that hold its values, and no curve."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from engine.plotting.axes import Extent, axis_for, opened
from engine.plotting.curve import Curve
from engine.plotting.scene import Mark
from engine.solver.experiments.dial import settings
from engine.solver.running.measurements import recorded
from engine.solver.steps import Step
from engine.solver.task import Task
from engine.teaching.moment import Moment, Phase
from engine.teaching.quantities import titles


class Frontier(NamedTuple):
    """What the latest cut does not show."""

    points: Sequence[Mark] = ()
    """With a value only where no cut has used the point yet."""
    pending: Mark | None = None
    """Its value is the number to set."""
    is_peak: bool = False
    """Whether the best points, which crowd round the pending one, are at the top."""


def frame(task: Task, stretch: Extent) -> Curve:
    experiment = task.problem.experiment
    assert experiment is not None
    low, high = opened(*stretch)
    slack, record = (high - low) / 100, recorded(task.problem)
    values = [f for x, f in record.items() if -slack <= x - low and x - high <= slack]
    values = values or [*record.values()] or [Decimal(0)]
    heights = opened(min(values), max(values))
    x_axis, y_axis, nothing = axis_for(low, high), axis_for(*heights), np.empty(0)
    ranges = x_axis.places((low, high)), y_axis.places(heights)
    return Curve(
        x_axis, y_axis, nothing, nothing, *ranges, task.source.variable,
        titles=titles(experiment), has_values=bool(record),
    )  # fmt: skip


def frontier(moment: Moment, curve: Curve) -> Frontier:
    """Empty at earlier cuts, and until the latest has been made."""
    result = moment.result
    if result is None or curve.titles is None:
        return Frontier()
    behind = len(moment.rows) - 1 - moment.place
    if behind > (result.pending is not None) or (behind and moment.phase < Phase.DISCARD):
        return Frontier()
    steps = [row for row in moment.rows if isinstance(row, Step)]
    compared = {probe.x for step in steps for probe in (step.first, step.second)}
    points = result.points  # A walk draws its own.
    marks = [
        Mark(
            curve.x_axis.place(point.x),
            curve.y_axis.place(point.f),
            Decimal(point.f) if point is points[-1] and point.x not in compared else None,
        )
        for point in points
        if point.f is not None
    ]
    if result.pending is None:
        return Frontier(marks)
    pending = Mark(curve.x_axis.place(result.pending), value=settings(result)[result.pending])
    return Frontier(marks, pending, moment.task.maximise)
