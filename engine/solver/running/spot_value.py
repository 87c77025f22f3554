"""Computes f at a number as it is printed, as a reader would by typing that number in."""

from decimal import Decimal
from functools import lru_cache

from flint import fmpq

from engine.base.notices import Undefined
from engine.base.precision import precision
from engine.formula.evaluation.balls import ball_function
from engine.formula.evaluation.doubles import double_function
from engine.formula.tree import Node
from engine.solver.objective.exact_point import to_decimal
from engine.solver.task import Task

_BITS_PER_DIGIT = 8
"""This is over twice what a digit takes, as digits cancel near an optimum."""


def spot_value(task: Task, x: Decimal) -> Decimal | None:
    """Return f in the task's arithmetic, or None if one evaluation finds no value."""
    assert task.source.tree is not None
    try:
        if task.problem.arithmetic == "double":
            return Decimal(double_function(task.source.tree)(float(x)))
        return _exact_value(task.source.tree, x, task.digits)
    except Undefined:
        return None


@lru_cache(maxsize=64)
def _exact_value(tree: Node, x: Decimal, digits: int) -> Decimal | None:
    with precision(_BITS_PER_DIGIT * digits):
        value = ball_function(tree)(fmpq(*x.as_integer_ratio()))
    return to_decimal(value, digits) if value.is_finite() else None
