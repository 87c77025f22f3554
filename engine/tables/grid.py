"""Holds a table as text cells, from which each export format is written."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from engine.base.locales import Locale
from engine.base.numbers import Digits
from engine.solver.steps import AnyRow, Row
from engine.tables.table import Layout, cell_text

_WORD_COLUMNS = ("kept", "kind")
_NUMBER = re.compile(r"[-−]?[0-9]+([.,][0-9]+)?(e[-−+]?[0-9]+)?")


class Grid(NamedTuple):
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Sequence[bool]
    """This says for each column whether it holds numbers, and so is aligned to the right."""
    latex_headings: Sequence[str | None]
    """This holds each column's heading as mathematics, or None where it is a word."""
    before: "Grid | None" = None
    """This table goes first and has columns of its own, as the trials do before the cuts."""

    @property
    def parts(self) -> list["Grid"]:
        """Return the tables to write, in order. If there are two, an empty one is left out."""
        if self.before is None:
            return [self]
        return [part for part in (self.before, self) if part.rows] or [self.before]

    def only(self, columns: Sequence[int]) -> "Grid":
        return Grid(
            [self.headings[column] for column in columns],
            [[row[column] for column in columns] for row in self.rows],
            [self.numeric[column] for column in columns],
            [self.latex_headings[column] for column in columns],
            self.before,
        )

    def number(self, column: int, cell: str) -> str | None:
        """Return the cell with a plain minus if it is a number. `-pi/2` is text in any column."""
        is_number = self.numeric[column] and _NUMBER.fullmatch(cell)
        return cell.replace("−", "-") if is_number else None


def one_line(text: str) -> str:
    """Remove the line ends, tabs and control characters that would break a row."""
    if text.isprintable():
        return text
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


class Table(NamedTuple):
    """Holds the columns of one family of rows, for one task, layout and language."""

    keys: Sequence[str]
    empty: Grid
    """This grid has the headings and no rows."""
    cell: Callable[[Any, str], str]
    """Given a row of the family and a column's key, this returns the cell's text."""
    brief_cell: Callable[[Any, str], str]
    """This returns the same cell with fewer digits, for a column that is too narrow."""

    def grid(self, rows: Iterable[AnyRow]) -> Grid:
        cells = tuple(tuple(self.cell(row, key) for key in self.keys) for row in rows)
        return self.empty._replace(rows=cells)


def run_grid(
    rows: Iterable[Row], keys: Sequence[str], layout: Layout, digits: Digits, locale: Locale
) -> Grid:
    """Return the table of cuts as the window shows it."""
    return Grid(
        tuple(layout.heading(key, locale) for key in keys),
        tuple(tuple(cell_text(row, key, digits, locale) for key in keys) for row in rows),
        tuple(key not in _WORD_COLUMNS for key in keys),
        tuple(layout.latex_heading(key) for key in keys),
    )
