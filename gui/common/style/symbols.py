"""Draws the probes' markers and the transport's icons."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap, QPolygonF

from gui.common.style.look import Look

# Polygons on a 16 × 16 grid.
_ICONS: dict[str, list[tuple[tuple[float, float], ...]]] = {
    "play": [((3, 2), (14, 8), (3, 14))],
    "pause": [((3, 2), (6.5, 2), (6.5, 14), (3, 14)), ((9.5, 2), (13, 2), (13, 14), (9.5, 14))],
    "back": [((13, 1), (2, 8), (13, 15))],
    "forward": [((3, 1), (14, 8), (3, 15))],
    "start": [((15, 1), (5, 8), (15, 15)), ((1, 1), (3.5, 1), (3.5, 15), (1, 15))],
    "end": [((1, 1), (11, 8), (1, 15)), ((12.5, 1), (15, 1), (15, 15), (12.5, 15))],
    "remove": [
        ((2, 4), (4, 2), (14, 12), (12, 14)),
        ((12, 2), (14, 4), (4, 14), (2, 12)),
    ],
    "range": [
        ((0, 2), (2.5, 2), (2.5, 14), (0, 14)),
        ((0, 6.8), (16, 6.8), (16, 9.2), (0, 9.2)),
        ((13.5, 2), (16, 2), (16, 14), (13.5, 14)),
    ],
    "closed": [((3, 3), (11, 8), (3, 13))],
    "open": [((2, 4), (12, 4), (7, 12))],
}
_ICON_MAGNIFICATION = 6
# The first probe is a disc. The others are a diamond, a triangle and a square.
_PROBE_CORNERS = {
    1: ((-1.25, 0), (0, -1.25), (1.25, 0), (0, 1.25)),
    2: ((-1.2, 0.85), (0, -1.25), (1.2, 0.85)),
    3: ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
}


def icon(name: str, colour: str) -> QIcon:
    pixmap = QPixmap(16 * _ICON_MAGNIFICATION, 16 * _ICON_MAGNIFICATION)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(_ICON_MAGNIFICATION, _ICON_MAGNIFICATION)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour))
        for corners in _ICONS[name]:
            painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in corners]))
    return QIcon(pixmap)


def draw_probe(painter: QPainter, look: Look, which: int, centre: QPointF, radius: float) -> None:
    """Draw a probe's marker. Each has its own shape, so that colour is not the only cue."""
    painter.setPen(look.pen(look.paper, 1.2))
    painter.setBrush(QColor(look.probe(which)))
    radius *= look.scale
    if which:
        corners = _PROBE_CORNERS[which]
        painter.drawPolygon(QPolygonF([centre + QPointF(*each) * radius for each in corners]))
    else:
        painter.drawEllipse(centre, radius, radius)
