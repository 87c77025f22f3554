"""Shows why the ratio is golden: at no other is the surviving probe of use to the next cut.

The bracket runs from 0 to 1, and the first cut keeps its left part.
"""

import math
from typing import NamedTuple

from engine.solver.methods.golden import RATIO

LEAST, MOST = 0.51, 0.9
"""These bound the ratio. At one half the probes meet, and near 1 a cut discards next to nothing."""
SHRINKAGE = 1000
"""A ratio's cost is counted for making the bracket this many times narrower."""
TOUR = (0.7, 0.67, 0.64, RATIO, 0.58, 0.55)
"""A clicker steps through these ratios, from one side of the golden one to the other."""
NOTCHES = tuple(
    sorted((RATIO, *(n / 100 for n in range(round(100 * LEAST), round(100 * MOST) + 1))))
)
"""The arrow keys step through these ratios."""


class Section(NamedTuple):
    ratio: float

    @property
    def is_golden(self) -> bool:
        return self.ratio == RATIO

    @property
    def survivor(self) -> float:
        """Return the place of the left probe, which stays inside the part that is kept."""
        return 1 - self.ratio

    @property
    def needed(self) -> tuple[float, float]:
        """Return the places of the second cut's probes."""
        return self.ratio * (1 - self.ratio), self.ratio**2

    @property
    def miss(self) -> float:
        """Return how far the survivor is from the second cut's right probe."""
        return 0.0 if self.is_golden else abs(self.needed[1] - self.survivor)

    @property
    def cuts(self) -> int:
        return math.ceil(-math.log(SHRINKAGE) / math.log(self.ratio))

    @property
    def evaluations(self) -> int:
        """Count the evaluations. A cut needs two new probes, unless the survivor serves as one."""
        return self.cuts + 1 if self.is_golden else 2 * self.cuts


GOLDEN = Section(RATIO)


def section_near(ratio: float, reach: float) -> Section:
    """Round a dragged ratio to three decimals, or to the golden one if that is within reach."""
    if abs(ratio - RATIO) <= reach or round(ratio, 3) == round(RATIO, 3):
        return GOLDEN
    return Section(round(min(MOST, max(LEAST, ratio)), 3))


def section_after(section: Section, stops: tuple[float, ...], by: int) -> Section:
    """Return the next stop above the ratio, or below it if `by` is negative, if there is one."""
    beyond = [stop for stop in stops if (stop - section.ratio) * by > 0]
    return Section(min(beyond, key=lambda stop: stop * by, default=section.ratio))
