"""Evaluates constant formulas to fractions, which are exact or else bound the true value."""

from collections import Counter
from fractions import Fraction
from typing import cast

from flint import arb

from engine.base.dyadic import rational
from engine.base.notices import InvalidInput, Notice
from engine.base.precision import precision
from engine.formula.catalogue import FormulaError
from engine.formula.evaluation.balls import ball_function
from engine.formula.rationals import rational_value, to_fraction
from engine.formula.reasons import Reason
from engine.formula.tree import (
    Comparison,
    Condition,
    Junction,
    Negate,
    Node,
    Number,
    Sum,
    Variable,
    children,
)

with precision(64):
    _LARGEST, _SMALLEST = arb("1.000001e10000"), arb("0.999999e-10000")


def ball_bounds(ball: arb) -> tuple[Fraction, Fraction]:
    reach = rational(ball.rad(), 1)
    low, high = rational(ball.mid(), -1) - reach, rational(ball.mid(), 1) + reach
    return to_fraction(low), to_fraction(high)


def constant_ball(tree: Node, bits: int, patience: int = 8192) -> arb:
    """Evaluate a constant to `bits` significant bits.

    If `patience` further bits of precision still cannot tell it from zero, it is taken as zero.
    """
    evaluate = ball_function(tree)
    working = bits + 32
    while True:
        with precision(working):
            ball = evaluate(arb(0))
        if ball.is_finite() and ball.rel_accuracy_bits() >= bits:
            return ball
        # A finite ball proves that the terms which cancel have values.
        if ball.is_finite() and (rest := _without_opposite_terms(tree)) is not None:
            return constant_ball(rest, bits, patience)
        if working > bits + patience:
            if ball.is_finite() and ball.contains(0) and ball.rad() < 2.0**-1070:
                return arb(0)
            raise Reason.UNDECIDED.error()
        working *= 2


def _without_opposite_terms(tree: Node) -> Node | None:
    """Drop the terms of a sum that cancel as typed, so that (π + tiny) − π is tiny, not zero."""

    def signed(node: Node, sign: int) -> list[tuple[Node, int]]:
        if isinstance(node, Negate):
            return signed(node.operand, -sign)
        if not isinstance(node, Sum):
            return [(node, sign)]
        parts = (("+", node.first), *node.rest)
        return [term for way, part in parts for term in signed(part, sign if way == "+" else -sign)]

    terms = signed(tree, 1)
    added = Counter(node for node, sign in terms if sign > 0)
    taken = Counter(node for node, sign in terms if sign < 0)
    if not added & taken:
        return None
    kept = [*(added - taken).elements(), *map(Negate, (taken - added).elements())]
    return Sum(Number(Fraction(0)), tuple(("+", node) for node in kept))


def refuse_beyond_limit(ball: arb) -> None:
    with precision(64):
        size = abs(ball)
    if size > _LARGEST or 0 < size < _SMALLEST:
        raise InvalidInput(Notice(FormulaError.CONSTANT_LIMIT))


def bounds(tree: Node, bits: int = 128) -> tuple[Fraction, Fraction]:
    """Return two bounds on a constant that agree to `bits` bits, and are equal for a rational."""
    if (value := rational_value(tree)) is not None:
        return value, value
    return ball_bounds(constant_ball(tree, bits))


def constant_parts(tree: Node) -> list[Node]:
    """Return the largest subtrees that do not depend on the variable."""

    def parts_within(node: Node | Condition) -> list[Node] | None:
        """Return the node's constant parts, or None if the whole node is constant."""
        if isinstance(node, Variable):
            return []
        found = [(child, parts_within(child)) for child in children(node)]
        if not isinstance(node, Comparison | Junction) and all(p is None for _, p in found):
            return None
        parts: list[Node] = []
        for child, within in found:
            parts += [cast(Node, child)] if within is None else within
        return parts

    within = parts_within(tree)
    return [tree] if within is None else within
