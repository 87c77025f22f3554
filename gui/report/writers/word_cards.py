"""Writes a row of cards for Word, as a table of one row that is not split between pages."""

from collections.abc import Sequence

from engine.tables.grid import Grid
from gui.common.style.look import PAPER
from gui.report.blocks import Card, Cards, Cell
from gui.report.writers.card_measures import (
    GUTTER,
    card_width,
    line_height,
    margin_of,
    small_columns,
)
from gui.report.writers.word_marks import displayed, fits, paragraph_xml, run_xml
from gui.report.writers.word_package import twips, type_size

_HAIR = paragraph_xml("", '<w:spacing w:after="0" w:line="20" w:lineRule="exact"/>')
"""Word needs a paragraph after each table, so this one is as thin as possible."""


def _table(widths: Sequence[float], rows: str, margin: float = 0, borders: str = "") -> str:
    sides = {"top": margin, "left": 0, "bottom": margin, "right": 0}
    pads = "".join(f'<w:{side} w:w="{twips(pad)}" w:type="dxa"/>' for side, pad in sides.items())
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/>{borders}'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{pads}</w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>{_HAIR}"
    )


def _row(contents: Sequence[str], widths: Sequence[float], fill: str = "") -> str:
    cells = (
        f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{fill}</w:tcPr>{content}</w:tc>'
        for content, width in zip(contents, widths, strict=True)
    )
    return f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{''.join(cells)}</w:tr>"


def _small_table(grid: Grid, room: float) -> str:
    size, _, widths = small_columns(grid, room)
    tight = f'<w:spacing w:after="0" w:line="{twips(line_height(size))}" w:lineRule="exact"/>'

    def row(cells: Sequence[str], fill: str = "") -> str:
        runs = (run_xml(cell, type_size(size)) for cell in cells)
        return _row([paragraph_xml(r, tight + '<w:jc w:val="right"/>') for r in runs], widths, fill)

    wash = f'<w:shd w:val="clear" w:color="auto" w:fill="{PAPER.gold_wash[1:]}"/>'
    return _table(widths, row(grid.headings, wash) + "".join(map(row, grid.rows)))


def _line(line: Cell, size: int, room: float, marks: str = "") -> str:
    if not isinstance(line, str) and (fits(line, room) or not line.text):
        return paragraph_xml(displayed(line, "left"), '<w:spacing w:before="30" w:after="45"/>')
    run = run_xml(line if isinstance(line, str) else line.text, marks + type_size(size))
    return paragraph_xml(run, f'<w:spacing w:after="{twips(size // 6)}"/>')


def _card(card: Card, size: int, room: float) -> str:
    parts = [_line(card.title, size, room, "<w:b/>")]
    parts += (_line(line, size, room) for line in card.lines)
    return "".join([*parts, *(_small_table(grid, room) for grid in card.tables)])


def card_row(row: Cards) -> str:
    width = card_width(row)
    cards = [_card(card, row.size, width) for card in row.cards]
    cards += [_HAIR] * (row.across - len(cards))
    contents = [part for card in cards for part in (card, _HAIR)][:-1]
    widths = ([width, GUTTER] * row.across)[:-1]
    kind, colour = ("dashed", PAPER.muted) if row.is_cut_out else ("single", PAPER.edge)
    rule = f'<w:bottom w:val="{kind}" w:sz="4" w:space="0" w:color="{colour[1:]}"/>'
    borders = f"<w:tblBorders>{rule}</w:tblBorders>"
    return _table(widths, _row(contents, widths), margin_of(row), borders)
