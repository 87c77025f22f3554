"""What the desktop does to the window: drops, quitting, full screen."""

import sys
from unittest.mock import Mock

import pytest
from PySide6.QtCore import QEvent, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from engine.formats.problem_file import ProblemContent, problem_bytes
from engine.solver.problem import Problem
from engine.tables.table import Layout
from gui.shell import application

COPY, MOVE = Qt.DropAction.CopyAction, Qt.DropAction.MoveAction
SAVED = Problem("x^2", "-1", "4")


@pytest.fixture
def saved(tmp_path):
    path = tmp_path / "a.goldencut"
    path.write_bytes(problem_bytes(ProblemContent(SAVED, Layout())))
    return path


def drop(user, widget, content, offered=COPY | MOVE):
    """With Shift held, which asks for a move. Returns what the source is told, if anything."""
    place = widget.mapTo(user.window, QPointF(widget.width() - 12, widget.height() / 2))
    rest = offered, content, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier
    for event in (
        QDragEnterEvent(place, *rest),
        QDragMoveEvent(place, *rest),
        QDropEvent(place, *rest),
    ):
        QApplication.sendEvent(user.window.windowHandle(), event)
        if not event.isAccepted():
            return None
    user.settle()
    return event.dropAction()


def file_content(path):
    content = QMimeData()
    content.setUrls([QUrl.fromLocalFile(path)])
    return content


@pytest.mark.parametrize("target", ["formula", "tolerance", "table", "plot"])
def test_a_file_dropped_anywhere_is_opened_as_a_copy(user, saved, target):
    widget = user.plot if target == "plot" else user[target]
    assert drop(user, widget, file_content(saved)) == COPY
    assert user.window.draft.problem == SAVED


def test_a_source_that_would_only_move_its_file_is_refused(user, saved):
    assert drop(user, user["formula"], file_content(saved), MOVE) is None
    assert user.text("formula") == "sin x"


def test_dropped_text_is_typed_as_a_copy(user):
    content = QMimeData()
    content.setText("+1")
    assert drop(user, user["formula"], content) == COPY
    assert user.text("formula") == "sin x+1"


@pytest.fixture
def questions(user, saved, monkeypatch):
    """Those put to a user who has unsaved changes, and cancels."""
    user.export("open", saved)
    user.type(upper="5")
    asked = []
    cancel = QMessageBox.StandardButton.Cancel
    monkeypatch.setattr(QMessageBox, "exec", lambda box: asked.append(box.text()) or cancel)
    return asked


def test_the_applications_quit_event_asks_about_changes(user, questions):
    event = QEvent(QEvent.Type.Quit)
    QApplication.sendEvent(QApplication.instance(), event)
    assert questions == ["Save the changes to a.goldencut?"]
    assert user.window.isVisible()
    assert not event.isAccepted()


def test_logging_out_can_be_cancelled(user, questions):
    session = Mock()
    user.window.prepare_log_out(session)
    assert len(questions) == 1
    session.cancel.assert_called_once()


def test_leaving_full_screen_from_outside_ends_the_presentation(user):
    user.do("present")
    user.settle()
    user.window.setWindowState(Qt.WindowState.WindowMaximized)
    user.settle()
    assert not user["present"].isChecked()
    assert user["formula"].isVisible()
    assert user.window.menuBar().isVisible()
    assert user.window.isMaximized()


def test_a_curve_hidden_last_time_is_said_to_be(user):
    assert not user["showCurve"].isVisible()
    user.do("hideCurve")
    user.launch()
    user.settle()
    assert user.text("sentence").startswith("The curve is hidden.")
    assert user["showCurve"].isVisible()
    user["showCurve"].click()
    assert not user["hideCurve"].isChecked()


def test_qt_is_told_the_programs_arguments(monkeypatch):
    monkeypatch.setattr(sys, "argv", ["/bin/goldencut", "a.goldencut"])
    monkeypatch.setattr(sys, "platform", "darwin")
    assert application._arguments() == ["/bin/goldencut", "a.goldencut"]
