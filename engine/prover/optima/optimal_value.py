"""Gives the lowest value that f takes or approaches, as a pair of decimals around it."""

from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from flint import arb

from engine.base.dyadic import magnitude, rational
from engine.base.numbers import context
from engine.base.precision import precision
from engine.prover.bounds.intervals import Bounds
from engine.prover.bounds.scalars import sign
from engine.prover.findings import Segment
from engine.prover.survey.breakpoints import bits_for, to_decimal

_LEAST_DIGITS = 16
_NEAR_ZERO = 1e-20  # bounds around zero have no significant digits, however close they are
_FRACTION_BITS = 4096
_MOST_MAGNITUDE = 2**60  # within Decimal's exponents


def decimal_bounds(value: Callable[[int], Bounds], digits: int, negated: bool) -> Segment | None:
    """Return bounds to `digits` digits if possible, and None if too few are known, or Decimal
    cannot hold it.
    """
    for factor in (1, 4, 16):
        bits = factor * bits_for(digits)
        found = value(bits)
        if _agree(found, digits, bits):
            break
    with precision(bits):
        found = -found if negated else found
        is_tiny = not sign(found) and found.width() < _NEAR_ZERO
    if not (is_tiny or _agree(found, _LEAST_DIGITS, bits)):
        return None
    if max(abs(magnitude(found.low)), abs(magnitude(found.high))) > _MOST_MAGNITUDE:
        return None
    return _decimal(found.low, digits, ROUND_FLOOR), _decimal(found.high, digits, ROUND_CEILING)


def _agree(value: Bounds, digits: int, bits: int) -> bool:
    with precision(bits):
        return value.is_bounded() and value.width() * arb(10) ** digits <= value.size().low


def _decimal(bound: arb, digits: int, rounding: str) -> Decimal:
    if abs(magnitude(bound)) < _FRACTION_BITS:
        return to_decimal(rational(bound), digits, rounding)
    with precision(bits_for(digits)):
        middle, radius, exponent = map(int, bound.mid_rad_10exp(digits))
    outer = middle - radius if rounding == ROUND_FLOOR else middle + radius
    return context(digits, rounding).scaleb(outer, exponent)
