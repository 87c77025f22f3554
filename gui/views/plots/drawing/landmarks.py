"""Draws what the check found: other optima on the axis, and stretches without a value."""

from collections.abc import Mapping

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from engine.plotting.landmarks import Landmarks
from gui.views.plots.surface.layer import Canvas


def draw_landmarks(canvas: Canvas, landmarks: Landmarks, words: Mapping[str, str]) -> None:
    painter, look = canvas.painter, canvas.look
    size = look.px(6)
    captions: list[tuple[float, str, str]] = []
    taken: list[QRectF] = []
    shade = QColor(look.bad)
    shade.setAlphaF(0.1)
    for band in map(canvas.band, landmarks.undefined):
        painter.fillRect(band, shade)
        if band.width() > 2:
            captions.append((band.left(), words["undefined"], look.bad))
    for places, word, colour in (
        (landmarks.optima, "global", look.good),
        (landmarks.local_optima, "local", look.muted),
    ):
        painter.setPen(look.pen(colour, 1.2))
        painter.setBrush(QColor(colour if word == "global" else look.paper))
        for x in filter(canvas.shows, sorted({round(canvas.x(u)) for u in places})):
            box = QRectF(x - size, canvas.height - 1.6 * size, 2 * size, 1.6 * size)
            painter.drawPolygon([box.bottomLeft(), box.bottomRight(), QPointF(x, box.top())])
            taken.append(box)
            captions.append((x, words[word], colour))
    # Along the axis, where the probes' values never reach, and only where there is room.
    for place, text, colour in captions:
        box = canvas.measure(text, 12)
        box.moveBottomLeft(QPointF(place + size + 1, canvas.height - 1))
        if box.right() > canvas.width:
            box.moveRight(place - size - 1)
        if not any(box.intersects(other) for other in taken):
            taken.append(box)
            canvas.write(box, text, 12, colour, plate=True)
