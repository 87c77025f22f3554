"""Computes with decimals and formats numbers, safely at any exponent and on any thread."""

import math
from dataclasses import dataclass
from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import TypeAlias

Real: TypeAlias = float | Decimal
"""A number is a float in double arithmetic, and a Decimal in exact arithmetic."""

LEAST_DIGITS = 17


@lru_cache(maxsize=256)
def context(digits: int, rounding: str = ROUND_HALF_EVEN) -> Context:
    return Context(prec=digits, rounding=rounding, Emin=MIN_EMIN, Emax=MAX_EMAX, traps=[])


LONG = context(30_000)
"""Sums and products of a run's numbers are exact in this context."""
SHORT = context(LEAST_DIGITS)


def difference(left: Real, right: Real) -> Decimal:
    return LONG.subtract(Decimal(left), Decimal(right))


def distance(left: Real, right: Real) -> Decimal:
    return difference(left, right).copy_abs()


def midpoint(low: Real, high: Real) -> Decimal:
    return LONG.multiply(LONG.add(Decimal(low), Decimal(high)), Decimal("0.5"))


def rounded(value: Real | Fraction, digits: int, rounding: str = ROUND_HALF_EVEN) -> Decimal:
    """Round to this many significant digits, without trailing zeros."""
    within = context(digits, rounding)
    if isinstance(value, float):
        return within.normalize(within.create_decimal_from_float(value))
    if isinstance(value, Decimal):
        return within.normalize(value)
    return within.normalize(within.divide(value.numerator, value.denominator))


def log10(value: Real | Fraction) -> float:
    """Take the logarithm of a positive number, even one beyond the range of floats."""
    if isinstance(value, Fraction):
        return math.log10(value.numerator) - math.log10(value.denominator)
    exact = Decimal(value)
    return exact.adjusted() + math.log10(SHORT.scaleb(exact, -exact.adjusted()))


def full(value: Real, digits: int) -> str:
    """Write exactly `digits` significant digits, for JSON and CSV."""
    near = rounded(value, digits)
    if not near:
        return "0." + "0" * (digits - 1)
    if -7 < near.adjusted() < digits - 1:
        return format(near, f".{digits - 1 - near.adjusted()}f")
    return format(near, f".{digits - 1}e")


def plain(value: Decimal) -> str:
    """Write the digits that `value` has, with an exponent only where zeros would hide them."""
    if not value:
        return format(value.copy_abs(), "f")
    return format(value, "f" if -7 < value.adjusted() < 16 else "e").replace("e+", "e")


def to_decimals(value: Real, decimals: int, rounding: str = ROUND_HALF_EVEN) -> Decimal:
    """Round to this many decimals, or to as many significant digits if `value` is too large."""
    exact = Decimal(value)
    if exact.adjusted() >= 1000:
        return context(decimals + 1, rounding).plus(exact)
    return exact.quantize(Decimal((0, (1,), -decimals)), rounding, LONG)


@dataclass(frozen=True)
class Digits:
    """Says how many digits a table shows: decimals, or significant digits as in C++ streams."""

    count: int
    significant: bool = False
    chosen: bool = False
    """If the user chose them, the answer has the same, whatever the tolerance calls for."""

    def round(self, value: Real) -> Decimal:
        if self.significant:
            return rounded(value, self.count)
        if Decimal(value).adjusted() >= 16:
            return context(self.count + 1).plus(Decimal(value))
        return to_decimals(value, self.count)

    def text(self, value: Real) -> str:
        near = self.round(value)
        if self.significant or near.adjusted() >= 16:
            return plain(near)
        return format(near if near else near.copy_abs(), "f")
