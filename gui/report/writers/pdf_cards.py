"""Measures and draws a row of cards for the PDF writer."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TypeAlias

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from gui.common.style.look import PAPER
from gui.report.blocks import Card, Cards, Equation
from gui.report.writers.card_measures import (
    GUTTER,
    card_width,
    line_height,
    margin_of,
    small_columns,
)
from gui.report.writers.columns import Columns
from gui.report.writers.pdf_marks import Paint, laid_out, paint_equation

_Strip: TypeAlias = tuple[float, Paint]
"""A strip is a height, and what is painted in it."""

_Align = Qt.AlignmentFlag
_CELL_FLAGS = _Align.AlignRight | _Align.AlignVCenter | Qt.TextFlag.TextDontClip


def _text(text: str, size: int, bold: bool, room: float) -> _Strip:
    layout = laid_out(text, size, bold, room, _Align.AlignLeft)
    pitch = line_height(size) + size // 6

    def paint(painter: QPainter, box: QRectF) -> None:
        for place in range(layout.lineCount()):
            line = layout.lineAt(place)
            line.draw(painter, box.topLeft() + QPointF(0, place * pitch))

    return layout.lineCount() * pitch + 1, paint


def _paint_at_left(equation: Equation, painter: QPainter, box: QRectF) -> None:
    paint_equation(equation, painter, QRectF(box.left(), box.top(), equation.width, box.height()))


def _paint_cells(
    cells: Sequence[str], columns: Columns, is_head: bool, painter: QPainter, box: QRectF
) -> None:
    if is_head:
        painter.fillRect(box, QColor(PAPER.gold_wash))
    painter.setFont(PAPER.font(columns.size))
    x = box.left()
    for cell, width in zip(cells, columns.widths, strict=True):
        painter.drawText(QRectF(x, box.top(), width - 1, box.height()), _CELL_FLAGS, cell)
        x += width


def _strips(card: Card, size: int, room: float) -> Iterator[_Strip]:
    yield _text(card.title, size, True, room)
    for line in card.lines:
        line = line if isinstance(line, str) else line.within(room)
        if isinstance(line, str):
            yield _text(line, size, False, room)
        else:
            yield line.height + 6, partial(_paint_at_left, line)
    for grid in card.tables:
        columns = small_columns(grid, room)
        height = line_height(columns.size)
        yield height + 1, partial(_paint_cells, grid.headings, columns, True)
        yield from ((height, partial(_paint_cells, row, columns, False)) for row in grid.rows)


def card_row(row: Cards) -> _Strip:
    width, margin = card_width(row), margin_of(row)
    cards = [[*_strips(card, row.size, width)] for card in row.cards]

    def paint(painter: QPainter, box: QRectF) -> None:
        painter.setPen(QColor(PAPER.ink))
        for place, strips in enumerate(cards):
            y = box.top() + margin
            for height, paint_strip in strips:
                paint_strip(painter, QRectF(place * (width + GUTTER), y, width, height))
                y += height
        dashed = PAPER.pen(PAPER.muted, 0.8, Qt.PenStyle.DashLine)
        painter.setPen(dashed if row.is_cut_out else PAPER.pen(PAPER.line, 0.6))
        painter.drawLine(box.bottomLeft(), box.bottomRight())

    return 2 * margin + max(sum(height for height, _ in strips) for strips in cards), paint
