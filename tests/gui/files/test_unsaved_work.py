"""A report's words stay with their problem, and nothing unsaved goes without a question."""

from unittest.mock import Mock

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication, QMessageBox

from engine.base.atomic_write import write_whole
from engine.formats.problem_file import Writeup, read_problem
from engine.problem_sets.reading import Entry
from engine.solver.problem import Problem
from gui.files import autosave
from gui.report.request import Request
from gui.workers.activity import is_busy

Button = QMessageBox.StandardButton
WORDS = Writeup(conclusions="It works.", author="Ada")
OLD_SETTINGS = (
    '[General]\nversion=1\nauthor=\\"Ada\\"\nwriteup={\\"conclusions\\": \\"It works.\\"}\n'
)


@pytest.fixture
def answers(monkeypatch):
    """The next questions get these buttons. One question too many or too few fails the test."""
    waiting = []
    monkeypatch.setattr(QMessageBox, "exec", lambda _: waiting.pop(0))
    yield waiting
    assert not waiting


def report_words(user, typed=None):
    user.do("exportReport")
    user.settle()
    if typed:
        user["reportAuthor"].setText(typed.author)
        user["reportConclusions"].setPlainText(typed.conclusions)
    shown = user["reportConclusions"].toPlainText(), user["reportAuthor"].text()
    user["byline"].reject()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return Writeup(conclusions=shown[0], author=shown[1])


def test_the_words_go_with_the_problem_and_not_to_the_next_student(user, tmp_path, answers):
    report_words(user, WORDS)
    answers.append(Button.Save)
    user.will_choose(path := tmp_path / "ada.goldencut")
    assert user.window.close()
    user.launch()
    assert report_words(user) == Writeup() and "Ada" not in user.settings.read_text()
    assert user.window.documents.unsaved() == []
    user.export("open", path)
    assert report_words(user) == WORDS
    user.do("example1")
    assert report_words(user) == Writeup()


def test_discarded_words_leave_no_copy(user, answers):
    report_words(user, WORDS)
    user.wait(lambda: user.window.draft.document.recovery)
    answers.extend([Button.Cancel, Button.Discard])
    assert not user.window.close() and user.window.close()
    user.launch()
    assert user.window.documents.unsaved() == []


def test_words_that_undo_takes_off_the_screen_are_kept(user):
    user.do("example1")
    report_words(user, WORDS)
    user.do("undo")
    user.launch()
    assert [copy.content.writeup for copy in user.window.documents.unsaved()] == [WORDS]


def test_a_named_problem_s_changes_outlast_an_end_with_no_question(user, tmp_path):
    user.export("save", path := tmp_path / "lab.goldencut")
    user.type(upper="77")
    user.launch()
    (copy,) = user.window.documents.unsaved()
    assert copy.content.problem.upper == "77" != read_problem(path).problem.upper
    user.export("open", copy.path)
    assert user.window.documents.modified and user.window.documents.path is None
    user.export("save", copy.path)
    assert "recovery copies" in user.complaint() and copy.path.exists()


def test_words_in_old_settings_are_offered_but_enter_no_report(user):
    user.quit()
    user.settings.write_text(OLD_SETTINGS)
    user.launch()
    user.settle()
    assert "Unsaved work" in user.text("news") and report_words(user) == Writeup()
    user.launch()
    assert "Ada" not in user.settings.read_text()
    (copy,) = user.window.documents.unsaved()
    user.export("open", copy.path)
    assert report_words(user) == WORDS


def test_words_stay_in_old_settings_while_they_cannot_be_moved(user, tmp_path):
    user.quit()
    user.settings.write_text(OLD_SETTINGS)
    (tmp_path / "problems").write_text("in the way")
    user.launch()
    user.launch()
    assert user.preferences.old_writeup() == WORDS


@pytest.mark.parametrize("goes_on", [False, True])
def test_discard_at_log_out_holds_until_the_next_change(user, answers, goes_on):
    drafts = user.window.draft, user.window.launcher.sets().draft
    for draft in drafts:
        draft.set_writeup(WORDS)
    answers.extend([Button.Discard] * 2)
    user.window.prepare_log_out(Mock())
    if goes_on:
        for draft in drafts:
            draft.set_writeup(Writeup(aim="more"))
        answers.extend([Button.Discard] * 2)
    assert user.window.close()
    user.launch()
    assert user.window.documents.unsaved() == []


def test_keys_meant_for_the_window_do_not_cancel_a_report(user, tmp_path):
    request = Request([Entry(None, "", Problem("x^2", "-1", "2", "0.1"))], short=True)
    maker = user.window.launcher.reporter().maker
    maker.make(request, path := tmp_path / "lab.docx")
    progress = user["reportProgress"]
    assert progress.testAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
    progress.show()
    progress.focusNextChild()  # A window manager may activate it all the same.
    for key in (Qt.Key.Key_Space, Qt.Key.Key_Return):
        user.qtbot.keyClick(progress.focusWidget() or progress, key)
        assert is_busy(maker)
    user.settle()
    assert path.exists()


def test_a_recovery_copy_that_cannot_be_written_is_announced(user, monkeypatch, tmp_path):
    nowhere = tmp_path / "missing" / "copy"
    monkeypatch.setattr(autosave, "write_whole", lambda _, data: write_whole(nowhere, data))
    user.window.draft.set_writeup(WORDS)
    user.wait(lambda: "Save your work" in user.text("news"))
