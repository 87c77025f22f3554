"""A measurement is never lost, and never asked for twice."""

import os
import subprocess
import sys
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest
from PySide6.QtWidgets import QMessageBox

from engine.base.file_lock import sole_use
from engine.formats.problem_file import ProblemContent, problem_bytes, read_problem
from engine.solver.problem import Problem
from engine.solver.running.measurements import with_value
from engine.tables.table import Layout

ROOT = Path(__file__).parents[3]
POINTS = [Decimal(x) for x in ("38.2", "61.8", "23.6", "47.2")]
"""Of a new experiment whose values are 1, 2 and 3."""


def values(path):
    return [value for _, value in read_problem(path)[0].experiment.measurements]


def listed(lab):
    lab.settle()
    return [row[1] for row in lab.rows("measurements")]


def recovery_files(lab):
    return [*(lab.settings.parent / "experiments").glob("*.goldencut")]


def unsaved(lab):
    lab.window.menuBar().file_menu_opening.emit()
    return [action for action in lab["unsavedWork"].actions() if action.data()]


def answer_questions(monkeypatch, button):
    asked = []
    monkeypatch.setattr(QMessageBox, "exec", lambda box: asked.append(box.text()) or button)
    return asked


@pytest.mark.sampled(1)
@pytest.mark.parametrize(
    ("moment", "entered", "kept"),
    [("before the rename", 3, 2), ("after the rename", 1, 1), ("once recorded", 3, 3)],
)
def test_a_killed_window_resumes(lab, moment, entered, kept):
    lab.quit()
    script = Path(__file__).with_name("doomed_window.py")
    command = [sys.executable, script, lab.settings, moment, str(entered)]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as process:
        try:
            assert process.stdout.readline().strip() == b"now"
        finally:
            process.kill()
    lab.launch()
    assert listed(lab) == ["1", "2", "3"][:kept]
    assert lab.setting() == POINTS[kept]
    assert lab["measuredValue"].hasFocus() and not lab["undo"].isEnabled()
    lab.enter("9")
    assert [len(values(path)) for path in recovery_files(lab)] == [kept + 1]


def test_the_way_back_to_the_formula_outlasts_a_restart(lab):
    lab.type(formula="x^2 - 5x")
    lab.begin()
    lab.enter("1")
    lab.launch()
    lab.do("toFormula")
    assert lab["formula"].text() == "x^2 - 5x"


@pytest.mark.sampled(2)
@pytest.mark.parametrize("way", ["example", "open", "newExperiment", "toFormula", "undo"])
def test_an_experiment_that_leaves_the_screen_is_kept(lab, tmp_path, way):
    lab.begin()
    lab.enter("1", "2")
    if way == "example":
        lab.do("example1")
    elif way == "open":
        (path := tmp_path / "f.goldencut").write_bytes(
            problem_bytes(ProblemContent(Problem("x"), Layout()))
        )
        lab.export("open", path)
    else:
        lab.do(way)
    assert "Unsaved work" in lab.text("news")
    lab.launch()
    (entry,) = unsaved(lab)
    assert "2 measurement" in entry.text()
    entry.trigger()
    assert (listed(lab), lab.setting()) == (["1", "2"], POINTS[2])
    assert (unsaved(lab), lab.window.documents.path) == ([], None)


def test_unsaved_experiments_are_deleted_only_on_a_yes(lab, monkeypatch):
    for value in "12":
        lab.begin()
        lab.enter(value)
    for button, left in ((QMessageBox.StandardButton.No, 2), (QMessageBox.StandardButton.Yes, 1)):
        answer_questions(monkeypatch, button)
        assert len(unsaved(lab)) == 1
        lab["unsavedWork"].actions()[-1].trigger()
        assert len(recovery_files(lab)) == left
    assert values(*recovery_files(lab)) == ["2"]


def test_a_named_experiment_saves_itself(lab, tmp_path):
    lab.begin()
    lab.enter("1")
    lab.export("save", path := tmp_path / "oven.goldencut")
    assert (values(path), recovery_files(lab)) == (["1"], [])
    lab["xUnit"].setText("K")
    assert lab.window.isWindowModified()
    lab.enter("2")
    assert values(path) == ["1", "2"] and not lab.window.isWindowModified()
    lab.launch()
    assert (listed(lab), lab.text("request")) == (["1", "2"], "Measure at 23.6 K")
    assert lab.window.documents.path == path and not lab.window.isWindowModified()


def test_a_failed_write_is_said_and_the_value_stays(lab, tmp_path, monkeypatch):
    (tmp_path / "experiments").write_text("in the way")
    lab.begin()
    lab.enter("41.5")
    assert "Could not write" in lab.text("valueMessage")
    assert (lab["measuredValue"].text(), lab.setting(), listed(lab)) == ("41.5", POINTS[0], [])
    asked = answer_questions(monkeypatch, QMessageBox.StandardButton.No)
    assert not lab.window.close() and "41.5" in asked[0]
    lab.do("undo", "redo")
    lab.export("saveAs", path := tmp_path / "oven.goldencut")
    lab["record"].click()
    assert listed(lab) == values(path) == ["41.5"]
    assert lab.window.close() and len(asked) == 1


def measure_elsewhere(lab, path, x, value):
    path.write_bytes(
        problem_bytes(
            ProblemContent(with_value(read_problem(path)[0], x, Decimal(value)), Layout())
        )
    )


def test_two_windows_never_overwrite_each_other(lab, tmp_path):
    lab.begin()
    lab.enter("1")
    lab.export("save", path := tmp_path / "oven.goldencut")
    measure_elsewhere(lab, path, lab.history.result.pending, 2)
    lab.enter("7")
    assert listed(lab) == values(path) == ["1", "2"]
    assert "recorded 2 at that point, so 7 was not" in lab.text("valueMessage")
    assert lab["measuredValue"].text() == ""
    measure_elsewhere(lab, path, lab.history.result.pending, 3)
    lab.do("save")
    assert listed(lab) == values(path) == ["1", "2", "3"]
    with sole_use(str(path)):
        lab.enter("4")
    assert "Another run" in lab.text("valueMessage") and len(values(path)) == 3


def test_a_file_that_now_holds_other_measurements_is_left_alone(lab, tmp_path):
    lab.export("save", path := tmp_path / "oven.goldencut")
    lab.begin()
    lab.enter("1")
    lab.export("saveAs", path)
    lab.do("undo", "save")  # The formula had this name first.
    assert "not overwritten" in lab.complaint() and values(path) == ["1"]
    lab.do("redo")
    problem = lab.window.draft.problem
    other = replace(problem.experiment, x_name="dose", measurements=(("5", "6"),))
    path.write_bytes(problem_bytes(ProblemContent(replace(problem, experiment=other), Layout())))
    lab.enter("2")
    assert "not overwritten" in lab.text("valueMessage") and values(path) == ["6"]


def test_a_missing_file_is_said_and_its_copy_is_used(lab, tmp_path):
    lab.begin()
    lab.export("save", path := tmp_path / "oven.goldencut")
    lab.enter("1", "2")
    lab.quit()
    path.unlink()
    lab.launch()
    assert listed(lab) == values(*recovery_files(lab)) == ["1", "2"]
    assert "oven.goldencut" in lab.text("valueMessage")


def test_the_command_line_and_the_window_share_a_file(lab, tmp_path):
    path = tmp_path / "oven.goldencut"
    command = [sys.executable, ROOT / "main.py", "measure", "--save", path]
    settings = ["--from", "0", "--to", "100", "--evaluations", "4"]
    subprocess.run([*command, *settings], input=b"1\n2\n", capture_output=True, check=False)
    lab.export("open", path)
    assert (listed(lab), lab["budget"].text()) == (["1", "2"], "4")
    lab.enter("3")
    subprocess.run(command, input=b"4\n", capture_output=True, check=True)
    assert values(path) == ["1", "2", "3", "4"]
