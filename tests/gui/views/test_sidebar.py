"""The sidebar fits a laptop's screen, and serves without a mouse or eyes."""

from dataclasses import replace

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAccessible, QColor
from PySide6.QtWidgets import QApplication

from engine import Problem
from engine.solver.methods import METHODS
from engine.tables.table import Layout
from engine.teaching.examples import examples
from gui.common.style.look import DARK, LIGHT
from gui.views.sidebar.result import result_card
from gui.views.sidebar.result.headline import Headline
from gui.views.sidebar.set_buttons import SetButtons
from tests.sampling import some_of

# These are 1366×768, 1024×768 and 1920×1080 at 150%, less a title bar and a task bar.
SIZES = ((1366, 697), (1024, 697), (1280, 649))
FIELDS = ("lower", "upper", "start", "step", "points", "tolerance")


def test_the_form_and_the_whole_result_are_in_sight_for_every_example(user):
    user.preferences.language.set("pl")
    user.window.sidebar.add_to_foot(buttons := SetButtons(user["addToSet"], user["showSet"]))
    buttons.set_count(4)
    for place, example in some_of([*enumerate(examples())]):
        user.do(f"example{place}", "toEnd")
        for size in SIZES:
            user.window.resize(*size)
            user.settle()
            assert user.window.size().toTuple() == size
            names = ["formula", "method", "moreOptions", "runButton", "card", "showSetButton"]
            if size[1] > 650 and not example.problem.definitions:
                names += [name for name in FIELDS if user[name].isVisible()]
            for name in names:
                seen = user[name].visibleRegion().boundingRect()
                assert seen == user[name].rect(), (example.title["en"], size, name)


def test_a_verdict_arrives_without_squeezing_the_answer(user, monkeypatch):
    user.window.resize(1366, 566)
    user.window.draft.set(next(e.problem for e in examples() if e.verdict == "missed"))
    user.finish()
    result, heights = user.history.result, []
    user.history.conclude(replace(result, check=None, closed_form=None))
    user.settle()
    monkeypatch.setattr(Headline, "_fit", lambda label: heights.append(label.height()))
    user.history.conclude(result)
    assert user["searchGlobal"].isVisible() and heights == []
    user.settle()
    assert user["result"].height() >= user["result"].sizeHint().height()
    assert user["searchGlobal"].y() > user["verdict"].geometry().bottom()


def test_each_method_shows_its_rule_and_the_fields_that_it_needs(user):
    choice = user["method"]
    assert choice.isVisible() and choice.count() == len(METHODS)
    for name, method in METHODS.items():
        choice.setCurrentIndex(choice.findData(name))
        assert choice.toolTip() and user["points"].isVisible() == bool(method.start_points)
    user.pick("method", "newton")
    user.type(points="4")
    assert user.window.draft.problem.points == "4"
    user.pick("method", "secant")
    assert user.window.draft.problem.points is None
    user.do("newExperiment")
    assert choice.findData("newton") < 0 <= choice.findData("parabolic")


def test_a_line_says_what_differs_and_an_example_leaves_none_of_it(user):
    assert not user["changedOptions"].isVisible()
    user.pick("preset", "2")
    user.pick("notation", "greek")
    told = user.text("changedOptions")
    assert all(part in told for part in ("Chapra", "Relative error", "Best point", "λ"))
    user["preset"].setFocus()
    user.press(Qt.Key.Key_Escape)
    assert not user["optionsPanel"].isVisible() and user["moreOptions"].hasFocus()
    user.do("example1")
    assert user.window.draft.layout == Layout() and not user["changedOptions"].isVisible()


def test_a_blank_problem_and_the_way_to_an_experiment(user):
    user.press(Qt.Key.Key_N, Qt.KeyboardModifier.ControlModifier)
    assert user.window.draft.problem == Problem("") and user["formula"].hasFocus()
    user.settle()
    assert not user["formula"].property("invalid")
    user["startExperiment"].click()
    assert user.window.draft.problem.experiment is not None


def test_tab_follows_the_layout_to_the_answer_which_is_announced(user, monkeypatch):
    said = []
    monkeypatch.setattr(result_card, "announce", lambda _, words: said.append(words))
    user.solve("sin x", "0", "2pi")
    (words,) = said
    assert "x = 4.712391" in words and "holds the global minimum" in words
    user["formula"].setFocus()
    order = ["lower", "upper", "tolerance", "useStart", "method", "moreOptions", "minimum"]
    for name in (*order, "runButton", "result", "tabs"):
        user.press(Qt.Key.Key_Tab)
        assert QApplication.focusWidget().objectName() == name


def test_a_list_is_named_by_its_label_and_not_by_its_value(user):
    user["moreOptions"].click()
    for name, label in (("method", "Method"), ("preset", "Book"), ("speed", "Speed")):
        described = QAccessible.queryAccessibleInterface(user[name])
        labels = described.relations(QAccessible.RelationFlag.Label)
        assert {each.text(QAccessible.Text.Name) for each, _ in labels} == {label}
        assert user[name].accessibleName() == label


def test_the_plot_the_table_and_the_answer_show_the_focus(user):
    user.solve("x^2", "-1", "2", "0.1")
    for widget in (user.plot, user["table"], user["result"]):
        top = widget.mapTo(user.window, QPoint(widget.width() // 2, 0))
        for focused, is_ringed in ((widget, True), (user["formula"], False)):
            focused.setFocus()
            colour = user.window.grab().toImage().pixelColor(top)
            assert (colour == QColor(LIGHT.gold_ink)) == is_ringed


def test_a_dark_menu_has_a_border(user):
    user.do("theme_dark")
    menu = user.window.menus.view
    image = menu.grab().toImage()
    assert image.pixelColor(0, image.height() // 2) == QColor(DARK.muted)
