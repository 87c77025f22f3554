"""Two optimal values count as equal to 100 significant digits, or within 1e-100 of zero."""

from flint import arb

from engine.base.precision import precision
from engine.prover.bounds.intervals import Bounds, up

_BITS = 512
with precision(_BITS):
    _MARGIN = arb("1e-100")


def cutoff_above(lowest: arb) -> arb:
    """Return the bound of the cut-off test: a value above it cannot equal a minimum ≤ `lowest`."""
    if not lowest.is_finite():
        return lowest
    with precision(_BITS):
        near_zero = lowest >= -_MARGIN.upper()
        cutoff = up(lowest + abs(lowest) * _MARGIN)
        return max(cutoff, _MARGIN.upper()) if near_zero else cutoff


def all_equal(values: Bounds) -> bool:
    with precision(_BITS):
        size = values.size()
        return size.high <= _MARGIN or (
            values.is_bounded() and values.width() <= size.low * _MARGIN
        )
