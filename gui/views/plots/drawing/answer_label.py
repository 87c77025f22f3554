"""Draws the answer on the finished plot: its point, and its figures beside it."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor

from gui.views.plots.surface.layer import Canvas

_SIZE = 14
_NAMES = 28


def draw_answer(canvas: Canvas, at: QPointF, lines: Sequence[str], maximum: bool) -> None:
    """The figures go where the curve does not: under a minimum, over a maximum."""
    painter, look = canvas.painter, canvas.look
    if not canvas.shows(at.x()):
        return
    text, gap = "    ".join(filter(None, lines)), look.px(11)
    if canvas.measure(text, _SIZE).width() > 0.6 * canvas.width:
        text = lines[0]
    box = canvas.measure(text, _SIZE)
    top = at.y() - gap / 2 - box.height() if maximum else at.y() + gap / 2
    box.moveTop(max(0, min(top, canvas.height - box.height())))
    if box.top() < look.px(_NAMES):  # The names of the bracket's ends are there.
        gap = look.px(_NAMES)
    right = at.x() + gap + box.width() <= canvas.width
    box.moveLeft(max(0, at.x() + gap if right else at.x() - gap - box.width()))
    if text:
        canvas.write(box, text, _SIZE, look.ink, plate=True)
    painter.setPen(look.pen(look.ink, 2))
    painter.setBrush(QColor(look.gold))
    painter.drawEllipse(at, look.px(7), look.px(7))
