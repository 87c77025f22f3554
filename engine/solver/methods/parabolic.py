"""The method of successive parabolas goes to the vertex of the parabola through three points."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.formula.tree import Junction
from engine.solver.catalogue import Divergence
from engine.solver.methods.method import (
    Diverged,
    Method,
    Model,
    Move,
    Stalled,
    best_first,
    best_of,
    is_same_place,
)
from engine.solver.methods.rules import NEW, Outcome, Rules, f, holds, symbols, vertex
from engine.solver.objective.objective import Objective, UndefinedAt
from engine.solver.problem import POINT_RULES
from engine.solver.settings import Settings
from engine.solver.steps import Point


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "Successive parabolas")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Go to the vertex of a parabola through three points")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Go to the vertex of the parabola through the three points held."
    )


def moves(f: Objective, settings: Settings, starts: Sequence[Point]) -> Iterator[Move]:
    held = tuple(starts)
    while True:
        x, w, v = held
        p, q = (x.at - w.at) * f.excess(x, v), (x.at - v.at) * f.excess(x, w)
        if p == q:
            raise Diverged(Divergence.IN_A_LINE, best_of(f, held))
        at = f.shorten(x.at - ((x.at - w.at) * p - (x.at - v.at) * q) / (2 * (p - q)))
        for point in held:
            if is_same_place(at, point.at):
                yield _last_move(f, settings, point, held)
                return
        new = f.probe(at)
        yield Move(new, held)
        held = (w, v, new) if settings.problem.keep == "latest" else _around_best(f, (new, *held))


def _around_best(f: Objective, four: Sequence[Point]) -> tuple[Point, ...]:
    """Keep the best point with its two neighbours, or the best three if it is outermost."""
    ranked = best_first(f, four)
    in_order = sorted(four, key=lambda point: point.at)
    place = in_order.index(ranked[0])
    dropped = in_order[3] if place == 1 else in_order[0] if place == 2 else ranked[3]
    return tuple(point for point in in_order if point is not dropped)


def _last_move(f: Objective, settings: Settings, point: Point, held: tuple[Point, ...]) -> Move:
    """Judge a vertex that gives no new point, by f at a distance T on either side of it."""
    reach = f.length(settings.tolerance) * (
        abs(point.at) or 1 if settings.stop == "relative" else 1
    )
    sides = f.shorten(point.at - reach), f.shorten(point.at + reach)
    if point.at in sides or len(f.points) + 2 > settings.budget:
        raise Stalled
    for at in sides:
        with suppress(UndefinedAt):
            if f.excess(f.probe(at), point) < 0:
                return Move(point, held, failure=Diverged(Divergence.FALSE_VERTEX, point))
    return Move(point, held, is_last=True)


def _outcomes() -> Iterator[Outcome]:
    """List the outcomes for held points x1 < x2 < x3, by the gap in which the vertex falls."""
    for gap in range(4):
        four = [*_HELD[:gap], NEW, *_HELD[gap:]]
        there = [holds(left, "<", right) for left, right in pairwise(four)]
        cases = [([holds(f(four[1]), "<=", f(other)) for other in four], 3)]
        cases += [([holds(f(four[2]), "<=", f(other)) for other in four], 0)]
        cases += [([holds(f(four[i]), ">=", f(other)) for other in four], i) for i in range(4)]
        for tests, dropped in cases:
            kept = dict(zip(("x1", "x2", "x3"), four[:dropped] + four[dropped + 1 :], strict=True))
            yield Outcome("neighbours", Junction("and", (*there, *tests)), kept)


_HELD = symbols("x1 x2 x3")
_RULES = Rules({"new": vertex(*_HELD)}, tuple(_outcomes()))
_LATEST = Outcome("latest", None, {"x1": _HELD[1], "x2": _HELD[2], "x3": NEW})

METHOD = Method(
    name="parabolic",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    rules=_RULES,
    variants={("keep", "latest"): _RULES._replace(outcomes=(_LATEST,))},
    moves=moves,
    model=Model.PARABOLA,
    start_points=3,
    stops=POINT_RULES,
    options=("points", "keep"),
    reuses=True,
    first_evaluations=4,
    report="last",
)
