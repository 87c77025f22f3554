"""A real second window, which takes one order from each line of its input and then says "done"."""

import faulthandler
import json
import sys
import time

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit

from engine.formats.problem_file import Writeup
from gui.common.preferences import Preferences
from gui.shell.application import make_application
from gui.shell.window import Window


def wait(condition):
    while not condition():
        QApplication.processEvents()
        time.sleep(0.005)


def start():
    if kind == "experiment":
        window.commands["newExperiment"].trigger()
        wait(lambda: window.history.result)
        field = window.findChild(QLineEdit, "measuredValue")
        field.setText("1")
        field.returnPressed.emit()


def write(aim):
    draft.set_writeup(Writeup(aim=aim))


def keep_typing(aim):
    """Type with no pause, until a recovery copy has the aim's start."""
    folder = window.preferences.data_folder
    while not any(aim in copy.read_text("utf-8") for copy in folder.glob("*/[!.]*")):
        write(draft.content.writeup.aim + aim)
        QApplication.processEvents()
        time.sleep(0.02)


def save(path):
    QFileDialog.getSaveFileName = lambda *_: (path, "")
    assert documents.save()


faulthandler.dump_traceback_later(120, exit=True)  # An endless wait must fail its test.
settings, kind = sys.argv[1:]
application = make_application()
window = Window(Preferences(QSettings(settings, QSettings.Format.IniFormat)))
window.show()
owner = window.launcher.sets() if kind == "set" else window
draft, documents = owner.draft, owner.documents
for line in sys.stdin:
    order, *arguments = json.loads(line)
    {"start": start, "write": write, "keep typing": keep_typing, "save": save}[order](*arguments)
    print("done", flush=True)
window.close_unasked()
