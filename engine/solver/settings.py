"""A problem's numbers, once they are known: all that a method needs to place its probes."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, NamedTuple

from engine.formula.tree import Negate, Node, Number, Sum
from engine.solver.problem import Problem, StopRule, with_defaults


class Location(NamedTuple):
    """A number on the x axis. The tree is exact; the fraction is too, if the number is rational."""

    tree: Node
    value: Fraction

    @staticmethod
    def of(value: Fraction) -> "Location":
        return Location(Negate(Number(-value)) if value < 0 else Number(value), value)


@dataclass(frozen=True)
class Interval:
    """Ends in order. The trees are exact; the fractions are too, where the value is rational."""

    lower: Node
    upper: Node
    a: Fraction
    b: Fraction
    width: Fraction
    """Never less than the true width, so that no stop rule is met early."""

    @property
    def is_point(self) -> bool:
        return not self.width

    @property
    def width_tree(self) -> Node:
        return Sum(self.upper, (("-", self.lower),))


@dataclass(frozen=True)
class Settings:
    problem: Problem
    interval: Interval
    """The one to search: the typed one, or a part of it around the global optimum."""
    tolerance: Fraction
    count: int | None
    """The number of cuts, where that is fixed."""
    ratio: Fraction | None
    gap: Fraction
    stop: StopRule
    """The problem's own, unless its tolerance is a percentage."""
    most_cuts: int
    resolution: Fraction | None
    """Where set, a probe must be the lower end plus a multiple of it."""
    supplied: tuple[tuple[str, Any], ...] = field(default=(), kw_only=True)
    """The problem's fields that its formula fills, with their values."""

    @property
    def target_width(self) -> Fraction:
        """The width at which the width and half-width rules stop."""
        return 2 * self.tolerance if self.stop == "half-width" else self.tolerance

    @property
    def completed(self) -> Problem:
        """The problem, with what its formula states, or else a default, where it gives nothing."""
        return with_defaults(replace(self.problem, **dict(self.supplied)))

    @property
    def maximise(self) -> bool:
        """The goal, which the formula may state where the problem does not."""
        return bool(self.problem.maximise) or ("maximise", True) in self.supplied

    @property
    def stops_at_width(self) -> bool:
        return self.count is None and self.stop != "relative"
