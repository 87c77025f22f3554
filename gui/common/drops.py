"""Reads what is dragged onto the window."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget


def dropped_file(event: QDropEvent) -> str | None:
    urls = event.mimeData().urls()
    return next((url.toLocalFile() for url in urls if url.isLocalFile()), None)


def dropped_text(event: QDropEvent) -> str:
    """Return the text dropped from another program. A link does not count as text."""
    content = event.mimeData()
    return "" if event.source() is not None or content.hasUrls() else content.text().strip()


def accept_as_copy(event: QDropEvent) -> bool:
    """Accept a drop only as a copy: after a move, the source would delete the original."""
    possible = bool(event.possibleActions() & Qt.DropAction.CopyAction)
    event.setDropAction(Qt.DropAction.CopyAction)
    event.setAccepted(possible)
    return possible


class FileDrop(QObject):
    """Lets a window take any number of files and folders."""

    dropped = Signal(list)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        paths = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        if not paths:
            event.ignore()
        elif accept_as_copy(event) and event.type() == QEvent.Type.Drop:
            # The file manager waits for this event, so the work is left until after it.
            QTimer.singleShot(0, self, lambda: self.dropped.emit(paths))
        return True
