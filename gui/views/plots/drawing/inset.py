"""Draws the small picture of the whole curve, with the place on which the view has closed in."""

import math
from bisect import bisect_left

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QTransform

from engine.plotting.axes import Extent
from engine.plotting.curve import Curve
from engine.plotting.scene import Scene
from gui.views.plots.surface.layer import Canvas

_WIDTH_SHARE = 0.125
"""This keeps the picture within the room that a close view leaves beside the bracket."""
_ABOVE_GRIPS = 30
_BELOW_NAMES = 28
_GAP = 3


def _heights_over(canvas: Canvas, curve: Curve, left: float, right: float) -> tuple[float, float]:
    """Return the highest and the lowest pixel that the curve reaches between two pixels of x."""
    start, end = (bisect_left(curve.u, x, key=canvas.x) for x in (left, right))
    heights = curve.v[max(0, start - 1) : end + 1]
    heights = heights[np.isfinite(heights)]
    if not heights.size:
        return math.inf, -math.inf
    return canvas.y(float(heights.max())), canvas.y(float(heights.min()))


class Inset:
    def __init__(self, whole: Curve) -> None:
        self.whole = whole
        (left, right), (low, high) = whole.u_range, whole.v_range
        across = (whole.u - left) / (right - left)
        down = np.clip((high - whole.v) / (high - low), -1, 2)
        self._line = pg.arrayToQPath(across, down, "finite") if across.size else QPainterPath()

    def box(self, canvas: Canvas, curve: Curve, scene: Scene) -> QRectF | None:
        """Return a place at either side that is clear of the curve, the bracket and the probes."""
        look, width = canvas.look, _WIDTH_SHARE * canvas.width
        height, gap = min(0.62 * width, canvas.height / 3), look.px(_GAP)
        highest, lowest = look.px(_BELOW_NAMES), canvas.height - look.px(_ABOVE_GRIPS) - height
        lines = [*(scene.bracket or ()), *(probe.mark.u for probe in scene.probes)]
        for left in (look.px(2), canvas.width - look.px(2) - width):
            if any(left <= canvas.x(u) <= left + width for u in lines):
                continue
            curve_top, curve_bottom = _heights_over(canvas, curve, left, left + width)
            for top in (lowest, highest, (lowest + highest) / 2):
                box = QRectF(left, top, width, height)
                is_clear = box.bottom() + gap < curve_top or curve_bottom < top - gap
                if is_clear and canvas.is_free(box):
                    return box
        return None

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
