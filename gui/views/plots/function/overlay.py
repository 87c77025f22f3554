"""Draws all that lies over the curve in one pass, so that each label can keep clear of the rest."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QObject, QRectF

from engine.plotting.curve import Curve
from engine.plotting.landmarks import landmarks
from engine.plotting.measured import frontier
from engine.plotting.scene import Scene
from engine.prover.findings import Check
from engine.tables.notation import Notation
from engine.tables.table import Layout
from engine.teaching.moment import Moment
from gui.common import language
from gui.views.answer import word_answer
from gui.views.plots.drawing.answer_label import draw_answer
from gui.views.plots.drawing.frontier import draw_frontier
from gui.views.plots.drawing.inset import Inset
from gui.views.plots.drawing.landmarks import draw_landmarks, write_captions
from gui.views.plots.drawing.marks import draw_marks
from gui.views.plots.surface.layer import Canvas


class Shown(NamedTuple):
    scene: Scene
    curve: Curve
    moment: Moment | None
    notation: Notation
    layout: Layout


class Overlay(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.check: Check | None = None
        self.inset: Inset | None = None
        self.grips: Callable[[Canvas], list[QRectF]] = lambda _: []
        """This gives the places of the grips, which a layer of their own draws."""
        self.taken: list[QRectF] = []
        """These are the places of the labels and markers that were drawn last."""
        self._landmarks = lru_cache(maxsize=1)(landmarks)

    def draw(self, canvas: Canvas, shown: Shown, fade: float, *, with_line: bool) -> None:
        scene, curve, moment, notation, _ = shown
        canvas.taken += self.grips(canvas)
        found = None if self.check is None else self._landmarks(self.check, curve)
        captions = [] if found is None else draw_landmarks(canvas, found)
        if self.inset and moment is not None and (box := self.inset.box(canvas, curve, scene)):
            self.inset.draw(canvas, box, curve.x_axis.values(curve.u_range), with_line=with_line)
            canvas.taken.append(box)
        if moment is not None:
            draw_frontier(canvas, frontier(moment, curve))
        bare = not with_line or curve.titles is not None
        draw_marks(canvas, scene, notation.shown, curve.y_axis.shows_offsets, fade, bare)
        _draw_answer(canvas, shown)
        words = {
            "global": self.tr("global"),
            "local": self.tr("local"),
            "undefined": self.tr("undefined"),
        }
        write_captions(canvas, captions, words)
        self.taken = canvas.taken


def _draw_answer(canvas: Canvas, shown: Shown) -> None:
    mark, result = shown.scene.answer, shown.moment and shown.moment.result
    if result and mark is not None and mark.v is not None:
        answer = word_answer(result, shown.layout)
        lines = [language.abridge(line) for line in (answer.x, answer.f)]
        draw_answer(canvas, canvas.point(mark.u, mark.v), lines, result.task.maximise)
