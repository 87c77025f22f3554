"""Settings that the formula states, and definitions in the other fields."""

from fractions import Fraction

import pytest

from engine import InvalidInput, Problem, solve
from engine.formula.catalogue import FormulaNote
from engine.solver.preparing.validation import prepare

EXERCISE = "k t - t^2 → max, t ∈ [0; k], ε = 0,001, where k = 3"


def test_a_whole_exercise_is_solved():
    result = solve(problem := Problem(EXERCISE))
    assert (result.verdict, round(result.x, 2), len(result.steps)) == ("global", 1.5, 17)
    assert result.task.problem == problem
    assert (result.task.maximise, result.task.completed.upper, result.notes) == (True, "k", ())


def test_a_given_option_wins_with_a_note_even_if_it_equals_the_default():
    task = prepare(Problem(EXERCISE, "0", "2", "1e-5"))
    assert (task.interval.b, task.tolerance) == (2, Fraction(1, 10**5))
    assert [note.field for note in task.notes] == ["to", "tol"]


def test_a_stated_start_gives_way_to_a_given_interval():
    assert prepare(Problem("t^2, t0 = 1, h = 2")).walk.step.value == 2
    task = prepare(Problem("t^2, t0 = 1, h = 2", "-1", "1"))
    assert (task.walk, len(task.notes)) == (None, 2)


def test_a_fault_in_a_stated_setting_points_into_the_formula():
    with pytest.raises(InvalidInput) as refused:
        prepare(Problem(text := "t^2 on [0, 1], tol = -2"))
    assert (refused.value.notice.field, text[slice(*refused.value.notice.span)]) == (
        "formula",
        "-2",
    )


def test_constants_serve_in_the_fields_but_what_varies_does_not():
    definitions = {"L": 4, "u": "2t"}
    task = prepare(Problem("u^2", "-L/2", "L", "L/100", definitions=definitions))
    assert (task.interval.a, task.interval.b, task.tolerance) == (-2, 4, Fraction(1, 25))
    with pytest.raises(InvalidInput, match="u has no fixed value"):
        prepare(Problem("u^2", "0", "u", definitions=definitions))


def test_a_problem_without_an_interval_says_so():
    with pytest.raises(InvalidInput, match="no interval"):
        prepare(Problem("t^2"))


def test_a_goal_is_taken_from_a_formula_that_states_nothing_else():
    assert prepare(Problem("t^2 → max", "0", "1")).maximise


def test_a_note_on_a_stated_setting_points_into_the_formula():
    (note,) = prepare(Problem(text := "t^2 on [1, 2], tol = 5%")).notes
    assert (note.field, text[slice(*note.span)]) == ("formula", "5%")


@pytest.mark.parametrize(
    ("goal", "given", "maximise", "notes"),
    [
        (" → min", False, False, []),
        (" → min", True, True, [("max", {"stated": "min", "given": "max"})]),
        (" → max", True, True, []),
        ("", False, False, []),
    ],
)
def test_a_given_goal_wins_over_a_stated_one(goal, given, maximise, notes):
    task = prepare(Problem(f"t^2{goal}, t ∈ [0; 1]", maximise=given))
    assert (task.maximise, [(note.field, note.values) for note in task.notes]) == (maximise, notes)


@pytest.mark.parametrize(
    ("text", "given", "walks"),
    [
        ("t^2, t0 = 1, h = 2", {"lower": "-9"}, True),
        ("t^2, t0 = 1, h = 2", {"upper": "9"}, True),
        ("t^2 on [-9, 9], t0 = 1, h = 2", {}, True),
        ("Minimize t^2 on [-9, 9], starting from t = 1.", {}, False),
        ("Minimize t^2 on [-9, 9], starting from t = 1.", {"step": "2"}, True),
        ("Minimize t^2 for t ≥ -9, starting from t = 1.", {"upper": "9"}, False),
        ("Minimize t^2, starting from t = 1.", {"lower": "-9", "upper": "9", "step": "2"}, True),
        ("t^2, t0 = 5, h = 2", {"lower": "-9", "upper": "9", "start": "1"}, True),
    ],
)
def test_a_stated_start_is_used_with_a_step_or_else_passed_over(text, given, walks):
    task = prepare(Problem(text, **given))
    if walks:
        assert (task.walk.start.value, task.walk.step.value) == (1, 2)
    else:
        assert (task.walk, [note.field for note in task.notes]) == (None, ["formula"])


@pytest.mark.parametrize("wall", [{}, {"lower": "-9"}, {"upper": "9"}])
def test_a_stated_start_without_an_interval_asks_for_its_step(wall):
    with pytest.raises(InvalidInput, match="needs a first step"):
        prepare(Problem("Minimize t^2, starting from t = 1.", **wall))


@pytest.mark.parametrize(
    ("given", "count", "fields"),
    [
        ({"stop": "relative"}, None, ["formula"]),
        ({"iterations": 6}, 6, []),
        ({"iterations": 2}, 2, ["iterations"]),
        ({"lower": " "}, 6, []),
    ],
)
def test_a_stated_count_is_noted_only_if_it_is_overruled(given, count, fields):
    task = prepare(Problem("x^2 on [1, 2]. Perform 6 iterations.", **given))
    assert (task.count, [note.field for note in task.notes]) == (count, fields)


@pytest.mark.parametrize(("given", "overruled"), [("5 %", False), ("2%", True)])
def test_percentages_are_compared_as_text(given, overruled):
    task = prepare(Problem("t^2 on [1, 2], tol = 5%", tolerance=given))
    assert (FormulaNote.OVERRULED in [note.code for note in task.notes]) is overruled
