from dataclasses import replace
from fractions import Fraction

import pytest

from engine import InvalidInput, Problem, solve
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Experiment

VALID = Problem("x^2", "0", "1")


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"formula": "x+"}, "formula", "missing after +"),
        ({"formula": "x+10^10001"}, "formula", "1e10000"),
        ({"lower": "x"}, "from", "x has no fixed value"),
        ({"upper": "1/0"}, "to", "division by zero"),
        ({"upper": "tan(pi/2)"}, "to", "no value"),
        ({"upper": "9^9^9"}, "to", "1e10000"),
        ({"upper": "1e309", "arithmetic": "double"}, "to", "largest double"),
        ({"upper": "1e9999"}, "tol", "5,000"),
        ({"tolerance": "0"}, "tol", "greater than zero"),
        ({"tolerance": "pi-pi"}, "tol", "greater than zero"),
        ({"tolerance": "9e-301"}, "tol", "1e-300"),
        ({"method": "simplex"}, "method", "golden, fibonacci"),
        ({"arithmetic": "single"}, "arithmetic", "exact, double"),
        ({"iterations": 0}, "iterations", "1 or more"),
        ({"iterations": 2.5}, "iterations", "whole number"),
        ({"iterations": 5001}, "iterations", "5,000"),
        ({"evaluations": 1}, "evaluations", "2 or more"),
        ({"iterations": 3, "evaluations": 4}, "evaluations", "not both"),
        ({"iterations": 3, "stop": "relative"}, "stop", "replaces the stop rule"),
        ({"evaluations": 5, "method": "thirds"}, "evaluations", "even"),
        ({"evaluations": 5, "reuse": False}, "evaluations", "even"),
        ({"ratio": "1.618"}, "ratio", "between 0.5 and 1"),
        ({"ratio": "0.5"}, "ratio", "between 0.5 and 1"),
        ({"ratio": "0.9999", "reuse": False}, "tol", "5,000"),
        ({"ratio": "0.618", "method": "brent"}, "ratio", "no ratio"),
        ({"gap": "1e-6"}, "gap", "no gap"),
        ({"gap": "1e-5", "method": "dichotomous"}, "gap", "less than the tolerance"),
        ({"gap": "1", "method": "dichotomous", "iterations": 3}, "gap", "less than 1"),
        ({"gap": "0.2", "method": "fibonacci", "evaluations": 4}, "gap", "less than 0.2"),
        ({"gap": "1e-400", "method": "dichotomous"}, "gap", "1e-310"),
        ({"reuse": False, "method": "fibonacci"}, "no-reuse", "reuse"),
        ({"tie": "right", "method": "brent"}, "tie", "newer point"),
        ({"stop": "relative", "method": "fibonacci"}, "stop", "absolute tolerance"),
        ({"seek_global": True}, "global", "cannot be skipped"),
        ({"ratio": "1"}, "ratio", "between 0.5 and 1"),
        ({"ratio": "1/0"}, "ratio", "division by zero"),
        ({"gap": "0", "method": "dichotomous"}, "gap", "greater than zero"),
        ({"gap": "9e-311", "method": "dichotomous"}, "gap", "1e-310"),
        ({"max_iterations": 0}, "max-iterations", "1 or more"),
        ({"tolerance": "", "iterations": 3}, "tol", ""),
        ({"tolerance": "0.999999e-300"}, "tol", "1e-300"),
        ({"experiment": Experiment(), "tolerance": ""}, "tol", ""),
        ({"experiment": Experiment(), "report": "midpoint"}, "report", "needs a formula"),
        ({"experiment": Experiment(resolution="0")}, "resolution", "greater than zero"),
    ],
)
def test_refused_with_its_field_and_reason(changes, field, words):
    with pytest.raises(InvalidInput) as refused:
        solve(replace(VALID, **changes), check=False)
    assert refused.value.notice.field == field
    assert words in str(refused.value)


@pytest.mark.parametrize("tolerance", ["1e-300", "10^-300", "exp(-300 ln 10)"])
def test_the_least_tolerance_is_accepted_however_written(tolerance):
    assert prepare(replace(VALID, tolerance=tolerance)).forecast.cuts == 1436


def test_notes_name_their_field():
    task = prepare(Problem("log x", "1/2pi", "3", "1,257"))
    assert [note.field for note in task.notes] == ["formula", "from", "tol"]


def test_degrees_apply_to_the_ends_too():
    assert float(prepare(Problem("x", "0", "asin 1", degrees=True)).interval.b) == 90


def test_a_fault_in_a_branch_never_taken_is_no_fault():
    assert solve(replace(VALID, formula="if(x < 5, x, 1/0)"), check=False).status == "converged"


def test_an_experiment_cannot_aim_at_the_global_optimum():
    with pytest.raises(InvalidInput, match="needs a formula") as refused:
        prepare(replace(VALID, experiment=Experiment(), seek_global=True))
    assert refused.value.notice.field == "global"


@pytest.mark.parametrize(
    ("changes", "cuts"),
    [
        ({"iterations": 5000}, 5000),
        ({"evaluations": 5001}, 5000),
        ({"evaluations": 10000, "method": "thirds"}, 5000),
        ({"upper": "(4/3)^5000", "tolerance": "1", "ratio": "3/4", "reuse": False}, 5000),
        ({"evaluations": 6, "method": "thirds", "reuse": False}, 3),
        ({"iterations": 3, "method": "dichotomous", "gap": "1e-310"}, 3),
        ({"stop": "relative", "method": "dichotomous", "gap": "0.001"}, None),
        ({"experiment": Experiment(), "tolerance": " ", "iterations": 3}, 3),
        ({"experiment": Experiment(), "tolerance": "", "evaluations": 4}, 3),
    ],
)
def test_accepted_at_the_edge_of_a_refusal(changes, cuts):
    forecast = prepare(replace(VALID, **changes)).forecast
    assert repr(forecast.cuts) == repr(cuts)  # A whole number, not a float.


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("ratio", {"ratio": "log 2"}),
        ("gap", {"gap": "log 2", "tolerance": "0.9", "method": "dichotomous"}),
        ("resolution", {"experiment": Experiment(resolution="1/2(4)")}),
    ],
)
def test_a_note_on_an_option_names_its_field(field, changes):
    assert [note.field for note in prepare(replace(VALID, **changes)).notes] == [field]


def test_numbers_serve_in_place_of_their_text():
    task = prepare(Problem("x", 1, 2.5, 0.25))
    assert (task.interval.a, task.interval.b, task.tolerance) == (1, 2.5, Fraction(1, 4))


def test_the_gap_need_only_fit_the_width_at_which_the_search_stops():
    settings = {"method": "dichotomous", "stop": "half-width"}
    assert prepare(Problem("x^2", "-1", "2", "0.1", gap="0.1", **settings)).forecast.cuts == 5
    with pytest.raises(InvalidInput, match="gap must be less"):
        prepare(Problem("x^2", "-1", "2", "0.1", gap="0.2", **settings))
