"""Measures how fast a run closed in, as logarithms: floats end at 1e-308."""

import math
from decimal import Decimal
from typing import NamedTuple

from engine.base.numbers import SHORT, log10, midpoint
from engine.solver.methods.golden import RATIO
from engine.solver.running.result import Result
from engine.teaching.figures import width_of


class Convergence(NamedTuple):
    """Entry k is the state after k cuts. NaN stands for a distance of zero."""

    widths: list[float]
    errors: list[float]
    theory: list[float]
    """Entry k is the first width times 0.618^k."""
    from_optimum: bool
    """If this is set, errors are measured from the true optimum and not from the answer."""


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
    miss = max(SHORT.subtract(known[0], result.b), SHORT.subtract(result.a, known[1]))
    return known[0] if blur <= max(width_of(result.final), miss) else None


def convergence(result: Result) -> Convergence:
    widths = [_logarithm(width_of(row)) for row in result.rows]
    answers = [midpoint(row.lower.x, row.upper.x) for row in result.rows]
    if result.task.report == "best":
        answers[1:] = [Decimal(step.winner.x) for step in result.steps]
    optimum = _optimum(result)
    target = answers[-1] if optimum is None else optimum
    errors = [_logarithm(SHORT.subtract(answer, target)) for answer in answers]
    theory = [widths[0] + k * math.log10(RATIO) for k in range(len(widths))]
    return Convergence(widths, errors, theory, optimum is not None)
