"""What a method may ask. An objective owns counting, precision, maximising and undefined values."""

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
    """Previews of the interval's ends."""
    points: list[Any]
    """The counted evaluations, in order."""
    golden_ratio: Coordinate
    """(√5 − 1)/2 exactly; it mixes with other coordinates only in sums and products."""
    rounding: Coordinate
    """The relative distance below which rounding hides a smooth f's change: √ε, or zero."""

    def number(self, value: Fraction) -> Coordinate:
        """A pure number, to multiply coordinates by."""

    def ratio(self, value: Fraction) -> Coordinate:
        """A number that multiplies a width at every cut, and only that."""

    def length(self, value: Fraction) -> Coordinate:
        """A distance along x, in coordinates."""

    def coordinate(self, location: Location) -> Coordinate:
        """Anywhere on the axis. It serves only to be probed, not to compute with."""

    def shorten(self, value: Coordinate) -> Coordinate:
        """A nearby number of bounded size, for a step whose exact length does not matter."""

    def preview(self, at: Coordinate) -> Point:
        """A point for display, which is not counted: it has a value only where values are free.

        Raises UndefinedAt.
        """

    def probe(self, at: Coordinate) -> Point:
        """A counted evaluation. Raises UndefinedAt or ValueNeeded."""

    def compare(self, first: Any, second: Any, tie: Side) -> tuple[Side, Basis]:
        """The side to keep, `first` being left of `second`."""

    def excess(self, point: Any, other: Any) -> Coordinate:
        """How much worse `point` is than `other`."""

    def position(self, at: Coordinate, rounding: str) -> Decimal:
        """The x of a coordinate, rounded in the given direction."""


class Differentiable(Objective, Protocol):
    """An objective that also has derivatives. For a maximum they are those of −f."""

    def visit(self, at: Coordinate) -> Point:
        """Place a new point, whose value is only shown and so not counted. Raises UndefinedAt."""

    def slope(self, point: Any) -> Coordinate:
        """Return f′, which is counted once for each point. Raises NoDerivative."""

    def curvature(self, point: Any) -> Coordinate:
        """Return f″ in the same way."""


class Source(Protocol):
    """A function, as a source of values."""

    @property
    def variable(self) -> str: ...
    @property
    def tree(self) -> Node | None:
        """Only a formula has one. The curve and the check ask for it; nothing else may."""

    def after(self, points: Sequence[Point]) -> "Source":
        """For a later stage, which need not pay for these values again."""

    def label(self, *, decimal_comma: bool = False) -> str:
        """As LaTeX."""

    def objective(
        self, settings: Settings, digits: int, cancelled: Callable[[], bool]
    ) -> Objective:
        """A new one for each run, which keeps this many significant digits."""
