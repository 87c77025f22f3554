import gc
import re

import numpy as np
import pytest
from PySide6.QtCore import QEvent, QObject, QSettings, Qt
from PySide6.QtGui import QColor, QImage
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from engine.prover.closed_form import recognition
from engine.solver.problem import Problem
from gui.common import language
from gui.common.preferences import Preferences
from gui.shell.window import Window
from gui.views.workspace.tabs import function_tab
from tests.sampling import is_thorough

PATIENCE_MS = 120_000
DEEPEST_NESTING = 12


class User:
    """Drives a real window through its named widgets and actions."""

    def __init__(self, qtbot, monkeypatch, settings):
        self.qtbot, self._monkeypatch, self.settings = qtbot, monkeypatch, settings
        self.window = None

    def launch(self):
        self.quit()
        self.preferences = Preferences(QSettings(str(self.settings), QSettings.Format.IniFormat))
        if self.preferences.language.value == "system":
            self.preferences.language.set("en")
        self.window = Window(self.preferences)
        self.history, self.plot = self.window.history, self.window.workspace.function_tab.plot
        self.window.resize(1280, 800)
        with self.qtbot.waitActive(self.window):
            self.window.show()
            self.window.activateWindow()

    def quit(self):
        if self.window is not None:
            self.window.close_unasked()
            self.window.deleteLater()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            self.window = None

    def __getitem__(self, name):
        found = self.window.findChild(QObject, name)
        assert found is not None, name
        return found

    def do(self, *actions):
        for name in actions:
            assert self[name].isEnabled(), name
            self[name].trigger()

    def type(self, **texts):
        for name, text in texts.items():
            self[name].clear()
            self.qtbot.keyClicks(self[name], text)
            # Unlike a desktop, the offscreen platform activates the list of completions, and
            # leaves it active once it has closed.
            if self[name].isActiveWindow() and QApplication.activePopupWidget() is None:
                self[name].activateWindow()

    def press(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.qtbot.keyClick(QApplication.focusWidget() or self.window, key, modifier)

    def pick(self, name, key):
        self["moreOptions"].setChecked(True)
        index = self[name].findData(key)
        assert index >= 0, key
        self[name].setCurrentIndex(index)

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def settle(self):
        QApplication.processEvents()
        self.wait(lambda: not self.window.busy)
        for _ in range(DEEPEST_NESTING):  # A change of size climbs one widget at each pass.
            QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        QApplication.processEvents()

    def finish(self):
        self.do("run", "toEnd")
        self.wait(lambda: not self.window.playback.playing)
        self.settle()

    def solve(self, *problem, at=None, **choices):
        self.window.draft.set(Problem(*problem, **choices))
        self.finish()
        if at is not None:
            self["slider"].setValue(at - 1)
            self.settle()

    def text(self, name):
        return re.sub(r"\s+", " ", self[name].text().replace("\N{WORD JOINER}", ""))

    def headings(self, name="table"):
        model = self[name].model()
        return [model.headerData(c, Qt.Orientation.Horizontal) for c in range(model.columnCount())]

    def shown_headings(self):
        return [text for c, text in enumerate(self.headings()) if self["table"].columnWidth(c)]

    def rows(self, name="table"):
        model = self[name].model()
        columns = range(model.columnCount())
        return [[model.index(r, c).data() for c in columns] for r in range(model.rowCount())]

    def will_choose(self, path, kind=0):
        """Answer the next file dialogs with this path, and the file type at this place."""

        def answer(parent, title, start, kinds):
            self.offered = kinds.split(";;")
            return str(path), self.offered[kind]

        self._monkeypatch.setattr(QFileDialog, "getSaveFileName", answer)
        self._monkeypatch.setattr(QFileDialog, "getOpenFileName", answer)

    def export(self, action, path, kind=0):
        self.will_choose(path, kind)
        self.do(action)
        self.settle()

    def complaint(self):
        """Return the text of the open message box, and dismiss it."""
        (box,) = [each for each in self.window.findChildren(QMessageBox) if each.isVisible()]
        assert box.textFormat() == Qt.TextFormat.PlainText
        text = box.text()
        box.close()
        return text

    @staticmethod
    def pixels(picture, colour):
        """Find the columns and rows at which a widget or an image has this colour."""
        image = picture if isinstance(picture, QImage) else picture.grab().toImage()
        image = image.convertToFormat(QImage.Format.Format_RGBA8888)
        grid = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1, 4)
        near = np.ones(grid.shape[:2], bool)
        for channel, level in enumerate(QColor(colour).getRgb()):
            near &= np.abs(grid[..., channel].astype(np.int16) - level) < 12
        return np.nonzero(near)[::-1]


@pytest.fixture
def user(qtbot, monkeypatch, tmp_path):
    gc.disable()  # As in the program: Qt objects must not be collected on a worker thread.
    gc.freeze()  # The collection below then looks only at what this test has made.
    # SymPy's process takes a second to start, so the windows share one. It ends with pytest.
    monkeypatch.setattr(recognition, "shut_down", lambda: None)
    if not is_thorough():  # Painting the frames of transitions takes a tenth of the time.
        monkeypatch.setattr(function_tab, "_TRANSITION_MS", 1)
    driver = User(qtbot, monkeypatch, tmp_path / "settings.ini")
    driver.launch()
    yield driver
    driver.quit()
    language.speak("en")
    QApplication.instance().setStyleSheet("")  # A window takes twice as long to build under one.
    gc.collect()
    gc.unfreeze()
    gc.enable()
