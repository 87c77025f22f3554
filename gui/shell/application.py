"""This module starts the window."""

import builtins
import signal
import sys
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

import resources
from engine.base.about import COMMAND, NAME, VERSION
from gui.workers import gil_priority
from gui.workers.collector import Collector

_SWITCH_SECONDS = 0.0005
"""A worker may keep the GIL this long from the window, which asks for it many times a frame."""


def _arguments() -> list[str]:
    """Return the arguments for Qt, without which macOS would send each one as a file to open."""
    # X11 would name the windows after the script, and the desktop would not know their icon.
    return [*sys.argv, "-name", COMMAND] if sys.platform == "linux" else sys.argv


def _unhook_imports() -> None:
    """Remove PySide's import hook, which keeps every module's source for an unused feature."""
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)


def make_application() -> QApplication:
    _unhook_imports()
    sys.setswitchinterval(_SWITCH_SECONDS)
    application = QApplication.instance() or QApplication(_arguments())
    assert isinstance(application, QApplication)
    application.setApplicationName(NAME)
    application.setApplicationVersion(VERSION)
    application.setDesktopFileName(COMMAND)
    application.setWindowIcon(QIcon(resources.location("icons/goldencut.svg")))
    Collector(application)
    gil_priority.watch(application.eventDispatcher())
    return application


def run_window(path: str | None = None) -> int:
    application = make_application()
    from gui.common.message_boxes import BugReporter, log_bug
    from gui.common.preferences import Preferences, user_data_folder, user_settings
    from gui.shell.window import Window

    log = user_data_folder() / "errors.log"
    sys.excepthook = partial(log_bug, log)  # There is no window yet to show a dialog.
    window = Window(Preferences(user_settings(), user_data_folder()))
    sys.excepthook = BugReporter(window, log).hook

    for interruption in (signal.SIGINT, signal.SIGTERM):
        signal.signal(interruption, lambda *_: QTimer.singleShot(0, window, window.close_unasked))
    application.aboutToQuit.connect(window.close_unasked)
    if sys.platform == "darwin":
        application.installEventFilter(_FileOpener(window, window.open_file))
    window.show()
    if path is not None:
        QTimer.singleShot(0, window, lambda: window.open_file(path))
    return application.exec()


class _FileOpener(QObject):
    """Opens a double-clicked file on macOS, where it comes as an event and not as an argument."""

    def __init__(self, parent: QObject, open_file: Callable[[str], None]) -> None:
        super().__init__(parent)
        self._open_file = open_file

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._open_file(event.file())
        return False
