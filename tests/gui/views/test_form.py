import numpy as np
import pytest
from PySide6.QtCore import Qt

from engine.solver.problem import Problem
from engine.tables.presets import presets
from gui.common.style.look import LIGHT


def test_typing_typesets_the_formula_and_previews_its_curve(user):
    user.solve("sin x", "0", "3")
    user.type(formula="1/2x")
    user.settle()
    typeset = user.window.sidebar.form.typeset
    assert r"\frac{1}{2}" in typeset.latex
    assert user.pixels(typeset, LIGHT.ink)[0].size > 20
    assert "1/2" in user.text("formulaMessage")
    assert user.plot.moment is None
    assert user.plot.curve.v.max() == pytest.approx(1.5)


def test_a_fault_shows_without_run_and_goes_when_mended(user):
    user.type(formula="sin(x")
    user.wait(lambda: user["formula"].underlined)
    user.qtbot.keyClicks(user["formula"], ")")
    user.settle()
    assert user["formula"].underlined is None
    assert not user["formulaMessage"].isVisible()


def test_markup_in_a_formula_stays_text(user):
    user.type(formula="<b>x</b>")
    user.do("run")
    user.settle()
    assert user["formulaMessage"].isVisible()
    assert user["formulaMessage"].textFormat() == Qt.TextFormat.PlainText


def test_names_complete_with_tab_and_enter_still_runs(user):
    user.settle()
    popup = user["formula"].suggestions.popup()
    user.type(formula="2 sq")
    assert popup.isVisible()
    user.qtbot.keyClick(popup, Qt.Key.Key_Tab)
    assert user["formula"].text() == "2 sqrt("
    user.type(formula="x*co")
    user.qtbot.keyClick(popup, Qt.Key.Key_Return)
    user.settle()
    assert user["formula"].text() == "x*co"
    assert user["formula"].underlined is not None


def test_the_goal_turns_the_search_round(user):
    user["maximum"].click()
    user.finish()
    assert user.text("result").startswith("x = 1.57079")


def test_every_option_reaches_the_problem(user):
    for name, key in (("arithmetic", "double"), ("report", "best"), ("tie", "right")):
        user.pick(name, key)
    user.pick("stopRule", "evaluations")
    user["count"].setValue(12)
    user.type(formula="x^2", lower="-1", upper="2", tolerance="0.1", ratio="0.618")
    user["reuse"].click()
    user["degrees"].click()
    user.finish()
    assert user.history.task.problem == Problem(
        "x^2", "-1", "2", "0.1", arithmetic="double", report="best", tie="right", evaluations=12,
        ratio="0.618", reuse=False, degrees=True,
    )  # fmt: skip
    assert user.text("cost") == "6 cuts, 12 evaluations"


def test_another_method_drops_the_settings_it_cannot_use(user):
    user["moreOptions"].click()
    user.type(ratio="0.618")
    user.pick("method", "brent")
    assert not user["ratio"].isVisible()
    user.finish()
    assert {row[-1] for row in user.rows()} == {"golden", "parabolic", ""}


def test_a_senseless_combination_is_refused_with_its_reason(user):
    user.solve("x^2", "-1", "2", method="thirds", evaluations=7)
    assert "must be even" in user.text("optionsMessage")
    assert user["count"].isVisible()


@pytest.mark.sampled(2)
@pytest.mark.parametrize("index", range(len(presets())))
def test_a_preset_sets_options_and_table_and_any_change_is_custom(user, index):
    user.pick("tie", "right")
    user.pick("preset", str(index))
    preset, draft = presets()[index], user.window.draft
    assert draft.problem == preset.applied_to(draft.problem)
    assert user["table"].model().layout == preset.layout
    assert user["preset"].currentText() == preset.title["en"]
    user.pick("tie", "right")
    assert user["preset"].currentText() == "Custom"


def test_the_verdict_and_closed_form_follow_the_result(user):
    user.solve("sin x", "0", "2pi")
    assert user.text("verdict") == "✓ The bracket holds the global minimum, proven"
    assert user["closedForm"].accessibleName() == "3π/2"
    assert user["closedForm"].is_drawn
    assert user.text("trueError") == "true error 0.000002"
    assert not user["searchGlobal"].isVisible()


def test_one_click_puts_a_miss_right(user):
    user.solve("3x^4 + 4x^3 - 12x^2", "-2.5", "3")
    assert "local minimum only" in user.text("verdict")
    assert user.pixels(user.plot, LIGHT.good)[0].size
    user["searchGlobal"].click()
    user.do("toEnd")
    user.wait(lambda: "proven" in user.text("verdict"))
    assert abs(user.history.result.x + 2) < 1e-5
    user.type(formula="x^2")
    assert not user.window.draft.problem.seek_global


def test_doubles_that_lost_the_minimum_offer_exact_arithmetic(user):
    user.solve("(x-1)^4+1", "0", "3", "1e-12", arithmetic="double")
    assert "Doubles lost the minimum at cut" in user.text("verdict")
    user["searchGlobal"].click()
    user.do("toEnd")
    user.wait(lambda: "proven" in user.text("verdict"))
    assert abs(user.history.result.x - 1) < 1e-12


def test_a_long_answer_shows_every_digit(user):
    user.solve("cos x", "2", "4", "1e-100")
    assert len(user.text("result").replace(" ", "")) == len("x=3.") + 101
    label = user["result"]
    needed = label.fontMetrics().size(0, label.text())
    assert needed.boundedTo(label.size()) == needed


def test_a_field_leaves_the_windows_shortcuts_alone(user):
    user.press(Qt.Key.Key_U, Qt.KeyboardModifier.ControlModifier)
    assert user["formula"].text() == "sin x"
    assert user["subSteps"].isChecked()


def test_the_shortest_name_is_suggested_first(user):
    user.settle()
    user.type(formula="si")
    user.qtbot.keyClick(user["formula"].suggestions.popup(), Qt.Key.Key_Tab)
    assert user["formula"].text() == "sin("


def test_a_long_sum_is_typeset_in_lines(user):
    user.type(formula="+".join(f"{n}x^{n}" for n in range(2, 14)))
    user.settle()
    typeset = user.window.sidebar.form.typeset
    user.wait(lambda: typeset.height() > 40)  # Nested layouts take an event each to grow.
    assert np.ptp(user.pixels(typeset, LIGHT.ink)[1]) > 40


def test_an_answer_near_zero_is_not_a_page_of_zeros(user):
    user.solve("x^2", "-1", "2", "1e-200")
    assert len(user.text("result")) < 20
