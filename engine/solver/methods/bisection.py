"""Bisection on the slope keeps the half that the sign of f′ at the midpoint points to."""

import math
from collections.abc import Iterator, Sequence

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.solver.methods.method import Forecast, Method, Model, Move, Stalled, geometric_forecast
from engine.solver.methods.rules import SIDES_BY_SLOPE, A, B, Rules
from engine.solver.objective.objective import Differentiable
from engine.solver.problem import POINT_RULES, WIDTH_RULES
from engine.solver.settings import Settings
from engine.solver.steps import Point


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "Bisection on f′")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Keep a half, by the sign of f′ in the middle")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Take the midpoint, and keep the half into which f improves."
    )


def moves(f: Differentiable, settings: Settings, starts: Sequence[Point]) -> Iterator[Move]:
    a, b = starts
    while True:
        new = f.visit(a.at / 2 + b.at / 2)
        if not a.at < new.at < b.at:
            raise Stalled
        rise = f.slope(new)
        after = (a, new) if rise > 0 else (new, b) if rise < 0 else (new, new)
        yield Move(new, (a, b), after, is_last=rise == 0)
        a, b = after


def forecast(settings: Settings) -> Forecast:
    return geometric_forecast(settings, math.log10(1 / 2))


METHOD = Method(
    name="bisection",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    rules=Rules({"new": (A + B) / 2}, SIDES_BY_SLOPE),
    moves=moves,
    model=Model.SIGN,
    forecast=forecast,
    derivative=1,
    stops=(*WIDTH_RULES, *POINT_RULES, "slope"),
)
