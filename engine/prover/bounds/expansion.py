"""Expands the graph's nodes as series on one side of a point, the point itself left out."""

import math
from collections.abc import Callable
from functools import reduce

from flint import fmpq

from engine.base.dyadic import rational
from engine.formula.functions import Function
from engine.prover.bounds import graph as g
from engine.prover.bounds import series
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.enclosure import Enclosure, Known, NoValue, domain_ends, refused_signs
from engine.prover.bounds.graph import Node
from engine.prover.bounds.intervals import INFINITY, ONE, UNIT, Bounds, enclose
from engine.prover.bounds.ranges import range_of
from engine.prover.bounds.scalars import HALF, NOUGHT, UNITY, Scalar, add, multiply, sign, signs
from engine.prover.bounds.series import CONSTANT, LINEAR, LOGARITHM, Order, Terms

_MOST_DERIVATIVES = 7
_STEEP = 16  # e^(1/s) is counted as this power of 1/s, or more


class MaybeUndefined(Exception):
    """This is raised when the node may lack a value somewhere on the stretch."""


class Expansion:
    """Makes series for x from `start` to `start + reach`. Success proves the node defined there."""

    def __init__(
        self,
        graph: Calculus,
        start: Scalar,
        known: Known | None,
        reach: fmpq,
        terms: int,
        pause: Callable[[], None] = lambda: None,
    ) -> None:
        self._graph, self._known, self._reach, self._terms = graph, known, reach, terms
        self._stretch = UNIT * reach + start
        self._series: dict[Node, Terms] = {g.X: (*series.constant(start), (LINEAR, reach))}
        self._pause = pause
        self.work = 0
        self.smooth = True
        """This is true if all the nodes expanded so far are analytic on the stretch."""

    def __call__(self, node: Node) -> Terms:
        if node not in self._series:
            self._series[node] = self._expand(node)
        return self._series[node]

    def _sum(self, *parts: Terms) -> Terms:
        self.work += 1 + sum(map(len, parts))
        return series.collect((term for part in parts for term in part), self._terms)

    def _times(self, left: Terms, right: Terms) -> Terms:
        self._pause()
        self.work += 3 * len(left) * len(right)
        return series.times(left, right, self._terms)

    def _expand(self, node: Node) -> Terms:
        if self._known:
            scale, core, shift = self._graph.affine(node)
            if core in self._known:
                return self._from_known_value(node, scale * self._known[core] + shift)
        match node:
            case g.Constant(value):
                return series.constant(value)
            case g.Linear(constant, terms):
                parts = [series.scaled(self(part), weight) for weight, part in terms]
                return self._sum(series.constant(constant), *parts)
            case g.Product(factors):
                return reduce(self._times, map(self, factors))
            case g.Power(base, exponent):
                return self._power(self(base), exponent)
            case g.Call():
                return self._call(node, self(node.argument))
            case g.Branch():
                return self._branch(node, self(node.test))
        raise NoValue

    def _from_known_value(self, node: Node, value: fmpq) -> Terms:
        """Expand a node whose value at the point is known, by the mean value theorem."""
        over = Enclosure(self._graph, self._stretch)
        over(node)
        slope = over.bound(self._graph.derivative(node))
        self.work += over.work
        if not over.smooth:
            raise MaybeUndefined
        return self._sum(series.constant(value), ((LINEAR, multiply(slope, self._reach)),))

    def _signs(self, u: Terms, level: fmpq = NOUGHT) -> tuple[int, ...]:
        return signs(series.leading(self._sum(u, series.constant(-level)))[1])

    def _guard(self, u: Terms, level: fmpq, refused: tuple[int, ...]) -> bool:
        """Say whether `u` keeps to one side of a level.

        It must have none of the `refused` signs.
        """
        possible = self._signs(u, level)
        if any(side in refused for side in possible):
            raise NoValue if all(side in refused for side in possible) else MaybeUndefined
        self.smooth &= len(possible) == 1
        return len(possible) == 1

    def _branch(self, node: g.Branch, test: Terms) -> Terms:
        parts = list(dict.fromkeys(node.parts[side + 1] for side in self._signs(test)))
        if len(parts) == 1:
            return self(parts[0])
        self.smooth = False
        if node.blend == "size":
            order, value = series.leading(test)
            return ((order, enclose(value).size()),)
        try:
            return series.constant(reduce(Bounds.hull, map(series.values, map(self, parts))))
        except NoValue:
            raise MaybeUndefined from None

    def _power(self, u: Terms, exponent: fmpq) -> Terms:
        if exponent.q == 1 and 0 < exponent <= _STEEP:
            if exponent == 1:
                return u
            half = self._power(u, fmpq(exponent.p // 2))
            square = self._times(half, half)
            return self._times(square, u) if exponent.p % 2 else square
        singular = exponent.q != 1 or exponent < 0
        if singular and not self._guard(u, NOUGHT, refused_signs(exponent)):
            u = (series.leading(u),)
        if not u:
            return u
        (a, b), rest = _divided(u)
        raised = self._compose(self._graph.power(g.X, exponent), rest)
        return series.scaled(raised, UNITY, (a * exponent, b * exponent))

    def _call(self, node: g.Call, u: Terms) -> Terms:
        row = node.row
        if row.domain is not None:
            for end, refused in domain_ends(row.domain):
                self._guard(u, end, refused)
        if row.course == "steps":
            return self._floor(u)
        outer = self._graph.call(row.name, g.X, node.order)
        if row.name == "ln":
            return self._logarithm(outer, u)
        if row.name in ("cosh", "sinh") and u and u[0][0] < CONSTANT:
            return self._hyperbolic(u, HALF if row.name == "cosh" else -HALF)
        return self._exponential(outer, u) if row.name == "exp" else self._compose(outer, u)

    def _exponential(self, exp: g.Call, u: Terms) -> Terms:
        if u and u[0][0] == LOGARITHM and (first := _exponential_of_logarithm(exp.row, u[0][1])):
            return self._times(first, self._compose(exp, u[1:]))
        return _steep_exponential(u) or self._compose(exp, u)

    def _hyperbolic(self, u: Terms, weight: fmpq) -> Terms:
        """Return eᵘ/2 + weight·e⁻ᵘ, which shows how fast it grows where `u` does."""
        exp = self._graph.call("exp", g.X)
        rising, falling = (self._exponential(exp, v) for v in (u, series.scaled(u, -UNITY)))
        return self._sum(series.scaled(rising, HALF), series.scaled(falling, weight))

    def _logarithm(self, ln: g.Call, u: Terms) -> Terms:
        """Expand ln(sᵃ·L⁻ᵇ·rest) as a − a·L − b·ln L + ln(rest), where 0 ≤ ln L ≤ L."""
        (a, b), rest = _divided(u)
        growth = add(-a, multiply(-b, UNIT))
        return self._sum(series.constant(a), ((LOGARITHM, growth),), self._compose(ln, rest))

    def _floor(self, u: Terms) -> Terms:
        reach = series.values(u)
        if reach.size().high < 2**64:
            whole = rational(((reach.low + reach.high) / 2).mid().floor())
            if -1 not in self._signs(u, whole) and self._signs(u, whole + 1) == (-1,):
                return series.constant(whole)
        self.smooth = False
        return self._sum(u, series.constant(-UNIT))

    def _compose(self, outer: Node, u: Terms) -> Terms:
        """Substitute the series `u` into `outer`, by Taylor's formula with Lagrange's remainder."""
        centre = u[0][1] if u and u[0][0] == CONSTANT else NOUGHT
        offset = tuple(term for term in u if term[0] != CONSTANT)
        if not offset:
            return series.constant(Enclosure(self._graph, centre).bound(outer))
        reach = series.values(u)
        at = Enclosure(self._graph, centre)
        over = Enclosure(self._graph, reach.hull(enclose(centre)))
        if offset[0][0] > CONSTANT:
            over(outer)
        if offset[0][0] < CONSTANT or not over.smooth or not enclose(centre).is_bounded():
            return series.constant(Enclosure(self._graph, reach).bound(outer))
        count = min(self._terms, _MOST_DERIVATIVES)
        coefficients = []
        for k in range(count + 1):
            self._pause()
            value = (at if k < count else over).bound(outer)
            coefficients.append(series.constant(multiply(value, fmpq(1, math.factorial(k)))))
            outer = self._graph.derivative(outer) if k < count else outer
        self.work += at.work + over.work
        total: Terms = ()
        for coefficient in reversed(coefficients):
            total = self._sum(self._times(total, offset), coefficient)
        return total


def _divided(u: Terms) -> tuple[Order, Terms]:
    """Return the series' lowest order, and the series divided by it."""
    a, b = u[0][0]
    return (a, b), series.scaled(u, UNITY, (-a, -b))


def _steep_exponential(u: Terms) -> Terms | None:
    """Return the exponential of a series that runs to infinity like 1/sᵃ, by eᵛ ≥ vⁿ/n!."""
    (a, b), value = series.leading(u)
    side = sign(value)
    if not side or a >= 0 or b > 0:
        return None
    least, n = enclose(value).size().low, min(int((_STEEP / -a).ceil()), 200)
    bound = Bounds(least, least).power(fmpq(n)) * fmpq(1, math.factorial(n))
    growth = Bounds(bound.low, INFINITY)
    return (((a * n * side, NOUGHT), growth if side > 0 else growth.reciprocal()),)


def _exponential_of_logarithm(exp: Function, c: Scalar) -> Terms | None:
    """Expand e^(cL), which is e^c·s⁻ᶜ. An irrational power of s is bounded by a rational one."""
    size = range_of(exp, 0, c)
    if isinstance(c, fmpq):
        return (((-c, NOUGHT), size),)
    side = sign(c)
    if not side:
        return None
    sixty_fourths = rational((min(enclose(c).size().low, ONE * _STEEP) * 64).lower().floor())
    excess = Bounds(ONE, INFINITY) if side > 0 else UNIT
    return (((-side * sixty_fourths / 64, NOUGHT), excess * size),)
