"""Shows a pasted exercise whole, with what was used in bold and underlined."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QSize, QSizeF, Qt
from PySide6.QtGui import QFont, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QSizePolicy, QTextEdit

from engine.base.notices import TextSpan

_LEAST_HEIGHT = 48


class PastedText(QTextEdit):
    """This box asks for only two lines, so that the answer keeps its room. It grows if it can."""

    def __init__(self) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        self.setObjectName("pastedText")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAcceptDrops(False)
        # A bar that came and went would change the width, and with it the height.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        self.verticalScrollBar().setEnabled(False)
        self.verticalScrollBar().rangeChanged.connect(self._show_range)
        self.document().documentLayout().documentSizeChanged.connect(self._fit)
        self.hide()

    def show_text(self, text: str, used: Sequence[TextSpan] = ()) -> None:
        if not text and self.isHidden():
            return
        self.clear()
        plain, marked = QTextCharFormat(), QTextCharFormat()
        marked.setFontUnderline(True)
        marked.setFontWeight(QFont.Weight.DemiBold)
        cursor, done = QTextCursor(self.document()), 0
        for start, end in sorted(used):
            cursor.insertText(text[done:start], plain)
            cursor.insertText(text[max(done, start) : end], marked)
            done = max(done, end)
        cursor.insertText(text[done:].rstrip(), plain)
        self.moveCursor(QTextCursor.MoveOperation.Start)
        parts = "; ".join(text[start:end] for start, end in sorted(used))
        self.setAccessibleName(self.tr("Pasted text"))
        self.setAccessibleDescription(self.tr("Used: {0}").format(parts))
        self.setToolTip(self.tr("Pasted text, with what was used underlined"))
        self.setVisible(bool(text))

    def sizeHint(self) -> QSize:
        return QSize(0, _LEAST_HEIGHT)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def _fit(self, size: QSizeF) -> None:
        self.setMaximumHeight(math.ceil(size.height()) + 2 * self.frameWidth())

    def _show_range(self, top: int, bottom: int) -> None:
        self.verticalScrollBar().setEnabled(top < bottom)
