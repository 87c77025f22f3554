"""Dichotomous search nearly halves the bracket, with two probes a small gap apart."""

import math
from collections.abc import Iterator

from engine.base.notices import QT_TRANSLATE_NOOP, InvalidInput, Notice, Template
from engine.base.numbers import log10, rounded
from engine.solver.catalogue import Refusal
from engine.solver.methods.fresh_probes import cuts_with_fresh_probes
from engine.solver.methods.grid import Dial, Grid
from engine.solver.methods.method import BRACKET_OPTIONS, Forecast, Method, geometric_forecast
from engine.solver.methods.rules import GAP, A, B, Rules, sides
from engine.solver.objective.objective import Objective
from engine.solver.problem import WIDTH_RULES
from engine.solver.settings import Settings
from engine.solver.steps import Step


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "Dichotomous")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Compare f just either side of the middle")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Place the probes either side of the middle, {gap} apart: {first} and {second}."
    )


def cuts(objective: Objective, settings: Settings) -> Iterator[Step]:
    half_gap = objective.length(settings.gap) / 2
    return cuts_with_fresh_probes(
        objective,
        lambda a, b: (a / 2 + b / 2 - half_gap, a / 2 + b / 2 + half_gap),
        settings.tie_at,
    )


def forecast(settings: Settings) -> Forecast:
    if settings.gap >= settings.interval.width and not settings.stops_at_width:
        room = {"room": rounded(settings.interval.width, 6)}
        raise InvalidInput(Notice(Refusal.GAP_TOO_WIDE, room, field="gap"))
    expected = geometric_forecast(settings, math.log10(0.5), floor=settings.gap)
    return expected._replace(finest=min(expected.finest, log10(settings.gap)))


def on_dial(dial: Dial) -> tuple[int, int]:
    settings, width = dial.settings, dial.high - dial.low
    assert settings.resolution is not None
    gap = max(1, min(round(settings.gap / settings.resolution), width - 2))
    first = dial.low + (width - gap) // 2
    return first, first + gap


METHOD = Method(
    name="dichotomous",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    rules=Rules({"x1": (A + B - GAP) / 2, "x2": (A + B + GAP) / 2}, sides(reuse=False)),
    # The last two points are always a gap apart, so a rule on their step would stop it at once.
    stops=(*WIDTH_RULES, "relative"),
    options=(*BRACKET_OPTIONS, "tie", "gap"),
    grid=Grid(on_dial, 1 / 2),
    cuts=cuts,
    forecast=forecast,
)
