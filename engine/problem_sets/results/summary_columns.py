"""Lists the summary's columns. The window needs them early, so this module loads no solver."""

from collections.abc import Sequence

from engine.base.locales import Locale
from engine.problem_sets.catalogue import Heading
from engine.problem_sets.reading import Entry
from engine.solver.problem import Problem
from engine.tables.grid import Grid, one_line

SUMMARY_COLUMNS = (
    Heading.NAME, Heading.FORMULA, Heading.INTERVAL, Heading.OBTAINED, Heading.EXPECTED,
    Heading.DIFFERENCE, Heading.MATCH, Heading.VERDICT, Heading.REMARKS,
)  # fmt: skip
EDITOR_COLUMNS = (*SUMMARY_COLUMNS[:3], Heading.METHOD, Heading.GOAL, *SUMMARY_COLUMNS[3:])
"""The set's window adds the method and the goal, since problems may differ in nothing else."""
_NUMERIC = (Heading.OBTAINED, Heading.EXPECTED, Heading.DIFFERENCE)


def grid_of(
    rows: Sequence[Sequence[str]], locale: Locale, columns: Sequence[Heading] = SUMMARY_COLUMNS
) -> Grid:
    numeric = tuple(column in _NUMERIC for column in columns)
    return Grid(tuple(map(locale.say, columns)), rows, numeric, (None,) * len(columns))


def where_of(problem: Problem) -> str:
    """Write the interval as it was typed, or else the points that the search starts from."""
    if problem.lower.strip() and problem.upper.strip():
        return f"[{problem.lower.strip()}; {problem.upper.strip()}]"
    start = problem.points or problem.start
    return f"x0 = {start}" if start else ""


def entry_words(entry: Entry) -> dict[Heading, str]:
    words = {Heading.NAME: entry.name, Heading.FORMULA: "", Heading.INTERVAL: ""}
    if entry.problem is not None:
        words |= {Heading.FORMULA: entry.problem.formula, Heading.INTERVAL: where_of(entry.problem)}
    return {heading: one_line(text) for heading, text in words.items()}


def unsolved_texts(entry: Entry) -> dict[Heading, str]:
    return {**entry_words(entry), Heading.EXPECTED: one_line(entry.expected or "")}
