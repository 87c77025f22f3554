"""Evaluates a formula in IEEE doubles, operation for operation as a C++ program would
compute it.
"""

import math
from collections.abc import Callable
from typing import TypeAlias

from engine.base.notices import Undefined
from engine.formula import tree as t
from engine.formula.functions import ALL_FUNCTIONS, Function
from engine.formula.rationals import OPERATORS, RELATIONS, exact_value
from engine.formula.reasons import Reason

Real: TypeAlias = Callable[[float], float]


def double_function(tree: t.Node) -> Real:
    """Return the formula as a function that returns a finite double or raises `Undefined`."""
    function = _compile(tree)

    def evaluate(x: float) -> float:
        try:
            value = function(x)
        except ZeroDivisionError:
            raise Reason.DIVISION_BY_ZERO.error() from None
        if math.isfinite(value):
            return value
        raise Reason.DOUBLE_OVERFLOW.error()

    return evaluate


def nearest_double(number: t.Number | t.Constant) -> float:
    if isinstance(number, t.Constant):
        return math.pi if number.name == "pi" else math.e
    try:
        return float(number.value)
    except OverflowError:
        return math.inf


def sign_of_real_power(exponent: t.Node) -> int | None:
    """Return the value of (−1)^exponent, if the exponent is a constant fraction of odd
    denominator.
    """
    ratio = exact_value(exponent)
    if ratio is None or ratio.q % 2 == 0:
        return None
    return -1 if ratio.p % 2 else 1


def _compile(node: t.Node) -> Real:
    match node:
        case t.Number() | t.Constant():
            value = nearest_double(node)
            return lambda x: value
        case t.Variable():
            return float
        case t.Negate(operand):
            negated = _compile(operand)
            return lambda x: -negated(x)
        case t.Sum() | t.Product():
            return _chain(_compile(node.first), [(OPERATORS[s], _compile(n)) for s, n in node.rest])
        case t.Power():
            return _power(node)
        case t.Call(name, arguments):
            return _call(ALL_FUNCTIONS[name], [_compile(argument) for argument in arguments])
        case t.If():
            holds = _condition(node.condition)
            then, otherwise = _compile(node.then), _compile(node.otherwise)
            return lambda x: then(x) if holds(x) else otherwise(x)


def _chain(start: Real, links: list[tuple[Callable[[float, float], float], Real]]) -> Real:
    def evaluate(x: float) -> float:
        total = start(x)
        for operate, operand in links:
            total = operate(total, operand(x))
        return total

    return evaluate


def _power(node: t.Power) -> Real:
    if node.base == t.Constant("e"):
        return _call(ALL_FUNCTIONS["exp"], [_compile(node.exponent)])
    base, exponent = _compile(node.base), _compile(node.exponent)
    sign = sign_of_real_power(node.exponent)

    def evaluate(x: float) -> float:
        u, v = base(x), exponent(x)
        if v == 2:
            return u * u
        try:
            return math.pow(u, v) if sign is None or u >= 0 else sign * math.pow(-u, v)
        except OverflowError:
            return -math.inf if u < 0 and (sign == -1 or v % 2 == 1) else math.inf
        except ValueError:
            raise (Reason.NEGATIVE_BASE if u else Reason.DIVISION_BY_ZERO).error() from None

    return evaluate


def _call(row: Function, arguments: list[Real]) -> Real:
    if row.double is not None and len(arguments) > 1:
        return _chain(arguments[0], [(row.double, part) for part in arguments[1:]])
    inner, kernel = arguments[0], _kernel(row)

    def evaluate(x: float) -> float:
        u = inner(x)
        try:
            return kernel(u)
        except OverflowError:
            return math.inf
        except (ValueError, ZeroDivisionError):
            raise _failure(row, u) from None

    return evaluate


def _kernel(row: Function) -> Real:
    if row.double is not None:
        return row.double
    assert row.definition is not None
    return _compile(row.definition.node)


def _failure(row: Function, u: float) -> Undefined:
    if not math.isfinite(u) and row.domain is None:
        return Reason.DOUBLE_OVERFLOW.error()
    return row.reason.error(row.name)


def _condition(condition: t.Condition) -> Callable[[float], bool]:
    if isinstance(condition, t.Junction):
        parts = [_condition(part) for part in condition.conditions]
        joined = all if condition.word == "and" else any
        return lambda x: joined(part(x) for part in parts)
    left, right = _compile(condition.left), _compile(condition.right)
    related = RELATIONS[condition.relation]

    def holds(x: float) -> bool:
        u, v = left(x), right(x)
        if u != u or v != v:  # a NaN, which only an overflow can have made
            raise Reason.DOUBLE_OVERFLOW.error()
        return bool(related(u, v))

    return holds
