"""Resizes a real window, and prints every way in which a size feeds back into itself.

It is a program of its own, as feedback can overflow the stack.
usage: sweep.py FONT FOLDER [--quick | --exhaustive]
"""

import gc
import os
import sys
import time
from collections import Counter
from dataclasses import replace
from importlib.resources import files
from itertools import pairwise

from PySide6.QtCore import QEvent, QObject, QSettings, QSize
from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication, QScrollBar, QSplitter, QWidget

from engine.teaching.examples import examples
from gui.common.preferences import Preferences
from gui.common.style import theme
from gui.shell.window import Window

SANS, SERIF = ("ziafont", "DejaVuSans.ttf"), ("ziamath", "STIXTwoMath-Regular.ttf")
FONTS = {
    "system": (None, 100),
    "narrow": (SANS, 82),
    "wide": (SANS, 108),
    "tall": (SERIF, 100),
}
"""The files come with our libraries, so they are the same on every machine."""
MODES = (
    ["moreOptions"], ["showTab2"], ["showTab3"], ["practice"],
    ["present"], ["showTab2", "present"], ["showTab3", "present"], ["practice", "present"],
)  # fmt: skip
TALLEST, WIDEST, SIDEBAR_WIDTHS = 980, 1400, range(290, 420)
STRIDE = 43
AROUND = (-2, -1, 0, 1, 2, 3, 2, 1, 0, -1)
MOST_RESIZES = 12
"""Layouts settle in two or three passes. A loop never does."""


class Sweep(QObject):
    def __init__(self, window, stride):
        super().__init__()
        self.window, self.stride = window, stride
        self.case, self.faults, self.steps = "", set(), 0
        self.resizes = Counter()
        self.least = window.minimumSizeHint()
        window.sidebar.card.entrance.setInterval(0)
        window.setUpdatesEnabled(False)  # Painting would take most of the time.

    def __getitem__(self, name):
        return self.window.findChild(QObject, name)

    def eventFilter(self, widget, event):
        if event.type() == QEvent.Type.Resize:
            if widget is self.window:  # Going full screen starts the layouts' work afresh.
                self.resizes = Counter({widget: self.resizes[widget]})
            self.resizes[widget] += 1
            if self.resizes[widget] > MOST_RESIZES:
                self.report(f"{describe(widget)} is resized without end")
                os._exit(1)
        return False

    def report(self, fault):
        if fault not in self.faults:
            self.faults.add(fault)
            print(f"{fault}: {self.case}, at {self.window.size().toTuple()}", flush=True)

    def begin(self, case):
        self.case = case
        self.wait()
        for widget in (self.window, *self.window.findChildren(QWidget)):
            widget.installEventFilter(self)
        self.bars = self.window.findChildren(QScrollBar)

    def wait(self):
        while self.settle() or self.window.busy or self.window.playback.playing:
            time.sleep(0.002)

    def settle(self):
        """Run the event loop until a turn resizes nothing."""
        before = None
        while before != (before := self.resizes.total()):
            QApplication.processEvents()
            QApplication.sendPostedEvents()
        self.resizes.clear()

    def resize(self, width, height):
        self.window.resize(width, height)
        self.settle()
        if self.window.size() != QSize(width, height):
            self.report("the content resizes the window")

    def switches(self):
        """Whatever changes by leaps. A loop needs one of these to flip."""
        bars = [(bar.isVisible(), bar.maximum() > 0) for bar in self.bars]
        label, plot = self["result"], self["plot"]
        return bars, label.font().pixelSize(), label.text(), plot.look.scale

    def along(self, sizes, go):
        """In strides, and pixel by pixel there and back where anything flips. Gives those sizes."""

        def visit(size):
            self.steps += 1
            go(size)
            return size, self.switches()

        found = []
        for (low, before), (high, after) in pairwise(list(map(visit, sizes[:: self.stride]))):
            if before == after:
                continue
            while high - low > 1:
                middle, state = visit((low + high) // 2)
                low, high = (middle, high) if state == before else (low, middle)
            found.append(low)
            for step in AROUND:
                visit(max(sizes[0], low + step))
        return found

    def heights(self, width):
        """Heights follow from widths, so the sidebar's widths must not follow from its height."""
        widths = {}

        def go(height):
            self.resize(width, height)
            for part in (self.window.sidebar.form, self.window.sidebar.card):
                if part.isVisible() and widths.setdefault(part, part.width()) != part.width():
                    self.report(f"the width of {describe(part)} depends on the height")

        return self.along(range(self.least.height(), TALLEST), go)

    def everywhere(self):
        critical = self.heights(1366)
        self.along(range(self.least.width(), WIDEST), lambda width: self.resize(width, 600))
        return critical

    def sidebar_widths(self, height):
        splitter = self.window.sidebar.parentWidget()
        assert isinstance(splitter, QSplitter)
        self.resize(1366, height)
        before = splitter.sizes()

        def go(width):
            splitter.setSizes([width, sum(before) - width])
            self.settle()

        self.along(SIDEBAR_WIDTHS, go)
        go(before[0])

    def run(self, example):
        self.window.draft.set(example.problem)
        for action in ("run", "toEnd"):
            self[action].trigger()
        self.wait()
        self.window.workspace.set_lesson(example.lesson)
        assert self["card"].isVisible()

    def arrive(self, result, *, verdict_first):
        history = self.window.history
        history.begin(result.task)
        self.settle()
        history.rows += result.steps
        history.conclude(result if verdict_first else replace(result, check=None, closed_form=None))
        history.go(len(result.steps))
        self.wait()
        history.conclude(result)
        self.wait()

    def example(self, example, code):
        self.case = f"{example.title['en']} in {code}"
        self.window.preferences.language.set(code)
        self.run(example)
        self.begin(self.case)
        result = self.window.history.result
        critical = self.everywhere() or [768]
        self.sidebar_widths(critical[-1])
        for height in critical:
            for verdict_first in (True, False):
                self.resize(1366, height + verdict_first)
                self.arrive(result, verdict_first=verdict_first)

    def modes(self, modes):
        for names in modes:
            self.use(names)
            self.begin(" and ".join(names))
            self.everywhere()
            self.use(["showTab1" if "Tab" in name else name for name in reversed(names)])

    def use(self, names):
        for name in names:
            (self[name].click if isinstance(self[name], QWidget) else self[name].trigger)()
            self.wait()


def describe(widget):
    return widget.objectName() or type(widget).__name__


def use_font(source, stretch):
    font = QFont(QApplication.font())
    if source is not None:
        loaded = QFontDatabase.addApplicationFont(str(files(source[0]) / "fonts" / source[1]))
        (theme._FAVOURITE_FAMILY, *_) = QFontDatabase.applicationFontFamilies(loaded)
        font.setStretch(stretch)
    QApplication.setFont(font)


def main(font, folder, depth=""):
    exhaustive = depth == "--exhaustive"
    gc.disable()
    _application = QApplication([])
    use_font(*FONTS[font])
    window = Window(Preferences(QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat)))
    window.preferences.transitions.set(False)
    window.show()
    sweep = Sweep(window, 1 if exhaustive else 3 * STRIDE if depth else STRIDE)
    share = list(FONTS).index(font)
    for turn, code in enumerate(("en", "pl"), share):
        # Each example meets every font, and each language in two of them.
        for example in examples() if exhaustive else examples()[turn % 2 :: 14 if depth else 2]:
            sweep.example(example, code)
    sweep.modes(MODES if exhaustive else MODES[share :: len(FONTS)])
    print(f"{sweep.steps} sizes in {QApplication.font().family()}", flush=True)
    window.close()
    return bool(sweep.faults)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
