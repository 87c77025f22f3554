"""This objective takes x itself as its coordinate, for methods that may step anywhere on the axis.

It also serves every method when numbers are rounded as by hand. Coordinates are fractions, unless
the arithmetic is doubles and nothing is rounded.
"""

import math
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from typing import TypeAlias

from engine.base.notices import Undefined
from engine.base.numbers import Real, rounded, to_decimals
from engine.formula.constants import bounds
from engine.formula.reasons import Reason
from engine.formula.tree import Node
from engine.solver.objective.derivative_values import DerivativeValues
from engine.solver.objective.objective import NoDerivative, UndefinedAt
from engine.solver.problem import Side
from engine.solver.settings import Location, Settings
from engine.solver.steps import Basis, Coordinate, PlainPoint

_GUARD_DIGITS = 10

_Key: TypeAlias = tuple[int, ...]


def _key(order: int, at: Coordinate) -> _Key:
    """Name a derivative at a point. To hash a long Fraction costs as much as a value of f."""
    return order, *at.as_integer_ratio()


class AxisObjective:
    def __init__(
        self, tree: Node, settings: Settings, digits: int, cancelled: Callable[[], bool]
    ) -> None:
        self._values = DerivativeValues(tree, cancelled)
        self._sign, self._digits = -1 if settings.maximise else 1, digits
        self._decimals = settings.problem.round
        self._in_doubles = settings.problem.arithmetic == "double"
        self._has_floats = self._in_doubles and self._decimals is None
        self._known: dict[_Key, Real] = {}
        self._counted: set[_Key] = set()
        scale = 10 ** (2 * digits)
        self.golden_ratio = self.number(Fraction(math.isqrt(5 * scale**2) - scale, 2 * scale))
        self.rounding = self.number(Fraction(0))
        self.points: list[PlainPoint] = []
        interval = settings.interval
        self.ends = (
            self._end(Location(interval.lower, interval.a)),
            self._end(Location(interval.upper, interval.b)),
        )

    @property
    def derivatives(self) -> int:
        """Return how many values of f′ and f″ the method has used."""
        return len(self._counted)

    def _end(self, location: Location) -> PlainPoint:
        at = self.coordinate(location)
        try:
            return self.preview(at)
        except UndefinedAt as failure:
            return PlainPoint(at, failure.x, None)

    def number(self, value: Fraction) -> Coordinate:
        return float(rounded(value, 40)) if self._has_floats else value

    length = ratio = number

    def coordinate(self, location: Location) -> Coordinate:
        if self._has_floats:
            return self.number(location.value)
        low, high = bounds(location.tree, 4 * self._place_digits(location.value))
        if low != high:
            low = Fraction(rounded(low, self._place_digits(low)))
            self._values.remember(low, location.tree)
        return low

    def _place_digits(self, at: Fraction) -> int:
        """Return the significant digits that a point keeps, which grow if it moves far out."""
        whole_bits = at.numerator.bit_length() - at.denominator.bit_length()
        return 2 * self._digits + min(max(0, whole_bits // 3), 1000)

    def _by_hand(self, value: Real) -> Real:
        if self._decimals is None:
            return value
        return to_decimals(Decimal(str(value)), self._decimals, ROUND_HALF_UP)

    def shorten(self, value: Coordinate) -> Coordinate:
        if self._has_floats:
            return value
        return Fraction(self._by_hand(rounded(value, self._place_digits(value))))

    def _value(self, order: int, at: Coordinate) -> Real:
        if (key := _key(order, at)) not in self._known:
            value: Real
            if self._in_doubles:
                value = self._values.double(order, at)
            else:
                value = self._values.exact(order, at, self._place_digits(at) + _GUARD_DIGITS)
            self._known[key] = self._by_hand(value)
        return self._known[key]

    def preview(self, at: Coordinate) -> PlainPoint:
        x = at if self._has_floats else rounded(at, self._place_digits(at))
        try:
            if self._has_floats and not math.isfinite(at):
                raise Reason.DOUBLE_OVERFLOW.error()
            return PlainPoint(at, x, self._value(0, at))
        except Undefined as undefined:
            raise UndefinedAt(x, undefined.notice) from None

    def visit(self, at: Coordinate) -> PlainPoint:
        return self.preview(self.shorten(at))

    def probe(self, at: Coordinate) -> PlainPoint:
        is_exact = self._decimals is None
        self.points.append(self.preview(at) if is_exact else self.visit(at))
        return self.points[-1]

    def derivative(self, point: PlainPoint, order: int) -> Real:
        """Return a derivative of f itself, without counting it. Raises NoDerivative."""
        try:
            return self._value(order, point.at)
        except Undefined as undefined:
            limit, broken = self._values.across(order, Fraction(point.at), 2 * self._digits)
            if limit is None:
                raise NoDerivative(point, order, undefined.notice, broken) from None
        value = self._by_hand(float(limit) if self._in_doubles else limit)
        self._known[_key(order, point.at)] = value
        return value

    def _used(self, point: PlainPoint, order: int) -> Coordinate:
        value = self.derivative(point, order)
        self._counted.add(_key(order, point.at))
        number = value if self._has_floats else Fraction(value)
        return number if self._sign > 0 else -number

    def slope(self, point: PlainPoint) -> Coordinate:
        return self._used(point, 1)

    def curvature(self, point: PlainPoint) -> Coordinate:
        return self._used(point, 2)

    def excess(self, point: PlainPoint, other: PlainPoint) -> Coordinate:
        assert point.f is not None and other.f is not None
        if self._has_floats:
            return self._sign * (float(point.f) - float(other.f))
        excess, digits = point.above(other), self._place_digits(point.at) + _GUARD_DIGITS
        lost = Decimal(point.f).adjusted() - excess.adjusted() if excess else digits
        if self._decimals is None and lost > _GUARD_DIGITS // 2:
            excess = self._values.difference(point.at, other.at, digits)
        return self._sign * Fraction(excess)

    def compare(self, first: PlainPoint, second: PlainPoint, tie: Side) -> tuple[Side, Basis]:
        if not (excess := self.excess(first, second)):
            return tie, Basis.EQUAL
        return ("left" if excess < 0 else "right"), Basis.VALUES

    def position(self, at: Coordinate, rounding: str) -> Decimal:
        return rounded(at, self._digits, rounding)
