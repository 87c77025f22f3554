"""Moves markers that would overlap until they stand side by side."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF


def set_apart(centres: Sequence[QPointF], radii: Sequence[float]) -> None:
    """Move the centres sideways. A crowd shares each move, so it stays about its true place."""
    markers = sorted(zip(centres, radii, strict=True), key=lambda marker: marker[0].x())
    for place, (at, radius) in enumerate(markers):
        start = at.x()
        for other, other_radius in markers[:place]:
            if abs(at.y() - other.y()) < radius + other_radius:
                at.setX(max(at.x(), other.x() + radius + other_radius))
        crowd = [each for each, _ in markers[: place + 1] if start - each.x() < 3 * max(radii)]
        back = (at.x() - start) / len(crowd)
        for each in crowd:
            each.setX(each.x() - back)
