"""Runs a method on a dial with steps: probes are whole steps, and none is measured twice.

Steps are numbered from 0 at the lower end. The best one lies strictly between `low` and `high`,
which start one step outside the interval, so that the ends are candidates too.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import count
from typing import Any

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.base.numbers import log10
from engine.solver.methods.grid import Dial, Grid
from engine.solver.methods.method import Forecast, Method
from engine.solver.objective.objective import Objective
from engine.solver.settings import Settings
from engine.solver.steps import Step


class Words(Template):
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Place the probes on steps that can be set: {first} and {second}."
    )


def _vertex(objective: Objective, step: Step) -> Fraction | None:
    """Return the vertex of the parabola through the survivor and the ends, if they are measured."""
    (lower, upper), best = step.after, step.winner
    if lower.f is None or upper.f is None:
        return None
    left, right = best.at - lower.at, upper.at - best.at
    p, q = left * objective.excess(upper, best), right * objective.excess(lower, best)
    return best.at + (q * right - p * left) / (2 * (p + q)) if p + q > 0 else None


def _cuts(grid: Grid, objective: Objective, settings: Settings) -> Iterator[Step]:
    (lower, upper), resolution = objective.ends, settings.resolution
    assert resolution is not None
    origin = lower.at
    state = Dial(-1, (upper.at - origin) // resolution + 1, None, settings)
    widths: list[int] = []
    step = None
    for k in count(1):
        widths.append(state.high - state.low)
        if widths[-1] <= 2:
            return
        x1, x2 = grid.place(state)
        labels: dict[str, Any] = {"kind": "golden"} if grid.tries_parabolas else {}
        # As in Brent's method, a parabola is trusted only while the bracket shrinks fast.
        trusted = labels and step and (k < 4 or 2 * widths[-1] <= widths[-4])
        if trusted and step and (vertex := _vertex(objective, step)) is not None:
            nearest = round((vertex - origin) / resolution)
            nearest += (1 if x2 > x1 else -1) * (nearest == x1)
            if state.low < nearest < state.high:
                x2, labels = nearest, {"kind": "parabolic", "parabola": (lower, step.winner, upper)}
        x1, x2 = sorted((x1, x2))
        first, second = (objective.probe(origin + x * resolution) for x in (x1, x2))
        kept, basis = objective.compare(first, second, settings.problem.tie)
        step = Step(k, lower, first, second, upper, kept, basis, len(objective.points), **labels)
        yield step
        lower, upper = step.after
        if kept == "left":
            state = state._replace(high=x2, survivor=x1)
        else:
            state = state._replace(low=x1, survivor=x2)


def _forecast(grid: Grid, settings: Settings) -> Forecast:
    assert settings.resolution is not None
    finest = log10(settings.resolution)
    last = max(2 * settings.resolution, settings.target_width if settings.stops_at_width else 0)
    first = settings.interval.width + 2 * settings.resolution
    cuts = max(0, math.ceil((log10(Fraction(last)) - log10(first)) / math.log10(grid.shrink)))
    return Forecast(min(cuts, settings.count or cuts), finest, sure=False)


def on_grid(method: Method) -> Method:
    assert method.grid is not None
    return replace(
        method,
        cuts=partial(_cuts, method.grid),
        forecast=partial(_forecast, method.grid),
        placement=Words.PLACEMENT,
        stops_itself=False,
    )
