"""Draws markers at their true places. Those that overlap nest, so that none hides another."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF

from gui.common.style.symbols import draw_probe
from gui.views.plots.surface.layer import Canvas

_OUTERMOST, _INNERMOST = 1.3, 0.6
"""The radii in a crowd run between these multiples of the usual one."""


def draw_markers(canvas: Canvas, markers: Sequence[tuple[int, QPointF]], radius: float) -> None:
    """Draw each style at its place. In a crowd, a later style is smaller and lies on top."""
    markers, reach = sorted(markers, key=lambda marker: marker[0]), canvas.look.px(radius)
    for place, (style, at) in enumerate(markers):
        crowd = [n for n, (_, other) in enumerate(markers) if QLineF(at, other).length() <= reach]
        scale = 1.0
        if len(crowd) > 1:
            scale = _OUTERMOST - (_OUTERMOST - _INNERMOST) * crowd.index(place) / (len(crowd) - 1)
        draw_probe(canvas.painter, canvas.look, style, at, scale * radius)
