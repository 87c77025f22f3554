"""Provides the base of every plot: axes in the window's colours and language, and printing."""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import TypeAlias

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QKeyEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QGraphicsItem

from engine.plotting import axes, ticks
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
        self._scale, self._in_pi = axes.PLAIN, False
        self._part_of_pi: Fraction | None = None
        self.enableAutoSIPrefix(False)

    def set_scale(self, scale: axes.Axis, *, in_pi: bool = False) -> None:
        """Say which values the coordinates stand for."""
        if (scale, in_pi) != (self._scale, self._in_pi):
            self._scale, self._in_pi = scale, in_pi
            self.set_look(self._look)

    def set_title(self, title: str, *, has_scale: bool = True) -> None:
        """Set the title as plain text. pyqtgraph's own label would read markup."""
        if (title, has_scale) != (self._title, self._has_scale):
            self._title, self._has_scale = title, has_scale
            self.set_look(self._look)

    def set_look(self, look: Look) -> None:
        self._look, upright = look, self.orientation == "left"
        for_title = look.px(_TITLE_ROOM) if self._title else 0
        font = look.font(_TICK_SIZE)
        samples = "−0.00005", *self.tickStrings([-1.1], 1, 0.1)
        widest = max(map(QFontMetrics(font).horizontalAdvance, samples))
        self._gap = look.px(34) if upright else max(look.px(76), widest + look.px(24))
        self.setPen(pg.mkPen(None) if upright else look.pen(look.faded, 1))
        self.setTickPen(look.pen(look.line if upright else look.faded, 1))
        self.setTextPen(look.muted)
        self.setStyle(tickFont=font, tickTextOffset=look.px(7), tickAlpha=255)
        if upright:
            self.setWidth(widest + look.px(8) + for_title)
        else:
            self.setStyle(tickLength=look.px(4), hideOverlappingLabels=False)
            self.setHeight(look.px(26) + for_title)

    def drawPicture(
        self, painter: QPainter, axis: _Stroke, marks: Sequence[_Stroke], labels: Sequence[_Label]
    ) -> None:
        """Draw as pyqtgraph does, but without the clip, which in an SVG would hide the grid."""
        for pen, start, end in (axis, *marks):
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
        if self.orientation == "bottom" and self._scale != axes.PLAIN:
            gap = self._gap  # Long labels would meet.
        least = abs(high - low) * gap / max(size, 1)
        if not least or not self._has_scale:
            return []
        self._part_of_pi = ticks.spacing_in_pi(least, abs(high - low)) if self._in_pi else None
        if self._part_of_pi is not None:
            return [(self._part_of_pi * math.pi, 0)]
        spacing = ticks.round_spacing(least)
        return [(max(spacing, 1) if self._whole else spacing, 0)]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        if self._powers:
            return [power_of_ten(round(value)) for value in values]
        figures = language.locale().figures
        if self._in_pi and self._part_of_pi is not None:
            return [figures(ticks.label_in_pi(value, self._part_of_pi)) for value in values]
        return [figures(ticks.label(self._scale, value, spacing)) for value in values]


class Plot(pg.PlotWidget):  # type: ignore[misc]
    def __init__(self, bottom: Axis, left: Axis) -> None:
        super().__init__(axisItems={"bottom": bottom, "left": left}, enableMenu=False)
        # pyqtgraph builds this menu anyway, with no parent, and it would outlive the plot.
        self.destroyed.connect(self.plotItem.ctrlMenu.deleteLater)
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
