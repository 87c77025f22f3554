"""Converts between pixels and exact numbers along the x axis, at any zoom."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from engine.base.numbers import LONG, SHORT, difference
from engine.plotting.axes import FAR, Extent


class Ruler(NamedTuple):
    stretch: Extent
    width: float
    """The width is in pixels."""

    def length(self, pixels: float) -> Fraction:
        low, high = self.stretch
        return Fraction(difference(high, low)) * Fraction(pixels / self.width)

    def value(self, pixel: float) -> Fraction:
        """Return the value at a pixel. A pixel beyond an edge counts as that edge."""
        return Fraction(self.stretch[0]) + self.length(max(0, min(self.width, pixel)))

    def pixel(self, x: Fraction) -> float:
        pixel, far = (x - Fraction(self.stretch[0])) / self.length(1), Fraction(FAR)
        return float(max(-far, min(far, pixel)))

    def shows(self, x: Fraction) -> bool:
        return -1 <= self.pixel(x) <= self.width + 1

    def widened(self, share: float) -> "Ruler":
        """Widen to the right by this share of the stretch, or to the left if it is negative."""
        low, high = self.stretch
        more = SHORT.multiply(difference(high, low), Decimal(share))
        wider = (low, LONG.add(high, more)) if share > 0 else (LONG.add(low, more), high)
        return Ruler(wider, self.width)
