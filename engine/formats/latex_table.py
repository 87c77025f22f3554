"""Writes a table as LaTeX with booktabs, to be read into a document with `\\input`."""

from collections.abc import Iterable, Sequence

from engine.formats.latex_text import latex_text
from engine.tables.grid import Grid

_ROWS_ON_A_PAGE = 40
_WRAPPED_LENGTH = 24
_POWER_LENGTH = 3
"""Setting an exponent as a power of ten makes a number wider by this many digits."""
_LINE_POINTS = 450
"""This is the text's width on A4 with margins of 2.5 cm."""
_GAP_POINTS = 3
_DIGIT_POINTS = {"normalsize": 5.0, "small": 4.63, "footnotesize": 4.25, "scriptsize": 3.99}


def _cell(grid: Grid, column: int, cell: str) -> str:
    number = grid.number(column, cell)
    if number is None:
        return latex_text(cell)
    # A bare comma is punctuation in mathematics, and would get a space after it.
    digits, _, exponent = number.replace(",", "{,}").partition("e")
    return rf"${digits}\cdot10^{{{exponent.removeprefix('+')}}}$" if exponent else f"${digits}$"


def _line(cells: Iterable[str]) -> str:
    return " & ".join(cells) + r" \\"


def _font_size(lengths: Sequence[int]) -> str:
    """Choose the largest font in which columns of this many characters fit the line."""
    room = _LINE_POINTS - 2 * _GAP_POINTS * len(lengths)
    return next((s for s, digit in _DIGIT_POINTS.items() if digit * sum(lengths) <= room), "tiny")


def _columns(grid: Grid) -> tuple[str, list[int]]:
    """Return the columns' alignment, and their widths in characters."""
    alignment, lengths = "", []
    for numeric, heading, *cells in zip(grid.numeric, grid.headings, *grid.rows, strict=True):
        power = _POWER_LENGTH if numeric else 0
        length = max([len(heading), *(len(cell) + power * ("e" in cell) for cell in cells)])
        if not numeric and length > _WRAPPED_LENGTH:
            alignment, length = f"{alignment}p{{{_WRAPPED_LENGTH // 2}em}}", _WRAPPED_LENGTH
        else:
            alignment += "r" if numeric else "l"
        lengths.append(length)
    return alignment, lengths


def to_latex(grid: Grid) -> str:
    return "\\par\\medskip\n".join(map(_table, grid.parts))


def _table(grid: Grid) -> str:
    """Write a `tabular`, or past a page's worth of rows a `longtable` that repeats its header."""
    long = len(grid.rows) > _ROWS_ON_A_PAGE
    environment = "longtable" if long else "tabular"
    alignment, lengths = _columns(grid)
    headings = (
        latex_text(heading) if mathematics is None else f"${mathematics}$"
        for heading, mathematics in zip(grid.headings, grid.latex_headings, strict=True)
    )
    body = [_line(_cell(grid, *placed) for placed in enumerate(row)) for row in grid.rows]
    lines = [
        r"% \usepackage{booktabs,longtable}" if long else r"% \usepackage{booktabs}",
        r"\begingroup",
        # The default encoding has no ogonek, and prints _ as a rule.
        rf"\fontencoding{{T1}}\selectfont\{_font_size(lengths)}",
        rf"\setlength{{\tabcolsep}}{{{_GAP_POINTS}pt}}",
        rf"\begin{{{environment}}}{{{alignment}}}",
        r"\toprule",
        _line(headings),
        r"\midrule",
        *([r"\endhead", r"\bottomrule", r"\endfoot", *body] if long else [*body, r"\bottomrule"]),
        rf"\end{{{environment}}}",
        r"\endgroup",
    ]
    return "\n".join(lines) + "\n"
