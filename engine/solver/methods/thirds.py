"""Ternary search probes at the thirds of the bracket, so that neither probe can be used again."""

import math
from collections.abc import Iterator
from fractions import Fraction

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.solver.methods.fresh_probes import cuts_with_fresh_probes
from engine.solver.methods.grid import Grid
from engine.solver.methods.method import BRACKET_OPTIONS, Forecast, Method, geometric_forecast
from engine.solver.methods.rules import A, B, Rules, sides
from engine.solver.objective.objective import Objective
from engine.solver.settings import Settings
from engine.solver.steps import Step


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "Thirds")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Compare f at a third and at two thirds")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Place the probes at a third and two thirds of the bracket: {first} and {second}."
    )


def cuts(objective: Objective, settings: Settings) -> Iterator[Step]:
    return cuts_with_fresh_probes(
        objective, lambda a, b: (a + (b - a) / 3, b - (b - a) / 3), settings.tie_at
    )


def forecast(settings: Settings) -> Forecast:
    return geometric_forecast(settings, math.log10(2 / 3))


METHOD = Method(
    name="thirds",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    rules=Rules({"x1": A + (B - A) / 3, "x2": B - (B - A) / 3}, sides(reuse=False)),
    options=(*BRACKET_OPTIONS, "tie"),
    grid=Grid(lambda dial: dial.either_side(Fraction(1, 3)), 2 / 3),
    cuts=cuts,
    forecast=forecast,
)
