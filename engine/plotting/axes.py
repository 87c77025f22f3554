"""Plots values as offsets, since floats cannot tell the ends of a narrow bracket apart."""

from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from engine.base.numbers import LEAST_DIGITS, LONG, SHORT, Real, rounded

Range: TypeAlias = tuple[float, float]
Extent: TypeAlias = tuple[Decimal, Decimal]

FAR = 1e12
"""No coordinate is larger, so that painters never overflow."""
_SHARED_DIGITS = 4
_PLAIN_EXPONENTS = range(-4, 6)
_PLAIN_DIGITS = 7
_LABEL_DIGITS = 13


class Axis(NamedTuple):
    """A value is `origin` + coordinate × 10^`exponent`."""

    origin: Decimal = Decimal(0)
    exponent: int = 0

    @property
    def digits(self) -> int:
        """Return how many digits of a value matter for its position on this axis."""
        return LEAST_DIGITS + (self.origin.adjusted() - self.exponent if self.origin else 0)

    @property
    def shows_offsets(self) -> bool:
        """Tell whether real values would have too many digits to label the ticks."""
        return bool(self.origin) and self.origin.adjusted() - self.exponent + 2 > _LABEL_DIGITS

    def place(self, value: Real) -> float:
        return _place(self, value)

    def value(self, coordinate: float) -> Decimal:
        offset = SHORT.scaleb(Decimal(coordinate), self.exponent)
        return LONG.add(self.origin, offset) if self.origin else offset

    def values(self, coordinates: Range) -> Extent:
        return self.value(coordinates[0]), self.value(coordinates[1])

    def places(self, stretch: tuple[Real, Real]) -> Range:
        return self.place(stretch[0]), self.place(stretch[1])


PLAIN = Axis()


@lru_cache(maxsize=256)
def _place(axis: Axis, value: Real) -> float:
    """Place a value. Results are cached, as a frame places nearly the same points as the last."""
    offset = SHORT.subtract(Decimal(value), axis.origin)
    return max(-FAR, min(FAR, float(SHORT.scaleb(offset, -axis.exponent))))


def axis_for(low: Decimal, high: Decimal) -> Axis:
    """Return the plainest axis on which ticks between `low` < `high` have short labels."""
    exponent = SHORT.subtract(high, low).adjusted()
    magnitude = max(low.copy_abs(), high.copy_abs()).adjusted()
    shared = magnitude - exponent
    if exponent in _PLAIN_EXPONENTS and shared <= _SHARED_DIGITS and magnitude < _PLAIN_DIGITS:
        return PLAIN
    # Beside a power of ten, digits that all the ticks share would make them hard to read.
    return Axis(rounded(low, shared) if shared > 1 else Decimal(0), exponent)


def widened_if_point(low: Decimal, high: Decimal) -> Extent:
    """Return the stretch, widened if it is a single point."""
    if low < high:
        return low, high
    room = max(Decimal(1), SHORT.scaleb(low.copy_abs(), -2))
    return SHORT.subtract(low, room), SHORT.add(high, room)
