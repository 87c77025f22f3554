"""These functions turn mathematics, tables and people's own text into a report's blocks."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from functools import lru_cache

from engine.base.notices import InvalidInput
from engine.formula.printing.typeset import typeset
from engine.tables.grid import one_line
from gui.common.style.look import PAPER
from gui.report.blocks import (
    LISTING,
    TEXT_WIDTH,
    WIDE_LISTING,
    Block,
    Cell,
    Equation,
    Paragraph,
    TableHead,
    TableRows,
)

_CHARACTERS_AT_ONCE = 800
"""A table is cut into blocks of this many characters, as each block holds up the window."""
_LONGEST_PARAGRAPH = 5000
_LETTERS_IN_A_LISTING = 98
_LONGEST_CELL = 400
"""Longer cells are shortened, so that no row is taller than a page."""
_PIXELS_PER_CHARACTER = 6


@lru_cache(maxsize=16)
def typeset_cell(latex: str, text: str, size: int) -> Cell:
    """Typeset the LaTeX, or return `text` if it is too big to typeset."""
    try:
        svg = typeset(latex, size=size, colour=PAPER.ink)
    except InvalidInput:
        return one_line(text)
    box = re.search(r'viewBox="\S+ \S+ (\S+) (\S+)"', svg)
    assert box is not None
    return Equation(
        svg.encode(), float(box[1]), float(box[2]), one_line(text), latex, float(box[1]) / size
    )


def equation(latex: str, text: str = "") -> Paragraph | Equation:
    made = typeset_cell(latex, text, 15)
    made = made if isinstance(made, str) else made.within(TEXT_WIDTH)
    return Paragraph(made) if isinstance(made, str) else made


def prose(text: str) -> Iterator[Paragraph]:
    """Make a paragraph of each typed line."""
    for line in map(one_line, text.splitlines()):
        yield from map(Paragraph, textwrap.wrap(line, _LONGEST_PARAGRAPH))


def listing(text: str, tab: int) -> Iterator[Paragraph]:
    """Set a program or its output line by line, with its indentation and its blank lines."""
    lines = [line.expandtabs(tab).rstrip() for line in text.strip("\n").splitlines()]
    style = WIDE_LISTING if max(map(len, lines), default=0) > _LETTERS_IN_A_LISTING else LISTING
    for line in lines:
        shown = "".join(letter if letter.isprintable() else " " for letter in line) or " "
        for start in range(0, len(shown), _LONGEST_PARAGRAPH):
            yield Paragraph(shown[start : start + _LONGEST_PARAGRAPH], style)


def _length(cell: Cell) -> int:
    return len(cell) if isinstance(cell, str) else int(cell.width / _PIXELS_PER_CHARACTER)


def _bounded(cell: Cell) -> Cell:
    if isinstance(cell, Equation):
        return cell._replace(text=str(_bounded(cell.text)))
    return cell if len(cell) <= _LONGEST_CELL else f"{cell[:_LONGEST_CELL]}…"


def table(
    headings: Sequence[str], numeric: Sequence[bool], given: Sequence[Sequence[Cell]]
) -> Iterator[Block]:
    if not given:
        return
    rows = [[*map(_bounded, row)] for row in given]
    longest = [max(column, key=_length) for column in zip(*rows, strict=True)]
    yield TableHead([str(_bounded(heading)) for heading in headings], numeric, longest)
    count = 1 + _CHARACTERS_AT_ONCE // sum(_length(cell) + 1 for cell in longest)
    for start in range(0, len(rows), count):
        yield TableRows(rows[start : start + count])
