"""Rounds a trial's numbers for a sentence or a label."""

from decimal import Decimal
from fractions import Fraction

from engine.base.numbers import SHORT, Real, rounded
from engine.solver.steps import Trial
from engine.solver.task import Task
from engine.teaching.figures import short_pair

_DIGITS = 5


def trial_place(task: Task, x: Real | Fraction) -> Decimal:
    """Round `x` to enough digits to tell the start from its neighbours."""
    assert task.walk is not None
    start, step = (rounded(place.value, 3) for place in (task.walk.start, task.walk.step))
    shared = max(0, start.adjusted() - step.adjusted()) if start else 0
    return rounded(x, _DIGITS + shared)


def short_step(step: Real | Fraction) -> Decimal:
    return rounded(step, _DIGITS)


def trial_values(trial: Trial) -> list[Decimal]:
    """Round f at the trial and at its rival. An exact value gets no trailing zeros."""
    f, rival = trial.point.f, trial.rival or trial.point
    assert f is not None and rival.f is not None
    pairs = zip(short_pair(f, rival.f), (f, rival.f), strict=True)
    return [SHORT.normalize(short) if short == Decimal(full) else short for short, full in pairs]
