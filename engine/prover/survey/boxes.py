"""A box is a subinterval. Range, monotonicity and convexity tests resolve it, or it is split."""

from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum, auto

from flint import arb, fmpq

from engine.base.dyadic import magnitude, rational
from engine.base.precision import precision
from engine.prover.bounds import series
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.enclosure import Constraint, Enclosure, NoValue
from engine.prover.bounds.expansion import Expansion, MaybeUndefined
from engine.prover.bounds.graph import Node
from engine.prover.bounds.intervals import EVERYTHING, INFINITY, MINUS_INFINITY, Bounds, enclose
from engine.prover.bounds.normal_form import Form
from engine.prover.bounds.scalars import Scalar, sign, signs
from engine.prover.survey.breakpoints import LEAST_BITS, MOST_BITS, Breakpoint, between
from engine.prover.survey.splitting import Splitter

_FEW_TERMS, _MANY_TERMS = 3, 12
_GENEROUS_BITS = 4096
_TAIL_BITS = 2048  # enough for Arb to tell exp(-1e300) from zero
_KINK_WORK = 60  # evaluations, for the limits on both sides that will be compared later


class Trend(Enum):
    FALLS = auto()  # strictly and without a jump, like RISES
    RISES = auto()
    FLAT = auto()
    UNDEFINED = auto()
    UNRESOLVED = auto()


_BY_SLOPE = {-1: Trend.FALLS, 0: Trend.FLAT, 1: Trend.RISES}


@dataclass(frozen=True, eq=False, slots=True)
class Box:
    """A box holds what is proven of f on the open interval between two breakpoints."""

    left: Breakpoint
    right: Breakpoint
    key: tuple[int, ...] = ()  # sorts boxes from left to right
    trend: Trend = Trend.UNRESOLVED
    values: Bounds = EVERYTHING
    defined: bool = False
    closed: bool = False
    """This is true if f is continuous at both ends too, so that `values` holds there as well."""
    bits: int = LEAST_BITS

    def extent(self) -> Bounds:
        return between(self.left, self.right, self.bits)

    def parts(self, at: Breakpoint) -> tuple["Box", "Box"]:
        first = replace(self, right=at, key=(*self.key, 0))
        return first, replace(self, left=at, key=(*self.key, 1))

    def sharpened(self) -> "Box":
        """Return the box at twice the precision that tells its ends apart, to allow for
        cancellation.
        """
        box = self
        while box.bits < MOST_BITS:
            x = box.extent()
            with precision(box.bits):
                size = max(x.size().high, arb(box.bits < _GENEROUS_BITS))
                if x.is_bounded() and 2 * (magnitude(size) - magnitude(x.width())) < box.bits:
                    break
            box = replace(box, bits=2 * box.bits)
        return box


class _ArbHold(precision):
    """Sets Arb's precision, but can pause, as an expansion may take a tenth of a second."""

    def pause(self) -> None:
        self.__exit__()
        self.__enter__()


class Examiner:
    """Examines the boxes of one function, and keeps the best upper bound on its minimum."""

    def __init__(self, graph: Calculus, f: Node) -> None:
        self._graph, self._f = graph, f
        self._slope = graph.slope(f)
        self._limits: dict[tuple[Box, Breakpoint, int], Bounds] = {}
        self.work = 0
        self.lowest = INFINITY
        """f takes or approaches a value no higher than this, at `lowest_at`."""
        self.lowest_at: Breakpoint | None = None

    @property
    def is_unbounded(self) -> bool:
        return self.lowest == MINUS_INFINITY

    def examine(self, box: Box, cutoff: arb, cuts: tuple[fmpq, ...] = ()) -> tuple[Box, ...]:
        """Return the box or its parts.

        One that lies above `cutoff` is left unresolved and whole.
        """
        hold = _ArbHold(box.bits)
        split = Splitter(self._graph, self._f, box.left, box.right, box.bits)
        with hold:
            parts = self._examine(box, split, hold, cutoff, cuts)
        self.work += (split.work + 40) * (1 + box.bits // 1024)
        return parts

    def _examine(
        self, box: Box, split: Splitter, hold: _ArbHold, cutoff: arb, cuts: tuple[fmpq, ...]
    ) -> tuple[Box, ...]:
        over = split.over
        try:
            values = enclose(over(self._f)).intersect(box.values)
        except NoValue:
            return (replace(box, trend=Trend.UNDEFINED),)
        defined, closed = box.defined or over.defined, box.closed or over.smooth
        box = replace(box, values=values, defined=defined, closed=closed)
        if defined and values.low > cutoff:
            return (box,)
        if over.smooth and not isinstance(over(self._f), Bounds):
            return (replace(box, trend=Trend.FLAT),)
        middle = split.middle(cuts)
        if over.smooth and middle is not None:
            box = self._by_slopes(box, split, middle)
            if box.trend is not Trend.UNRESOLVED or box.values.low > cutoff:
                return (box,)
            if parts := self._by_curvature(box, split):
                return parts
        for end in (box.left, box.right):
            if middle is not None and split.is_critical(end):
                box = self._by_series(box, split, hold, end, middle)
                if box.trend is not Trend.UNRESOLVED:
                    return (box,)
        at = split.find() or middle
        if at is None:
            return (box,)
        if not over.smooth:
            self._sample(at, split.at(at))
            if at is not middle:
                split.charge(_KINK_WORK * over.work)
        for guess in split.visited():  # one may have hit a dip too narrow to halve down to
            self._sample(guess, split.at(guess))
        if over.smooth and box.bits < _TAIL_BITS and self._lacks_bits(box, split):
            box = replace(box, bits=4 * box.bits)
        return box.parts(at)

    def _record(self, point: Breakpoint, value: Bounds) -> None:
        if value.high < self.lowest:
            self.lowest, self.lowest_at = value.high, point

    def _sample(self, point: Breakpoint, there: Enclosure) -> None:
        try:
            value = enclose(there(self._f))
        except NoValue:
            return
        if there.defined:
            self._record(point, value)

    def _trend(self, slope: Scalar, split: Splitter, *witnesses: Breakpoint) -> Trend:
        """Find the trend. If an analytic f's slope keeps its sign, f is strictly monotone or
        flat."""
        possible = signs(slope)
        if len(possible) == 1:
            return _BY_SLOPE[possible[0]]
        for point in witnesses if len(possible) == 2 else ():
            if side := sign(split.at(point).bound(self._slope)):
                return _BY_SLOPE[side]
        return Trend.UNRESOLVED

    def _by_slopes(self, box: Box, split: Splitter, middle: Breakpoint) -> Box:
        over, there = split.over, split.at(middle)
        slope = enclose(over.bound(self._slope))
        witnesses = middle, box.left, box.right  # far out on a tail, the slope underflows
        if (trend := self._trend(slope, split, *witnesses)) is not Trend.UNRESOLVED:
            return replace(box, trend=trend)
        self._sample(middle, there)
        offset = box.extent() - middle.scalar(box.bits)
        bend = over.bound(self._graph.derivative(self._slope))
        slope = slope.intersect(offset * bend + there.bound(self._slope))
        values = box.values.intersect(offset * slope + there.bound(self._f))
        return replace(box, trend=self._trend(slope, split, *witnesses), values=values)

    def _is_curved(self, split: Splitter) -> bool:
        return bool(sign(split.over.bound(self._graph.derivative(self._slope))))

    def _end_slopes(self, box: Box, split: Splitter) -> list[int | None]:
        return [sign(split.at(end).bound(self._slope)) for end in (box.left, box.right)]

    def _lacks_bits(self, box: Box, split: Splitter) -> bool:
        """Say whether only more precision, and no halving, can give the slope's sign at an end."""
        return self._is_curved(split) and None in self._end_slopes(box, split)

    def _by_curvature(self, box: Box, split: Splitter) -> tuple[Box, ...]:
        """Settle a box in which the slope is monotone, from the slope's signs at its two ends."""
        if not self._is_curved(split):
            return ()
        before, after = self._end_slopes(box, split)
        if before is None or after is None:
            return ()
        if before * after >= 0:
            return (replace(box, trend=_BY_SLOPE[before or after]),)
        turn = split.root(Constraint(self._slope, fmpq(0)))
        if turn is None:
            return ()
        self._sample(turn, split.at(turn))
        first, second = box.parts(turn)
        return replace(first, trend=_BY_SLOPE[before]), replace(second, trend=_BY_SLOPE[after])

    def _by_series(
        self, box: Box, split: Splitter, hold: _ArbHold, end: Breakpoint, middle: Breakpoint
    ) -> Box:
        reach = rational(box.extent().width(), 1) * (1 if end is box.left else -1)
        for terms in (_FEW_TERMS, _MANY_TERMS):
            near = Expansion(self._graph, end.scalar(box.bits), end.known, reach, terms, hold.pause)
            try:
                height = near(self._f)
                values = box.values.intersect(series.values(height))
                box = replace(box, values=values, defined=True)
                self._record(end, series.limit(height))
                slope = _slope_series(near, self._slope)
            except NoValue:
                return replace(box, trend=Trend.UNDEFINED)
            except MaybeUndefined:
                continue
            finally:
                split.charge(near.work)
            trend = self._trend(series.leading(slope)[1], split, middle)
            # More terms help only where those at hand have cancelled.
            if trend is not Trend.UNRESOLVED or end.exact is None or sign(slope[0][1]):
                return replace(box, trend=trend)
        return box

    def limit(self, box: Box, end: Breakpoint, bits: int) -> Bounds:
        """Return what f approaches at one end of a box, from inside."""
        key = box, end, max(bits, box.bits)
        if key not in self._limits:
            self._limits[key] = self._limit(*key)
        return self._limits[key]

    def _limit(self, box: Box, end: Breakpoint, bits: int) -> Bounds:
        hold = _ArbHold(bits)
        with hold:
            if box.closed:
                return enclose(end.enclosure(bits).bound(self._f))
            near = self._beside(box, end, bits, hold)
            return box.values if near is None else series.limit(near(self._f))

    def limit_form(self, box: Box, end: Breakpoint) -> Form | None:
        hold = _ArbHold(box.bits)
        with hold:
            near = self._beside(box, end, box.bits, hold)
            return None if near is None else end.form_of(self._f, near)

    def _beside(self, box: Box, end: Breakpoint, bits: int, hold: _ArbHold) -> Expansion | None:
        """Return f expanded very near one end, with enough terms to outlast cancellation."""
        reach = fmpq(1 if end is box.left else -1, 2 ** (bits * 3 // 4))
        for terms in (_FEW_TERMS, _MANY_TERMS):
            near = Expansion(self._graph, end.scalar(bits), end.known, reach, terms, hold.pause)
            with suppress(NoValue, MaybeUndefined):
                height = near(self._f)
                if not height or sign(height[0][1]) or terms == _MANY_TERMS:
                    return near
        return None


def _slope_series(near: Expansion, slope: Node) -> series.Terms:
    """Return the series of f′, which is unbounded if f may have kinks. Expand f first."""
    if near.smooth:
        with suppress(NoValue, MaybeUndefined):  # of the derivative's formula, not of f
            return near(slope)
    return series.constant(EVERYTHING)
