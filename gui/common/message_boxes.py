"""Shows the messages that do not belong beside a field: a file's fault, or a bug."""

import sys
import traceback
from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime
from functools import reduce
from operator import or_
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QMessageBox, QProgressDialog, QPushButton, QWidget

from engine.base.about import NAME, VERSION

_LARGEST_LOG = 2**20


def message_box(parent: QWidget | None, text: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.Warning, NAME, "", QMessageBox.StandardButton.Ok, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setText(text)
    return box


def warn(parent: QWidget, text: str) -> None:
    box = message_box(parent, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def cancel_button(text: str) -> QPushButton:
    """Make a progress box's button, which a stray Space or Enter cannot press. Esc still works."""
    button = QPushButton(text, autoDefault=False)
    button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return button


def progress_box(parent: QWidget, text: str, cancel: str, steps: int) -> QProgressDialog:
    """Make a progress box that appears only if the work takes more than half a second."""
    box = QProgressDialog(text, "", 0, steps, parent)
    box.setCancelButton(cancel_button(cancel))
    box.setWindowTitle(NAME)
    box.setAutoReset(False)
    box.setMinimumDuration(500)
    box.setValue(0)  # This starts the wait.
    return box


def question(
    parent: QWidget,
    text: str,
    *buttons: QMessageBox.StandardButton,
    labels: Mapping[QMessageBox.StandardButton, str] | None = None,
) -> int:
    """Ask, and return the button pressed. The first is the default, so it should lose nothing."""
    box = message_box(parent, text)
    box.setStandardButtons(reduce(or_, buttons))
    for button, label in (labels or {}).items():
        box.button(button).setText(label)
    box.setDefaultButton(buttons[0])
    answer = box.exec()
    box.deleteLater()
    return answer


def log_bug(
    log: Path, kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> tuple[str, bool]:
    """Write an exception to standard error and the log.

    Return its text, and whether it was logged.
    """
    when = datetime.now().astimezone().isoformat(" ", "seconds")
    details = f"{NAME} {VERSION}, Python {sys.version.split()[0]}, {sys.platform}, {when}\n"
    details += "".join(traceback.format_exception(kind, error, trace))
    if sys.stderr is not None:  # A windowed program on Windows has none.
        with suppress(OSError, ValueError):
            print(details, file=sys.stderr, flush=True)
    try:
        log.parent.mkdir(parents=True, exist_ok=True)
        if log.exists() and log.stat().st_size > _LARGEST_LOG:
            log.replace(log.with_suffix(".old.log"))
        with log.open("a", encoding="utf-8", errors="backslashreplace") as file:
            print(details, file=file)
    except OSError:
        return details, False
    return details, True


class BugReporter(QObject):
    """Logs and shows an unexpected exception, and lets the program go on."""

    _raised = Signal(str, bool)

    def __init__(self, window: QWidget, log: Path) -> None:
        super().__init__(window)
        self._window, self._log = window, log
        self._box: QMessageBox | None = None
        # Queued, as the exception may come from another thread or from inside a paint event.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def hook(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        self._raised.emit(*log_bug(self._log, kind, error, trace))

    def _show(self, details: str, is_logged: bool) -> None:
        if self._box is not None:
            if self._box.isVisible():
                return
            self._box.deleteLater()
        text = self.tr("Something went wrong inside Golden Cut. You can go on working.")
        if is_logged:
            text += "\n\n" + self.tr("The details are in {0}").format(self._log)
        self._box = message_box(self._window, text)
        self._box.setObjectName("bug")
        self._box.setDetailedText(details)
        copy = self._box.addButton(self.tr("Copy the details"), QMessageBox.ButtonRole.ActionRole)
        copy.setObjectName("copyDetails")
        copy.clicked.connect(lambda: QApplication.clipboard().setText(details))
        self._box.show()
