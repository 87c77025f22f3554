"""Defines what a method may ask.

An objective owns counting, precision, maximising and undefined values.
"""

from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Protocol

from engine.base.notices import Notice
from engine.base.numbers import Real
from engine.formula.tree import Node
from engine.solver.problem import Side
from engine.solver.settings import Location, Settings
from engine.solver.steps import Basis, Coordinate, Point


class UndefinedAt(Exception):
    def __init__(self, x: Real, reason: Notice) -> None:
        super().__init__(x, reason)
        self.x = x
        self.reason = reason


class NoDerivative(Exception):
    """f has a value at this point, but the derivative of this order has none."""

    def __init__(self, point: Point, order: int, reason: Notice, broken: int | None) -> None:
        super().__init__(point.x, reason)
        self.point, self.order, self.reason = point, order, reason
        self.broken = broken
        """The derivative of this order jumps there, if any does: 0 is a jump, and 1 a kink."""


class ValueNeeded(Exception):
    """An experiment has no record of this point yet."""

    def __init__(self, x: Decimal) -> None:
        super().__init__(x)
        self.x = x


class Objective(Protocol):
    ends: tuple[Any, Any]
    """These are previews of the interval's ends."""
    points: list[Any]
    """These are the counted evaluations, in order."""
    golden_ratio: Coordinate
    """This is (√5 − 1)/2 exactly; it mixes with other coordinates only in sums and products."""
    rounding: Coordinate
    """This is the relative distance below which rounding hides a smooth f's change: √ε, or zero."""

    def number(self, value: Fraction) -> Coordinate:
        """Return a pure number, to multiply coordinates by."""

    def ratio(self, value: Fraction) -> Coordinate:
        """Return a number that multiplies a width at every cut, and only that."""

    def length(self, value: Fraction) -> Coordinate:
        """Return a distance along x, in coordinates."""

    def coordinate(self, location: Location) -> Coordinate:
        """Return a place anywhere on the axis. It serves only to be probed, not to compute with."""

    def shorten(self, value: Coordinate) -> Coordinate:
        """Return a nearby number of bounded size, for a step whose exact length does not matter."""

    def preview(self, at: Coordinate) -> Point:
        """Return a point for display, which is not counted: it has a value only where values are
        free.

        Raises UndefinedAt.
        """

    def probe(self, at: Coordinate) -> Point:
        """Return a counted evaluation. Raises UndefinedAt or ValueNeeded."""

    def compare(self, first: Any, second: Any, tie: Side) -> tuple[Side, Basis]:
        """Return the side to keep, `first` being left of `second`."""

    def excess(self, point: Any, other: Any) -> Coordinate:
        """Return how much worse `point` is than `other`."""

    def position(self, at: Coordinate, rounding: str) -> Decimal:
        """Return the x of a coordinate, rounded in the given direction."""


class Differentiable(Objective, Protocol):
    """This objective also has derivatives. For a maximum they are those of −f."""

    def visit(self, at: Coordinate) -> Point:
        """Place a new point, whose value is only shown and so not counted. Raises UndefinedAt."""

    def slope(self, point: Any) -> Coordinate:
        """Return f′, which is counted once for each point. Raises NoDerivative."""

    def curvature(self, point: Any) -> Coordinate:
        """Return f″ in the same way."""


class Source(Protocol):
    """A source supplies the values of a function."""

    @property
    def variable(self) -> str: ...
    @property
    def tree(self) -> Node | None:
        """Only a formula has one. The curve and the check ask for it; nothing else may."""

    def after(self, points: Sequence[Point]) -> "Source":
        """Return the source for a later stage, which need not pay for these values again."""

    def label(self, *, decimal_comma: bool = False) -> str:
        """Return the function as LaTeX."""

    def objective(
        self, settings: Settings, digits: int, cancelled: Callable[[], bool]
    ) -> Objective:
        """Return a new objective for one run, which keeps this many significant digits."""
