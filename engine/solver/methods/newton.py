"""Newton's method goes to the vertex of the parabola that matches f′ and f″, with no safeguard."""

from collections.abc import Iterator, Sequence

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.solver.catalogue import Divergence
from engine.solver.methods.method import Diverged, Method, Model, Move
from engine.solver.methods.rules import NEW, Outcome, Rules, X, curvature, slope
from engine.solver.objective.objective import Differentiable
from engine.solver.problem import POINT_RULES
from engine.solver.settings import Settings
from engine.solver.steps import Point


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "Newton")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Go from x to x − f′(x)/f″(x)")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Go to the vertex of the parabola that has the slope and the curvature of f."
    )


def moves(f: Differentiable, settings: Settings, starts: Sequence[Point]) -> Iterator[Move]:
    (x,) = starts
    while True:
        rise, bend = f.slope(x), f.curvature(x)
        if bend == 0:
            raise Diverged(Divergence.NO_CURVATURE, x)
        new = f.visit(x.at - rise / bend)
        yield Move(new, (x,))
        x = new


METHOD = Method(
    name="newton",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    rules=Rules({"new": X - slope(X) / curvature(X)}, (Outcome("next", None, {"x": NEW}),)),
    moves=moves,
    model=Model.TANGENT,
    start_points=1,
    derivative=2,
    stops=(*POINT_RULES, "slope"),
    options=("points",),
    report="last",
)
