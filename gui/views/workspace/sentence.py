"""Shows the sentence under the plot. It keeps two lines of room, so that the plot never jumps."""

import html
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent, QTextDocument, QTextOption
from PySide6.QtWidgets import QWidget

from engine.base.notices import Notice
from gui.common import language
from gui.common.style.look import LIGHT, Look

_SIZES = (18, 16, 14, 12)
_WIDE = 900


class Sentence(QWidget):
    """Shows a sentence. A QLabel would lay the window out and paint twice for each new text."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self._document = QTextDocument(self, undoRedoEnabled=False, documentMargin=0)
        self._document.setDefaultTextOption(QTextOption(Qt.AlignmentFlag.AlignHCenter))
        self._look = LIGHT

    def text(self) -> str:
        return self._document.toPlainText()

    def set_look(self, look: Look) -> None:
        self._look = look
        self.setFixedHeight(look.px(52))

    def tell(self, notices: Sequence[Notice]) -> None:
        self._show(language.rich(notices, self._look))

    def tell_plainly(self, text: str) -> None:
        self._show(html.escape(text))

    def _show(self, markup: str) -> None:
        self._document.setHtml(f'<span style="color:{self._look.ink}">{markup}</span>')
        self.setAccessibleName(self.text())
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        document, margin, font = self._document, self._look.px(20), self.font()
        if document.textWidth() != self.width() - 2 * margin:
            document.setTextWidth(self.width() - 2 * margin)
        narrow = self._look.scale == 1 and self.width() < _WIDE
        for size in _SIZES[narrow:]:
            font.setPixelSize(self._look.px(size))
            if font != document.defaultFont():
                document.setDefaultFont(font)
            if document.size().height() <= self.height():
                break
        with QPainter(self) as painter:
            painter.translate(margin, (self.height() - document.size().height()) // 2)
            document.drawContents(painter)
