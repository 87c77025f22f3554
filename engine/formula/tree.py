"""Defines the syntax tree, which holds a formula exactly as it was read.

Sums and products are flat chains, evaluated left to right as C would, so the depth of a tree
is bounded by the nesting limit and not by the formula's length.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal, TypeAlias

Relation: TypeAlias = Literal["<", "<=", ">", ">=", "==", "!="]


@dataclass(frozen=True, slots=True)
class Number:
    """Holds a literal, which is exact and never negative: `0.1` is exactly a tenth."""

    value: Fraction
    typed: str = field(default="", compare=False, repr=False)  # such as "1.50e-3"


@dataclass(frozen=True, slots=True)
class Constant:
    name: Literal["pi", "e"]


@dataclass(frozen=True, slots=True)
class Variable:
    name: str


@dataclass(frozen=True, slots=True)
class Negate:
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Sum:
    first: "Node"
    rest: tuple[tuple[Literal["+", "-"], "Node"], ...]


@dataclass(frozen=True, slots=True)
class Product:
    first: "Node"
    rest: tuple[tuple[Literal["*", "/"], "Node"], ...]
    # Typed as log_b(u), and held as ln(u)/ln(b).
    is_logarithm: bool = field(default=False, compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    """Calls a built-in function by its own name, never by an alias."""

    name: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Comparison:
    left: "Node"
    relation: Relation
    right: "Node"


@dataclass(frozen=True, slots=True)
class Junction:
    """Joins conditions by `and` or `or`, and decides them from the left. So does `0 < x < 1`."""

    word: Literal["and", "or"]
    conditions: tuple["Condition", ...]


@dataclass(frozen=True, slots=True)
class If:
    """Chooses between two branches by a condition, and evaluates only the chosen one."""

    condition: "Condition"
    then: "Node"
    otherwise: "Node"


Condition: TypeAlias = Comparison | Junction
Node: TypeAlias = Number | Constant | Variable | Negate | Sum | Product | Power | Call | If


_OPPOSITES: dict[Relation, Relation] = {
    "<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==",
}  # fmt: skip


def negated(condition: Condition) -> Condition:
    if isinstance(condition, Comparison):
        return Comparison(condition.left, _OPPOSITES[condition.relation], condition.right)
    parts = tuple(map(negated, condition.conditions))
    return Junction("or" if condition.word == "and" else "and", parts)


def children(node: Node | Condition) -> tuple[Node | Condition, ...]:
    """Return the nodes directly below this one, from left to right."""
    match node:
        case Negate(operand):
            return (operand,)
        case Sum(first, rest) | Product(first, rest):
            return (first, *(part for _, part in rest))
        case Power(left, right) | Comparison(left, _, right):
            return left, right
        case Call(_, parts) | Junction(_, parts):
            return parts
        case If(condition, then, otherwise):
            return condition, then, otherwise
    return ()


def variables(node: Node | Condition) -> set[str]:
    if isinstance(node, Variable):
        return {node.name}
    return set().union(*map(variables, children(node)))


def number(value: Fraction) -> Node:
    return Negate(Number(-value)) if value < 0 else Number(value)


def rewritten(tree: Node, replacement: Callable[[Node], Node | None]) -> Node:
    """Return the tree with parts replaced. Nothing inside a replaced part is visited."""

    def test(condition: Condition) -> Condition:
        if isinstance(condition, Junction):
            return Junction(condition.word, tuple(map(test, condition.conditions)))
        return Comparison(visit(condition.left), condition.relation, visit(condition.right))

    def visit(node: Node) -> Node:
        if (replaced := replacement(node)) is not None:
            return replaced
        match node:
            case Negate(operand):
                return Negate(visit(operand))
            case Sum(first, terms):
                return Sum(visit(first), tuple((sign, visit(part)) for sign, part in terms))
            case Product(first, factors):
                rest = tuple((way, visit(part)) for way, part in factors)
                return replace(node, first=visit(first), rest=rest)
            case Power(base, exponent):
                return Power(visit(base), visit(exponent))
            case Call(name, arguments):
                return Call(name, tuple(map(visit, arguments)))
            case If(condition, then, otherwise):
                return If(test(condition), visit(then), visit(otherwise))
        return node

    return visit(tree)


def substituted(tree: Node, values: Mapping[str, Node]) -> Node:
    """Return the tree with each of the given variables replaced by its own tree."""
    return rewritten(tree, lambda n: values.get(n.name) if isinstance(n, Variable) else None)
