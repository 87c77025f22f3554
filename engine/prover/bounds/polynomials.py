"""Factors out multiple roots of a polynomial, near which its terms cancel too well for
any bound.
"""

import math

from flint import fmpq, fmpq_poly

from engine.prover.bounds import graph as g
from engine.prover.bounds.graph import Graph, Node

_MOST_DEGREE = 64
_MOST_BITS = 2000


class _NotPolynomial(Exception):
    """This is raised when the node is not a polynomial, or is too large to expand."""


def without_multiple_roots(graph: Graph, node: Node) -> Node | None:
    """Factor a polynomial into powers of square-free parts.

    Return None if it has no multiple root.
    """
    try:
        scale, factors = _polynomial(node, {}).factor_squarefree()
    except _NotPolynomial:
        return None
    if all(count == 1 for _, count in factors):
        return None
    powers = [graph.power(_node(graph, factor), fmpq(count)) for factor, count in factors]
    return graph.product([graph.constant(fmpq(scale)), *powers], tidy=True)


def _node(graph: Graph, polynomial: fmpq_poly) -> Node:
    shift, *weights = polynomial.coeffs()
    terms = [(weight, graph.power(g.X, fmpq(k))) for k, weight in enumerate(weights, 1)]
    return graph.linear(terms, shift, tidy=True)


def _polynomial(node: Node, known: dict[Node, fmpq_poly]) -> fmpq_poly:
    if node in known:
        return known[node]
    match node:
        case g.Variable():
            result = fmpq_poly([0, 1])
        case g.Linear(constant, terms):
            parts = (_polynomial(part, known) * weight for weight, part in terms)
            result = sum(parts, fmpq_poly([constant]))
        case g.Product(factors):
            result = math.prod((_polynomial(part, known) for part in factors), start=fmpq_poly([1]))
        case g.Power(base, exponent) if exponent.q == 1 and 0 < exponent <= _MOST_DEGREE:
            inner = _polynomial(base, known)
            if inner.degree() * exponent > _MOST_DEGREE:
                raise _NotPolynomial
            result = inner ** int(exponent.p)
        case _:
            raise _NotPolynomial
    if result.degree() > _MOST_DEGREE or any(c.height_bits() > _MOST_BITS for c in result.coeffs()):
        raise _NotPolynomial
    known[node] = result
    return result
