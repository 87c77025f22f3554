"""The window shows these columns before any row is solved, so this module loads no solver."""

from collections.abc import Sequence

from engine.base.locales import Locale
from engine.problem_sets.catalogue import Heading
from engine.problem_sets.reading import Entry
from engine.tables.grid import Grid, one_line

SUMMARY_COLUMNS = (
    Heading.NAME, Heading.FORMULA, Heading.OBTAINED, Heading.EXPECTED, Heading.DIFFERENCE,
    Heading.MATCH, Heading.VERDICT, Heading.REMARKS,
)  # fmt: skip
_NUMERIC = (Heading.OBTAINED, Heading.EXPECTED, Heading.DIFFERENCE)


def summary_headings(locale: Locale) -> tuple[str, ...]:
    return tuple(map(locale.say, SUMMARY_COLUMNS))


def grid_of(rows: Sequence[Sequence[str]], locale: Locale) -> Grid:
    numeric = tuple(column in _NUMERIC for column in SUMMARY_COLUMNS)
    return Grid(summary_headings(locale), rows, numeric, (None,) * len(SUMMARY_COLUMNS))


def entry_words(entry: Entry) -> dict[Heading, str]:
    formula = "" if entry.problem is None else entry.problem.formula
    return {Heading.NAME: one_line(entry.name), Heading.FORMULA: one_line(formula)}


def unsolved_cells(entry: Entry) -> tuple[str, ...]:
    cells = {**entry_words(entry), Heading.EXPECTED: one_line(entry.expected or "")}
    return tuple(cells.get(column, "") for column in SUMMARY_COLUMNS)
