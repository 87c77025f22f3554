"""Chooses the stretch of the x axis that shows a problem before any step is taken."""

from engine.base.numbers import rounded
from engine.plotting.axes import Extent
from engine.solver.task import Task

_STEPS_IN_SIGHT = 4
"""With this many steps on each side of the start, the view stands still for the first trials."""


def whole_stretch(task: Task) -> Extent:
    if task.walk is not None and task.bracketing is None:
        return start_stretch(task)
    interval = task.typed_interval
    places = interval.a, interval.b, *(start.value for start in task.starts)
    return rounded(min(places), task.digits), rounded(max(places), task.digits)


def start_stretch(task: Task) -> Extent:
    walk = task.walk
    assert walk is not None
    reach = _STEPS_IN_SIGHT * abs(walk.step.value)
    low, high = walk.start.value - reach, walk.start.value + reach
    low = low if walk.lower_wall is None else max(low, walk.lower_wall.value)
    high = high if walk.upper_wall is None else min(high, walk.upper_wall.value)
    return rounded(low, task.digits), rounded(high, task.digits)
