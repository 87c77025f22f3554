"""Places a work's numbers in the rows of a replay, and finds those that are off."""

from collections import Counter, defaultdict
from functools import cached_property

from engine.marking.placing.chains import Chains
from engine.marking.placing.grids import with_grid
from engine.marking.placing.matching import Cell, Column, Matching
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.rows import is_place

_FEW_NUMBERS = 7
_ORDERLY_SHARE = 0.75


class Placing(Matching):
    @cached_property
    def columns(self) -> list[Column]:
        return with_grid(self, Chains(self).columns())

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
            is_end = column.name in ("a", "b")
            if not is_end and len(elsewhere) > 1 and len(column.places) < 5 * len(elsewhere):
                # The column shows some other choice among the row's numbers.
                holes = [hole for hole in holes if hole not in elsewhere]
            if row.is_basic(column.name) or is_place(column.name):
                found += holes
            elif column.name in ("width", "f(mid)"):
                found += [hole for hole in holes if hole.at in inner]
        return sorted(found)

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
