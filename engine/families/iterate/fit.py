"""Names the points that a method used in a row."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.base.numbers import Real
from engine.solver.steps import Ending, Iterate, Point
from engine.solver.task import Task
from engine.tables.notation import Notation
from engine.teaching.moment import Moment

_SUBSCRIPTS = str.maketrans("-0123456789", "₋₀₁₂₃₄₅₆₇₈₉")


class Named(NamedTuple):
    """Holds a point with the name and the derivatives that it has in one row."""

    name: str
    role: str
    """This key of `PROBE_STYLES` gives the point its colour and shape."""
    point: Point
    slope: Real | None = None
    curvature: Real | None = None


def _letter(task: Task) -> str:
    """Return the variable's name if it can take a subscript, and otherwise x."""
    name = task.source.variable
    return name if len(name) == 1 else "x"


def indexed(task: Task, index: int) -> str:
    return _letter(task) + str(index).translate(_SUBSCRIPTS)


def _three(task: Task, points: Sequence[Point]) -> list[Named]:
    ordered = enumerate(zip(sorted(points, key=lambda p: p.x), ("x1", "m", "x2"), strict=True), 1)
    return [Named(indexed(task, n), role, point) for n, (point, role) in ordered]


def _of_row(moment: Moment, place: int, role: str) -> Named:
    """Name a row's point. The last start point is number 0, so that iteration k gives number k."""
    row, task = moment.rows[place], moment.task
    assert isinstance(row, Iterate)
    index = row.k or place - moment.first_cut - task.method.start_points + 1
    if task.method.start_points == 3:
        index = 4 if row.k else index + 3
    return Named(indexed(task, index), role, row.point, row.slope, row.curvature)


def new_point(moment: Moment) -> Named:
    return _of_row(moment, moment.place, "new")


def start_points(moment: Moment) -> list[Named]:
    """Return the start points that have been shown, up to the one in the moment's row."""
    if moment.task.method.start_points == 3:
        rows = moment.rows[moment.first_cut : moment.first_cut + 3]
        points = [row.point for row in rows if isinstance(row, Iterate)]
        if len(points) == 3:
            named = {id(each.point): each for each in _three(moment.task, points)}
            return [named[id(point)] for point in points[: moment.place - moment.first_cut + 1]]
    places = range(moment.first_cut, moment.place + 1)
    return [_of_row(moment, *each) for each in zip(places, ("x1", "x2", "m"), strict=False)]


def held_points(moment: Moment, notation: Notation) -> list[Named]:
    """Return the points from which the row's new point is calculated.

    For the closing row, return the points that the next iteration would have used, if known.
    """
    row, task, count = moment.row, moment.task, moment.task.method.start_points
    if task.method.derivative and count:
        places = range(moment.place - count, moment.place)
        roles = zip(places, ("x1", "x2"), strict=False)
        return [_of_row(moment, *each) for each in roles if places[0] >= moment.first_cut]
    if isinstance(row, Ending):
        is_at_start = count and moment.place - moment.first_cut == count
        return start_points(moment._replace(place=moment.place - 1)) if is_at_start else []
    assert isinstance(row, Iterate)
    if count:
        return _three(task, row.held)
    ends = zip(("a", "b"), ("x1", "x2"), row.held, row.held_slopes or (None, None), strict=True)
    return [Named(notation.shown[key], role, point, slope) for key, role, point, slope in ends]


def points_so_far(moment: Moment) -> list[Point]:
    """Return the start points and the iterates before the moment's row, in order."""
    rows = moment.rows[moment.first_cut : moment.place]
    return [row.point for row in rows if isinstance(row, Iterate)]
