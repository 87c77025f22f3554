from fractions import Fraction

import pytest

from engine import InvalidInput, Problem
from engine.solver.catalogue import Note
from engine.solver.preparing.validation import prepare
from engine.solver.running.stopping import relative_error
from tests.engine.solver.searches import TWO_PROBE_METHODS, searched


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
@pytest.mark.parametrize("formula", ["x", "-x"])
@pytest.mark.parametrize(
    ("stop", "tolerance", "cuts"),
    [("width", "16", 0), ("width", "12", 1), ("width", "9", 2), ("half-width", "4.5", 2)],
)
def test_a_width_equal_to_the_tolerance_meets_it(arithmetic, formula, stop, tolerance, cuts):
    options = {"ratio": "0.75", "reuse": False, "stop": stop, "arithmetic": arithmetic}
    assert searched(formula, "0", "16", tolerance, **options).iterations == cuts


def test_a_relative_error_equal_to_the_tolerance_meets_it():
    # The first cut's better probe is 1, in a bracket of width 4.
    options = {"ratio": "0.75", "stop": "relative"}
    assert searched("x", "0", "4", "1.5278640450004206", **options).iterations == 1
    assert searched("x", "0", "4", "1.5278640450004205", **options).iterations > 1


@pytest.mark.parametrize("typed", ["1%", "1 %", "1,0％", r"1\%"])
def test_a_percentage_selects_the_relative_rule(typed):
    result = searched("(x-2)^2", "0", "5", typed)
    assert (
        result.steps[-1].x1 == searched("(x-2)^2", "0", "5", "0.01", stop="relative").steps[-1].x1
    )
    assert Note.PERCENT in [note.code for note in result.notes]


@pytest.mark.parametrize("options", [{"stop": "half-width"}, {"method": "brent"}])
def test_a_percentage_is_refused_where_it_cannot_hold(options):
    with pytest.raises(InvalidInput) as refused:
        searched("x", "0", "1", "1%", **options)
    assert refused.value.notice.field == "tol"


@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
def test_a_cap_is_a_limit_only_if_the_rule_is_not_yet_met(method):
    texts = "cosh(x-1)", "0", "3"
    free = searched(*texts, method=method)
    met = searched(*texts, method=method, max_iterations=free.iterations)
    assert (met.status, met.x, met.evaluations) == ("converged", free.x, free.evaluations)
    short = searched(*texts, method=method, max_iterations=3)
    assert (short.status, short.iterations) == ("limit", 3)
    assert short.evaluations == free.steps[2].evaluations
    assert [note.code for note in short.notes] == [Note.CAPPED]


@pytest.mark.parametrize("reuse", [True, False])
def test_a_cap_admits_a_run_that_would_be_too_long(reuse):
    options = {"ratio": "0.999", "reuse": reuse, "max_iterations": 4}
    assert searched("x", "0", "1", "1e-300", **options).iterations == 4


@pytest.mark.parametrize("cap", [0, 5001, "3"])
def test_a_cap_out_of_range_is_refused(cap):
    with pytest.raises(InvalidInput) as refused:
        searched("x", "0", "1", max_iterations=cap)
    assert refused.value.notice.field == "max-iterations"


def test_ends_that_are_one_double_have_converged_if_they_meet_the_tolerance():
    result = searched("x", "1", "1+1e-20", "1e-20", arithmetic="double")
    assert (result.status, result.iterations) == ("converged", 0)


def test_the_relative_rule_is_the_same_either_side_of_zero():
    right = searched("(x-2)^2", "0", "5", "1%")
    left = searched("(x+2)^2", "-5", "0", "1%")
    assert (left.iterations, left.x) == (right.iterations, -right.x)
    assert left.iterations == 11  # 0.382 · 5 · 0.618¹⁰ / 2 is 0.8%


def test_a_better_probe_at_zero_has_no_relative_error():
    steps = searched("x", "-1", "3", "90%", ratio="0.75").steps
    assert (steps[0].winner.x, relative_error(steps[0])) == (0, None)
    assert len(steps) > 1


@pytest.mark.parametrize(
    ("options", "cuts"),
    [({"iterations": 3}, 3), ({"evaluations": 6, "reuse": False}, 3), ({"stop": "relative"}, 5)],
)
def test_only_a_width_rule_is_met_by_a_narrow_interval(options, cuts):
    # The relative error at cut 5 is 0.382 · 0.146 / 0.528, or 0.106; at cut 4 it is 0.19.
    assert searched("(x-0.0052)^2", "0", "0.01", "0.11", **options).iterations == cuts


def test_fibonacci_makes_all_the_cuts_that_it_planned():
    result = searched("x", "0", "13", "1", method="fibonacci")
    assert result.iterations == result.task.forecast.cuts == 6


@pytest.mark.parametrize(("arithmetic", "cuts"), [("exact", 1), ("double", 0)])
def test_the_first_width_is_compared_in_the_arithmetic_of_the_run(arithmetic, cuts):
    assert searched("x", "0", "1", "1 - 1e-20", arithmetic=arithmetic).iterations == cuts


def test_a_percentage_is_a_hundredth_and_its_note_quotes_it():
    task = prepare(Problem("x", "1", "2", "2.5%"))
    assert task.tolerance == Fraction(1, 40)
    assert [(note.field, note.text()[-10:]) for note in task.notes] == [("tol", "εₐ ≤ 2.5%.")]


@pytest.mark.parametrize("count", ["iterations", "evaluations"])
def test_a_percentage_selects_no_rule_beside_a_count(count):
    task = prepare(Problem("x", "1", "2", "1%", **{count: 4}))
    assert (task.stop, task.notes) == ("width", ())


@pytest.mark.parametrize(("tolerance", "cuts"), [("3", 1), ("0.5", 5)])
def test_brent_stops_by_its_own_rule_and_not_by_the_width(tolerance, cuts):
    steps = searched("x", "0", "3", tolerance, method="brent").steps
    assert len(steps) == cuts
    assert steps[-1].b - steps[-1].a <= Fraction(tolerance)  # It was narrow enough already.
