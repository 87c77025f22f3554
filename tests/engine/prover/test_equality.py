"""Numbers count as equal only on proof, or by the 100-digit rule for minima."""

import pytest

from tests.engine.prover.problems import assert_encloses, check, searched


@pytest.mark.parametrize(
    ("formula", "verdict"),
    [
        ("(x^2 - 1)^2 + 1 + 1e-95 x", "missed"),
        ("(x^2 - 1)^2 + 1 + 1e-105 x", "global"),
        ("(x^2 - 1)^2 + 1e-95 x", "missed"),
        ("(x^2 - 1)^2 + 1e-105 x", "global"),
    ],
)
def test_optima_are_equal_to_100_digits(formula, verdict):
    assert check(formula, "-2", "2", "0.99", "1.01").verdict == verdict


@pytest.mark.parametrize(
    ("formula", "lower", "upper", "x"),
    [
        ("erf(if(x < 20, x, x - 1))", "19.5", "21", 20),
        ("if(x < 200, tanh(x), tanh(x - 5))", "199", "201", 200),
        ("1e160 + if(x < 1, x, x - 5)", "0", "2", 1),
    ],
)
def test_a_jump_too_small_to_see_is_not_taken_for_none(formula, lower, upper, x):
    found = check(formula, lower, upper, x - 0.01, x + 0.01)
    assert found.verdict == "global" and found.shape in ("multimodal", "unknown")


def test_a_jump_beyond_every_precision_is_left_undecided():
    found = check("erf(if(x < 200, x, x - 1))", "199.5", "201", "199.9", "200.1")
    assert (found.verdict, found.shape) == ("unknown", "unknown")


@pytest.mark.parametrize("offset", ["1e200", "1e2000", "exp(2000)"])
def test_small_steps_are_not_one_plateau(offset):
    assert check(f"{offset} + floor(x)", "0", "4.5", "0.4", "0.5").plateau == (0, 1)


@pytest.mark.parametrize(
    ("formula", "shape"),
    [
        ("if(x < 1, sin(x), sin(1) x)", "monotone"),
        ("if(x < 2, ln(x + 2), x ln(2))", "monotone"),
        ("exp(max(x^2, cos(x))) + 9x", "monotone"),
        ("abs(x^3 - x - 1) + 30x", "monotone"),
        ("gamma(x)", "unimodal"),
        ("floor(x) + x", "monotone"),
        ("x - floor(x/3)", "multimodal"),
        ("x - sign(x)", "unknown"),
        ("floor(x/3) - x", "unknown"),
        ("if(x == 1, 9, (x - 1)^2)", "unknown"),
    ],
)
def test_the_shape_across_kinks_and_jumps(formula, shape):
    assert check(formula, "0", "3", "0", "3").shape == shape


@pytest.mark.parametrize(
    ("formula", "lower", "upper"),
    [
        ("sqrt(2 - exp(x))", "0", "ln(2)"),
        ("sqrt(3 - 2^x)", "0", "log2(3)"),
        ("sqrt(2 - 10^(x - 1))", "0", "1 + log10(2)"),
        ("sqrt(2 - 10^x)", "0", "log10(2)"),
        ("sqrt(x^3 - 2)", "2^(1/3)", "3"),
        ("sqrt(1 + 2x - x^2)", "1 - sqrt(2)", "1 + sqrt(2)"),
        ("sqrt(2 - tan(x))", "0", "atan(2)"),
        ("sqrt(sin(1) - sin(x))", "0", "1"),
        ("sqrt(1 - x (1 + sqrt(2)))", "0", "1/(1 + sqrt(2))"),
        ("acos(x^3/5)", "0", "cbrt(5)"),
        ("sqrt(1 - ln(x + 1)) + (e - 1 - x)^1.5", "0", "e - 1"),
    ],
)
def test_an_interval_that_ends_at_the_edge_of_the_domain(formula, lower, upper):
    found = searched(formula, lower, upper).check
    assert (found.verdict, found.attained) == ("global", True)
    assert_encloses(found.value, 0)


def test_an_end_a_hair_beyond_the_domain_is_not_taken_for_its_edge():
    found = check("sqrt(2 - exp(x))", "0", "ln(2) + 1e-200", "0.69", "0.7")
    assert found.verdict in ("undefined", "unknown")


@pytest.mark.parametrize(
    ("lower", "upper", "verdict", "ends"),
    [
        ("pi", "pi + exp(-20000)", "global", ("right",)),
        ("pi", "pi (1 + exp(-20000))", "unknown", ()),
        ("pi", "pi + exp(-1e9)", "unknown", ()),
        ("ln(4)", "2 ln(2)", "global", ()),
    ],
)
def test_ends_are_one_point_only_on_proof(lower, upper, verdict, ends):
    found = searched("x", lower, upper, maximise=True).check
    assert (found.verdict, found.optimal_ends) == (verdict, ends)
