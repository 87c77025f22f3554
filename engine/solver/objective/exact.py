"""Exact arithmetic: probes are exact shares of the interval, and Arb proves each comparison."""

import math
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from fractions import Fraction
from functools import cached_property

from flint import arb, fmpq

from engine.base.dyadic import fits, rational
from engine.base.notices import Cancelled, Undefined
from engine.base.numbers import rounded
from engine.base.precision import precision
from engine.formula.constants import ball_bounds, bounds
from engine.formula.evaluation.balls import ball_function
from engine.formula.evaluation.slopes import cancelling_function, slope_function
from engine.formula.rationals import exact_value, to_fmpq, to_fraction
from engine.formula.reasons import Reason
from engine.formula.tree import Node
from engine.solver.objective.exact_point import ExactPoint, to_decimal
from engine.solver.objective.golden_number import GOLDEN_RATIO, Exact, GoldenNumber
from engine.solver.objective.objective import UndefinedAt
from engine.solver.problem import MAX_CUTS, Side
from engine.solver.settings import Location, Settings
from engine.solver.steps import Basis

_START, _END = fmpq(0), fmpq(1)
_DOUBLE_BITS = 57
_MARGIN_BITS = 16
"""The table shows the difference of the values to three digits, so its sign is not enough."""
_PATIENCE = 4
"""After this many comparisons reach the cap, in a row or as ties, slopes are asked sooner."""


def _shortened(value: fmpq, bits: int) -> fmpq:
    with precision(bits):
        return rational((+arb(value)).mid())


class _Ratio:
    """The products of this factor are exact until they grow long, as they do with every cut."""

    def __init__(self, value: fmpq, bits: int) -> None:
        self._value, self._bits = value, bits

    def __mul__(self, width: fmpq) -> fmpq:
        reach = self._value * width
        return reach if reach.height_bits() <= self._bits else _shortened(reach, self._bits)


class ExactObjective:
    golden_ratio = GOLDEN_RATIO
    rounding = _START

    def __init__(
        self, tree: Node, settings: Settings, digits: int, cancelled: Callable[[], bool]
    ) -> None:
        self._tree, self._digits, self._cancelled = tree, digits, cancelled
        self._function = ball_function(tree)
        self._cancelling = cancelling_function(tree)
        self._sign = -1 if settings.maximise else 1
        ends = settings.interval.lower, settings.interval.upper
        self._rational_ends = tuple(map(exact_value, ends))
        self._end_functions = tuple(map(ball_function, ends))
        self._frames: dict[int, tuple[arb, arb, arb, arb]] = {}

        self._shown_bits = math.ceil(digits * math.log2(10)) + 4
        # Near a smooth optimum f changes with the square of the distance, hence twice the bits.
        self._bits = 2 * self._shown_bits
        self._cap = max(4096, min(8 * self._shown_bits, 2 * self._shown_bits + 6000))
        self._unsettled_run = self._ties = 0
        self._width = to_fmpq(bounds(settings.interval.width_tree, self._shown_bits)[1])
        self.points: list[ExactPoint] = []
        self.ends = self._end(_START), self._end(_END)

    def number(self, value: Fraction) -> fmpq:
        return to_fmpq(value)

    def ratio(self, value: Fraction) -> _Ratio:
        return _Ratio(to_fmpq(value), max(2048, self._shown_bits))

    def length(self, value: Fraction) -> fmpq:
        return to_fmpq(value) / self._width

    def coordinate(self, location: Location) -> Location:
        return location

    def shorten(self, value: fmpq) -> fmpq:
        return _shortened(value, self._shown_bits)

    def probe(self, at: Exact | Location) -> ExactPoint:
        # The relative rule has no forecast, so its cap must grow as the bracket shrinks.
        self._cap = max(self._cap, 3 * min(len(self.points), MAX_CUTS))
        point = self.preview(at)
        self.points.append(point)
        return point

    def preview(self, at: Exact | Location) -> ExactPoint:
        bits, wanted = self._bits, self._shown_bits
        try:
            place, value = self._enclose(at, bits)
            while value.rel_accuracy_bits() < wanted or place.rel_accuracy_bits() < wanted:
                if bits >= self._cap:
                    self._require_usable(value)
                    break
                bits = self._raised(bits)
                place, value = self._enclose(at, bits)
        except Undefined as undefined:
            raise UndefinedAt(self._unvalued(at).x, undefined.notice) from None
        return ExactPoint(at, place, value, bits, self._digits)

    def compare(self, first: ExactPoint, second: ExactPoint, tie: Side) -> tuple[Side, Basis]:
        bits = self._bits
        cap = self._cap if self._unsettled_run < _PATIENCE else bits
        while True:
            f1, f2 = first.value, second.value
            assert f1 is not None and f2 is not None
            is_apart = (less := f1 < f2) or f1 > f2
            if is_apart and (bits >= cap or (f1 - f2).rel_accuracy_bits() >= _MARGIN_BITS):
                # What settled this comparison is the best guess for the next; a tie is not.
                self._bits, self._unsettled_run = bits, 0
                return ("left" if less == (self._sign > 0) else "right"), Basis.VALUES
            if f1 == f2:
                return tie, Basis.EQUAL
            if bits >= cap:
                self._unsettled_run += 1
                verdict = self._compare_slopes(first, second, tie)
                self._ties += verdict[1] is Basis.INWARD
                return verdict
            # A symmetric f ties at every third cut, and the cap is a long way to go each time.
            if not is_apart and self._ties >= _PATIENCE and bits > self._bits:
                verdict = self._compare_slopes(first, second, tie)
                if verdict[1] is Basis.INWARD:
                    return verdict
            bits = self._raised(bits)
            self._sharpen(first, bits)
            self._sharpen(second, bits)

    def excess(self, point: ExactPoint, other: ExactPoint) -> fmpq:
        assert point.value is not None and other.value is not None
        with precision(self._shown_bits):
            excess = self._sign * (point.value - other.value)
        # No parabola is of use where the values are too far apart for a fraction.
        return rational(excess.mid()) if excess != 0 and fits(excess.mid()) else _START

    def position(self, at: Exact | Location, rounding: str) -> Decimal:
        if (exact := self._exact_place(at)) is not None:
            return rounded(to_fraction(exact), self._digits, rounding)
        ball = self._unvalued(at).place
        if rounding not in (ROUND_FLOOR, ROUND_CEILING):
            return to_decimal(ball, self._digits)
        low, high = ball_bounds(ball)
        return rounded(high if rounding == ROUND_CEILING else low, self._digits, rounding)

    def _compare_slopes(
        self, first: ExactPoint, second: ExactPoint, tie: Side
    ) -> tuple[Side, Basis]:
        """Overlap is not equality. On a unimodal f, a slope says on which side the optimum is."""
        s1, s2 = self._slope_at(first), self._slope_at(second)
        left_is_safe, right_is_safe = s1 > 0 or s2 > 0, s1 < 0 or s2 < 0
        if s1 < 0 < s2:
            return tie, Basis.INWARD
        if left_is_safe != right_is_safe:
            return ("left" if left_is_safe else "right"), Basis.SLOPES
        if s1.is_zero() and s2.is_zero():
            return tie, Basis.EQUAL
        return tie, Basis.UNPROVEN

    @cached_property
    def _slope(self) -> Callable[[arb], arb]:
        return slope_function(self._tree)

    def _slope_at(self, point: ExactPoint) -> arb:
        """Compute the slope well enough to know its sign, which takes about half a value's bits."""
        for bits in (self._shown_bits + _DOUBLE_BITS, point.bits):
            with precision(bits):
                slope = self._sign * self._slope(point.place)
            if slope != 0:  # for balls this means provably different
                break
        return slope

    def _raised(self, bits: int) -> int:
        if self._cancelled():
            raise Cancelled
        return min(2 * bits, self._cap)

    def _sharpen(self, point: ExactPoint, bits: int) -> None:
        if point.bits < bits:
            point.place, point.value = self._enclose(point.at, bits)
            point.bits = bits

    def _require_usable(self, value: arb) -> None:
        """At the cap, accept a value that has a double's digits or is too near zero to tell."""
        vanishing = value.is_finite() and value.rad() < arb((1, -self._shown_bits))
        if value.rel_accuracy_bits() < _DOUBLE_BITS and not vanishing:
            raise Reason.UNDECIDED.error()

    def _end(self, at: fmpq) -> ExactPoint:
        try:
            return self.preview(at)
        except UndefinedAt:
            return self._unvalued(at)

    def _unvalued(self, at: Exact | Location) -> ExactPoint:
        bits = self._bits
        while True:
            with precision(bits):
                exact = self._exact_place(at)
                place = self._place(at, bits) if exact is None else arb(exact)
            if place.rel_accuracy_bits() >= self._shown_bits or bits >= self._cap:
                return ExactPoint(at, place, None, bits, self._digits)
            bits = self._raised(bits)

    def _enclose(self, at: Exact | Location, bits: int) -> tuple[arb, arb]:
        """Return balls around x and f(x).

        A rational x stays exact, so that a pole there is seen.
        """
        exact = self._exact_place(at)
        with precision(bits):
            if exact is not None:
                return arb(exact), self._function(exact)
            place = self._place(at, bits)
            value = self._function(place)
            if bits >= self._cap and value.rel_accuracy_bits() < _DOUBLE_BITS:
                cancelled = self._cancelling(place)
                value = cancelled if cancelled.is_finite() else value
            return place, value

    def _exact_place(self, at: Exact | Location) -> fmpq | None:
        if isinstance(at, Location):
            return exact_value(at.tree)
        if isinstance(at, GoldenNumber):
            if at.q:
                return None
            at = fmpq(at.p)
        a, b = self._rational_ends
        if a is not None and b is not None:
            return a + (b - a) * at
        return a if at == _START else b if at == _END else None

    def _place(self, at: Exact | Location, bits: int) -> arb:
        if isinstance(at, Location):
            return ball_function(at.tree)(arb(0))
        if bits not in self._frames:
            a, b = (end(arb(0)) for end in self._end_functions)
            self._frames[bits] = a, b, b - a, (b - a) * (arb(5).sqrt() - 1) / 2
        a, b, width, golden_width = self._frames[bits]
        if isinstance(at, GoldenNumber):
            return a + width * at.p + golden_width * at.q
        return b if at == _END else a + width * at
