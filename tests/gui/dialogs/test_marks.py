import io
import zipfile

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from tests.engine.marking.classes.classroom import entries, hand_in, mixed_class, work


def drop(widget, path):
    content = QMimeData()
    content.setUrls([QUrl.fromLocalFile(str(path))])
    held = (Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    rest = (Qt.DropAction.CopyAction, content, *held)
    QApplication.sendEvent(widget, QDragEnterEvent(QPointF(30, 90), *rest))
    QApplication.sendEvent(widget, QDropEvent(QPointF(30, 90), *rest))
    QApplication.processEvents()


@pytest.fixture
def sets(user):
    sets = user.window.launcher.sets()
    sets.draft.add_all(entries(8))
    sets.show()
    return sets


def saved(user, button, path, kind=0):
    user.will_choose(path, kind)
    user[button].click()
    user.settle()
    return path


def test_a_dropped_archive_is_marked_summed_up_and_exported(user, sets, tmp_path):
    drop(sets.view, hand_in(tmp_path / "class.zip", mixed_class()))
    user.settle()
    assert user.text("marksState").startswith("Files: 8. Right: 1. Answer only: 1.")
    assert "reversed comparison (2)" in user.text("marksSummary")
    assert len(user.rows("marks")) == 8
    assert "'=cmd.txt,7,wrong" in saved(user, "exportMarks", tmp_path / "m.csv").read_text("utf-8")

    with zipfile.ZipFile(saved(user, "exportFeedback", tmp_path / "f.zip")) as archive:
        documents = {name: PdfReader(io.BytesIO(archive.read(name))) for name in archive.namelist()}
    assert [len(document.pages) for document in documents.values()] == [1] * 7
    texts = {
        name: "".join(each.pages[0].extract_text().split()) for name, each in documents.items()
    }
    assert [name[:4] for name, text in texts.items() if "Anna" in text] == ["Anna"]
    assert "Variant4" in texts["04.pdf"] and "ariant5" not in texts["04.pdf"]
    assert len(PdfReader(saved(user, "exportFeedback", tmp_path / "f.pdf", 1)).pages) == 7


def test_a_row_opens_its_work(user, sets, tmp_path):
    drop(sets.view, hand_in(tmp_path / "in", {"03.txt": work(3, slip="reversed")}))
    user.settle()
    user["marks"].clicked.emit(user["marks"].model().index(0, 0))
    user.settle()
    assert user.window.draft.problem == sets.draft.entries[2].problem
    assert "reversed" in user.text("workReason")


def test_marks_that_were_stopped_or_are_out_of_date_cannot_be_exported(user, sets, tmp_path):
    marks = user.window.launcher.marks()
    marks.marker.marked.connect(stop := user["cancelMarking"].click)
    marks.mark([hand_in(tmp_path / "in", {f"{n}.txt": work(n) for n in (1, 2, 3)})])
    user.settle()
    assert user.text("marksState") == "Stopped at 1 of 3." and not user["exportMarks"].isEnabled()
    marks.marker.marked.disconnect(stop)
    user["markAgain"].click()
    user.settle()
    assert user["exportMarks"].isEnabled()
    sets.draft.remove({0})
    assert not user.rows("marks") and not user["exportFeedback"].isEnabled()


def test_an_empty_folder_says_so(user, sets, tmp_path):
    (tmp_path / "in").mkdir()
    drop(sets.view, tmp_path / "in")
    user.settle()
    assert user.text("marksState") == "There are no files to mark."


def test_a_work_is_shown_by_name_judged_as_its_row_and_never_kept(user, sets, tmp_path):
    marks = user.window.launcher.marks()
    marks.view.strict.setChecked(True)
    marks.mark([hand_in(tmp_path / "in", {"a_2.txt": work(2), "b_3.txt": work(3, r=0.618)})])
    user.settle()
    for place, sign in enumerate("✓✗"):
        user["marks"].clicked.emit(user["marks"].model().index(place, 0))
        assert user.text("workVerdict") == "Checking…"
        user.settle()
        assert user.text("workVerdict").startswith(sign)
    assert user.text("workProblem").startswith("b_3.txt, variant 3")
    assert not user.window.draft.content.work and not user.window.documents.modified
    user.window.work.close()
    assert not user.window.work.open().editor.text and "b_3" not in user.text("workProblem")
