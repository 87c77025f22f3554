"""Paints in pixels over a plot's view box, so that markers and text keep their size."""

from collections.abc import Callable, Iterable
from functools import lru_cache

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter
from PySide6.QtWidgets import QGraphicsItem, QStyleOptionGraphicsItem, QWidget

from engine.plotting.curve import Curve
from gui.common.style.look import Look

_BEYOND = 12_000.0
"""No pixel coordinate is larger, as painters slow down on vast shapes."""


@lru_cache(maxsize=256)
def _extent(look: Look, text: str, size: float) -> tuple[float, float]:
    metrics = QFontMetricsF(look.font(size, bold=True))
    return metrics.horizontalAdvance(text) + look.px(6), metrics.height()


def square(centre: QPointF, radius: float) -> QRectF:
    return QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius)


class Canvas:
    """Wraps a painter, and knows where the plot's coordinates fall and what room is taken."""

    def __init__(self, painter: QPainter, box: pg.ViewBox, look: Look) -> None:
        self.painter, self.look = painter, look
        self.taken: list[QRectF] = []
        """Labels keep clear of these boxes, and each that is written joins them."""
        self.width: float = box.width()
        self.height: float = box.height()
        (u0, u1), (v0, v1) = box.viewRange()
        self._u0, self._v0 = float(u0), float(v0)
        self._across, self._up = self.width / float(u1 - u0), self.height / float(v1 - v0)

    def with_heights(self, heights: tuple[float, float], pixels: float) -> "Canvas":
        """Give this canvas another y axis, for a panel that shares only the x axis."""
        self.height, self._v0, self._up = pixels, heights[0], pixels / (heights[1] - heights[0])
        return self

    def x(self, u: float) -> float:
        return max(-_BEYOND, min((u - self._u0) * self._across, _BEYOND))

    def y(self, v: float) -> float:
        return max(-_BEYOND, min(self.height - (v - self._v0) * self._up, _BEYOND))

    def point(self, u: float, v: float) -> QPointF:
        return QPointF(self.x(u), self.y(v))

    def segments(self, curve: Curve) -> list[QLineF]:
        """Return the curve's pieces in pixels, without those that a break interrupts."""
        x, y = (curve.u - self._u0) * self._across, self.height - (curve.v - self._v0) * self._up
        ends = np.column_stack((x[:-1], y[:-1], x[1:], y[1:])).clip(-_BEYOND, _BEYOND)
        return [QLineF(*each) for each in ends[~np.isnan(ends).any(axis=1)].tolist()]

    def band(self, stretch: tuple[float, float]) -> QRectF:
        left = max(-1.0, min(self.width + 1, self.x(stretch[0])))
        right = max(-1.0, min(self.width + 1, self.x(stretch[1])))
        return QRectF(left, 0, right - left, self.height)

    def shows(self, x: float) -> bool:
        return -1 <= x <= self.width + 1

    def measure(self, text: str, size: float) -> QRectF:
        return QRectF(0, 0, *_extent(self.look, text, size))

    def reserve(self, centre: QPointF, radius: float) -> None:
        """Keep labels off a marker."""
        self.taken.append(square(centre, radius))

    def is_free(self, box: QRectF) -> bool:
        return not any(map(box.intersects, self.taken))

    def clearest(self, boxes: Iterable[QRectF]) -> QRectF:
        """Return the first box that is free once moved onto the plot, or the least covered."""
        tried = []
        for box in boxes:
            box.moveLeft(max(0, min(box.left(), self.width - box.width())))
            box.moveTop(max(0, min(box.top(), self.height - box.height())))
            if self.is_free(box):
                return box
            tried.append(box)

        def covered(box: QRectF) -> float:
            return sum(part.width() * part.height() for part in map(box.intersected, self.taken))

        return min(tried, key=covered)

    def beside(self, at: QPointF, text: str, size: float, *, right: bool, below: bool) -> QRectF:
        """Find room for a point's label: in the corner asked for, or else as near as may be."""
        label, gap = self.measure(text, size), self.look.px(13)
        width, height = label.width(), label.height()
        return self.clearest(
            label.translated(
                at.x() + (gap if to_right else -gap - width),
                at.y() + (reach if downward else -reach - height),
            )
            for reach in (gap / 2 + n * height / 2 for n in range(6))
            for to_right in (right, not right)
            for downward in (below, not below)
        )

    def write(self, box: QRectF, text: str, size: float, colour: str, *, plate: bool) -> None:
        """Write text in the box. A `plate` behind it keeps it readable over lines and hatching."""
        self.taken.append(box)
        if plate:
            backing = QColor(self.look.paper)
            backing.setAlpha(215)
            self.painter.fillRect(box.toRect(), backing)
        self.painter.setFont(self.look.font(size, bold=True))
        self.painter.setPen(QColor(colour))
        self.painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


class Layer(pg.GraphicsWidget):  # type: ignore[misc]
    def __init__(self, draw: Callable[[QPainter], None]) -> None:
        super().__init__()
        self._draw = draw
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
        self.setFlag(QGraphicsItem.GraphicsItemFlag.ItemClipsToShape)

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._draw(painter)
