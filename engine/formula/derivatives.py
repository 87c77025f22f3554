"""Differentiates a tree into another tree, simplified as a student would write it.

At a kink or a jump the derivative's tree has no value. It may have a value where f has none, as
1/x has for ln x, so evaluate f first.
"""

from fractions import Fraction
from functools import lru_cache

from engine.formula import tree as t
from engine.formula.functions import ALL_FUNCTIONS, NO_CASE
from engine.formula.like_terms import ONE, Terms, added, as_terms, as_tree, multiplied, raised
from engine.formula.rationals import rational_value
from engine.formula.terms import U, call

MOST_PARTS = 50_000
_MOST_WORK = 10 * MOST_PARTS
_NEVER = t.Comparison(t.Number(Fraction(0)), "<", t.Number(Fraction(0)))
_STRICT: dict[t.Relation, t.Relation] = {"<=": "<", ">=": ">"}

# The tables in textbooks give these, where the definition would give a longer form or none.
_TEXTBOOK_FORMS = {
    "tan": 1 / call("cos", U) ** 2,
    "cot": -1 / call("sin", U) ** 2,
    "coth": -1 / call("sinh", U) ** 2,
    "atanh": 1 / (1 - U**2),
    "acoth": 1 / (1 - U**2),
    "abs": U / call("abs", U),
    "gamma": call("gamma", U) * call("digamma", U),
    "digamma": call("trigamma", U),
}


class DerivativeTooLarge(Exception):
    """This is raised when a derivative would pass MOST_PARTS parts, or be nested too deeply."""


@lru_cache(maxsize=32)
def derivative(tree: t.Node, order: int = 1) -> t.Node:
    """Return the first or second derivative of a formula. Raises DerivativeTooLarge."""
    if order == 0:
        return tree
    try:
        differentiator = _Differentiator()
        result = as_tree(differentiator.slope(derivative(tree, order - 1)))
        if differentiator.size(result) <= MOST_PARTS:
            return result
    except RecursionError:
        pass
    raise DerivativeTooLarge


def _varies(node: t.Node | t.Condition) -> bool:
    return isinstance(node, t.Variable) or any(map(_varies, t.children(node)))


def _interior(condition: t.Condition) -> t.Condition:
    """Return the condition without its boundary, where the cases meet."""
    if isinstance(condition, t.Junction):
        return t.Junction(condition.word, tuple(map(_interior, condition.conditions)))
    if not _varies(condition):
        return condition
    if condition.relation == "==":
        return _NEVER
    relation = _STRICT.get(condition.relation, condition.relation)
    return t.Comparison(condition.left, relation, condition.right)


class _Differentiator:
    def __init__(self) -> None:
        self._sizes: dict[int, tuple[object, int]] = {}
        self._work = 0

    def size(self, node: t.Node | t.Condition) -> int:
        """Count a tree's parts. A shared part counts each time, but is visited only once."""
        if id(node) not in self._sizes:
            self._sizes[id(node)] = node, 1 + sum(map(self.size, t.children(node)))
        return self._sizes[id(node)][1]

    def slope(self, node: t.Node) -> Terms:
        if node == NO_CASE:
            return as_terms(node)
        return self._count_work(self._slope(node)) if _varies(node) else {}

    def _count_work(self, terms: Terms) -> Terms:
        self._work += sum(self.size(base) for factors in terms for base, _ in factors)
        if self._work > _MOST_WORK:
            raise DerivativeTooLarge
        return terms

    def _slope(self, node: t.Node) -> Terms:
        match node:
            case t.Negate(operand):
                return added(("-", self.slope(operand)))
            case t.Sum(first, rest):
                return added(*((sign, self.slope(part)) for sign, part in (("+", first), *rest)))
            case t.Product():
                return self._product(node)
            case t.Power():
                return self._power(node)
            case t.Call(name, (argument,)):
                return self._call(name, argument)
            case t.Call(name, (*others, last)):
                first = others[0] if len(others) == 1 else t.Call(name, tuple(others))
                return self._cases(
                    t.Comparison(first, "<" if name == "min" else ">", last), first, last
                )
            case t.If(condition, then, otherwise):
                return self._cases(condition, then, otherwise)
        return ONE

    def _product(self, node: t.Product) -> Terms:
        parts = [("*", node.first), *node.rest]
        factors = [raised(as_terms(part), Fraction(1 if way == "*" else -1)) for way, part in parts]
        terms = []
        for place, (way, part) in enumerate(parts):
            if slope := self.slope(part):
                outer = ONE if way == "*" else added(("-", raised(as_terms(part), Fraction(-2))))
                term = multiplied(*factors[:place], slope, outer, *factors[place + 1 :])
                terms.append(("+", self._count_work(term)))
        return added(*terms)

    def _power(self, node: t.Power) -> Terms:
        base, exponent = node.base, node.exponent
        if (n := rational_value(exponent)) is not None:
            return multiplied({(): n} if n else {}, raised(as_terms(base), n - 1), self.slope(base))
        if not _varies(exponent):
            lowered = t.Power(base, as_tree(added(("+", as_terms(exponent)), ("-", ONE))))
            return multiplied(as_terms(exponent), as_terms(lowered), self.slope(base))
        logarithm = ONE if base == t.Constant("e") else as_terms(t.Call("ln", (base,)))
        reciprocal = raised(as_terms(base), Fraction(-1))
        growth = added(
            ("+", multiplied(self.slope(exponent), logarithm)),
            ("+", multiplied(as_terms(exponent), self.slope(base), reciprocal)),
        )
        return multiplied(as_terms(node), growth)

    def _call(self, name: str, argument: t.Node) -> Terms:
        row = ALL_FUNCTIONS[name]
        if (outer := _TEXTBOOK_FORMS.get(name, row.derivative)) is not None:
            return multiplied(
                self.slope(argument), as_terms(t.substituted(outer.node, {"u": argument}))
            )
        if row.definition is not None:
            return self.slope(t.substituted(row.definition.node, {"u": argument}))
        assert row.course == "steps"
        between_steps = t.Comparison(argument, "!=", t.Call(name, (argument,)))
        return as_terms(t.If(between_steps, as_tree({}), NO_CASE))

    def _cases(self, condition: t.Condition, then: t.Node, otherwise: t.Node) -> Terms:
        result: t.Node = NO_CASE
        for test, value in ((t.negated(condition), otherwise), (condition, then)):
            if value != NO_CASE and (inside := _interior(test)) != _NEVER:
                result = t.If(inside, as_tree(self.slope(value)), result)
        return as_terms(result)
