"""Decides which of a survey's candidates hold the global minimum."""

from collections.abc import Callable
from functools import reduce

from engine.base.notices import Cancelled
from engine.base.precision import precision
from engine.prover.bounds.intervals import MINUS_INFINITY, Bounds
from engine.prover.optima.candidates import Candidate, Landscape
from engine.prover.optima.local_values import PRECISIONS
from engine.prover.survey.branch_and_bound import Survey
from engine.prover.survey.breakpoints import LEAST_BITS, between
from engine.prover.survey.equality import all_equal, cutoff_above

_NARROW = 2.0**-40
_FEW = 8


class Ranking:
    """Compares candidates by value. f must be proven defined on every box, or else unbounded."""

    def __init__(self, survey: Survey, cancelled: Callable[[], bool]) -> None:
        self.survey = survey
        self.landscape = Landscape(survey, cancelled)
        self.contenders = self.landscape.candidates
        """Every global minimum lies in one of these."""
        self.winners: list[Candidate] = []
        """These contenders are proven to be global minima."""
        self.pole = survey.examiner.lowest_at if survey.examiner.is_unbounded else None
        self.bounded, self._bits = False, LEAST_BITS
        if self.pole is None and self.contenders:
            self._rank(cancelled)

    def _rank(self, cancelled: Callable[[], bool]) -> None:
        for bits in PRECISIONS:
            values = {}
            for each in self.contenders:
                if cancelled():
                    raise Cancelled
                values[each] = each.value(bits)
            lowest = min(self.survey.examiner.lowest, *(value.high for value in values.values()))
            floor, cutoff = min(value.low for value in values.values()), cutoff_above(lowest)
            if not floor.is_finite():
                plunging = (p.left for p in values if values[p].high == MINUS_INFINITY)
                self.pole = next(plunging, None)
                return
            self.bounded, self._bits = True, bits
            self.contenders = [candidate for candidate in values if values[candidate].low <= cutoff]
            located = [c for c in self.contenders if c.kind != "unresolved"]
            alone = len(self.contenders) == 1
            self.winners = [c for c in located if alone or all_equal(Bounds(floor, values[c].high))]
            gives_up = located != self.contenders and bits > LEAST_BITS
            if self.winners == self.contenders or gives_up:
                return

    def least(self, bits: int) -> Bounds:
        """Return the global minimum's value, taken or approached. f must be `bounded`."""
        values = reduce(Bounds.least, (each.value(bits) for each in self.contenders))
        return Bounds(values.low, min(values.high, self.survey.examiner.lowest))

    def attained(self) -> bool | None:
        """Tell whether f takes its lowest value, or return None if the contenders disagree."""
        answers = {each.attained for each in self.contenders}
        return answers.pop() if len(answers) == 1 else None

    def lowest_winners(self) -> list[Candidate]:
        """Return the winners that are not provably worse than another, even past 100 digits."""
        if len(self.winners) < 2:
            return self.winners
        bits = max(self._bits, PRECISIONS[2]) if len(self.winners) <= _FEW else self._bits
        values = {each: each.value(bits) for each in self.winners}
        lowest = min(value.high for value in values.values())
        return [each for each in self.winners if values[each].low <= lowest]

    def optima(self) -> list[Candidate]:
        """Return all global minima, or none if some are not located."""
        if self.winners == self.contenders:
            return self.winners
        return [] if (cluster := self._cluster()) is None else [cluster]

    def leftmost(self) -> Candidate | None:
        if self.winners and self.winners[0] is self.contenders[0]:
            return self.winners[0]
        return self._cluster()

    def _cluster(self) -> Candidate | None:
        """Return all contenders as one candidate, if they lie too close together to be
        told apart.
        """
        if not self.bounded:
            return None
        first, last = self.contenders[0], self.contenders[-1]
        bits = max(box.bits for box in self.survey.boxes)
        extent = between(first.left, last.right, bits)
        whole = between(self.survey.lower, self.survey.upper, bits)
        with precision(bits):
            if not extent.width() < whole.width().min(1) * _NARROW:
                return None
        boxes = range(first.boxes.start, last.boxes.stop)
        return Candidate("unresolved", first.left, last.right, self.least, boxes, self.attained())


def ranked(survey: Survey, cancelled: Callable[[], bool]) -> Ranking | None:
    """Return the ranking, or None if f has no value, or may have none, on some stretch."""
    defined = all(box.defined for box in survey.boxes) and not survey.has_gap
    return Ranking(survey, cancelled) if defined or survey.is_proven_unbounded else None
