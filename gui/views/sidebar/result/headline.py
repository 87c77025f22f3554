"""Shows the answer in the largest type that fits its width."""

import math
from functools import cache, lru_cache

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QResizeEvent
from PySide6.QtWidgets import QSizePolicy

from gui.common.widgets import Text

_SIZES = (27, 23, 19, 16, 13)
_SHORTEST_LINE = 8
_SPARE_WIDTH = 4


@cache
def _metrics(family: str, size: int) -> QFontMetricsF:
    font = QFont()
    font.setFamily(family)
    font.setPixelSize(size)
    font.setWeight(QFont.Weight.DemiBold)
    return QFontMetricsF(font)


@lru_cache(maxsize=16)  # A layout asks many times for each answer.
def _setting(family: str, text: str, room: int) -> tuple[int, tuple[str, ...]]:
    """Choose the type size and the lines. Digits too long for the smallest size are wrapped."""
    for size in _SIZES:
        if _metrics(family, size).horizontalAdvance(text) <= room:
            return size, (text,)
    digit = max(map(_metrics(family, _SIZES[-1]).horizontalAdvance, "0123456789"))
    length = max(_SHORTEST_LINE, int(room / max(1, digit)))
    return _SIZES[-1], tuple(text[at : at + length] for at in range(0, len(text), length))


class Headline(Text):
    """This label's size depends on the answer alone, never on the type that it has chosen.

    One line is equally high in every size, so the card keeps still when the digits change.
    """

    def __init__(self) -> None:
        super().__init__(bold=True)
        self._answer = ""
        self._size = 0
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)

    def set_answer(self, answer: str) -> None:
        if answer != self._answer:
            self._answer = answer
            self._fit()
            self.setVisible(bool(answer))

    def _metrics(self, size: int) -> QFontMetricsF:
        return _metrics(self.font().family(), size)

    def _setting(self, width: int) -> tuple[int, tuple[str, ...]]:
        return _setting(self.font().family(), self._answer, width - _SPARE_WIDTH)

    def _fit(self) -> None:
        size, lines = self._setting(self.width())
        if size != self._size:
            self._size = size
            self.set_type(size, bold=True)
        self.setText("\n".join(lines))

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        size, lines = self._setting(width)
        height = len(lines) * math.ceil(self._metrics(size).lineSpacing())
        return max(self.sizeHint().height(), height)

    def sizeHint(self) -> QSize:
        return QSize(0, math.ceil(self._metrics(_SIZES[0]).height()))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()
