"""Writes a formula as a person would, once numbers have taken the places of its names."""

from fractions import Fraction
from typing import Literal

from engine.formula.tree import Negate, Node, Number, Power, Product, Sum, rewritten

_ZERO, _ONE = Number(Fraction(0)), Number(Fraction(1))


def tidied(tree: Node) -> Node:
    """Gather signs, and drop factors of 1 and terms of 0. Nothing is reordered or calculated."""
    return rewritten(tree, _tidy)


def _tidy(node: Node) -> Node | None:
    match node:
        case Sum(first, rest):
            return _sum([(False, first), *((sign == "-", term) for sign, term in rest)])
        case Negate() | Product(is_logarithm=False):
            return _signed(*_unsigned(node))
        case Power(base, exponent) if exponent == _ONE:
            return tidied(base)
    return None


def _signed(is_negative: bool, node: Node) -> Node:
    return Negate(node) if is_negative and node != _ZERO else node


def _unsigned(node: Node) -> tuple[bool, Node]:
    """Return whether a term has a minus before it, and the term without that minus."""
    if isinstance(node, Negate):
        is_negative, operand = _unsigned(node.operand)
        return not is_negative, operand
    if not isinstance(node, Product) or node.is_logarithm:
        return False, tidied(node)
    is_negative, first = _unsigned(node.first)
    rest: list[tuple[Literal["*", "/"], Node]] = []
    for way, part in node.rest:
        flips, factor = _unsigned(part)
        is_negative ^= flips
        if factor != _ONE:
            rest.append((way, factor))
    if first == _ZERO or ("*", _ZERO) in rest:
        return False, _ZERO
    if first == _ONE and rest and rest[0][0] == "*":
        first = rest.pop(0)[1]
    return is_negative, Product(first, tuple(rest)) if rest else first


def _sum(terms: list[tuple[bool, Node]]) -> Node:
    kept = []
    for is_subtracted, term in terms:
        is_negative, bare = _unsigned(term)
        if bare != _ZERO:
            kept.append((is_negative != is_subtracted, bare))
    if not kept:
        return _ZERO
    first = _signed(*kept[0])
    if len(kept) == 1:
        return first
    return Sum(first, tuple(("-" if is_negative else "+", term) for is_negative, term in kept[1:]))
