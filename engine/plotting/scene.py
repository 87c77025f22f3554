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

PROBE_STYLES = {"x1": 0, "x2": 1, "m": 2, "new": 3}
"""Each role of a point has one colour and one shape, in the plot, the table and the sentences."""


class Mark(NamedTuple):
    """Marks a place on the x axis, with its height once the value there is known."""

    u: float
    v: float | None = None
    value: Decimal | None = None
    """The label shows this number. If the y axis shows offsets, the origin has been subtracted."""


class Probe(NamedTuple):
    """A probe is a point of the current row.

    It is drawn with its name, a vertical line and its value.
    """

    key: str
    """The notation's name for this key is shown, or the key itself if it has none."""
    mark: Mark
    style: int
    """This is one of `PROBE_STYLES`."""
    is_best: bool = False


class Rung(NamedTuple):
    """A rung is one bracket of the ladder beneath the plot."""

    k: int
    bracket: Range
    probes: tuple[float | None, ...]
    """The probes are listed in the order of `PROBE_STYLES`."""


class Arrow(NamedTuple):
    """An arrow shows a step along the x axis, from the first end of `span` to the second."""

    span: Range
    length: Decimal


class Barrier(NamedTuple):
    """A barrier is a labelled vertical line that the search cannot pass.

    A fault that is out of sight is named at the plot's edge, with an arrow and no line.
    """

    u: float
    label: Template
    is_fault: bool = False


class Trail(NamedTuple):
    """A trail has points, numbered as they were visited, and steps between them."""

    points: Sequence[Mark] = ()
    arrows: Sequence[Arrow] = ()
    best: int | None = None
    starts: int = 1
    """The first this many points are start points. They all have the number 0, as in the table."""
    is_over: bool = False
    """If this is set, the run has ended, and the latest point is drawn like the others."""

    def number(self, place: int) -> int:
        return max(0, place + 1 - self.starts)


class Slopes(NamedTuple):
    """These parts go on the plot of f′, in the coordinates of the curve's `slopes`."""

    probes: Sequence[Probe] = ()
    guides: Sequence[Sequence[Spot]] = ()
    zero: float | None = None
    """The chord or the tangent crosses zero here."""


class Scene(NamedTuple):
    """A scene lists what the plot draws at one moment. Every part is optional."""

    bracket: Range | None = None
    probes: Sequence[Probe] = ()
    """The probes are listed from left to right."""
    discarded: Sequence[Range] = ()
    """Each of these parts of the bracket reaches one of its ends."""
    earlier: Sequence[Spot] = ()
    rungs: Sequence[Rung] = ()
    shares: Sequence[tuple[Range, Decimal]] = ()
    """These parts of the bracket are labelled with their shares of its width."""
    guides: Sequence[Sequence[Spot]] = ()
    """Each guide is a dashed line through its spots, such as a parabola, a chord or a tangent."""
    trail: Trail = Trail()
    barriers: Sequence[Barrier] = ()
    answer: Mark | None = None
    vertex: Spot | None = None
    """This is the vertex of the parabola among the guides."""
    slopes: Slopes = Slopes()

    @property
    def focus(self) -> float | None:
        """Return the place to zoom in on: the middle of the bracket, or else the latest point."""
        if self.bracket is not None:
            return sum(self.bracket) / 2
        marks = [self.answer] if self.answer else self.trail.points
        marks = marks or [probe.mark for probe in sorted(self.probes, key=lambda p: p.style)]
        return marks[-1].u if marks else None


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
