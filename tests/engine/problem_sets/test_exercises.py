"""Rows whose formulas carry their definitions and settings."""

import pytest

from engine.problem_sets.results.outcome import solve_entry
from engine.problem_sets.set_file import read_any_set

EXERCISE = '"a x - x^2 → max, where a = 3, x ∈ [0; 4], ε = 0,001"'


@pytest.mark.parametrize(
    "table",
    [
        f"name,formula,from,to,expected\narch,{EXERCISE},,,1.5\n",
        f"name,formula,expected\narch,{EXERCISE},1.5\n",
    ],
)
def test_a_whole_exercise_needs_no_ends(tmp_path, table):
    (path := tmp_path / "set.csv").write_text(table, encoding="utf-8")
    (entry,) = read_any_set(path)[0].entries
    outcome = solve_entry(entry, check=False)
    assert (outcome.matches, outcome.json["iterations"]) == (True, 18)
