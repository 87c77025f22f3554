"""Writes a tree as plain text that reads back as the same tree."""

from decimal import Context, Decimal, Inexact

from engine.formula.functions import NO_CASE
from engine.formula.tree import (
    Call,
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
    Variable,
)

_COMPOUND = (Sum, Negate, Product, Power)


def to_text(tree: Node) -> str:
    match tree:
        case Number():
            return literal(tree) or f"({tree.value.numerator}/{tree.value.denominator})"
        case Constant(name) | Variable(name):
            return name
        case Negate(operand):
            return "-" + _enclosed(operand, Sum, Negate)
        case Sum(first, terms):
            rest = [f" {sign} {_enclosed(term, Sum, Negate)}" for sign, term in terms]
            return _enclosed(first, Sum) + "".join(rest)
        case Product(first, factors):
            rest = [
                operator + _enclosed(factor, Sum, Negate, Product) for operator, factor in factors
            ]
            return _enclosed(first, Sum, Negate, Product) + "".join(rest)
        case Power(base, exponent):
            return f"{_enclosed(base, *_COMPOUND)}^{_enclosed(exponent, *_COMPOUND)}"
        case Call(name, arguments):
            return f"{name}({', '.join([to_text(argument) for argument in arguments])})"
        case If(condition, then, otherwise) if otherwise == NO_CASE:
            return f"{{{_condition(condition)}: {to_text(then)}}}"
        case If(condition, then, otherwise):
            return f"if({_condition(condition)}, {to_text(then)}, {to_text(otherwise)})"


def literal(number: Number) -> str | None:
    """Return the number as typed, else as a decimal; None for a value such as a third, which has
    none.
    """
    if number.typed:
        return number.typed
    above, below = number.value.as_integer_ratio()
    exact = Context(prec=above.bit_length() + below.bit_length(), traps=[Inexact])
    try:
        value = exact.divide(Decimal(above), Decimal(below)).normalize(exact)
    except Inexact:
        return None
    return format(value, "f" if -7 < value.adjusted() < 16 else "e").replace("+", "")


def _enclosed(node: Node, *kinds: type) -> str:
    return f"({to_text(node)})" if isinstance(node, kinds) else to_text(node)


def _condition(condition: Condition) -> str:
    if not isinstance(condition, Junction):
        return f"{to_text(condition.left)} {condition.relation} {to_text(condition.right)}"
    parts = [
        f"({_condition(part)})" if isinstance(part, Junction) else _condition(part)
        for part in condition.conditions
    ]
    return f" {condition.word} ".join(parts)
