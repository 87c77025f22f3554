"""Traces the parabolas and lines that methods fit, in a curve's coordinates."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from engine.plotting.axes import Range
from engine.plotting.scene import Spot

if TYPE_CHECKING:  # The command line loads the families, and must not wait for NumPy.
    from engine.plotting.curve import Curve

_POINTS = 120
_BEYOND_SIDES = 0.3
_BEYOND_HEIGHTS = 1.5
"""A trace reaches beyond the curve's ranges by these shares, to cross the plot's margins."""


class Parabola(NamedTuple):
    """This parabola passes through (u, v) with the given slope. With no bend it is a line."""

    u: float
    v: float
    slope: float
    bend: float = 0.0

    def height(self, u: float) -> float:
        return self.v + (u - self.u) * (self.slope + self.bend * (u - self.u))

    def trace(self, curve: Curve) -> list[Spot]:
        """Trace only the part that can be seen, so that even a steep one is smooth."""
        (left, right), (low, high) = curve.u_range, curve.v_range
        side = _BEYOND_SIDES * (right - left)
        room = max(abs(self.v - low), abs(self.v - high)) + _BEYOND_HEIGHTS * (high - low)
        left, right = left - side, right + side
        if self.bend:
            vertex = self.u - self.slope / (2 * self.bend)
            half = math.hypot(vertex - self.u, math.sqrt(room / abs(self.bend)))
            left, right = max(left, vertex - half), min(right, vertex + half)
        elif self.slope:
            half = room / abs(self.slope)
            left, right = max(left, self.u - half), min(right, self.u + half)
        count = _POINTS if self.bend else 2
        places = (left + (right - left) * n / (count - 1) for n in range(count))
        return [(u, self.height(u)) for u in places] if left < right else []


def parabola_through(spots: Sequence[Spot]) -> Parabola | None:
    """Fit a parabola to three spots, unless the plot cannot tell them apart."""
    (u0, v0), (u1, v1), (u2, v2) = spots
    if min(abs(u0 - u1), abs(u1 - u2), abs(u0 - u2)) <= 1e-7 * max(abs(u0), abs(u2), 1e-100):
        return None
    slope = (v1 - v0) / (u1 - u0)
    bend = ((v2 - v1) / (u2 - u1) - slope) / (u2 - u0)
    return Parabola(u0, v0, slope + bend * (u0 - u1), bend)


def heights_with(curve: Curve, vertex: Spot | None) -> Range:
    """Return the curve's heights, widened to show a vertex unless that would flatten the curve."""
    low, high = curve.v_range
    if vertex is None:
        return low, high
    # The plot's own margins hold a vertex that is just outside.
    share = max(low - vertex[1], vertex[1] - high) / (high - low)
    is_worth_it = 0.1 < share <= _BEYOND_HEIGHTS
    return (min(low, vertex[1]), max(high, vertex[1])) if is_worth_it else (low, high)
