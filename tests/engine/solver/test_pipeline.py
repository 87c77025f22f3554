from decimal import Decimal

import pytest

from engine import Problem, solve
from engine.base.notices import Cancelled
from engine.solver.catalogue import Note
from engine.solver.experiments.measuring import optimise
from engine.solver.pipeline import checked, findings, finish, with_closed_form, with_search_interval
from engine.solver.preparing.validation import prepare

LEVEL = "sin(x)^2 + cos(x)^2"


def codes(notes):
    return [note.code for note in notes]


@pytest.mark.parametrize(
    ("formula", "lower", "upper"),
    [
        ("(x^2-4)^2 + x", "-3.333333", "0.06"),
        ("(x^2-4)^2 - x", "-0.06", "3.666667"),
        ("sin(2x) + x^2/100", "-2.3", "0.7"),
    ],
)
def test_aiming_at_the_global_optimum_says_what_is_searched(formula, lower, upper):
    task = with_search_interval(prepare(Problem(formula, "11/3", "-10/3", seek_global=True)))
    assert codes(task.notes) == [Note.SWAPPED_ENDS, Note.NARROWED]
    assert task.notes[1].values == {"lower": Decimal(lower), "upper": Decimal(upper)}
    searched = float(task.interval.a), float(task.interval.b)
    assert searched == pytest.approx((float(lower), float(upper)))


def test_with_no_global_optimum_the_whole_interval_is_searched():
    result = solve(Problem("1/x", "2", "-1", seek_global=True))
    assert codes(result.notes) == [Note.SWAPPED_ENDS, Note.NO_GLOBAL]
    assert (result.steps[0].a, result.steps[0].b) == (-1, 2)


def test_a_walk_that_finds_no_bracket_claims_none_and_is_not_narrowed():
    result = solve(Problem("x", start="0", step="1", seek_global=True))
    assert (result.status, result.notes) == ("unbracketed", ())


def test_a_measured_bracket_promises_no_verdict():
    assert optimise(abs, start=3, step=1, tolerance=1).notes == ()


def test_a_walk_is_made_once_and_keeps_the_earlier_notes():
    task = with_search_interval(prepare(Problem("x^2", "9", "-9", start="3", step="1")))
    assert codes(with_search_interval(task).notes) == [Note.SWAPPED_ENDS, Note.BRACKETED]


@pytest.mark.parametrize(
    ("optimum", "lower", "upper"),
    [("1/3", "0.3323333", "0.3353333"), ("1e9 + 1/3", "1000000000.332333", "1000000000.335333")],
)
def test_the_bracket_found_is_given_to_digits_that_part_its_ends(optimum, lower, upper):
    problem = Problem(f"(x - ({optimum}))^2", start=f"{optimum} - 0.001", step="0.001")
    (note,) = with_search_interval(prepare(problem)).notes
    assert note.values == {"lower": Decimal(lower), "upper": Decimal(upper)}


@pytest.mark.parametrize(
    "problem",
    [
        Problem(LEVEL, start="3", step="1"),
        Problem("sin(7x) + x", "0", "9", seek_global=True),
    ],
)
def test_aiming_can_be_cancelled(problem):
    with pytest.raises(Cancelled):
        with_search_interval(prepare(problem), lambda: True)


def test_the_check_and_the_closed_form_can_be_cancelled():
    result = finish(prepare(Problem("x^3 - 5x", "0", "2.125")))
    with pytest.raises(Cancelled):
        checked(result, lambda: True)
    result = checked(result)
    with pytest.raises(Cancelled):
        with_closed_form(result, lambda: True)


def test_a_search_alone_has_no_verdict():
    result = solve(Problem("x^2", "-1", "2"), check=False)
    assert (result.check, result.exact, findings(result)) == (None, None, ())


def test_a_search_with_no_answer_has_no_closed_form():
    result = solve(Problem("x^2 + 0/(3x - 1)", "0", "1", method="thirds"))
    assert (result.x, result.exact) == (None, None)


@pytest.mark.parametrize(
    ("formula", "lower", "upper", "tie", "optimum"),
    [
        ("(x - 1)^4 + 1", "0", "3", "left", 1),
        ("(x - 1)^4 + 1", "0", "3", "right", 1),
        # The doubles nearest these ends lie inside the interval, which loses nothing.
        ("(x - 0.1)^4 + 1", "0.1", "3", "right", 0.1),
        ("(x - 0.3)^4 + 1", "-3", "0.3", "left", 0.3),
    ],
)
def test_the_cut_at_which_doubles_lost_the_optimum_is_named(formula, lower, upper, tie, optimum):
    result = solve(Problem(formula, lower, upper, "1e-9", arithmetic="double", tie=tie))
    lost = next(s.k for s in result.steps if not s.after[0].x <= optimum <= s.after[1].x)
    assert findings(result)[0].text() == f"Doubles lost the minimum at cut {lost}"


@pytest.mark.parametrize("problem", [Problem(LEVEL, "0", "1"), Problem(LEVEL, start="0", step="1")])
def test_a_comparison_under_way_can_be_cancelled(problem):
    answers = iter([False, True])
    with pytest.raises(Cancelled) as stopped:
        finish(prepare(problem), lambda: next(answers))
    assert "compare" in [entry.name for entry in stopped.traceback]
