"""Works the window as a user would: by its fields, commands and dialogs."""

import sys
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QFileDialog,
    QLabel,
    QLineEdit,
    QMessageBox,
    QSpinBox,
)

from gui.common.preferences import Preferences, user_settings

Found = TypeVar("Found", bound=QObject)

_PATIENCE_SECONDS = 60
_POLL_MS = 20


class Failure(Exception):
    """This is raised when the window did not do what it should."""


def expect(holds: object, otherwise: str) -> None:
    if not holds:
        raise Failure(otherwise)


class Driver:
    def __init__(self, folder: Path) -> None:
        from gui.shell.window import Window  # Here, so that a missing library reaches the report.

        self.folder = folder
        self._errors: list[str] = []
        sys.excepthook = lambda _, error, __: self._errors.extend(traceback.format_exception(error))
        preferences = Preferences(user_settings())
        preferences.language.set("en")
        preferences.theme.set("light")
        preferences.speed.set(0.0)
        preferences.csv_style.set("point")
        preferences.folder.set(str(folder))
        self.window = Window(preferences)
        self.window.show()

    def perform(self, step: "Callable[[Driver], str]") -> str:
        """Run a step, and clear the screen for the next whatever came of it."""
        try:
            outcome = step(self)
            self.settle()
            return outcome
        finally:
            for widget in QApplication.topLevelWidgets():
                if widget is not self.window and widget.isVisible():
                    widget.close()

    def close(self) -> None:
        self.window.close()
        self.window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        sys.excepthook = sys.__excepthook__

    def find(self, kind: type[Found], name: str) -> Found:
        found = self.window.findChild(kind, name)
        if found is None:
            raise Failure(f"there is no {kind.__name__} named {name}")
        return found

    def label(self, name: str) -> str:
        return self.find(QLabel, name).text()

    def fill(self, name: str, text: str) -> QLineEdit:
        field = self.find(QLineEdit, name)
        field.setFocus()
        field.selectAll()
        QTest.keyClicks(field, text)
        return field

    def trigger(self, name: str) -> None:
        action = self.find(QAction, name)
        expect(action.isEnabled(), f"the command {name} is disabled")
        action.trigger()

    def wait(self, condition: Callable[[], object], awaited: str) -> None:
        """Run the event loop until the condition holds.

        An exception or a message box is a failure.
        """
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while True:
            loop = QEventLoop()
            QTimer.singleShot(_POLL_MS, loop, loop.quit)
            loop.exec()
            errors, self._errors = "".join(self._errors), []
            expect(not errors, errors)
            if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
                raise Failure(box.text())
            if condition():
                return
            expect(time.monotonic() < deadline, f"waited in vain for {awaited}")

    def settle(self) -> None:
        self.wait(lambda: not self.window.busy, "the background work to end")

    def choose_file(self, command: str, path: Path) -> None:
        """Give a command, and answer the dialogs that it opens."""
        answered = False

        def accept(dialog: QDialog) -> None:
            """Accept the dialog a little later, and pause the watch until then.

            Accepting may open another dialog and block, and a timer cannot interrupt its own slot.
            """

            def now() -> None:
                watch.start()
                dialog.accept()

            watch.stop()
            QTimer.singleShot(0, watch, now)

        def answer() -> None:
            nonlocal answered
            dialog = QApplication.activeModalWidget()
            if not isinstance(dialog, QDialog):
                return
            if not answered and (field := dialog.findChild(QLineEdit, "fileNameEdit")):
                field.setText(str(path))
                answered = True
                accept(dialog)
            elif dialog.objectName() in ("byline", "handoutDialog"):
                accept(dialog)
            elif dialog.objectName() == "reelExport":
                self.find(QSpinBox, "lastCut").setValue(1)
                accept(dialog)
            elif isinstance(dialog, QFileDialog | QMessageBox):  # Left open, it would block us.
                self._errors.append(dialog.property("text") or f"the dialog refused {path}")
                dialog.reject()

        watch = QTimer(interval=_POLL_MS)
        watch.timeout.connect(answer)
        watch.start()
        try:
            self.trigger(command)
            self.wait(lambda: answered, "the file dialog")
        finally:
            watch.stop()
        self.settle()

    def export(self, command: str, name: str) -> bytes:
        path = self.folder / name
        self.choose_file(command, path)
        self.wait(path.exists, name)
        return path.read_bytes()
