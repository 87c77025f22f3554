import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from engine.formats.problem_file import ProblemContent, problem_bytes, read_problem
from engine.solver.problem import Problem
from engine.tables.table import Layout

CTRL = Qt.KeyboardModifier.ControlModifier


def state(user):
    return user.window.draft.problem, user.window.draft.layout


def retype(user, name, text):
    user[name].setFocus()
    user[name].selectAll()
    user.qtbot.keyClicks(user[name], text)


def problem_file(path, formula):
    path.write_bytes(problem_bytes(ProblemContent(Problem(formula, "0", "3"), Layout("greek"))))
    return path


def test_the_fields_share_one_history_a_step_for_each_typing(user):
    retype(user, "formula", "x^2-2x")
    retype(user, "formula", "x^3")
    retype(user, "upper", "4.25")
    seen = []
    for key in [Qt.Key.Key_Z] * 4 + [Qt.Key.Key_Y] * 4:
        user.press(key, CTRL)
        seen.append(f"{user.text('formula')} to {user.text('upper')}")
    end = seen[0].split()[-1]
    assert seen == [
        f"x^3 to {end}", f"x^2-2x to {end}", f"sin x to {end}", f"sin x to {end}",
        f"x^2-2x to {end}", f"x^3 to {end}", "x^3 to 4.25", "x^3 to 4.25",
    ]  # fmt: skip
    assert user["undo"].isEnabled()
    assert not user["redo"].isEnabled()


def test_what_was_rubbed_out_comes_back(user):
    retype(user, "formula", "x^2")
    for _ in range(3):
        user.press(Qt.Key.Key_Backspace)
    user.qtbot.keyClicks(user["formula"], "1/x")
    user.do("undo")
    assert user.text("formula") == "x^2"


def test_a_new_edit_ends_redo(user):
    retype(user, "formula", "x^2")
    user.do("undo")
    user["maximum"].click()
    assert not user["redo"].isEnabled()


def test_the_count_box_and_the_suggestions_use_the_same_history(user):
    user.settle()
    before = state(user)
    user.pick("stopRule", "iterations")
    user["count"].setFocus()
    user.press(Qt.Key.Key_Z, CTRL)
    assert state(user) == before
    retype(user, "formula", "2 sq")
    popup = user["formula"].suggestions.popup()
    assert popup.isVisible()
    user.qtbot.keyClick(popup, Qt.Key.Key_Z, CTRL)
    assert state(user) == before
    assert not popup.isVisible()


def test_a_fields_own_menu_uses_the_same_history(user):
    user["maximum"].click()
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, QPoint(), QPoint())
    QApplication.sendEvent(user["lower"], event)
    menu = QApplication.activePopupWidget()
    undo, redo = menu.actions()[:2]
    assert (undo.text()[:5], redo.isEnabled()) == ("&Undo", False)
    undo.trigger()
    menu.close()
    assert user["minimum"].isChecked()


def test_undo_in_a_practice_answer_leaves_the_problem(user):
    retype(user, "formula", "x^2")
    user.do("practice")
    user.settle()
    user.type(practiceAnswer="1.5")
    user.press(Qt.Key.Key_Z, CTRL)
    assert (user.text("practiceAnswer"), user.text("formula")) == ("", "x^2")


@pytest.mark.sampled(2)
@pytest.mark.parametrize(
    "change",
    [
        lambda user, _: user.do("example3"),
        lambda user, folder: user.export("open", problem_file(folder / "a.goldencut", "x")),
        lambda user, _: user.pick("preset", "2"),
        lambda user, _: user["searchGlobal"].click(),
    ],
    ids=["example", "file", "preset", "remedy"],
)
def test_each_wholesale_change_is_one_step(user, tmp_path, change):
    user.solve("3x^4 + 4x^3 - 12x^2", "-2.5", "3")
    before = state(user)
    change(user, tmp_path)
    after = state(user)
    assert after != before
    user.do("undo")
    assert state(user) == before
    user.do("redo")
    assert state(user) == after


def test_save_follows_undo_across_open(user, tmp_path, monkeypatch):
    monkeypatch.setattr(QMessageBox, "exec", lambda _: QMessageBox.StandardButton.Discard)
    first, second = (problem_file(tmp_path / f"{n}.goldencut", f"x^{n}") for n in (2, 4))
    user.export("open", first)
    retype(user, "upper", "7")
    user.export("open", second)
    user.do("undo")
    assert user.window.windowTitle().startswith(first.name)
    assert user.window.isWindowModified()
    user.do("save")
    assert read_problem(first)[0] == Problem("x^2", "0", "7")
    user.do("undo", "undo")
    user.export("save", tmp_path / "new")
    assert read_problem(tmp_path / "new.goldencut")[0].formula == "sin x"
    assert [read_problem(path)[0].formula for path in (first, second)] == ["x^2", "x^4"]


def test_undo_keeps_the_name_given_by_save(user, tmp_path):
    retype(user, "upper", "7")
    user.export("save", tmp_path / "a")
    user.qtbot.keyClicks(user["upper"], " ")
    assert not user.window.isWindowModified()
    user.do("undo", "undo")
    assert user.window.windowTitle().startswith("a.goldencut")
    assert user.window.isWindowModified()
