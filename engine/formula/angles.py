"""Rewrites a formula in degrees for the evaluators, which all work in radians."""

from fractions import Fraction

from engine.formula.functions import FUNCTIONS
from engine.formula.tree import (
    Call,
    Comparison,
    Condition,
    Constant,
    If,
    Junction,
    Negate,
    Node,
    Number,
    Power,
    Product,
    Sum,
)

_PI = Constant("pi")
_HALF_TURN = Number(Fraction(180))


def to_radians(angle: Node) -> Node:
    return Product(angle, (("*", _PI), ("/", _HALF_TURN)))


def to_degrees(angle: Node) -> Node:
    return Product(angle, (("*", _HALF_TURN), ("/", _PI)))


def lower_degrees(node: Node) -> Node:
    """Rewrite the tree so that its functions take and give angles in degrees."""
    match node:
        case Negate(operand):
            return Negate(lower_degrees(operand))
        case Sum(first, terms):
            return Sum(lower_degrees(first), tuple([(s, lower_degrees(t)) for s, t in terms]))
        case Product(first, factors):
            return Product(lower_degrees(first), tuple([(s, lower_degrees(f)) for s, f in factors]))
        case Power(base, exponent):
            return Power(lower_degrees(base), lower_degrees(exponent))
        case If(condition, then, otherwise):
            return If(_lower_condition(condition), lower_degrees(then), lower_degrees(otherwise))
        case Call(name, arguments):
            return _lower_call(name, tuple([lower_degrees(argument) for argument in arguments]))
    return node


def _lower_call(name: str, arguments: tuple[Node, ...]) -> Node:
    angle = FUNCTIONS[name].angle
    call = Call(name, tuple(map(to_radians, arguments)) if angle == "takes" else arguments)
    return to_degrees(call) if angle == "gives" else call


def _lower_condition(condition: Condition) -> Condition:
    if isinstance(condition, Junction):
        return Junction(condition.word, tuple(map(_lower_condition, condition.conditions)))
    left, right = lower_degrees(condition.left), lower_degrees(condition.right)
    return Comparison(left, condition.relation, right)
