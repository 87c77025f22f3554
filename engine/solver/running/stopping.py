"""The stop rules are kept here, apart from the methods that they stop."""

import math
from collections.abc import Callable, Sequence
from decimal import Decimal

from engine.base.numbers import SHORT, difference, rounded
from engine.solver.objective.objective import Objective
from engine.solver.steps import Point, Step
from engine.solver.task import Task

_SHORTER_SECTION = Decimal("0.38196601125010515")


def relative_error(step: Step) -> Decimal | None:
    """Return 0.381966… × the width before the cut / |the better probe|, or None if that is 0."""
    if not step.winner.x:
        return None
    reach = SHORT.multiply(_SHORTER_SECTION, difference(step.b, step.a))
    return SHORT.divide(reach, Decimal(step.winner.x).copy_abs())


def _last_change(points: Sequence[Point], task: Task) -> Decimal | float:
    """Return how far apart the last two new points are, or their values."""
    if len(points) < 2:  # An experiment may have had both values from its walk.
        return math.inf
    before, last = points[-2:]
    return (last.above(before) if task.stop == "value" else difference(last.x, before.x)).copy_abs()


def needs_no_cut(objective: Objective, task: Task) -> bool:
    if task.interval.is_point:
        return True
    if task.count is not None or task.method.stops_itself or not task.stops_at_width:
        return task.count == 0
    if task.problem.arithmetic == "exact":
        return task.interval.width <= task.target_width
    lower, upper = objective.ends
    # Ends that differ, yet are one double, have stalled and not converged.
    apart = lower.at < upper.at or task.interval.width <= task.target_width
    return bool(apart and upper.at - lower.at <= objective.length(task.target_width))


def stop_test(objective: Objective, task: Task) -> Callable[[Step], bool]:
    """Return the test of whether a step is the last."""
    if task.count is not None:
        count, budget = task.count, task.budget
        if task.completed.evaluations is None:
            return lambda step: step.k >= count
        # Probes placed afresh spend the budget in fewer cuts.
        return lambda step: step.evaluations + task.evaluations_per_cut > budget
    if task.method.stops_itself:
        return lambda step: False
    if task.stop == "relative":
        tolerance = rounded(task.tolerance, 40)
        return lambda step: (error := relative_error(step)) is not None and error <= tolerance
    if not task.stops_at_width:
        return lambda step: _last_change(objective.points, task) <= task.tolerance

    target = objective.length(task.target_width)

    def is_narrow_enough(step: Step) -> bool:
        lower, upper = step.after
        return bool(upper.at - lower.at <= target)

    return is_narrow_enough
