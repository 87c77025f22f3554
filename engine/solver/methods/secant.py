"""The secant method is Newton's method, with f″ estimated from f′ at the latest two points."""

from collections.abc import Iterator, Sequence

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.solver.catalogue import Divergence
from engine.solver.methods.method import Diverged, Method, Model, Move
from engine.solver.methods.rules import NEW, PREVIOUS, Outcome, Rules, X, slope
from engine.solver.objective.objective import Differentiable
from engine.solver.problem import POINT_RULES
from engine.solver.settings import Settings
from engine.solver.steps import Point


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "Secant")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Follow the chord of f′ through the last two points")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Go to the zero of the chord of f′ through the latest two points."
    )


def moves(f: Differentiable, settings: Settings, starts: Sequence[Point]) -> Iterator[Move]:
    previous, x = starts
    while True:
        rise = f.slope(x) - f.slope(previous)
        if rise == 0:
            raise Diverged(Divergence.LEVEL_CHORD, x)
        new = f.visit(x.at - f.slope(x) * (x.at - previous.at) / rise)
        yield Move(new, (previous, x))
        previous, x = x, new


METHOD = Method(
    name="secant",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    rules=Rules(
        placed={"new": X - slope(X) * (X - PREVIOUS) / (slope(X) - slope(PREVIOUS))},
        outcomes=(Outcome("next", None, {"previous": X, "x": NEW}),),
    ),
    moves=moves,
    model=Model.CHORD,
    start_points=2,
    derivative=1,
    stops=(*POINT_RULES, "slope"),
    options=("points",),
    report="last",
)
