"""Computes with Taylor models that allow poles, on one side of a point.

With s in (0, 1] the scaled distance from the point and L = 1 − ln s, a series is a sum of terms
c·sᵃ·L⁻ᵇ. A coefficient c is exact, or stands for any function of s with values in its interval, so
a series encloses the function for every s. Use these functions inside `precision`.
"""

from collections.abc import Iterable
from operator import itemgetter
from typing import TypeAlias

from flint import arb, fmpq

from engine.prover.bounds.intervals import (
    EVERYTHING,
    INFINITY,
    MINUS_INFINITY,
    UNIT,
    ZERO,
    Bounds,
    enclose,
    up,
)
from engine.prover.bounds.scalars import NOUGHT, UNITY, Exact, Scalar, add, multiply, sign

Order: TypeAlias = tuple[fmpq, fmpq]
"""The greater the pair (a, b), the faster a term vanishes."""
Term: TypeAlias = tuple[Order, Scalar]
Terms: TypeAlias = tuple[Term, ...]
"""A series lists its terms in ascending order. The empty series is the function zero."""

CONSTANT: Order = (NOUGHT, NOUGHT)
LINEAR: Order = (UNITY, NOUGHT)
LOGARITHM: Order = (NOUGHT, -UNITY)


def constant(value: Scalar) -> Terms:
    return () if sign(value) == 0 else ((CONSTANT, value),)


def collect(terms: Iterable[Term], most: int) -> Terms:
    """Add like terms, and fold those beyond the first `most` into the last one kept."""
    series: list[Term] = []
    for order, value in sorted(terms, key=itemgetter(0)):
        total = add(series.pop()[1], value) if series and series[-1][0] == order else value
        if sign(total) != 0:
            series.append((order, total))
    while len(series) > most:
        (order, value), (kept, base) = series.pop(), series.pop()
        series.append((kept, _reach((order[0] - kept[0], order[1] - kept[1])) * value + base))
    return tuple(series)


def _reach(order: Order) -> Bounds:
    """Return the values of sᵃ·L⁻ᵇ for an order above `CONSTANT`."""
    a, logarithms = order[0], -order[1]
    if logarithms <= a:
        return UNIT
    return Bounds(ZERO, up(arb(logarithms / a) ** arb(logarithms) * arb(a - logarithms).exp()))


def scaled(series: Terms, value: Scalar, by: Order = CONSTANT) -> Terms:
    return tuple(((a + by[0], b + by[1]), multiply(c, value)) for (a, b), c in series)


def times(left: Terms, right: Terms, most: int) -> Terms:
    return collect((term for by, value in right for term in scaled(left, value, by)), most)


def leading(series: Terms) -> Term:
    """Return the whole series as one term."""
    return collect(series, 1)[0] if series else (CONSTANT, NOUGHT)


def values(series: Terms) -> Bounds:
    order, value = leading(series)
    if order == CONSTANT:
        return enclose(value)
    if order > CONSTANT:
        return _reach(order) * value
    return _reach((-order[0], -order[1])).reciprocal() * value


def _fades(term: Term) -> bool:
    return term[0] > CONSTANT and enclose(term[1]).is_bounded()


def exact_limit(series: Terms) -> Exact | None:
    lasting = [term for term in series if not _fades(term)]
    if not lasting:
        return NOUGHT
    (order, value), *others = lasting
    return value if order == CONSTANT and not others and isinstance(value, Exact) else None


def limit(series: Terms) -> Bounds:
    """Return every value that is approached at the point. Both bounds are infinite at a pole."""
    # Beside a lower order, a term with a bounded coefficient counts for nothing in the end.
    wild = tuple(term for term in series[1:] if not enclose(term[1]).is_bounded())
    if not series or series[0][0] >= CONSTANT:
        first = series[:1] if series and not _fades(series[0]) else ()
        return values(first + wild)
    side = sign(leading(series[:1] + wild)[1])
    end = INFINITY if side == 1 else MINUS_INFINITY
    return Bounds(end, end) if side else EVERYTHING
