"""Gives the keys of Undo and Redo, and lets several text fields share one history."""

from typing import Protocol

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit


def _keys(standard: QKeySequence.StandardKey, *usual: str) -> list[QKeySequence]:
    native = (keys.toString() for keys in QKeySequence.keyBindings(standard))
    return [QKeySequence(keys) for keys in dict.fromkeys((*usual, *native))]


def undo_keys() -> list[QKeySequence]:
    return _keys(QKeySequence.StandardKey.Undo, "Ctrl+Z")


def redo_keys() -> list[QKeySequence]:
    return _keys(QKeySequence.StandardKey.Redo, "Ctrl+Shift+Z", "Ctrl+Y")


class Undoable(Protocol):
    @property
    def can_undo(self) -> bool: ...
    @property
    def can_redo(self) -> bool: ...
    def undo(self) -> None: ...
    def redo(self) -> None: ...


class SharedUndo(QObject):
    """Makes the editors whose events it filters use one history in place of their own."""

    def __init__(self, history: Undoable, parent: QObject) -> None:
        super().__init__(parent)
        self._history = history

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QContextMenuEvent) and isinstance(watched, QLineEdit):
            self._show_menu(watched, event)
            return True
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            pressed = QKeySequence(event.keyCombination())
            for keys, act in ((undo_keys(), self._history.undo), (redo_keys(), self._history.redo)):
                if pressed in keys:
                    act()
                    return True
        return False

    def _show_menu(self, editor: QLineEdit, event: QContextMenuEvent) -> None:
        history, menu = self._history, editor.createStandardContextMenu()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        listed = {action.objectName(): action for action in menu.actions()}
        for name, act, possible in (
            ("edit-undo", history.undo, history.can_undo),
            ("edit-redo", history.redo, history.can_redo),
            ("edit-paste", lambda: editor.paste(), None),  # Qt's own would skip an override.
        ):
            if (own := listed.get(name)) is None:
                continue
            action = menu.addAction(own.icon(), own.text())
            action.setObjectName(name)
            action.setEnabled(own.isEnabled() if possible is None else possible)
            action.triggered.connect(act)
            menu.insertAction(own, action)
            menu.removeAction(own)
        menu.popup(event.globalPos())
