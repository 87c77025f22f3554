"""Holds a sampled curve, with the axes it is placed on."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from engine.plotting.axes import Axis, Range

_CALM_TRAVEL = 6
_DENSE_TRAVEL = 250


@dataclass(frozen=True, eq=False)
class Curve:
    x_axis: Axis
    y_axis: Axis
    u: NDArray[np.float64]
    v: NDArray[np.float64]
    """A NaN marks a break in the line."""
    u_range: Range
    v_range: Range
    """These heights are worth showing over `u_range`. Poles run beyond them."""
    variable: str
    titles: tuple[str, str] | None = None
    """Only an experiment, which has no samples, has these titles for its axes."""
    has_values: bool = True
    """This is false before an experiment's first measurement, when the y axis has no scale."""
    in_pi: bool = False
    """If this is set, the interval was typed with π, and the ticks are multiples of π."""
    slopes: "Curve | None" = None
    """This is f′ on the same x axis, if the method uses it."""

    @cached_property
    def _travel(self) -> float:
        """Measure how far the curve rises and falls, in heights of its view."""
        travel = np.nansum(np.abs(np.diff(self.v.clip(*self.v_range))))
        return float(travel / (self.v_range[1] - self.v_range[0]))

    @property
    def oscillates(self) -> bool:
        return self._travel > _CALM_TRAVEL

    @property
    def is_dense(self) -> bool:
        """Tell whether the curve's strokes lie so close that broad ones would merge."""
        return self._travel > _DENSE_TRAVEL
