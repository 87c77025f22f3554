"""The commands of the problem set's window get their words, keys and buttons here."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QPushButton, QWidget

from gui.common.undo_keys import redo_keys, undo_keys
from gui.common.widgets import button, named


class SetCommands(QObject):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._buttons: dict[QAction, QPushButton] = {}
        make = self._make
        self.edit, self.update = make("editEntry", "F2"), make("updateEntry")
        self.up, self.down = make("moveUp", "Alt+Up"), make("moveDown", "Alt+Down")
        self.remove, self.cancel = make("removeEntry", "Del"), make("cancelSet")
        self.undo, self.redo = make("undoInSet"), make("redoInSet")
        self.undo.setShortcuts(undo_keys())
        self.redo.setShortcuts(redo_keys())
        self.save, self.summary = make("saveThisSet", "Ctrl+S"), make("exportSummary")
        self.report = make("exportSetReport", "Ctrl+P", "Ctrl+Shift+P")
        self.present = make("presentThisSet", "F5", "Shift+F5", "Ctrl+F5")
        self.slides = make("exportSetSlides")
        self.variants, self.handout = make("variantsForSet"), make("handOutThisSet")
        self.mark = make("markThisSet")

    def _make(self, name: str, *keys: str) -> QAction:
        action = QAction(self)
        action.setData(name)
        action.setShortcuts([QKeySequence(key) for key in keys])
        self._window.addAction(action)
        return action

    def button(self, action: QAction, kind: str = "") -> QPushButton:
        self._buttons[action] = named(button(kind, action), action.data())
        return self._buttons[action]

    def retranslate(self) -> None:
        for action, text in (
            (self.edit, self.tr("Name and expected…")),
            (self.update, self.tr("Take from the form")),
            (self.up, self.tr("Up")),
            (self.down, self.tr("Down")),
            (self.remove, self.tr("Remove")),
            (self.undo, self.tr("Undo")),
            (self.redo, self.tr("Redo")),
            (self.cancel, self.tr("Cancel")),
            (self.save, self.tr("Save the set")),
            (self.summary, self.tr("Summary as CSV…")),
            (self.report, self.tr("Report…")),
            (self.present, self.tr("Present")),
            (self.slides, self.tr("Slides…")),
            (self.variants, self.tr("Variants…")),
            (self.handout, self.tr("Handout and key…")),
            (self.mark, self.tr("Mark…")),
        ):
            keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            self._buttons[action].setText(text)
            self._buttons[action].setToolTip(keys)
        self._buttons[self.update].setToolTip(
            self.tr("Replace this row's problem with the one in the main window")
        )
