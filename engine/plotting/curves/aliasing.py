"""Finds waves that are too fast for evenly spaced samples, which would show a false, slow one."""

import math
from collections.abc import Callable

import numpy as np

from engine.formula.evaluation.arrays import Array

_STEPS_OF_HEIGHT = 200
_NEIGHBOURS = 8


def scattered(count: int) -> Array:
    """Return numbers between 0 and 1 that follow no period, and are the same on every call."""
    return np.asarray(np.arange(1, count + 1) ** 2 * math.sqrt(2) % 1)


def _unresolved(f: Callable[[Array], Array], u: Array, v: Array) -> Array:
    """Find which cells between samples hide part of a wave, judged by one more value in each."""
    inner = f(u[:-1] + scattered(u.size - 1) * np.diff(u))
    known = np.concatenate((v, inner))
    known = known[np.isfinite(known)]
    slack = np.ptp(np.percentile(known, (5, 95))) / _STEPS_OF_HEIGHT if known.size else 0.0
    left, right = v[:-1], v[1:]
    strays = np.maximum(inner - np.maximum(left, right), np.minimum(left, right) - inner) > slack
    strays |= (np.isnan(left) == np.isnan(right)) & (np.isnan(inner) != np.isnan(left))
    # A lone stray is a pole or a peak. Several together are a wave.
    return np.asarray(np.convolve(strays, np.ones(2 * _NEIGHBOURS + 1), "same") > 1)


def unaliased(f: Callable[[Array], Array], u: Array, v: Array, parts: int) -> tuple[Array, Array]:
    """Add to each unresolved cell the lowest and the highest of `parts` values.

    A wave too fast to draw then fills the band that it sweeps.
    """
    cells = np.flatnonzero(_unresolved(f, u, v))
    if not cells.size:
        return u, v
    shares = (np.arange(parts) + scattered(cells.size * parts).reshape(-1, parts)) / parts
    inside = u[cells, None] + shares * np.diff(u)[cells, None]
    places = np.column_stack((u[cells], inside))
    values = np.column_stack((v[cells], f(inside.ravel()).reshape(inside.shape)))
    gaps, each = np.isnan(values), np.arange(cells.size)
    lowest = np.where(gaps, np.inf, values).argmin(axis=1)
    highest = np.where(gaps, -np.inf, values).argmax(axis=1)
    kept = np.zeros_like(gaps)
    kept[each, lowest] = kept[each, highest] = True
    kept[:, 0] |= gaps[:, 0] | (cells == 0)
    u = np.concatenate((np.delete(u, cells), places[kept]))
    v = np.concatenate((np.delete(v, cells), values[kept]))
    order = np.argsort(u, kind="stable")
    return u[order], v[order]
