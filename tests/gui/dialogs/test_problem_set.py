from unittest.mock import Mock

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

from engine.problem_sets.set_file import read_any_set
from engine.solver.problem import Experiment, Problem
from engine.tables.table import Layout
from gui.files.autosave import Autosave
from gui.report.request import Request

Button = QMessageBox.StandardButton
CONTROL = Qt.KeyboardModifier.ControlModifier
TABLE = "name,formula,from,to\nbowl,x^2,-1,2\n"


def confirm(user, dialog="setEntry"):
    user[dialog].accept()
    user.settle()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def add(user, name, problem=None, expected="", layout=None):
    user.window.draft.set(problem or Problem("x^2", "-1", "2", "0.1"), layout)
    user.do("addToSet")
    user["entryName"].setText(name)
    user["expected"].setText(expected)
    confirm(user)


def content(user):
    return user.window.launcher.sets().draft.content


def names(user):
    user.settle()
    shown = [row[0] for row in user.rows("summary")]
    assert shown == [entry.name for entry in content(user).entries]
    return "".join(shown)


@pytest.fixture
def answers(monkeypatch):
    """The buttons that the next questions get. A question too many fails."""
    waiting = []
    monkeypatch.setattr(QMessageBox, "exec", lambda _: waiting.pop(0))
    yield waiting
    assert not waiting


def test_from_an_empty_app_to_the_lab_report_in_25_actions(user, tmp_path):
    """Keys only. A typed field is one action, with the Tab or Enter that ends it."""
    actions = []

    def fill(text, end=Qt.Key.Key_Tab):
        actions.append(text)
        user.qtbot.keyClicks(QApplication.focusWidget(), text)
        user.press(end)

    def command(key, modifiers, dialog):
        actions.append(key)
        user.press(key, modifiers)
        user.wait(user[dialog].isActiveWindow)

    for formula, lower, upper, expected in (
        ("(x+1)^2", "-5", "5", "-1"),
        ("sin(x)", "0", "2pi", "3pi/2"),
        ("x^2-4x", "0", "3", "2"),
        ("abs(x-1)", "0", "4", "1"),
    ):
        for text in (formula, lower, upper):
            fill(text)
        command(Qt.Key.Key_D, CONTROL, "setEntry")
        fill(expected, Qt.Key.Key_Return)
        user.settle()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        user.window.activateWindow()  # As a window manager would.
        user.wait(user["formula"].hasFocus)
    command(Qt.Key.Key_P, CONTROL | Qt.KeyboardModifier.ShiftModifier, "byline")
    fill("Lab 3")
    fill("Ala")
    user.will_choose(tmp_path / "lab.pdf")
    actions += ["Save as PDF", "the file's name"]
    user["reportAsPdf"].click()
    user.settle()
    assert len(actions) <= 25
    whole = " ".join(
        " ".join(p.extract_text().split()) for p in PdfReader(tmp_path / "lab.pdf").pages
    )
    assert whole.startswith("Lab 3 Ala")
    assert whole.count("It matches") == whole.count("The gold dot") == 4
    assert whole.count("Method:") == whole.count("Summary") == 1
    assert "Table of cuts" not in whole


def test_a_set_keeps_whole_problems_through_its_file(user, tmp_path):
    walk = Problem("(x-c)^2", start="0", step="1", definitions=("c=4",), method="brent")
    oven = Problem("", "0", "10", "1", experiment=Experiment("T", measurements=(("4", "1"),)))
    add(user, "a", walk, "c", Layout(digits=2))
    add(user, "b", oven, layout=Layout())
    user.export("saveSet", path := tmp_path / "lab.goldenset")
    before = content(user)
    assert [entry.problem for entry in before.entries] == [walk, oven]
    user.launch()
    user["recent"].actions()[0].trigger()
    assert names(user) == "ab"
    assert content(user) == before == read_any_set(path)[0]
    assert user.rows("summary")[0][8] == "yes"
    user["summary"].selectRow(0)
    user.qtbot.keyClick(user["summary"], Qt.Key.Key_Return)
    assert (user.window.draft.problem, user.window.draft.layout) == (walk, Layout(digits=2))


@pytest.mark.parametrize(
    ("problem", "expected", "told"),
    [(Problem("sinn x", "0", "1"), "", "main window"), (Problem("x", "0", "1"), "sinn 1", "sinn")],
)
def test_what_cannot_be_read_is_not_added(user, problem, expected, told):
    add(user, "a", problem, expected)
    assert told in user.text("dialogFault")
    assert not content(user).entries


def test_every_change_can_be_undone_and_redone(user):
    for name in "abc":
        add(user, name)
    user["showSetButton"].click()
    seen = [names(user)]
    for command in ("moveUp", "moveUp", "moveDown", "removeEntry"):
        user[command].click()
        seen.append(names(user))
    user["editEntry"].click()
    user["entryName"].setText("z")
    confirm(user)
    assert [*seen, names(user)] == ["abc", "acb", "cab", "acb", "ab", "az"]
    for earlier in reversed(seen):
        user["undoInSet"].click()
        assert names(user) == earlier
    user["redoInSet"].click()
    assert names(user) == "acb"


def test_a_row_takes_the_forms_problem_and_is_solved_again(user):
    add(user, "a", expected="1")
    user.do("showSet")
    user.settle()
    assert user.rows("summary")[0][8] == "no"
    user.window.draft.edit(formula="(x-1)^2")
    user["updateEntry"].click()
    confirm(user)
    assert user.rows("summary")[0][:2] + user.rows("summary")[0][8:9] == ["a", "(x-1)^2", "yes"]


def test_a_set_is_never_lost_without_a_question(user, answers, tmp_path):
    add(user, "a")
    user.do("showSet")
    user["problemSet"].close()
    (table := tmp_path / "set.csv").write_text(TABLE)
    session = Mock()
    for leave in (
        user["quit"].trigger,
        user["newSet"].trigger,
        lambda: user.window.prepare_log_out(session),
        lambda: user.window.open_file(str(table)),
    ):
        user.will_choose("")  # Saving is cancelled in its turn.
        for answer in (Button.Cancel, Button.Save):
            answers.append(answer)
            leave()
            assert names(user) == "a"
            assert user.window.isVisible()
            assert not answers
    assert session.cancel.call_count == 2
    answers.append(Button.Save)
    user.will_choose(saved := tmp_path / "a.goldenset")
    user.window.open_file(str(table))
    assert names(user) == "bowl"
    assert read_any_set(saved)[0].entries[0].name == "a"


def test_a_set_saved_on_the_way_to_opening_it_again_keeps_the_changes(user, answers, tmp_path):
    add(user, "a")
    user.export("saveSet", path := tmp_path / "a.goldenset")
    add(user, "b")
    answers.append(Button.Save)
    user.window.open_file(str(path))
    assert names(user) == "ab"


def test_a_spreadsheet_is_never_overwritten(user, answers, tmp_path):
    (table := tmp_path / "set.csv").write_text(text := TABLE + "bad,x,,\n")
    user.window.open_file(str(table))
    user.settle()
    add(user, "a")
    user.will_choose(table)
    user["exportSummary"].click()
    assert "Choose another name" in user.complaint()
    answers += [Button.No, Button.Yes]
    user.do("saveSet")
    assert [*tmp_path.glob("*.goldenset")] == []
    user.do("saveSet")
    assert names(user) == "bowla"
    assert read_any_set(tmp_path / "set.csv.goldenset")[0].entries[1].name == "a"
    assert table.read_text() == text


def test_the_writeup_outlives_cancelled_dialogs_and_is_saved_with_the_set(user, tmp_path):
    add(user, "a")
    user.export("saveSet", path := tmp_path / "a.goldenset")
    user.do("reportSet")
    user["reportAim"].setPlainText("An aim")
    user["byline"].reject()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    user.do("reportSet")
    user["reportConclusions"].setPlainText("One\nTwo")
    user.will_choose("")
    confirm(user, "byline")
    assert user["problemSet"].isWindowModified()
    user.do("saveSet")
    assert read_any_set(path)[0].writeup == ("", "An aim", "One\nTwo", "", "")


@pytest.mark.parametrize("command", ["open", "openSet"])
def test_either_open_lists_and_opens_both_kinds_of_file(user, tmp_path, command):
    add(user, "A", Problem("x^4", "-1", "2", "0.1"))
    user.export("saveSet", tmp_path / "lab.goldenset")
    user.export("saveAs", tmp_path / "one.goldencut")
    user.launch()
    user.window.draft.set(Problem("x", "0", "1"))
    for name in ("one.goldencut", "lab.goldenset"):
        user.export(command, tmp_path / name)
        assert f"*{name[3:]}" in user.offered[0]
    assert names(user) == "A" and user.window.draft.problem.formula == "x^4"


def test_a_saved_report_is_confirmed_in_the_set_s_window(user, tmp_path):
    add(user, "A")
    user.do("showSet")
    user.settle()
    user.window.launcher.reporter().maker.make(Request(content(user).entries), tmp_path / "a.docx")
    user.settle()
    assert user.text("setRemarks") == "Saved a.docx"


def copies(user):
    user.settle()
    timers = [autosave.findChild(QTimer) for autosave in user.window.findChildren(Autosave)]
    user.wait(lambda: not any(timer.isActive() for timer in timers))
    return [read_any_set(path)[0] for path in user.preferences.data_folder.glob("sets/*.goldenset")]


def test_unsaved_changes_are_on_disk_in_case_of_a_kill(user, tmp_path):
    add(user, "A")
    assert copies(user) == [content(user)]
    user.export("saveSet", tmp_path / "lab.goldenset")
    assert copies(user) == []
    add(user, "B")
    add(user, "C")
    assert copies(user) == [content(user)]
    assert len(read_any_set(tmp_path / "lab.goldenset")[0].entries) == 1


def test_a_discarded_set_leaves_no_copy(user, monkeypatch):
    add(user, "A")
    assert copies(user)
    monkeypatch.setattr(QMessageBox, "exec", lambda _: QMessageBox.StandardButton.Discard)
    assert user.window.close()
    user.launch()
    assert (copies(user), user.preferences.recent.value) == ([], [])


def test_problems_on_one_formula_are_told_apart(user):
    add(user, "", Problem("sin x", "0", "4", method="thirds"))
    add(user, "", Problem("max sin x", "0", "4", method="newton"))
    user.do("showSet")
    user.settle()
    assert [(row[0], *row[3:5]) for row in user.rows("summary")] == [
        ("Problem 1", "Thirds", "min"),
        ("Problem 2", "Newton", "max"),
    ]
    assert user["summary"].isColumnHidden(user.headings("summary").index("expected"))


def test_the_window_fits_a_narrow_screen_in_polish(user):
    user.preferences.language.set("pl")
    add(user, "a")
    user.do("showSet")
    user.settle()
    assert user["problemSet"].width() <= 1024
    for name in ("editEntry", "markThisSet"):
        assert user[name].visibleRegion().boundingRect().width() >= user[name].sizeHint().width()
