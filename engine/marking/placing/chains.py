"""Finds the columns of a work, whatever its layout.

A column is a chain of numbers, equally far apart in reading order, that show one quantity of
successive rows. So grids, labelled lines, lists and tables on their side need no code of their own.
"""

from bisect import bisect_right
from collections.abc import Iterator

from engine.marking.placing.matching import Cell, Column, Matching, agrees
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.rows import is_value

_LONGEST_STRIDE = 90
_MOST_MISSES = 2
_MOST_STRIDES = 4


def _are_rows_apart(column: Column, other: Column) -> bool:
    """Say whether two columns of one table put distant iterations in the same row."""
    stride, start = other.places.step, column.places[0]
    if column.places.step != stride or not other.places[0] - stride < start < other.places[-1]:
        return False
    return abs(other.first_k + (start - other.places[0]) / stride - column.first_k) > 3


class Chains:
    def __init__(self, matching: Matching) -> None:
        self._matching, self._work = matching, matching.work
        self._traced: dict[tuple[int, int, Cell], Column] = {}
        """This holds the credible chains found so far, by each place, its stride and its cell."""

    def columns(self) -> list[Column]:
        covered: set[int] = set()
        seeds = []
        for numeral in self._work.numerals:
            is_free = numeral.at not in covered and numeral.at not in self._work.counters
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
        values = {self._work.numerals[at].value for at in taken}
        if len(values) > 2:  # An end that never moves says nothing of the rows beside it.
            columns += self._spoiled_values(columns[0], taken)
        is_alone = len(columns) == 1 and columns[0].holes and len(columns[0].places) < 7
        return [] if is_alone and is_value(columns[0].name) else columns

    def _spoiled_values(self, longest: Column, taken: set[int]) -> Iterator[Column]:
        """Yield the columns of values that begin rightly, and then are only nearly right."""
        numerals, (first, *_, last), stride = (
            self._work.numerals,
            longest.places,
            longest.places.step,
        )
        for shift in range(1, min(stride, len(numerals) - last)):
            places = range(first + shift, last + shift + 1, stride)
            if numerals[places[0]].weight < 3 or not taken.isdisjoint(places):
                continue
            for k, name in self._matching.matches(numerals[places[0]])[:3]:
                pairs = [
                    (numerals[at], self._matching.quantity(Cell(i, name)))
                    for i, at in enumerate(places, k)
                ]
                holes = [n for n, quantity in pairs if not agrees(n, quantity)]
                near = sum(agrees(n, (y, error + abs(y) / 50)) for n, (y, error) in pairs)
                is_usual = is_value(name) and self._matching.row(k).is_basic(name) and k <= 2
                if (
                    is_usual
                    and 3 * near >= 2 * len(places)
                    and not any(map(self._matching.matches, holes))
                ):
                    yield Column(name, k, places, tuple(hole.at for hole in holes))
                    break

    def _fits_beside(self, column: Column, columns: list[Column]) -> bool:
        """Say whether a column keeps the stride of the longer ones that it runs through."""
        first, last = column.places[0], column.places[-1]
        crossed = [c.places for c in columns if first < c.places[-1] and c.places[0] < last]
        if columns and _are_rows_apart(column, columns[0]):
            return False
        if not self._is_telling(column):
            return any(places.step == column.places.step for places in crossed)
        if not crossed or not column.holes:
            return True
        longest = crossed[0]
        return longest.step == column.places.step and len(longest) < 2 * len(column.places) + 2

    def _column_through(self, seed: Numeral, taken: set[int]) -> Column | None:
        return max(self._columns_through(seed, taken), key=self._merit, default=None)

    def _merit(self, column: Column) -> tuple[bool, float, bool, bool, bool]:
        row = self._matching.row(column.first_k)
        hits = len(column.places) - 2.4 * len(column.holes)
        is_plain = row.name_of(column.name) == column.name
        # A number that barely changes agrees with many later rows as well.
        is_early = column.first_k <= 2
        return self._is_telling(column), hits, is_early, row.is_basic(column.name), is_plain

    def _columns_through(self, seed: Numeral, taken: set[int]) -> Iterator[Column]:
        matching = self._matching
        # A number may stay for several rows. The chain is then found from where it first stands.
        earliest: dict[str, Cell] = {}
        for cell in matching.matches(seed):
            earliest.setdefault(cell.name, cell)
        for cell in earliest.values():
            if cell.k > max(len(matching.rows) - 3, 1):
                continue  # The last rows are blurred, and would match anything near them.
            following = matching.showing(cell.k + 1, cell.name)
            ahead = following[bisect_right(following, seed.at) :]
            for place in [at for at in ahead if at not in taken][:_MOST_STRIDES]:
                stride = place - seed.at
                if stride > _LONGEST_STRIDE:
                    break
                if column := self._credible_column(seed.at, stride, cell, taken):
                    yield column
                    if column.holes:
                        yield from self._later_columns(seed, stride, cell, taken)

    def _later_columns(
        self, seed: Numeral, stride: int, cell: Cell, taken: set[int]
    ) -> Iterator[Column]:
        """Yield the chains in which a number that stays for several rows shows a later one."""
        later = [c for c in self._matching.matches(seed) if c.name == cell.name and c.k > cell.k]
        for other in later[:_MOST_STRIDES]:
            if column := self._credible_column(seed.at, stride, other, taken):
                yield column

    def _credible_column(
        self, place: int, stride: int, cell: Cell, taken: set[int]
    ) -> Column | None:
        """Trace a chain, unless it has been traced from another of its numbers."""
        known = self._traced.get((place, stride, cell))
        if known and taken.isdisjoint(known.places):
            return known
        if self._work.below.get(place, place + stride) != place + stride:
            return None  # Where each line is an iteration, a column runs straight down.
        if not self._has_third(place, stride, cell):
            return None
        column = self._column(place, stride, cell, taken)
        if not self._is_credible(column):
            return None
        for at in column.places[:-1]:
            if at not in column.holes:
                self._traced[at, stride, column.cell(at)] = column
        return column

    def _has_third(self, place: int, stride: int, cell: Cell) -> bool:
        """Say whether a pair of numbers goes on to either side. Most pairs are there by chance."""
        for step in (2, -1, 3, -2, 4, -3):
            k = cell.k + step
            if k > 0 and place + step * stride in self._matching.showing(k, cell.name):
                return True
        return False

    def _column(self, place: int, stride: int, cell: Cell, taken: set[int]) -> Column:
        numerals, holes, ends = self._work.numerals, list[int](), []
        labels = self._work.settings
        for way in (-1, 1):
            end, misses = place, list[int]()
            for step in range(1, len(numerals)):
                at, k = place + way * step * stride, cell.k + way * step
                if k < 1 or not 0 <= at < len(numerals) or at in taken:
                    break
                if stride == 1 and self._are_rows_of_a_table(at, at - way):
                    break
                if agrees(numerals[at], self._matching.quantity(Cell(k, cell.name))):
                    end, holes, misses = at, holes + misses, []
                elif numerals[at].is_whole and labels[at][0] not in ("", labels[place][0]):
                    break  # It belongs to a heading, such as "Page 2".
                elif len(misses := [*misses, at]) > _MOST_MISSES:
                    break
            # A miss at an end belongs to the column only if it is laid out like its neighbours.
            due = cell.k + (misses[0] - place) // stride if misses else 0
            if misses and self._continues(misses[0], way * stride, Cell(due, cell.name)):
                shown = (other for other in self._matching.matches(numerals[misses[0]]))
                if any(other.name == cell.name and other.k > due > cell.k for other in shown):
                    ends.append(end)  # It belongs to a later row, so rows were left out.
                    continue
                end, holes = misses[0], [*holes, misses[0]]
            ends.append(end)
        words = [self._work.settings[at][0] for at in range(ends[1], ends[0] - 1, -stride)[:4]]
        is_apart = len(words) == 4 and words[0] != words[1] == words[2] == words[3]
        if is_apart and ends[1] - stride not in holes and ends[1] != place:
            ends[1] -= stride  # It is the answer, which happens to continue the column.
        first_k = cell.k - (place - ends[0]) // stride
        return Column(cell.name, first_k, range(ends[0], ends[1] + 1, stride), tuple(sorted(holes)))

    def _are_rows_of_a_table(self, place: int, other: int) -> bool:
        """Say whether two numbers end and begin lines of a table that lies on its side."""
        numerals, settings = self._work.numerals, self._work.settings
        is_apart = numerals[place].line != numerals[other].line
        label, count = settings[max(place, other)]
        before = settings[min(place, other)][1]
        is_like = before == count > (1 if label else 5)
        return is_apart and (is_like or (bool(label) and before > 5 and count > 1))

    def _continues(self, place: int, stride: int, cell: Cell) -> bool:
        """Say whether a number that misses its cell is still one of the column's."""
        numerals = self._work.numerals
        if not self._is_laid_out_alike(place, stride):
            return False
        if stride < 0:
            return numerals[place].value != 0  # A first row may hold a blank 0.
        if numerals[place].value != numerals[place - stride].value:
            return True
        # Only a last row may repeat what was not worked out again.
        return self._is_laid_out_alike(place + stride, stride) or self._is_worked(place, cell)

    def _is_worked(self, place: int, cell: Cell) -> bool:
        """Say whether a point's line shows the new points of its row, which are placed from it."""
        numerals, row = self._work.numerals, self._matching.row(cell.k)
        lines = (
            {numerals[at].line for at in self._matching.showing(cell.k, name)} for name in row.fresh
        )
        is_carried = cell.name in row.spots and cell.name not in row.fresh
        return (
            is_carried and bool(row.fresh) and all(numerals[place].line in each for each in lines)
        )

    def _is_laid_out_alike(self, place: int, stride: int) -> bool:
        shapes = self._work.shapes
        if not (0 <= place - 2 * stride < len(shapes) and place < len(shapes)):
            return False
        if self._work.settings[place] != self._work.settings[place - stride]:
            return False
        low, near = sorted((place, place - stride)), sorted((place - stride, place - 2 * stride))
        return shapes[low[0] + 1 : low[1] + 1] == shapes[near[0] + 1 : near[1] + 1]

    def _is_telling(self, column: Column) -> bool:
        hits = (self._work.numerals[at] for at in column.places if at not in column.holes)
        return sum({numeral.value: numeral.weight for numeral in hits}.values()) >= 5

    def _is_sharp(self, numeral: Numeral, column: Column) -> bool:
        _, error = self._matching.quantity(column.cell(numeral.at))
        return error <= max(abs(numeral.value) / 10, 10 * numeral.unit)

    def _is_credible(self, column: Column) -> bool:
        numerals, shapes = self._work.numerals, self._work.shapes
        hits = [numerals[at] for at in column.places if at not in column.holes]
        if len(hits) < 3 or len(hits) < 2 * len(column.holes):
            return False
        if sum(self._is_sharp(numeral, column) for numeral in hits[:6]) < 2:
            return False  # A replay that has lost its digits matches anything.
        is_basic = self._matching.row(column.first_k).is_basic(column.name)
        if column.holes and column.first_k > 3 and (len(hits) < 7 or not is_basic):
            return False  # Late rows lie so close together that a few match by chance.
        is_regular = len({shapes[numeral.at] for numeral in hits[1:]}) <= 1 + len(hits) // 4
        if self._is_telling(column) and (is_regular or len(hits) > 4):
            return True
        strides = column.places.step > 1 or len(hits) > 4
        return is_regular and strides and column.name in ("a", "b", "new", "shrink", "growth")
