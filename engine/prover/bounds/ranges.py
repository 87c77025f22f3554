"""Finds the range of a built-in function over an interval, from where it rises and falls."""

import math
from collections.abc import Callable
from functools import cache

from flint import arb, fmpq

from engine.base.dyadic import rational
from engine.formula.functions import FUNCTIONS, Function
from engine.prover.bounds.intervals import (
    EVERYTHING,
    INFINITY,
    MINUS_INFINITY,
    ONE,
    ZERO,
    Bounds,
    around,
    down,
    enclose,
    up,
)
from engine.prover.bounds.scalars import (
    HALF,
    NOUGHT,
    UNITY,
    Monomial,
    Scalar,
    monomial,
    multiply,
    power,
)

_SWING = Bounds(arb(-1), ONE)
_FAR = Bounds(arb(-(2**50)), arb(2**50))  # Arb gives up on some functions far beyond this
# Gamma falls and then rises on the positive numbers. It turns between these, above this value.
_GAMMA_TURN, _GAMMA_FLOOR = Bounds(arb(1.4616321449), arb(1.461632145)), arb(0.8856031944)
_SQUARED_SINES = {0: NOUGHT, 2: fmpq(1, 4), 3: HALF, 4: fmpq(3, 4), 6: UNITY}  # by twelfths of π


def range_of(row: Function, order: int, u: Scalar) -> Scalar:
    """Return the values at the members of `u` that lie in the domain.

    Gamma takes positive arguments only; its `order` counts derivatives of its logarithm.
    """
    if not isinstance(u, Bounds) and not order and (exact := _exact_value(row, u)) is not None:
        return exact
    u = enclose(u)
    result = _gamma(order, u) if row.course == "gamma" else _interval_range(row, u)
    if result.low == result.high and result.low.is_integer() and abs(result.low) < _FAR.high:
        return rational(result.low)
    return result


def _exact_value(row: Function, u: fmpq | Monomial) -> Scalar | None:
    if isinstance(u, fmpq):
        if row.name == "exp" and u.height_bits() <= 16:
            return monomial(UNITY, e=u)
        return row.exact(u) if row.exact else None
    if row.name == "ln" and u == Monomial(UNITY, e=u.e):
        return u.e
    if row.course == "wave" and u == Monomial(u.factor, pi=1):
        twelfths = (u.factor + HALF - _peak(row)) * 12
        step = int(twelfths.p % 24)
        squared = _SQUARED_SINES.get(min(step % 12, -step % 12))
        if twelfths.q == 1 and squared is not None:
            return multiply(fmpq(1 if step < 12 else -1), power(squared, HALF))
    return None


def _peak(wave: Function) -> fmpq:
    """Return where a wave is highest, in multiples of π."""
    assert wave.double is not None
    return NOUGHT if wave.double(0.0) else HALF


def _interval_range(row: Function, u: Bounds) -> Bounds:
    function = row.ball
    assert function is not None
    if row.course == "wave":
        return _wave(function, _peak(row), u)
    if row.course == "valley":
        return _rising(function, u.size()).greatest(around(function(ZERO)))
    if row.domain is not None:
        high = INFINITY if row.domain.high is None else arb(row.domain.high)
        u = u.intersect(Bounds(arb(row.domain.low), high))
    result = -_rising(lambda v: -function(v), u) if row.course == "falls" else _rising(function, u)
    return result if row.domain is not None else result.intersect(_asymptotes(row.name))


@cache
def _asymptotes(name: str) -> Bounds:
    """Return a function's limits at ±∞, so that rounding cannot take exp below 0 or erf above 1."""
    double = FUNCTIONS[name].double
    assert double is not None
    low, high = sorted(float(double(end)) for end in (-math.inf, math.inf))
    return Bounds(
        arb(low) if low.is_integer() else MINUS_INFINITY,
        arb(high) if high.is_integer() else INFINITY,
    )


def _rising(function: Callable[[arb], arb], u: Bounds) -> Bounds:
    low, high = down(function(u.low)), up(function(u.high))
    if not low.is_finite() and u.low > _FAR.high:
        low = down(function(_FAR.high))
    if not high.is_finite() and u.high < _FAR.low:
        high = up(function(_FAR.low))
    return Bounds(low, high)


def _wave(function: Callable[[arb], arb], peak: fmpq, u: Bounds) -> Bounds:
    if not u.width() < 7:
        return _SWING
    result = around(function(u.low)).hull(around(function(u.high)))
    turns = ((u.low.union(u.high) / arb.pi()) - peak) / 2
    low = _SWING.low if (turns - HALF).contains_integer() else result.low
    return Bounds(low, ONE if turns.contains_integer() else result.high).intersect(_SWING)


def _gamma(order: int, u: Bounds) -> Bounds:
    if not u.low > ZERO:
        return EVERYTHING
    if order == 1:
        return _rising(arb.digamma, u)
    if order:
        sizes = -_rising(lambda v: -arb(order).zeta(v) if v.is_finite() else ZERO, u)
        return sizes * fmpq((-1) ** order * math.factorial(order - 1))
    if u.low >= _GAMMA_TURN.high:
        return _rising(arb.gamma, u)
    ends = around(u.low.gamma()).hull(around(u.high.gamma()))
    if u.high <= _GAMMA_TURN.low:
        return ends
    return Bounds(max(_GAMMA_FLOOR, down(u.low.union(u.high).gamma())), ends.high)
