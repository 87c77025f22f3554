"""Reads, adds and corrects an experiment's values, and says what its record shows."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate

from engine.base.notices import InvalidInput, Notice
from engine.base.numbers import LONG, distance, plain, rounded
from engine.formula.catalogue import FormulaError
from engine.solver.catalogue import Note, Refusal
from engine.solver.objective.recorded import record_key
from engine.solver.problem import Problem
from engine.solver.running.result import Result
from engine.solver.steps import Point
from engine.solver.task import Task

_NUMBER = re.compile(r"[+-]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][+-]?[0-9]{1,9})?")
_NOT_FINITE = re.compile(r"[+-]?(s?nan|inf|infinity|∞)", re.IGNORECASE)
_PERHAPS_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")
LONGEST_VALUE = _LARGEST_EXPONENT = 10_000
_QUOTED_LENGTH = 40
_MOST_ZEROS = 30


def read_value(text: str) -> Decimal:
    """Read a measured number, with a decimal point or comma. Raises InvalidInput."""
    typed = text.removeprefix("\ufeff").strip().replace("−", "-")
    if _PERHAPS_THOUSANDS.fullmatch(typed):
        code = Refusal.AMBIGUOUS_VALUE
    elif len(typed) > LONGEST_VALUE or not _NUMBER.fullmatch(typed):
        code = Refusal.NOT_FINITE if _NOT_FINITE.fullmatch(typed) else Refusal.NOT_A_VALUE
    else:
        value = Decimal(typed.replace(",", "."))
        # The record holds its plain form, which must be readable in turn.
        if abs(value.adjusted()) > _LARGEST_EXPONENT or len(plain(value)) > LONGEST_VALUE:
            raise InvalidInput(Notice(FormulaError.CONSTANT_LIMIT, field="value"))
        return value
    quoted = {"text": "".join(c if c.isprintable() else "�" for c in typed[:_QUOTED_LENGTH])}
    raise InvalidInput(Notice(code if typed else Refusal.NO_VALUE_GIVEN, quoted, field="value"))


def point_text(x: Decimal) -> str:
    """Write a point as it is told: "17" and "0.0000001", never "17.0" or "1e-7"."""
    x = LONG.normalize(x)
    return format(x, "f") if x and abs(x.adjusted()) <= _MOST_ZEROS else plain(x)


def recorded(problem: Problem) -> dict[Decimal, Decimal]:
    """Return each x and its value, in the order in which they were taken."""
    pairs = problem.experiment.measurements if problem.experiment else ()
    return {read_value(x): read_value(value) for x, value in pairs}


def with_value(problem: Problem, x: Decimal, value: Decimal) -> Problem:
    """Return the experiment with a measurement added, or corrected in its place."""
    assert problem.experiment is not None
    pairs = list(problem.experiment.measurements)
    place = next((i for i, (known, _) in enumerate(pairs) if read_value(known) == x), len(pairs))
    pairs[place : place + 1] = [(plain(x), plain(value))]
    return replace(problem, experiment=replace(problem.experiment, measurements=tuple(pairs)))


def is_on_wall(task: Task, x: Decimal) -> bool:
    """Say whether the walk has come to a wall. The start point must have a value even there."""
    if (walk := task.walk) is None or not task.lacks_bracket:
        return False
    walls = (wall.value for wall in (walk.lower_wall, walk.upper_wall) if wall)
    # A double, or a rounded point, is a hair off the wall.
    return any(w != walk.start.value and abs(Fraction(x) - w) <= abs(w) / 10**15 for w in walls)


def valueless(problem: Problem) -> list[Decimal]:
    """Return the walls at which f was found to have no value, and has not been given one since."""
    walls = map(Decimal, problem.experiment.undefined if problem.experiment else ())
    return [x for x in dict.fromkeys(walls) if x not in recorded(problem)]


def with_no_value(problem: Problem, walls: Sequence[Decimal]) -> Problem:
    """Return the experiment with these walls noted as having no value."""
    assert problem.experiment is not None
    noted = dict.fromkeys((*problem.experiment.undefined, *map(plain, walls)))
    return replace(problem, experiment=replace(problem.experiment, undefined=tuple(noted)))


def without(problem: Problem, places: Collection[Decimal]) -> Problem:
    """Return the experiment with the measurements at these x removed."""
    assert problem.experiment is not None
    kept = (pair for pair in problem.experiment.measurements if read_value(pair[0]) not in places)
    return replace(problem, experiment=replace(problem.experiment, measurements=tuple(kept)))


def unused(result: Result) -> dict[Decimal, Decimal]:
    """Return the measurements that this run has no use for, as after a correction."""
    bracketing = result.task.bracketing
    points = *result.points, *(trial.point for trial in (bracketing.trials if bracketing else ()))
    used = {record_key(point.x) for point in points}
    return {x: value for x, value in recorded(result.task.problem).items() if x not in used}


def remaining(result: Result) -> tuple[int, bool] | None:
    """Return how many values a waiting run needs and whether that is sure, or None if unknown."""
    return remaining_after(result.task, result.evaluations)


def remaining_after(task: Task, evaluations: int) -> tuple[int, bool] | None:
    cuts, _, sure = task.forecast
    if cuts is None or task.drifts:
        return None
    total = (
        task.method.first_evaluations + (min(cuts, task.most_cuts) - 1) * task.evaluations_per_cut
    )
    # In these runs a probe can fall on a point that has been measured.
    may_coincide = task.walk is not None or task.resolution is not None or not task.problem.reuse
    return max(1, total - evaluations), sure and not may_coincide


def in_range(task: Task, points: Sequence[Point]) -> dict[Decimal, Decimal]:
    """Return the values within the interval or the walk. A point may be rounded off an end."""
    reached = (*points, *(trial.point for trial in task.trials))
    places = task.interval.a, task.interval.b, *(Fraction(record_key(p.x)) for p in reached)
    low, high = min(places), max(places)
    return {x: value for x, value in recorded(task.problem).items() if low <= x <= high}


def outside_notes(result: Result) -> list[Notice]:
    if not result.is_outside_bracket:
        return []
    digits = 6 + max(0, result.high.adjusted() - distance(result.high, result.low).adjusted())
    ends = {"lower": rounded(result.low, digits), "upper": rounded(result.high, digits)}
    return [Notice(Note.BEST_OUTSIDE, ends)]


def unimodality_notes(task: Task, points: Sequence[Point]) -> list[Notice]:
    """Warn if some value is worse than one on each side of it, as no unimodal function's is."""
    if task.problem.experiment is None:
        return []
    costs = [
        (f.copy_negate() if task.maximise else f, x) for x, f in in_range(task, points).items()
    ]
    costs.sort(key=lambda pair: pair[1])
    best_before, best_after = accumulate(costs, min), reversed([*accumulate(costs[::-1], min)])
    for left, middle, right in zip(best_before, costs, best_after, strict=True):
        if left[0] < middle[0] > right[0]:
            places = left[1], middle[1], right[1]
            digits = next(n for n in range(6, 10**4) if len({rounded(x, n) for x in places}) == 3)
            shown = (rounded(x, digits) for x in places)
            return [
                Notice(
                    Note.NOT_UNIMODAL, dict(zip(("left", "middle", "right"), shown, strict=True))
                )
            ]
    return []
