"""Encloses the slope of a formula on a ball, by forward differentiation: one pass over the tree.

A derivative's tree cannot replace this. The pass knows the slope of every part, and so sees that a
part such as x + |x| is constant on the ball, which gives √(x + |x|) a value. It also serves
formulas whose derivative would be too large to write out.
"""

from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

from flint import arb, fmpq

from engine.base.dyadic import fits, rational
from engine.base.notices import Undefined
from engine.formula import tree as t
from engine.formula.evaluation import ball_rules as rules
from engine.formula.evaluation.ball_rules import UNKNOWN, Value
from engine.formula.functions import FUNCTIONS, Function
from engine.formula.rationals import RELATIONS, exact_value, to_fmpq


class _Dual(NamedTuple):
    value: Value
    slope: Value | None = None  # None: constant on a neighbourhood of the ball


class _NoSlope(Exception):
    """This is raised when the ball may hold a kink, a jump or a point with no value."""


def slope_function(tree: t.Node) -> Callable[[arb], arb]:
    """Return an enclosure of f′ on a ball, to call inside `precision`; non-finite where there is
    none.
    """

    def slope(x: arb) -> arb:
        try:
            return rules.ball(_rate(_evaluate(tree, _Dual(x, fmpq(1)))))
        except (Undefined, _NoSlope):
            return UNKNOWN

    return slope


def cancelling_function(tree: t.Node) -> Callable[[arb], arb]:
    """Return the formula on a ball, more slowly than `ball_function`, but with x + |x| exactly
    zero.
    """

    def value(x: arb) -> arb:
        try:
            return rules.limited(rules.ball(_evaluate(tree, _Dual(x, fmpq(1))).value))
        except (Undefined, _NoSlope):  # it may be only the slope that has no value
            return UNKNOWN

    return value


def _rate(u: _Dual) -> Value:
    return fmpq(0) if u.slope is None else u.slope


def _evaluate(node: t.Node, x: _Dual) -> _Dual:
    match node:
        case t.Number(value):
            return _Dual(to_fmpq(value))
        case t.Constant(name):
            return _Dual(arb.pi() if name == "pi" else arb.const_e())
        case t.Variable():
            return x
        case t.Negate(operand):
            result = _combine(_Dual(fmpq(0)), "-", _evaluate(operand, x))
        case t.Sum() | t.Product():
            result = _evaluate(node.first, x)
            for sign, operand in node.rest:
                result = _combine(result, sign, _evaluate(operand, x))
            if result.slope == 0 and (inside := _rational_within(x)) is not None:
                return _evaluate(node, _Dual(inside))  # constant on the ball, so any point tells
        case t.Power():
            result = _power(node, x)
        case t.Call(name, arguments):
            row, values = FUNCTIONS[name], [_evaluate(argument, x) for argument in arguments]
            several = len(values) > 1
            result = (
                reduce(lambda u, v: _choose(row, u, v), values) if several else _call(row, *values)
            )
        case t.If(condition, then, otherwise):
            return _evaluate(then if _holds(condition, x) else otherwise, x)
    if isinstance(result.value, arb) and not result.value.is_finite():
        raise _NoSlope
    return result


def _rational_within(x: _Dual) -> fmpq | None:
    """Return a point of a ball that has some width, and along which the variable provably moves."""
    if isinstance(x.value, fmpq) or x.value.is_exact() or rules.ball(_rate(x)).contains(0):
        return None
    middle = x.value.mid()
    return point if fits(middle) and (point := rational(middle)) == middle else None


def _combine(u: _Dual, sign: str, v: _Dual) -> _Dual:
    value = rules.combine(u.value, sign, v.value)
    if u.slope is None and v.slope is None:
        return _Dual(value)
    du, dv = _rate(u), _rate(v)
    if sign == "*":
        return _Dual(value, rules.combine(du * v.value, "+", u.value * dv))
    if sign == "/":
        return _Dual(value, rules.combine(du - value * dv, "/", v.value))
    return _Dual(value, rules.combine(du, sign, dv))


def _power(node: t.Power, x: _Dual) -> _Dual:
    u, ratio = _evaluate(node.base, x), exact_value(node.exponent)
    if ratio is not None:
        value = rules.rational_power(u.value, ratio)
        if u.slope is None or ratio == 0:
            return _Dual(value)
        if ratio.q % 2 == 0 and not u.value > 0:
            raise _NoSlope
        return _Dual(value, ratio * rules.rational_power(u.value, ratio - 1) * u.slope)
    v = _evaluate(node.exponent, x)
    value = rules.power(u.value, v.value)
    if v.slope is None and u.slope is None:
        return _Dual(value)
    growth = rules.divide(v.value * _rate(u), u.value)
    if v.slope is not None:
        growth += v.slope * rules.ball(u.value).log()
    return _Dual(value, value * growth)


def _call(row: Function, u: _Dual) -> _Dual:
    if row.definition is not None:
        return _evaluate(row.definition.node, u)
    argument = rules.ball(u.value)
    value = rules.apply(row, argument)
    if u.slope is None:
        return _Dual(value)
    if row.derivative is not None:
        return _Dual(value, _evaluate(row.derivative.node, _Dual(argument)).value * u.slope)
    if row.growth is not None:
        return _Dual(value, value * row.growth(argument) * u.slope)
    if argument.contains_integer():  # only steps are left
        raise _NoSlope
    return _Dual(value)


def _choose(row: Function, u: _Dual, v: _Dual) -> _Dual:
    assert row.exact is not None and row.ball is not None
    if u.value < v.value or u.value > v.value:
        return u if row.exact(u.value, v.value) is u.value else v
    if u.slope is None and v.slope is None:
        return _Dual(row.ball(rules.ball(u.value), rules.ball(v.value)))
    raise _NoSlope


def _holds(condition: t.Condition, x: _Dual) -> bool:
    """Tell whether the condition holds around the whole ball. Raise _NoSlope if that may vary."""
    if isinstance(condition, t.Junction):
        joined = all if condition.word == "and" else any
        return joined(_holds(part, x) for part in condition.conditions)
    left, right = _evaluate(condition.left, x), _evaluate(condition.right, x)
    signs = rules.order(left.value, right.value)
    moving = left.slope is not None or right.slope is not None
    if len(signs) != 1 or (moving and 0 in signs):
        raise _NoSlope
    return bool(RELATIONS[condition.relation](signs.pop(), 0))
