"""Draws a chart of several methods: their lines with a key, or else a panel for each."""

import math
from collections.abc import Collection, Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPolygonF

from engine.plotting.charts import Chart, Scale, Trace
from engine.solver.methods.method import Method
from gui.common import language
from gui.common.style.look import Look
from gui.views.plots.comparison.strokes import draw_line, draw_symbols, stroke_of
from gui.views.plots.surface.base import Axis, Plot, power_of_ten
from gui.views.plots.surface.layer import Canvas, Layer

_TEXT_SIZE, _ROW_HEIGHT, _SAMPLE, _GAP = 13, 21, 32, 14
_SYMBOL_SPACING = 46
_MOST_POINTS = 300
"""A line keeps this many of its points.

Thousands would look the same, and draw ten times slower.
"""
_LANE_PITCH = 1.2
_LANE_TITLE_SHARE = 0.2
_DIMMED = 0.15
_FEW_LINES = 4


def _power_ticks(scale: Scale, low: float, high: float) -> list[tuple[float, str]]:
    stride = next(s * 10**n for n in range(20) for s in (1, 2, 5) if 7 * s * 10**n >= high - low)
    places = range(math.ceil(low / stride) * stride, math.floor(high) + 1, stride)
    return [(place, power_of_ten(scale.powers * place)) for place in places]


class ChartPlot(Plot):
    def __init__(self) -> None:
        super().__init__(Axis("bottom", whole=True), Axis("left"))
        self.chart: Chart | None = None
        self._is_whole = True
        self._highlighted: Collection[Method] = ()
        self.box.setMouseEnabled(x=False, y=False)
        self._lines, self.key = Layer(self._draw_chart), Layer(self._draw_key)
        self._lines.setParentItem(self.box)
        self.plotItem.layout.addItem(self.key, 1, 3, 3, 1)
        self.box.sigResized.connect(self._fit_lines)

    @property
    def methods(self) -> list[Method]:
        return [*dict.fromkeys(trace.method for trace in self.chart.traces)] if self.chart else []

    def set_look(self, look: Look) -> None:
        super().set_look(look)
        self.plotItem.layout.setContentsMargins(look.px(10), look.px(8), look.px(16), look.px(2))
        if self.chart is not None:
            self.set_chart(self.chart, is_whole=self._is_whole)

    def set_chart(self, chart: Chart, *, is_whole: bool = True) -> None:
        """Show a chart. While it is incomplete, it does not explain why it is empty."""
        self.chart, self._is_whole = chart, is_whole
        metrics = QFontMetricsF(self.look.font(_TEXT_SIZE))
        names = [metrics.horizontalAdvance(language.say(each.label)) for each in self.methods]
        has_key = names and chart.lane is None
        self.key.setFixedWidth(max(names) + self.look.px(_SAMPLE + 2 * _GAP) if has_key else 0)
        self._set_axes(chart)
        self.plotItem.layout.activate()
        self.highlight(self._highlighted)

    def highlight(self, methods: Collection[Method]) -> None:
        """Dim all the lines but these. With none, dim nothing."""
        self._highlighted = methods
        self._lines.update()
        self.key.update()

    def _set_axes(self, chart: Chart) -> None:
        xs = [x for trace in chart.traces for x in trace.xs] or [0]
        ys = [y for trace in chart.traces for y in trace.ys] or [0]
        left, right = min(xs), max(max(xs), min(xs) + 1)
        low, high = min(ys), max(ys) if max(ys) > min(ys) else min(ys) + 1
        across = _power_ticks(chart.across, left, right) if chart.across.powers else None
        up = _power_ticks(chart.up, low, high + 0.5) if chart.up.powers else None
        if chart.across.powers:
            low, high = 0, max(high, 10)
        if up is not None:
            high += 0.5
            if (floor := chart.floor) is not None:
                clear = [tick for tick in up if tick[0] - floor > (high - low) / 12]
                up = [(floor, f"≤{power_of_ten(round(floor))}"), *clear]
        if (lane := chart.lane) is not None:
            starts = [self._lane_start(method) for method in self.methods]
            stride = math.ceil(lane / max(2, 12 // len(starts)))
            across = [(at + k, str(k)) for at in starts for k in range(0, lane, stride)]
            right, high = starts[-1] + lane, high + _LANE_TITLE_SHARE * (high - low)
        for axis, scale, ticks in zip(
            self.both_axes, (chart.across, chart.up), (across, up), strict=True
        ):
            axis.set_title(language.say(scale.title), has_scale=bool(chart.traces))
            axis.setTicks([ticks] if ticks and chart.traces else None)
        x_room, y_room = (right - left) * 0.02, (high - low) * 0.04
        self.box.setRange(
            xRange=(left - x_room, right + x_room), yRange=(low - y_room, high + y_room), padding=0
        )

    def _lane_start(self, method: Method) -> float:
        return self.methods.index(method) * _LANE_PITCH * ((self.chart and self.chart.lane) or 0)

    def _fit_lines(self) -> None:
        self._lines.setGeometry(self.box.rect())

    def _set_highlight(self, painter: QPainter, method: Method) -> None:
        is_dimmed = method not in self._highlighted and any(
            m in self._highlighted for m in self.methods
        )
        painter.setOpacity(_DIMMED if is_dimmed else 1)

    def _write(self, painter: QPainter, box: QRectF, text: str, size: float, flags: int) -> None:
        painter.setFont(self.look.font(size))
        painter.setPen(QColor(self.look.ink))
        painter.drawText(box, flags, text)

    def _draw_chart(self, painter: QPainter) -> None:
        if (chart := self.chart) is None:
            return
        canvas = Canvas(painter, self.box, self.look)
        if not chart.traces and self._is_whole:
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            self._write(painter, self.box.rect(), language.say(chart.if_empty), 15, flags)
        if chart.lane is not None:
            for lower, upper in zip(chart.traces[::2], chart.traces[1::2], strict=True):
                self._draw_lane(canvas, chart.lane, lower, upper)
            return
        lines = [(trace.method, self._points(canvas, trace)) for trace in chart.traces]
        for method, points in lines:
            self._set_highlight(painter, method)
            draw_line(painter, self.look, stroke_of(method), points)
        for place, (method, points) in enumerate(lines):
            self._set_highlight(painter, method)
            if chart.across.powers and len(lines) > _FEW_LINES and len(points) > 1:
                # All the lines bend at the same tolerances, where symbols would hide each other.
                share = (place + 0.5) / len(lines)
                marks = [QLineF(*ends).pointAt(share) for ends in pairwise(points)]
            else:
                marks = self._spaced(points, place)
            draw_symbols(painter, self.look, stroke_of(method), marks)
        painter.setOpacity(1)

    def _points(self, canvas: Canvas, trace: Trace) -> list[QPointF]:
        last, start = len(trace.xs) - 1, self._lane_start(trace.method)
        shown = [*range(0, last, last // _MOST_POINTS + 1), last]
        return [canvas.point(start + trace.xs[at], trace.ys[at]) for at in shown]

    def _spaced(self, points: Sequence[QPointF], place: int) -> list[QPointF]:
        """Choose the points that get a symbol, staggered so that lines which coincide show all."""
        spacing = self.look.px(_SYMBOL_SPACING)
        chosen, gone = [points[-1]], spacing * (place % 3) / 3
        for later, point in zip(points[::-1], points[-2::-1], strict=False):
            gone += QLineF(later, point).length()
            if gone >= spacing:
                chosen, gone = [*chosen, point], 0
        return chosen

    def _draw_lane(self, canvas: Canvas, lane: int, lower: Trace, upper: Trace) -> None:
        painter, look, method = canvas.painter, self.look, lower.method
        self._set_highlight(painter, method)
        ends = self._points(canvas, lower), self._points(canvas, upper)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(look.gold_wash))
        painter.drawPolygon(QPolygonF([*ends[0], *reversed(ends[1])]))
        for which, points in enumerate(ends):
            painter.setPen(look.pen(look.probe(which), 1.6))
            painter.drawPolyline(points)
            painter.setBrush(QColor(look.probe(which)))
            for point in points:
                painter.drawEllipse(point, 1.6 * look.scale, 1.6 * look.scale)
        left, right = (canvas.x(self._lane_start(method) + k) for k in (0, lane * _LANE_PITCH))
        box = QRectF(left, 0, right - left - 2, min(ends[1][0].y(), canvas.height) - look.px(4))
        title, size = language.say(method.label), float(_TEXT_SIZE)
        metrics = QFontMetricsF(look.font(size))
        size *= min(1, box.width() / max(map(metrics.horizontalAdvance, title.split())))
        flags = Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
        self._write(painter, box, title, math.floor(size), flags)
        painter.setOpacity(1)

    def _draw_key(self, painter: QPainter) -> None:
        if not (methods := self.methods):
            return
        look = self.look
        height = min(look.px(_ROW_HEIGHT), self.key.height() / len(methods))
        size = min(_TEXT_SIZE, math.floor(0.8 * height / look.scale))
        left, right = look.px(_GAP), look.px(_GAP + _SAMPLE)
        for place, method in enumerate(methods):
            y, stroke = (place + 0.5) * height, stroke_of(method)
            self._set_highlight(painter, method)
            draw_line(painter, look, stroke, [QPointF(left, y), QPointF(right, y)])
            draw_symbols(painter, look, stroke, [QPointF((left + right) / 2, y)])
            box = QRectF(right + look.px(7), place * height, self.key.width(), height)
            self._write(
                painter, box, language.say(method.label), size, Qt.AlignmentFlag.AlignVCenter
            )
        painter.setOpacity(1)
