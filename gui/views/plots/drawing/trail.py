"""Draws a scene's barriers, and its trail of arrows and numbered points."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from engine.plotting.scene import Arrow, Barrier, Trail
from gui.common import language
from gui.views.plots.surface.layer import Canvas, square

_TEXT_SIZE = 13
_ARROW_Y = 32


def _heading(canvas: Canvas, x: float, text: str, colour: str, y: int = 4) -> QRectF:
    box = canvas.measure(text, _TEXT_SIZE)
    box.moveTo(max(0, min(x - box.width() / 2, canvas.width - box.width())), canvas.look.px(y))
    canvas.write(box, text, _TEXT_SIZE, colour, plate=True)
    return box


def draw_barriers(canvas: Canvas, barriers: Sequence[Barrier]) -> None:
    look = canvas.look
    for u, word, is_fault in barriers:
        colour, text = look.bad if is_fault else look.muted, language.say(word)
        if canvas.shows(x := canvas.x(u)):
            canvas.painter.setPen(look.pen(colour, 3))
            canvas.painter.drawLine(QLineF(x, 0, x, canvas.height))
        elif is_fault:
            text = f"← {text}" if x < 0 else f"{text} →"
        else:
            continue
        _heading(canvas, x, text, colour, 2 * _ARROW_Y - 14)


def _draw_arrow(canvas: Canvas, arrow: Arrow, colour: str) -> None:
    painter, look = canvas.painter, canvas.look
    (start, end), y, barb = map(canvas.x, arrow.span), look.px(_ARROW_Y), look.px(5)
    painter.setPen(look.pen(colour, 1.6))
    painter.drawLine(QLineF(start, y, end, y))
    if abs(end - start) > 2 * barb:
        back = end - 1.5 * barb if end > start else end + 1.5 * barb
        painter.drawLines([QLineF(end, y, back, y - barb), QLineF(end, y, back, y + barb)])
    text = language.locale().number(arrow.length)
    left, right = max(0, min(start, end)), min(canvas.width, max(start, end))
    if canvas.measure(text, _TEXT_SIZE).width() < right - left:
        _heading(canvas, (left + right) / 2, text, colour, 10)


def _draw_points(canvas: Canvas, trail: Trail) -> None:
    """Draw the latest points first, so that they win where markers or numbers would overlap."""
    painter, look = canvas.painter, canvas.look
    numbered: list[tuple[str, QPointF, str]] = []
    drawn: list[QRectF] = []
    for k, mark in sorted(enumerate(trail.points), key=lambda p: (p[0] != trail.best, -p[0])):
        if not canvas.shows(x := canvas.x(mark.u)):
            continue
        is_latest = k == len(trail.points) - 1 and not trail.is_over
        colour = look.violet if is_latest or k == trail.best else look.muted
        if is_latest:
            painter.setPen(look.pen(colour, 1.4, Qt.PenStyle.DashLine))
            painter.drawLine(QLineF(x, look.px(_ARROW_Y), x, canvas.height))
        if mark.v is None:
            continue
        at, half = canvas.point(mark.u, mark.v), look.px(6 if is_latest else 4)
        room = square(at, look.px(12) if k == trail.best else half)
        if any(map(room.intersects, drawn)):
            continue
        drawn.append(room)
        painter.fillRect(square(at, half), QColor(colour))
        if k == trail.best:
            painter.setPen(look.pen(colour, 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(at, look.px(12), look.px(12))
        canvas.taken.append(room)
        numbered.append((language.locale().figures(str(trail.number(k))), at, colour))
    for number, at, colour in numbered:
        box = canvas.measure(number, _TEXT_SIZE)
        box.moveCenter(at)
        rise = look.px(-22 if at.y() < look.px(2 * _ARROW_Y) else 22)  # The steps are at the top.
        box = canvas.clearest(box.translated(0, dy) for dy in (-rise, rise))
        if canvas.is_free(box):
            canvas.write(box, number, _TEXT_SIZE, colour, plate=True)


def draw_trail(canvas: Canvas, trail: Trail) -> None:
    for arrow in trail.arrows:
        is_latest = arrow is trail.arrows[-1]
        _draw_arrow(canvas, arrow, canvas.look.violet if is_latest else canvas.look.muted)
    _draw_points(canvas, trail)
