"""Tells quickly which variants a work resembles, so that only a few need to be judged."""

from collections.abc import Callable
from functools import lru_cache
from itertools import islice

from engine.marking.reading.work import Work
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.replay import right_rows

_POINTS = 8
_ROWS_OF_A_FIT = 8
_NUMBERS_SEARCHED = 60


def likeness(exercise: Exercise, work: Work) -> float:
    """Return a figure from 0 to 2: how far a work follows a right run, and uses this function."""
    return fit(exercise, work) + _share_with_values(exercise, work)


def fit(exercise: Exercise, work: Work) -> float:
    """Return the share, from 0 to 1, of a right run's first points and values that a work shows.

    It is quick, and it forgives a rounded ratio.
    """
    wanted = _landmarks(exercise)
    if not work.values or not wanted:
        return 0.0
    unit = work.common_units[0]
    total = 0.0
    for value, leeway in wanted:
        near = work.nearest(value, leeway + unit)
        total += 0 if near is None else 1 if abs(near - value) <= unit + leeway / 1e6 else 0.7
    return total / len(wanted)


@lru_cache(maxsize=1024)
def _landmarks(exercise: Exercise) -> list[tuple[float, float]]:
    """Return a right run's first points, their values and its end, each with some leeway."""
    rows = right_rows(exercise)
    if not rows:
        return []
    low, high = rows[0].extent
    leeway, f = (high - low) / 5000, exercise.own.function.orders[0]
    points = [row.spots[name].x for row in rows[:_ROWS_OF_A_FIT] for name in row.fresh]
    points.append(sum(rows[-1].extent) / 2)
    values = [(f(x), abs(f(x + leeway) - f(x))) for x in points]
    return [(x, leeway) for x in points] + [(y, off) for y, off in values if off == off]


def _share_with_values(exercise: Exercise, work: Work) -> float:
    """Return the share of the work's first points at which it shows f or f′.

    This still tells variants apart after an early slip has taken the work off the right run.
    """
    low, high = sorted(exercise.ends)
    early = islice(work.distinct, _NUMBERS_SEARCHED)
    inside = (n for n in early if not n.is_whole and (low < n.value < high or low == high))
    shown = 0
    for point in islice(inside, _POINTS):
        for f in exercise.own.function.orders[:2]:
            value = f(point.value)
            leeway = abs(f(point.value + point.unit) - value) + work.common_units[0]
            if leeway < abs(value) / 20 and work.nearest(value, leeway) is not None:
                shown += 1
                break
    return shown / _POINTS


def has_answer_of(exercise: Exercise, work: Work, cancelled: Callable[[], bool]) -> bool:
    """Say whether any number of the work is near this problem's answer."""
    x = exercise.result(cancelled).x
    if x is None or not work.values:
        return False
    return (
        work.nearest(float(x), 2 * exercise.loosest_tolerance + max(work.common_units)) is not None
    )
