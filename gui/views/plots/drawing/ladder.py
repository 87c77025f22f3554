"""Draws the ladder: each bracket so far as a bar, on the plot's own x axis."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from engine.plotting.scene import Rung
from gui.views.plots.drawing.crowding import draw_markers
from gui.views.plots.surface.layer import Canvas

_WIDEST_PITCH = 19
_LEAST_PITCH = 4
_LABELLED_PITCH = 12
_LEAST_RUNGS = 3
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def _worth_drawing(canvas: Canvas, rungs: Sequence[Rung], most: int) -> list[tuple[Rung, QRectF]]:
    bars = [(rung, canvas.band(rung.bracket)) for rung in rungs]
    # Zoomed in, the earlier bars all cross the whole view: one of them says as much.
    crossing = sum(band.width() > canvas.width for _, band in bars)
    *earlier, current = bars[max(0, min(crossing - 1, len(bars) - _LEAST_RUNGS)) :]
    # Zoomed out, the later bars are all one dot.
    return [*[bar for bar in earlier if bar[1].width() > 2][: most - 1], current]


def _draw_probes(canvas: Canvas, rung: Rung, y: float) -> None:
    places = {
        which: QPointF(x, y)
        for which, u in enumerate(rung.probes)
        if u is not None and canvas.shows(x := canvas.x(u))
    }
    draw_markers(canvas, [*places.items()], 4.5)


def draw_ladder(canvas: Canvas, rungs: Sequence[Rung], height: float, indent: float) -> None:
    """Draw the brackets as bars that start `indent` pixels in, with their numbers before that."""
    painter, look = canvas.painter, canvas.look
    edge = look.px(8)
    room = height - 2 * edge
    bars = _worth_drawing(canvas, rungs, int(room // look.px(_LEAST_PITCH)) + 1)
    pitch = min(look.px(_WIDEST_PITCH), room / max(1, len(bars) - 1))
    roomy = pitch >= look.px(_LABELLED_PITCH)
    painter.translate(indent, 0)
    painter.setFont(look.font(12))
    for place, (rung, band) in enumerate(bars):
        y, current = edge + place * pitch, rung is rungs[-1]
        if not (roomy or current):
            half = look.scale
            painter.fillRect(QRectF(band.left(), y - half, band.width(), 2 * half), look.edge)
        elif band.right() >= 0 and band.left() <= canvas.width:
            half = 2.5 * look.scale
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(look.gold if current else look.edge))
            bar = QRectF(band.left() - half, y - half, band.width() + 2 * half, 2 * half)
            painter.drawRoundedRect(bar, half, half)
            _draw_probes(canvas, rung, y)
        if roomy or current or not place:
            painter.setPen(QColor(look.muted))
            box = QRectF(-indent, y - edge, indent - look.px(10), 2 * edge)
            painter.drawText(box, _RIGHT, str(rung.k))
    painter.translate(-indent, 0)
