"""Finds the candidates for the minimum, and the function's shape, from a survey's boxes."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, partial, reduce
from itertools import combinations
from typing import Literal, NamedTuple

from engine.base.notices import Cancelled
from engine.base.precision import precision
from engine.prover.bounds.enclosure import Enclosure, NoValue
from engine.prover.bounds.intervals import Bounds, enclose
from engine.prover.bounds.scalars import sign
from engine.prover.findings import End, Shape
from engine.prover.optima.local_values import LocalValue, compare, is_defined_at
from engine.prover.survey.boxes import Box, Trend
from engine.prover.survey.branch_and_bound import Survey
from engine.prover.survey.breakpoints import Breakpoint, between

_MOST_SLOPES = 200
_AT_MOST = (-1, 0)


@dataclass(eq=False)
class Candidate:
    """A candidate is a local minimum at a point or on a plateau, or an unresolved place that may
    hold one.
    """

    kind: Literal["point", "plateau", "unresolved"]
    left: Breakpoint
    right: Breakpoint
    value: Callable[[int], Bounds]
    """This bounds, at a given precision, the lowest value that f takes or approaches here."""
    boxes: range
    """The candidate covers these boxes. A point has the empty range between its neighbours."""
    attained: bool | None = True
    at_jump: bool = False
    open_ends: set[Breakpoint] = field(default_factory=set)


class _Neighbour(NamedTuple):
    """This is a box as seen from one of its ends."""

    box: Box
    descends: bool
    """This is true if f falls towards that end."""
    limit: LocalValue


class Landscape:
    """Holds the candidates from left to right. Every local minimum lies in one of them."""

    def __init__(self, survey: Survey, cancelled: Callable[[], bool]) -> None:
        self._survey, self.boxes = survey, survey.boxes
        self._compare = cache(compare)
        self.candidates: list[Candidate] = []
        self.breaks: set[int] = set()
        """At these breakpoints, counted from the left end, f may jump against its trend."""
        self.holes: set[int] = set()
        """At these breakpoints f lacks a value."""
        for index in range(len(self.boxes) + 1):
            if cancelled():
                raise Cancelled
            self._visit(index)

    def _bounds(self, box: Box, bits: int) -> Bounds:
        if bits <= box.bits:
            return box.values
        over = Enclosure(self._survey.graph, between(box.left, box.right, bits))
        with precision(bits):
            return box.values.intersect(enclose(over.bound(self._survey.f)))

    def _visit(self, index: int) -> None:
        """Consider the point before a box, and then the box."""
        before = self.boxes[index - 1] if index else None
        after = self.boxes[index] if index < len(self.boxes) else None
        point = after.left if after else self._survey.upper
        near = [
            _Neighbour(box, box.trend is downhill, LocalValue(self._survey, point, box.bits, box))
            for box, downhill in ((before, Trend.FALLS), (after, Trend.RISES))
            if box is not None
        ]
        joined = self._visit_point(point, near, index)
        if after is None:
            return
        covered = range(index, index + 1)
        if after.trend is Trend.UNRESOLVED:
            bounds, attained = cache(partial(self._bounds, after)), after.closed or None
            candidate = Candidate("unresolved", point, after.right, bounds, covered, attained)
            self.candidates.append(candidate)
        elif after.trend is Trend.FLAT and before in joined and after in joined:
            plateau = self.candidates[-1]
            plateau.right, plateau.boxes = after.right, range(plateau.boxes.start, index + 1)
        elif after.trend is Trend.FLAT:
            plateau = Candidate("plateau", point, after.right, near[-1].limit, covered)
            plateau.open_ends = set() if after in joined else {point}
            self.candidates.append(plateau)

    def _visit_point(self, point: Breakpoint, near: list[_Neighbour], index: int) -> list[Box]:
        """Add the point if it may be a minimum. Return the flat boxes that it belongs to."""
        bits = max(side.box.bits for side in near)
        height = LocalValue(self._survey, point, bits)
        flats = [side for side in near if side.box.trend is Trend.FLAT]
        if all(side.box.closed for side in near):
            if all(side.descends for side in near):
                minimum = Candidate("point", point, point, height, range(index, index))
                self.candidates.append(minimum)
            return [side.box for side in flats]
        taken = None if is_defined_at(self._survey, point, bits) is False else height
        if taken is None:
            self.holes.add(index)
            is_level = len(flats) == 2 and self._compare(flats[0].limit, flats[1].limit) == 0
            flats = flats if is_level else []
        else:
            flats = [side for side in flats if self._compare(height, side.limit) == 0]
        if index and near[0].box.trend is Trend.FLAT and near[0] not in flats:
            self.candidates[-1].open_ends.add(point)
        if not self._keeps_trend(near, taken):
            self.breaks.add(index)
        self._add_candidate_at_jump(point, near, taken, index)
        return [side.box for side in flats]

    def _add_candidate_at_jump(
        self, point: Breakpoint, near: list[_Neighbour], height: LocalValue | None, index: int
    ) -> None:
        """Add a candidate at a point where f may jump, unless f is lower on a side that falls away.

        Its value is the least that f takes at the point or descends to beside it.
        """
        taken = [] if height is None else [height]
        approached = [side.limit for side in near if side.descends]
        offers = taken + approached
        if not offers:
            return
        proven = True
        for side in (side for side in near if not side.descends):
            is_resolved = side.box.trend is not Trend.UNRESOLVED
            orders = {self._compare(o, side.limit) for o in offers} if is_resolved else {None}
            if orders <= {0, 1}:
                return
            proven &= -1 in orders

        def least(bits: int) -> Bounds:
            return reduce(Bounds.least, [offer(bits) for offer in offers])

        lowest = next((offer for offer in offers if self._is_least(offer, offers)), None)
        kind: Literal["unresolved", "point"] = "point" if proven else "unresolved"
        minimum = Candidate(kind, point, point, lowest or least, range(index, index))
        if height is None or any(self._compare(height, limit) == 1 for limit in approached):
            minimum.attained = False
        elif lowest is not height or not proven:
            minimum.attained = None
        limits = [side.limit for side in near if side.box.trend is not Trend.UNRESOLVED]
        minimum.at_jump = any(self._compare(*pair) for pair in combinations(taken + limits, 2))
        self.candidates.append(minimum)

    def _is_least(self, value: LocalValue, values: list[LocalValue]) -> bool:
        return all(other is value or self._compare(value, other) in _AT_MOST for other in values)

    def _keeps_trend(self, near: list[_Neighbour], height: LocalValue | None) -> bool:
        """Say whether f provably makes no jump at a point against the way it runs beside it."""
        if any(side.box.trend in (Trend.UNRESOLVED, Trend.FLAT) for side in near):
            return True  # such a box ends every monotone run anyway
        below = [side.limit for side in near if not side.descends]
        above = [side.limit for side in near if side.descends]
        if height is None:
            return not (below and above) or self._compare(below[0], above[0]) in _AT_MOST
        if len(above) == 2:  # the bottom of a valley, which a spike would split
            return any(self._compare(height, limit) in _AT_MOST for limit in above)
        return all(self._compare(height, limit) in _AT_MOST for limit in above) and all(
            self._compare(height, limit) in (0, 1) for limit in below
        )

    def worse_sides(self, candidate: Candidate) -> Iterator[End]:
        """Return the sides on which f provably jumps to a higher value than the candidate's."""
        value, covered = candidate.value, candidate.boxes
        sides: tuple[tuple[End, int, int, Breakpoint], ...] = (
            ("left", covered.start - 1, covered.start, candidate.left),
            ("right", covered.stop, covered.stop - 1, candidate.right),
        )
        for side, outer, inner, point in sides:
            if not isinstance(value, LocalValue) or not 0 <= outer < len(self.boxes):
                continue
            box = self.boxes[outer]
            is_continuous = box.closed and (inner not in covered or self.boxes[inner].closed)
            if box.trend is Trend.UNRESOLVED or (is_continuous and not candidate.at_jump):
                continue
            if self._compare(value, LocalValue(self._survey, point, box.bits, box)) == -1:
                yield side

    def minima(self) -> list[Candidate]:
        return [candidate for candidate in self.candidates if candidate.kind == "point"]

    def shape(self) -> Shape:
        trends = [box.trend for box in self.boxes]
        if Trend.FLAT in trends:
            return "flat"
        minima = self.minima()
        if len(minima) > 1 or self._has_hump():
            return "multimodal"
        if len(self.candidates) != 1 or not minima or self.breaks:
            return "unknown"
        turn = minima[0].boxes.start
        if trends != [Trend.FALLS] * turn + [Trend.RISES] * (len(trends) - turn):
            return "unknown"
        return "unimodal" if 0 < turn < len(trends) else "monotone"

    def _has_hump(self) -> bool:
        """Say whether f rises somewhere and falls later: there is a minimum on either side."""
        has_risen = False
        for box in self.boxes[:: 1 + len(self.boxes) // _MOST_SLOPES]:
            slope = {Trend.RISES: 1, Trend.FALLS: -1}.get(box.trend)
            slope = slope or self._slope_at_start(box)
            if has_risen and slope == -1:
                return True
            has_risen |= slope == 1
        return False

    def _slope_at_start(self, box: Box) -> int | None:
        f, there = self._survey.f, box.left.enclosure(box.bits)
        with precision(box.bits), suppress(NoValue):
            there(f)
            if box.closed or (there.smooth and not there.on_edge):
                return sign(there.bound(self._survey.graph.slope(f)))
        return None

    def slope_from(self, candidate: Candidate, step: int) -> Iterator[Box]:
        """Return the boxes on one side over which f climbs away from a candidate
        without a break.
        """
        index = candidate.boxes.stop if step > 0 else candidate.boxes.start - 1
        climbing = Trend.RISES if step > 0 else Trend.FALLS
        while 0 <= index < len(self.boxes) and self.boxes[index].trend is climbing:
            yield self.boxes[index]
            crossed = index + (step > 0)
            if crossed in self.breaks or crossed in self.holes:
                return
            index += step
