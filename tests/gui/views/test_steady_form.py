"""The form stays where the pointer left it."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest


def place(user, name):
    user.settle()
    user.wait(lambda: not user.window.sidebar.form.scroller._settled.isActive())
    return user[name].mapTo(user.window, QPoint()).y()


def test_a_result_moves_no_field(user):
    user.window.resize(1280, 560)
    before = [place(user, name) for name in ("formula", "lower")]
    user.solve("sin x", "0", "2*pi")
    assert user.window.sidebar.form.scroller.verticalScrollBar().maximum() > 0
    assert [place(user, name) for name in ("formula", "lower")] == before


def test_an_edit_does_not_move_a_scrolled_form(user):
    sidebar = user.window.sidebar
    user.window.resize(1280, 560)
    user.solve("sin x", "0", "2pi")
    place(user, "upper")
    bar = sidebar.form.scroller.verticalScrollBar()
    bar.setValue(bar.maximum())
    user["tolerance"].setFocus()
    before = place(user, "tolerance")
    assert bar.value() > 0
    user.qtbot.keyClicks(user["tolerance"], "1")
    assert place(user, "tolerance") == before and not user["card"].isVisible()


def test_the_click_that_closes_the_suggestions_reaches_its_field(user):
    user.settle()
    user["formula"].setFocus()
    user.type(formula="flo")
    popup, target = user["formula"].suggestions.popup(), user["tolerance"]
    assert popup.isVisible()
    point = popup.mapFromGlobal(target.mapToGlobal(target.rect().center()))
    QTest.mousePress(popup, Qt.MouseButton.LeftButton, pos=point)
    QTest.mouseRelease(popup, Qt.MouseButton.LeftButton, pos=point)
    assert not popup.isVisible() and user.window.focusWidget() is target


def test_a_note_on_a_number_shifts_no_field(user):
    user.type(lower="1", upper="3")
    before = place(user, "tolerance"), place(user, "minimum")
    user.type(lower="5", tolerance="1%")
    assert (place(user, "tolerance"), place(user, "minimum")) == before
    assert "swapped" in user.text("optionsMessage") and "relative" in user.text("optionsMessage")
