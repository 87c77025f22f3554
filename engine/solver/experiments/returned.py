"""Reads what a Python function returns as a decimal, without rounding it to a double."""

import operator
from collections.abc import Sized
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from numbers import Complex, Real
from typing import Any

from engine.base.numbers import LONG, context, rounded

_MOST_DIGITS = 1000
_DOUBLE_BYTES = 8


def _binary(mantissa: int, exponent: int) -> Decimal:
    """Return mantissa · 2^exponent, with enough digits to tell it from its neighbours."""
    within = context(_MOST_DIGITS)
    return within.normalize(within.multiply(mantissa, within.power(2, exponent)))


def _exactly(number: Any) -> Decimal | None:
    """Convert a number whose type holds more digits than a double. Return None for other types."""
    if isinstance(number, Decimal):
        return number
    with suppress(TypeError):
        return LONG.plus(Decimal(operator.index(number)))
    if hasattr(number, "evalf"):  # SymPy leaves exp(-1000) as an expression.
        number = number if number.is_Float else number.evalf(_MOST_DIGITS // 10)
        if number.is_zero:
            return Decimal(0)
    if hasattr(number, "mid") and hasattr(number, "man_exp"):  # This is a ball of flint's.
        from engine.base.dyadic import parts  # It loads Arb, as the function already has.

        return _binary(*parts(number.mid())) if number.is_finite() else Decimal("NaN")
    if hasattr(number, "_mpf_"):  # mpmath and SymPy give infinities and NaN no mantissa.
        sign, mantissa, exponent, _ = number._mpf_
        return _binary(int(-mantissa if sign else mantissa), int(exponent)) if mantissa else None
    if hasattr(number, "denominator"):
        return rounded(Fraction(int(number.numerator), int(number.denominator)), _MOST_DIGITS)
    if getattr(number, "itemsize", 0) > _DOUBLE_BYTES:  # NumPy prints a long double in full.
        return Decimal(str(number))
    return None


def returned_text(returned: Any) -> str | None:
    """Return the digits of a real number, alone or in an array, and None for anything else."""
    if getattr(returned, "size", None) == 1 and hasattr(returned, "flat"):
        returned = returned.flat[0]
    # float() would read text, and drop the imaginary part of a NumPy number.
    is_complex = isinstance(returned, Complex) and not isinstance(returned, Real)
    if is_complex or isinstance(returned, Sized):
        return None
    with suppress(TypeError, ValueError, ArithmeticError):
        exact = _exactly(returned)
        return str(float(returned) if exact is None else exact)
    return None
