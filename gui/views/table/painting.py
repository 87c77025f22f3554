"""Draws the table's cells and headings, with figures aligned and each probe in its colour."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import TypeAlias

from PySide6.QtCore import QPointF, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPaintEvent, QStaticText
from PySide6.QtWidgets import QHeaderView

from gui.common.language import abridge
from gui.common.style.look import LIGHT, Look
from gui.common.style.symbols import draw_probe
from gui.views.table.model import LONG_CELL, CutsModel

Spans: TypeAlias = Mapping[int, tuple[int, int]]
"""Each column in sight maps to its left edge and its width."""

MOST_FIGURES = 24
_KEPT_CELLS = 500
TEXT_SIZE = 14
ROW_HEIGHT = 30
PADDING = 8
_ELIDE = Qt.TextElideMode.ElideMiddle
_LEFT = (Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter).value
_RIGHT = (Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter).value
_PHRASE_SHARES = (0.12, 0.21, 0.23, 0.19, 0.25)
"""A trial's number, x, f, step and outcome take these shares of its row's width."""
_PROBES = {"x1": 0, "x2": 1, "m": 2, "x": 3, "f_x1": 0, "f_x2": 1, "f_m": 2}


def _paint_across(painter: QPainter, texts: Sequence[str], box: QRect, padding: int) -> None:
    """Write a trial's cells, or their headings, each at the right of its share of the box."""
    left = box.left()
    for text, share in zip(texts, _PHRASE_SHARES, strict=True):
        width = int(share * box.width())
        room = QRect(left, box.y(), width - padding, box.height())
        painter.drawText(room, _RIGHT, painter.fontMetrics().elidedText(text, _ELIDE, room.width()))
        left += width


class Rows:
    """Paints a row at a time: a delegate's call for each cell would take most of a frame."""

    def __init__(self, model: CutsModel) -> None:
        self._model = model
        self.current = -1
        self.cramped: set[int] = set()
        """These columns are narrower than their longest cell."""
        self.under_own_headings = False
        """This is set while the header shows the trials' headings, so their cells need no names."""
        self.set_look(LIGHT)

    def set_look(self, look: Look) -> None:
        self._look = look
        self._fonts = look.font(TEXT_SIZE), look.font(TEXT_SIZE, bold=True)
        self.metrics = QFontMetrics(self._fonts[1])
        # Shaping text is most of the work, and a number recurs from row to row.
        kept = lru_cache(_KEPT_CELLS)
        self.advance: Callable[[str], int] = kept(self._measured)
        self._lettering: Callable[[str, bool], tuple[QStaticText, int]] = kept(self._shaped)

    def _measured(self, text: str) -> int:
        """Measure the text. Qt's method is wrapped, as caching it would read its slow docstring."""
        return self.metrics.horizontalAdvance(text)

    def _shaped(self, text: str, bold: bool) -> tuple[QStaticText, int]:
        """Shape the text, and return it with its width."""
        lettering = QStaticText(text)
        lettering.setTextFormat(Qt.TextFormat.PlainText)
        lettering.prepare(font=self._fonts[bold])
        return lettering, int(lettering.size().width())

    def _fits(self, text: str, room: int) -> bool:
        return len(text) < room // 5 and self.advance(text) <= room

    def paint(
        self, painter: QPainter, place: int, box: QRect, columns: Spans, *, selected: bool
    ) -> None:
        look, padding = self._look, self._look.px(PADDING)
        if place == self.current:
            painter.fillRect(box, look.gold_wash)
            painter.fillRect(QRect(0, box.y(), padding // 2, box.height()), look.gold)
        elif selected:
            painter.fillRect(box, look.well)
        painter.fillRect(QRect(0, box.bottom(), box.width(), 1), look.line)
        if self._model.has_own_columns(place):
            if self.under_own_headings and (cells := self._model.own_cells(place)):
                painter.setFont(self._fonts[False])
                painter.setPen(look.ink)
                _paint_across(painter, cells, box, padding)
            else:
                self._paint_phrases(painter, self._model.phrases(place), box)
            return
        painter.setPen(look.ink)
        winner, y = self._model.winner(place), box.y() + (box.height() - self.metrics.height()) // 2
        for column, (left, width) in columns.items():
            bold = self._model.keys[column] == winner
            text = self._cell_text(place, column, width - padding - 4)
            lettering, length = self._lettering(text, bold)
            painter.setFont(self._fonts[bold])
            painter.drawStaticText(left + width - padding - length, y, lettering)

    def _paint_phrases(self, painter: QPainter, phrases: list[str], box: QRect) -> None:
        """Write the phrases across the columns, which do not apply to them. A long phrase pushes
        the next ones along."""
        look, gap = self._look, self._look.px(2 * PADDING)
        widths = [self.metrics.horizontalAdvance(phrase) + gap for phrase in phrases]
        left, end = box.left() + gap, box.right()
        for place, (phrase, share) in enumerate(zip(phrases, _PHRASE_SHARES, strict=False)):
            spare = end - left - sum(widths[place:])
            if spare >= 0:
                room = widths[place] + min(spare, max(0, int(share * box.width()) - widths[place]))
            else:
                room = min(widths[place], (end - left) // (len(phrases) - place) + gap)
                phrase = self.metrics.elidedText(phrase, _ELIDE, room - gap + 1)
            painter.setFont(self._fonts[not place])
            painter.setPen(look.ink if place else look.violet)
            painter.drawText(QRect(left, box.y(), room, box.height()), _LEFT, phrase)
            left += room

    def _cell_text(self, place: int, column: int, room: int) -> str:
        text = self._model.text(place, column)
        if column in self.cramped and len(text) > LONG_CELL:
            text = self._model.brief_text(place, column)
        if len(text) > LONG_CELL and not self._fits(text, room):
            text = self._shortened(text, room)
        return text

    def _shortened(self, text: str, room: int) -> str:
        ends = text[:MOST_FIGURES] + text[MOST_FIGURES:][-MOST_FIGURES:]  # Less to measure.
        shortened = self.metrics.elidedText(ends, _ELIDE, room)
        return shortened if ends == text or shortened != ends else abridge(text)


class Headings(QHeaderView):
    def __init__(self, model: CutsModel) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._model = model
        self.look = LIGHT
        self.own: Sequence[str] = ()
        """These headings replace the method's while only trials are in sight."""
        self.setMinimumSectionSize(1)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(0, self.look.px(ROW_HEIGHT + 2))

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.own:
            super().paintEvent(event)
            return
        with QPainter(self.viewport()) as painter:
            box = self.viewport().rect()
            painter.fillRect(box, QColor(self.look.panel))
            painter.setFont(self.look.font(TEXT_SIZE, bold=True))
            painter.setPen(QColor(self.look.violet))
            _paint_across(painter, self.own, box, self.look.px(PADDING))

    def paintSection(self, painter: QPainter, box: QRect, section: int) -> None:
        look, key = self.look, self._model.keys[section]
        text = self._model.headerData(section, self.orientation()) or ""
        painter.fillRect(box, QColor(look.panel))
        painter.setFont(look.font(TEXT_SIZE, bold=True))
        painter.setPen(QColor(look.probe(_PROBES[key]) if key in _PROBES else look.muted))
        room = box.adjusted(0, 0, -look.px(PADDING), 0)
        painter.drawText(room, _RIGHT, text)
        if key in ("x1", "x2", "m"):
            left = room.right() - painter.fontMetrics().horizontalAdvance(text) - look.px(11)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            draw_probe(painter, look, _PROBES[key], QPointF(left, box.center().y() + 1), 5.5)
