import csv

import pytest
from PySide6.QtCore import QLocale, Qt

from engine.tables.table import CSV_COLUMNS


def exported(user, path, kind, delimiter=","):
    user.export("exportCsv", path, kind)
    return [*csv.reader(path.read_text("utf-8-sig").splitlines(), delimiter=delimiter)]


@pytest.mark.sampled(2)
@pytest.mark.parametrize(("system", "mark", "delimiter"), [("en_US", ".", ","), ("pl", ",", ";")])
@pytest.mark.parametrize("spoken", ["en", "pl"])
def test_the_default_is_the_table_as_shown_in_the_systems_style(
    user, tmp_path, monkeypatch, system, mark, delimiter, spoken
):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    user.do(f"language_{spoken}")
    user.pick("notation", "adbc")
    user.solve("x^2", "-1", "2", "0.1")
    head, *rows = exported(user, tmp_path / "shown.csv", 0, delimiter)
    in_style = str.maketrans({"−": "-", ".": mark, ",": mark})
    assert head == user.shown_headings()
    assert [row[:5] for row in rows] == [
        [cell.translate(in_style) for cell in row[:5]] for row in user.rows()
    ]
    assert rows[0][1:3] == [f"-1{mark}0000", f"0{mark}1459"]


@pytest.mark.parametrize(("formula", "margin"), [("(x-1)^2", []), ("(x-2)^2+1", ["f(x₁) − f(x₂)"])])
def test_the_default_has_no_column_that_the_screen_lacks(user, tmp_path, formula, margin):
    user.preferences.csv_style.set("point")
    user.solve(formula, "0", "4", "1")
    usual = ["k", "a", "x₁", "x₂", "b", "f(x₁)", "f(x₂)", "b − a", *margin, "kept"]
    assert exported(user, tmp_path / "shown.csv", 0)[0] == user.shown_headings() == usual


def test_a_presets_five_columns_are_exported_and_no_more(user, tmp_path):
    user.preferences.csv_style.set("point")
    user.solve("x^2", "0", "4", "0.1")
    user["moreOptions"].setChecked(True)
    user["preset"].setCurrentIndex(user["preset"].findText("a, d", Qt.MatchFlag.MatchContains))
    head, first, *_ = exported(user, tmp_path / "shown.csv", 0)
    assert head == user.headings() == ["Iteration", "a", "c", "f(a)", "f(c)"]
    assert first == ["1", "0.0000", "4.0000", "0.0000", "16.0000"]


def test_the_trials_go_before_the_cuts_as_they_do_on_screen(user, tmp_path):
    user.preferences.csv_style.set("point")
    user.solve("(x-5)^2", start="0", step="0.5")
    rows, result = exported(user, tmp_path / "shown.csv", 0), user.history.result
    gap = rows.index([])
    assert (rows[0][0], float(rows[2][2]), gap) == ("Trial", 20.25, len(result.task.trials) + 1)
    assert (rows[gap + 1], len(rows[gap + 2 :])) == (user.shown_headings(), result.iterations + 1)


def test_the_trials_are_further_file_types(user, tmp_path):
    user.preferences.csv_style.set("point")
    user.solve("(x-5)^2", start="0", step="0.5")
    assert exported(user, tmp_path / "cuts.csv", 2)[0] == [*CSV_COLUMNS]
    head, *rows = exported(user, tmp_path / "trials.csv", 4)
    assert head == ["trial", "x", "f", "step", "outcome"]
    assert len(rows) == len(user.history.result.task.trials)
    assert [*map(float, rows[1][1:4]), rows[1][4]] == [0.5, 20.25, 0.5, "better"]
    assert exported(user, tmp_path / "commas.csv", 5, ";")[2][2].startswith("20,25")


def test_without_a_bracket_only_the_trials_are_offered(user, tmp_path):
    user.solve("x", start="0", step="1")
    assert len(exported(user, tmp_path / "trials.csv", 2)) > 3
    assert ["trials" in kind for kind in user.offered] == [False, False, True, True]
    assert exported(user, tmp_path / "shown.csv", 0)[0] == ["Trial", "x", "f(x)", "step", "outcome"]


def test_an_interval_has_no_trials_to_offer(user, tmp_path):
    user.solve("x^2", "-1", "2")
    exported(user, tmp_path / "cuts.csv", 0)
    assert len(user.offered) == 4
