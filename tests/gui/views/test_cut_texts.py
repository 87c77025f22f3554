"""No button or label loses letters, in either language, in a wide font."""

from importlib.resources import files

import pytest
from PySide6.QtGui import QFont, QFontDatabase, QFontMetrics
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel

from engine.problem_sets.reading import Entry
from engine.solver.problem import Experiment, Problem
from gui.common.style import theme

NAMES = Problem("(x-a)^2 + b c d g", "0", "4", definitions=("a=1", "b=1", "c=1", "d=1", "g=1"))


@pytest.fixture
def wide_font(qapp, monkeypatch):
    before = QApplication.font()
    loaded = QFontDatabase.addApplicationFont(str(files("ziafont") / "fonts" / "DejaVuSans.ttf"))
    font = QFont(before)
    font.setFamily(QFontDatabase.applicationFontFamilies(loaded)[0])
    monkeypatch.setattr(theme, "_FAVOURITE_FAMILY", font.family())
    qapp.setStyleSheet("")  # The next window then sets its font afresh.
    yield font.family()
    qapp.setStyleSheet("")
    QApplication.setFont(before)


def needed_width(widget):
    if isinstance(widget, QLabel):
        return 0 if widget.wordWrap() else widget.sizeHint().width()
    if widget.parent().objectName() == "segments":  # The chosen one is bold.
        bold = QFont(widget.font())
        bold.setWeight(QFont.Weight.DemiBold)
        return QFontMetrics(bold).horizontalAdvance(widget.text()) + 12
    return widget.sizeHint().width()


def cut_texts(user):
    user.settle()
    user.settle()
    return {
        (widget.text(), seen, needed_width(widget))
        for kind in (QAbstractButton, QLabel)
        for widget in user.window.findChildren(kind)
        if widget.text() and (seen := widget.visibleRegion().boundingRect().width())
        if seen < needed_width(widget)
    }


@pytest.mark.sampled(1)
@pytest.mark.parametrize("code", ["en", "pl"])
def test_no_text_is_cut(wide_font, user, code):
    assert user["minimum"].font().family() == wide_font
    user.preferences.language.set(code)
    sets = user.window.launcher.sets()
    sets.draft.add(Entry(None, "", NAMES))
    user.window.resize(1, 900)
    user.window.centralWidget().setSizes([1, 2000])
    user.window.draft.set(NAMES)
    user.finish()
    cut = cut_texts(user)
    for action in ("showTab2", "showTab3", "practice", "practice"):
        user.do(action)
        cut |= cut_texts(user)
    user["moreOptions"].setChecked(True)
    user.window.draft.set(Problem("(x-1)^2", start="0", step="1"))
    cut |= cut_texts(user)
    user.window.draft.set(Problem("", "0", "9", "1", experiment=Experiment()))
    cut |= cut_texts(user)
    user.do("showSet")
    sets.view.resize(1, 1)
    assert sorted(cut | cut_texts(user)) == []
