"""Matches a work's numbers with those of a replay by their values alone."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from operator import itemgetter
from typing import NamedTuple

from engine.marking.numerals import Numeral, Work
from engine.marking.rows import Quantity, Row, is_value

_MOST_MATCHES = 24
_NEIGHBOURS = 5
_BLUR = 3.0
"""Rounding by hand is off by up to this many units, and a match within them loses no digit."""
_CHANCE = 3.0
"""A long run matches about this many digits of any number by chance."""


class Cell(NamedTuple):
    k: int
    name: str


class Column(NamedTuple):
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


class Matching:
    def __init__(self, work: Work, rows: Sequence[Row]) -> None:
        self.work, self.rows = work, rows
        self._sorted = [
            (value, error, row.k, name)
            for row in rows
            for name, (value, error) in row.quantities.items()
            if math.isfinite(value + error)
        ]
        self._sorted.sort(key=itemgetter(0))
        self._values = [entry[0] for entry in self._sorted]
        self._matches: dict[tuple[float, float], list[tuple[Cell, float]]] = {}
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
        key = min(k, len(self.rows) + 1), name
        if key not in self._showing:
            self._showing[key] = self.work.places_near(*self.quantity(Cell(*key)))
        return self._showing[key]

    @cached_property
    def has_settled(self) -> bool:
        """Say whether the replay ended because its points no longer moved."""
        if len(self.rows) < 2 or not self.rows[-1].fresh:
            return False
        moves = [row.quantities["move"][0] for row in self.rows]
        return moves[-1] <= max(moves) / 20

    def matches(self, numeral: Numeral) -> list[tuple[Cell, float]]:
        """Return the cells that a number may show, earliest first, each with the digits matched."""
        key = value, unit = numeral.value, numeral.unit
        if key not in self._matches:
            start = max(bisect_left(self._values, value - unit) - _NEIGHBOURS, 0)
            end = bisect_right(self._values, value + unit) + _NEIGHBOURS
            found = [
                (k, not self.row(k).is_basic(name), name, error)
                for near, error, k, name in self._sorted[start:end]
                if abs(near - value) <= unit + error
            ]
            self._matches[key] = (
                [
                    (
                        Cell(k, name),
                        min(numeral.weight, math.log10(abs(value) / (error / _BLUR or unit) + 1)),
                    )
                    for k, _, name, error in sorted(found)[:_MOST_MATCHES]
                ]
                if found
                else []
            )
        return self._matches[key]

    @cached_property
    def followed(self) -> int:
        """Return the last row of those that the work shows from the start, with few gaps."""
        firsts = (self.matches(numeral)[:1] for numeral in self.work.distinct)
        reached = 0
        for k in sorted({cell.k for first in firsts for cell, digits in first if digits > 1.3}):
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

    def digits(self, numeral: Numeral) -> float:
        """Return how many of a number's digits the replay explains, beyond chance."""
        best, matches = 0.0, self.matches(numeral)[:3]
        if matches and any(agrees(numeral, quantity) for quantity in self._limit):
            return matches[0][1]  # The optimum is no match by chance, however late it is reached.
        for cell, digits in matches:
            is_usual = self.row(cell.k).is_basic(cell.name) or "mid" in cell.name
            by_chance = _CHANCE * (cell.k > self.followed) + (not is_usual)
            best = max(best, digits - by_chance)
        return best

    @cached_property
    def score(self) -> float:
        return sum(map(self.digits, self.work.distinct))

    def explains(self, numeral: Numeral) -> bool:
        return bool(self.matches(numeral)) and (numeral.weight <= 2 or self.digits(numeral) > 0)
