"""Describes what the plot draws at one moment, as plain data in a curve's coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from engine.base.notices import Template
from engine.base.numbers import LEAST_DIGITS, SHORT, context
from engine.plotting.axes import Range
from engine.solver.steps import Point

if TYPE_CHECKING:  # The command line loads the families, and must not wait for NumPy.
    from engine.plotting.curve import Curve

Spot: TypeAlias = tuple[float, float]

_PARABOLA_POINTS = 120


class Mark(NamedTuple):
    """A place on the x axis, with its height once the value there is known."""

    u: float
    v: float | None = None
    value: Decimal | None = None
    """The label shows this number, which is less the origin if the y axis shows offsets."""


class Probe(NamedTuple):
    """A point in play, which is drawn with its name, a vertical line and its value."""

    key: str
    """The notation's name for this key is shown, or the key itself if it has none."""
    mark: Mark
    style: int
    """This picks the colour and shape: 0 for the left probe's, and 1 for the right probe's."""
    is_best: bool = False


class Rung(NamedTuple):
    """One bracket of the ladder beneath the plot."""

    k: int
    bracket: Range
    probes: tuple[float | None, float | None]


class Arrow(NamedTuple):
    """A step along the x axis, from the first end of `span` to the second."""

    span: Range
    length: Decimal


class Barrier(NamedTuple):
    """A labelled vertical line that the search cannot pass."""

    u: float
    label: Template
    is_fault: bool = False


class Trail(NamedTuple):
    """Points that are numbered from 0 in the order of their visits, and the steps between them."""

    points: Sequence[Mark] = ()
    arrows: Sequence[Arrow] = ()
    best: int | None = None


class Scene(NamedTuple):
    """Every part is optional, and the plot draws those that are present."""

    bracket: Range | None = None
    probes: Sequence[Probe] = ()
    """They are listed from left to right."""
    discarded: Sequence[Range] = ()
    """Each of these parts of the bracket reaches one of its ends."""
    earlier: Sequence[Spot] = ()
    rungs: Sequence[Rung] = ()
    shares: Sequence[tuple[Range, Decimal]] = ()
    """These parts of the bracket are labelled with their shares of its width."""
    guides: Sequence[Sequence[Spot]] = ()
    """Each is a dashed line through its spots, such as a parabola, a chord or a tangent."""
    trail: Trail = Trail()
    barriers: Sequence[Barrier] = ()
    answer: Mark | None = None

    @property
    def focus(self) -> float | None:
        """Return the place to zoom in on: the middle of the bracket, or else the latest point."""
        if self.bracket is not None:
            return sum(self.bracket) / 2
        return self.trail.points[-1].u if self.trail.points else None


def spot_of(point: Point, curve: Curve) -> Spot:
    f = point.f_to(curve.y_axis.digits) if curve.y_axis.origin else point.f
    assert f is not None
    return curve.x_axis.place(point.x), curve.y_axis.place(f)


def labelled_mark(point: Point, curve: Curve, short: Decimal) -> Mark:
    axis = curve.y_axis
    if axis.shows_offsets:
        short = context(3).plus(SHORT.subtract(point.f_to(axis.digits), axis.origin))
    elif axis.origin and len(short.as_tuple().digits) <= (shared := axis.digits - LEAST_DIGITS):
        short = context(shared + 3).plus(point.f_to(axis.digits))  # It would only show the origin.
    return Mark(*spot_of(point, curve), short)


def parabola_through(points: Sequence[Point], curve: Curve, bracket: Range) -> list[Spot]:
    """Trace the parabola through three points, far enough to span them and the bracket."""
    (u0, v0), (u1, v1), (u2, v2) = (spot_of(point, curve) for point in points)
    if len({u0, u1, u2}) < 3:
        return []
    slope = (v1 - v0) / (u1 - u0)
    bend = ((v2 - v1) / (u2 - u1) - slope) / (u2 - u0)
    reach = curve.u_range[1] - curve.u_range[0]
    low = max(min(*bracket, u0, u1, u2), curve.u_range[0] - reach)
    high = min(max(*bracket, u0, u1, u2), curve.u_range[1] + reach)
    places = (low + (high - low) * n / (_PARABOLA_POINTS - 1) for n in range(_PARABOLA_POINTS))
    return [(u, v0 + (u - u0) * (slope + bend * (u - u1))) for u in places]
