"""Holds the ends of boxes, known exactly: as a number, or as the only root of an equation."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from flint import fmpq

from engine.base.dyadic import fits, magnitude, rational
from engine.base.numbers import context
from engine.base.precision import precision
from engine.prover.bounds import normal_form as forms
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.enclosure import Constraint, Enclosure
from engine.prover.bounds.expansion import Expansion
from engine.prover.bounds.graph import Node
from engine.prover.bounds.intervals import Bounds, down, enclose, up
from engine.prover.bounds.normal_form import Form
from engine.prover.bounds.scalars import (
    HALF,
    NOUGHT,
    PI,
    UNITY,
    Exact,
    Scalar,
    add,
    monomial,
    multiply,
    power,
    sign,
    signs,
)
from engine.prover.bounds.substitution import Substitution, constant_form

LEAST_BITS = 128
MOST_BITS = 1 << 17
_NEWTON_STEPS = 100
_SIMPLE_BITS = 40
_TINY = 2.0**-_SIMPLE_BITS


class Breakpoint:
    """A breakpoint is a constant node, an exact number, or the root of `equation` within bounds."""

    def __init__(
        self,
        graph: Calculus,
        x: Scalar | Node,
        equation: Constraint | None = None,
        bits: int = LEAST_BITS,
    ) -> None:
        self._graph, self._x, self._least_bits = graph, x, bits
        self.equation = equation
        self.known: dict[Node, fmpq] = dict([equation] if equation else [])
        self.exact: Exact | None = x if isinstance(x, Exact) else None
        self._bounds: dict[int, Bounds] = {}

    def bounds(self, bits: int) -> Bounds:
        """Enclose the point.

        `bits` must be a power of two, so that earlier calls cannot change the result.
        """
        bits = max(bits, self._least_bits)
        if bits not in self._bounds:
            x = self._x
            if isinstance(x, Bounds):
                found = self._newton(self.bounds(bits // 2) if bits > self._least_bits else x, bits)
            else:
                with precision(bits):
                    constant = Enclosure(self._graph, NOUGHT)
                    found = enclose(x if isinstance(x, Exact) else constant.bound(x))
            self._bounds[bits] = found
        return self._bounds[bits]

    def scalar(self, bits: int) -> Scalar:
        return self.bounds(bits) if self.exact is None else self.exact

    def enclosure(self, bits: int) -> Enclosure:
        return Enclosure(self._graph, self.scalar(bits), self.known)

    def form_of(self, node: Node, numeric: Enclosure | Expansion) -> Form | None:
        """Return a node's value here, or its limit if `numeric` expands it on one side."""
        if isinstance(self._x, Exact):
            x = forms.of_exact(self._x)
        else:
            typed = None if isinstance(self._x, Bounds) else constant_form(self._graph, self._x)
            x = typed or forms.atom("x")
        return Substitution(self._graph, x, self.known, numeric)(node)

    def _newton(self, x: Bounds, bits: int) -> Bounds:
        assert self.equation is not None
        node, level = self.equation
        for _ in range(_NEWTON_STEPS):
            with precision(bits):
                middle = ((x.low + x.high) / 2).mid()
                if not x.low < middle < x.high:
                    break
                centre = Bounds(middle, middle)
                height = enclose(Enclosure(self._graph, centre).bound(node)) - level
                slope = enclose(Enclosure(self._graph, x).bound(self._graph.derivative(node)))
                before, x = x.width(), x.intersect(centre - height * slope.reciprocal())
                if sign(height) is None or not x.width() < before * 0.75:
                    break
        return x

    def side_of(self, number: fmpq) -> int | None:
        """Return the sign of this point's position minus the number, if it can be told."""
        if isinstance(self._x, Bounds):  # a root lies strictly inside, however near to an end
            with precision(self._least_bits):
                sides = signs(self._x - number)
            if not {-1, 1} <= set(sides):
                return sides[0] or sides[-1]
        bits = LEAST_BITS
        while bits <= 4 * number.height_bits() + 2048:
            x = self.scalar(bits)
            with precision(max(bits, self._least_bits)):
                side = sign(add(x, -number))
            if side is not None:
                return side
            bits *= 2
        return None

    def decimals(self, digits: int) -> tuple[Decimal, Decimal]:
        """Return a lower and an upper bound with this many significant digits."""
        if isinstance(self.exact, fmpq):
            low = high = self.exact
        else:
            bits = bits_for(digits)
            while not (fits((x := self.bounds(bits)).low) and fits(x.high)) and bits < MOST_BITS:
                bits *= 2  # a typed end may cancel so much that few bits cannot bound it
            low, high = rational(x.low, -1), rational(x.high, 1)
        return to_decimal(low, digits, ROUND_FLOOR), to_decimal(high, digits, ROUND_CEILING)


def between(left: Breakpoint, right: Breakpoint, bits: int) -> Bounds:
    return Bounds(left.bounds(bits).low, right.bounds(bits).high)


def bits_for(digits: int) -> int:
    return max(LEAST_BITS, 1 << (digits * 10 // 3 + 16).bit_length())


def to_decimal(value: fmpq, digits: int, rounding: str) -> Decimal:
    return context(digits, rounding).divide(int(value.p), int(value.q))


def guesses(x: Bounds) -> Iterator[Exact]:
    """Yield exact numbers in or near the interval that are simpler than its width would suggest."""
    if sign(x) is None:
        yield NOUGHT
        return
    if (ratio := _simplest(x)) is not None:
        yield ratio
    if (ratio := _simplest(x * enclose(PI).reciprocal())) is not None:
        yield PI.scaled(ratio)
    if (ratio := _simplest(x * x)) is not None:
        root = multiply(fmpq(1 if x.low > 0 else -1), power(ratio, HALF))
        if not isinstance(root, Bounds | fmpq):
            yield root
    if x.low > 0 and (ratio := _simplest(Bounds(down(x.low.log()), up(x.high.log())))):
        yield monomial(UNITY, e=ratio)


def _simplest(x: Bounds) -> fmpq | None:
    """Return the first convergent of a continued fraction to fall in the interval, if it comes
    early.
    """
    if not x.is_bounded() or not 4 * x.width() < 1 or not _TINY < x.size().high < 2**64:
        return None
    low, high = rational(x.low), rational(x.high)
    bits = _SIMPLE_BITS if low == high else min(-magnitude(x.width()) // 2 - 1, _SIMPLE_BITS)
    middle, limit = (low + high) / 2, 1 << max(bits, 0)
    top, bottom = int(middle.p), int(middle.q)
    p, q, last_p, last_q = 1, 0, 0, 1
    while True:
        whole, rest = divmod(top, bottom)
        p, q, last_p, last_q = whole * p + last_p, whole * q + last_q, p, q
        if q > limit:
            return None
        if low <= fmpq(p, q) <= high:
            return fmpq(p, q)
        top, bottom = bottom, rest
