"""Does interval arithmetic on lower and upper bounds, rounded outwards. Use it inside `precision`.

Arb's balls would forget the sign of a wide range such as [1e-300, 1], and cannot be unbounded on
one side.
"""

from typing import Protocol

from flint import arb, fmpq

INFINITY, MINUS_INFINITY = arb.pos_inf(), arb.neg_inf()
ZERO, ONE = arb(0), arb(1)


class HasBall(Protocol):
    def ball(self) -> arb: ...


def down(value: arb) -> arb:
    return value.lower() if value.is_finite() else MINUS_INFINITY


def up(value: arb) -> arb:
    return value.upper() if value.is_finite() else INFINITY


def _times(left: arb, right: arb) -> arb:
    """Multiply two bounds. An infinite one stands for finite numbers, so zero times it is zero."""
    return ZERO if left.is_zero() or right.is_zero() else left * right


class Bounds:
    """Holds the real numbers from `low` to `high`. Both are exact, and may be infinite."""

    __slots__ = ("high", "low")

    def __init__(self, low: arb, high: arb) -> None:
        self.low, self.high = low, high

    def __repr__(self) -> str:
        return f"Bounds({self.low}, {self.high})"

    def __neg__(self) -> "Bounds":
        return Bounds(down(-self.high), up(-self.low))

    def __add__(self, other: "Bounds | fmpq | HasBall") -> "Bounds":
        other = enclose(other)
        return Bounds(down(self.low + other.low), up(self.high + other.high))

    def __sub__(self, other: "Bounds | fmpq | HasBall") -> "Bounds":
        other = enclose(other)
        return Bounds(down(self.low - other.high), up(self.high - other.low))

    def __mul__(self, other: "Bounds | fmpq | HasBall") -> "Bounds":
        other = enclose(other)
        a, b, c, d = self.low, self.high, other.low, other.high
        if a >= ZERO:
            low, high = _times(a if c >= ZERO else b, c), _times(b if d >= ZERO else a, d)
        elif b <= ZERO:
            low, high = _times(a if d >= ZERO else b, d), _times(b if c >= ZERO else a, c)
        else:
            lowest = min(down(_times(a, d)), down(_times(b, c)))
            return Bounds(lowest, max(up(_times(a, c)), up(_times(b, d))))
        return Bounds(down(low), up(high))

    def reciprocal(self) -> "Bounds":
        """Return the reciprocals of all members but zero."""
        if self.low < ZERO < self.high:
            return EVERYTHING
        low = down(1 / self.high) if self.high.is_finite() else ZERO
        return Bounds(low, up(1 / self.low) if self.low.is_finite() else ZERO)

    def size(self) -> "Bounds":
        """Return the absolute values."""
        if self.low >= ZERO:
            return self
        return -self if self.high <= ZERO else Bounds(ZERO, max(up(-self.low), self.high))

    def power(self, exponent: fmpq) -> "Bounds":
        """Return the real powers of the members that have one."""
        if exponent < 0:
            return (self if exponent == -1 else self.power(-exponent)).reciprocal()
        if exponent.p % 2 == 0:
            return self.size()._unsigned_power(exponent)
        if self.low >= ZERO or exponent.q % 2 == 0:
            return Bounds(max(self.low, ZERO), max(self.high, ZERO))._unsigned_power(exponent)
        if self.high <= ZERO:
            return -(-self)._unsigned_power(exponent)
        return Bounds(self.low, ZERO).power(exponent).hull(Bounds(ZERO, self.high).power(exponent))

    def _unsigned_power(self, exponent: fmpq) -> "Bounds":
        rate = arb(exponent)
        low = ZERO if self.low.is_zero() else max(ZERO, down(self.low**rate))
        if not self.high.is_finite() or self.high.is_zero():
            return Bounds(low, self.high)
        return Bounds(low, up(self.high**rate))

    def hull(self, other: "Bounds") -> "Bounds":
        return Bounds(min(self.low, other.low), max(self.high, other.high))

    def intersect(self, other: "Bounds") -> "Bounds":
        """Return what two enclosures of the same thing have in common."""
        return Bounds(max(self.low, other.low), min(self.high, other.high))

    def least(self, other: "Bounds") -> "Bounds":
        return Bounds(min(self.low, other.low), min(self.high, other.high))

    def greatest(self, other: "Bounds") -> "Bounds":
        return Bounds(max(self.low, other.low), max(self.high, other.high))

    def is_bounded(self) -> bool:
        return self.low.is_finite() and self.high.is_finite()

    def width(self) -> arb:
        return up(self.high - self.low)


EVERYTHING = Bounds(MINUS_INFINITY, INFINITY)
UNIT = Bounds(ZERO, ONE)


def enclose(value: Bounds | fmpq | HasBall) -> Bounds:
    if isinstance(value, Bounds):
        return value
    return around(arb(value) if isinstance(value, fmpq) else value.ball())


def around(ball: arb) -> Bounds:
    return Bounds(down(ball), up(ball))
