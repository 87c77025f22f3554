"""Writes unsaved changes to a recovery copy, in case the program ends with no chance to ask."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer, Signal

from engine.base.atomic_write import write_whole
from engine.base.notices import NoticeError
from gui.files.ownership import Kind, Ownership
from gui.state.draft import Document

_DELAY_MS = 300
"""A change is written within this many milliseconds, however many changes follow it."""


class Autosave(QObject):
    flushed = Signal()
    failed = Signal(object)

    def __init__(self, ownership: Ownership, kind: Kind, parent: QObject) -> None:
        super().__init__(parent)
        self._ownership, self._kind = ownership, kind
        self._waiting: dict[Document, Callable[[], bytes] | None] = {}
        self._delay = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._delay.timeout.connect(self.flush)

    def note(self, document: Document, unsaved: Callable[[], bytes] | None) -> None:
        """Write what `unsaved` returns to the recovery copy soon. With None, delete the copy."""
        self._waiting[document] = unsaved
        self.schedule()

    def schedule(self) -> None:
        if not self._delay.isActive():
            self._delay.start()

    def flush(self) -> None:
        self._delay.stop()
        waiting, self._waiting = self._waiting, {}
        for document, unsaved in waiting.items():
            if unsaved is None:
                self._ownership.discard_copy(document)
            else:
                try:
                    write_whole(self._ownership.copy_for(document, self._kind), unsaved())
                except NoticeError as error:
                    self.failed.emit(error.notice)
        self.flushed.emit()

    def forget(self, document: Document) -> None:
        """Drop what was waiting to be written, and leave the copy as it is."""
        self._waiting.pop(document, None)

    def discard(self, document: Document) -> None:
        self.forget(document)
        self._ownership.discard_copy(document)
