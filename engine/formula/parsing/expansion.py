"""Puts each definition in place of its name, within a bound on the size of the result."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from engine.formula.catalogue import FormulaError, refusal
from engine.formula.formula import Definition
from engine.formula.tree import (
    Call,
    Comparison,
    Condition,
    If,
    Junction,
    Negate,
    Node,
    Power,
    Product,
    Sum,
    Variable,
)

MAX_PARTS = 10_000
MAX_DEPTH = 500


class _Argument(NamedTuple):
    """Holds a call's argument unexpanded, so that each use of it counts towards the size limit."""

    node: Node
    bound: Mapping[str, "_Argument"]


def expand(tree: Node, definitions: Mapping[str, Definition]) -> Node:
    """Replace each defined name by its definition, or raise InvalidInput. No definition may be
    circular."""
    parts = 0

    def walk(node: Node | Condition, bound: Mapping[str, _Argument], depth: int) -> Any:
        nonlocal parts
        parts += 1
        if parts > MAX_PARTS or depth > MAX_DEPTH:
            code = FormulaError.TOO_BIG if parts > MAX_PARTS else FormulaError.EXPANDS_TOO_DEEP
            raise refusal(code, None)

        def inner(child: Node | Condition) -> Any:
            return walk(child, bound, depth + 1)

        match node:
            case Variable(name) if name in bound:
                return walk(*bound[name], depth + 1)
            case Variable(name) if name in definitions:
                return inner(definitions[name].tree)
            case Call(name, arguments) if name in definitions and definitions[name].parameters:
                function = definitions[name]
                pairs = zip(function.parameters, arguments, strict=True)
                own = {parameter: _Argument(argument, bound) for parameter, argument in pairs}
                return walk(function.tree, {**bound, **own}, depth + 1)
            case Call(name, arguments):
                return Call(name, tuple(map(inner, arguments)))
            case Negate(operand):
                return Negate(inner(operand))
            case Sum(first, rest) | Product(first, rest):
                steps: Any = tuple([(operator, inner(part)) for operator, part in rest])
                return replace(node, first=inner(first), rest=steps)
            case Power(base, exponent):
                return Power(inner(base), inner(exponent))
            case Comparison(left, relation, right):
                return Comparison(inner(left), relation, inner(right))
            case Junction(word, conditions):
                return Junction(word, tuple(map(inner, conditions)))
            case If(condition, then, otherwise):
                return If(inner(condition), inner(then), inner(otherwise))
        return node

    expanded: Node = walk(tree, {}, 0) if definitions else tree
    return expanded
