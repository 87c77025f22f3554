"""`--self-test` drives the real window once, and reports whether every part of it works."""

import faulthandler
import os
import platform
import sys
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import (
    QMessageLogContext,
    QSettings,
    Qt,
    QtMsgType,
    qInstallMessageHandler,
    qVersion,
)
from PySide6.QtWidgets import QApplication

from engine.base.about import NAME, VERSION
from gui.self_test.driver import Driver, Failure
from gui.self_test.steps import STEPS
from gui.shell.application import make_application

_FROZEN_SECONDS = 300


def run_self_test(report: str) -> int:
    """Return 0 if every step passes, or else 1. The user's settings are not read or written."""
    try:
        # By the line, so that a crash leaves the steps that came before it.
        file = Path(report).open("w", encoding="utf-8", errors="replace", buffering=1)  # noqa: SIM115
    except OSError as error:
        print(f"Could not write the report to {report}: {error.strerror}.", file=sys.stderr)
        return 1
    with file, TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        say = partial(print, file=file)
        faulthandler.dump_traceback_later(_FROZEN_SECONDS, file=file, exit=True)
        qInstallMessageHandler(partial(_note_qt_message, say))
        try:
            passed = _run_steps(Path(folder), say)
        except Exception:
            say(f"FAIL  The window\n{traceback.format_exc()}")
            passed = False
        finally:
            qInstallMessageHandler(None)
            faulthandler.cancel_dump_traceback_later()
        say("PASSED" if passed else "FAILED")
    return 0 if passed else 1


def _note_qt_message(
    say: Callable[[str], None], kind: QtMsgType, _: QMessageLogContext, text: str
) -> None:
    say(f"Qt    {' '.join(text.split())}")
    if kind == QtMsgType.QtFatalMsg:  # Such as no display. Qt would abort next.
        say("FAILED")
        os._exit(1)


def _run_steps(folder: Path, say: Callable[[str], None]) -> bool:
    say(f"{NAME} {VERSION} self-test")
    # The system's file dialog cannot be driven, and Qt's own keeps settings.
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    for form in (QSettings.Format.NativeFormat, QSettings.Format.IniFormat):
        QSettings.setPath(form, QSettings.Scope.UserScope, str(folder))
    make_application()
    say(
        f"{'Packaged' if getattr(sys, 'frozen', False) else 'From source'}, {platform.system()}, "
        f"Python {platform.python_version()}, Qt {qVersion()} on {QApplication.platformName()}"
    )
    driver, passed = Driver(folder), True
    for title, step in STEPS.items():
        try:
            say(f"ok    {title}: {driver.perform(step)}")
        except Exception as error:
            say(f"FAIL  {title}: {error if isinstance(error, Failure) else traceback.format_exc()}")
            passed = False
    driver.close()
    return passed
