"""Draws one iteration of a work under the curve, beside the same iteration of a right run."""

from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from engine.marking.findings import printed
from engine.marking.review import Sketch
from gui.common import language
from gui.common.style.look import LIGHT

_LANE = 38
_NAMES = 70
_LABELS = {"previous": "x₋", "new": "x₊"}


class SketchView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("workSketch")
        self.setFixedHeight(200)
        self.look = LIGHT
        self.sketch: Sketch | None = None

    def show_sketch(self, sketch: Sketch | None) -> None:
        self.sketch = sketch
        self.setVisible(sketch is not None)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.sketch is None:
            return
        look, floor = self.look, self.height() - 2 * _LANE - 24

        def at(x: float, y: float) -> QPointF:
            return QPointF(_NAMES + x * (self.width() - _NAMES), y)

        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), QColor(look.paper))
            painter.setFont(look.font(13))
            painter.setPen(QPen(QColor(look.ink), 2))
            curve = [p and at(p[0], floor - p[1] * (floor - 10)) for p in self.sketch.curve]
            for start, end in pairwise(curve):
                if start is not None and end is not None:
                    painter.drawLine(start, end)
            lanes = (
                (self.tr("Yours"), self.sketch.theirs, look.violet),
                (self.tr("Ours"), self.sketch.ours, look.gold_ink),
            )
            for place, (title, points, colour) in enumerate(lanes, 1):
                y = floor + place * _LANE - 6
                painter.setPen(QPen(QColor(colour), 2))
                painter.setBrush(QColor(colour))
                painter.drawText(QPointF(10, y + 4), title)
                if "a" in points and "b" in points:
                    painter.drawLine(at(points["a"], y), at(points["b"], y))
                for name, x in points.items():
                    painter.drawEllipse(at(x, y), 3, 3)
                    painter.drawText(at(x, y) + QPointF(-5, -9), _LABELS.get(name, printed(name)))
            painter.setPen(QColor(look.muted))
            foot = QRectF(at(0.04, self.height() - 22), at(0.96, self.height()))
            sides = (Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight)
            mark = "," if language.locale().decimal_comma else "."
            for side, x in zip(sides, self.sketch.ends, strict=True):
                painter.drawText(foot, side, f"{x:.8g}".replace(".", mark).replace("-", "−"))
