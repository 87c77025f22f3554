"""Proves what kind of stationary point lies nearest to a number, and where.

Newton's method only suggests a point. Interval arithmetic then proves that f′ is zero there, and
that it is zero nowhere nearer.
"""

import math
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from fractions import Fraction
from typing import NamedTuple

from flint import fmpq

from engine.base.dyadic import fits, rational
from engine.base.notices import Cancelled
from engine.base.numbers import rounded
from engine.base.precision import precision
from engine.formula.rationals import to_fmpq, to_fraction
from engine.formula.tree import Node
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.enclosure import Enclosure, NoValue
from engine.prover.bounds.intervals import enclose
from engine.prover.bounds.scalars import signs
from engine.prover.findings import PointKind, Segment

_HIGHEST_ORDER = 12
_MOST_WORK = 200_000
_MOST_STEPS = 60
_MOST_TRIES = 6
_ANY_SIGN = (-1, 0, 1)


class Stationary(NamedTuple):
    kind: PointKind
    around: Segment


class _Root(NamedTuple):
    """f′ is zero between `low` and `high`. The first derivative that is not zero has this order."""

    low: fmpq
    high: fmpq
    order: int
    sign: int


class _OutOfWork(Exception):
    pass


def nearest_stationary(
    tree: Node, x: Decimal, digits: int, cancelled: Callable[[], bool]
) -> Stationary | None:
    """Return the stationary point nearest to x, or None if none is proven. Raises Cancelled."""
    try:
        root = _Finder(tree, digits, cancelled).nearest(to_fmpq(Fraction(x)))
    except (_OutOfWork, RecursionError):
        return None
    if root is None:
        return None
    kind: PointKind = "inflection" if root.order % 2 else "minimum" if root.sign > 0 else "maximum"
    low = rounded(to_fraction(root.low), digits + 10, ROUND_FLOOR)
    return Stationary(kind, (low, rounded(to_fraction(root.high), digits + 10, ROUND_CEILING)))


class _Finder:
    def __init__(self, tree: Node, digits: int, cancelled: Callable[[], bool]) -> None:
        self._graph = Calculus()
        self._nodes = [self._graph.read(tree)]
        self._bits, self._cancelled = math.ceil(4 * (digits + 10) * math.log2(10)), cancelled
        self._hair = fmpq(1, 10 ** (digits + 5))
        self._work = 0

    def nearest(self, x: fmpq) -> _Root | None:
        guesses = [x, *(x + side * (1 + abs(x)) / 7**n for n in (2, 1) for side in (-1, 1))]
        for _ in range(_MOST_TRIES):
            if not guesses:
                break
            near = self._suggest(guesses.pop(0))
            if near is not None and (root := self._prove(near)) is not None:
                if (rival := self._rival(x, root)) is None:
                    return root
                guesses.insert(0, rival)
        return None

    def _enclosure(self, low: fmpq, high: fmpq, order: int) -> Enclosure:
        """Prepare derivatives up to this order. Call it inside `precision`."""
        if self._work > _MOST_WORK:
            raise _OutOfWork
        while len(self._nodes) <= order:
            self._nodes.append(self._graph.derivative(self._nodes[-1]))
        return Enclosure(self._graph, low if low == high else enclose(low).hull(enclose(high)))

    def _signs(self, low: fmpq, high: fmpq, order: int) -> tuple[int, ...]:
        """Return the signs that a derivative may have on a stretch, or none if f is undefined."""
        if self._cancelled():
            raise Cancelled
        with precision(self._bits):
            enclosure = self._enclosure(low, high, order)
            try:
                enclosure(self._nodes[0])
                return signs(enclosure.bound(self._nodes[order])) if enclosure.smooth else _ANY_SIGN
            except NoValue:
                return ()
            finally:
                self._work += enclosure.work + 20

    def _suggest(self, x: fmpq) -> fmpq | None:
        """Run Newton's method on f′/f″, which also converges quickly to a multiple zero of f′."""
        for _ in range(_MOST_STEPS):
            if self._cancelled():
                raise Cancelled
            with precision(self._bits):
                enclosure = self._enclosure(x, x, 3)
                bounds = [enclose(enclosure.bound(node)) for node in self._nodes[1:4]]
                self._work += enclosure.work
                if not all(each.is_bounded() for each in bounds):
                    return None
                if bounds[0].low <= 0 <= bounds[0].high:
                    return x
                first, second, third = (each.low for each in bounds)
                moved = (x - first * second / (second * second - first * third)).mid()
            if not fits(moved):
                return None
            x, before = rational(moved), x
            if abs(x - before) < self._hair * (1 + abs(x)) / 1000:
                return x
        return None

    def _prove(self, near: fmpq) -> _Root | None:
        low, high = near - self._hair * (1 + abs(near)), near + self._hair * (1 + abs(near))
        # A multiple zero is proven only at a fraction, where the derivatives are exactly zero.
        simple = to_fmpq(to_fraction(near).limit_denominator(10**9))
        if low <= simple <= high:
            for order in range(1, _HIGHEST_ORDER + 1):
                if self._signs(simple, simple, order) != (0,):
                    bend = self._signs(low, high, order)
                    if order > 1 and bend in ((-1,), (1,)):
                        return _Root(simple, simple, order, bend[0])
                    break
        left, right, bend = (
            self._signs(low, low, 1),
            self._signs(high, high, 1),
            self._signs(low, high, 2),
        )
        if bend in ((-1,), (1,)) and right == bend and left == (-bend[0],):
            return _Root(low, high, 2, bend[0])
        return None

    def _rival(self, x: fmpq, root: _Root) -> fmpq | None:
        """Return another place where f′ may be zero, if one is as near to x as the root."""
        reach = max(abs(x - root.low), abs(x - root.high))
        pending = [(x - reach, x + reach)]
        while pending:
            low, high = pending.pop()
            if 0 not in self._signs(low, high, 1):
                continue
            # Where the derivative of the root's order keeps its sign, the root is alone.
            if self._signs(min(low, root.low), max(high, root.high), root.order) == (root.sign,):
                continue
            middle = (low + high) / 2
            if high - low <= reach / 2**30:
                return middle
            pending += [(low, middle), (middle, high)]
        return None
