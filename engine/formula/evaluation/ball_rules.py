"""Carries out single operations on balls and exact rationals, with their domains and size limits.

Each returns a non-finite ball when this precision cannot tell, and raises `Undefined` only on
proof. All of them must run inside `precision`.
"""

from collections.abc import Callable
from typing import TypeAlias

from flint import arb, fmpq

from engine.base.dyadic import rational
from engine.formula.functions import Function
from engine.formula.kernels import ball_abs
from engine.formula.rationals import MOST_BITS, OPERATORS, exact_power
from engine.formula.reasons import Reason

Value: TypeAlias = arb | fmpq

UNKNOWN = arb.nan()
LARGEST = arb((1, 3_321_928_094_887_362))  # 10^(10^15)
_LARGEST_LOGARITHM = arb(2_302_585_092_994_046)
_LARGEST_EXACT = arb(2**64)


def ball(value: Value) -> arb:
    return value if isinstance(value, arb) else arb(value)


def limited(value: arb) -> arb:
    size = abs(value)
    if size < LARGEST:
        return value
    if size.is_finite() and size >= LARGEST:
        raise Reason.TOO_LARGE.error()
    return UNKNOWN


def divide(left: Value, right: Value) -> Value:
    if right == 0:
        raise Reason.DIVISION_BY_ZERO.error()
    return left / right


BALL_OPERATORS: dict[str, Callable[[Value, Value], Value]] = {**OPERATORS, "/": divide}


def combine(left: Value, sign: str, right: Value) -> Value:
    result = BALL_OPERATORS[sign](left, right)
    return arb(result) if isinstance(result, fmpq) and result.height_bits() > MOST_BITS else result


def rational_power(base: Value, exponent: fmpq) -> Value:
    """Return a power with a constant exponent: an odd root of a negative number is real."""
    if isinstance(base, fmpq) and (exact := exact_power(base, exponent)) is not None:
        return exact
    u = ball(base)
    if exponent == 0:
        return arb(1) if u.is_finite() else UNKNOWN
    if u >= 0 or exponent.q % 2 == 0:
        if u < 0:
            raise Reason.NEGATIVE_BASE.error()
        return _unsigned_power(u, arb(exponent))
    size = _unsigned_power(ball_abs(u), arb(exponent))
    if exponent.p % 2 == 0:
        return size
    return -size if u < 0 else size.union(-size)


def power(base: Value, exponent: Value) -> Value:
    """Return a power with any other exponent: a negative base needs a whole one."""
    whole = exponent.q == 1 if isinstance(exponent, fmpq) else exponent.is_integer()
    if isinstance(exponent, fmpq) and (whole or base >= 0):
        return rational_power(base, exponent)
    u, v = ball(base), ball(exponent)
    if whole and abs(v) < _LARGEST_EXACT:
        return rational_power(base, rational(v))
    if u < 0 and v.is_finite() and (isinstance(exponent, fmpq) or not v.contains_integer()):
        raise Reason.NEGATIVE_BASE.error()
    return _unsigned_power(u, v)


def _unsigned_power(u: arb, v: arb) -> arb:
    if not (u.is_finite() and v.is_finite() and u >= 0):
        return UNKNOWN
    if u > 0:
        result = u**v
        if not result.is_finite() and v * u.log() > _LARGEST_LOGARITHM:
            raise Reason.TOO_LARGE.error()
        return limited(result)
    if u == 0 and v < 0:
        raise Reason.DIVISION_BY_ZERO.error()
    if not v > 0:
        return UNKNOWN
    return limited(ball_abs(arb(0).union(u.upper() ** v)))


def apply(row: Function, u: arb) -> arb:
    """Apply a function from the table to a ball."""
    assert row.ball is not None
    if not u.is_finite():
        return UNKNOWN
    result = row.ball(u)
    if result.is_finite():
        return limited(result)
    check_domain(row, u)
    # Arb gives up on exp, sinh and cosh once the result's exponent is itself enormous.
    if row.domain is None and row.course in ("rises", "valley") and abs(u) > _LARGEST_LOGARITHM:
        raise Reason.TOO_LARGE.error()
    return UNKNOWN


def check_domain(row: Function, u: Value) -> None:
    if row.domain is not None and row.domain.excludes(u):
        raise row.reason.error(row.name)


def sharpened(value: Value) -> Value:
    """Return a small whole number as a rational, so that cos(0) + 0.1 stays exact."""
    if isinstance(value, arb) and value.is_integer() and abs(value) < _LARGEST_EXACT:
        return rational(value)
    return value


def order(left: Value, right: Value) -> set[int]:
    """Return the signs that left − right may have; none if either side may be undefined."""
    gap = left - right
    if isinstance(gap, arb) and not gap.is_finite():
        return set()
    excluded = {-1: gap >= 0, 0: gap < 0 or gap > 0, 1: gap <= 0}
    return {sign for sign, impossible in excluded.items() if not impossible}
