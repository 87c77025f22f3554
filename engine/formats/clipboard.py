"""Writes a table for the clipboard, as tab-separated text and as HTML."""

import csv
import html
import io

from engine.formats.csv_file import inert
from engine.tables.grid import Grid, one_line

# Excel reads the style and LibreOffice the attribute. Both then keep `=1+1` and `1/2` as text.
_AS_TEXT = r'''style="mso-number-format:'\@'" sdnum="1033;1033;@"'''


def to_tsv(grid: Grid) -> str:
    return "\n".join(map(_tsv_table, grid.parts))


def _tsv_table(grid: Grid) -> str:
    out = io.StringIO()
    writer = csv.writer(out, delimiter="\t", lineterminator="\n")
    for row in (grid.headings, *grid.rows):
        writer.writerow(grid.number(i, cell) or inert(one_line(cell)) for i, cell in enumerate(row))
    return out.getvalue()


def _html_cell(tag: str, grid: Grid, column: int, cell: str) -> str:
    side = "right" if grid.numeric[column] else "left"
    number = grid.number(column, cell)
    if number is not None or not cell:
        return f'<{tag} align="{side}">{number or ""}</{tag}>'
    # Character references survive a program that takes the clipboard for another encoding.
    text = html.escape(one_line(cell)).encode("ascii", "xmlcharrefreplace").decode()
    return f'<{tag} align="{side}" {_AS_TEXT}>{text}</{tag}>'


def to_html(grid: Grid) -> str:
    return f"<html><body>{'<br>'.join(map(_html_table, grid.parts))}</body></html>\n"


def _html_table(grid: Grid) -> str:
    header, *body = (
        f"<tr>{''.join(_html_cell(tag, grid, *placed) for placed in enumerate(row))}</tr>"
        for tag, rows in (("th", [grid.headings]), ("td", grid.rows))
        for row in rows
    )
    lines = [
        '<table border="1" cellspacing="0" cellpadding="3">',
        f"<thead>{header}</thead>",
        "<tbody>",
        *body,
        "</tbody></table>",
    ]
    return "\n".join(lines)
