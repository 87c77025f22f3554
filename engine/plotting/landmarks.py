"""Places what the prover found on the plot: the optima, and where f has no value."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from engine.base.numbers import midpoint
from engine.plotting.axes import Extent, Range
from engine.plotting.curve import Curve
from engine.prover.findings import Check, meet


class Landmarks(NamedTuple):
    optima: Sequence[float] = ()
    local_optima: Sequence[float] = ()
    undefined: Sequence[Range] = ()


def optimum_places(check: Check) -> list[Decimal]:
    return [midpoint(*stretch) for stretch in (*check.optima, *check.local_optima)]


def landmarks(check: Check, curve: Curve) -> Landmarks:
    # The answer marks its own optimum, unless it stands apart, or a rival would seem the only one.
    marks_held = check.verdict == "global" and (len(check.optima) > 1 or bool(check.worse_sides))
    unmarked = None if marks_held else check.held

    def located(stretches: Sequence[Extent]) -> list[float]:
        """Place the optima that are located well enough to mark: to within a pixel or so."""
        blur = (curve.u_range[1] - curve.u_range[0]) / 100
        placed = [curve.x_axis.places(each) for each in stretches if not meet(each, unmarked)]
        return [(low + high) / 2 for low, high in placed if high - low < blur]

    undefined = [curve.x_axis.places(stretch) for stretch in check.undefined]
    return Landmarks(located(check.optima), located(check.local_optima), undefined)
