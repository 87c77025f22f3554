"""Bounds each node over an interval, or at a point, by the natural interval extension."""

from collections.abc import Mapping
from functools import reduce
from typing import NamedTuple, TypeAlias

from flint import fmpq

from engine.base.dyadic import rational
from engine.formula.functions import Domain
from engine.prover.bounds import graph as g
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.graph import Node
from engine.prover.bounds.intervals import EVERYTHING, Bounds, enclose
from engine.prover.bounds.ranges import range_of
from engine.prover.bounds.scalars import NOUGHT, Scalar, add, multiply, power, signs

Known: TypeAlias = Mapping[Node, fmpq]
"""This maps nodes, without their scale and shift, to their proven exact values at a point."""


class NoValue(Exception):
    """This is raised when the node provably has no value at any x considered."""


class Constraint(NamedTuple):
    """A constraint states that a node has this value."""

    node: Node
    value: fmpq

    def of_core(self, graph: Calculus) -> "Constraint":
        """Return the same statement about the node without its scale and shift."""
        scale, core, shift = graph.affine(self.node)
        return Constraint(core, (self.value - shift) / scale)


def domain_ends(domain: Domain) -> list[tuple[fmpq, tuple[int, ...]]]:
    """Return each end of a domain, with the signs of (argument − end) that lie outside it."""
    on = () if domain.closed else (0,)
    upper = [] if domain.high is None else [(fmpq(domain.high), (1, *on))]
    return [(fmpq(domain.low), (-1, *on)), *upper]


class Enclosure:
    """Bounds nodes over the given x. Use it inside `precision`.

    Its flags cover all the nodes that it has evaluated so far.
    """

    def __init__(self, graph: Calculus, x: Scalar, known: Known | None = None) -> None:
        self._graph, self._known = graph, known
        self.values: dict[Node, Scalar] = {g.X: x}
        self.work = 0
        self.defined = True
        """This is true if the nodes provably have a value at every x."""
        self.kinks: list[Constraint] = []
        """This lists where the nodes may fail to be analytic, the innermost first."""
        self.on_edge = False
        """This says whether a kink may lie on the very boundary of the x considered."""

    def __call__(self, node: Node) -> Scalar:
        value = self.values.get(node)
        if value is None:
            value = self.values[node] = self._evaluate(node)
        return value

    def bound(self, node: Node) -> Scalar:
        """Bound a derivative, which may lack a value where the function has one."""
        flags = self.defined, self.kinks, self.on_edge
        self.kinks = []
        try:
            return self(node)
        except NoValue:
            return EVERYTHING
        finally:
            self.defined, self.kinks, self.on_edge = flags

    @property
    def smooth(self) -> bool:
        return self.defined and not self.kinks

    def _evaluate(self, node: Node) -> Scalar:
        if self._known:
            scale, core, shift = self._graph.affine(node)
            if core in self._known:
                return scale * self._known[core] + shift
        self.work += 2
        if isinstance(node, g.Linear):
            self.work += len(node.terms)
            total: Scalar = node.constant
            for weight, part in node.terms:
                total = add(total, multiply(weight, self(part)))
            return total
        if isinstance(node, g.Product):
            self.work += len(node.factors) - 2
            return reduce(multiply, map(self, node.factors))
        if isinstance(node, g.Power):
            return self._power(node)
        if isinstance(node, g.Call):
            return self._call(node)
        if isinstance(node, g.Constant):
            return node.value
        if isinstance(node, g.Branch):
            return self._branch(node)
        raise NoValue

    def _guard(self, level: Constraint, u: Scalar, refused: tuple[int, ...]) -> None:
        """Record a kink where `u` may meet the level.

        Where it has a `refused` sign, there is no value.
        """
        possible = signs(add(u, -level.value))
        lacking = sum(sign in refused for sign in possible)
        if lacking == len(possible):
            raise NoValue
        if lacking:
            self.defined = False
        if 0 in possible:
            self.on_edge = True
            if len(possible) > 1:
                self.kinks.append(level)

    def _power(self, node: g.Power) -> Scalar:
        u, exponent = self(node.base), node.exponent
        if exponent.q != 1 or exponent < 0:
            self._guard(Constraint(node.base, NOUGHT), u, refused_signs(exponent))
        return power(u, exponent)

    def _call(self, node: g.Call) -> Scalar:
        row, u = node.row, self(node.argument)
        if row.domain is not None:
            for end, refused in domain_ends(row.domain):
                self._guard(Constraint(node.argument, end), u, refused)
        value = range_of(row, node.order, u)
        self.work += 3 if row.course != "gamma" else 30
        if row.course == "steps":
            top = enclose(value).high
            step = rational(top) if abs(top) < 2**64 else NOUGHT
            if isinstance(value, fmpq):
                self.on_edge |= 0 in signs(add(u, -value))
            else:
                self.kinks.append(Constraint(node.argument, step))
        return value

    def _branch(self, node: g.Branch) -> Scalar:
        test = self(node.test)
        possible = signs(test)
        self.on_edge |= 0 in possible
        parts = list(dict.fromkeys(node.parts[sign + 1] for sign in possible))
        if len(parts) == 1:
            return self(parts[0])
        self.kinks.append(Constraint(node.test, NOUGHT))
        if node.blend == "size":
            return enclose(test).size()
        ranges = []
        for part in parts:
            try:
                ranges.append(enclose(self(part)))
            except NoValue:
                self.defined = False
        if not ranges:
            raise NoValue
        if node.blend == "least":
            return ranges[0].least(ranges[-1])
        if node.blend == "greatest":
            return ranges[0].greatest(ranges[-1])
        return reduce(Bounds.hull, ranges)


def refused_signs(exponent: fmpq) -> tuple[int, ...]:
    """Return the signs of a base for which this power is undefined."""
    return (-1,) * (exponent.q % 2 == 0) + (0,) * (exponent < 0)
