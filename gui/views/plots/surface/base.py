"""Gives every plot quiet axes in the window's colours and language, and a way onto paper."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QKeyEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QGraphicsItem

from gui.common import language
from gui.common.style.look import LIGHT, Look
from gui.workers.gil_priority import claim

_Stroke: TypeAlias = tuple[QPen, QPointF, QPointF]
_Label: TypeAlias = tuple[QRectF, int, str]

_TICK_SIZE = 12
_TITLE_ROOM = 20
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def power_of_ten(exponent: int) -> str:
    return f"10{str(exponent).translate(_SUPERSCRIPTS)}"


class Axis(pg.AxisItem):  # type: ignore[misc]
    """Draws one level of ticks, a comfortable distance apart."""

    def __init__(self, side: str, *, whole: bool = False, powers: bool = False) -> None:
        super().__init__(side)
        self._whole, self._powers = whole or powers, powers
        self._gap = 1.0
        self._look, self._title, self._has_scale = LIGHT, "", True
        self.enableAutoSIPrefix(False)

    def set_title(self, title: str, *, has_scale: bool = True) -> None:
        """Set the title as plain text. pyqtgraph's own label would read markup."""
        if (title, has_scale) != (self._title, self._has_scale):
            self._title, self._has_scale = title, has_scale
            self.set_look(self._look)

    def set_look(self, look: Look) -> None:
        self._look, upright = look, self.orientation == "left"
        for_title = look.px(_TITLE_ROOM) if self._title else 0
        self._gap = look.px(34 if upright else 76)
        font = look.font(_TICK_SIZE)
        self.setPen(pg.mkPen(None) if upright else look.pen(look.faded, 1))
        self.setTickPen(look.pen(look.line if upright else look.faded, 1))
        self.setTextPen(look.muted)
        self.setStyle(tickFont=font, tickTextOffset=look.px(7), tickAlpha=255)
        if upright:
            self.setWidth(QFontMetrics(font).horizontalAdvance("−0.00005") + look.px(8) + for_title)
        else:
            self.setStyle(tickLength=look.px(4), hideOverlappingLabels=False)
            self.setHeight(look.px(26) + for_title)

    def drawPicture(
        self, painter: QPainter, axis: _Stroke, ticks: Sequence[_Stroke], labels: Sequence[_Label]
    ) -> None:
        """Draw as pyqtgraph does, but without the clip, which in an SVG would hide the grid."""
        for pen, start, end in (axis, *ticks):
            painter.setPen(pen)
            painter.drawLine(start, end)
        painter.setPen(self.textPen())
        for box, flags, text in labels:
            painter.drawText(box, int(flags), text)
        if self._title:
            self._draw_title(painter)

    def _draw_title(self, painter: QPainter) -> None:
        room, size = self._look.px(_TITLE_ROOM), self.size()
        box = QRectF(0, size.height() - room, size.width(), room)
        painter.save()
        if self.orientation == "left":
            painter.rotate(-90)
            box = QRectF(-size.height(), 0, size.height(), room)
        painter.setFont(font := self._look.font(13, bold=True))
        title = QFontMetrics(font).elidedText(
            self._title, Qt.TextElideMode.ElideMiddle, int(box.width())
        )
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, title)
        painter.restore()

    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        gap = min(self._gap, max(self._gap / 2, size / 5))  # A short axis still needs a scale.
        least = abs(high - low) * gap / max(size, 1)
        if not least or not self._has_scale:
            return []
        power = 10.0 ** int(f"{least:e}".split("e")[1])
        spacing = next(step * power for step in (1, 2, 5, 10, 20) if step * power >= least)
        return [(max(spacing, 1) if self._whole else spacing, 0)]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        if self._powers:
            return [power_of_ten(round(value)) for value in values]
        decimals = max(0, -int(f"{spacing:e}".split("e")[1]))
        figures = language.locale().figures
        return [figures(f"{value:z.{decimals}f}") for value in values]


class Plot(pg.PlotWidget):  # type: ignore[misc]
    def __init__(self, bottom: Axis, left: Axis) -> None:
        super().__init__(axisItems={"bottom": bottom, "left": left}, enableMenu=False)
        self.look: Look = LIGHT
        self.both_axes = bottom, left
        self.box: pg.ViewBox = self.getViewBox()
        self.box.disableAutoRange()
        self.hideButtons()
        left.setGrid(255)
        for axis in self.both_axes:
            axis.setZValue(-1000)
        self.setMinimumSize(200, 120)

    def set_look(self, look: Look) -> None:
        self.look = look
        self.setBackground(look.paper)
        self.plotItem.layout.setContentsMargins(look.px(10), look.px(12), look.px(28), look.px(2))
        for axis in self.both_axes:
            axis.set_look(look)

    def paint_onto(self, painter: QPainter, target: QRectF) -> None:
        """Draw as vectors, at any resolution. The caches stay off, so use a plot made for paper."""
        items = self.scene().items()
        modes: list[Callable[..., None]] = [
            item.setExportMode for item in items if hasattr(item, "setExportMode")
        ]
        for item in items:
            item.setCacheMode(QGraphicsItem.CacheMode.NoCache)
        scale = target.width() / self.width()
        for set_mode in modes:
            set_mode(True, {"antialias": True, "painter": painter, "resolutionScale": scale})
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(target, QColor(self.look.paper))
        self.scene().prepareForPaint()
        self.scene().render(painter, target, self.sceneRect())
        for set_mode in modes:
            set_mode(False)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.DevicePixelRatioChange and self.isVisible():
            self.set_look(self.look)
        return bool(super().event(event))

    def paintEvent(self, event: QPaintEvent) -> None:
        claim()
        super().paintEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        event.ignore()  # The arrows and Space belong to the transport.
