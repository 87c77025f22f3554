"""Shows the pointer's coordinates on the plot, and what a click would answer in Practice.

It reads the axes only, never f or the run, so it cannot give away what is hidden.
"""

from decimal import Decimal
from typing import NamedTuple

from PySide6.QtCore import QEvent, QLineF, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication

from engine.plotting.axes import Extent
from engine.plotting.pointing.reading_off import read_off
from gui.common import language
from gui.views.plots.function.function_plot import FunctionPlot
from gui.views.plots.surface.layer import Canvas, Layer

_TEXT_SIZE = 13


class Aim(NamedTuple):
    """Says what a click chooses: the place of a probe, or one of some parts of the bracket."""

    probe: int | None = None
    parts: tuple[Extent, ...] = ()


class Pointer(QObject):
    clicked = Signal(object)
    """This signal carries the x that was clicked."""

    def __init__(self, plot: FunctionPlot) -> None:
        super().__init__(plot)
        self.setObjectName("pointer")
        self._plot, self._aim = plot, Aim()
        self._at: QPointF | None = None
        self._pressed: QPointF | None = None
        self._layer = Layer(self._draw)
        self._layer.setParentItem(plot.box)
        self._layer.setZValue(900)
        plot.box.sigResized.connect(self._fit)
        plot.viewport().installEventFilter(self)

    def aim(self, aim: Aim) -> None:
        self._aim = aim
        # A click beside the mark must not take the keys from the answer's field.
        policy = Qt.FocusPolicy.StrongFocus if aim == Aim() else Qt.FocusPolicy.TabFocus
        self._plot.setFocusPolicy(policy)
        self._layer.update()

    def coordinates(self) -> tuple[Decimal, Decimal] | None:
        box, curve = self._plot.box, self._plot.curve
        if self._at is None or curve is None or not box.sceneBoundingRect().contains(self._at):
            return None
        at, view = box.mapSceneToView(self._at), box.viewRect()
        return (
            read_off(curve.x_axis, at.x(), view.width() / box.width()),
            read_off(curve.y_axis, at.y(), view.height() / box.height()),
        )

    def text(self) -> str:
        if (found := self.coordinates()) is None:
            return ""
        locale = language.locale()
        between = ";  " if locale.decimal_comma else ",  "
        if self._plot.curve is not None and not self._plot.curve.has_values:  # It has no scale.
            return language.abridge(locale.number(found[0]))
        return language.abridge(f"({between.join(map(locale.number, found))})")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent):
            self._move(self._plot.mapToScene(event.position().toPoint()))
            if event.button() == Qt.MouseButton.LeftButton:
                self._follow_button(event)
        elif event.type() in (QEvent.Type.Leave, QEvent.Type.Hide):
            self._move(None)
        return False

    def _follow_button(self, event: QMouseEvent) -> None:
        """Signal a click. A drag, or the second half of a double click, does not count as one."""
        pressed, here = self._pressed, event.position()
        self._pressed = here if event.type() == QEvent.Type.MouseButtonPress else None
        if event.type() == QEvent.Type.MouseButtonRelease and pressed is not None:
            still = (here - pressed).manhattanLength() < QApplication.startDragDistance()
            if still and (found := self.coordinates()) is not None:
                self.clicked.emit(found[0])

    def _move(self, to: QPointF | None) -> None:
        self._at = to
        self._layer.update()

    def _fit(self) -> None:
        self._layer.setGeometry(self._plot.box.rect())

    def _draw(self, painter: QPainter) -> None:
        if not (text := self.text()):
            return
        canvas = Canvas(painter, self._plot.box, self._plot.look)
        at, gap = self._layer.mapFromScene(self._at), canvas.look.px(3)
        self._draw_aim(canvas, at.x())
        canvas.taken += (box.adjusted(-gap, -gap, gap, gap) for box in self._plot.overlay.taken)
        canvas.reserve(at, gap)
        box = canvas.beside(at, text, _TEXT_SIZE, right=True, below=False)
        canvas.write(box, text, _TEXT_SIZE, canvas.look.muted, plate=True)

    def _draw_aim(self, canvas: Canvas, x: float) -> None:
        painter, look, curve = canvas.painter, canvas.look, self._plot.curve
        assert curve is not None
        if self._aim.probe is not None:
            painter.setPen(look.pen(look.probe(self._aim.probe), 1.2, Qt.PenStyle.DotLine))
            painter.drawLine(QLineF(x, 0, x, canvas.height))
        shade = QColor(look.ink)
        shade.setAlphaF(0.12)
        for part in self._aim.parts:
            band = canvas.band(curve.x_axis.places(part))
            if band.left() <= x <= band.right():
                painter.fillRect(band, shade)
