"""The text field for a formula underlines the place of a fault, and completes names."""

import re
from collections.abc import Callable, Sequence
from itertools import takewhile

from PySide6.QtCore import QEvent, QObject, QPointF, QStringListModel, Qt, Signal
from PySide6.QtGui import (
    QClipboard,
    QColor,
    QDragEnterEvent,
    QDragLeaveEvent,
    QDragMoveEvent,
    QDropEvent,
    QFontMetricsF,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
)
from PySide6.QtWidgets import QApplication, QCompleter, QLineEdit

from engine.base.notices import TextSpan
from gui.common.drops import accept_as_copy, dropped_file
from gui.common.undo_keys import redo_keys, undo_keys
from gui.common.widgets import restyle

_WORD_SO_FAR = re.compile(r"[A-Za-z]{2,}$")
_ACCEPTING_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab)


def _units(text: str) -> int:
    """Count UTF-16 units, as Qt does. Pasted mathematical letters take two each."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


class Field(QLineEdit):
    selected = Signal()
    pasted = Signal()

    def __init__(self, name: str, *, large: bool = True) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setProperty("large", large)
        self.underlined: TextSpan | None = None
        self.take_paste: Callable[[str], bool] = lambda _: False
        """Pasted or dropped text goes to this function first.

        If it returns true, nothing is inserted.
        """
        self._colour = QColor()
        self.selectionChanged.connect(self._announce_selection)

    def _announce_selection(self) -> None:
        if self.hasSelectedText():
            self.selected.emit()

    def show_text(self, text: str) -> None:
        """Show the text. In the field being edited, the cursor goes to the end of what changed."""
        if text != (old := self.text()):
            self.setText(text)
            pairs = zip(reversed(old), reversed(text), strict=False)
            unchanged = len([*takewhile(lambda pair: pair[0] == pair[1], pairs)])
            self.setCursorPosition(_units(text[: len(text) - unchanged]) if self.hasFocus() else 0)

    def mark(self, span: TextSpan | None, colour: str) -> None:
        self.underlined, self._colour = span, QColor(colour)
        restyle(self, "invalid", True)
        self.update()

    def unmark(self) -> None:
        if self.property("invalid") is not False:
            self.underlined = None
            restyle(self, "invalid", False)
            self.update()

    def go_to_fault(self) -> None:
        in_sight = self.fontMetrics().horizontalAdvance(self.text()) < self.width() - 24
        stays = self.hasFocus() and in_sight
        self.setFocus()
        if self.underlined is not None and not stays:
            self.setCursorPosition(_units(self.text()[: self.underlined.end]))

    def text_before_cursor(self) -> str:
        units = self.text().encode("utf-16-le", "surrogatepass")[: 2 * self.cursorPosition()]
        return units.decode("utf-16-le", "surrogatepass")

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            # On X11 a field would take Ctrl+E, and erase itself at Ctrl+U.
            keys = QKeySequence(event.keyCombination())
            ours = any(keys in action.shortcuts() for action in self.window().actions())
            ours &= keys not in (*undo_keys(), *redo_keys())  # See SharedUndo.
            if ours and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
                return False
        return super().event(event)

    def paste(self, source: QClipboard.Mode = QClipboard.Mode.Clipboard) -> None:
        text = QApplication.clipboard().text(source)
        if text and not self.isReadOnly() and not self.take_paste(text):
            self.insert(text.strip("\r\n"))
            self.pasted.emit()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        middle = event.button() == Qt.MouseButton.MiddleButton
        if middle and QApplication.clipboard().supportsSelection():
            self.deselect()
            self.paste(QClipboard.Mode.Selection)
        else:
            super().mouseReleaseEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
            return
        super().keyPressEvent(event)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.accept()  # Or the window would act on it again.

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_file(event):
            event.ignore()  # The window opens it.
        else:
            self.dragMoveEvent(event)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        super().dragMoveEvent(event)
        if event.isAccepted():
            accept_as_copy(event)

    def dropEvent(self, event: QDropEvent) -> None:
        if dropped_file(event):
            event.ignore()
        elif accept_as_copy(event):
            if event.source() is not self and self.take_paste(event.mimeData().text()):
                self.dragLeaveEvent(QDragLeaveEvent())  # Puts out the drop's caret.
                self.setFocus()
            else:
                super().dropEvent(event)
                self.pasted.emit()
            accept_as_copy(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.underlined is None:
            return
        advance, caret = QFontMetricsF(self.font()).horizontalAdvance, self.cursorRect()
        origin = caret.center().x() + 1 - advance(self.text_before_cursor())
        left, right = (origin + advance(self.text()[:place]) for place in self.underlined)
        right = min(max(right, left + 8), self.width() - 6)
        xs = range(round(max(left, 6)), round(right) + 1, 2)
        wave = [QPointF(x, caret.bottom() + 2 * (i % 2)) for i, x in enumerate(xs)]
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(self._colour, 1.3))
            painter.drawPolyline(wave)


class _Completer(QCompleter):
    """Passes on the click that closes the popup.

    X11 loses it, so typing would go to the wrong field.
    """

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        handled = super().eventFilter(watched, event)
        if event.type() == QEvent.Type.MouseButtonPress and isinstance(event, QMouseEvent):
            popup, field = self.popup(), self.widget()
            if watched is popup and field is not None and not popup.isVisible():
                place, window = event.globalPosition().toPoint(), field.window()
                if isinstance(clicked := window.childAt(window.mapFromGlobal(place)), QLineEdit):
                    clicked.setFocus(Qt.FocusReason.MouseFocusReason)
                    clicked.setCursorPosition(
                        clicked.cursorPositionAt(clicked.mapFromGlobal(place))
                    )
        return handled


class FunctionField(Field):
    """This field suggests names. Tab takes the first, and Enter only one picked with the arrows."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._names = QStringListModel(self)
        self.suggestions = _Completer(self._names, self)
        self.suggestions.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.suggestions.setWidget(self)
        self.suggestions.activated.connect(self._complete)
        self.textEdited.connect(self._suggest)

    def show_text(self, text: str) -> None:
        if text != self.text() and (popup := self.suggestions.popup()) is not None:
            popup.hide()
        super().show_text(text)

    def know(self, names: Sequence[str]) -> None:
        if not self._names.rowCount():
            self._names.setStringList(sorted(names, key=len))

    def _suggest(self) -> None:
        word, popup = _WORD_SO_FAR.search(self.text_before_cursor()), self.suggestions.popup()
        assert popup is not None
        self.suggestions.setCompletionPrefix(word[0] if word else "")
        whole = word is None or word[0].lower() in self._names.stringList()
        if whole or not self.suggestions.completionCount():
            popup.hide()
        else:
            self.suggestions.complete()

    def _complete(self, name: str) -> None:
        self.cursorBackward(True, len(self.suggestions.completionPrefix()))
        self.insert(f"{name}(")

    def _takes_suggestion(self, key: int) -> bool:
        popup = self.suggestions.popup()
        if popup is None or not popup.isVisible() or key not in _ACCEPTING_KEYS:
            return False
        picked = popup.currentIndex().data()
        popup.hide()
        if picked or key == Qt.Key.Key_Tab:
            self._complete(picked or self.suggestions.currentCompletion())
            return True
        return False

    def focusNextPrevChild(self, forward: bool) -> bool:
        taken = forward and self._takes_suggestion(Qt.Key.Key_Tab)
        return taken or super().focusNextPrevChild(forward)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self._takes_suggestion(event.key()):
            super().keyPressEvent(event)
