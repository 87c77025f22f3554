"""Chooses where to split a box: at a kink, a pole or a stationary point if one can be isolated."""

from collections.abc import Iterator
from contextlib import suppress

from flint import arb, fmpq

from engine.base.dyadic import fits, magnitude, rational
from engine.prover.bounds import graph as g
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.enclosure import Constraint, Enclosure, NoValue
from engine.prover.bounds.graph import Node
from engine.prover.bounds.intervals import ONE, ZERO, Bounds, enclose
from engine.prover.bounds.scalars import NOUGHT, Exact, add, sign
from engine.prover.survey.breakpoints import Breakpoint, between, guesses

_OFF_CENTRE = fmpq(8053, 16384)  # exact halves would keep landing on the critical points
_LOPSIDED = 256
_ROOT_WORK = 40  # evaluations, to refine a root now and to compare it with others later
_MOST_BASES = 4


class Splitter:
    """Chooses where to split one box, and caches its evaluations. Use it inside `precision`."""

    def __init__(
        self, graph: Calculus, f: Node, left: Breakpoint, right: Breakpoint, bits: int
    ) -> None:
        self._graph, self._f, self._ends, self._bits = graph, f, (left, right), bits
        self._inside = Bounds(left.bounds(bits).high, right.bounds(bits).low)
        self._extent = between(left, right, bits)
        self.over = Enclosure(graph, self._extent)
        self._points: dict[Breakpoint, Enclosure] = {}
        self._other_work = 0

    @property
    def work(self) -> int:
        enclosures = (self.over, *self._points.values())
        return self._other_work + sum(enclosure.work for enclosure in enclosures)

    def charge(self, work: int) -> None:
        self._other_work += work

    def at(self, point: Breakpoint) -> Enclosure:
        if point not in self._points:
            there = self._points[point] = point.enclosure(self._bits)
            try:
                there(self._f)
            except NoValue:
                there.defined = False
        return self._points[point]

    def visited(self) -> list[Breakpoint]:
        """Return the points inside the box at which f was evaluated."""
        return [point for point in self._points if point not in self._ends]

    def is_critical(self, point: Breakpoint) -> bool:
        there = self.at(point)
        if there.on_edge or not there.smooth:
            return True
        return not sign(there.bound(self._graph.slope(self._f)))

    def _holds(self, x: Exact) -> bool:
        position = enclose(x)
        return self._inside.low < position.low and position.high < self._inside.high

    def _is_lopsided(self) -> bool:
        """Say whether the ends differ by orders of magnitude, so that halving would
        take too long.
        """
        size = self._inside.size()
        return size.high > _LOPSIDED * (ONE if size.low.is_zero() else size.low)

    def middle(self, cuts: tuple[fmpq, ...]) -> Breakpoint | None:
        low, high = self._inside.low, self._inside.high
        if not (low < high and fits(self._extent.low) and fits(self._extent.high)):
            return None
        choices = [*cuts, rational((low + (high - low) * _OFF_CENTRE).mid())]
        if self._is_lopsided():
            size = self._inside.size()
            halfway = arb(2) ** ((magnitude(size.low) + magnitude(size.high)) // 2) * _OFF_CENTRE
            choices.insert(-1, rational(halfway.mid()) * (1 if high + low >= ZERO else -1))
        return next((Breakpoint(self._graph, x) for x in choices if self._holds(x)), None)

    def find(self) -> Breakpoint | None:
        """Return a point inside at which f has a kink or may be stationary."""
        for level in self.over.kinks[:1]:
            if (point := self.root(self._simplest(level))) is not None:
                return point
        for x in guesses(self._extent):
            if self._holds(x) and self.is_critical(point := Breakpoint(self._graph, x)):
                return point
        if self.over.smooth:
            for base in list(self._vanishing_bases())[:_MOST_BASES]:
                root = self.root(Constraint(base, NOUGHT))
                if root is not None and self.is_critical(root):
                    return root
        return None

    def _vanishing_bases(self) -> Iterator[Node]:
        """Yield the bases of powers that may vanish.

        The slope of (x³ − 2)⁴ has a multiple root, which is hard to isolate, but x³ − 2 has a
        simple one.
        """
        values = self.over.values
        for node in values:
            if isinstance(node, g.Power) and node.exponent > 2 and sign(values[node.base]) is None:
                yield node.base

    def _simplest(self, level: Constraint) -> Constraint:
        """Simplify a constraint, using that a product or a power vanishes where a factor does."""
        _, core, shift = self._graph.affine(level.node)
        if level.value == shift:
            inner = (core.base,) if isinstance(core, g.Power) else ()
            for part in core.factors if isinstance(core, g.Product) else inner:
                if sign(self.over.bound(part)) is None:
                    return self._simplest(Constraint(part, NOUGHT))
        return level

    def root(self, level: Constraint) -> Breakpoint | None:
        """Return the point at which a smooth node meets the level, if the box has exactly one."""
        known = level.of_core(self._graph)
        core = known.node
        if core is g.X:
            return Breakpoint(self._graph, known.value) if self._holds(known.value) else None
        if self._is_lopsided() or not sign(self.over.bound(self._graph.derivative(core))):
            return None
        sides = {sign(add(self.at(end).bound(core), -known.value)) for end in self._ends}
        if sides != {-1, 1}:
            return None
        self.charge(_ROOT_WORK * self.at(self._ends[0]).work)
        if self._holds(NOUGHT) and self._solves(NOUGHT, known):
            return Breakpoint(self._graph, NOUGHT)
        root = Breakpoint(self._graph, self._extent, known, self._bits)
        for x in guesses(root.bounds(self._bits)):
            if self._holds(x) and self._solves(x, known):
                return Breakpoint(self._graph, x, bits=self._bits)
        return root

    def _solves(self, x: Exact, level: Constraint) -> bool:
        with suppress(NoValue):
            return sign(add(Enclosure(self._graph, x)(level.node), -level.value)) == 0
        return False
