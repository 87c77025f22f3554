"""Chooses the stretch of the x axis that shows a row of iterates, however wild its step."""

from collections.abc import Iterable
from decimal import Decimal

from engine.base.numbers import LONG, SHORT, Real, distance
from engine.families.iterate.failures import Mishap, mishap_of, place_of_mishap
from engine.families.iterate.fit import points_so_far
from engine.plotting.axes import Extent
from engine.plotting.stretches import whole_stretch
from engine.solver.steps import Iterate
from engine.teaching.moment import Moment

_NEARBY_WIDTHS = 2
_POINTS_OF_A_RUNAWAY = 4
"""A run that ran away ends with this many of its first points in view.

Later ones are too far off.
"""
_POINTS_OF_A_FAILURE = 8
_LEFT_BEHIND = 12
"""A close-up leaves out a parabola's point if it would make the view this many times as wide."""


def _hull(places: Iterable[Real]) -> Extent:
    exact = [*map(Decimal, places)]
    return min(exact), max(exact)


def _places_in_sight(moment: Moment) -> list[Real]:
    """Return the values of x that must be in sight at this moment."""
    row = moment.row
    if isinstance(row, Iterate):
        others = row.held if row.k else points_so_far(moment)
        return [point.x for point in (row.point, *others)]
    places: list[Real] = [point.x for point in points_so_far(moment)]
    if (mishap := mishap_of(moment)) is Mishap.RUNS_AWAY:
        return places[:_POINTS_OF_A_RUNAWAY]
    pending = moment.result.pending if moment.result else None
    ahead = [x for x in (place_of_mishap(moment), pending) if x is not None]
    return [*places[-(_POINTS_OF_A_FAILURE if mishap or ahead else 2) :], *ahead]


def overview(moment: Moment) -> Extent:
    """Return the stretch that holds the interval, the row's points and earlier points near them."""
    low, high = _hull([*whole_stretch(moment.task), *_places_in_sight(moment)])
    reach = SHORT.multiply(_NEARBY_WIDTHS, SHORT.subtract(high, low))
    least, most = LONG.subtract(low, reach), LONG.add(high, reach)
    earlier = (Decimal(point.x) for point in points_so_far(moment))
    return _hull([low, high, *(x for x in earlier if least <= x <= most)])


def _without_far_point(places: list[Real], new: Real) -> list[Real]:
    """Leave out a point that a parabola still holds, if the other three crowd far from it."""
    ordered = sorted(set(places))
    if len(ordered) == 4:
        for rest in (ordered[1:], ordered[:-1]):
            span = SHORT.multiply(_LEFT_BEHIND, distance(rest[0], rest[-1]))
            if new in rest and span < distance(ordered[0], ordered[-1]):
                return rest
    return places


def close_up(moment: Moment) -> Extent:
    """Return the stretch that holds the row's points. If they coincide, use the row before."""
    while places := _places_in_sight(moment):
        if isinstance(moment.row, Iterate):
            places = _without_far_point(places, moment.row.x)
        low, high = _hull(places)
        if low < high:
            return low, high
        if moment.place == moment.first_cut:
            break
        moment = moment._replace(place=moment.place - 1)
    return overview(moment)
