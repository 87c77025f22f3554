"""Reads what is dragged onto the window."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QDropEvent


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
