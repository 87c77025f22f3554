"""A point of an exact search knows its place exactly, and its value to any precision asked."""

from decimal import Decimal
from functools import cached_property

from flint import arb

from engine.base.numbers import LEAST_DIGITS
from engine.solver.steps import Coordinate

_NEGLIGIBLE = arb((1, -(2**53)))  # Nearer zero than this is beyond Decimal's exponents.


def to_decimal(ball: arb, digits: int) -> Decimal:
    """Return the ball's midpoint, or zero if its sign is unknown. Needs no working precision."""
    if not (ball > _NEGLIGIBLE or ball.neg(exact=True) > _NEGLIGIBLE):
        return Decimal(0)
    return Decimal(ball.mid().str(digits, radius=False))


class ExactPoint:
    """`x` and `f` never change, and are made when first read: most are never shown."""

    def __init__(
        self, at: Coordinate, place: arb, value: arb | None, bits: int, digits: int
    ) -> None:
        self.at = at
        # The sharpest balls so far, and their working precision. Comparisons improve them.
        self.place, self.value, self.bits = place, value, bits
        self._shown = place, value
        self._digits = digits

    @cached_property
    def x(self) -> Decimal:
        return to_decimal(self._shown[0], self._digits)

    @cached_property
    def f(self) -> Decimal | None:
        return None if self._shown[1] is None else to_decimal(self._shown[1], self._digits)

    def f_to(self, digits: int) -> Decimal:
        assert self.value is not None
        return to_decimal(self.value, digits)

    def above(self, other: "ExactPoint") -> Decimal:
        assert self.value is not None and other.value is not None
        # A difference is rounded once, at the end, so any thread's precision will do and the
        # window need not wait for the lock.
        return to_decimal(self.value - other.value, LEAST_DIGITS)
