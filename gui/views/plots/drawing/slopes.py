"""Draws the plot of f′ beneath the curve, on the same x axis, with the chord or the tangent."""

import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QPainter

from engine.plotting.curve import Curve
from engine.plotting.scene import Scene, Slopes
from gui.common.style.look import Look
from gui.views.plots.drawing.crowding import draw_markers
from gui.views.plots.surface.layer import Canvas, Layer

_EDGE = 9
_TEXT_SIZE = 13


class SlopePanel(Layer):
    """This panel plots f′. Its curve is cached, so a step redraws only the marks over it."""

    def __init__(self, box: pg.ViewBox, look: Look) -> None:
        super().__init__(self._draw_curve)
        self._box, self.look = box, look
        self.curve: Curve | None = None
        self.slopes = Slopes()
        self._shows_line = True
        self._cached: object = None
        self.marks = Layer(self._draw_marks)
        self.marks.setParentItem(self)
        self.setCacheMode(self.CacheMode.DeviceCoordinateCache)
        self.geometryChanged.connect(self._fit_marks)

    def present(
        self, curve: Curve | None, scene: Scene | None, look: Look, *, with_line: bool
    ) -> None:
        """Show the slopes of this curve of f. If it has none, the panel is hidden."""
        self.curve, self.look, self._shows_line = curve and curve.slopes, look, with_line
        self.slopes = Slopes() if scene is None else scene.slopes
        self.setVisible(self.curve is not None)
        self.marks.update()
        if (cached := (self.curve, look, with_line, *self._box.viewRange()[0])) != self._cached:
            self._cached = cached
            self.update()

    def _fit_marks(self) -> None:
        self.marks.setGeometry(self.rect())

    def canvas(self, painter: QPainter, curve: Curve) -> Canvas:
        """Return a canvas whose heights are those of f′, and always include zero."""
        heights = *curve.v_range, curve.y_axis.place(0.0)
        low, high, edge = min(heights), max(heights), self.look.px(_EDGE)
        spare = (high - low) * edge / max(1, self.height() - 2 * edge)
        return Canvas(painter, self._box, self.look).with_heights(
            (low - spare, high + spare), self.height()
        )

    def _draw_curve(self, painter: QPainter) -> None:
        if (curve := self.curve) is None:
            return
        canvas, look = self.canvas(painter, curve), self.look
        painter.fillRect(self.rect(), look.panel)
        zero = canvas.y(curve.y_axis.place(0.0))
        painter.setPen(look.pen(look.faded, 1))
        painter.drawLine(QLineF(0, zero, canvas.width, zero))
        painter.setPen(look.pen(look.ink, 0 if curve.oscillates else 1.8))
        if self._shows_line:
            painter.drawLines(canvas.segments(curve))

    def draw_title(self, painter: QPainter) -> None:
        """Name the panel and its zero line, with a painter of the item that holds it."""
        if (curve := self.curve) is None:
            return
        canvas, gap, room = self.canvas(painter, curve), self.look.px(6), self.x()
        zero = canvas.y(curve.y_axis.place(0.0))
        name = f"f′({curve.variable})" if len(curve.variable) == 1 else "f′"
        clear_of_zero = canvas.height * (0.2 if zero > 0.45 * canvas.height else 0.8)
        for text, y in ((name, clear_of_zero), ("0", zero)):
            box = canvas.measure(text, _TEXT_SIZE)
            box.moveCenter(QPointF(room - gap - box.width() / 2, y))
            canvas.write(box, text, _TEXT_SIZE, self.look.muted, plate=False)

    def _draw_marks(self, painter: QPainter) -> None:
        if (curve := self.curve) is None:
            return
        canvas, look = self.canvas(painter, curve), self.look
        for probe in self.slopes.probes:
            painter.setPen(look.pen(look.probe(probe.style), 1.4, Qt.PenStyle.DashLine))
            painter.drawLine(QLineF(x := canvas.x(probe.mark.u), 0, x, canvas.height))
        painter.setPen(look.pen(look.violet, 2, Qt.PenStyle.DashLine))
        for guide in self.slopes.guides:
            painter.drawPolyline([canvas.point(*spot) for spot in guide])
        if self.slopes.zero is not None:
            draw_target(canvas, (self.slopes.zero, curve.y_axis.place(0.0)))
        marked = [
            (probe.style, canvas.point(probe.mark.u, probe.mark.v))
            for probe in self.slopes.probes
            if probe.mark.v is not None
        ]
        draw_markers(canvas, marked, 6)


def draw_target(canvas: Canvas, spot: tuple[float, float]) -> None:
    """Draw a ring where a model leads: at a parabola's vertex, or at the zero of a line."""
    canvas.painter.setPen(canvas.look.pen(canvas.look.violet, 2))
    canvas.painter.setBrush(Qt.BrushStyle.NoBrush)
    canvas.painter.drawEllipse(at := canvas.point(*spot), canvas.look.px(6), canvas.look.px(6))
    canvas.reserve(at, canvas.look.px(7))
