"""Lets the user drag the interval's ends, or the start point, on the function plot."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from PySide6.QtCore import QEvent, QLineF, QObject, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication

from engine.plotting.axes import Range
from engine.plotting.pointing.handles import Handle, Snap
from engine.plotting.pointing.ruler import Ruler
from gui.common import language
from gui.state.draft import Draft
from gui.views.plots.function.function_plot import FunctionPlot
from gui.views.plots.surface.layer import Canvas, Layer

_GRASP = 9
_SNAP = 4
_LEAST_MOVE = 3
_WIDENING_MS = 40
_WIDENING = 0.04
"""The view widens by this share at each tick, once the pointer is `_FAR_OUT` pixels outside."""
_FAR_OUT = 40
_Type = QEvent.Type


@dataclass
class _Drag:
    handle: Handle
    ruler: Ruler
    pressed_at: float
    offset: float
    """The handle stays this far from the pointer, so that grasping it does not move it."""
    pointer: float
    snap: Snap | None = None


class Grips(QObject):
    """Lets the user drag a handle by its line. Any other press still pans the plot."""

    framed = Signal(object)
    """This signal carries the stretch to keep in view during a drag, and None afterwards."""
    moved = Signal()
    """This signal follows a drag that changed the problem."""

    def __init__(
        self, plot: FunctionPlot, draft: Draft, handles: Callable[[], Sequence[Handle]]
    ) -> None:
        super().__init__(plot)
        self._plot, self._draft, self._handles = plot, draft, handles
        self._hovered: Handle | None = None
        self._drag: _Drag | None = None
        self._shown = True
        self._layer = Layer(self._draw)
        self._layer.setParentItem(plot.box)
        self._layer.setZValue(600)
        plot.box.sigResized.connect(self._fit)
        plot.overlay.grips = self._boxes
        self._widening = QTimer(self, interval=_WIDENING_MS)
        self._widening.timeout.connect(self._widen)
        plot.viewport().installEventFilter(self)
        self._fit()

    def set_shown(self, shown: bool) -> None:
        """Show or hide the grips. A hidden one still appears under the pointer, and can be
        dragged."""
        self._shown = shown
        self._plot.refresh()

    def _fit(self) -> None:
        self._layer.setGeometry(self._plot.box.rect())

    def _ruler(self) -> Ruler | None:
        stretch = self._plot.visible_stretch()
        return stretch and Ruler(stretch, self._plot.box.width())

    def pixel_of(self, x: Fraction) -> QPointF:
        """Return the handle's place in the plot's viewport, halfway up."""
        ruler, box = self._ruler(), self._plot.box
        assert ruler is not None
        return QPointF(self._plot.mapFromScene(box.mapToScene(ruler.pixel(x), box.height() / 2)))

    def _in_box(self, event: QMouseEvent) -> QPointF:
        plot = self._plot
        return QPointF(plot.box.mapFromScene(plot.mapToScene(event.position().toPoint())))

    def _handle_at(self, point: QPointF) -> Handle | None:
        if (ruler := self._ruler()) is None or not 0 <= point.y() <= self._plot.box.height():
            return None
        gaps = {
            one: point.x() - ruler.pixel(one.x) for one in self._handles() if ruler.shows(one.x)
        }
        near = [one for one, gap in gaps.items() if abs(gap) <= self._plot.look.px(_GRASP)]
        if near and gaps[near[0]] > 0:  # Of two on one spot, the one on the pointer's side.
            near.reverse()
        return min(near, key=lambda one: abs(gaps[one]), default=None)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind in (_Type.Hide, _Type.WindowDeactivate, _Type.WindowBlocked):
            self._drop()
        elif kind == _Type.Leave and self._drag is None:
            self._hover(None)
        elif isinstance(event, QMouseEvent):
            return self._follow_mouse(event)
        return kind == _Type.Wheel and self._drag is not None

    def _follow_mouse(self, event: QMouseEvent) -> bool:
        point, left = self._in_box(event), Qt.MouseButton.LeftButton
        if self._drag is not None:
            if not event.buttons() & left:
                self._drop()
                self._hover(self._handle_at(point))
            elif event.type() == _Type.MouseMove:
                self._move(self._drag, point.x())
            return True
        presses = event.type() in (_Type.MouseButtonPress, _Type.MouseButtonDblClick)
        grasps = presses and event.buttons() == left
        self._hover(self._handle_at(point) if grasps or not event.buttons() else None)
        if grasps and self._hovered is not None and (ruler := self._ruler()) is not None:
            offset = ruler.pixel(self._hovered.x) - point.x()
            self._drag = _Drag(self._hovered, ruler, point.x(), offset, point.x())
            self._plot.setFocus()
            # Others that follow the pointer will not hear of it until the release.
            QApplication.sendEvent(self._plot.viewport(), QEvent(_Type.Leave))
            self._draft.hold(True)
        return self._drag is not None

    def _hover(self, handle: Handle | None) -> None:
        if handle != self._hovered:
            self._hovered = handle
            self._layer.update()
            if handle is None:
                self._plot.viewport().unsetCursor()
            else:
                self._plot.viewport().setCursor(Qt.CursorShape.SizeHorCursor)

    def _move(self, drag: _Drag, pointer: float) -> None:
        drag.pointer = pointer
        if drag.snap is None:
            if abs(pointer - drag.pressed_at) < _LEAST_MOVE:
                return
            self.framed.emit(drag.ruler.stretch)
        self._propose(drag)
        if not self._widening.isActive():
            self._widening.start()

    def _propose(self, drag: _Drag) -> None:
        ruler, comma = drag.ruler, language.locale().decimal_comma
        x, reach = ruler.value(drag.pointer + drag.offset), ruler.length(self._plot.look.px(_SNAP))
        if (snap := drag.handle.snapped(x, reach, comma)) is not None and snap != drag.snap:
            drag.snap = snap
            change: dict[str, Any] = {drag.handle.field: drag.handle.field_text(snap)}
            self._draft.propose(replace(self._draft.latest_problem, **change), self)
            self._layer.update()

    def _widen(self) -> None:
        """Widen the view while the pointer is dragged beyond an edge of the plot."""
        drag = self._drag
        assert drag is not None
        out = drag.pointer - max(0, min(drag.ruler.width, drag.pointer))
        limit = drag.handle.most if out > 0 else drag.handle.least
        if not out or (limit is not None and drag.ruler.shows(limit)):
            self._widening.stop()
            return
        drag.ruler = drag.ruler.widened(_WIDENING * max(-1, min(1, out / _FAR_OUT)))
        self.framed.emit(drag.ruler.stretch)
        self._propose(drag)

    def _drop(self) -> None:
        drag, self._drag = self._drag, None
        self._hover(None)
        if drag is not None:
            self._widening.stop()
            self._draft.hold(False)
            self.framed.emit(None)
            if drag.snap is not None:
                self.moved.emit()

    def _boxes(self, canvas: Canvas) -> list[QRectF]:
        if not self._shown or (ruler := self._ruler()) is None:
            return []
        return [_grip_box(canvas, ruler.pixel(handle.x)) for handle in self._handles()]

    def _draw(self, painter: QPainter) -> None:
        if (ruler := self._ruler()) is None:
            return
        canvas, drag = Canvas(painter, self._plot.box, self._plot.look), self._drag
        lit = self._hovered and (self._hovered.field, self._hovered.part)
        for handle in self._handles():
            is_lit = (handle.field, handle.part) == lit
            if not is_lit and self._shown:
                _draw_grip(canvas, ruler.pixel(handle.x), lit=False)
            elif is_lit and (drag is None or drag.snap is None):
                _draw_grip(canvas, ruler.pixel(handle.x), lit=True)
        if drag is not None and drag.snap is not None:
            _draw_grip(canvas, x := drag.ruler.pixel(drag.snap.x), lit=True)
            _draw_value(canvas, x, drag.snap.text.replace("-", "−").replace("pi", "π"))


def _grip_span(canvas: Canvas) -> Range:
    return canvas.height - canvas.look.px(26), canvas.height - canvas.look.px(4)


def _grip_box(canvas: Canvas, x: float) -> QRectF:
    half, (top, bottom) = canvas.look.px(5), _grip_span(canvas)
    return QRectF(x - half, top, 2 * half, bottom - top)


def _draw_grip(canvas: Canvas, x: float, *, lit: bool) -> None:
    if not canvas.shows(x):
        return
    painter, look = canvas.painter, canvas.look
    if lit:
        painter.setPen(look.pen(look.gold_ink, 2.5))
        painter.drawLine(QLineF(x, 0, x, canvas.height))
    painter.setPen(look.pen(look.gold_ink if lit else look.gold, 1.8))
    painter.setBrush(QColor(look.gold if lit else look.paper))
    painter.drawRoundedRect(_grip_box(canvas, x), look.px(5), look.px(5))


def _draw_value(canvas: Canvas, x: float, text: str) -> None:
    box, gap = canvas.measure(language.abridge(text), 15), canvas.look.px(9)
    box.moveCenter(QPointF(0, sum(_grip_span(canvas)) / 2))
    box.moveLeft(x + gap if x + gap + box.width() < canvas.width else x - gap - box.width())
    canvas.write(box, language.abridge(text), 15, canvas.look.gold_ink, plate=True)
