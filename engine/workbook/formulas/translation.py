"""Translates a syntax tree into a spreadsheet's formula that has the same value."""

import sys
from collections.abc import Callable
from fractions import Fraction
from typing import TypeAlias

from engine.formula import tree as t
from engine.formula.functions import ALL_FUNCTIONS
from engine.formula.rationals import rational_value
from engine.workbook.catalogue import Obstacle
from engine.workbook.formulas.calculation import FUNCTIONS
from engine.workbook.formulas.expressions import Constant, Expression, apply, when

Known: TypeAlias = Callable[[t.Node], Expression | None]
"""This gives the cell that holds a part of the tree, such as a variable, or else None."""

_SPELLED_OTHERWISE: dict[str, Callable[[Expression], Expression]] = {
    "floor": lambda u: apply("INT", u),
    "round": lambda u: apply("ROUND", u, 0),
    "log2": lambda u: apply("LOG", u, 2),
    "nowhere": lambda u: apply("NA"),
}
_RELATIONS = {"==": "=", "!=": "<>"}


def number(value: Fraction) -> Expression:
    """Return the nearest number that a spreadsheet holds. Raises NoWorkbook."""
    if value and not sys.float_info.min <= abs(value) <= sys.float_info.max:
        raise Obstacle.OUT_OF_RANGE.error()
    return -Constant(float(-value)) if value < 0 else Constant(float(value))


def _cannot_fail(node: t.Node | t.Condition) -> bool:
    is_risky = isinstance(node, t.Product | t.Power | t.Call)
    return not is_risky and all(map(_cannot_fail, t.children(node)))


class Translator:
    def __init__(
        self, known: Known, rational: Callable[[t.Node], Fraction | None] = rational_value
    ) -> None:
        """`rational` gives the value of an exponent, where that is a constant fraction."""
        self._known, self._rational = known, rational

    def formula(self, node: t.Node) -> Expression:
        """Translate a tree. Raises NoWorkbook."""
        if (cell := self._known(node)) is not None:
            return cell
        match node:
            case t.Number(value):
                if 10**40 % value.denominator and value.denominator < 10**6:
                    return number(Fraction(value.numerator)) / value.denominator
                return number(value)
            case t.Constant(name):
                return apply("PI") if name == "pi" else apply("EXP", 1)
            case t.Negate(operand):
                return -self.formula(operand)
            case t.Sum(first, rest) | t.Product(first, rest):
                chain = self.formula(first)
                for operator, part in rest:
                    chain = apply(operator, chain, self.formula(part))
                return chain
            case t.Power():
                return self._power(node)
            case t.Call(function, arguments):
                return _call(function, [self.formula(argument) for argument in arguments])
        assert isinstance(node, t.If)
        branches = self.formula(node.then), self.formula(node.otherwise)
        return when(self.condition(node.condition), *branches)

    def condition(self, condition: t.Condition) -> Expression:
        if isinstance(condition, t.Comparison):
            relation = _RELATIONS.get(condition.relation, condition.relation)
            return apply(relation, self.formula(condition.left), self.formula(condition.right))
        *earlier, last = map(self.condition, condition.conditions)
        if all(map(_cannot_fail, condition.conditions[1:])):
            return apply(condition.word.upper(), *earlier, last)
        # AND and OR calculate every part, so x > 0 would not protect ln x < 1.
        for test in reversed(earlier):
            branches = (last, apply("FALSE")) if condition.word == "and" else (apply("TRUE"), last)
            last = when(test, *branches)
        return last

    def _power(self, node: t.Power) -> Expression:
        exponent = self.formula(node.exponent)
        if node.base == t.Constant("e"):
            return apply("EXP", exponent)
        base, ratio = self.formula(node.base), self._rational(node.exponent)
        is_odd_root = ratio is not None and ratio.denominator > 1 and ratio.denominator % 2
        if ratio is None or not is_odd_root or isinstance(base, Constant):
            return apply("^", base, exponent)
        # An odd root of a negative number is real, but spreadsheets give an error for most.
        size = apply("^", abs(base), exponent)
        return apply("SIGN", base) * size if ratio.numerator % 2 else size


def _call(name: str, arguments: list[Expression]) -> Expression:
    if name in _SPELLED_OTHERWISE:
        return _SPELLED_OTHERWISE[name](*arguments)
    if name.upper() in FUNCTIONS:
        return apply(name.upper(), *arguments)
    if (definition := ALL_FUNCTIONS[name].definition) is None:
        raise Obstacle.NO_FUNCTION.error(name=name)
    inner = Translator(lambda node: arguments[0] if isinstance(node, t.Variable) else None)
    return inner.formula(definition.node)
