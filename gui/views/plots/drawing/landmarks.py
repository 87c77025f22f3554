"""Draws what the check found: other optima on the axis, and stretches without a value."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from engine.plotting.landmarks import Landmarks
from gui.views.plots.surface.layer import Canvas

_SIZE = 6
_TEXT_SIZE = 12


class Caption(NamedTuple):
    beside: QRectF
    word: str
    colour: str


def draw_landmarks(canvas: Canvas, landmarks: Landmarks) -> list[Caption]:
    """Draw the marks, and return their captions, which are written last."""
    painter, look, grips = canvas.painter, canvas.look, [*canvas.taken]
    size, captions = look.px(_SIZE), []
    shade = QColor(look.bad)
    shade.setAlphaF(0.1)
    for band in map(canvas.band, landmarks.undefined):
        painter.fillRect(band, shade)
        if band.width() > 2:
            corner = QRectF(band.left() + size, canvas.height, 0, 0)
            captions.append(Caption(corner, "undefined", look.bad))
    for places, word, colour in (
        (landmarks.optima, "global", look.good),
        (landmarks.local_optima, "local", look.muted),
    ):
        painter.setPen(look.pen(colour, 1.2))
        painter.setBrush(QColor(colour if word == "global" else look.paper))
        for x in filter(canvas.shows, sorted({round(canvas.x(u)) for u in places})):
            box = QRectF(x - size, canvas.height - 1.6 * size, 2 * size, 1.6 * size)
            if grip := next((each for each in grips if each.intersects(box)), None):
                box.moveBottom(grip.top() - look.px(2))
            painter.drawPolygon([box.bottomLeft(), box.bottomRight(), QPointF(x, box.top())])
            canvas.taken.append(box)
            captions.append(Caption(box, word, colour))
    return captions


def write_captions(canvas: Canvas, captions: Sequence[Caption], words: Mapping[str, str]) -> None:
    """Write each caption beside its mark, if there is room left for it."""
    for mark, word, colour in captions:
        right, left = (canvas.measure(words[word], _TEXT_SIZE) for _ in range(2))
        right.moveBottomLeft(QPointF(mark.right() + 1, mark.bottom() - 1))
        left.moveBottomRight(QPointF(mark.left() - 1, mark.bottom() - 1))
        if canvas.is_free(box := canvas.clearest([right, left])):
            canvas.write(box, words[word], _TEXT_SIZE, colour, plate=True)
