"""Draws the small picture of the whole curve, with the place on which the view has closed in."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QTransform

from engine.plotting.axes import Extent
from engine.plotting.curve import Curve
from gui.views.plots.surface.layer import Canvas

_WIDTH_SHARE = 0.125
"""This keeps the picture within the room that a close view leaves beside the bracket."""
_ABOVE_GRIPS = 30
_BELOW_NAMES = 28


class Inset:
    def __init__(self, whole: Curve) -> None:
        self.whole = whole
        (left, right), (low, high) = whole.u_range, whole.v_range
        across = (whole.u - left) / (right - left)
        down = np.clip((high - whole.v) / (high - low), -1, 2)
        self._line = pg.arrayToQPath(across, down, "finite") if across.size else QPainterPath()

    def box(self, canvas: Canvas, *, at_top: bool) -> QRectF:
        """Return its place. The curve leaves the top free at a maximum, and else the bottom."""
        look, width = canvas.look, _WIDTH_SHARE * canvas.width
        height = min(0.62 * width, canvas.height / 3)
        top = look.px(_BELOW_NAMES) if at_top else canvas.height - look.px(_ABOVE_GRIPS) - height
        return QRectF(look.px(2), top, width, height)

    def draw(self, canvas: Canvas, box: QRectF, view: Extent, *, with_line: bool) -> None:
        painter, look = canvas.painter, canvas.look
        painter.save()
        painter.setPen(look.pen(look.edge, 1))
        painter.setBrush(QColor(look.panel))
        painter.drawRoundedRect(box, look.px(4), look.px(4))
        painter.setClipRect(box, Qt.ClipOperation.IntersectClip)
        inner = box.adjusted(look.px(5), look.px(7), -look.px(5), -look.px(7))
        start, end = self.whole.u_range
        left, right = (
            inner.left() + inner.width() * (u - start) / (end - start)
            for u in self.whole.x_axis.places(view)
        )
        middle = (left + right) / 2
        painter.setPen(look.pen(look.gold, max(3, (right - left) / look.scale)))
        painter.drawLine(QLineF(middle, box.top(), middle, box.bottom()))
        if with_line:
            onto = QTransform(inner.width(), 0, 0, inner.height(), inner.x(), inner.y())
            # Qt draws a hairline quickly, however often it crosses itself.
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, not self.whole.is_dense)
            width = 0 if self.whole.oscillates else 1.4
            painter.strokePath(onto.map(self._line), look.pen(look.muted, width))
        painter.restore()
