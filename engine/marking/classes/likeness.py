"""Tells quickly which variants a work resembles, so that only a few need to be judged."""

from collections.abc import Callable
from itertools import islice

from engine.marking.accounts import Exercise
from engine.marking.checking import fit
from engine.marking.numerals import Work

_POINTS = 8
_NUMBERS_SEARCHED = 60


def likeness(exercise: Exercise, work: Work) -> float:
    """Return a figure from 0 to 2: how far a work follows a right run, and uses this function."""
    return fit(exercise, work) + _share_with_values(exercise, work)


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
    return work.nearest(float(x), 2 * exercise.widest + max(work.common_units)) is not None
