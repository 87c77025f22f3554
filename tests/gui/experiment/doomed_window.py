"""A window that enters some values, and stops to be killed at a chosen moment of the last."""

import os
import sys
import time
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication, QLineEdit

from gui.common.preferences import Preferences
from gui.shell.application import make_application
from gui.shell.window import Window


def await_death():
    print("now", flush=True)
    time.sleep(600)


def replace_and_stop(draft, target):
    if moment == "after the rename":
        os.replace(draft, target)  # noqa: PTH105
    await_death()


settings, moment, count = sys.argv[1:]
application = make_application()
window = Window(Preferences(QSettings(settings, QSettings.Format.IniFormat)))
window.show()
window.commands["newExperiment"].trigger()
for number in range(1, int(count) + 1):
    while window.history.result is None:
        QApplication.processEvents()
        time.sleep(0.005)
    if number == int(count) and "rename" in moment:
        Path.replace = replace_and_stop
    field = window.findChild(QLineEdit, "measuredValue")
    field.setText(str(number))
    field.returnPressed.emit()
await_death()
