"""The values of a function with no formula are looked up in a record, and never computed.

A run that reaches a point with no record ends there. Whoever can supply the value adds it and runs
the search again from the start, so no thread waits, and the record is the whole state. A caller
that is free to wait gives the source a `supply` instead, and saves those replays.
"""

import copy
import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from engine.base.notices import Notice
from engine.base.numbers import Real, rounded
from engine.solver.catalogue import Failure
from engine.solver.objective.objective import Objective, UndefinedAt, ValueNeeded
from engine.solver.problem import Experiment, Side
from engine.solver.settings import Location, Settings
from engine.solver.steps import Basis, Coordinate, PlainPoint, Point


def record_key(x: Real) -> Decimal:
    """Return the key of a measurement: for a double, the shortest decimal, as a program is told."""
    return Decimal(repr(x)) if isinstance(x, float) else x


def _no_supply(x: Decimal, evaluations: int) -> Decimal:
    raise ValueNeeded(x)


class RecordedObjective:
    """Coordinates are doubles, or else fractions that are rounded to the digits kept."""

    def __init__(self, source: "RecordedSource", settings: Settings, digits: int) -> None:
        self._values, self._maximise = source.values, settings.maximise
        self._resolution = settings.resolution or Fraction(0)
        self._on_grid = settings.resolution is not None
        self._in_doubles = settings.problem.arithmetic == "double" and not self._on_grid
        self._digits = digits
        scale = 10 ** (digits + 10)
        self.golden_ratio = self.number(Fraction(math.isqrt(5 * scale**2) - scale, 2 * scale))
        self.rounding = math.sqrt(2.2e-16) if self._in_doubles else Fraction(0)
        self._earlier, self._supply = source.earlier, source.supply
        self._known = {self._name(point): point for point in source.earlier}
        self.points: list[PlainPoint] = []
        self._undefined = {Decimal(x) for x in source.experiment.undefined}
        self.best: list[PlainPoint] = []
        """These points share the best value so far, those of the walk included."""
        for point in source.earlier:
            self._rank(point)
        self.reopened: tuple[PlainPoint, PlainPoint] | None = None
        """This bracket replaces the last cut's when equal values have put that in doubt."""
        ends = settings.interval.a, settings.interval.b
        self._blur = max(map(abs, ends)) / 10 ** (13 if self._in_doubles else digits - 3)
        self.ends = self.preview(self.number(ends[0])), self.preview(self.number(ends[1]))

    def _name(self, point: PlainPoint) -> object:
        """Identify a point: on a grid by its position, as a step of 1/3 may be written to any
        digits."""
        return point.at if self._on_grid else record_key(point.x)

    def _rank(self, point: PlainPoint) -> None:
        if not self.best or self._beats(point, self.best[0]):
            self.best[:] = [point]
        elif point.f == self.best[0].f:
            self.best.append(point)

    def _beats(self, point: PlainPoint, other: PlainPoint) -> bool:
        assert point.f is not None and other.f is not None
        return point.f > other.f if self._maximise else point.f < other.f

    @property
    def known(self) -> Collection[PlainPoint]:
        return self._known.values()

    def between(self, lower: PlainPoint, upper: PlainPoint) -> "RecordedObjective":
        """Return a view of the same run with other ends. The two share what they measure."""
        part = copy.copy(self)
        part.ends = lower, upper
        return part

    def number(self, value: Fraction) -> Coordinate:
        return float(value) if self._in_doubles else value

    length = ratio = number

    def coordinate(self, location: Location) -> Coordinate:
        return self.number(location.value)

    def shorten(self, value: Coordinate) -> Coordinate:
        return value if self._in_doubles else Fraction(rounded(value, self._digits))

    def preview(self, at: Coordinate) -> PlainPoint:
        if self._in_doubles:
            point = PlainPoint(at, at, None)
        elif self._on_grid:
            # Irrational steps are approximate: -π + 4·π/4 must still be 0.
            is_zero = abs(at) < self._resolution / 10**self._digits
            point = PlainPoint(at, Decimal(0) if is_zero else rounded(at, self._digits), None)
        else:
            x = rounded(at, self._digits)
            point = PlainPoint(Fraction(x), x, None)
        return self._known.get(self._name(point), point)

    def probe(self, at: Coordinate) -> PlainPoint:
        if len(self.points) < 2 and not self._on_grid:
            # A golden expansion leaves a point where a first probe goes, but for rounding.
            near = (point.at for point in self._earlier if abs(point.at - at) <= self._blur)
            at = next(near, at)
        point = self.preview(at)
        if point.f is None:
            x = record_key(point.x)
            if x in self._undefined and x not in self._values:
                raise UndefinedAt(x, Notice(Failure.NONE_MEASURED))
            f = self._values[x] if x in self._values else self._supply(x, len(self.points))
            point = self._known[self._name(point)] = point._replace(f=f)
            self.points.append(point)
            self._rank(point)
        return point

    def compare(self, first: PlainPoint, second: PlainPoint, tie: Side) -> tuple[Side, Basis]:
        if first.f != second.f:
            return ("left" if self._beats(first, second) else "right"), Basis.VALUES
        best = self.best[0]
        # A tie must not discard a better point that has been measured.
        if self._beats(best, first) and not first.at < best.at < second.at:
            tie = "left" if best.at < first.at else "right"
        return tie, Basis.EQUAL

    def excess(self, point: PlainPoint, other: PlainPoint) -> Coordinate:
        excess = other.above(point) if self._maximise else point.above(other)
        return float(excess) if self._in_doubles else Fraction(excess)

    def position(self, at: Coordinate, rounding: str) -> Decimal:
        return rounded(at, self._digits, rounding)


@dataclass(frozen=True, eq=False)
class RecordedSource:
    experiment: Experiment
    values: Mapping[Decimal, Decimal]
    earlier: tuple[PlainPoint, ...] = ()
    """These points were measured while the bracket was sought."""
    supply: Callable[[Decimal, int], Decimal] = _no_supply
    """It is given an x with no record and the count so far, and gives the value or raises."""
    tree = None

    @property
    def variable(self) -> str:
        return self.experiment.x_name

    def after(self, points: Sequence[Point]) -> "RecordedSource":
        measured = (PlainPoint(p.at, p.x, p.f) for p in points if p.f is not None)
        return replace(self, earlier=tuple(measured))

    def label(self, *, decimal_comma: bool = False) -> str:
        # Only letters and digits, so that a name can never be read as LaTeX.
        f, x = (re.sub(r"[\W_]+", " ", name) for name in (self.experiment.f_name, self.variable))
        return rf"\text{{{f}}}(\text{{{x}}})"

    def objective(
        self, settings: Settings, digits: int, cancelled: Callable[[], bool]
    ) -> Objective:
        return RecordedObjective(self, settings, digits)
