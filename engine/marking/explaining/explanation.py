"""Measures how well an account explains a work."""

from typing import NamedTuple

from engine.marking.placing.placing import Placing
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.rows import is_place, is_value

_IN_COLUMN = 0.2
"""A number that stands in a column counts this many digits more."""
HOLE = 3.3
"""A number that is off in its column counts this many digits against an account."""


class Explanation(NamedTuple):
    account: Account
    placing: Placing

    @property
    def promise(self) -> float:
        """Return the digits that are explained, wherever they stand, less the account's cost."""
        return self.placing.score - self.account.cost

    @property
    def merit(self) -> float:
        """Return the promise, corrected for how well the numbers stand in columns."""
        columns = self.placing.columns
        in_order = sum(len(column.places) - 2 * len(column.holes) for column in columns)
        if all(column.first_k > 2 for column in columns):
            in_order = min(in_order, 0)  # Columns that skip the first rows form by chance.
        return self.promise + _IN_COLUMN * in_order - HOLE * len(self.placing.holes)

    @property
    def merit_at_most(self) -> float:
        """Return a bound on the merit that is quick to find, as it needs no columns."""
        return self.promise + _IN_COLUMN * self.placing.count_matched

    @property
    def last_row(self) -> int:
        """Return the last row that the work is seen to follow."""
        ends = (column.cell(column.places[-1]).k for column in self.placing.columns)
        return max(ends, default=self.placing.followed)

    @property
    def unexplained(self) -> list[Numeral]:
        placing = self.placing
        known = range(0)
        names = {column.name for column in placing.columns} - {"a", "b"}
        if any(map(is_value, names)) and (any(map(is_place, names)) or not placing.work.terms):
            # Beside right points and values, other columns are merely unknown.
            longest = placing.columns[0].places
            # What stands above the first row is a heading, such as a name and a date.
            start = min(placing.cells) if placing.cells[min(placing.cells)].k > 1 else 0
            known = range(start, max(max(placing.cells), longest[-1] + longest.step - 1))
        return [numeral for numeral in placing.strangers if numeral.at not in known]

    def fills_a_hole_of(self, other: "Explanation") -> bool:
        holes, cells = other.placing.holes, other.placing.cells
        return any(hole.at in self.placing.showing(*cells[hole.at]) for hole in holes)

    @property
    def is_complete(self) -> bool:
        placing = self.placing
        is_placed = not placing.holes and not self.unexplained and placing.is_orderly
        return is_placed and not self.may_mistake_points

    @property
    def may_mistake_points(self) -> bool:
        """Say whether only lengths are placed, with no answer in the bracket that they leave.

        From an end at zero, a search that always keeps one side has the widths for its points.
        Only the answer tells the two apart.
        """
        if not self.placing.has_only_lengths:
            return False
        (low, high), end = self.placing.row(self.last_row).extent, max(self.placing.cells)
        later = (numeral for numeral in self.placing.results if numeral.at > end)
        return not any(low - n.unit <= n.value <= high + n.unit for n in later)
