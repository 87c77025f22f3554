"""The form's rows of definitions, and pasting into it."""

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QSlider

from engine.solver.problem import Problem
from engine.teaching.examples import examples
from engine.teaching.statement import problem_latex

BUNGEE = next(example for example in examples() if example.problem.sliders)
EXERCISE = "f(x) = x^3 - 3 sin x → max, x ∈ [0; 1], ε = 0,01"
SCRIPT = "g = 9.81;\nm = 80;\nz = @(t) m*t - g*t.^2;\n"
CONTROL = Qt.KeyboardModifier.ControlModifier


def enter(user, **texts):
    user.type(**texts)
    user.settle()


def definitions(user):
    return user.window.draft.problem.definitions


def test_the_first_screen_has_no_trace_of_names(user):
    user.settle()
    form = user.window.sidebar.form
    assert sum(field.isVisible() for field in form.findChildren(QLineEdit)) == 4
    assert not any(part.isVisible() for part in (form.definitions, *form.definitions.links))


def test_missing_names_are_typeset_and_get_their_sliders_in_one_click(user):
    enter(user, formula="a (t - v0)^2 + m", lower="-5", upper="5")
    assert user.text("namesRemark") == "No value yet: a, v0, m"
    assert "v_{0}" in user.window.sidebar.form.typeset.latex and not user.text("formulaMessage")
    user.do("run")
    user.settle()
    user.press(Qt.Key.Key_Return)
    assert definitions(user) == ("a=1", "v0=1", "m=1") and user["value0"].selectedText() == "1"
    enter(user, value1="2.5")
    user.finish()
    assert float(user.history.result.x) == pytest.approx(2.5, abs=1e-5)
    assert not user["addSliders"].isVisible()


@pytest.mark.parametrize("slip", ["sinn x", "3x2 - 2x"])
def test_a_slip_is_offered_no_slider(user, slip):
    enter(user, formula=slip)
    assert user.text("formulaMessage") and not user["addSliders"].isVisible()


def test_a_formula_in_a_row_has_no_slider_and_may_bring_the_variable(user):
    user.solve("x1^2 + x2^2", "0", "3", definitions=["x1=5 - t", "x2=1"])
    assert [user[f"valueSlider{n}"].isVisible() for n in range(2)] == [False, True]
    enter(user, value1="1 - 2t")
    user.finish()
    assert not user["valueSlider1"].isVisible()
    assert float(user.history.result.x) == pytest.approx(1.4, abs=1e-5)


def test_a_fault_stands_beside_its_row_and_is_underlined(user):
    user.window.draft.set(Problem("a x^2 + b x", "0", "1", definitions=["a=1", "b = 2 + sinn(3)"]))
    user.do("run")
    user.settle()
    assert "sinn" in user.text("definitionMessage1") and not user["definitionMessage0"].isVisible()
    assert (
        user["value1"].hasFocus()
        and user["value1"].text()[slice(*user["value1"].underlined)] == "sinn"
    )
    assert not user["moreOptions"].isChecked() and not user.text("optionsMessage")
    enter(user, value0="b", value1="a")
    assert "circle" in user.text("definitionMessage0") + user.text("definitionMessage1")


def test_another_name_becomes_the_variable_and_the_old_one_gets_a_value(user):
    user.solve("(x - 2c)^2", "0", "4", definitions=["c=1"])
    user["chooseVariable"].click()
    assert [action.text() for action in user["variables"].actions()] == ["x", "c"]
    user["variables"].actions()[1].trigger()
    user["variables"].close()
    user.finish()
    assert float(user.history.result.x) == pytest.approx(0.5, abs=1e-5)
    assert [user[f"valueSlider{n}"].isVisible() for n in range(2)] == [False, True]
    assert user.text("namesRemark") == "Not used: c" and user["removeUnused"].isVisible()
    enter(user, formula="t^2")
    assert user.window.controller.searcher.task.source.variable == "t"


def test_tab_goes_from_value_to_value_and_then_to_the_sliders(user):
    user.solve("(x - c)^2 + k", "0", "4", definitions=["c=1", "k=2"])
    user["value0"].setFocus()
    for name in ("value1", "valueSlider0"):
        user.qtbot.keyClick(user.window.focusWidget(), Qt.Key.Key_Tab)
        assert user.window.focusWidget() is user[name]
    user["value1"].setFocus()
    user.qtbot.keyClick(user["value1"], Qt.Key.Key_Backtab)
    assert user.window.focusWidget() is user["name1"]


def test_rows_are_added_renamed_and_removed(user):
    user.solve("(x - c)^2", "0", "L", definitions=["c=1", "L=4"], sliders=["c=0:3"])
    assert not user["removeUnused"].isVisible()  # An end needs L.
    user["addDefinition"].click()
    assert definitions(user)[-1] == "k=1" and user["name2"].hasFocus()
    user["name0"].setText("d")
    assert user.window.draft.problem.sliders == ("d=0:3",)
    user["remove1"].click()
    assert definitions(user) == ("d=1", "k=1") and not user["value2"].isVisible()
    enter(user, formula="(x - d)^2", upper="4")
    assert user.text("namesRemark") == "Not used: k"
    user["removeUnused"].click()
    assert definitions(user) == ("d=1",)


def test_a_range_is_edited_stepped_by_keys_and_saved(user, tmp_path):
    user.solve("(x - c)^2", "0", "9", definitions=["c=1"])
    user["sliderRange0"].click()
    user.type(sliderLow0="20")
    user["sliderLow0"].editingFinished.emit()
    assert "below" in user.text("rangeMessage0")
    user.type(sliderLow0="2", sliderHigh0="2pi", sliderStep0="0.25")
    user["sliderStep0"].editingFinished.emit()
    user.settle()
    assert (user.text("value0"), user.text("rangeMessage0")) == ("2", "")
    user["valueSlider0"].setFocus()
    for key, value in (
        (Qt.Key.Key_Right, "2.25"),
        (Qt.Key.Key_End, "6.28319"),
        (Qt.Key.Key_Left, "6.25"),
    ):
        user.press(key)
        user.settle()
        assert user.text("value0") == value and user.history.at_end
    user.export("save", path := tmp_path / "ranged.goldencut")
    user.do("undo")
    assert user.text("value0") == "2"
    user.launch()
    user.window.draft.set(Problem("x", "0", "1"))
    user.window.open_file(str(path))
    assert [user.text(f"slider{part}0") for part in ("Low", "High", "Step")] == [
        "2",
        "6.28319",
        "0.25",
    ]


@pytest.mark.parametrize("code", ["en", "pl"])
def test_five_sliders_and_the_verdict_are_in_sight_on_a_small_screen(user, code):
    user.do(f"language_{code}")
    user.window.resize(1366, 705)
    user.window.draft.set(BUNGEE.problem)
    user.finish()
    sliders = user.window.sidebar.findChildren(QSlider)
    wanted = [*sliders, user["result"], user["verdict"]]
    user.wait(lambda: user["verdict"].visibleRegion().boundingRect() == user["verdict"].rect())
    assert len(sliders) == 5 and min(slider.width() for slider in sliders) >= 100
    assert all(one.visibleRegion().boundingRect() == one.rect() for one in wanted)


def test_a_report_states_the_definitions(user):
    user.solve("(x - c)^2", "0", "4", definitions=["c=1"])
    user["valueSlider0"].setValue(125)
    user.settle()
    assert "c = 2.5" in problem_latex(user.history.task, False)[0]


def by_keys(user, name, text):
    QApplication.clipboard().setText(text)
    user.qtbot.keyClick(user[name], Qt.Key.Key_V, CONTROL)


def by_menu(user, name, text):
    QApplication.clipboard().setText(text)
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, QPoint(5, 5), QPoint(5, 5))
    QApplication.sendEvent(user[name], event)
    menu = QApplication.activePopupWidget()
    next(action for action in menu.actions() if "Paste" in action.text()).trigger()
    menu.close()


def by_drop(user, name, text):
    content, target = QMimeData(), user[name]
    content.setText(text)
    rest = Qt.DropAction.CopyAction, content, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0)
    QApplication.sendEvent(target, QDragEnterEvent(QPointF(5, 5), *rest))
    QApplication.sendEvent(target, QDropEvent(QPointF(5, 5), *rest))


@pytest.mark.parametrize(
    ("way", "name"),
    [
        (by_keys, "formula"),
        (by_menu, "formula"),
        (by_drop, "formula"),
        (by_keys, "plot"),
        (by_drop, "card"),
    ],
)
def test_an_exercise_fills_the_form_in_one_step_and_says_so(user, way, name):
    before = user.window.draft.problem
    way(user, name, EXERCISE)
    assert user.window.draft.problem == Problem("x^3 - 3 sin x", "0", "1", "0,01", maximise=True)
    assert all(part in user.text("pasted") for part in ("maximum", "0 to 1", "0,01"))
    user.do("undo")
    assert user.window.draft.problem == before and not user["pasted"].isVisible()


def test_a_script_brings_its_constants_and_values_join_a_formula(user):
    by_keys(user, "formula", SCRIPT)
    assert (user.text("name1"), user.text("value1")) == ("m", "80")
    formula = user.text("formula")
    by_keys(user, "formula", "m = 70\ng = 10")
    assert (user.text("formula"), definitions(user)) == (formula, ("g=10", "m=70"))


def test_a_pastes_note_stays_in_sight_until_the_next_edit(user):
    user.window.draft.edit(degrees=True)
    by_keys(user, "formula", "Minimise sin x on [-2, 0]")
    user.do("run")
    user.settle()
    assert user["pasted"].isVisible() and "radians" in user.text("pasted")
    assert "Filled" not in user.text("pasted")
    user.type(upper="3")
    user.do("run")
    assert not user["pasted"].isVisible()


def test_the_tolerance_is_dimmed_while_a_count_takes_its_place(user):
    for ending, unused in (("Perform 8 iterations", True), ("ε = 0.1", False)):
        by_keys(user, "formula", f"Minimise x^2 on [-1, 2]. {ending}")
        user.settle()
        assert user["tolerance"].property("unused") == bool(user["tolerance"].toolTip()) == unused


def test_a_drag_dismisses_what_a_paste_said(user):
    by_keys(user, "formula", "(x - c)^2 on [0, 4], c = 1")
    user.settle()
    assert user["pasted"].isVisible()
    user.qtbot.keyClick(user["valueSlider0"], Qt.Key.Key_Right)
    user.qtbot.waitUntil(lambda: definitions(user) != ("c=1",))
    assert not user["pasted"].isVisible()


def test_an_interval_in_from_fills_both_ends(user):
    by_keys(user, "lower", "[0,2]")
    assert (user.text("lower"), user.text("upper")) == ("0", "2")


def test_an_ordinary_paste_goes_to_the_cursor_and_is_a_step_of_its_own(user):
    user.type(formula="x")
    by_keys(user, "formula", "^2\n")
    user.qtbot.keyClicks(user["formula"], "+1")
    for text in ("x^2+1", "x^2", "x"):
        assert user["formula"].text() == text and not user["pasted"].isVisible()
        user.do("undo")


def test_the_goal_shown_is_the_one_that_the_formula_states(user):
    enter(user, formula="maximise sin x")
    assert user["maximum"].isChecked()
    enter(user, formula="sin x")
    assert user["minimum"].isChecked()
