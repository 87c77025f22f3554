"""Each fault and note is laid at its field, and at its place in the text."""

from dataclasses import replace

import pytest

from engine import InvalidInput, Problem, solve
from engine.solver.catalogue import Note, Refusal
from engine.solver.preparing.inputs import read_number, scope_of
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Experiment

VALID = Problem("x^2", "0", "1")
WALK = Problem("x^2", start="1", step="1")


def refusal_of(problem, **changes):
    with pytest.raises(InvalidInput) as refused:
        prepare(replace(problem, **changes))
    return refused.value.notice


@pytest.mark.parametrize(
    ("changes", "field", "span", "words"),
    [
        ({"upper": "2 + 1/0"}, "to", (0, 7), "This has no value"),
        ({"upper": "9^9^9"}, "to", (0, 5), "A constant here is beyond the limit"),
        ({"upper": "9^9^9^9"}, "to", (0, 7), "A constant here is beyond the limit"),
        ({"formula": "x + 9^9^9^9"}, "formula", (0, 11), "A constant here is beyond the limit"),
        ({"lower": "1 + x"}, "from", (4, 5), "A number is needed here"),
        ({"lower": " ", "upper": " "}, "from", None, "There is no interval"),
    ],
)
def test_a_fault_has_its_field_and_span(changes, field, span, words):
    notice = refusal_of(VALID, **changes)
    assert (notice.field, notice.span) == (field, span)
    assert notice.text().startswith(words)


def test_a_missing_upper_end_is_not_a_missing_interval():
    assert refusal_of(VALID, upper="").field == "to"
    assert refusal_of(VALID, lower="").code is not Refusal.NO_INTERVAL


def test_a_fault_in_a_definition_is_not_laid_at_the_formula():
    assert refusal_of(VALID, formula="k x", definitions=["k=2+"]).field.startswith("let")


def test_a_note_on_a_definition_is_not_laid_at_the_formula():
    (note,) = prepare(replace(VALID, formula="k x", definitions=["k=log 2"])).notes
    assert note.field.startswith("let")


def test_a_fault_in_the_names_is_laid_at_the_formula():
    with pytest.raises(InvalidInput) as refused:
        scope_of(Problem("k = 2; k = 3; x"))
    assert refused.value.notice.field == "formula"


def test_a_number_that_uses_no_name_is_read_beside_a_broken_formula():
    assert read_number(Problem("k = 2; k = 3; x"), "to", "1/2") == 0.5
    assert read_number(Problem("x; x^2"), "to", "abs(-2)") == 2


def test_an_experiment_has_definitions_but_no_formula():
    problem = Problem("", "0", "L", definitions=["L=4"], experiment=Experiment())
    assert prepare(problem).interval.b == 4


def test_the_formula_is_read_with_the_chosen_variable_and_angles():
    assert solve(Problem("sin x", "30", "30", degrees=True), check=False).f == 0.5
    problem = Problem("k x", "3", "3", definitions=["k=5", "x=2"], variable="k")
    assert solve(problem, check=False).f == 6


@pytest.mark.parametrize(
    ("problem", "changes", "field"),
    [
        (VALID, {"lower": "-1e309"}, "from"),
        (VALID, {"lower": "1e308", "upper": "2e308"}, "to"),
        (VALID, {"lower": "-1e308", "upper": "1e308"}, "to"),
        (WALK, {"start": "-1e308", "step": "1e308"}, "step"),
        (WALK, {"start": "1e308", "step": "-1e308"}, "step"),
    ],
)
def test_what_is_beyond_doubles_is_refused_at_its_field(problem, changes, field):
    notice = refusal_of(problem, arithmetic="double", **changes)
    assert (notice.code, notice.field) == (Refusal.BEYOND_DOUBLES, field)


def test_swapped_ends_are_noted_at_the_second():
    (note,) = prepare(Problem("x", "1", "0")).notes
    assert (note.code, note.field) == (Note.SWAPPED_ENDS, "to")


def test_the_notes_of_a_walk_name_their_fields():
    task = prepare(Problem("x^2", "log 1", " ", start="log 2", step="log 3", growth="log 99"))
    assert [note.field for note in task.notes] == ["start", "step", "growth", "from"]


def test_the_upper_wall_moves_down_to_the_grid_of_the_start():
    dial = Experiment(resolution="1")
    problem = Problem("", "", "5", start="0.25", step="1", experiment=dial)
    assert prepare(problem).walk.upper_wall.value == 4.25


def test_irrational_ends_are_enclosed_and_a_constant_errs_low():
    interval = prepare(Problem("x", "1 - exp(-500)", "2 + exp(-500)")).interval
    assert interval.a < 1 and interval.b > 2
    assert read_number(VALID, "tol", "1 - exp(-500)") < 1


def test_walls_may_be_numbers_and_a_bad_number_is_refused_as_its_text():
    assert prepare(replace(WALK, lower=0, upper=2.5)).walk.upper_wall.value == 2.5
    assert refusal_of(VALID, upper=float("inf")).field == "to"
