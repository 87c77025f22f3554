"""Builds syntax trees with Python's operators, so that the function table reads as mathematics."""

from dataclasses import dataclass
from fractions import Fraction

from engine.formula import tree
from engine.formula.tree import Node


@dataclass(frozen=True, slots=True)
class Term:
    node: Node

    @staticmethod
    def of(value: int) -> "Term":
        return Term(_node(value))

    def __neg__(self) -> "Term":
        return Term(tree.Negate(self.node))

    def __add__(self, other: "Term | int") -> "Term":
        if isinstance(self.node, tree.Sum):
            return Term(tree.Sum(self.node.first, (*self.node.rest, ("+", _node(other)))))
        return Term(tree.Sum(self.node, (("+", _node(other)),)))

    def __sub__(self, other: "Term | int") -> "Term":
        if isinstance(self.node, tree.Sum):
            return Term(tree.Sum(self.node.first, (*self.node.rest, ("-", _node(other)))))
        return Term(tree.Sum(self.node, (("-", _node(other)),)))

    def __rsub__(self, other: int) -> "Term":
        return Term.of(other) - self

    def __mul__(self, other: "Term | int") -> "Term":
        return Term(tree.Product(self.node, (("*", _node(other)),)))

    def __truediv__(self, other: "Term | int") -> "Term":
        if isinstance(self.node, tree.Product):  # One chain is typeset as one fraction.
            return Term(tree.Product(self.node.first, (*self.node.rest, ("/", _node(other)))))
        return Term(tree.Product(self.node, (("/", _node(other)),)))

    def __rtruediv__(self, other: int) -> "Term":
        return Term.of(other) / self

    def __pow__(self, exponent: "Term | int") -> "Term":
        return Term(tree.Power(self.node, _node(exponent)))


def call(name: str, argument: Term | int) -> Term:
    return Term(tree.Call(name, (_node(argument),)))


def by_sign(term: Term, negative: Term | int, zero: Term | int, positive: Term | int) -> Term:
    """Choose one of three values by the sign of `term`."""
    upper = tree.If(tree.Comparison(term.node, ">", _node(0)), _node(positive), _node(zero))
    return Term(tree.If(tree.Comparison(term.node, "<", _node(0)), _node(negative), upper))


def _node(value: Term | int) -> Node:
    if isinstance(value, Term):
        return value.node
    magnitude = tree.Number(Fraction(abs(value)))
    return tree.Negate(magnitude) if value < 0 else magnitude


U = Term(tree.Variable("u"))
PI = Term(tree.Constant("pi"))
