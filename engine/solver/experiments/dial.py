"""Rounds each point of an experiment to the digits that matter to a person at the dial."""

import math
from bisect import bisect
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal

from engine.base.numbers import LONG, distance, rounded, to_decimals
from engine.solver.objective.recorded import record_key
from engine.solver.running.measurements import recorded
from engine.solver.running.quoting import decimals_for
from engine.solver.running.result import Result
from engine.solver.steps import Point
from engine.solver.task import Task

_SHORT_NUMBER = 6
"""A point with at most this many significant digits is not rounded."""


def _measured_points(result: Result) -> list[Point]:
    """Return the points in the order in which the run asked for them."""
    return [*(trial.point for trial in result.task.trials), *result.points]


def _planned_decimals(task: Task, x: Decimal) -> int:
    """Return enough decimals for a tenth of the final width, and to tell any two probes apart."""
    if task.resolution is not None:
        return decimals_for(rounded(task.resolution, 9)) + 1
    if task.stop == "relative":
        return decimals_for(rounded(task.tolerance, 9) * (abs(x) or 1))
    if task.count is not None and task.lacks_bracket:
        return decimals_for(rounded(task.interval.width, 9)) + 2
    finest = math.ceil(round(-task.forecast.finest, 6))
    if task.walk is None and task.interval.width < task.tolerance:
        return max(finest, decimals_for(rounded(task.interval.width or x, 9)))
    if task.count is not None:
        return max(0, finest + 1)
    return max(finest, decimals_for(rounded(task.tolerance, 9)))


def _setting(task: Task, x: Decimal, least: int = 0) -> Decimal:
    x = LONG.normalize(x)
    digits = len(x.as_tuple().digits)
    if digits <= (task.digits - 3 if task.resolution else _SHORT_NUMBER):
        return x
    return to_decimals(x, max(least, _planned_decimals(task, x)), ROUND_HALF_UP)


def settings(result: Result) -> dict[Decimal, Decimal]:
    """Return the rounded setting for each x, measured or pending. Later values never change it."""
    asked = [record_key(point.x) for point in _measured_points(result)]
    found = {x: _setting(result.task, x) for x in recorded(result.task.problem)}
    earlier: list[Decimal] = []
    for x in asked if result.pending is None else [*asked, result.pending]:
        place = bisect(earlier, x)
        # Brent's method, or a rounded ratio, can put a probe closer to another than was planned.
        neighbours = earlier[max(0, place - 1) : place + 1]
        gaps = [distance(x, other) for other in neighbours]
        least = max((-gap.adjusted() for gap in gaps if gap), default=0)
        beside = [found[other] for other in neighbours]
        while (setting := _setting(result.task, x, least)) in beside and setting != x:
            least += 1
        found[x] = setting
        earlier.insert(place, x)
    return found


def with_dial_settings(result: Result) -> Result:
    """Return an experiment's result with its answer as set on the dial.

    The bracket is widened to hold the settings of its ends.
    """
    if result.task.problem.experiment is None or result.answer is None or result.task.resolution:
        return result
    dial, ends = settings(result), (result.final.lower, result.final.upper)
    x, a, b = (dial.get(record_key(p.x), Decimal(p.x)) for p in (result.answer, *ends))
    return replace(result, x=x, low=min(a, result.low), high=max(b, result.high))


def value_at_setting(result: Result) -> Decimal | None:
    """Return a value that was measured earlier where the dial is now to be set."""
    if result.pending is None:
        return None
    dial, record = settings(result), recorded(result.task.problem)
    return next((value for x, value in record.items() if dial[x] == dial[result.pending]), None)
