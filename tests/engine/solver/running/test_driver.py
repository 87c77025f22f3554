from decimal import Decimal
from fractions import Fraction

import pytest

from engine import Problem, search, solve
from engine.base.notices import Cancelled
from engine.solver.catalogue import Note
from engine.solver.experiments.measuring import optimise
from engine.solver.pipeline import finish
from engine.solver.preparing.validation import prepare
from engine.solver.running.quoting import quote
from tests.engine.solver.searches import searched


def codes(result):
    return [note.code for note in result.notes]


def test_search_yields_immutable_steps_and_returns_the_result():
    cuts = search(Problem("x", "0", "1", iterations=2))
    steps = next(cuts), next(cuts)
    with pytest.raises(StopIteration) as end:
        next(cuts)
    assert end.value.value.steps == steps
    with pytest.raises(AttributeError):
        steps[0].kept = "right"


def test_a_search_can_be_cancelled_between_cuts():
    answers = iter([False, False, True])
    with pytest.raises(Cancelled):
        finish(prepare(Problem("x", "0", "1", arithmetic="double")), lambda: next(answers))


def test_a_maximum_is_not_negated():
    assert float(searched("3 - x^2", "-1", "2", maximise=True).f) == pytest.approx(3)


def test_reversed_ends_are_swapped_with_a_note():
    result = searched("(x-1)^2", "3", "0")
    assert (result.x, codes(result)) == (searched("(x-1)^2", "0", "3").x, [Note.SWAPPED_ENDS])


def test_an_end_that_never_moved_is_the_typed_end_in_doubles_too():
    assert searched("x", "0.1", "1", arithmetic="double").a == Decimal("0.1")
    # Unlike the double nearest 0.1, the one nearest 0.3 does not round back to it.
    assert searched("x", "0.3", "1", arithmetic="double").a == Decimal("0.3")
    assert searched("-x", "0", "0.3", arithmetic="double").b == Decimal("0.3")


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
def test_a_hole_at_the_answer_is_a_note(arithmetic):
    result = searched("sin(x)/x", "-1", "1", "2", maximise=True, arithmetic=arithmetic)
    assert (result.status, result.x, result.f) == ("converged", 0, None)
    assert codes(result) == [Note.HOLE]


def test_equal_ends_at_a_hole_are_undefined():
    assert searched("1/t", "0", "0").error.text().startswith("f is undefined at t = 0: division")


def test_ends_that_are_one_double_stall():
    result = searched("x", "1", "1+1e-20", "1e-25", arithmetic="double")
    assert (result.status, codes(result)) == ("stalled", [Note.STALLED])


def test_the_relative_rule_at_zero_reaches_the_limit():
    result = searched("abs(x)", "0", "1", stop="relative")
    assert (result.status, result.iterations, result.evaluations) == ("limit", 5000, 5001)
    assert codes(result) == [Note.LIMIT_RELATIVE]
    assert result.certain
    assert result.steps[-1].x1 > 0


def test_a_count_of_5000_is_within_the_limit():
    assert searched("x", "0", "1", iterations=5000).status == "converged"


@pytest.mark.parametrize(
    ("tolerance", "x", "bound"), [("1e-5", "4.712391", "0.000005"), ("0.01", "4.712", "0.005")]
)
def test_the_answer_has_one_more_decimal_than_the_tolerance(tolerance, x, bound):
    result = searched("sin x", "0", "2pi", tolerance)
    quoted = quote(result)
    assert (len(str(quoted.x)), len(str(quoted.bound))) == (len(x), len(bound))
    assert quoted.x - quoted.bound <= result.a < result.b <= quoted.x + quoted.bound


@pytest.mark.parametrize("formula", ["x", "-x", "(x-0.5)^2"])
@pytest.mark.parametrize("cuts", range(1, 7))
def test_the_final_bracket_is_rounded_outwards(formula, cuts):
    """Thirds of 1/7 to 6/7 have no short decimals, so the direction of each rounding shows."""
    result = searched(formula, "1/7", "6/7", method="thirds", iterations=cuts)
    a, b = Fraction(1, 7), Fraction(6, 7)
    for step in result.steps:
        a, b = (a, b - (b - a) / 3) if step.kept == "left" else (a + (b - a) / 3, b)
    assert 0 < a - Fraction(result.a) < 1e-16
    assert 0 < Fraction(result.b) - b < 1e-16


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
@pytest.mark.parametrize(
    ("formula", "best"),
    [
        # The probes are 9 and 18, and then 6 and 12, or 15 and 21.
        ("abs(x - 9.5)", 9),
        ("abs(x - 17.5)", 18),
        ("abs(x - 11)", 12),
        ("abs(x - 10.5)", 12),  # of equals, the latest
        ("abs(x - 7.5)", 6),
    ],
)
def test_the_best_point_may_be_from_an_earlier_cut(arithmetic, formula, best):
    options = {"method": "thirds", "iterations": 2, "report": "best", "arithmetic": arithmetic}
    assert searched(formula, "0", "27", **options).x == best


def test_a_cap_is_a_limit_when_the_next_probe_has_no_value():
    result = searched("sqrt(x - 0.3)", "0", "1", max_iterations=1)
    assert (result.status, result.evaluations) == ("limit", 2)


def test_an_undefined_probe_is_given_to_digits_that_place_it_in_the_bracket():
    result = searched("sqrt(x - 1000.0000005)", "1000", "1000.000001", "1e-9")
    assert result.error.values["x"] == Decimal("1000.00000038")  # 0.382 of the way


@pytest.mark.parametrize("measured", [False, True])
@pytest.mark.parametrize("cuts", range(1, 9))
def test_a_bracket_of_doubles_is_rounded_outwards_too(measured, cuts):
    options = {"iterations": cuts, "arithmetic": "double"}
    if measured:
        result = optimise(lambda x: abs(x - 0.3), 0, 1, **options)
    else:
        result = searched("abs(x - 0.3)", "0", "1", **options)
    assert 0 <= Fraction(result.final.lower.x) - Fraction(result.a) < 1e-16
    assert 0 <= Fraction(result.b) - Fraction(result.final.upper.x) < 1e-16


def test_an_end_that_is_zero_only_by_cancelling_stays_in_the_bracket():
    assert -1e-16 < searched("-x", "-pi", "2pi", method="thirds", iterations=1).a <= 0
    assert 0 <= searched("x", "-2pi", "pi", method="thirds", iterations=1).b < 1e-16


def test_a_rounded_ratio_is_forecast_by_its_powers():
    result = searched("x", "0", "1", "1e-6", ratio="0.75", reuse=False)
    assert result.task.forecast.cuts == result.iterations == 49  # 0.75⁴⁸ is 1.007e-6


def test_with_a_reused_probe_that_forecast_is_only_an_estimate():
    forecast = prepare(Problem("x", "0", "1", "1e-6", ratio="0.75")).forecast
    assert (forecast.cuts, forecast.sure) == (49, False)


def test_irrational_ends_are_rounded_outwards_in_the_last_digit():
    result = searched("x", "e", "pi", "1")
    assert (result.a, result.b) == (Decimal("2.7182818284590452"), Decimal("3.1415926535897933"))


def test_typed_ends_a_hair_from_a_short_decimal_stay_in_the_bracket():
    result = searched("x", "1 - exp(-500)", "2 + exp(-500)", "2")
    assert (result.a, result.b) == (Decimal("0.99999999999999999"), Decimal("2.0000000000000001"))


def test_equal_ends_are_one_number_and_were_not_swapped():
    result = searched("x", "2/3", "2/3")
    assert result.a == result.x == result.b == Decimal("0.66666666666666667")
    assert result.notes == ()


def test_the_answer_is_kept_as_a_point():
    answer = searched("x^2", "0", "3", "5").answer
    assert (answer.x, answer.f) == (1.5, 2.25)


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (Problem("x", "1", "1+1.23e-20", "1e-25", arithmetic="double"), "width 1.2e-20,"),
        (Problem("x", "0", "1", max_iterations=3), "its cap, at cut 3,"),
        (Problem("sin(x)/x", "-1", "1", "2"), "itself: division by zero"),
        (Problem("(x-0.3)^2", "0", "1", ratio="0.9999", arithmetic="double"), "5,000 cuts before"),
    ],
)
def test_a_note_says_how_the_search_ended(problem, words):
    (note,) = solve(problem, check=False).notes
    assert words in note.text()


def test_a_cap_that_is_not_reached_leaves_no_note():
    assert searched("x", "0", "1", max_iterations=100).notes == ()


def test_a_hole_at_the_answer_keeps_the_earlier_notes():
    assert codes(searched("sin(x)/x", "1", "-1", "2")) == [Note.SWAPPED_ENDS, Note.HOLE]


def test_a_point_of_the_walk_may_be_the_best_one_measured():
    result = optimise(lambda x: abs(x - 1), start=0, step=1, tolerance=0.1)
    assert (result.x, result.f) == (1, 0)


def test_a_walk_that_leaves_no_cut_to_make_takes_no_further_measurement():
    asked = []
    optimise(lambda x: asked.append(x) or abs(x - 1), start=0, step=1, tolerance=10)
    assert asked == [0, 1, 3]


def test_measured_values_prove_nothing_in_exact_arithmetic_either():
    assert optimise(abs, -1, 2, 0.1, arithmetic="exact").certain is None
