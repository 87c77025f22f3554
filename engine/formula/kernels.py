"""Implements the few functions of the table that no library supplies in the form needed."""

import math
from collections.abc import Callable

from flint import acb, arb, fmpq

from engine.base.precision import precision
from engine.formula.reasons import Reason

_LARGEST_EXACT_FACTORIAL = 1000
_GAMMA_REACH = arb(10**14)  # gamma is beyond 10^(10^15) from here on


def double_sinh(u: float) -> float:
    try:
        return math.sinh(u)
    except OverflowError:
        return math.copysign(math.inf, u)


def double_floor(u: float) -> float:
    return u // 1.0 if math.isfinite(u) else u


def double_min(u: float, v: float) -> float:
    """Return the lesser value. Unlike C's fmin it keeps a NaN, so that no overflow is hidden."""
    return u if u <= v or u != u else v


def double_max(u: float, v: float) -> float:
    return u if u >= v or u != u else v


def double_gamma(u: float) -> float:
    try:
        return math.gamma(u)
    except OverflowError:
        return math.copysign(math.inf, u)


def ball_abs(u: arb) -> arb:
    """Return |u| as a ball that, unlike Arb's, never dips below zero and so has a root."""
    return abs(u).nonnegative_part() if u.is_finite() else u


def ball_gamma(u: arb) -> arb:
    if u.is_integer() and u <= 0:
        raise Reason.POLE.error("gamma")
    if u > _GAMMA_REACH:
        raise Reason.TOO_LARGE.error()
    return u.gamma()


def ball_trigamma(u: arb) -> arb:
    return acb(u).polygamma(acb(1)).real


def in_doubles(ball: Callable[[arb], arb]) -> Callable[[float], float]:
    """Wrap a function that only Arb supplies, so that it takes and returns doubles."""

    def evaluate(u: float) -> float:
        with precision(128):
            return float(ball(arb(u)))

    return evaluate


def exact_gamma(u: fmpq) -> fmpq | None:
    if u.q == 1 and 0 < u <= _LARGEST_EXACT_FACTORIAL:
        return fmpq(math.factorial(int(u.p) - 1))
    return None


def exact_root(u: fmpq, degree: int) -> fmpq | None:
    """Return the root of a number that is not negative, or None if it is irrational."""
    if u == 0 or u == 1:
        return u
    if degree > u.height_bits():
        return None
    root = fmpq(u.p.root(degree), u.q.root(degree))
    return root if root**degree == u else None


def exact_logarithm(base: int) -> Callable[[fmpq], fmpq | None]:
    def logarithm(u: fmpq) -> fmpq | None:
        power = round(math.log(int(u.p), base) - math.log(int(u.q), base))
        return fmpq(power) if fmpq(base) ** power == u else None

    return logarithm
