"""Draws one iteration of a work under the curve, beside the same iteration of a right run."""

from decimal import Decimal
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from engine.marking.review import Sketch
from engine.marking.wording import printed
from gui.common import language
from gui.common.style.look import LIGHT

_LANE = 54
_NAMES = 70
_LABELS = {"previous": "x₋", "new": "x₊"}


class SketchView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("workSketch")
        self.setFixedHeight(240)
        self.look = LIGHT
        self.sketch: Sketch | None = None

    def show_sketch(self, sketch: Sketch | None) -> None:
        self.sketch = sketch
        self.setVisible(sketch is not None)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if (sketch := self.sketch) is None:
            return
        look = self.look
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), QColor(look.paper))
            painter.setPen(QPen(QColor(look.ink), 2))
            for start, end in pairwise(sketch.curve):
                if start is not None and end is not None:
                    painter.drawLine(self._on_curve(*start), self._on_curve(*end))
            painter.setFont(look.font(14, bold=True))
            painter.drawText(QPointF(10, 20), self.tr("Iteration {0}").format(sketch.k))
            painter.setFont(look.font(13))
            lanes = (
                (self.tr("Yours"), sketch.theirs, look.violet),
                (self.tr("Ours"), sketch.ours, look.gold_ink),
            )
            for place, (title, points, colour) in enumerate(lanes):
                y = self.height() - (2 - place) * _LANE + 26
                painter.setPen(QPen(QColor(colour), 2))
                painter.setBrush(QColor(colour))
                painter.drawText(QPointF(10, y + 4), title)
                self._paint_lane(painter, points, sketch.places[place], y)
                for x in points.values():
                    if spot := sketch.curve[round(x * (len(sketch.curve) - 1))]:
                        # Ours are rings, so that both show where the runs agree.
                        painter.setBrush(QBrush() if place else QBrush(QColor(colour)))
                        painter.drawEllipse(self._on_curve(*spot), 3 + 3 * place, 3 + 3 * place)

    def _across(self, share: float) -> float:
        return _NAMES + share * (self.width() - _NAMES - 10)

    def _on_curve(self, x: float, y: float) -> QPointF:
        floor = self.height() - 2 * _LANE - 8
        return QPointF(self._across(x), floor - y * (floor - 32))

    def _paint_lane(
        self, painter: QPainter, shares: dict[str, float], places: dict[str, float], y: float
    ) -> None:
        """Draw the points with their names above and values below, where there is room."""
        at = {name: QPointF(self._across(share), y) for name, share in shares.items()}
        if "a" in at and "b" in at:
            painter.drawLine(at["a"], at["b"])
        taken: list[QRectF] = []
        figures = _figures_to_tell_apart(list(places.values()))
        values = {
            n: language.locale().number(Decimal(f"{x:.{figures}g}")) for n, x in places.items()
        }
        if "a" in at and "b" in at:
            room = abs(at["b"].x() - at["a"].x())
            if painter.fontMetrics().horizontalAdvance(max(values.values(), key=len)) + 6 > room:
                values["a"] += f" … {values['b']}"
        for name in sorted(at, key=lambda name: name not in ("a", "b")):
            painter.drawEllipse(at[name], 3, 3)
            for text, rise in ((_LABELS.get(name, printed(name)), -15), (values[name], 15)):
                box = QRectF(0, 0, painter.fontMetrics().horizontalAdvance(text) + 6, 18)
                box.moveCenter(at[name] + QPointF(0, rise))
                box.moveRight(min(box.right(), self.width()))
                box.moveLeft(max(box.left(), 0))
                if not any(map(box.intersects, taken)):
                    taken.append(box)
                    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def _figures_to_tell_apart(places: list[float]) -> int:
    enough = (n for n in range(4, 17) if len({f"{x:.{n - 1}g}" for x in places}) == len({*places}))
    return next(enough, 17)
