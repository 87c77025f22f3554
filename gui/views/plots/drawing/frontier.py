"""Draws an experiment's measured points, and the place where the next is wanted."""

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor

from engine.plotting.measured import Frontier
from engine.teaching.quantities import setting_text
from gui.common import language
from gui.views.plots.surface.layer import Canvas

_SIZE = 14
_LEAST_LABELLED = 110
"""A plot of fewer pixels in height omits the pending point's label, which would cover others."""


def _label(canvas: Canvas, centre: QPointF, text: str, colour: str) -> None:
    box = canvas.measure(text := language.abridge(text), _SIZE)
    box.moveCenter(centre)
    box = canvas.clearest(box.translated(0, n * box.height()) for n in (0, 1, -1, 2, -2))
    canvas.write(box, text, _SIZE, colour, plate=True)


def draw_frontier(canvas: Canvas, frontier: Frontier) -> None:
    painter, look, locale = canvas.painter, canvas.look, language.locale()
    for u, v, value in frontier.points:
        if v is None or not canvas.shows(canvas.x(u)):
            continue
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(look.muted))
        painter.drawEllipse(at := canvas.point(u, v), look.px(4), look.px(4))
        if value is not None:
            _label(canvas, at + QPointF(0, look.px(18)), locale.number(value), look.ink)
    pending = frontier.pending
    if pending is not None and pending.value is not None and canvas.shows(x := canvas.x(pending.u)):
        painter.setPen(look.pen(look.violet, 2, Qt.PenStyle.DotLine))
        painter.drawLine(QLineF(x, look.px(26), x, canvas.height))
        if canvas.height < look.px(_LEAST_LABELLED):
            return
        clear = QPointF(x, canvas.height - look.px(11) if frontier.is_peak else look.px(36))
        _label(canvas, clear, f"{setting_text(pending.value, locale)} ?", look.violet)
