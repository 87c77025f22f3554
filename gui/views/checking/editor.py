"""The editor holds a work as it was given, and marks each number by its colour and its shape."""

from collections.abc import Sequence
from itertools import accumulate

from PySide6.QtCore import QMimeData, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFont, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from engine.marking.judgement import Mark, MarkedNumber
from gui.common.style.look import Look, monospaced_font

_Line = QTextCharFormat.UnderlineStyle


def style_of(mark: Mark, look: Look) -> QTextCharFormat:
    style = QTextCharFormat()
    colours = {"right": look.good, "wrong": look.paper, "follows": look.gold_ink}
    style.setForeground(QColor(colours.get(mark, look.muted)))
    if mark == "wrong":
        style.setBackground(QColor(look.bad))
    elif mark != "unread":
        style.setUnderlineStyle(_Line.SingleUnderline if mark == "right" else _Line.WaveUnderline)
        style.setUnderlineColor(QColor(colours[mark]))
    return style


class WorkEditor(QPlainTextEdit):
    file_given = Signal(str)
    rows_pasted = Signal()

    def __init__(self) -> None:
        super().__init__(tabChangesFocus=True)
        self.setObjectName("workText")
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setFont(monospaced_font(QFont()))
        self._marked: list[tuple[QTextCursor, MarkedNumber]] = []

    @property
    def text(self) -> str:
        """Return the text with its non-breaking spaces, which `toPlainText` would replace."""
        return self.document().toRawText().replace("\N{PARAGRAPH SEPARATOR}", "\n")

    def replace_text(self, text: str) -> None:
        """Replace everything, in a step that the editor's Undo takes back."""
        self.selectAll()
        self.insertPlainText(text)
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def mark(self, numbers: Sequence[MarkedNumber], look: Look) -> None:
        # Qt counts in UTF-16, where a character such as 𝑥 takes two places.
        places = [0, *accumulate(1 + (letter > "\uffff") for letter in self.text)]
        self._marked, selections = [], []
        for number in numbers:
            start, end = number.span
            cursor = QTextCursor(self.document())
            cursor.setPosition(places[start])
            cursor.setPosition(places[end], QTextCursor.MoveMode.KeepAnchor)
            selection = QTextEdit.ExtraSelection()
            selection.cursor, selection.format = cursor, style_of(number.mark, look)
            selections.append(selection)
            self._marked.append((cursor, number))
        self.setExtraSelections(selections)

    def number_at_cursor(self) -> MarkedNumber | None:
        at = self.textCursor().position()
        under = (n for c, n in self._marked if c.selectionStart() <= at <= c.selectionEnd())
        return next(under, None)

    def go_to(self, span: object) -> None:
        for marked, number in self._marked:
            if number.span == span:
                cursor = self.textCursor()
                cursor.setPosition(marked.selectionStart())
                self.setTextCursor(cursor)
        self.setFocus(Qt.FocusReason.OtherFocusReason)

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        return source.hasUrls() or super().canInsertFromMimeData(source)

    def insertFromMimeData(self, source: QMimeData) -> None:
        if paths := [url.toLocalFile() for url in source.urls() if url.isLocalFile()]:
            QTimer.singleShot(0, self, lambda: self.file_given.emit(paths[0]))
        else:
            super().insertFromMimeData(source)
            if "\n" in source.text().strip():
                self.rows_pasted.emit()
