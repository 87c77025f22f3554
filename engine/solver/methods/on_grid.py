"""Each method for a dial with steps: probes are whole steps, and none is measured twice.

Steps are numbered from 0 at the lower end. The best one lies strictly between `low` and `high`,
which start one step outside the interval, so that the ends are candidates too.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import count
from typing import Any, NamedTuple

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.base.numbers import log10
from engine.solver.methods.golden import RATIO
from engine.solver.methods.method import Forecast, Method
from engine.solver.objective.objective import Objective
from engine.solver.settings import Settings
from engine.solver.steps import Step


class Words(Template):
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Place the probes on steps that can be set: {first} and {second}."
    )


class _State(NamedTuple):
    low: int
    high: int
    survivor: int | None
    settings: Settings

    def either_side(self, share: Fraction) -> tuple[int, int]:
        """Two steps, each about this share of the bracket from an end."""
        inset = min(max(1, round(share * (self.high - self.low))), (self.high - self.low - 1) // 2)
        return self.low + inset, self.high - inset

    def beside_survivor(self, distance: Callable[[int, int], int]) -> tuple[int, int]:
        """The survivor and a step in its longer side. `distance` takes the shorter side first."""
        assert self.survivor is not None
        left, right = self.survivor - self.low, self.high - self.survivor
        reach = min(max(1, distance(min(left, right), max(left, right))), max(left, right) - 1)
        return self.survivor, self.survivor + (reach if right >= left else -reach)


def _golden(state: _State) -> tuple[int, int]:
    share = 1 - (state.settings.ratio or Fraction(RATIO))
    if state.survivor is None or not state.settings.problem.reuse:
        return state.either_side(share)
    return state.beside_survivor(lambda _, longer: round(share * longer))


def _fibonacci(state: _State) -> tuple[int, int]:
    def distance(shorter: int, longer: int) -> int:
        """Fₖ₋₁ for the least k with shorter ≤ Fₖ and longer ≤ Fₖ₊₁, which is optimal."""
        before, number = 0, 1
        while shorter > number or longer > before + number:
            before, number = number, before + number
        return before

    if state.survivor is None:
        first = state.low + max(1, distance(0, state.high - state.low))
        state = state._replace(survivor=first)
    return state.beside_survivor(distance)


def _dichotomous(state: _State) -> tuple[int, int]:
    settings, width = state.settings, state.high - state.low
    assert settings.resolution is not None
    gap = max(1, min(round(settings.gap / settings.resolution), width - 2))
    first = state.low + (width - gap) // 2
    return first, first + gap


_PLACEMENTS: dict[str, Callable[[_State], tuple[int, int]]] = {
    "fibonacci": _fibonacci,
    "dichotomous": _dichotomous,
    "thirds": lambda state: state.either_side(Fraction(1, 3)),
}


def _vertex(objective: Objective, step: Step) -> Fraction | None:
    """Of the parabola through the survivor and its bracket's ends, once both are measured."""
    (lower, upper), best = step.after, step.winner
    if lower.f is None or upper.f is None:
        return None
    left, right = best.at - lower.at, upper.at - best.at
    p, q = left * objective.excess(upper, best), right * objective.excess(lower, best)
    return best.at + (q * right - p * left) / (2 * (p + q)) if p + q > 0 else None


def _cuts(objective: Objective, settings: Settings) -> Iterator[Step]:
    (lower, upper), resolution = objective.ends, settings.resolution
    assert resolution is not None
    origin, method = lower.at, settings.problem.method or ""
    state = _State(-1, (upper.at - origin) // resolution + 1, None, settings)
    widths: list[int] = []
    step = None
    for k in count(1):
        widths.append(state.high - state.low)
        if widths[-1] <= 2:
            return
        x1, x2 = _PLACEMENTS.get(method, _golden)(state)
        labels: dict[str, Any] = {"kind": "golden"} if method == "brent" else {}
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


def _forecast(settings: Settings) -> Forecast:
    assert settings.resolution is not None
    finest = log10(settings.resolution)
    shrink = {"dichotomous": 1 / 2, "thirds": 2 / 3}.get(settings.problem.method or "", RATIO)
    last = max(2 * settings.resolution, settings.target_width if settings.stops_at_width else 0)
    first = settings.interval.width + 2 * settings.resolution
    cuts = max(0, math.ceil((log10(Fraction(last)) - log10(first)) / math.log10(shrink)))
    return Forecast(min(cuts, settings.count or cuts), finest, sure=False)


def on_grid(method: Method) -> Method:
    return replace(
        method, cuts=_cuts, forecast=_forecast, placement=Words.PLACEMENT, stops_itself=False
    )
