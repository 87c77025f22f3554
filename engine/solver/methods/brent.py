"""Brent's method jumps to the vertex of a parabola when that is safe, or else takes a golden step.

It follows R. P. Brent, Algorithms for Minimization without Derivatives (1973), chapter 5, whose x,
w and v are `best`, `runner_up` and `third` here. The tolerance is read as fminbnd reads it.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import count

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.base.numbers import log10
from engine.solver.methods.golden import RATIO, on_dial
from engine.solver.methods.grid import Grid
from engine.solver.methods.method import Forecast, Method, Stalled
from engine.solver.methods.rules import Rules, sides, symbols, vertex
from engine.solver.objective.objective import Objective
from engine.solver.problem import WIDTH_RULES
from engine.solver.settings import Settings
from engine.solver.steps import Coordinate, Point, Step

_GOLDEN_STEP = Fraction(3 * 10**60 - math.isqrt(5 * 10**120), 2 * 10**60)


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "Brent")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Parabolas, with golden steps as a safeguard")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Golden step: no parabola is trusted, so go 0.382 into the larger side: {new}."
    )


def _step_to_vertex(
    objective: Objective,
    points: tuple[Point, Point, Point],
    a: Coordinate,
    b: Coordinate,
    before_last: Coordinate,
) -> Coordinate | None:
    """Return the step to the vertex, if it stays inside and is under half the step before last."""
    best, runner_up, third = points
    x = best.at
    r = (x - runner_up.at) * objective.excess(best, third)
    q = (x - third.at) * objective.excess(best, runner_up)
    p = (x - third.at) * q - (x - runner_up.at) * r
    q = 2 * (q - r)
    p, q = (-p, q) if q > 0 else (p, -q)
    if abs(p) < abs(q / 2 * before_last) and q * (a - x) < p < q * (b - x):
        return objective.shorten(p / q)
    return None


def cuts(objective: Objective, settings: Settings) -> Iterator[Step]:
    exact = settings.problem.arithmetic == "exact"
    # The method ends with both ends within two least steps of the best point, so a quarter
    # meets the tolerance. fminbnd takes a third and may leave a wider bracket.
    absolute = objective.length(settings.target_width) / (4 if exact else 3)
    golden = objective.number(_GOLDEN_STEP if exact else Fraction((3 - math.sqrt(5)) / 2))
    lower, upper = objective.ends
    best = runner_up = third = objective.probe(lower.at + golden * (upper.at - lower.at))
    last = before_last = objective.number(Fraction(0))

    for k in count(1):
        a, x, b = lower.at, best.at, upper.at
        middle = a / 2 + b / 2
        least = objective.rounding * abs(x) + absolute
        if abs(x - middle) <= 2 * least - (b - a) / 2:
            if settings.count is None:
                return
            least = max(x - a, b - x) / 4

        fitted = best, runner_up, third
        vertex = None
        if abs(before_last) > least:
            vertex = _step_to_vertex(objective, fitted, a, b, before_last)
        if vertex is None:
            before_last = a - x if x >= middle else b - x
            last = objective.shorten(golden * before_last)
        else:
            before_last, last = last, vertex
            if x + vertex - a < 2 * least or b - (x + vertex) < 2 * least:
                last = least if middle >= x else -least

        u = x + (max(last, least) if last >= 0 else min(last, -least))
        if not (a < u < b and u != x):
            raise Stalled
        new = objective.probe(u)
        first, second = (new, best) if u < x else (best, new)
        tie = settings.tie_at(k, "left" if u < x else "right")
        kept, basis = objective.compare(first, second, tie)
        step = Step(k, lower, first, second, upper, kept, basis, len(objective.points), "golden")
        yield step if vertex is None else step._replace(kind="parabolic", parabola=fitted)

        lower, upper = step.after
        if step.winner is new:
            best, runner_up, third = new, best, runner_up
        elif runner_up is best or objective.excess(new, runner_up) <= 0:
            runner_up, third = new, runner_up
        elif third is best or third is runner_up or objective.excess(new, third) <= 0:
            third = new


def forecast(settings: Settings) -> Forecast:
    finest = log10(settings.absolute_tolerance)
    if settings.count is not None:
        # Past the tolerance, the least step is a quarter of the larger side.
        finest = min(finest, log10(settings.interval.width)) - settings.count * math.log10(4)
    return Forecast(settings.count, finest)


METHOD = Method(
    name="brent",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    # The rule covers the parabolic steps. Which steps are parabolic depends on the run's history.
    rules=Rules({"u": vertex(*symbols("x w v"))}, sides(reuse=False)),
    stops=WIDTH_RULES,
    grid=Grid(on_dial, RATIO, tries_parabolas=True),
    stops_as_fminbnd=True,
    cuts=cuts,
    forecast=forecast,
    reuses=True,
    stops_itself=True,
    labels_steps=True,
    report="best",
)
