"""A task is a problem after validation, with its settings, its function and its method."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from engine.base.notices import Notice
from engine.base.numbers import LEAST_DIGITS, log10
from engine.solver.bracketing import Bracketing, Walk
from engine.solver.methods.method import Forecast, Method
from engine.solver.objective.objective import Source
from engine.solver.problem import Report
from engine.solver.settings import Interval, Location, Settings
from engine.solver.steps import Trial

_GUARD_DIGITS = 7


@dataclass(frozen=True)
class Task(Settings):
    source: Source
    method: Method
    typed_interval: Interval
    """After a walk this is the bracket found, or else the range walked so far."""
    notes: tuple[Notice, ...]
    walk: Walk | None = None
    bracketing: Bracketing | None = None
    """This is the outcome of the walk, once it has been made."""
    starts: tuple[Location, ...] = ()
    """A method that keeps no bracket starts here. Powell's third point is left to the run."""
    has_interval: bool = True
    """If false, no interval was given, and `interval` only frames the start points."""
    reach: Fraction = Fraction(0)
    """The points may lie this far from zero, even beyond the interval.

    It helps to set the digits.
    """

    @property
    def report(self) -> Report | Literal["last"]:
        if self.method.report == "last":
            return "last"
        return "best" if self.source.tree is None else self.problem.report or self.method.report

    @property
    def evaluations_per_cut(self) -> int:
        """Return how many evaluations each cut after the first takes."""
        return 1 if self.method.reuses and self.problem.reuse else 2

    @property
    def trials(self) -> tuple[Trial, ...]:
        return () if self.bracketing is None else self.bracketing.trials

    @property
    def lacks_bracket(self) -> bool:
        return self.walk is not None and not (self.bracketing and self.bracketing.found)

    @property
    def can_be_checked(self) -> bool:
        return self.source.tree is not None and not self.lacks_bracket

    @cached_property
    def forecast(self) -> Forecast:
        if self.walk is not None and self.lacks_bracket:
            return Forecast(None, log10(min(self.tolerance, abs(self.walk.step.value))))
        if self.interval.is_point:
            return Forecast(0, log10(self.tolerance))
        return self.method.forecast(self)

    @cached_property
    def digits(self) -> int:
        """Return how many significant digits to keep: enough for the finest distance, and more."""
        size = max(abs(self.interval.a), abs(self.interval.b), self.reach, Fraction(1))
        finest = min(self.forecast.finest, log10(self.absolute_tolerance))
        if self.problem.round is not None:
            finest = min(finest, -self.problem.round)
        if self.interval.a < self.interval.b:  # It may be narrower than the tolerance already.
            finest = min(finest, log10(self.interval.b - self.interval.a))
        return max(LEAST_DIGITS, math.ceil(log10(size) - finest) + _GUARD_DIGITS)
