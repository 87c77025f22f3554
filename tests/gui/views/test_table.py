import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from engine.solver.problem import Problem
from gui.common.language import speak
from gui.common.style.look import LIGHT

SINE = ("sin x", "0", "2*pi")


def test_the_model_keeps_qts_rules_as_it_grows(user, qtmodeltester):
    user.solve(*SINE, iterations=4)
    qtmodeltester.check(user["table"].model())
    assert user.headings() == [
        "k", "a", "x₁", "x₂", "b", "f(a)", "f(x₁)", "f(x₂)", "f(b)", "b − a", "f(x₁) − f(x₂)",
        "kept",
    ]  # fmt: skip
    assert user.rows()[-1][2:4] == ["", ""]


def test_the_chooser_sets_columns_and_digits(user):
    user.solve(*SINE)
    user.pick("notation", "adbc")
    user.do("columns")
    user["shortTable"].click()
    assert user.headings() == ["Iteration", "a", "c", "f(a)", "f(c)"]
    user["column_f_a"].click()
    user["digitKind"].setCurrentIndex(1)
    user["digits"].setValue(2)
    assert user.rows()[1] == ["2", "2.40", "6.28", "0.00"]


def test_choosing_a_column_keeps_those_that_the_problem_called_for(user):
    user.solve("(x-1)^2", "0", "3", "1%")
    user.do("columns")
    assert user["column_relative"].isChecked()
    user["column_a"].click()
    assert "relative" in user.window.draft.layout.columns


def test_the_notation_applies_to_plot_and_sentence_too(user):
    user.solve(*SINE, at=3)
    user.pick("notation", "adbc")
    assert user.text("sentence").startswith("f(d) = −0.9962 < f(b)")
    assert user.plot.notation.shown["b"] == "c"


def test_copy_pastes_into_a_spreadsheet(user):
    user.solve(*SINE, at=2)
    user["table"].setFocus()
    user.press(Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    content = QApplication.clipboard().mimeData()
    header, row = (line.split("\t") for line in content.text().splitlines())
    assert header == user.shown_headings()
    assert row[header.index("f(x₁)")] == "-0.675490"
    assert "<table" in content.html()
    user.do("copyTable")
    assert len(QApplication.clipboard().text().splitlines()) == 30
    QApplication.clipboard().clear()


def columns_in_sight(user):
    table = user["table"]
    return [key for at, key in enumerate(table.model().keys) if not table.isColumnHidden(at)]


def test_the_table_starts_with_few_columns_and_gains_the_margin_when_values_look_alike(user):
    user.window.controller.run_problem(Problem(*SINE))
    user.window.playback.pause()
    user.settle()
    usual = ["iteration", "a", "x1", "x2", "b", "f_x1", "f_x2", "width", "kept"]
    assert columns_in_sight(user) == usual
    user.do("toEnd")
    user.settle()
    assert set(columns_in_sight(user)) == {*usual, "margin"}
    user.do("columns")
    assert not user["column_f_a"].isChecked()
    user["fullTable"].click()
    assert len(columns_in_sight(user)) == 12


@pytest.mark.parametrize("width", [1060, 960])
def test_columns_give_way_before_the_table_scrolls(user, width):
    user.solve(*SINE)
    user.window.resize(width, 700)
    user.settle()
    user.window.centralWidget().setSizes([304, width - 304])  # The table gets the rest.
    user.settle()
    assert "width" not in columns_in_sight(user)
    assert user["table"].horizontalHeader().length() <= user["table"].viewport().width()


def test_whole_rows_fill_the_table_at_any_height(user):
    user.solve(*SINE)
    table = user["table"]
    for height in range(100, 300, 13):
        user.window.workspace.splitter.setSizes([740 - height, height])
        user.settle()
        rows, spare = divmod(table.viewport().height(), table.rowHeight(0))
        assert spare < rows
        assert table.viewport().height() - table.rowViewportPosition(28) - table.rowHeight(0) >= 0


def test_the_table_can_be_hidden_in_presentation_too_and_export_stays(user):
    user.solve(*SINE)
    height = user.plot.height()
    user["toggleTable"].click()
    user.settle()
    assert not user["table"].isVisible() and user["exportTable"].isVisible()
    assert user.plot.height() > height + 100
    user.do("present")
    user.settle()
    assert not user["table"].isVisible()
    user.do("showTable")
    assert user["table"].isVisible() and not user["exportTable"].isVisible()


def test_the_table_waits_faintly_until_a_dragged_slider_rests(user):
    user.solve("(x - c)^2", "0", "4", definitions=["c=1"])
    before, slider, seen = user.rows(), user["valueSlider0"], []
    ink = user["table"].viewport(), LIGHT.ink
    user.history.started.connect(lambda: seen.append((user.rows(), user.pixels(*ink)[0].size)))
    slider.setSliderDown(True)
    slider.setValue(slider.value() + 5)
    user.settle()
    assert seen == [(before, 0)]
    assert user.rows() != before and user.pixels(*ink)[0].size
    slider.setSliderDown(False)


def test_long_numbers_leave_room_for_every_comparison(user):
    user.solve("(x-1)^4+1", "0", "3", "1e-12")
    table = user["table"]
    assert table.horizontalHeader().length() <= table.viewport().width()
    assert user.rows()[0][2] == "1.1458980337503"


def test_enter_closes_the_chooser_and_keeps_the_choice(user):
    user.do("columns")
    user["column_a"].click()
    user.qtbot.keyClick(user["column_a"], Qt.Key.Key_Return)
    assert "a" not in user.headings()
    assert QApplication.activeModalWidget() is None


@pytest.mark.sampled(1)
@pytest.mark.parametrize("language", ["en", "pl"])
@pytest.mark.parametrize(("tolerance", "offset"), [("1e-7", "1e13"), ("1e-40", "500")])
def test_the_reason_for_each_cut_is_in_sight_on_a_laptop(user, tolerance, offset, language):
    speak(language)
    user.window.resize(1366, 700)
    user.solve(f"(x-100)^2/10 - 2sin x - {offset}", "100", "104", tolerance, method="brent")
    table = user["table"]
    keys = table.model().keys
    assert table.horizontalHeader().length() <= table.viewport().width()
    margins = [row[keys.index("margin")] for row in user.rows()]
    room = table.columnWidth(keys.index("margin"))
    assert 0 < max(map(table.fontMetrics().horizontalAdvance, margins)) < room


def test_only_a_value_that_decided_its_cut_is_marked(user):
    user.solve("1-exp(-x^2)", "-1000", "2", "10")
    model, rows = user["table"].model(), user.rows()
    assert (rows[0][-2:], model.winner(0)) == (["≈ 0", "right (slopes)"], None)
    assert (rows[9][-2:], model.winner(9)) == (["9.99e−5", "right"], "f_x2")
