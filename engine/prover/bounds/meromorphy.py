"""Proves that a formula such as tan(1/x) is undefined at isolated points only.

A formula built from arithmetic and meromorphic functions is analytic on the complex plane less a
countable set, which is connected. So a divisor that is zero on a stretch is zero everywhere.
"""

from functools import cache

from engine.prover.bounds import graph as g
from engine.prover.bounds.graph import Node

_MEROMORPHIC = {"sin", "cos", "exp", "sinh", "cosh", "tanh", "erf", "erfc"}


def _parts(node: Node) -> tuple[Node, ...]:
    match node:
        case g.Linear(_, terms):
            return tuple(part for _, part in terms)
        case g.Product(factors):
            return factors
        case g.Power(inner, _) | g.Call(_, inner):
            return (inner,)
        case g.Branch(test, parts):
            return test, *parts
    return ()


def _keeps_analytic(node: Node) -> bool:
    if isinstance(node, g.Call):
        return node.row.name in _MEROMORPHIC
    return node.exponent.q == 1 if isinstance(node, g.Power) else not isinstance(node, g.Branch)


def is_gapless(f: Node) -> bool:
    """Say whether a value on one interval proves that f is undefined on no whole interval."""

    @cache
    def varies(node: Node) -> bool:
        return node is g.X or any(map(varies, _parts(node)))

    @cache
    def gapless(node: Node) -> bool:
        return not varies(node) or (_keeps_analytic(node) and all(map(gapless, _parts(node))))

    return gapless(f)
