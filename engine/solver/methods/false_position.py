"""False position cuts the bracket where the chord of f′ between its ends crosses zero."""

from collections.abc import Iterator, Sequence

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.solver.catalogue import Divergence
from engine.solver.methods.method import Diverged, Method, Model, Move
from engine.solver.methods.rules import SIDES_BY_SLOPE, A, B, Rules, slope
from engine.solver.objective.objective import Differentiable
from engine.solver.problem import POINT_RULES
from engine.solver.settings import Settings
from engine.solver.steps import Point


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "False position")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Cut where the chord of f′ between the ends is 0")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Go to the zero of the chord of f′, and keep the side on which f′ changes sign."
    )


def moves(f: Differentiable, settings: Settings, starts: Sequence[Point]) -> Iterator[Move]:
    a, b = starts
    if not f.slope(a) < 0 < f.slope(b):
        raise Diverged(Divergence.NO_PEAK if settings.maximise else Divergence.NO_VALLEY)
    while True:
        new = f.visit(b.at - f.slope(b) * (b.at - a.at) / (f.slope(b) - f.slope(a)))
        rise = f.slope(new)
        after = (a, new) if rise > 0 else (new, b) if rise < 0 else (new, new)
        yield Move(new, (a, b), after, is_last=rise == 0)
        a, b = after


METHOD = Method(
    name="false-position",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    rules=Rules({"new": B - slope(B) * (B - A) / (slope(B) - slope(A))}, SIDES_BY_SLOPE),
    moves=moves,
    model=Model.CHORD,
    derivative=1,
    stops=("slope", *POINT_RULES),
    options=("growth", "expansion", "seek_global"),
    report="last",
)
