"""Draws a plotted line that keeps its thickness on paper."""

from itertools import pairwise

import pyqtgraph as pg
from PySide6.QtCore import QLineF, Qt
from PySide6.QtGui import QPaintEngine, QPainter, QPen
from PySide6.QtWidgets import QStyleOptionGraphicsItem, QWidget

from gui.common.style.look import Look


class Line(pg.PlotCurveItem):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__(connect="finite", antialias=True)
        self._stroke = QPen()
        self._exporting = False

    def set_stroke(self, look: Look, colour: str, width: float, style: Qt.PenStyle) -> None:
        """Set the pen. A `width` of 0 is one pixel of any device, which Qt draws much faster."""
        self._stroke = look.pen(colour, width, style)
        on_screen = QPen(self._stroke)
        on_screen.setCosmetic(True)  # Its width is then in the device's own pixels.
        on_screen.setWidthF(on_screen.widthF() * self.getViewWidget().devicePixelRatioF())
        if on_screen != self.opts["pen"]:
            self.setPen(on_screen)

    def setExportMode(self, export: bool, options: object = None) -> None:
        self._exporting = export

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        if not self._exporting:
            super().paint(painter, option, widget)
            return
        # In pixels: a cosmetic pen is a hair at print resolution, and few SVG readers know one.
        to_pixels = self.sceneTransform()
        painter.save()
        painter.setTransform(to_pixels.inverted()[0], combine=True)
        if self.isClipped():
            painter.setClipRect(to_pixels.mapRect(self.clipPath().boundingRect()))
        painter.setPen(self._stroke)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        path = to_pixels.map(self.getPath())
        is_raster = painter.paintEngine().type() == QPaintEngine.Type.Raster
        if is_raster and self.opts["segmentedLineMode"] == "on":  # As on screen, for speed.
            for run in path.toSubpathPolygons():
                painter.drawLines([QLineF(*ends) for ends in pairwise(run.toList())])
        else:
            painter.drawPath(path)
        painter.restore()
