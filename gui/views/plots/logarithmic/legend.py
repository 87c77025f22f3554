"""Draws a plot's named lines, and the key to them, in as many rows as its width calls for."""

from collections.abc import Sequence
from typing import NamedTuple

import pyqtgraph as pg
from pyqtgraph.graphicsItems.ScatterPlotItem import drawSymbol
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from gui.common.style.look import Look

TEXT_SIZE = 13
ROW_HEIGHT = 20
_STROKE, _INDENT, _GAP = 28, 34, 16


class Series(NamedTuple):
    title: str
    xs: Sequence[float]
    exponents: Sequence[float]
    colour: str
    """This is the name of a colour of the look."""
    symbol: str | None
    style: Qt.PenStyle = Qt.PenStyle.SolidLine
    width: float = 2

    @property
    def symbol_size(self) -> float:
        return self.width + 6


def _length(series: Series, look: Look) -> float:
    title = QFontMetricsF(look.font(TEXT_SIZE)).horizontalAdvance(series.title)
    return look.px(_INDENT) + title + look.px(_GAP)


def legend_rows(series: Sequence[Series], look: Look, width: float) -> list[list[Series]]:
    rows: list[list[Series]] = [[]]
    for each in series:
        if rows[-1] and sum(_length(entry, look) for entry in (*rows[-1], each)) > width:
            rows.append([])
        rows[-1].append(each)
    return rows


def draw_legend(painter: QPainter, rows: list[list[Series]], look: Look, width: float) -> None:
    painter.setFont(look.font(TEXT_SIZE))
    stroke, height = look.px(_STROKE), look.px(ROW_HEIGHT)
    for place, row in enumerate(rows):
        x = (width - sum(_length(each, look) for each in row) + look.px(_GAP)) / 2
        y = (place + 0.5) * height
        for each in row:
            colour = getattr(look, each.colour)
            painter.setPen(look.pen(colour, each.width, each.style))
            painter.drawLine(QLineF(x, y, x + stroke, y))
            if each.symbol:
                painter.save()
                painter.translate(x + stroke / 2, y)
                size = look.px(each.symbol_size + 1)
                drawSymbol(painter, each.symbol, size, pg.mkPen(None), pg.mkBrush(colour))
                painter.restore()
            painter.setPen(QColor(look.ink))
            box = QRectF(x + look.px(_INDENT), place * height, width, height)
            painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, each.title)
            x += _length(each, look)
