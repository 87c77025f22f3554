"""Lists the comparisons that steer a run, and judges whether a table's digits settle them."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from engine.base.numbers import SHORT, Digits, Real, difference, distance, rounded
from engine.solver.running.result import Result
from engine.solver.running.spot_value import spot_value
from engine.solver.running.stopping import relative_error
from engine.solver.steps import Iterate, Point, Step
from engine.solver.task import Task


class Decision(NamedTuple):
    """A decision is one comparison of two numbers, on which the rest of the run depends."""

    margin: Decimal
    """This is the first number minus the second. It is zero for a tie."""
    size: Decimal
    """This is the size of the numbers, which sets their last significant digit."""
    points: tuple[Point, Point] | None = None
    """If the numbers are values of f, these are their points."""


def _of_values(one: Point, other: Point) -> Decision:
    size = max(Decimal(point.f or 0).copy_abs() for point in (one, other))
    return Decision(one.above(other), size, (one, other))


def _of_cut(step: Step) -> Iterator[Decision]:
    if step.tie:
        yield Decision(Decimal(0), Decimal(0))
    elif step.middle is None:
        yield _of_values(step.first, step.second)
    else:
        yield _of_values(step.first, step.middle)
        if step.kept != "left":
            yield _of_values(step.middle, step.second)


def _of_move(iterate: Iterate, task: Task) -> Iterator[Decision]:
    """Yield the comparisons that choose which points the next iteration holds."""
    if iterate.bracket is not None:
        slope = Decimal(iterate.slope or 0)
        yield Decision(slope, slope.copy_abs())
    elif "keep" in task.method.options and task.problem.keep == "neighbours":
        four = (iterate.point, *iterate.held)
        ranked = sorted(four, key=lambda point: point.above(iterate.point), reverse=task.maximise)
        yield _of_values(*ranked[:2])
        places = [point.x for point in four]
        if ranked[0].x in (min(places), max(places)):
            yield _of_values(*ranked[2:])


def _stop_measures(result: Result) -> Iterator[Real]:
    """Yield what each row compares with the tolerance, in the table's units."""
    rule, points = result.task.stop, result.points
    pairs = [(row.previous, row.point) for row in result.iterates or ()]
    if rule == "slope":
        yield from (distance(row.slope or 0, 0) for row in result.iterates or ())
    elif rule == "relative":
        yield from (
            100 * SHORT.divide(distance(p.x, q.x), abs(Decimal(q.x))) for p, q in pairs if q.x
        )
        yield from (100 * error for error in map(relative_error, result.steps) if error)
    else:
        for step in result.steps:
            pairs += pairwise(points[max(0, step.evaluations - 2) : step.evaluations])
        yield from (abs(q.above(p)) if rule == "value" else distance(p.x, q.x) for p, q in pairs)


def decisions(result: Result) -> Iterator[Decision]:
    task, iterates = result.task, result.iterates or ()
    for trial in task.trials:
        if trial.rival is not None and trial.point.f is not None:
            yield _of_values(trial.point, trial.rival)
    for step in result.steps:
        yield from _of_cut(step)
    # Where the answer is the last new point, nothing follows from comparing it.
    for iterate in iterates[:-1] if task.report == "last" else iterates:
        yield from _of_move(iterate, task)
    if task.count is None and not task.stops_at_width:  # A width does not depend on f's digits.
        limit = rounded(task.tolerance * (100 if task.stop == "relative" else 1), task.digits)
        yield from (Decision(difference(each, limit), limit) for each in _stop_measures(result))


def is_clear(call: Decision, task: Task, digits: Digits) -> bool:
    """Say whether someone who has only these digits must decide the comparison as the run did."""
    by_hand = task.problem.round
    if by_hand is not None and not digits.significant and digits.count >= by_hand:
        return True  # The table shows the very numbers that were compared.
    last_place = call.size.adjusted() + 1 - digits.count if digits.significant else -digits.count
    if call.margin.copy_abs() <= SHORT.scaleb(1, last_place):
        return False
    if call.points is None:
        return True
    # A steep f can change sides when x is rounded as the table shows it.
    one, other = (spot_value(task, digits.round(point.x)) for point in call.points)
    if one is None or other is None:
        return False
    return difference(digits.round(one), digits.round(other)).compare(0) == call.margin.compare(0)
