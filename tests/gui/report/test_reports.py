import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox

from gui.report.request import Request

SET = """\
name,formula,from,to,expected
<b>50% & x_1</b>,(x+1)^2,-5,5,-1
=1+1,sinn x,0,1,
sine,sin x,0,2pi,3pi/2
"""


def make_report(user, path, title="", author=""):
    user.will_choose(path)
    user["reportTitle"].setText(title)
    user["reportAuthor"].setText(author)
    user["byline"].accept()
    user.settle()
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def test_a_report_has_every_part_as_selectable_text(user, tmp_path):
    user.solve("sin x", "0", "2pi", "1e-25")
    user.do("exportReport")
    pages = make_report(user, tmp_path / "lab.pdf", "<i>Lab</i> 3", "Żaneta")
    whole = " ".join(pages)
    for words in (
        "<i>Lab</i> 3", "Żaneta", "Method: Golden section", "Iteration 3", "Convergence",
        "so keep the right part", "x = 4.7123889803846898576939", "global minimum, proven",
    ):  # fmt: skip
        assert words in whole
    with_rows = [page for page in pages if " right " in page and "4.71238" in page]
    assert len(with_rows) > 2
    assert all("kept" in page for page in with_rows)


def test_a_report_is_in_the_windows_language(user, tmp_path):
    user.do("language_pl")
    user.solve("sin x", "0", "2pi")
    user.do("exportReport")
    whole = " ".join(make_report(user, tmp_path / "lab.pdf"))
    assert "x = 4,712391" in whole
    assert "The " not in whole


@pytest.mark.sampled(1)
@pytest.mark.parametrize("problem", [("ln x", "-3", "1"), ("x", "2", "2"), ("1/x", "-1", "2")])
def test_a_search_that_went_wrong_still_has_a_report(user, tmp_path, problem):
    user.solve(*problem)
    user.do("exportReport")
    assert "Result" in " ".join(make_report(user, tmp_path / "lab.pdf"))


def open_set(user, path, text=SET):
    path.write_text(text, "utf-8")
    user.will_choose(path)
    user.do("openSet")


def test_a_set_is_summed_up_and_a_row_opens(user, tmp_path):
    open_set(user, tmp_path / "set.csv")
    user.settle()
    first, bad, last = user.rows("summary")
    assert first[:10] == [
        "<b>50% & x_1</b>",
        "(x+1)^2",
        "[-5; 5]",
        "Golden section",
        "min",
        "−0.999999",
        "−1",
        "1.1e−6",
        "yes",
        "global",
    ]
    assert bad[-1].startswith("Line 3")
    assert last[8] == "yes"
    assert user.text("matchRule").count("To match") == 1
    table = user["summary"]
    place = table.visualRect(table.model().index(0, 0)).center()
    user.qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=place)
    user.settle()
    assert user.history.task.problem.formula == "(x+1)^2"


def test_a_set_exports_as_csv_and_as_one_pdf(user, tmp_path):
    open_set(user, tmp_path / "set.csv")
    user.settle()
    user.will_choose(tmp_path / "summary.csv")
    user["exportSummary"].click()
    user.settle()
    assert "'=1+1" in (tmp_path / "summary.csv").read_text("utf-8-sig")
    user["exportSetReport"].click()
    user["reportShort"].setChecked(False)
    whole = " ".join(make_report(user, tmp_path / "key.pdf"))
    assert "Problem 1. <b>50% & x_1</b>" in whole
    assert "3. sine" in whole
    assert whole.count("Table of cuts") == 2


def test_a_sets_dialogs_belong_to_its_window_and_so_leave_it_in_front(user, tmp_path, monkeypatch):
    open_set(user, tmp_path / "set.csv")
    user.settle()
    user.wait(user["problemSet"].isActiveWindow)
    owners = []
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda by, *_: (owners.append(by), ""))
    user["exportSetReport"].click()
    user.wait(user["byline"].isActiveWindow)
    user["byline"].accept()
    assert owners == [user["problemSet"]]


def test_a_long_set_can_be_cancelled(user, tmp_path):
    open_set(user, tmp_path / "set.csv", "formula,from,to,name\n" + "sin x,0,7,a\n" * 9000)
    user.wait(lambda: user["problemSet"].outcomes)
    user["cancelSet"].click()
    user.settle()
    assert len(user["problemSet"].outcomes) < 9000
    assert "of 9000" in user.text("setState")
    assert user["exportSummary"].isEnabled()


def test_an_unreadable_set_gets_a_message(user, tmp_path):
    open_set(user, tmp_path / "set.csv", "a,b\n1,2\n")
    user.settle()
    assert "set.csv" in user.complaint()
    assert not user["problemSet"].isVisible()


def test_quitting_asks_about_an_unfinished_report(user, tmp_path, monkeypatch):
    user.solve("sin x", "0", "2pi")
    user.window.launcher.reporter().maker.make(Request(user.history.result), tmp_path / "lab.pdf")
    monkeypatch.setattr(QMessageBox, "exec", lambda _: QMessageBox.StandardButton.No)
    user.do("quit")
    user.settle()
    assert (tmp_path / "lab.pdf").exists()
