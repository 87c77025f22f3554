"""Joins the form's editors to the draft's Undo."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QAbstractSpinBox, QLineEdit, QWidget

from gui.common.field import Field
from gui.common.undo_keys import SharedUndo
from gui.state.draft import Draft


class DraftUndo(SharedUndo):
    def __init__(self, draft: Draft, parent: QObject) -> None:
        super().__init__(draft, parent)
        self._draft = draft

    def adopt_editors(self, owner: QWidget) -> None:
        """Make the editors inside `owner` share the draft's Undo, and mark where its steps end."""
        for field in owner.findChildren(Field):
            field.installEventFilter(self)
            field.editingFinished.connect(self._draft.end_gesture)
            field.selected.connect(self._draft.end_gesture)
            field.pasted.connect(self._draft.end_gesture)
        for box in owner.findChildren(QAbstractSpinBox):
            box.installEventFilter(self)
            box.editingFinished.connect(self._draft.end_gesture)
            box.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)  # It has its own Undo.
            for editor in box.findChildren(QLineEdit):
                editor.setAcceptDrops(False)
