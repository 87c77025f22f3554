"""Gives each method a line and a symbol of its own, which tell it apart without colour."""

from collections.abc import Sequence
from itertools import cycle, pairwise
from typing import NamedTuple

from pyqtgraph.graphicsItems.ScatterPlotItem import Symbols
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QTransform

from engine.solver.methods import METHODS
from engine.solver.methods.method import Method
from gui.common.style.look import Look

_SOLID, _DASHED, _DOTTED = Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine
_SYMBOL_SIZE = 9


class Stroke(NamedTuple):
    colour: str
    """This is the name of a colour of the look."""
    symbol: str
    is_filled: bool
    style: Qt.PenStyle
    width: float = 1.6


_STROKES = (
    # Fibonacci's line nearly coincides with golden section's, so it runs thin along a broad one.
    Stroke("gold", "o", True, _SOLID, 4.5),
    Stroke("ink", "+", True, _DOTTED),
    Stroke("good", "s", True, _SOLID),
    Stroke("second", "t1", True, _SOLID),
    Stroke("violet", "d", True, _SOLID),
    Stroke("first", "s", False, _DASHED),
    Stroke("muted", "o", False, _DASHED),
    Stroke("second", "t", False, _DASHED),
    Stroke("first", "x", True, _SOLID),
    Stroke("bad", "star", True, _SOLID),
    Stroke("good", "d", False, _DOTTED),
)
STROKES = dict(zip(METHODS, cycle(_STROKES)))
_OTHER_RATIO = Stroke("gold_ink", "h", False, _DASHED, 2.2)


def stroke_of(method: Method) -> Stroke:
    return STROKES[method.name] if method.ratio is None else _OTHER_RATIO


def draw_line(painter: QPainter, look: Look, stroke: Stroke, points: Sequence[QPointF]) -> None:
    painter.setPen(look.pen(getattr(look, stroke.colour), stroke.width, stroke.style))
    if stroke.style == _SOLID:  # Qt is far slower to join the segments of a broad line.
        painter.drawLines([QLineF(*ends) for ends in pairwise(points)])
    else:
        painter.drawPolyline(points)


def draw_symbols(painter: QPainter, look: Look, stroke: Stroke, points: Sequence[QPointF]) -> None:
    colour = getattr(look, stroke.colour)
    size = look.px(_SYMBOL_SIZE + 2 * (stroke.symbol not in ("o", "s")))
    shape = QTransform.fromScale(size, size).map(Symbols[stroke.symbol])
    painter.setPen(look.pen(colour, 0.6 if stroke.is_filled else 1.4))
    painter.setBrush(QColor(colour if stroke.is_filled else look.paper))
    for point in points:
        painter.drawPath(shape.translated(point))
    painter.setBrush(Qt.BrushStyle.NoBrush)
