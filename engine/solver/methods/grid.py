"""Lets a method declare where it puts its probes on a dial with steps."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from engine.solver.settings import Settings


class Dial(NamedTuple):
    """Holds a bracket in whole steps of a dial.

    The best step lies strictly between `low` and `high`.
    """

    low: int
    high: int
    survivor: int | None
    settings: Settings

    def either_side(self, share: Fraction) -> tuple[int, int]:
        """Return two steps, each about this share of the bracket from an end."""
        inset = min(max(1, round(share * (self.high - self.low))), (self.high - self.low - 1) // 2)
        return self.low + inset, self.high - inset

    def beside_survivor(self, distance: Callable[[int, int], int]) -> tuple[int, int]:
        """Return the survivor and a step in its longer side, at `distance(shorter, longer)`."""
        assert self.survivor is not None
        left, right = self.survivor - self.low, self.high - self.survivor
        reach = min(max(1, distance(min(left, right), max(left, right))), max(left, right) - 1)
        return self.survivor, self.survivor + (reach if right >= left else -reach)


class Grid(NamedTuple):
    place: Callable[[Dial], tuple[int, int]]
    shrink: float
    """A cut keeps about this share of the bracket."""
    tries_parabolas: bool = False
