"""Searches in IEEE doubles, and gets the numbers that a C++ or MATLAB program gets, mistakes
included.
"""

import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

from engine.base.notices import Undefined
from engine.base.numbers import rounded
from engine.solver.objective.objective import UndefinedAt
from engine.solver.problem import Side
from engine.solver.settings import Location, Settings
from engine.solver.steps import Basis, PlainPoint


class DoubleObjective:
    golden_ratio = (math.sqrt(5) - 1) / 2
    rounding = math.sqrt(2.2e-16)  # ε as fminbnd's ports round it.

    def __init__(self, function: Callable[[float], float], settings: Settings, digits: int) -> None:
        """Wrap a function that returns a finite number, or raises Undefined."""
        self._function, self._digits, interval = function, digits, settings.interval
        self._maximise = settings.maximise
        self.points: list[PlainPoint] = []
        self.ends = self._end(self.number(interval.a)), self._end(self.number(interval.b))

    def _end(self, at: float) -> PlainPoint:
        try:
            return self.preview(at)
        except UndefinedAt:
            return PlainPoint(at, at, None)

    def number(self, value: Fraction) -> float:
        try:
            return value.numerator / value.denominator
        except OverflowError:
            return math.inf

    length = ratio = number

    def coordinate(self, location: Location) -> float:
        return self.number(location.value)

    def shorten(self, value: float) -> float:
        return value

    def preview(self, at: float) -> PlainPoint:
        try:
            return PlainPoint(at, at, self._function(at))
        except Undefined as undefined:
            raise UndefinedAt(at, undefined.notice) from None

    def probe(self, at: float) -> PlainPoint:
        self.points.append(self.preview(at))
        return self.points[-1]

    def compare(self, first: PlainPoint, second: PlainPoint, tie: Side) -> tuple[Side, Basis]:
        if not (excess := self.excess(first, second)):
            return tie, Basis.EQUAL
        return ("left" if excess < 0 else "right"), Basis.VALUES

    def excess(self, point: PlainPoint, other: PlainPoint) -> float:
        assert point.f is not None and other.f is not None
        excess = float(point.f) - float(other.f)
        return -excess if self._maximise else excess

    def position(self, at: float, rounding: str) -> Decimal:
        return rounded(at, self._digits, rounding)
