"""An experiment in the window, from New experiment to its exports."""

import re
from dataclasses import replace
from decimal import Decimal

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

import engine
from gui.common.style.look import LIGHT
from tests.engine.solver.searches import TWO_PROBE_METHODS

MARKUP = r"<b>=1+{0}&\x$"


def oven(x):
    return round((x - 163) ** 2, 6)


def test_each_value_makes_its_cut_at_once(lab):
    lab.begin(xName="T", xUnit="°C", fName="Waste", fUnit="g", lower="100", upper="238.2")
    assert lab.text("request") == "Measure at 152.8 °C"
    assert lab.text("outlook").startswith("12 measurement")
    assert lab.plot.curve.titles == ("T (°C)", "Waste (g)")
    assert not lab.plot.curve.has_values
    assert len(lab.pixels(lab.plot, LIGHT.violet)[0]) > 50
    lab.enter("104,5")
    assert lab.rows("measurements") == [["152.8", "104.5"]]
    lab.enter("500")
    assert "104.5" in lab.text("sentence") and "right of" in lab.text("sentence")
    assert (lab.text("position"), len(lab.rows())) == ("Cut 1", 1)
    assert lab.text("outlook").startswith("10 measurement")
    assert QApplication.focusWidget() is lab["measuredValue"]
    assert not lab["card"].isVisible() and not lab.plot.curve.u.size

    asked = lab.measure(oven)
    assert len(asked) == 10
    assert lab.text("result") == f"T = {min(asked, key=oven)} °C"
    assert lab.text("goal") == "Best point measured"
    assert "if f is unimodal" in lab.text("bound")
    assert not lab["measuredValue"].isVisible()


@pytest.mark.sampled(3)
@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
@pytest.mark.parametrize("resolution", [None, "5"])
def test_every_method(lab, method, resolution):
    lab.begin(lower="100", upper="200", tolerance="8", resolution=resolution or "")
    lab.pick("method", method)
    asked = lab.measure(oven)
    assert len(set(asked)) == len(asked) == lab.history.result.evaluations
    assert lab.history.result.a <= 163 <= lab.history.result.b


def test_a_budget_is_spent_exactly(lab):
    lab.begin(tolerance="", budget="4")
    assert len(lab.measure(oven)) == 4


def test_a_walk_from_a_start_point(lab):
    lab.begin()
    lab.window.draft.edit(lower="", upper="", start="100", step="20", tolerance="30")
    lab.settle()
    assert "bracket" in lab.text("outlook")
    assert lab.measure(oven)[:4] == [100, 120, 160, 240]
    expected = engine.optimise(oven, None, None, 30, start=100, step=20)
    assert float(lab.history.result.x) == pytest.approx(float(expected.x), abs=0.5)


@pytest.mark.parametrize("text", ["", "NaN", "warm", "1,250"])
def test_what_is_no_value_is_refused_and_stays(lab, text):
    lab.begin()
    lab.enter(text)
    assert lab.text("valueMessage") and text in lab.text("valueMessage")
    assert (lab["measuredValue"].text(), lab.rows("measurements")) == (text, [])


def test_a_second_enter_never_lands_on_the_same_point(lab):
    lab.begin()
    for text in ("1", "2"):
        lab["measuredValue"].setText(text)
        lab["record"].click()
    lab.settle()
    assert lab.rows("measurements") == [["38.2", "1"]]
    assert "“2” was not recorded" in lab.text("valueMessage")


def test_a_value_begun_early_keeps_its_first_digits(lab):
    lab.begin()
    lab.qtbot.keyClicks(lab["measuredValue"], "1")
    lab["measuredValue"].returnPressed.emit()
    lab["measuredValue"].insert("8")
    lab.settle()
    assert lab["measuredValue"].text() == "8"


def test_a_correction_keeps_what_it_no_longer_uses(lab):
    lab.begin()
    lab.enter("1", "20", "3")
    lab.correct(1, "oops")
    assert "oops" in lab.text("valueMessage")
    lab.correct(1, "0.2")
    assert lab.rows("measurements") == [
        ["38.2", "1", ""], ["61.8", "0.2", ""], ["23.6", "3", "not used"],
    ]  # fmt: skip
    assert lab.setting() == Decimal("76.4")
    lab.correct(1, "20")
    assert lab.setting() == Decimal("47.2")


def test_the_latest_measurement_is_in_sight(lab):
    lab.window.resize(1000, 560)
    lab.begin()
    lab.measure(oven)
    bar = lab["measurements"].verticalScrollBar()
    assert bar.value() == bar.maximum() > 0


def test_settings_and_undo_keep_the_measurements(lab):
    lab.begin(xName="T")
    lab.enter("1", "2")
    for name, text in (("upper", "50"), ("upper", "("), ("resolution", "-1")):
        lab[name].setText(text)
        lab.settle()
        assert [row[1] for row in lab.rows("measurements")] == ["1", "2"]
    while lab["xName"].text():
        lab.do("undo")
    lab.settle()
    assert (lab.rows("measurements"), lab.setting()) == (
        [["38.2", "1"], ["61.8", "2"]], Decimal("23.6"),
    )  # fmt: skip


def test_a_value_at_the_same_setting_is_offered_again(lab):
    lab.begin()
    lab.enter("7")
    lab["upper"].setText("100.001")
    lab.settle()
    assert (lab["measuredValue"].text(), lab.setting()) == ("7", Decimal("38.2"))


def test_values_that_are_not_unimodal_are_pointed_out_while_waiting(lab):
    lab.begin()
    lab.enter("1", "2", "5", "3")
    assert "not unimodal" in lab.text("valueMessage")


def test_a_waiting_run_is_never_said_to_end(lab):
    lab.begin()
    lab.enter("1", "2")
    lab.do("subSteps", "toEnd")
    assert "so far" in lab.text("sentence")
    lab.do("stepBack")
    assert "waits for a measurement" in lab.text("sentence")


def test_the_class_plays_in_presentation(lab):
    lab.begin(xName=MARKUP, tolerance="30")
    lab.do("present")
    lab.settle()
    for text in "3214":
        lab.qtbot.keyClicks(QApplication.focusWidget(), text)
        lab.press(Qt.Key.Key_Return)
        lab.settle()
    assert lab["present"].isChecked()
    assert lab.text("bannerAnswer").startswith(f"{MARKUP} = 76 ")


def test_what_needs_a_formula_is_absent_and_comes_back(lab):
    lab.solve("(x-1)^2", "0", "3")
    lab.do("showTab3", "showTab1", "practice")
    lab.begin()
    lab["moreOptions"].setChecked(True)
    commands, widgets = ("practice", "hideCurve", "showTab3"), ("formula", "seek_global", "preset")
    assert not any(lab[name].isEnabled() for name in commands)
    assert not any(lab[name].isVisible() for name in widgets)
    lab["backToFormula"].click()
    lab.settle()
    assert lab["formula"].text() == "(x-1)^2" and lab["formula"].hasFocus()
    assert all(lab[name].isEnabled() for name in commands)
    assert all(lab[name].isVisible() for name in widgets)
    assert not lab["measuredValue"].isVisible()


def report_text(lab, path):
    lab.will_choose(path)
    lab.do("exportReport")
    lab.settle()
    lab["byline"].accept()
    lab.wait(path.exists)
    lab.settle()
    pages = (page.extract_text() for page in PdfReader(path).pages)
    return " ".join(" ".join(pages).split())


@pytest.mark.sampled(2)
@pytest.mark.parametrize(("count", "start"), [(0, None), (1, None), (3, None), (4, None), (1, "5")])
def test_exports_at_every_stage(lab, tmp_path, count, start):
    lab.begin(xName=MARKUP, xUnit="żółć", fName="Waste", tolerance="30")
    lab.window.draft.set(replace(lab.window.draft.problem, start=start, step=start))
    lab.enter(*"3214"[:count])
    lab.do("showTab2")
    lab.export("exportPng", tmp_path / "convergence.png")
    lab.do("showTab1")
    for action, suffix in (("exportCsv", "csv"), ("export_tex", "tex"), ("export_md", "md")):
        lab.export(action, path := tmp_path / f"table.{suffix}")
        assert ("61.8" in path.read_text("utf-8")) == (count > 1)
    lab.do("copyTable")
    lab.settle()
    assert ("61.8" in QApplication.clipboard().text()) == (count > 1)
    lab.do("copyMeasurements")
    assert len(QApplication.clipboard().text().splitlines()) == count + 1
    lab.export("exportSvg", path := tmp_path / "plot.svg")
    assert QSvgRenderer(str(path)).isValid() and "&lt;b&gt;=1+{0}&amp;" in path.read_text("utf-8")
    text = report_text(lab, tmp_path / "report.pdf")
    assert f"Waste against {MARKUP} (żółć)" in text
    assert not re.search(r"\b(un)?prove", text.lower())
    assert ("is not finished. Measure at" in text) == (count < 4)
    assert len(lab.window.draft.problem.experiment.measurements) == count


@pytest.mark.sampled(1)
@pytest.mark.parametrize("method", ["halving", "parabolic"])
def test_halving_and_parabolas(lab, method):
    lab.begin(lower="100", upper="200", tolerance="8")
    lab.pick("method", method)
    asked = lab.measure(oven)
    assert len(set(asked)) == len(asked) == lab.history.result.evaluations
    assert abs(lab.history.result.x - 163) <= 4
    assert len(lab.rows()) == len(lab.history.rows) > 3
