"""Converts Arb's exact numbers to fractions of bounded size. Nothing else may convert them.

Arb holds 2^-1e12 in a few bytes, but as a fraction it fills memory and crashes the process.
"""

from typing import Literal

from flint import arb, fmpq

# Binary logarithms: room for 5,000 cuts below the least constant, and for powers of the largest.
_LEAST, _MOST = -50_000, 200_000
_TINY = fmpq(2) ** _LEAST


def parts(exact: arb) -> tuple[int, int]:
    """Return a finite number's mantissa and binary exponent, which may be enormous."""
    mantissa, exponent = exact.man_exp()
    return int(mantissa), int(exponent)


def magnitude(exact: arb) -> int:
    """Estimate the binary logarithm of a finite number's size."""
    mantissa, exponent = parts(exact)
    return exponent + mantissa.bit_length()


def fits(exact: arb) -> bool:
    """Tell whether `rational` can convert the number: it must be neither infinite nor enormous."""
    return exact.is_finite() and magnitude(exact) <= _MOST


def rational(exact: arb, towards: Literal[-1, 0, 1] = 0) -> fmpq:
    """Convert a number exactly. One too near zero is rounded down (−1), up (1) or to zero."""
    if not fits(exact):
        raise OverflowError("too large for a fraction")
    if magnitude(exact) > _LEAST:
        return exact.fmpq()
    return _TINY * (towards if (exact > 0) == (towards > 0) else 0)
