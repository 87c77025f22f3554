"""Checks a problem against what its method declares that it needs, and reads its start points."""

import sys
from fractions import Fraction

from engine.base.notices import InvalidInput, Notice, TextSpan
from engine.formula.constants import bounds
from engine.formula.derivatives import DerivativeTooLarge, derivative
from engine.formula.terms import Term
from engine.formula.tree import Node
from engine.solver.catalogue import Note, Refusal
from engine.solver.methods.method import Method
from engine.solver.objective.objective import Source
from engine.solver.preparing.inputs import interval_between, read_constant, read_interval, refusal
from engine.solver.problem import Problem
from engine.solver.settings import Interval, Location

_MOST_DECIMALS = 300


def require_needs(
    problem: Problem, method: Method, source: Source, resolution: Fraction | None
) -> None:
    """Refuse a function or a rounding that the method cannot work with."""
    title = Notice(method.title)
    if method.derivative:
        if source.tree is None:
            raise refusal("method", Refusal.NEEDS_DERIVATIVE, method=title)
        try:
            derivative(source.tree, method.derivative)
        except DerivativeTooLarge:
            raise refusal("method", Refusal.DERIVATIVE_LIMIT) from None
    if resolution and method.grid is None:
        raise refusal("resolution", Refusal.NO_GRID, method=title)
    if problem.round is not None:
        if type(problem.round) is not int or not 0 <= problem.round <= _MOST_DECIMALS:
            raise refusal("round", Refusal.ROUND_RANGE)
        if source.tree is None:
            raise refusal("round", Refusal.ROUND_NEEDS_FORMULA)


def _location(tree: Node) -> Location:
    return Location(tree, bounds(tree)[0])


def _listed_points(problem: Problem, method: Method, notes: list[Notice]) -> list[Location]:
    if problem.start is not None:
        raise refusal("points", Refusal.POINTS_AND_START)
    texts, points, offset = str(problem.points).split(";"), [], 0
    if len(texts) != method.start_points:
        values = {"method": Notice(method.title), "count": method.start_points}
        raise refusal("points", Refusal.POINT_COUNT, **values)
    for place, text in enumerate(texts):
        try:
            points.append(read_constant(problem, "points", text, notes))
        except InvalidInput as refused:
            # The fault is told of the whole field, of which this point is only a part.
            notice, before, after = refused.notice, texts[:place], texts[place + 1 :]
            span = notice.span and TextSpan(notice.span.start + offset, notice.span.end + offset)
            readings = tuple(";".join((*before, each, *after)) for each in notice.readings)
            raise InvalidInput(notice._replace(span=span, readings=readings)) from None
        offset += len(text) + 1
    return points


def _stepped_points(problem: Problem, method: Method, notes: list[Notice]) -> list[Location]:
    start = read_constant(problem, "start", problem.start, notes)
    if method.start_points == 1:
        notes += [Notice(Note.STEP_UNUSED, field="step")] * (problem.step is not None)
        return [start]
    if problem.step is None:
        raise refusal("step", Refusal.NEEDS_STEP)
    step = read_constant(problem, "step", problem.step, notes)
    if not step.value:
        raise refusal("step", Refusal.ZERO_STEP)
    return [start, _location((Term(start.tree) + Term(step.tree)).node)]


def read_starts(
    problem: Problem, method: Method, notes: list[Notice]
) -> tuple[tuple[Location, ...], Interval, bool]:
    """Return the start points, an interval around them, and whether the user gave that interval."""
    field = (
        "points" if problem.points is not None else "start" if problem.start is not None else "to"
    )
    is_given = field == "to" or bool((str(problem.lower) + str(problem.upper)).strip())
    given = read_interval(problem, notes) if is_given else None
    if field != "to":
        points = (_listed_points if field == "points" else _stepped_points)(problem, method, notes)
    else:
        assert given is not None
        a, b = Term(given.lower), Term(given.upper)
        spread = {1: [(a + b) / 2], 2: [a, b], 3: [a, (a + b) / 2, b]}[method.start_points]
        points = [_location(term.node) for term in spread]

    places: list[Fraction | float] = [point.value for point in points]
    if problem.arithmetic == "double":
        if max(abs(point.value) for point in points) > sys.float_info.max:
            raise refusal(field, Refusal.BEYOND_DOUBLES)
        places = list(map(float, places))
    if len(set(places)) < len(places):
        raise refusal(field, Refusal.SAME_POINTS)
    low, high = min(point.value for point in points), max(point.value for point in points)
    margin = 1 if low == high else 0
    frame = given or interval_between(
        Location.of(low - margin).tree, Location.of(high + margin).tree
    )
    return tuple(points), frame, is_given
