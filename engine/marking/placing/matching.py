"""Matches a work's numbers with those of a replay by their values alone."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import chain, starmap
from operator import itemgetter
from typing import NamedTuple

from engine.marking.reading.numerals import Numeral
from engine.marking.reading.work import Work
from engine.marking.replaying.rows import Entry, Quantity, Row, is_value

_VALUE = itemgetter(3)
_MOST_MATCHES = 24
_NEIGHBOURS = 5
_BLUR = 3.0
"""Rounding by hand is off by up to this many units, and a match within them loses no digit."""
_CHANCE = 3.0
"""A long run matches about this many digits of any number by chance."""


class Cell(NamedTuple):
    """A cell is the quantity of this name in row `k` of a replay."""

    k: int
    name: str


class Column(NamedTuple):
    """A column is a run of a work's numbers that show one quantity of successive rows."""

    name: str
    first_k: int
    places: range
    """These are the places of its numbers among the work's."""
    holes: tuple[int, ...]
    """The numbers at these places are not what the replay has."""

    def cell(self, place: int) -> Cell:
        return Cell(self.first_k + self.places.index(place), self.name)


def agrees(numeral: Numeral, quantity: Quantity) -> bool:
    return abs(numeral.value - quantity[0]) <= numeral.unit + quantity[1]


def _digits_matched(numeral: Numeral, error: float) -> float:
    """Return how many digits of a number are borne out by a quantity with this error."""
    certain = math.log10(abs(numeral.value) / (error / _BLUR or numeral.unit) + 1)
    return min(numeral.weight, certain)


class Matching:
    """Looks up a work's numbers among the quantities of a replay, and the other way round."""

    def __init__(self, work: Work, rows: Sequence[Row]) -> None:
        self.work, self.rows = work, rows
        self._entries = sorted(chain.from_iterable(row.entries for row in rows), key=_VALUE)
        self._values = [*map(_VALUE, self._entries)]
        self._agreeing: dict[tuple[float, float], list[Entry]] = {}
        self._matches: dict[tuple[float, float], list[Cell]] = {}
        self._showing: dict[tuple[int, str], list[int]] = {}

    def row(self, k: int) -> Row:
        return self.rows[min(k, len(self.rows)) - 1]

    def quantity(self, cell: Cell) -> Quantity:
        """Return a cell's value. Past the last row, that is only known to stay near it."""
        value, error = self.row(cell.k).quantities.get(cell.name, (math.nan, 0.0))
        if cell.k > len(self.rows) - 2 and self.has_settled:
            tail = self.rows[-4:] if "x2" in self.rows[-1].spots else self.rows[-2:]
            last = [row.quantities.get(cell.name, (value, 0.0))[0] for row in tail]
            low, high = self.row(len(self.rows) - 1).extent
            error += max(last) - min(last) + (0 if is_value(cell.name) else high - low)
        elif cell.k > len(self.rows):
            return math.nan, 0.0
        return value, error

    def showing(self, k: int, name: str) -> list[int]:
        """Return the places of the numbers that agree with a cell, in reading order."""
        if (places := self._showing.get((k, name))) is None:
            places = self._showing[k, name] = self.work.places_near(*self.quantity(Cell(k, name)))
        return places

    @cached_property
    def has_settled(self) -> bool:
        """Say whether the replay ended because its points no longer moved."""
        if len(self.rows) < 2 or not self.rows[-1].fresh:
            return False
        moves = [row.move for row in self.rows]
        return moves[-1] <= max(moves) / 20

    def _entries_for(self, numeral: Numeral) -> list[Entry]:
        """Return the entries that agree with a number, the likeliest first."""
        key = value, unit = numeral.value, numeral.unit
        if (found := self._agreeing.get(key)) is None:
            # An entry a little further off may still agree, by its own error.
            start = max(bisect_left(self._values, value - unit) - _NEIGHBOURS, 0)
            end = bisect_right(self._values, value + unit) + _NEIGHBOURS
            near = self._entries[start:end]
            found = self._agreeing[key] = [e for e in near if abs(e[3] - value) <= unit + e[4]]
            found.sort()
        return found

    def matches(self, numeral: Numeral) -> list[Cell]:
        """Return the cells that a number may show, the earliest first."""
        if (cells := self._matches.get(key := (numeral.value, numeral.unit))) is None:
            entries = self._entries_for(numeral)[:_MOST_MATCHES]
            cells = self._matches[key] = [Cell(entry[0], entry[2]) for entry in entries]
        return cells

    @cached_property
    def _matched(self) -> list[tuple[Numeral, list[Entry]]]:
        return [(n, entries) for n in self.work.distinct if (entries := self._entries_for(n))]

    @property
    def fingerprint(self) -> tuple[object, ...]:
        """Return what is the same for two replays whose points and values the work shows alike."""
        return tuple(
            (numeral.at, k, name)
            for numeral, entries in self._matched
            for k, is_derived, name, _, _ in entries
            if not is_derived or "mid" in name
        )

    @cached_property
    def count_matched(self) -> int:
        """Return how many of the work's numbers agree with something, repeats included."""
        return sum(bool(self._entries_for(numeral)) for numeral in self.work.numerals)

    @cached_property
    def followed(self) -> int:
        """Return the last row of those that the work shows from the start, with few gaps."""
        firsts = ((numeral, entries[0]) for numeral, entries in self._matched)
        reached = 0
        for k in sorted({e[0] for numeral, e in firsts if _digits_matched(numeral, e[4]) > 1.3}):
            if k > reached + 2:
                break
            reached = k
        return reached

    @cached_property
    def _limit(self) -> list[Quantity]:
        """Return the point and the value at which the replay has settled, if it has."""
        low, high = self.rows[-1].extent
        if not self.has_settled or high - low > 2 * self.work.finest:
            return []
        return [self.rows[-1].quantities[name] for name in ("new", "f(new)")]

    def _digits(self, numeral: Numeral, entries: list[Entry]) -> float:
        """Return how many of a number's digits the replay explains, beyond chance."""
        for quantity in self._limit:
            # The optimum is no match by chance, however late it is reached.
            if agrees(numeral, quantity):
                return _digits_matched(numeral, entries[0][4])
        best = 0.0
        for k, is_derived, name, _, error in entries[:3]:
            by_chance = _CHANCE * (k > self.followed) + (is_derived and "mid" not in name)
            if numeral.weight - by_chance > best:
                best = max(best, _digits_matched(numeral, error) - by_chance)
        return best

    @cached_property
    def score(self) -> float:
        """Return how many digits of the whole work the replay explains."""
        return sum(starmap(self._digits, self._matched))

    def explains(self, numeral: Numeral) -> bool:
        entries = self._entries_for(numeral)
        return bool(entries) and (numeral.weight <= 2 or self._digits(numeral, entries) > 0)
