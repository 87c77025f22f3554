"""Computes f, f′ and f″ at a point, in doubles or to a number of digits that Arb vouches for."""

import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache

from flint import arb, fmpq

from engine.base.notices import Cancelled, Undefined
from engine.base.numbers import distance, midpoint, rounded, to_decimals
from engine.base.precision import precision
from engine.formula.derivatives import derivative
from engine.formula.evaluation.balls import ball_function
from engine.formula.evaluation.doubles import double_function
from engine.formula.rationals import to_fmpq
from engine.formula.reasons import Reason
from engine.formula.tree import Node
from engine.solver.objective.exact_point import to_decimal

_ROUGH_BITS = 2048
_LARGEST_EXPONENT = 10_000
"""Methods compute with these values as fractions, which are slow beyond this power of ten."""


_fmpq = lru_cache(maxsize=4)(fmpq)
"""f, f′ and f″ are taken at one point in turn, and each new fmpq costs a long gcd."""


def rough_value(tree: Node, at: Fraction) -> Decimal | None:
    """Return f at a point to a few digits, however large it is, or None if that cannot be had."""
    try:
        with precision(_ROUGH_BITS):
            ball = ball_function(tree)(to_fmpq(at))
    except Undefined:
        return None
    return to_decimal(ball, 5) if ball.rel_accuracy_bits() > 20 else None


class DerivativeValues:
    """Every method that returns a value raises Undefined where there is none."""

    def __init__(self, tree: Node, cancelled: Callable[[], bool]) -> None:
        self._balls = cache(lambda order: ball_function(derivative(tree, order)))
        self._doubles = cache(lambda order: double_function(derivative(tree, order)))
        self._cancelled = cancelled
        self._irrational: dict[Fraction, Node] = {}

    def remember(self, at: Fraction, tree: Node) -> None:
        """Let a fraction stand for an irrational point, so that cos is still zero at π/2."""
        self._irrational[at] = tree

    def double(self, order: int, at: Fraction | float) -> float:
        return self._doubles(order)(at if isinstance(at, float) else float(rounded(at, 40)))

    def exact(self, order: int, at: Fraction, digits: int) -> Decimal:
        return self._settled(lambda: self._ball(order, at), digits)

    def difference(self, at: Fraction, other: Fraction, digits: int) -> Decimal:
        """Return f(at) − f(other), however many leading digits the two values share."""
        return self._settled(lambda: self._ball(0, at) - self._ball(0, other), digits)

    def across(self, order: int, at: Fraction, digits: int) -> tuple[Decimal | None, int | None]:
        """Look to both sides of a point where the formula of a derivative has no value.

        Return the derivative if the sides agree, as for |x|³ at 0. Otherwise return the lowest
        order that jumps there, if one does.
        """
        hair, sides = Fraction(1, 10 ** (4 * digits)), list[Decimal]()
        try:
            for lower_order in range(order + 1):
                sides = [
                    self.exact(lower_order, at + h, 2 * digits)
                    for h in (-hair, 0, hair)
                    if h or not lower_order
                ]
                size = max(1, *(side.copy_abs() for side in sides))
                if Fraction(distance(min(sides), max(sides))) * 10**digits > size:
                    return None, lower_order
                if lower_order and size > 10**digits:  # The tangent is vertical.
                    return None, None
        except Undefined:
            return None, None
        return to_decimals(midpoint(sides[0], sides[-1]), digits), None

    def _ball(self, order: int, at: Fraction) -> arb:
        tree = self._irrational.get(at) if self._irrational else None
        x = _fmpq(at.numerator, at.denominator) if tree is None else ball_function(tree)(arb(0))
        return self._balls(order)(x)

    def _settled(self, enclose: Callable[[], arb], digits: int) -> Decimal:
        """Raise the precision until the digits are known, or the value is too near zero to tell."""
        wanted = math.ceil(digits * math.log2(10)) + 8
        bits, cap = wanted + 32, max(4096, 4 * wanted)
        while True:
            with precision(bits):
                ball = enclose()
            if ball.is_finite() and ball.rel_accuracy_bits() >= wanted:
                break
            if bits >= cap:
                if ball.is_finite() and ball.rad() < arb((1, -2 * wanted)):
                    break
                raise Reason.UNDECIDED.error()
            if self._cancelled():
                raise Cancelled
            bits = min(2 * bits, cap)
        value = to_decimal(ball, digits)
        if value and abs(value.adjusted()) > _LARGEST_EXPONENT:
            raise (Reason.TOO_LARGE if value.adjusted() > 0 else Reason.TOO_SMALL).error()
        return value
