"""Places a work's numbers in the rows of a replay, and finds those that are off."""

from collections import Counter, defaultdict
from functools import cached_property

from engine.marking.placing.chains import Chains
from engine.marking.placing.grids import with_grid
from engine.marking.placing.matching import Cell, Column, Matching, agrees
from engine.marking.placing.partners import with_partners
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.rows import is_place

_LENGTHS = {"width", "half", "gap", "long", "short", "move", "shrink", "growth"}
_FEW_NUMBERS = 7
_ORDERLY_SHARE = 0.75


class Placing(Matching):
    @cached_property
    def columns(self) -> list[Column]:
        columns = with_partners(self, with_grid(self, Chains(self).columns()))
        # Numbers that never change agree with a search that stays put, and show no iterations.
        values = ({self.work.numerals[at].value for at in column.places} for column in columns)
        is_still = all(len(each) == 1 for each in values) and all(
            len(c.places) > 2 for c in columns
        )
        return [] if is_still else columns

    @property
    def has_only_lengths(self) -> bool:
        """Say whether the columns hold nothing that depends on f, such as the bracket's width."""
        names = {column.name for column in self.columns}
        return bool(names) and "a" in self.rows[0].spots and names <= _LENGTHS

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
            if elsewhere and not self._is_laid_out_alike(column):
                # In a calculation that is written out, numbers are equally far apart by chance.
                holes, elsewhere = [hole for hole in holes if hole not in elsewhere], []
            if elsewhere and self._is_a_mixture(column):
                holes = [hole for hole in holes if hole not in elsewhere]
            is_fixed = column.name in ("a", "b") or self._has_right_partner(column)
            chosen = [hole for hole in elsewhere if self._is_near_row(hole, column.cell(hole.at).k)]
            if not is_fixed and len(chosen) > 1 and len(column.places) < 5 * len(chosen):
                # The column shows some other choice among the row's numbers.
                holes = [hole for hole in holes if hole not in chosen]
            if row.is_basic(column.name) or is_place(column.name):
                found += holes
            elif column.name in ("width", "f(mid)"):
                found += [hole for hole in holes if hole.at in inner]
        return sorted(found)

    def _has_right_partner(self, column: Column) -> bool:
        """Say whether a column is one of the two probes' values, and the other is wholly right."""
        pair = [each for each in self.columns if each.name in ("f(x1)", "f(x2)")]
        is_pair = len(pair) == len({each.name for each in pair}) == 2 and column in pair
        return is_pair and any(not each.holes for each in pair)

    def _is_near_row(self, numeral: Numeral, k: int) -> bool:
        """Say whether a number is anything of row k, or of a row next to it."""
        rows = self.rows[max(k - 2, 0) : k + 1] or self.rows[-1:]
        return any(agrees(numeral, each) for row in rows for each in row.quantities.values())

    def _is_a_mixture(self, column: Column) -> bool:
        """Say whether a column shows one number of a row or another, as the cut has it.

        It then has several labels, or it repeats a part of a longer column that is wholly right.
        """
        labels = {self.work.numerals[at].label for at in column.places}
        namesakes = (each for each in self.columns if each.name == column.name and not each.holes)
        return (column.name in ("best", "worst") and len(labels) > 1) or any(
            each.places[0] < column.places[0] < each.places[-1] for each in namesakes
        )

    def _is_laid_out_alike(self, column: Column) -> bool:
        """Say whether nearly all of a column's numbers have the same label, in lines alike."""
        ((_, count),) = Counter(self.work.settings[at] for at in column.places).most_common(1)
        return 3 * count >= 2 * len(column.places)

    @cached_property
    def results(self) -> list[Numeral]:
        """Return each number that has enough digits to tell, and is no term of a sum, once."""
        return [n for n in self.work.distinct if n.weight > 1.5 and not n.is_operand]

    @cached_property
    def is_orderly(self) -> bool:
        """Say whether most numbers that match stand in columns of one stride.

        With few digits, nearly any number matches something, and only the order shows a slip.
        """
        numerals = self.work.numerals
        matched = {numeral.value for numeral in self.results if self.matches(numeral)}
        by_stride = defaultdict[int, set[float]](set)
        for column in self.columns:
            by_stride[column.places.step].update(numerals[at].value for at in column.places)
        most = max((len(matched & values) for values in by_stride.values()), default=0)
        return len(matched) < _FEW_NUMBERS or most > _ORDERLY_SHARE * len(matched)

    @cached_property
    def strangers(self) -> list[Numeral]:
        """Return the results that stand in no column, and that the replay has nowhere."""
        return [
            numeral
            for numeral in self.results
            if numeral.at not in self.cells and not self.explains(numeral)
            # Beside a table, a whole number is a date, a count or the like.
            if not (numeral.is_whole and self.columns)
        ]
