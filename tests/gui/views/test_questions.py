"""The window asks where a text is doubtful, and shows what will really run."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLabel

from engine import Problem


def paste(user, name, text):
    QApplication.clipboard().setText(text)
    user.qtbot.keyClick(user[name], Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    user.settle()


@pytest.mark.parametrize(("name", "text"), [("formula", "(x-2)2"), ("tolerance", "10-5")])
def test_a_question_is_answered_by_keys_and_undone_in_one_step(user, name, text):
    user.type(**{name: text})
    user.do("run")
    user.settle()
    first, second = user["reading0"], user["reading1"]
    assert first.y() == second.y() and first.geometry().right() < second.x()
    user.press(Qt.Key.Key_Tab)
    assert first.hasFocus()
    user.press(Qt.Key.Key_Space)
    user.settle()
    assert "^" in user.text(name) or "e" in user.text(name)
    assert user["question"].isHidden() and user[name].hasFocus()
    assert user.window.controller.previewer.reading.fault is None
    user.do("undo")
    user.settle()
    assert user.text(name) == text and user["reading0"].isVisible()


def test_an_unsettled_goal_shows_as_neither_and_is_asked(user):
    user["maximum"].click()
    paste(user, "formula", "Etsi funktion f(x) = x^2 - 2x ääriarvo välillä [0, 3]")
    assert not user["maximum"].isChecked() and not user["minimum"].isChecked()
    assert user["goalMessage"].isVisible() and not user["minimum"].isVisible()
    assert user.text("sentence").startswith("Choose what is meant")
    assert [axis.tickSpacing(0, 1, 500) for axis in user.plot.both_axes] == [[], []]
    user["reading0"].click()
    user.finish()
    assert user["minimum"].isVisible() and user.plot.both_axes[0].tickSpacing(0, 1, 500)
    assert user["minimum"].isChecked() and user.text("formula") == "x^2 - 2x"
    assert user["pastedText"].isVisible()


def test_an_exercise_with_no_goal_does_not_keep_the_last_maximum(user):
    user["maximum"].click()
    paste(user, "formula", "f(x) = x^2 - 2x on [0, 3]")
    assert user["minimum"].isChecked()


def test_the_pasted_text_stays_whole_with_what_was_used_underlined(user):
    text = "Task 2. Use the Fibonacci method to minimise f(x) = 𝑥^2 on [-1, 2]."
    paste(user, "formula", text)
    user.finish()
    shown = user["pastedText"]

    def is_marked(part):
        found = shown.document().find(part)
        return found.charFormat().fontUnderline()

    assert shown.isVisible() and shown.toPlainText() == text
    assert [is_marked(part) for part in ("Task", "Fibonacci", "^2", "-1")] == [False] + [True] * 3
    assert user["method"].currentData() == "fibonacci"
    user.type(upper="3")
    assert not shown.isVisible()


@pytest.mark.parametrize("text", ["1\t0.000000\t2.399963\n2\t2.399963\t3.883222", "4.712391"])
def test_numbers_pasted_over_the_table_never_replace_the_formula(user, text):
    before = user.window.draft.problem
    paste(user, "table", text)
    assert user.window.draft.problem == before and user["workText"].text == text
    user.window.draft.set_work("")


def test_what_is_typed_wins_over_an_older_choice_and_a_newer_choice_over_the_text(user):
    user.window.draft.set(Problem("x", "0", "3", "0.1", maximise=True, method="thirds"))
    user.type(formula="min(x, 1)")
    assert user.window.draft.problem.maximise
    user.type(formula="Minimise (x-1)^2 by the Fibonacci method, eps = 0.01")
    user.finish()
    task = user.history.task
    assert (task.maximise, task.method.name, user.text("tolerance")) == (False, "fibonacci", "0.01")
    assert user["minimum"].isChecked() and user["method"].currentData() == "fibonacci"
    user["maximum"].click()
    user.pick("method", "golden")
    user.finish()
    assert (user.history.task.maximise, user.history.task.method.name) == (True, "golden")


def test_a_method_that_is_not_offered_is_asked_about(user):
    paste(user, "formula", "Minimise f(x) = x^2 - 2x on [0, 3] by Davidon's method")
    assert "Davidon" in user.text("goalMessage")
    assert "Brent" in user["reading1"].accessibleName()
    user["reading1"].click()
    user.finish()
    assert (user["method"].currentData(), user.text("formula")) == ("brent", "x^2 - 2x")


def test_a_tolerance_beside_a_count_is_asked_about(user):
    paste(user, "formula", "Minimise x^2 - 2x on [0, 3] to within 0.01. Show two iterations.")
    user["reading1"].click()
    user.finish()
    assert (user.window.draft.problem.iterations, user.text("formula")) == (2, "x^2 - 2x")


def test_two_relative_cells_are_asked_about(user):
    paste(user, "formula", "=A2*(B2-1)^2")
    user["reading1"].click()
    user.settle()
    assert user.window.draft.problem.variable == "B2" and user["question"].isHidden()


@pytest.mark.parametrize(("code", "first"), [("en", "6 iterations"), ("pl", "iteracje: 6")])
def test_the_ways_to_stop_are_named_in_a_few_words(user, code, first):
    user.preferences.language.set(code)
    paste(user, "formula", "Minimise x^2 + 54/x on [1, 5] using n = 6. Show all your working.")
    labels = [user[f"reading{place}"].findChild(QLabel) for place in range(3)]
    assert (labels[0].text(), labels[2].text()) == (first, "ε = 1e-5")
    assert all(label.width() >= label.sizeHint().width() for label in labels)
