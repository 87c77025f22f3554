"""Measures how far a run was from the optimum at each stage, and how fast it closed in."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from statistics import linear_regression
from typing import TypeAlias

from engine.base.numbers import SHORT, Real, distance, log10, midpoint, rounded
from engine.prover.findings import Segment, meet
from engine.prover.stationary import nearest_stationary
from engine.solver.pipeline import checked
from engine.solver.running.result import Result
from engine.solver.steps import Point
from engine.teaching.scoreboard import Stage

_LEAST_ERRORS = 4
"""The order shows only near the limit, so it is fitted to the later half of the errors,
and to at least this many."""
_LINEAR = 0.1
"""An order this near to 1 is linear convergence, which has a rate."""

Speed: TypeAlias = tuple[float | None, float | None]
"""These are the order of convergence and its rate."""


def stages(result: Result) -> list[Stage]:
    """List the start of a run, and then its state after each iteration."""
    task = result.task
    if task.lacks_bracket:
        return []

    def stage(cost: int, point: Point | None, ends: Sequence[Point] | None) -> Stage:
        bracket = None if ends is None else (ends[0].x, ends[1].x)
        if bracket is not None and (point is None or task.report == "midpoint"):
            return Stage(cost, midpoint(*bracket), bracket)
        assert point is not None
        return Stage(cost, point.x, bracket)

    if result.iterates is None:
        first = result.rows[0]
        later = (stage(step.evaluations, step.winner, step.after) for step in result.steps)
        return [stage(0, None, (first.lower, first.upper)), *later]
    if not result.starts:
        return []
    start = result.iterates[0].previous if result.iterates else result.starts[-1]
    later = (stage(i.evaluations + i.derivatives, i.point, i.bracket) for i in result.iterates)
    return [stage(0, start, result.starts if task.method.keeps_bracket else None), *later]


def _gap(x: Real, place: Segment) -> Decimal:
    """Return the distance from x to a place, which is zero within the place's own bounds."""
    low, high = place
    return Decimal(0) if low <= Decimal(x) <= high else min(distance(x, low), distance(x, high))


class Yardstick:
    """Locates a problem's optima very closely, so that the errors of answers can be measured."""

    def __init__(self, cancelled: Callable[[], bool]) -> None:
        self._cancelled = cancelled
        self._known: list[tuple[int, Segment]] = []

    def _sharpened(self, result: Result, place: Segment) -> Segment:
        """Narrow a smooth optimum to twice the run's digits, which Newton's last step can reach."""
        tree, digits = result.task.source.tree, 2 * result.task.digits
        assert tree is not None
        for known_digits, known in self._known:
            if known_digits >= digits and meet(place, known):
                return known
        found = nearest_stationary(tree, midpoint(*place), digits, self._cancelled)
        if found is None or not meet(place, found.around):
            return place
        self._known.append((digits, found.around))
        return found.around

    def limit(self, result: Result) -> Segment | None:
        """Return the point that the run provably closed in on, whether or not it is the best."""
        check = result.check
        place = check and result.x is not None and (check.stationary or check.held)
        return self._sharpened(result, place) if place else None

    def optimum(self, result: Result, x: Real) -> Segment | None:
        """Return the global optimum nearest to x, or failing that the optimum which was reached."""
        check = result.check
        if check and not check.optima and result.iterates is not None and result.task.has_interval:
            # A run that failed, or that ended at a kink, has no verdict of its own.
            at_x = replace(result, iterates=None, low=Decimal(x), high=Decimal(x))
            check = checked(at_x, self._cancelled).check
        if check is not None and check.plateau is not None:
            return check.plateau
        if check is not None and check.optima:
            return self._sharpened(result, min(check.optima, key=lambda place: _gap(x, place)))
        return None if result.is_wrong_kind else self.limit(result)


def errors_from(place: Segment, xs: Sequence[Real]) -> list[Decimal]:
    return [SHORT.plus(_gap(x, place)) for x in xs]


def _fitted(sizes: Sequence[tuple[int, Decimal]]) -> Speed:
    """Fit eₖ₊₁ = C·eₖᵖ by least squares. The order is p, and where that is 1 the rate is C."""
    iterations = [k for k, size in sizes if size]
    logarithms = [log10(size) for _, size in sizes if size]
    if len(set(logarithms[:-1])) < 2:
        return None, None
    order = linear_regression(logarithms[:-1], logarithms[1:]).slope
    rate = 10 ** ((logarithms[-1] - logarithms[0]) / (iterations[-1] - iterations[0]))
    return order, rate if abs(order - 1) <= _LINEAR else None


def speed_by_width(run: Sequence[Stage]) -> Speed:
    """Estimate the speed from the widths, since the error of a midpoint jumps about at random."""
    return _fitted([(k, distance(*stage.bracket)) for k, stage in enumerate(run) if stage.bracket])


def speed_by_error(result: Result, limit: Segment) -> Speed:
    """Estimate the speed from the last errors, leaving out iterations that came no nearer."""
    errors = errors_from(limit, [stage.x for stage in stages(result)])
    # Beneath these, an error shows only the least step, the arithmetic or the limit's own bounds.
    noise = max(rounded(result.task.tolerance, 3), 100 * distance(*limit))
    sizes: list[tuple[int, Decimal]] = []
    for k, error in enumerate(errors):
        if noise < error and (not sizes or error < sizes[-1][1]):
            sizes.append((k, error))
    return _fitted(sizes[-max(_LEAST_ERRORS, len(sizes) // 2 + 1) :])
