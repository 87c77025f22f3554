"""Plots lines on a logarithmic scale, such as one run's convergence."""

import math
from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from engine.plotting.convergence import Convergence
from gui.common import language
from gui.common.style.look import Look
from gui.views.plots.logarithmic.legend import (
    ROW_HEIGHT,
    TEXT_SIZE,
    Series,
    draw_legend,
    legend_rows,
)
from gui.views.plots.surface.base import Axis, Plot
from gui.views.plots.surface.layer import Canvas, Layer
from gui.views.plots.surface.line import Line

_MOST_SYMBOLS = 90
_MOST_POINTS = 300
_MARGINS = 38


class LogPlot(Plot):
    def __init__(self) -> None:
        super().__init__(Axis("bottom", whole=True), Axis("left", powers=True))
        self.series: Sequence[Series] = ()
        self.lines: list[tuple[Line, pg.ScatterPlotItem]] = []
        self.marked: int | None = None
        self.titles = ("", "")
        """These are the titles of the bottom axis and of the left one."""
        self.box.setMouseEnabled(x=False, y=False)
        # Nothing leaves the box, and in an SVG its clip would cut the outermost symbols.
        self.box.setFlag(self.box.GraphicsItemFlag.ItemClipsChildrenToShape, False)
        self._x_title, self._y_title = Layer(self._draw_x_title), Layer(self._draw_y_title)
        self.legend = Layer(self._draw_legend)
        self.plotItem.layout.addItem(self._x_title, 4, 1)
        self.plotItem.layout.addItem(self.legend, 5, 0, 1, 2)
        self._y_title.setParentItem(self.plotItem)
        self._cursor = Layer(self._draw_cursor)
        self._cursor.setParentItem(self.box)
        self._cursor.setZValue(-500)
        self.box.sigResized.connect(self._fit_layers)

    def set_look(self, look: Look) -> None:
        super().set_look(look)
        self._x_title.setFixedHeight(look.px(ROW_HEIGHT))
        self.set_series(self.series, *self.titles)

    def set_series(self, series: Sequence[Series], x_title: str, y_title: str) -> None:
        self.series, self.titles = series, (x_title, y_title)
        self._fit_layers()
        self.plotItem.layout.activate()
        while len(self.lines) < len(series):
            self.lines.append((Line(), pg.ScatterPlotItem(pen=None, antialias=True)))
            for item in self.lines[-1]:
                self.box.addItem(item, ignoreBounds=True)
        for line, symbols in self.lines:
            line.clear()
            symbols.clear()
        for (line, _), each in zip(self.lines, series, strict=False):
            line.set_stroke(self.look, getattr(self.look, each.colour), each.width, each.style)
            line.setSegmentedLineMode("on" if each.style == Qt.PenStyle.SolidLine else "off")
        heights = [y for each in series for y in each.exponents if not math.isnan(y)] or [0.0]
        last = max((each.xs[-1] for each in series if each.xs), default=1)
        ranges = {"xRange": (0, max(1, last)), "yRange": (min(heights) - 0.5, max(heights) + 0.5)}
        self.box.setRange(**ranges, padding=0.02)
        self.reveal(None, None)

    def reveal(self, count: int | None, marked: int | None) -> None:
        """Draw only the first `count` points of the lines with symbols, and mark one place."""
        self.marked = marked
        for (line, symbols), each in zip(self.lines, self.series, strict=False):
            # Of thousands of points a few hundred look the same, and draw ten times as fast.
            end = len(each.xs[: count if each.symbol else None])
            shown = [*range(0, end - 1, len(each.xs) // _MOST_POINTS + 1), end - 1][:end]
            shown = [at for at in shown if not math.isnan(each.exponents[at])]
            xs, ys = [each.xs[at] for at in shown], [each.exponents[at] for at in shown]
            line.setData(xs, ys)
            if each.symbol and len(each.xs) <= _MOST_SYMBOLS:
                brush, size = getattr(self.look, each.colour), self.look.px(each.symbol_size)
                symbols.setData(xs, ys, symbol=each.symbol, size=size, brush=brush)
        self._cursor.update()

    def _legend_rows(self) -> list[list[Series]]:
        """Lay out the legend by the whole plot's width, which its height cannot change."""
        return legend_rows(self.series, self.look, self.width() - self.look.px(_MARGINS))

    def _fit_layers(self) -> None:
        line = self.look.px(ROW_HEIGHT)
        self._cursor.setGeometry(self.box.rect())
        self._y_title.setGeometry(QRectF(self.look.px(10), 0, line, self.height()))
        self.legend.setFixedHeight(line * len(self._legend_rows()) + self.look.px(4))
        for layer in (self._x_title, self._y_title, self.legend):
            layer.update()

    def _draw_cursor(self, painter: QPainter) -> None:
        if self.marked is not None:
            canvas = Canvas(painter, self.box, self.look)
            painter.setPen(self.look.pen(self.look.gold, 2))
            painter.drawLine(QLineF(canvas.x(self.marked), 0, canvas.x(self.marked), canvas.height))

    def _write_title(self, painter: QPainter, box: QRectF, title: str) -> None:
        painter.setFont(self.look.font(TEXT_SIZE))
        painter.setPen(QColor(self.look.muted))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, title)

    def _draw_x_title(self, painter: QPainter) -> None:
        self._write_title(painter, self._x_title.rect(), self.titles[0])

    def _draw_y_title(self, painter: QPainter) -> None:
        """Draw the title level with the axis's middle, or lower if it would run off the top."""
        length = QFontMetricsF(self.look.font(TEXT_SIZE)).horizontalAdvance(self.titles[1]) + 8
        bottom = max(length, self.box.geometry().center().y() + length / 2)
        painter.save()
        painter.rotate(-90)
        box = QRectF(-bottom, 0, length, self._y_title.width())
        self._write_title(painter, box, self.titles[1])
        painter.restore()

    def _draw_legend(self, painter: QPainter) -> None:
        draw_legend(painter, self._legend_rows(), self.look, self.legend.width())


class ConvergencePlot(LogPlot):
    def set_convergence(self, found: Convergence | None) -> None:
        series, x_title = [], self.tr("cuts made, k")
        if found is not None:
            cuts, steps = list(range(len(found.steps or found.widths))), found.steps or []
            error = (
                self.tr("true error") if found.from_optimum else self.tr("distance to the answer")
            )
            theory = language.locale().figures("0.618ᵏ")
            series = [
                Series(self.tr("bracket width"), cuts, found.widths, "gold_ink", "o"),
                Series(error, cuts, found.errors, "violet", "t", Qt.PenStyle.DashDotLine),
                Series(self.tr("length of the step"), cuts, steps, "first", "s"),
                Series(theory, cuts, found.theory, "muted", None, Qt.PenStyle.DashLine),
            ]
            series = [each for each in series if each.exponents]
            x_title = x_title if found.steps is None else self.tr("iterations made, k")
        has_widths = found is None or found.widths
        y_title = self.tr("width and error") if has_widths else self.tr("step and error")
        self.set_series(series, x_title, y_title)
