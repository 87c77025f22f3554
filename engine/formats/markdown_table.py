"""Writes a table in GitHub's Markdown, padded so that it also reads well as plain text."""

import re
from collections.abc import Iterable

from engine.tables.grid import Grid, one_line

_MARKUP = re.compile(r"[\\`*_\[\]<>|&$~^@]")
_LEAST_WIDTH = 4
_MOST_PADDING = 40


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", one_line(text))


def to_markdown(grid: Grid) -> str:
    return "\n".join(map(_table, grid.parts))


def _table(grid: Grid) -> str:
    rows = [[_escaped(cell) for cell in row] for row in (grid.headings, *grid.rows)]
    widths = [
        min(_MOST_PADDING, max(_LEAST_WIDTH, *map(len, column)))
        for column in zip(*rows, strict=True)
    ]
    columns = list(zip(widths, grid.numeric, strict=True))

    def line(cells: Iterable[str]) -> str:
        padded = (
            cell.rjust(width) if numeric else cell.ljust(width)
            for cell, (width, numeric) in zip(cells, columns, strict=True)
        )
        return f"| {' | '.join(padded)} |\n"

    rule = [
        ":".rjust(width, "-") if numeric else ":".ljust(width, "-") for width, numeric in columns
    ]
    return "".join(map(line, (rows[0], rule, *rows[1:])))
