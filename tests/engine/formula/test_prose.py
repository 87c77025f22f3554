"""Exercises in words: `text ⟹ what is run`. ⏎ stands for a line break."""

from pathlib import Path

import pytest

import resources
from engine import InvalidInput, Problem
from engine.formula.printing.plain_text import to_text
from engine.solver.methods import METHODS
from engine.solver.preparing.validation import prepare
from tests.engine.formula.tables import rows

# Each searches t^3 - t. The lower end is 1 and the upper 4 unless they are listed.
EXERCISES = Path(__file__).with_name("exercises.txt").read_text("utf-8")
_USUAL = vars(Problem("", "1", "4", "1e-5"))


def what_is_run(task):
    problem = vars(task.completed)
    skipped = ("formula", "maximise", "method", "stop")
    options = [f"{k}={v}" for k, v in problem.items() if v != _USUAL[k] and k not in skipped]
    named = [value for name, value in task.supplied if name in ("method", "stop")]
    return " ".join(["max" if task.maximise else "min", *named, *options])


@pytest.mark.parametrize(("typed", "run"), rows(EXERCISES))
def test_an_exercise_is_run_as_it_is_set(typed, run):
    task = prepare(Problem(typed.replace("⏎", "\n")))
    assert (to_text(task.source.tree), what_is_run(task)) == ("t^3 - t", run)


@pytest.mark.parametrize(
    ("given", "ends"), [(("0", "5"), (2, 5)), (("5", "0"), (2, 5)), (("3", "5"), (3, 5))]
)
def test_a_constraint_narrows_an_interval_that_is_given(given, ends):
    task = prepare(Problem("min t^2 subject to 2 ≤ t ≤ 9", *given))
    assert (task.interval.a, task.interval.b) == ends


def test_a_constraint_outside_the_interval_is_refused():
    with pytest.raises(InvalidInput, match="meets the constraint at 2"):
        prepare(Problem("t^2, t ≥ 2", "0", "1"))


def test_a_method_that_is_not_offered_is_refused_unless_another_is_given():
    text = "Minimise t^2 on [0, 1] by steepest descent"
    with pytest.raises(InvalidInput, match="steepest"):
        prepare(Problem(text))
    assert prepare(Problem(text, method="thirds")).method.name == "thirds"


def test_e_beside_the_exponential_is_the_tolerance():
    task = prepare(Problem("t + e^-t, [0, 2], e = 0.25"))
    assert (to_text(task.source.tree), task.tolerance) == ("t + e^(-t)", 0.25)


def test_the_table_of_words_names_every_method_and_no_other():
    table = resources.read_json("words.json")
    named = {role[7:].rstrip("?") for row in table.values() for role in row if "method:" in role}
    assert named == {*METHODS, "other"}
