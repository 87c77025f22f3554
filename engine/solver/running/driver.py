"""Every method shares this loop, which steps, tests the stop rule and sums up."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal
from fractions import Fraction
from itertools import pairwise
from typing import Any

from engine.base.notices import Notice
from engine.base.numbers import distance, rounded
from engine.formula.constants import bounds
from engine.formula.tree import Node
from engine.solver.catalogue import Failure, Note
from engine.solver.methods.method import Stalled
from engine.solver.objective.objective import Objective, UndefinedAt, ValueNeeded
from engine.solver.objective.recorded import RecordedObjective, record_key
from engine.solver.running.measurements import in_range, outside_notes, unimodality_notes
from engine.solver.running.result import Result, Status
from engine.solver.running.stopping import needs_no_cut, stop_test
from engine.solver.running.ties import Level, cut_past_ties
from engine.solver.steps import Basis, Bracket, Coordinate, PlainPoint, Point, Step
from engine.solver.task import Task

_HALF = Fraction(1, 2)


def never() -> bool:
    return False


def run(task: Task, cancelled: Callable[[], bool] = never) -> Generator[Step, None, Result]:
    """Yield each cut, and return the result."""
    objective = task.source.objective(task, task.digits, cancelled)
    steps: list[Step] = []
    if task.bracketing is not None and task.bracketing.status != "found":
        error, pending = task.bracketing.error, task.bracketing.pending
        return _unanswered(task, objective, steps, task.bracketing.status, error, pending)
    try:
        try:
            if isinstance(objective, RecordedObjective):
                status = yield from cut_past_ties(_cut, task, objective, steps)
            else:
                status = yield from _cut(task, objective, steps)
        except Level:
            return _answered(task, objective, steps, "stalled", Notice(Note.LEVEL))
        except Stalled:
            status = "stalled"
        return _answered(task, objective, steps, status)
    except UndefinedAt as failure:
        result = _unanswered(task, objective, steps, "undefined")
        return replace(result, error=_undefined_probe(result, failure))
    except ValueNeeded as needed:
        return _unanswered(task, objective, steps, "waiting", pending=needed.x)


def _cut(task: Task, objective: Objective, steps: list[Step]) -> Generator[Step, None, Status]:
    if needs_no_cut(objective, task):
        return "converged"
    assert task.method.cuts is not None
    is_last, cuts = stop_test(objective, task), task.method.cuts(objective, task)
    for step in cuts:
        if task.problem.round is not None and _points_meet(step):
            del objective.points[steps[-1].evaluations if steps else 0 :]
            raise Stalled
        steps.append(step)
        yield step
        if is_last(step):
            break
        if step.k == task.most_cuts:
            return "limit" if _goes_on(objective, cuts) else "converged"
    return "converged"


def _points_meet(step: Step) -> bool:
    points = filter(None, (step.lower, step.first, step.middle, step.second, step.upper))
    return any(left.at >= right.at for left, right in pairwise(points))


def _goes_on(objective: Objective, cuts: Iterator[Step]) -> bool:
    """Say whether the method has another cut to make, which is then not counted."""
    counted = len(objective.points)
    try:
        return next(cuts, None) is not None
    except (Stalled, UndefinedAt, ValueNeeded):
        return True
    finally:
        del objective.points[counted:]


def _best(objective: Objective, steps: list[Step]) -> Point:
    """Return the best point evaluated; of equals, the latest."""
    best = steps[0].winner if steps else objective.points[0]
    for step in steps:
        rival = step.winner
        if best is step.first or best is step.second:
            best = rival
        elif rival.at < best.at:
            best = rival if objective.compare(rival, best, "left")[0] == "left" else best
        elif best.at < rival.at:
            best = rival if objective.compare(best, rival, "right")[0] == "right" else best
    return best


def best_measured(
    task: Task, objective: Objective, kept: list[Point], middle: Coordinate = None
) -> Point:
    """Return the best point recorded in the range; of equals, the last that the search kept."""
    walked = [trial.point for trial in task.trials if trial.point.f is not None]
    if not (objective.points or walked):  # With no cut to make, one point is measured.
        lower = objective.ends[0].at
        objective.probe(middle - (middle - lower) % task.resolution if task.resolution else middle)
    points: list[Any] = [*reversed(kept), *objective.points, *walked]
    used = {record_key(point.x) for point in points}
    for x, f in in_range(task, objective.points).items():
        if x not in used:  # A correction has set it aside, but it was measured all the same.
            points.append(PlainPoint(objective.number(Fraction(x)), x, f))
    best: Point = (max if task.maximise else min)(points, key=lambda point: point.f)
    return best


def _last_ends(objective: Objective, steps: list[Step]) -> tuple[Point, Point]:
    if isinstance(objective, RecordedObjective) and objective.reopened is not None:
        return objective.reopened
    return steps[-1].after if steps else objective.ends


def _typed_end(tree: Node, digits: int, rounding: str) -> Decimal:
    low, high = bounds(tree, 4 * digits)
    return rounded(high if rounding == ROUND_CEILING else low, digits, rounding)


def _final_bracket(
    task: Task, objective: Objective, final: Bracket, digits: int
) -> tuple[Decimal, Decimal]:
    """Round outwards. An end that never moved is the typed end, not the double nearest it."""
    interval = task.interval
    if interval.is_point:
        point = _typed_end(interval.lower, digits, ROUND_HALF_EVEN)
        return point, point
    if final.lower is objective.ends[0]:
        a = _typed_end(interval.lower, digits, ROUND_FLOOR)
    else:
        a = objective.position(final.lower.at, ROUND_FLOOR)
    if final.upper is objective.ends[1]:
        return a, _typed_end(interval.upper, digits, ROUND_CEILING)
    return a, objective.position(final.upper.at, ROUND_CEILING)


def _status_notes(task: Task, status: Status, a: Decimal, b: Decimal) -> list[Notice]:
    if status == "stalled" and task.problem.round is not None:
        return [Notice(Note.STALLED_BY_ROUNDING)]
    if status == "stalled":
        return [Notice(Note.STALLED, {"width": rounded(distance(b, a), 2)})]
    if status == "limit" and task.completed.max_iterations is not None:
        return [Notice(Note.CAPPED, {"cuts": task.most_cuts})]
    if status == "limit":
        return [Notice(Note.LIMIT_RELATIVE if task.stop == "relative" else Note.LIMIT)]
    return []


def _undefined_probe(result: Result, failure: UndefinedAt) -> Notice:
    within_bracket = (
        3 + Decimal(failure.x).adjusted() - distance(result.high, result.low).adjusted()
    )
    shown = rounded(failure.x, min(max(7, within_bracket), 30))
    values = {"variable": result.task.source.variable, "x": shown, "reason": failure.reason}
    return Notice(Failure.UNDEFINED_PROBE, values)


def _unanswered(
    task: Task,
    objective: Objective,
    steps: list[Step],
    status: Status,
    error: Notice | None = None,
    pending: Decimal | None = None,
    why: Notice | None = None,
) -> Result:
    """Build all of a result but its answer."""
    final = Bracket(len(steps) + 1, *_last_ends(objective, steps))
    a, b = _final_bracket(task, objective, final, task.digits)
    notes = [*task.notes, *([why] if why else _status_notes(task, status, a, b))]
    notes += unimodality_notes(task, objective.points)
    certain = None
    if (
        task.problem.arithmetic == "exact"
        and task.source.tree is not None
        and task.problem.round is None
    ):
        unproven = next((step.k for step in steps if step.basis is Basis.UNPROVEN), None)
        certain = unproven is None
        if unproven:
            notes.append(Notice(Note.UNPROVEN_CUT, {"cut": unproven}))
    return Result(
        task, status, tuple(steps), final, tuple(objective.points), None, None, a, b, None,
        certain, tuple(notes), error, pending=pending,
    )  # fmt: skip


def _answered(
    task: Task, objective: Objective, steps: list[Step], status: Status, why: Notice | None = None
) -> Result:
    """Raises UndefinedAt for an interval of one undefined point, and ValueNeeded."""
    lower, upper = _last_ends(objective, steps)
    half = objective.number(_HALF)
    middle = half * lower.at + half * upper.at
    try:
        if task.source.tree is None:
            answer = best_measured(task, objective, [step.winner for step in steps], middle)
        elif task.report == "best" and objective.points:
            answer = _best(objective, steps)
        else:
            answer = objective.preview(middle)
    except UndefinedAt as hole:
        if task.interval.is_point:
            raise
        result, note = _unanswered(task, objective, steps, status), {"reason": hole.reason}
        notes = *result.notes, Notice(Note.HOLE, note)
        return replace(result, x=rounded(hole.x, task.digits), notes=notes)
    assert answer.f is not None
    result = _unanswered(task, objective, steps, status, why=why)
    x = result.low if task.interval.is_point else rounded(answer.x, task.digits)
    result = replace(result, answer=answer, x=x, f=rounded(answer.f, task.digits))
    outside = tuple(outside_notes(result))
    return replace(result, notes=result.notes + outside) if outside else result
