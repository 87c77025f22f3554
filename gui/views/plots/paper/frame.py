"""Draws a plot with its formula and words: a picture, a slide or a frame of an animation."""

from contextlib import suppress
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QTextDocument, QTextOption
from PySide6.QtSvg import QSvgRenderer

from engine.base.notices import InvalidInput
from engine.solver.task import Task
from engine.tables.grid import one_line
from engine.teaching.quantities import subject
from gui.common import language
from gui.common.style.look import PAPER
from gui.views.plots.surface.base import Plot

_MARGIN, _GAP = 26, 20
_TOP, _SETTING_HEIGHT, _FORMULA_HEIGHT = 12, 22, 54
_HEAD = _TOP + _SETTING_HEIGHT + _FORMULA_HEIGHT
_FOOT = 62
_LONGEST_HEADING = 300
"""If they make the heading's LaTeX longer than this, the derivatives are left out."""
_SENTENCE_SIZES = (19, 17, 15, 13, 11)
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Heading(NamedTuple):
    method: str
    plain: str
    """This text stands for the function where it is not typeset."""
    formula: bytes
    """The formula and the interval are SVG.

    This is empty for an experiment, or if it is too big.
    """
    interval: bytes
    title: str = ""
    """This is the problem's number and name in a set."""


class Words(NamedTuple):
    headline: str = ""
    verdict: str = ""
    colour: str = PAPER.ink
    """The verdict is written in this colour."""
    sentence: str = ""
    """The sentence is HTML."""


def _svg(latex: str, size: int, colour: str) -> bytes:
    from engine.formula.printing.typeset import typeset

    with suppress(InvalidInput):
        # QtSvg's "no stroke" is a pen without a brush, which a PDF draws in black.
        svg = typeset(latex, size=size, colour=colour)
        return svg.replace("<svg ", '<svg stroke-width="0" ', 1).encode()
    return b""


def heading_of(task: Task) -> Heading:
    """Typeset the task's heading. That is slow, so call this in a job."""
    from engine.teaching.statement import derivatives_latex, problem_latex

    method, problem = language.say(task.method.label), task.problem
    if problem.experiment is not None:
        return Heading(method, one_line(language.say(subject(problem.experiment))), b"", b"")
    formula, interval = problem_latex(task, language.locale().decimal_comma)
    with_derivatives = r", \qquad ".join(
        (formula, *derivatives_latex(task, language.locale().decimal_comma))
    )
    formula = with_derivatives if len(with_derivatives) <= _LONGEST_HEADING else formula
    typed = b"" if task.walk else _svg(interval, 15, PAPER.muted)
    return Heading(method, one_line(problem.formula), _svg(formula, 24, PAPER.ink), typed)


def plot_size(frame: QSize) -> QSize:
    """Return the size that such a frame leaves for its plot, above a sentence."""
    return frame - QSize(0, _HEAD + _FOOT)


def _write(
    painter: QPainter, box: QRectF, text: str, size: float, colour: str, flags: Qt.AlignmentFlag
) -> float:
    """Write on one line, smaller and then shortened if need be, and return the width taken."""
    bold = flags == _RIGHT and colour != PAPER.muted
    natural = QFontMetricsF(PAPER.font(size, bold=bold)).horizontalAdvance(text)
    font = PAPER.font(max(12, int(size * min(1, box.width() / max(1, natural)))), bold=bold)
    metrics = QFontMetricsF(font)
    text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, box.width() + 1)
    painter.setFont(font)
    painter.setPen(QColor(colour))
    painter.drawText(box, flags | Qt.TextFlag.TextDontClip, text)
    return metrics.horizontalAdvance(text)


def _place(painter: QPainter, renderer: QSvgRenderer, room: QRectF) -> None:
    size = renderer.viewBoxF().size()
    size = size.scaled(size.boundedTo(room.size()), Qt.AspectRatioMode.KeepAspectRatio)
    corner = QPointF(room.left(), room.center().y() - size.height() / 2)
    renderer.render(painter, QRectF(corner, size))


class Frame:
    """Surrounds a plot that is laid out for paper. With `words`, it has room for a sentence."""

    def __init__(self, plot: Plot, heading: Heading, words: Words | None = None) -> None:
        self.plot, self.heading, self.words = plot, heading, words
        self.shows_plot = True
        self._formula, self._interval = (
            QSvgRenderer(svg) if svg else None for svg in (heading.formula, heading.interval)
        )

    def size(self) -> QSize:
        foot = 0 if self.words is None else _FOOT
        return QSize(self.plot.width(), self.plot.height() + _HEAD + foot)

    def paint_onto(self, painter: QPainter, target: QRectF) -> None:
        painter.save()
        painter.fillRect(target, QColor(PAPER.paper))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(target.topLeft())
        painter.scale(*[target.width() / self.size().width()] * 2)
        self._draw_heading(painter, self.words or Words())
        if self.words is not None:
            self._draw_sentence(painter, self.words.sentence)
        if self.shows_plot:
            self.plot.paint_onto(painter, QRectF(self.plot.rect().translated(0, _HEAD)))
        painter.restore()

    def _draw_heading(self, painter: QPainter, words: Words) -> None:
        width = self.size().width() - 2 * _MARGIN
        left = QRectF(_MARGIN, _TOP, width, _SETTING_HEIGHT + _FORMULA_HEIGHT)
        right = left.adjusted(width / 2, 0, 0, -left.height() / 2)
        headline = _write(painter, right, words.headline, 24, PAPER.ink, _RIGHT)
        right.translate(0, right.height() - 4)
        taken = max(headline, _write(painter, right, words.verdict, 19, words.colour, _RIGHT))
        left.setWidth(width - taken - _GAP * bool(taken))

        setting = QRectF(left.topLeft(), QSizeF(width - headline - _GAP, _SETTING_HEIGHT))
        if self.heading.title:
            room = QRectF(setting.topLeft(), QSizeF(setting.width() / 2, setting.height()))
            taken = _write(painter, room, self.heading.title, 17, PAPER.gold_ink, _LEFT)
            setting.setLeft(setting.left() + taken + _GAP)
        if self.heading.method:
            taken = _write(painter, setting, self.heading.method, 15, PAPER.muted, _LEFT)
            setting.setLeft(setting.left() + taken + _GAP)
        if self._interval is not None and setting.width() > 0:
            _place(painter, self._interval, setting)
        left.setTop(setting.bottom())
        if self._formula is not None:
            _place(painter, self._formula, left)
        else:
            _write(painter, left, self.heading.plain, 20, PAPER.ink, _LEFT)

    def _draw_sentence(self, painter: QPainter, sentence: str) -> None:
        document, room = QTextDocument(documentMargin=0), _FOOT - 10
        document.setDefaultTextOption(QTextOption(Qt.AlignmentFlag.AlignHCenter))
        document.setHtml(f'<span style="color:{PAPER.ink}">{sentence}</span>')
        document.setTextWidth(self.size().width() - 2 * _MARGIN)
        for size in _SENTENCE_SIZES:
            document.setDefaultFont(PAPER.font(size))
            if document.size().height() <= room:
                break
        painter.save()
        top = self.size().height() - _FOOT + (room - document.size().height()) / 2
        painter.translate(_MARGIN, top)
        document.drawContents(painter)
        painter.restore()
