import xml.etree.ElementTree as ET

import numpy as np
import pytest
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QMessageBox

from engine.formats.problem_file import ProblemContent, problem_bytes, read_problem
from engine.solver.problem import Problem
from engine.tables.table import Layout
from gui.common.style.look import LIGHT

SINE = ("sin x", "0", "2*pi")
SAVED = Problem("xe^-x", "0", "4", maximise=True, method="dichotomous", gap="1e-7"), Layout("greek")


@pytest.fixture
def saved(tmp_path):
    path = tmp_path / "łuk & co.goldencut"
    path.write_bytes(problem_bytes(ProblemContent(*SAVED)))
    return path


def test_save_then_save_again(user, tmp_path):
    user.window.draft.set(*SAVED)
    user.export("save", tmp_path / "first")
    assert read_problem(tmp_path / "first.goldencut") == ProblemContent(*SAVED)
    user.type(upper="5")
    assert user.window.isWindowModified()
    user.export("save", tmp_path / "not asked")
    assert read_problem(tmp_path / "first.goldencut")[0].upper == "5"
    assert not user.window.isWindowModified()


def test_an_example_is_never_saved_over_the_open_file(user, saved, tmp_path):
    user.export("open", saved)
    user.do("example1")
    user.export("save", tmp_path / "other.goldencut")
    assert read_problem(saved) == ProblemContent(*SAVED)


def test_open_by_menu_and_from_the_recent_files(user, saved):
    user.export("open", saved)
    assert (user.history.task.problem, user.window.draft.layout) == SAVED
    user.type(formula="x")
    user.launch()
    (recent,) = user["recent"].actions()
    recent.trigger()
    assert user.window.draft.problem == SAVED[0]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [(b'"version": ', b'"version": 9', "newer"), (b"{", b"<", "not a Golden Cut problem")],
)
def test_a_bad_file_changes_nothing(user, saved, old, new, words):
    user.solve(*SINE)
    saved.write_bytes(saved.read_bytes().replace(old, new))
    user.export("open", saved)
    assert words in user.complaint()
    assert user.window.draft.problem == Problem(*SINE)
    assert user.text("result") == "x = 4.712391"


@pytest.mark.parametrize(("suffix", "mark"), [("tex", r"\toprule"), ("md", " 29 | 4.712386 |")])
def test_the_whole_table_as_text(user, tmp_path, suffix, mark):
    user.solve(*SINE, at=2)
    user.export(f"export_{suffix}", tmp_path / "table")
    text = (tmp_path / f"table.{suffix}").read_text("utf-8")
    assert mark in text
    assert "4.712386" in text


@pytest.mark.sampled(1)
@pytest.mark.parametrize(("tab", "colour"), [(1, "ink"), (2, "violet"), (3, "good")])
def test_each_plot_as_a_light_picture(user, tmp_path, tab, colour):
    user.do("theme_dark", f"showTab{tab}")
    user.solve(*SINE, at=3)
    user.export("exportPng", tmp_path / "plot.png")
    user.export("exportSvg", tmp_path / "plot.svg")
    png = QImage(tmp_path / "plot.png")
    assert png.dotsPerMeterX() * 0.0254 >= 300
    assert png.pixelColor(2, 2).name() == LIGHT.paper
    assert user.pixels(png, getattr(LIGHT, colour))[0].size > 5000

    groups = ET.parse(tmp_path / "plot.svg").findall(".//{*}g[@stroke]")
    strokes = [shape for group in groups if group.get("stroke") != "none" for shape in group]
    assert strokes
    assert all(each.get("vector-effect") != "non-scaling-stroke" for each in strokes)
    drawn = QImage(png.size(), QImage.Format.Format_RGB32)
    with QPainter(drawn) as painter:
        QSvgRenderer(str(tmp_path / "plot.svg")).render(painter)
    assert user.pixels(drawn, getattr(LIGHT, colour))[0].size > 5000


def test_a_long_runs_convergence_is_drawn_as_lines(user, tmp_path):
    user.do("showTab2")
    user.solve(*SINE, "1e-30")
    user.export("exportPng", tmp_path / "plot.png")
    assert np.ptp(user.pixels(QImage(tmp_path / "plot.png"), LIGHT.violet)[1]) > 1000


@pytest.mark.sampled(1)
@pytest.mark.parametrize(
    ("answer", "on_disk", "shown"),
    [("Save", "5", "4"), ("Discard", "4", "4"), ("Cancel", "4", "5")],
)
def test_unsaved_changes_are_asked_about(user, saved, monkeypatch, answer, on_disk, shown):
    user.export("open", saved)
    user.type(upper="5")
    monkeypatch.setattr(QMessageBox, "exec", lambda _: QMessageBox.StandardButton[answer])
    user.do("example1")
    user.settle()
    assert (read_problem(saved)[0].upper, user.text("upper")) == (on_disk, shown)


def test_a_name_without_its_suffix_does_not_overwrite_unasked(user, saved, monkeypatch):
    monkeypatch.setattr(QMessageBox, "exec", lambda _: QMessageBox.StandardButton.No)
    user.export("saveAs", saved.with_suffix(""))
    assert read_problem(saved) == ProblemContent(*SAVED)


@pytest.fixture
def edited(user, saved, monkeypatch):
    """A file with unsaved changes, and a user who answers Save."""
    user.export("open", saved)
    user.type(upper="5")
    monkeypatch.setattr(QMessageBox, "exec", lambda _: QMessageBox.StandardButton.Save)
    return saved


def test_a_failed_save_keeps_the_changes(user, edited):
    edited.unlink()
    edited.mkdir()
    user.do("example1")
    assert "that is a folder" in user.complaint()
    user.do("quit")
    assert user.window.isVisible()
    assert user.text("upper") == "5"


def test_quitting_offers_to_save(user, edited):
    user.do("quit")
    assert not user.window.isVisible()
    assert read_problem(edited)[0].upper == "5"


def test_reopening_a_file_shows_what_was_just_saved_to_it(user, edited):
    user.export("open", edited)
    assert user.text("upper") == read_problem(edited)[0].upper == "5"


def test_the_table_exported_is_the_one_on_show(user, tmp_path):
    user.do("showTab3")
    user.solve(*SINE)
    user.export("export_md", tmp_path / "table.md")
    assert "Fibonacci" in (tmp_path / "table.md").read_text("utf-8")
