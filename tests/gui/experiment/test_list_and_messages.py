"""The list of measurements, and what the bar says about values."""

import pytest
from PySide6.QtWidgets import QMessageBox

from engine import Problem
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Experiment
from engine.tables.table import Layout
from gui.report.content.method import Methods
from gui.shell import experiment_controller

Button = QMessageBox.StandardButton


@pytest.fixture
def strayed(lab):
    """Three values that are not unimodal, and then one in another interval."""
    lab.begin(lower="0", upper="100")
    lab.enter("5", "4")
    lab.enter("3")
    lab.correct(1, "9")
    assert "not unimodal" in lab.text("valueMessage")
    lab["upper"].setText("300")
    lab["lower"].setText("200")
    lab.enter("7")
    return lab


def test_values_outside_the_interval_say_nothing_of_its_shape(strayed):
    assert len(strayed.rows("measurements")) == 4
    assert strayed.text("valueMessage") == ""


def test_unused_measurements_are_removed_for_good_after_a_question(strayed, monkeypatch):
    lab, answers = strayed, [Button.No, Button.Yes, Button.Yes]
    monkeypatch.setattr(experiment_controller, "question", lambda *_: answers.pop(0))

    def values():
        lab.settle()
        return [row[1] for row in lab.rows("measurements")]

    view = lab["measurements"]
    view.setCurrentIndex(view.model().index(3, 0))
    assert not lab["removeMeasurement"].isEnabled()
    view.setCurrentIndex(view.model().index(1, 0))
    lab.do("removeMeasurement")
    assert values() == ["5", "9", "3", "7"]
    lab.do("removeMeasurement")
    assert values() == ["5", "3", "7"]
    lab.do("removeUnused")
    assert values() == ["7"] and not lab["removeUnused"].isEnabled()
    lab.enter("8")
    lab.launch()
    assert values() == ["7", "8"]


def test_the_newest_row_stays_in_sight_when_the_list_loses_room(lab):
    pairs = tuple((str(200 + x), "1") for x in range(40))
    lab.window.draft.set(Problem("", "0", "100", "1", experiment=Experiment(measurements=pairs)))
    lab.enter("1", "abc")
    bar = lab["measurements"].verticalScrollBar()
    assert bar.value() == bar.maximum() > 0
    lab.window.resize(1280, 650)
    lab.settle()
    assert bar.value() == bar.maximum()
    bar.setValue(30)
    lab.correct(2, "5")
    assert bar.value() == 30


def test_a_refusal_follows_the_language_and_goes_with_its_text(lab):
    lab.begin()
    lab.enter("abc")
    english = lab.text("valueMessage")
    lab.preferences.language.set("pl")
    lab.settle()
    assert "abc" in lab.text("valueMessage") != english
    unit = lab["xUnit"]
    assert unit.fontMetrics().horizontalAdvance(unit.placeholderText()) <= unit.width() - 28
    lab["upper"].setText("50")
    lab.settle()
    assert lab.text("measuredValue") == lab.text("valueMessage") == ""


@pytest.mark.parametrize(("tolerance", "by_width"), [("1", False), ("20", True)])
def test_a_report_claims_no_width_that_the_resolution_rules_out(qapp, tolerance, by_width):
    methods = Methods()
    problem = Problem("", "0", "100", tolerance, experiment=Experiment(resolution="5"))
    methods.include(prepare(problem), Layout())
    said = [*methods.sections()][1].text
    assert "at the best step" in said
    assert ("width is at most T" in said) == by_width


def test_compare_comes_back_after_a_launch_into_an_experiment(lab):
    lab.begin()
    lab.enter("1")
    lab.launch()
    lab.settle()
    lab.solve("sin x", "0", "2pi")
    tabs = lab["tabs"]
    assert tabs.tabRect(2).width() > 0 and tabs.rect().contains(tabs.tabRect(2))


def test_the_working_takes_the_place_of_the_list_in_a_narrow_window(lab):
    lab.do("showTab3")  # Its least width must not bind the other tabs.
    lab.begin(lower="0", upper="10")
    lab.do("showWorking")
    for width, is_listed in ((1024, False), (1366, True)):
        lab.window.resize(width, 700)
        lab.settle()
        assert lab.window.workspace.plot_row.working.width() > 300
        assert lab["measurements"].isVisible() == is_listed
