"""Evaluates a formula on a NumPy array of doubles, for drawing its curve.

An overflow travels on as an infinity, as in `doubles`; NaN stands for no value, and never
turns back into a number.
"""

import math
from collections.abc import Callable
from functools import reduce
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from engine.formula import tree as t
from engine.formula.evaluation.doubles import nearest_double, sign_of_real_power
from engine.formula.functions import ALL_FUNCTIONS, Function
from engine.formula.rationals import OPERATORS, RELATIONS

Array: TypeAlias = NDArray[np.float64]


def array_function(tree: t.Node) -> Callable[[Array], Array]:
    """Return the formula as a function of an array: NaN wherever it is undefined or overflows."""

    def evaluate(x: Array) -> Array:
        with np.errstate(all="ignore"):
            values = _evaluate(tree, np.asarray(x, dtype=np.float64))
            return _without(values, np.isinf(values))

    return evaluate


def _without(values: Array, undefined: NDArray[np.bool_]) -> Array:
    return np.where(undefined, np.nan, values)


def _evaluate(node: t.Node, x: Array) -> Array:
    match node:
        case t.Number() | t.Constant():
            return np.full_like(x, nearest_double(node))
        case t.Variable():
            return x
        case t.Negate(operand):
            return -_evaluate(operand, x)
        case t.Sum() | t.Product():
            total = _evaluate(node.first, x)
            for sign, part in node.rest:
                values = _evaluate(part, x)
                if sign == "/":
                    values = _without(values, values == 0)
                total = OPERATORS[sign](total, values)
            return total
        case t.Power():
            return _power(node, x)
        case t.Call(name, arguments):
            return _call(ALL_FUNCTIONS[name], [_evaluate(argument, x) for argument in arguments])
        case t.If(condition, then, otherwise):
            return _select(_truth(condition, x), _evaluate(then, x), _evaluate(otherwise, x))


def _power(node: t.Power, x: Array) -> Array:
    exponent = _evaluate(node.exponent, x)
    if node.base == t.Constant("e"):
        return np.exp(exponent)
    base, sign = _evaluate(node.base, x), sign_of_real_power(node.exponent)
    if sign is None:
        values = base**exponent
    else:
        values = np.abs(base) ** exponent * np.where(base < 0, sign, 1)
    return _without(values, np.isnan(base) | np.isnan(exponent) | ((base == 0) & (exponent < 0)))


def _call(row: Function, arguments: list[Array]) -> Array:
    u = arguments[0]
    if row.numpy is not None:
        kernel = getattr(np, row.numpy)
        values: Array = reduce(kernel, arguments) if len(arguments) > 1 else kernel(u)
        if row.domain is not None and not row.domain.closed:
            return _without(values, np.isinf(values) & np.isfinite(u))
        return values
    if row.definition is not None:
        return _evaluate(row.definition.node, u)
    return np.array([_one_by_one(row, value) for value in u.ravel().tolist()]).reshape(u.shape)


def _one_by_one(row: Function, u: float) -> float:
    assert row.double is not None
    try:
        return row.double(u)
    except ValueError:
        return math.nan


def _select(truth: Array, then: Array, otherwise: Array) -> Array:
    return _without(np.where(truth == 1, then, otherwise), np.isnan(truth))


def _truth(condition: t.Condition, x: Array) -> Array:
    """Return 1 where the condition holds, 0 where it fails, NaN where it has no value."""
    if isinstance(condition, t.Junction):
        neutral = 1 if condition.word == "and" else 0
        parts = (_truth(part, x) for part in condition.conditions)
        return reduce(lambda so_far, part: np.where(so_far == neutral, part, so_far), parts)
    left, right = _evaluate(condition.left, x), _evaluate(condition.right, x)
    return _without(RELATIONS[condition.relation](left, right), np.isnan(left) | np.isnan(right))
