"""Measures how fast a run closed in, as logarithms: floats end at 1e-308."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from engine.base.numbers import SHORT, difference, distance, log10, midpoint
from engine.solver.methods.golden import RATIO
from engine.solver.running.result import Result
from engine.solver.steps import Iterate
from engine.teaching.figures import width_of


class Convergence(NamedTuple):
    """Entry k of each list is the logarithm of a distance after k cuts. NaN stands for zero."""

    widths: list[float]
    errors: list[float]
    theory: list[float]
    """Entry k is the first width times 0.618^k."""
    from_optimum: bool
    """If this is set, errors are measured from the true optimum and not from the answer."""
    steps: list[float] | None = None
    """These are the lengths of the steps.

    Only a run of iterates has them, and its `theory` is empty.
    """


def _logarithm(distance: Decimal) -> float:
    return log10(distance.copy_abs()) if distance else math.nan


def _optimum(result: Result) -> Decimal | None:
    """Return the optimum that the run approached, if it is known much better than the answer."""
    if result.closed_form is not None:
        return result.closed_form.value
    check = result.check
    if check is None:
        return None
    known = check.held or (check.optima[0] if len(check.optima) == 1 else None)
    if known is None:
        return None
    blur = SHORT.scaleb(SHORT.subtract(known[1], known[0]), 2)
    miss = max(SHORT.subtract(known[0], result.high), SHORT.subtract(result.low, known[1]))
    return known[0] if blur <= max(width_of(result.final), miss) else None


def _of_iterates(result: Result, iterates: Sequence[Iterate]) -> Convergence:
    """Measure a run of iterates. Errors are distances from the stationary point that it reached."""
    if not iterates:
        return Convergence([], [], [], False, [])
    brackets = [iterates[0].held, *(each.bracket for each in iterates)] * result.has_bracket
    widths = [_logarithm(difference(ends[1].x, ends[0].x)) for ends in brackets if ends]
    steps = [math.nan, *(_logarithm(each.step) for each in iterates)]
    if result.answer is None:
        return Convergence(widths, [], [], False, steps)
    known = result.check.stationary if result.check else None
    target = midpoint(*known) if known else None
    blur = distance(*known) if known else 0
    if result.closed_form is not None:
        target, blur = result.closed_form.value, 0
    # Past the digits of the target and of the run itself, a distance would be noise.
    noise = max(blur, SHORT.scaleb(Decimal(result.answer.x).copy_abs(), -result.task.digits))
    places = iterates[0].previous.x, *(each.x for each in iterates)
    gaps = (distance(x, result.answer.x if target is None else target) for x in places)
    errors = [_logarithm(gap) if gap > noise else math.nan for gap in gaps]
    return Convergence(widths, errors, [], target is not None, steps)


def convergence(result: Result) -> Convergence:
    if result.iterates is not None:
        return _of_iterates(result, result.iterates)
    widths = [_logarithm(width_of(row)) for row in result.rows]
    answers = [midpoint(row.lower.x, row.upper.x) for row in result.rows]
    if result.task.report == "best":
        answers[1:] = [Decimal(step.winner.x) for step in result.steps]
    optimum = _optimum(result)
    target = answers[-1] if optimum is None else optimum
    errors = [_logarithm(SHORT.subtract(answer, target)) for answer in answers]
    theory = [widths[0] + k * math.log10(RATIO) for k in range(len(widths))]
    return Convergence(widths, errors, theory, optimum is not None)
