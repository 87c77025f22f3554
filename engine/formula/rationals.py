"""Does exact rational arithmetic, on numbers small enough that no operation is slow."""

import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from flint import fmpq

from engine.formula.functions import ALL_FUNCTIONS
from engine.formula.kernels import exact_root
from engine.formula.tree import Call, Negate, Node, Number, Power, Product, Sum

MOST_BITS = 40_000  # room for 1e10000, the largest constant that may be typed

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def to_fmpq(value: Fraction) -> fmpq:
    return fmpq(value.numerator, value.denominator)


def to_fraction(value: fmpq) -> Fraction:
    return Fraction(int(value.p), int(value.q))


def rational_value(tree: Node) -> Fraction | None:
    """Return a constant tree's value, if it is plainly rational and not enormous."""
    value = exact_value(tree)
    return None if value is None else to_fraction(value)


def exact_value(tree: Node) -> fmpq | None:
    """Return what `rational_value` does, but in Arb's own type."""
    match tree:
        case Number(value):
            return to_fmpq(value)
        case Negate(operand):
            inner = exact_value(operand)
            return None if inner is None else -inner
        case Sum() | Product():
            return _chain(tree)
        case Power():
            base = exact_value(tree.base)
            exponent = None if base is None else exact_value(tree.exponent)
            return None if base is None or exponent is None else exact_power(base, exponent)
        case Call():
            return _call(tree)
    return None


def exact_power(base: fmpq, exponent: fmpq) -> fmpq | None:
    """Return the real power, if it exists and is a rational of bounded size."""
    if (base == 0 and exponent < 0) or (base < 0 and exponent.q % 2 == 0):
        return None
    root = abs(base) if exponent.q == 1 else exact_root(abs(base), int(exponent.q))
    if root is None:
        return None
    sign = -1 if base < 0 and exponent.p % 2 == 1 else 1
    if root == 0 or root == 1:
        return sign * root if exponent != 0 else fmpq(1)
    if (root.height_bits() - 1) * abs(exponent.p) > MOST_BITS:
        return None
    return sign * root**exponent.p


def _chain(chain: Sum | Product) -> fmpq | None:
    total = exact_value(chain.first)
    for sign, node in chain.rest:
        operand = None if total is None else exact_value(node)
        if operand is None or (sign == "/" and operand == 0):
            return None
        total = OPERATORS[sign](total, operand)
        if total.height_bits() > MOST_BITS:
            return None
    return total


def _call(call: Call) -> fmpq | None:
    row = ALL_FUNCTIONS[call.name]
    if row.exact is None:
        return None
    arguments = []
    for node in call.arguments:
        value = exact_value(node)
        if value is None or (row.domain and row.domain.excludes(value)):
            return None
        arguments.append(value)
    return row.exact(*arguments)
