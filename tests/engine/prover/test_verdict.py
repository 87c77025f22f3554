from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from itertools import count

import pytest

from engine.base.notices import Cancelled
from engine.prover.optima import decision
from engine.prover.verdict import global_stretch
from engine.solver import pipeline
from engine.solver.running.driver import never
from tests.engine.prover.problems import assert_encloses, check, middles, searched, subject


@pytest.mark.parametrize(
    ("formula", "lower", "upper", "shape", "optima"),
    [
        ("x^2 - 2x", "-1", "4", "unimodal", [1]),
        ("exp(x)", "-1", "4", "monotone", [-1]),
        ("x^3", "-1", "2", "monotone", [-1]),
        ("cos(x)", "1", "11", "multimodal", [3.14159, 9.42478]),
        ("sqrt(abs(x^2 - 2))", "-3", "3", "multimodal", [-1.41421, 1.41421]),
        ("abs(sin x) + abs(sin 2x)", "2.5", "3.8", "unimodal", [3.14159]),
        ("max(x^2, cos(x))", "0", "3", "unimodal", [0.82413]),
        ("x^4 - 4x^3 + 6x^2 - 4x + 1", "-1", "2.5", "unimodal", [1]),
        ("x^12 - 8x^9 + 24x^6 - 32x^3 + 16", "0", "3", "unimodal", [1.25992]),
        ("x ln(x)", "0", "2", "unimodal", [0.36788]),
        ("x^x", "0", "2", "unimodal", [0.36788]),
        ("x^pi - x", "0", "2", "unimodal", [0.58595]),
        ("1/x + ln(x)", "0", "5", "unimodal", [1]),
        ("1/sin(x)", "0", "pi", "unimodal", [1.5708]),
        ("-sqrt(2 - x^2)", "-sqrt(2)", "sqrt(2)", "unimodal", [0]),
        ("gamma(x)", "0", "5", "unimodal", [1.46163]),
        ("1 - exp(-x^2)", "-1000", "2", "unimodal", [0]),
        ("x + 1e6/x", "1e-300", "1e300", "unimodal", [1000]),
        ("x sin(1/x)", "-1", "1.1", "multimodal", [-0.22255, 0.22255]),
        ("x - floor(x)", "0.5", "2.5", "multimodal", [1, 2]),
        ("if(x < pi, -x, x - 10)", "0", "5", "unimodal", [3.14159]),
        ("abs(x - 1) + abs(x + 1)", "-3", "4", "flat", [0]),
        ("sin(x)^2 + cos(x)^2", "0", "4", "flat", [2]),
        ("max(sin(x), cos(x), x/10)", "-10", "10", "multimodal", [-8.63938]),
        ("x^2 - exp(-1e12 (x - 1.3)^2)", "0", "3", "multimodal", [0]),
        ("exp(-x)", "0", "1e200", "monotone", [1e200]),
        ("sqrt(max(x, 0)) + x^2 + 2x", "-3", "2", "unimodal", [-1]),
    ],
)
def test_shape_and_optima(formula, lower, upper, shape, optima):
    found = searched(formula, lower, upper, seek_global=True).check
    assert (found.verdict, found.shape, middles(found.optima)) == ("global", shape, optima)


@pytest.mark.parametrize(
    ("formula", "best"),
    [
        ("x^2 - 5 exp(-1e14 (x - 1.3)^2)", 1.3),
        ("x^2 - 5 exp(-1e300 (x - 1.3)^2)", 1.3),
        ("x^2 - 5 exp(-1e100 (x - 1.3)^2)", 1.3),
        ("if(x == 0.7, -1, x^2)", 0.7),
        ("if(x^3 == 2, -1, x^2)", 1.25992),
        ("if(abs(x - 1) < 1e-30, -1, x^2)", 1),
    ],
)
def test_a_dip_that_no_grid_sees(formula, best):
    missed = searched(formula, "-2", "2").check
    assert (missed.verdict, missed.can_search_globally) == ("missed", True)
    assert float(missed.better) == pytest.approx(best, abs=1e-5)
    assert middles([missed.held]) == [0]
    assert searched(formula, "-2", "2", seek_global=True).verdict == "global"


@pytest.mark.parametrize(
    ("formula", "lower", "upper", "pole"),
    [
        ("ln(x) + 1000", "0", "1", 0),
        ("tan(x)", "0", "3", 1.5708),
        ("-tan(x)", "0", "pi/2", 1.5708),
        ("1/(x^2 + x - 1)", "0", "2", 0.61803),
        ("x^2 + 1e-30 ln(abs(x - 0.7))", "-1", "2", 0.7),
        ("gamma(x)", "-0.5", "3", 0),
        ("atanh(x)", "-1", "1", -1),
    ],
)
def test_unbounded(formula, lower, upper, pole):
    found = check(formula, lower, upper, "0.4", "0.5")
    assert (found.verdict, float(found.pole)) == ("unbounded", pytest.approx(pole, abs=1e-4))
    assert global_stretch(*subject(formula, lower, upper), never) is None


@pytest.mark.parametrize(
    ("formula", "gaps"),
    [
        ("ln(x)", [(-1, 0)]),
        ("1/x + sqrt(2 - x)", [(2, 3)]),
        ("sqrt(x^2 - x)", [(0, 1)]),
        ("asin(x/2 + 1/3) + sqrt(x)", [(-1, 0), (4 / 3, 3)]),
        ("1/floor(x)", [(0, 1)]),
        ("x^x", [(-1, 0)]),
        ("sqrt(abs(x - 1) - 1e-40)", [(1, 1)]),
    ],
)
def test_undefined_takes_precedence(formula, gaps):
    found = check(formula, "-1", "3", "1.1", "1.2")
    assert found.verdict == "undefined"
    assert [tuple(map(float, gap)) for gap in found.undefined] == [pytest.approx(g) for g in gaps]


@pytest.mark.parametrize(
    ("formula", "attained"),
    [("sin(x)/x", False), ("-exp(-1/x^2)", False), ("if(x < 0, x, -5)", False), ("-|x|", True)],
)
def test_a_best_value_that_is_only_approached(formula, attained):
    found = check(formula, "-1", "2", "-1e-9", "1e-9", maximise=True)
    assert (found.verdict, found.attained) == ("global", attained)


def test_a_value_close_to_the_best_is_not_an_optimum():
    assert check("(x - 1)^4", "0", "3", "1.0" + "0" * 40 + "1", "1.1").verdict == "missed"


def test_the_open_end_of_a_plateau_is_no_optimum():
    assert check("floor(x)", "0", "3", "1", "1.1").verdict == "missed"
    found = check("ceil(x)", "0.5", "3", "1", "1.1")
    assert (found.verdict, found.plateau) == ("global", (Decimal("0.5"), 1))


def test_a_spike_spoils_unimodality():
    assert check("if(x == 1, 9, (x - 2)^2)", "0", "3", "1.9", "2.1").shape != "unimodal"


def test_ends_and_local_optima():
    found = check("x^3 - 3x", "-3", "2", "0.99", "1.01")
    assert (found.verdict, found.optimal_ends, found.local_ends) == ("missed", ("left",), ())
    assert middles(found.local_optima) == [1]


@pytest.mark.parametrize("formula", ["x^2 + exp(-x)", "(x - 0.3)^4 + 1", "abs(exp(x) - 2)"])
def test_the_narrowest_bracket(formula):
    result = searched(formula, "0", "1", "1e-300")
    ((low, high),) = result.check.optima
    assert result.verdict == "global" and result.a <= low <= high <= result.b


def test_doubles_that_lose_the_minimum():
    result = searched("(x - 1)^4 + 1", "0", "3", "1e-9", arithmetic="double")
    assert result.verdict == "missed"
    assert pipeline.findings(result)[0].text().startswith("Doubles lost the minimum at cut")


def test_one_of_more_optima_than_can_be_listed():
    found = check("sin(x)", "0", "1e9", "1003.7388", "1003.7389")
    assert (found.verdict, found.optima) == ("global", ())


def test_a_constant_in_disguise_is_not_guessed_at():
    assert check("atan(x) + atan(1/x)", "1", "3", "2", "2.1").verdict == "unknown"


def test_equal_ends():
    assert searched("x^2", "pi", "pi").verdict == "global"


def test_the_longest_and_deepest_formulas():
    assert check("sin(" * 95 + "x" + ")" * 95, "0", "1", "0", "0.1").verdict == "global"
    assert check("x" + "+x^2" * 900, "0", "1", "0", "0.1").verdict == "global"


def test_cancelling_leaves_nothing_half_done():
    calls, problem = count(), ("sin(5x) + x/20", "0", "9", "0.9", "1")
    with pytest.raises(Cancelled):
        check(*problem, cancelled=lambda: next(calls) > 5)
    assert next(calls) == 7
    assert check(*problem).verdict == "global"


def test_verdicts_repeat_whatever_is_cached_and_on_any_thread():
    problems = [(f"sin({k}x) + x/9", "0", "5", "1", "1.2") for k in range(1, 7)]
    first = [check(*problem) for problem in problems]
    assert len(decision._analyses) < len(problems)
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(lambda problem: check(*problem), problems * 2)) == first * 2


@pytest.mark.parametrize(
    ("formula", "upper"),
    [("tan(1/x)", "1"), ("tan(sqrt(2) x)", "1e9"), ("-cosh(tan(x))", "5"), ("sinh(1/(x-1))", "2")],
)
def test_one_pole_is_enough_where_there_can_be_no_gap(formula, upper):
    assert check(formula, "0", upper, "0.5", "0.6").verdict == "unbounded"


@pytest.mark.parametrize("gapped", ["sqrt(999 - x)", "1/(atan(x-999) + atan(1/(x-999)) - pi/2)"])
def test_a_pole_does_not_outrank_a_gap_that_may_lie_beyond_it(gapped):
    assert check(f"tan(x) + {gapped}", "0", "1000", "1", "2").verdict in ("undefined", "unknown")


@pytest.mark.parametrize(
    ("formula", "lower", "upper", "maximise", "value", "attained", "at_jump"),
    [
        ("x - floor(x)", "0.5", "2", False, 0, True, True),
        ("x - floor(x)", "0", "1", True, 1, False, True),
        ("floor(x) + x", "0", "3", True, 6, True, True),
        ("sin(x)/x", "-1", "2", True, 1, False, False),
        ("abs(exp(x) - 2) + 1/3", "0", "2", False, Fraction(1, 3), True, False),
        ("exp(x) - x", "-1", "2", False, 1, True, False),
        ("sin(x)", "0", "1e9", False, -1, True, False),
        ("x^2", "sqrt(3)", "sqrt(3)", True, 3, True, False),
    ],
)
def test_the_optimal_value(formula, lower, upper, maximise, value, attained, at_jump):
    found = searched(formula, lower, upper, maximise=maximise).check
    assert_encloses(found.value, value)
    assert (found.verdict, found.attained, found.at_jump) == ("global", attained, at_jump)


def test_after_a_miss_the_value_is_still_the_global_one():
    found = check("x^3 - 3x", "-3", "2", "0.99", "1.01")
    assert found.value == (-18, -18)


def test_values_of_any_size_and_none():
    low, high = check("exp(-x)", "0", "1e6", "0", "1").value
    assert Decimal("3.29683147808e-434295") < low < high < Decimal("3.29683147809e-434295")
    low, high = searched("gamma(x)", "0.1", "5").check.value
    assert Decimal("0.88560319441088870027") < low < high < Decimal("0.88560319441088870028")
    assert check("exp(-x)", "0", "1e200", "0", "1").value is None
    assert check("ln(x)", "0", "1", "0", "1").value is None
