"""Says which iterations a work shows, and where each of its numbers belongs."""

from collections import Counter
from functools import cached_property

from engine.marking.placing.matching import Cell, Column
from engine.marking.placing.placing import Placing
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.rows import is_place, is_value, spot_of


class Layout:
    def __init__(self, placing: Placing) -> None:
        self.placing, self.numerals = placing, placing.work.numerals
        columns = [c for c in placing.columns if c.name not in ("shrink", "growth")]
        # A column that is there by chance seldom has the stride of the others.
        strides = Counter(column.places.step for column in columns for _ in column.places)
        self.anchor: Column | None = max(
            columns,
            key=lambda c: (strides[c.places.step], len(c.places), is_place(c.name)),
            default=None,
        )
        self.start, self.end = min(placing.cells, default=0), max(placing.cells, default=-1)
        self._columns = columns

    def cell(self, numeral: Numeral) -> Cell | None:
        """Return the cell that a number shows: by its column, or else by its value."""
        if cell := self.placing.cells.get(numeral.at):
            return cell
        if not self.placing.explains(numeral):
            return None
        cell = self.placing.matches(numeral)[0]
        return cell if numeral.weight or (cell.k == 1 and is_place(cell.name)) else None

    @cached_property
    def loose(self) -> list[Numeral]:
        """Return the numbers that stand in no table."""
        lines = {self.numerals[at].line for at in self.placing.cells}
        is_one_line = len(lines) < 3
        return [
            numeral
            for numeral in self.numerals
            if numeral.at not in self.placing.cells and not self._is_within_column(numeral)
            if is_one_line or numeral.line not in lines
        ]

    def _is_within_column(self, numeral: Numeral) -> bool:
        return any(c.places[0] < numeral.at < c.places[-1] for c in self.placing.columns)

    @cached_property
    def shown(self) -> list[Cell]:
        """Return the cells of the iterations that the work shows, without its answer."""
        placing = self.placing
        ends = [c.cell(at) for c in self._columns for at in (c.places[0], c.places[-1])]
        firsts = (self.cell(n) for n in placing.work.distinct if n.at not in placing.cells)
        cells = [c for c in firsts if c and placing.row(c.k).is_basic(c.name)]
        reached = max((cell.k for cell in ends), default=0)
        # Prose shows rows in no columns. They count for as long as none is missing.
        while not ends and any(cell.k == reached + 1 for cell in cells):
            reached += 1
        found = ends or [cell for cell in cells if cell.k <= reached]
        own = {cell for cell in found if not self._is_given(cell)}
        # One probe with its value may be an answer, where a cut needs two.
        points = {cell for cell in own if is_place(cell.name)}
        is_bare = not ends and len(points) < 2 and "x2" in placing.rows[0].spots
        return found if own and not is_bare else []

    def _is_given(self, cell: Cell) -> bool:
        row = self.placing.row(cell.k)
        return cell.k == 1 and spot_of(row.name_of(cell.name)) not in row.fresh

    @cached_property
    def _row_places(self) -> list[int]:
        """Return the place of one number of each row, also across the gaps between stretches."""
        anchor, places = self.anchor, dict[int, int]()
        assert anchor is not None
        for column in (anchor, *self._columns):
            own = dict(enumerate(column.places, column.first_k))
            is_alike = (column.name, column.places.step) == (anchor.name, anchor.places.step)
            is_apart = all(not column.places[0] < at < column.places[-1] for at in places.values())
            if is_alike and is_apart and places.keys().isdisjoint(own):
                places |= own
        return sorted(places.values())

    @cached_property
    def rows(self) -> int:
        if self.anchor:
            return len(self._row_places)
        return max((cell.k for cell in self.shown), default=0)

    @cached_property
    def made(self) -> int:
        """Return how many iterations the work shows to have been made."""

        def made_by(cell: Cell) -> int:
            row = self.placing.row(cell.k)
            spot = spot_of(row.name_of(cell.name))
            is_probe = spot in row.spots and spot not in ("a", "b", "x", "previous")
            is_used = is_value(cell.name) and "'" in cell.name and spot == "x"
            is_probe = is_probe and ("x3" not in row.spots or spot == "new")
            return cell.k if is_probe or is_used else cell.k - 1

        return max(map(made_by, self.shown), default=0)

    def row_of(self, numeral: Numeral) -> int | None:
        """Return which of the work's iterations holds a number, counting them as they appear."""
        cell = self.cell(numeral)
        if not self.anchor:
            return cell.k if cell and cell.k <= self.rows else None
        if numeral.at not in self.placing.cells and not self.start < numeral.at < self.end:
            return None
        places = self._row_places
        beside = [i for i, at in enumerate(places, 1) if self.numerals[at].line == numeral.line]
        if len(beside) == 1:
            return beside[0]
        own = next((c.places for c in self._columns if numeral.at in c.places), None)
        if own is not None and len(places) > len(self.anchor.places):
            return own.index(numeral.at) + 1 + sum(at < own[0] - own.step / 2 for at in places)
        if own is not None:
            return own.index(numeral.at) + 1 + (len(places) - len(own) == 1 and own[0] > places[1])
        return sum(at <= numeral.at for at in places) or 1
