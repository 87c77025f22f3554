"""The figures in which an answer is quoted."""

from dataclasses import replace
from decimal import Decimal

import pytest

from engine import Problem, solve
from engine.base.numbers import Digits
from engine.solver.catalogue import Note
from engine.solver.experiments.measuring import optimise
from engine.solver.running.quoting import Quote, quote
from engine.solver.running.result import Amended
from tests.engine.solver.searches import searched


@pytest.mark.parametrize(
    ("x", "text"),
    [
        ("-0.000", "0.000"),
        ("0e-30", "0"),
        ("1e-20", "0.00000000000000000001"),
        ("1e-21", "1e-21"),
        ("15e20", "1500000000000000000000"),
        ("15e21", "1.5e22"),
    ],
)
def test_x_is_written_out_up_to_twenty_zeros(x, text):
    assert Quote(Decimal(x), None, None, False, None, None).x_text == text


@pytest.mark.parametrize(
    ("texts", "options", "table", "x"),
    [
        (("x", "0", "2469", "5000"), {}, None, "1234"),
        (("x", "1/3", "1/3", "0.01"), {"iterations": 5}, None, "0.333"),
        (("x", "0", "1", "1e-9"), {"max_iterations": 1}, None, "0.31"),
        (("x", "1/3", "1/3"), {}, Digits(2), "0.333333"),
        (("x", "-1", "1", "2"), {}, Digits(6, significant=True), "0.0"),
    ],
)
def test_the_decimals_of_x(texts, options, table, x):
    assert quote(searched(*texts, **options), table).x_text == x


@pytest.mark.parametrize(
    ("formula", "f"), [("x + 1e13/3", "3333333333333.83"), ("x + 1e14/3", "33333333333333.8")]
)
def test_f_has_no_more_digits_than_are_known(formula, f):
    assert str(quote(searched(formula, "0.5", "0.5", "0.1")).f) == f


def test_f_has_the_significant_digits_of_the_table():
    assert str(quote(searched("x/300", "1", "1", "1"), Digits(4, significant=True)).f) == "0.003333"


def test_a_small_f_keeps_three_digits():
    assert quote(searched("x/3e9", "1", "1")).f == Decimal("3.33e-10")


def test_a_hole_at_the_answer_is_quoted_without_f():
    quoted = quote(searched("sin(x)/x", "-1", "1", "2"), Digits(3, significant=True))
    assert (quoted.x, quoted.f) == (0, None)


def test_x_is_not_rounded_onto_a_hole():
    quoted = quote(searched("1e-9 sin(x)/x", "0", "0.004", "1"))
    assert (quoted.x, quoted.f) == (Decimal("0.002"), Decimal("1e-9"))


@pytest.mark.parametrize(("decimals", "bound"), [(4, "0.3334"), (5, "0.334")])
def test_a_long_bound_is_rounded_up_to_three_digits(decimals, bound):
    assert str(quote(searched("x", "-1/3", "1/3", "1"), Digits(decimals)).bound) == bound


def test_a_measured_x_is_rounded_but_not_padded_for_the_table():
    assert quote(optimise(abs, 0, 1, 1), Digits(6)).x_text == "0.5"
    assert quote(optimise(abs, 0, 2, 2), Digits(6)).x_text == "1.0"
    assert quote(optimise(abs, 0, 1, 0.7), Digits(3)).x_text == "0.382"


def test_the_true_error_is_a_distance_to_two_digits():
    assert quote(solve(Problem("(x - 1/3)^2", "0", "0.4", "1"))).error == Decimal("0.13")


def test_the_check_proves_a_bound_for_doubles():
    assert quote(solve(Problem("(x-1)^2", "0", "3", arithmetic="double"))).proven


def test_a_refuted_answer_has_no_proven_bound_though_every_cut_was_certain():
    result = solve(Problem("1/x", "-1", "2"))
    assert (result.certain, quote(result).bound, quote(result).proven) == (True, None, False)


def test_an_unproven_cut_is_excused_only_by_the_check():
    texts = "sin(x)^2 + cos(x)^2", "0", "1", "0.5"
    assert [note.code for note in searched(*texts).told_notes] == [Note.UNPROVEN_CUT]
    assert [note.code for note in solve(Problem(*texts)).told_notes] == [Amended.UNPROVEN_CUT]


@pytest.mark.parametrize(
    ("low", "high", "shown"),
    [
        ("0.333333333", "0.333333334", "0.333333"),
        ("0.33331", "0.33334", "0.333"),  # only the decimals that the enclosure fixes
        ("12", "16", "14"),
        ("-1e-30", "3e-30", "0.000000"),
        ("0", "3e-30", "0.000000"),
        ("-3e-30", "0", "0.000000"),
        ("1.2345e-9", "1.2346e-9", "1.23E-9"),  # small, but not zero
        ("-1.2346e-9", "-1.2345e-9", "-1.23E-9"),
        ("4", "6", "None"),  # f at the answer, which is 5, may be the same
    ],
)
def test_the_optimal_value_is_quoted_as_far_as_it_is_known(low, high, shown):
    result = solve(Problem("x", "5", "5"))
    check = replace(result.check, value=(Decimal(low), Decimal(high)))
    assert str(quote(replace(result, check=check)).value) == shown


def test_the_optimal_value_has_no_more_digits_than_are_known():
    assert str(quote(solve(Problem("1e9 x + 1e12/3", "0", "1"))).value) == "333333333333.333"


def test_only_an_answer_can_hold_the_optimum():
    result = solve(Problem("x^2", "-1", "2"))
    assert (result.holds_optimum, replace(result, x=None).holds_optimum) == (True, False)


def test_on_a_grid_the_bound_is_a_whole_number_of_steps():
    result = optimise(lambda x: abs(x - 5.125), 0, 10, 1, resolution="0.125")
    assert quote(result).bound == Decimal("0.625")
