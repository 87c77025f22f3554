"""Draws the answer on the finished plot: its point, and its figures beside it."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from gui.views.plots.surface.layer import Canvas

_SIZE = 14


def draw_answer(canvas: Canvas, at: QPointF, lines: Sequence[str], maximum: bool) -> None:
    """Draw the answer's figures clear of the curve: under a minimum, or over a maximum."""
    painter, look = canvas.painter, canvas.look
    if not canvas.shows(at.x()):
        return
    canvas.reserve(at, look.px(8))

    def room_for(text: str) -> QRectF:
        right = at.x() + look.px(13) + canvas.measure(text, _SIZE).width() <= canvas.width
        return canvas.beside(at, text, _SIZE, right=right, below=not maximum)

    box = room_for(text := "    ".join(filter(None, lines)))
    if box.width() > 0.6 * canvas.width or not canvas.is_free(box):
        box = room_for(text := lines[0])
    if text:
        canvas.write(box, text, _SIZE, look.ink, plate=True)
    painter.setPen(look.pen(look.ink, 2))
    painter.setBrush(QColor(look.gold))
    painter.drawEllipse(at, look.px(7), look.px(7))
