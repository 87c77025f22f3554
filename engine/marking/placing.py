"""Places a work's numbers in the rows of a replay, whatever the layout.

A column is a chain of numbers, equally far apart in reading order, that show one quantity of
successive rows. So grids, labelled lines, lists and tables on their side need no code of their own.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from engine.marking.numerals import Numeral, Work
from engine.marking.rows import Quantity, Row, is_place, is_value

_LONGEST_STRIDE = 90
_MOST_MISSES = 2
_THIRD_STEPS = (*range(2, _MOST_MISSES + 3), *range(-_MOST_MISSES - 1, 0))
_MOST_SEEDS = 24
_NEIGHBOURS = 5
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


class Placing:
    def __init__(self, work: Work, rows: Sequence[Row]) -> None:
        self.work, self.rows = work, rows
        self._sorted = sorted(
            (value, error, row.k, name)
            for row in rows
            for name, (value, error) in row.quantities.items()
            if math.isfinite(value + error)
        )
        self._values = [entry[0] for entry in self._sorted]
        self._matches: dict[tuple[float, float], list[tuple[Cell, float]]] = {}
        self._shown: dict[tuple[int, str], set[int]] = {}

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

    def _showing(self, k: int, name: str) -> set[int]:
        """Return the places of the numbers that agree with a cell."""
        if (places := self._shown.get((k, name))) is None:
            places = self._shown[k, name] = self.work.agreeing(*self.quantity(Cell(k, name)))
        return places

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
                        min(numeral.weight, math.log10(abs(value) / (error or unit) + 1)),
                    )
                    for k, _, name, error in sorted(found)[:_MOST_SEEDS]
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

    def digits(self, numeral: Numeral) -> float:
        """Return how many of a number's digits the replay explains, beyond chance."""
        best = 0.0
        for cell, digits in self.matches(numeral)[:3]:
            is_usual = self.row(cell.k).is_basic(cell.name) or "mid" in cell.name
            by_chance = _CHANCE * (cell.k > self.followed) + (not is_usual)
            best = max(best, digits - by_chance)
        return best

    @cached_property
    def score(self) -> float:
        return sum(map(self.digits, self.work.distinct))

    def explains(self, numeral: Numeral) -> bool:
        return bool(self.matches(numeral)) and (numeral.weight <= 2 or self.digits(numeral) > 0)

    @cached_property
    def columns(self) -> list[Column]:
        covered: set[int] = set()
        seeds = []
        for numeral in self.work.numerals:
            is_free = numeral.at not in covered and numeral.at not in self._counters
            if is_free and (found := self._column_through(numeral, set())):
                seeds.append((numeral, found))
                if len(found.places) > 5 * (1 + len(found.holes)):
                    covered.update(found.places)
        # A short column may be there by chance, so the long ones choose their numbers first.
        taken: set[int] = set()
        columns: list[Column] = []
        for numeral, first in sorted(seeds, key=lambda seed: self._merit(seed[1]), reverse=True):
            column: Column | None = first
            if not taken.isdisjoint(first.places):
                column = None if numeral.at in taken else self._column_through(numeral, taken)
            if column and self._fits_beside(column, columns):
                columns.append(column)
                taken.update(column.places)
        values = {self.work.numerals[at].value for at in taken}
        if len(values) > 2:  # An end that never moves says nothing of the rows beside it.
            columns += self._spoiled_values(columns[0], taken)
        is_alone = len(columns) == 1 and columns[0].holes and len(columns[0].places) < 7
        return [] if is_alone and is_value(columns[0].name) else columns

    def _spoiled_values(self, longest: Column, taken: set[int]) -> Iterator[Column]:
        """Yield the columns of values that begin rightly, and then are only nearly right."""
        numerals, (first, *_, last), stride = (
            self.work.numerals,
            longest.places,
            longest.places.step,
        )
        for shift in range(1, min(stride, len(numerals) - last)):
            places = range(first + shift, last + shift + 1, stride)
            if numerals[places[0]].weight < 3 or not taken.isdisjoint(places):
                continue
            for (k, name), _ in self.matches(numerals[places[0]])[:3]:
                pairs = [
                    (numerals[at], self.quantity(Cell(i, name))) for i, at in enumerate(places, k)
                ]
                holes = [n for n, quantity in pairs if not agrees(n, quantity)]
                near = sum(agrees(n, (y, error + abs(y) / 50)) for n, (y, error) in pairs)
                is_usual = is_value(name) and self.row(k).is_basic(name) and k <= 2
                if is_usual and 3 * near >= 2 * len(places) and not any(map(self.matches, holes)):
                    yield Column(name, k, places, tuple(hole.at for hole in holes))
                    break

    def _fits_beside(self, column: Column, columns: list[Column]) -> bool:
        """Say whether a column keeps the stride of the longer ones that it runs through."""
        first, last = column.places[0], column.places[-1]
        crossed = [c.places for c in columns if first < c.places[-1] and c.places[0] < last]
        if not self._is_telling(column):
            return any(places.step == column.places.step for places in crossed)
        if not crossed or not column.holes:
            return True
        longest = crossed[0]
        return longest.step == column.places.step and len(longest) < 2 * len(column.places) + 2

    def _column_through(self, seed: Numeral, taken: set[int]) -> Column | None:
        return max(self._columns_through(seed, taken), key=self._merit, default=None)

    def _merit(self, column: Column) -> tuple[bool, float, bool, bool]:
        row = self.row(column.first_k)
        hits = len(column.places) - 2.4 * len(column.holes)
        is_plain = row.name_of(column.name) == column.name
        return self._is_telling(column), hits, row.is_basic(column.name), is_plain

    @cached_property
    def _counters(self) -> set[int]:
        """Find the whole numbers that count the rows, up or down."""
        numerals, found = self.work.numerals, set[int]()
        latest: dict[float, int] = {}
        for n in (numeral for numeral in numerals if numeral.is_whole):
            for way in (1, -1):
                if (before := latest.get(n.value - way)) is not None:
                    trio = range(before, min(2 * n.at - before + 1, len(numerals)), n.at - before)
                    if len(trio) == 3 and numerals[trio[2]].value == n.value + way:
                        found.update(trio)
            latest[n.value] = n.at
        return found

    def _columns_through(self, seed: Numeral, taken: set[int]) -> Iterator[Column]:
        for cell, _ in self.matches(seed):
            if cell.k > max(len(self.rows) - 3, 1):
                continue  # The last rows are blurred, and would match anything near them.
            nexts = self._showing(cell.k + 1, cell.name) - taken
            for stride in sorted(at - seed.at for at in nexts if at > seed.at)[:4]:
                if stride > _LONGEST_STRIDE:
                    break
                if not self._has_third(seed.at, stride, cell):
                    continue
                column = self._column(seed.at, stride, cell, taken)
                if self._is_credible(column):
                    yield column

    def _has_third(self, place: int, stride: int, cell: Cell) -> bool:
        """Say whether a chain of two numbers goes on either way. Most do not, and are no column."""
        k, name = cell
        return any(
            k + step > 0 and place + step * stride in self._showing(k + step, name)
            for step in _THIRD_STEPS
        )

    def _column(self, place: int, stride: int, cell: Cell, taken: set[int]) -> Column:
        numerals, holes, ends = self.work.numerals, list[int](), []
        for way in (-1, 1):
            end, misses = place, list[int]()
            for step in range(1, len(numerals)):
                at, k = place + way * step * stride, cell.k + way * step
                if k < 1 or not 0 <= at < len(numerals) or at in taken:
                    break
                if at in self._showing(k, cell.name):
                    end, holes, misses = at, holes + misses, []
                elif len(misses := [*misses, at]) > _MOST_MISSES:
                    break
            # A miss at an end belongs to the column only if it is laid out like its neighbours.
            if misses and self._continues(misses[0], way * stride):
                due = cell.k + (misses[0] - place) // stride
                shown = (other for other, _ in self.matches(numerals[misses[0]]))
                if any(other.name == cell.name and other.k > due > cell.k for other in shown):
                    ends.append(end)  # It belongs to a later row, so rows were left out.
                    continue
                end, holes = misses[0], [*holes, misses[0]]
            ends.append(end)
        words = [self.work.settings[at][0] for at in range(ends[1], ends[0] - 1, -stride)[:4]]
        is_apart = len(words) == 4 and words[0] != words[1] == words[2] == words[3]
        if is_apart and ends[1] - stride not in holes and ends[1] != place:
            ends[1] -= stride  # It is the answer, which happens to continue the column.
        first_k = cell.k - (place - ends[0]) // stride
        return Column(cell.name, first_k, range(ends[0], ends[1] + 1, stride), tuple(sorted(holes)))

    def _continues(self, place: int, stride: int) -> bool:
        shapes, numerals = self.work.shapes, self.work.numerals
        if not 0 <= place - 2 * stride < len(shapes):
            return False
        if self.work.settings[place] != self.work.settings[place - stride]:
            return False
        low, near = sorted((place, place - stride)), sorted((place - stride, place - 2 * stride))
        if shapes[low[0] + 1 : low[1] + 1] != shapes[near[0] + 1 : near[1] + 1]:
            return False
        # A last row may repeat what was not worked out again, and a first may hold a blank 0.
        value = numerals[place].value
        return value != numerals[place - stride].value if stride > 0 else value != 0

    def _is_telling(self, column: Column) -> bool:
        hits = (self.work.numerals[at] for at in column.places if at not in column.holes)
        return sum({numeral.value: numeral.weight for numeral in hits}.values()) >= 5

    def _is_credible(self, column: Column) -> bool:
        numerals, shapes = self.work.numerals, self.work.shapes
        hits = [numerals[at] for at in column.places if at not in column.holes]
        if len(hits) < 3 or len(hits) < 2 * len(column.holes):
            return False
        if column.holes and column.first_k > 3 and len(hits) < 7:
            return False  # Late rows lie so close together that a few match by chance.
        is_regular = len({shapes[numeral.at] for numeral in hits[1:]}) <= 1 + len(hits) // 4
        if self._is_telling(column) and (is_regular or len(hits) > 4):
            return True
        strides = column.places.step > 1 or len(hits) > 4
        return is_regular and strides and column.name in ("a", "b", "new", "shrink", "growth")

    @cached_property
    def cells(self) -> dict[int, Cell]:
        """Return the cell of each number that stands in a column, by the number's place."""
        return {at: column.cell(at) for column in self.columns for at in column.places}

    @cached_property
    def holes(self) -> list[Numeral]:
        """Return the numbers that a column shows to be off, in reading order."""
        found = []
        for column in self.columns:
            row, inner = self.row(column.first_k), column.places[1:-1]
            holes = [self.work.numerals[at] for at in column.holes]
            elsewhere = [hole for hole in holes if self.matches(hole)]
            if len(elsewhere) > 1 and len(column.places) < 5 * len(elsewhere):
                # The column shows some other choice among the row's numbers.
                holes = [hole for hole in holes if hole not in elsewhere]
            if row.is_basic(column.name) or is_place(column.name):
                found += holes
            elif column.name in ("width", "f(mid)"):
                found += [hole for hole in holes if hole.at in inner]
        return sorted(found)
