"""Draws a scene: the bracket behind the curve, and the probes and labels over it."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from engine.plotting.curve import Curve
from engine.plotting.scene import Mark, Probe, Scene
from gui.common import language
from gui.views.plots.drawing.crowding import draw_markers
from gui.views.plots.drawing.slopes import draw_target
from gui.views.plots.drawing.trail import draw_barriers, draw_trail
from gui.views.plots.surface.layer import Canvas, square

_NAME_SIZE = 15
_VALUE_SIZE = 14
_NAME_TOP = 4
_NAMES_HEIGHT = 30
_HATCH_GAP = 11
_LEAST_MEASURED = 120
_PROBE_ROOM, _RING_ROOM, _DOT_ROOM = 9, 13, 4


def _hatch(canvas: Canvas, band: QRectF, colour: str) -> None:
    gap, height = canvas.look.px(_HATCH_GAP), band.height()
    lines = []
    for x in range(int(band.left() - height) // gap * gap, int(band.right()), gap):
        start, end = max(x, band.left()), min(x + height, band.right())
        if start < end:
            lines.append(QLineF(start, height - (start - x), end, height - (end - x)))
    canvas.painter.setPen(canvas.look.pen(colour, 1))
    canvas.painter.drawLines(lines)


def draw_zero_axes(canvas: Canvas, curve: Curve) -> None:
    x, y = canvas.x(curve.x_axis.place(0.0)), canvas.y(curve.y_axis.place(0.0))
    canvas.painter.setPen(canvas.look.pen(canvas.look.faded, 1.2))
    canvas.painter.drawLine(QLineF(x, 0, x, canvas.height))
    if curve.has_values:
        canvas.painter.drawLine(QLineF(0, y, canvas.width, y))


def draw_ground(canvas: Canvas, scene: Scene | None, fade: float) -> None:
    painter, look = canvas.painter, canvas.look
    if scene is not None and scene.bracket is not None:
        wash = QColor(look.gold)
        wash.setAlphaF(0.14)
        kept = scene.bracket
        for gone in scene.discarded:
            kept = (gone[1], kept[1]) if gone[0] <= kept[0] else (kept[0], gone[0])
            wash.setAlphaF(0.14 * (1 - fade))
            painter.fillRect(canvas.band(gone), wash)
            wash.setAlphaF(0.14)
            painter.setOpacity(fade)
            _hatch(canvas, canvas.band(gone), look.edge)
            painter.setOpacity(1)
        painter.fillRect(canvas.band(kept), wash)
        painter.setPen(look.pen(look.gold, 2))
        for x in map(canvas.x, scene.bracket):
            painter.drawLine(QLineF(x, 0, x, canvas.height))


def _is_crowded(canvas: Canvas, scene: Scene) -> bool:
    if scene.bracket is None:
        return True
    return canvas.x(scene.bracket[1]) - canvas.x(scene.bracket[0]) < canvas.look.px(_LEAST_MEASURED)


def _draw_names(canvas: Canvas, scene: Scene, notation: Mapping[str, str]) -> None:
    """Write each name over its line. Where room is short, the ends' names move aside first."""
    look, inset = canvas.look, canvas.look.px(4)
    xs = {probe.key: canvas.x(probe.mark.u) for probe in scene.probes}
    colours = {probe.key: look.probe(probe.style) for probe in scene.probes}
    order = inner = list(xs)
    if scene.bracket is not None:
        xs["a"], xs["b"] = map(canvas.x, scene.bracket)
        order = ["a", *inner, "b"]
    names = {key: notation.get(key, key) for key in order}
    boxes = {key: canvas.measure(name, _NAME_SIZE) for key, name in names.items()}
    left = {key: x - boxes[key].width() / 2 for key, x in xs.items()}
    for one, other in pairwise(inner):
        if left[one] + boxes[one].width() > left[other]:
            middle = (xs[one] + xs[other]) / 2
            left[one], left[other] = middle - boxes[one].width(), middle
    if scene.bracket is not None:
        left["a"], left["b"] = xs["a"] + inset, xs["b"] - inset - boxes["b"].width()
        if inner:
            if left["a"] + boxes["a"].width() > left[inner[0]]:
                left["a"] = min(xs["a"] - inset, left[inner[0]]) - boxes["a"].width()
            if left["b"] < (end := left[inner[-1]] + boxes[inner[-1]].width()):
                left["b"] = max(xs["b"] + inset, end)
        elif left["a"] + boxes["a"].width() > left["b"]:
            left["a"], left["b"] = xs["a"] - inset - boxes["a"].width(), xs["b"] + inset
    order = [key for key in order if canvas.shows(xs[key])]
    edge = 0.0
    for key in order:
        left[key] = max(left[key], edge)
        edge = left[key] + boxes[key].width()
    edge = canvas.width
    for key in reversed(order):
        edge = min(left[key], edge - boxes[key].width())
        boxes[key].moveTo(edge, look.px(_NAME_TOP))
        colour = colours.get(key, look.gold_ink)
        canvas.write(boxes[key], names[key], _NAME_SIZE, colour, plate=_is_crowded(canvas, scene))


def _draw_shares(canvas: Canvas, scene: Scene) -> None:
    painter, look = canvas.painter, canvas.look
    if _is_crowded(canvas, scene):
        return
    y, tick = look.px(42), look.px(5)
    for (low, high), share in scene.shares:
        left, right = canvas.x(low), canvas.x(high)
        painter.setPen(look.pen(look.gold_ink, 1.3))
        painter.drawLines([QLineF(left, y, right, y), QLineF(left, y - tick, left, y + tick)])
        box = canvas.measure(text := language.locale().number(share), 13)
        box.moveCenter(QPointF((left + right) / 2, y))
        if box.width() < right - left:
            slack = (right - left - box.width()) / 2
            box = canvas.clearest(box.translated(n * slack / 2, 0) for n in (0, -1, 1, -2, 2))
            canvas.write(box, text, 13, look.gold_ink, plate=True)


def _value_text(mark: Mark, offset: bool) -> str:
    assert mark.value is not None
    if not offset:
        return language.locale().number(mark.value)
    size = language.locale().number(mark.value.copy_abs())
    return f"f₀ {'−' if mark.value < 0 else '+'} {size}" if mark.value else "f₀"


def _room(canvas: Canvas, probe: Probe) -> float:
    return canvas.look.px(_RING_ROOM if probe.is_best else _PROBE_ROOM)


def _marker_places(canvas: Canvas, scene: Scene) -> list[tuple[Probe, QPointF]]:
    return [
        (probe, canvas.point(probe.mark.u, probe.mark.v))
        for probe in scene.probes
        if probe.mark.v is not None and canvas.shows(canvas.x(probe.mark.u))
    ]


def _draw_earlier(canvas: Canvas, scene: Scene, bare: bool) -> None:
    """Draw the latest first. A point that would cover a marker, or the answer, is left out."""
    painter, look, radius = canvas.painter, canvas.look, canvas.look.px(_DOT_ROOM)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(look.muted if bare else look.faded))
    answer = QRectF()
    if scene.answer is not None and scene.answer.v is not None:
        answer = square(canvas.point(scene.answer.u, scene.answer.v), look.px(_PROBE_ROOM))
    points = (canvas.point(*spot) for spot in scene.earlier)
    for at in reversed({(at.x() // 2, at.y() // 2): at for at in points}.values()):
        box = square(at, radius)
        if at.y() > look.px(_NAMES_HEIGHT) and not answer.intersects(box) and canvas.is_free(box):
            painter.drawEllipse(at, radius, radius)
            canvas.taken.append(box)


def _draw_probes(canvas: Canvas, scene: Scene, marked: Sequence[tuple[Probe, QPointF]]) -> None:
    painter, look = canvas.painter, canvas.look
    probes = [probe for probe in scene.probes if canvas.shows(canvas.x(probe.mark.u))]
    for _, mark, which, _ in probes:
        x = canvas.x(mark.u)
        painter.setPen(look.pen(look.probe(which), 1.4, Qt.PenStyle.DashLine))
        painter.drawLine(QLineF(x, look.px(26), x, canvas.height))
    for (_, _, which, is_best), at in marked:
        if is_best:
            painter.setPen(look.pen(look.probe(which), 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(at, look.px(12), look.px(12))
    draw_markers(canvas, [(probe.style, at) for probe, at in marked], 7)


def _draw_values(canvas: Canvas, marked: Sequence[tuple[Probe, QPointF]], offset: bool) -> None:
    for (_, mark, which, _), at in marked:
        if mark.value is not None:
            text = _value_text(mark, offset)
            box = canvas.beside(at, text, _VALUE_SIZE, right=bool(which), below=True)
            canvas.write(box, text, _VALUE_SIZE, canvas.look.probe(which), plate=True)


def draw_marks(
    canvas: Canvas, scene: Scene, names: Mapping[str, str], offset: bool, fade: float, bare: bool
) -> None:
    """Draw the scene's marks. On a `bare` plot, which has no curve, earlier points stand out."""
    painter, look = canvas.painter, canvas.look
    marked = _marker_places(canvas, scene)
    for probe, at in marked:
        canvas.reserve(at, _room(canvas, probe))
    _draw_earlier(canvas, scene, bare)
    draw_barriers(canvas, scene.barriers)
    draw_trail(canvas, scene.trail)
    painter.setOpacity(fade)
    for guide in scene.guides:
        painter.setPen(look.pen(look.violet, 2, Qt.PenStyle.DashLine))
        painter.drawPolyline([canvas.point(*spot) for spot in guide])
    if scene.vertex is not None:
        draw_target(canvas, scene.vertex)
    _draw_probes(canvas, scene, marked)
    _draw_names(canvas, scene, names)
    _draw_shares(canvas, scene)
    _draw_values(canvas, marked, offset)
    painter.setOpacity(1)
