"""Splits the interval until each box is resolved or lies above the minimum.

The function is always minimised here. Budgets count operations, so results repeat.
"""

import copy
import heapq
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from flint import arb, fmpq

from engine.base.dyadic import magnitude
from engine.base.notices import Cancelled
from engine.base.precision import precision
from engine.formula import tree as t
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.intervals import INFINITY, MINUS_INFINITY
from engine.prover.bounds.meromorphy import is_gapless
from engine.prover.survey.boxes import Box, Examiner, Trend
from engine.prover.survey.breakpoints import LEAST_BITS
from engine.prover.survey.ends import typed_end
from engine.prover.survey.equality import cutoff_above

_PROOF_WORK = 220_000
_SHAPE_WORK = 30_000
_BRACKET_WORK = 15_000
_DEEP_WORK = 40_000
_DEPTH, _GREAT_DEPTH = 80, 400  # halvings; one unresolvable point must not take all the work


class Subject(NamedTuple):
    """Holds the optimisation problem as typed."""

    expression: t.Node
    lower: t.Node
    upper: t.Node
    maximise: bool


class Survey:
    """A survey is a partition of the interval into boxes, in order, with what is proven on each."""

    def __init__(self, subject: Subject) -> None:
        self.graph = graph = Calculus()
        self.f = graph.linear([(-1 if subject.maximise else 1, graph.read(subject.expression))])
        self.maximise = subject.maximise
        self.examiner = Examiner(graph, self.f)
        self._gapless = is_gapless(self.f)
        self.lower = typed_end(graph, graph.read(subject.lower), self.f)
        self.upper = typed_end(graph, graph.read(subject.upper), self.f)
        self.boxes = [Box(self.lower, self.upper)]

    @property
    def has_gap(self) -> bool:
        """Say whether f provably has no value on some stretch."""
        return any(box.trend is Trend.UNDEFINED for box in self.boxes)

    @property
    def is_proven_unbounded(self) -> bool:
        """Say whether f falls without bound and has no gap, whatever its other poles may do."""
        return self.examiner.is_unbounded and self._gapless

    def explore(self, cancelled: Callable[[], bool]) -> None:
        """Find the lowest values first; then, with a little more work, the shape elsewhere."""
        with precision(LEAST_BITS):
            scale = min(0, magnitude(self.boxes[0].sharpened().extent().width()))
        self._refine(_PROOF_WORK, scale - _DEPTH, cancelled)
        if not self.has_gap and self.examiner.work < _PROOF_WORK:
            self._refine(_DEEP_WORK, scale - _GREAT_DEPTH, cancelled)
            self._refine(_SHAPE_WORK, scale - _DEPTH, cancelled, everywhere=True)

    def refined(self, a: fmpq, b: fmpq, finest: int, cancelled: Callable[[], bool]) -> "Survey":
        """Return a copy with more boxes resolved, starting with those between `a` and `b`."""
        other = copy.copy(self)
        other.examiner = copy.copy(self.examiner)
        other._refine(_BRACKET_WORK, finest, cancelled, cuts=(a, b))
        return other

    def _refine(
        self,
        work: int,
        finest: int,
        cancelled: Callable[[], bool],
        everywhere: bool = False,
        cuts: tuple[fmpq, ...] = (),
    ) -> None:
        """Examine unresolved boxes that are wider than 2^`finest`, until the work is spent."""
        examiner, done = self.examiner, []
        queue: list[tuple[Any, ...]] = []
        has_gap = False

        def put(boxes: Iterable[Box]) -> None:
            nonlocal has_gap
            for box in boxes:
                has_gap |= box.trend is Trend.UNDEFINED
                if box.trend is Trend.UNRESOLVED:
                    heapq.heappush(queue, (*_urgency(box, everywhere, cuts), box.key, box))
                else:
                    done.append(box)

        put(self.boxes)
        end = examiner.work + work
        while queue and examiner.work < end and (everywhere or not self.is_proven_unbounded):
            if cancelled():
                raise Cancelled
            box = heapq.heappop(queue)[-1].sharpened()
            cutoff = MINUS_INFINITY if has_gap else cutoff_above(examiner.lowest)
            cutoff = INFINITY if everywhere else cutoff
            with precision(box.bits):
                narrow = box.extent().width() < arb(2) ** finest
            is_above = box.values.low > cutoff or cutoff == MINUS_INFINITY
            parts: tuple[Box, ...] = (box,)
            if not (narrow or (box.defined and is_above)):
                parts = examiner.examine(box, cutoff, cuts)
            if len(parts) == 1 and parts[0].trend is Trend.UNRESOLVED:
                done += parts
            else:
                put(parts)
        self.boxes = sorted([*done, *(entry[-1] for entry in queue)], key=lambda box: box.key)


def _urgency(box: Box, everywhere: bool, cuts: tuple[fmpq, ...]) -> tuple[bool, arb, int]:
    """Return a box's sort key: first those in the bracket, then the lowest, then the widest."""
    apart = False
    if cuts:
        x = box.extent()
        with precision(box.bits):
            apart = x.high < cuts[0] or x.low > cuts[-1]
    low = box.values.low if box.defined and not everywhere else MINUS_INFINITY
    return apart, low, 0 if low.is_finite() else len(box.key)
