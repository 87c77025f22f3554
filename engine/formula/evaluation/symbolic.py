"""Writes a formula as a SymPy expression, built from the tree and never from text.

SymPy simplifies as it builds (x/x becomes 1) and may take unbounded time, so the result says
nothing about the domain, and belongs in a process with a deadline.
"""

from typing import Any

import sympy

from engine.formula import tree as t
from engine.formula.functions import ALL_FUNCTIONS
from engine.formula.rationals import MOST_BITS, OPERATORS, exact_value


def to_sympy(tree: t.Node, symbol: Any) -> Any:
    """Return the tree with `symbol`, which should be a real one, in place of its variable."""
    match tree:
        case t.Number(value):
            return sympy.Rational(value.numerator, value.denominator)
        case t.Constant(name):
            return sympy.pi if name == "pi" else sympy.E
        case t.Variable():
            return symbol
        case t.Negate(operand):
            return -to_sympy(operand, symbol)
        case t.Sum() | t.Product():
            total = to_sympy(tree.first, symbol)
            for sign, part in tree.rest:
                total = OPERATORS[sign](total, to_sympy(part, symbol))
            return total
        case t.Power():
            return _power(tree, symbol)
        case t.Call(name, arguments):
            row, values = ALL_FUNCTIONS[name], [to_sympy(part, symbol) for part in arguments]
            if row.sympy is not None:
                try:
                    return getattr(sympy, row.sympy)(*values)
                except ValueError:  # min or max of what has no real value
                    return sympy.nan
            assert row.definition is not None
            return to_sympy(row.definition.node, values[0])
        case t.If(condition, then, otherwise):
            return sympy.Piecewise(
                (to_sympy(then, symbol), _condition(condition, symbol)),
                (to_sympy(otherwise, symbol), True),
            )


def _power(node: t.Power, symbol: Any) -> Any:
    base, exponent = to_sympy(node.base, symbol), to_sympy(node.exponent, symbol)
    if base.is_number and exponent.is_Rational and abs(exponent) > MOST_BITS:
        return sympy.Pow(base, sympy.UnevaluatedExpr(exponent))  # SymPy would write it out
    ratio = exact_value(node.exponent)
    if ratio is None or ratio.q == 1 or ratio.q % 2 == 0:
        return base**exponent
    size = sympy.Abs(base) ** exponent  # SymPy's own root of a negative number is complex
    return sympy.sign(base) * size if ratio.p % 2 else size


def _condition(condition: t.Condition, symbol: Any) -> Any:
    if isinstance(condition, t.Junction):
        joined = sympy.And if condition.word == "and" else sympy.Or
        return joined(*(_condition(part, symbol) for part in condition.conditions))
    left, right = to_sympy(condition.left, symbol), to_sympy(condition.right, symbol)
    try:
        return sympy.Rel(left, right, condition.relation)
    except TypeError:  # a side has no real value, which is no fault in a branch never taken
        return sympy.false
