"""Interval halving compares probes at the quarters with the midpoint, and keeps a half."""

import math
from collections.abc import Iterator
from itertools import count

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.solver.methods.method import Forecast, Method, Stalled, geometric_forecast
from engine.solver.methods.rules import X1, X2, A, B, M, Outcome, Rules, f, holds
from engine.solver.objective.objective import Objective
from engine.solver.settings import Settings
from engine.solver.steps import Basis, Kept, Step


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "Interval halving")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Compare f at the middle and the quarters")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Place the probes at the quarters of the bracket: {first} and {second}."
    )


def cuts(f: Objective, settings: Settings) -> Iterator[Step]:
    a, b = f.ends
    m = f.probe(a.at / 2 + b.at / 2)
    for k in count(1):
        quarter = (b.at - a.at) / 4
        if not a.at < a.at + quarter < m.at < b.at - quarter < b.at:
            raise Stalled
        x1, x2 = f.probe(a.at + quarter), f.probe(b.at - quarter)

        # A probe must be strictly better than the midpoint, so each tie goes to the midpoint.
        kept: Kept
        kept, basis = f.compare(x1, m, "right")
        if kept != "left":
            side, second_basis = f.compare(m, x2, "left")
            kept = "right" if side == "right" else "middle"
            basis = basis if basis is Basis.UNPROVEN else second_basis
        step = Step(k, a, x1, x2, b, kept, basis, len(f.points), middle=m)
        yield step
        (a, b), m = step.after, step.winner


def forecast(settings: Settings) -> Forecast:
    return geometric_forecast(settings, math.log10(1 / 2))


METHOD = Method(
    name="halving",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    rules=Rules(
        placed={"m": (A + B) / 2, "x1": A + (B - A) / 4, "x2": B - (B - A) / 4},
        outcomes=(
            Outcome("left", holds(f(X1), "<", f(M)), {"a": A, "b": M, "m": X1}),
            Outcome("right", holds(f(X2), "<", f(M)), {"a": M, "b": B, "m": X2}),
            Outcome("middle", None, {"a": X1, "b": X2, "m": M}),
        ),
    ),
    cuts=cuts,
    forecast=forecast,
    first_evaluations=3,
)
