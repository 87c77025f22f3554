"""Draws the curve of f: bold within the bracket, and faded outside it."""

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtWidgets import QGraphicsItem, QGraphicsRectItem

from engine.plotting.axes import Range
from engine.plotting.curve import Curve
from gui.common.style.look import Look
from gui.views.plots.surface.line import Line

_Flag = QGraphicsItem.GraphicsItemFlag


class CurveLine:
    """Draws the curve twice, faded and bold, and caches both.

    A cut only moves the window through which the bold one shows, so its cost does not depend on
    the curve.
    """

    def __init__(self, box: pg.ViewBox) -> None:
        self._box, self._faded, self._bold = box, Line(), Line()
        self._window = QGraphicsRectItem()
        self._window.setFlags(_Flag.ItemClipsChildrenToShape | _Flag.ItemHasNoContents)
        self._window.setPen(Qt.PenStyle.NoPen)
        box.addItem(self._faded, ignoreBounds=True)
        box.addItem(self._window, ignoreBounds=True)
        self._bold.setParentItem(self._window)
        for line in (self._faded, self._bold):
            line.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)

    @property
    def is_shown(self) -> bool:
        return bool(self._faded.isVisible())

    def set_shown(self, shown: bool) -> None:
        self._faded.setVisible(shown)
        self._window.setVisible(shown)

    def set_strokes(self, look: Look, curve: Curve | None) -> None:
        broad = curve is None or not curve.is_dense
        self._faded.set_stroke(look, look.faded, 1.8 if broad else 0, Qt.PenStyle.SolidLine)
        self._bold.set_stroke(look, look.ink, 2.5 if broad else 0, Qt.PenStyle.SolidLine)

    def set_curve(self, curve: Curve | None) -> None:
        for line in (self._faded, self._bold):
            # One path is smoother, but a wide pen takes seconds on one that crosses itself.
            line.setSegmentedLineMode("on" if curve is not None and curve.oscillates else "off")
            line.setData(*(([], []) if curve is None else (curve.u, curve.v)))

    def set_bold_part(self, bold: Range | None) -> None:
        """Draw the curve bold over this range, or with None everywhere."""
        (left, right), (low, high) = self._box.viewRange()
        if bold is not None:
            left, right = max(left, bold[0]), min(right, bold[1])
        self._faded.setOpacity(0 if bold is None else 1)  # Qt then skips what the bold line covers.
        self._window.setRect(QRectF(left, low, max(0, right - left), high - low))
