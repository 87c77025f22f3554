"""Holds a problem's numbers after they are read. They are all that a method needs."""

import math
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from engine.formula.tree import Node, Sum, number
from engine.solver.problem import WIDTH_RULES, Problem, Side, StopRule, with_defaults

TieChoices: TypeAlias = tuple[tuple[int, Side], ...]


class Location(NamedTuple):
    """Holds a number on the x axis.

    The tree is exact; the fraction is too, if the number is rational.
    """

    tree: Node
    value: Fraction

    @staticmethod
    def of(value: Fraction) -> "Location":
        return Location(number(value), value)


@dataclass(frozen=True)
class Interval:
    """Holds the ends in order.

    The trees are exact, and so are the fractions if the ends are rational.
    """

    lower: Node
    upper: Node
    a: Fraction
    b: Fraction
    width: Fraction
    """This is never less than the true width, so that no stop rule is met early."""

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
    """The search runs on the typed interval, or on a part of it around the global optimum."""
    tolerance: Fraction
    count: int | None
    """This is the number of cuts, where that is fixed."""
    ratio: Fraction | None
    gap: Fraction
    stop: StopRule
    """This is the problem's rule, or the one that a percentage selects, or the method's default."""
    most_cuts: int
    resolution: Fraction | None
    """If this is set, a probe must be the lower end plus a multiple of it."""
    supplied: tuple[tuple[str, Any], ...] = field(default=(), kw_only=True)
    """The formula's text fills these fields of the problem, with these values."""
    tie_choices: TieChoices = field(default=(), kw_only=True)
    """A student in Practice has chosen to keep these sides, at the cuts with these numbers."""

    def tie_at(self, cut: int, usual: Side | None = None) -> Side:
        """Return the side that this cut keeps if its values are equal."""
        usual = usual or self.problem.tie
        return dict(self.tie_choices).get(cut, usual) if self.tie_choices else usual

    @cached_property
    def target_width(self) -> Fraction:
        """Return the width at which the rules on the width stop."""
        return 2 * self.tolerance if self.stop == "half-width" else self.absolute_tolerance

    @property
    def absolute_tolerance(self) -> Fraction:
        """Return T as a length, also where it was given as a share of the first width."""
        return self.tolerance * (self.interval.width or 1 if self.stop == "fraction" else 1)

    @property
    def budget(self) -> float:
        """Return the most evaluations that the run may make."""
        return dict(self.supplied).get("evaluations") or self.problem.evaluations or math.inf

    @cached_property
    def completed(self) -> Problem:
        """Return the problem with its gaps filled from the formula's text, or else by defaults."""
        problem = with_defaults(replace(self.problem, **dict(self.supplied)))
        return replace(problem, stop=problem.stop or self.stop)

    @property
    def maximise(self) -> bool:
        """Tell whether a maximum is sought.

        The formula's text may say so where the problem does not.
        """
        return bool(self.problem.maximise) or ("maximise", True) in self.supplied

    @property
    def drifts(self) -> bool:
        """Tell whether a reused probe strays from its place, so that the count depends on f."""
        is_free = self.count is None and self.resolution is None
        return is_free and self.ratio is not None and self.problem.reuse

    @property
    def stops_at_width(self) -> bool:
        return self.count is None and self.stop in WIDTH_RULES
