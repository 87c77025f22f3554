"""Finds where a sampled curve must not be joined, and which of its samples matter."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.formula.evaluation.arrays import Array

_ROUNDS = 10
_PARTS = 16
_POLE_GROWTH = 50
_STRIDE = 8


class Breaks(NamedTuple):
    sides: Array
    """Each row holds a place just before a break, and one just after it."""
    poles: Array


def _suspects(v: Array, most: int) -> Array:
    """Find the segments that rise or fall much more than those around them, steepest first."""
    rise = np.nan_to_num(np.abs(np.diff(v)))
    around = np.pad(rise, 2, mode="edge")
    steepest = (rise >= around[1:-3]) & (rise >= around[3:-1])
    abrupt = rise > 2 * np.minimum(around[:-4], around[4:])
    finite = np.sort(v[np.isfinite(v)])
    spread = finite[-1 - finite.size // 10] - finite[finite.size // 10] if finite.size else 0.0
    found = np.flatnonzero(steepest & abrupt & (rise > spread / 200))
    return found[np.argsort(-rise[found])][:most].astype(np.float64)


def find_breaks(curve: Callable[[Array], Array], u: Array, v: Array, most: int) -> Breaks:
    """Find the jumps and poles, by zooming in on each steep segment.

    The rise of a continuous f then vanishes, that of a jump stays, and that of a pole grows.
    """
    at = _suspects(v, most).astype(int)
    if not at.size:
        return Breaks(np.empty((0, 2)), np.empty(0))
    first_rise = np.abs(v[at + 1] - v[at])
    low, high = u[np.maximum(at - 1, 0)], u[np.minimum(at + 2, u.size - 1)]
    each, rise = np.arange(at.size), first_rise
    for _ in range(_ROUNDS):
        grid = np.linspace(low, high, _PARTS + 1, axis=1)
        rises = np.nan_to_num(np.abs(np.diff(curve(grid.ravel()).reshape(grid.shape), axis=1)))
        steepest = rises.argmax(axis=1)
        rise = rises[each, steepest]
        low = grid[each, np.maximum(steepest - 1, 0)]
        high = grid[each, np.minimum(steepest + 2, _PARTS)]
    sides = np.stack((grid[each, steepest], grid[each, steepest + 1]), axis=1)
    return Breaks(sides[rise > first_rise / 20], low[rise > _POLE_GROWTH * first_rise])


def around_gaps(u: Array, v: Array, most: int) -> Array:
    """Return more places to sample at the edges of f's domain, where f is often steep, as √x is."""
    edges = np.flatnonzero(np.diff(np.isnan(v)))[:most]
    return np.linspace(u[edges], u[edges + 1], _PARTS + 1)[1:-1].ravel()


def worth_drawing(u: Array, v: Array, slack: float) -> NDArray[np.bool_]:
    """Mark the samples that a straight line misses by more than `slack`: the rest only cost
    time."""
    block = np.arange(u.size) // _STRIDE
    kept = np.arange(u.size) % _STRIDE == 0
    kept[-1] = True
    straight = np.abs(np.interp(u, u[kept], v[kept]) - v) <= slack
    kept[np.bincount(block, ~straight)[block] > 0] = True
    return np.asarray(kept)
