import math
import sys
from concurrent.futures import ThreadPoolExecutor
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal
from fractions import Fraction

import mpmath
import pytest
from flint import ctx, fmpq
from hypothesis import given
from hypothesis import strategies as st

from engine import Problem
from engine.base.notices import Cancelled
from engine.base.precision import precision
from engine.solver.objective.golden_number import GOLDEN_RATIO, GoldenNumber
from engine.solver.objective.objective import UndefinedAt
from engine.solver.preparing.validation import prepare
from engine.solver.running.driver import never, run
from engine.solver.running.quoting import quote
from engine.solver.steps import Basis
from tests.engine.solver.searches import searched


@pytest.mark.parametrize("tolerance", ["1e-12", "1e-100", "1e-300"])
def test_the_bracket_holds_a_flat_optimum(tolerance):
    result = searched("(x-1)^4+1", "0", "3", tolerance)
    assert result.certain
    assert result.a <= 1 <= result.b
    assert result.b - result.a <= Decimal(tolerance)


def test_doubles_lose_the_same_optimum_and_claim_no_proof():
    result = searched("(x-1)^4+1", "0", "3", "1e-12", arithmetic="double")
    assert not result.a <= 1 <= result.b
    assert not quote(result).proven


def test_an_irrational_optimum_between_irrational_ends():
    result = searched("sin x", "e", "2*pi", "1e-80")
    with mpmath.workdps(120):
        assert mpmath.mpf(str(result.a)) < 3 * mpmath.pi / 2 < mpmath.mpf(str(result.b))


@pytest.mark.parametrize("formula", ["(x-2)^2+1", "(x-2)^12+1", "gamma(x/4)gamma(1-x/4)"])
def test_symmetric_probes_tie_and_no_others(formula):
    result = searched(formula, "0", "4", "1e-20")
    assert [step.k for step in result.steps if step.tie] == list(range(1, 100, 3))
    assert result.certain
    assert max(point.bits for point in result.points[-20:]) < 4096


def test_slopes_settle_values_that_cannot_be_told_apart():
    result = searched("1 - exp(-x^2)", "-1000", "2")
    assert (result.steps[0].basis, result.steps[0].kept) == (Basis.SLOPES, "right")
    assert result.certain
    assert result.a < 0 < result.b


def test_a_cut_that_nothing_settles_is_not_certain():
    result = searched("sin(x)^2 + cos(x)^2", "0", "1", "0.01")
    assert result.certain is False
    assert quote(result).bound is None
    assert "no error bound" in result.notes[0].text()


def test_a_probe_exactly_on_a_pole_is_seen():
    result = searched("1/(3x-1)", "0", "1", method="thirds")
    assert "x = 0.3333333: division by zero" in result.error.text()


def test_a_long_ratio_does_not_make_ever_longer_fractions():
    result = searched("x^2", "-1", "2", ratio="sqrt(0.38)", iterations=200)
    assert max(point.at.height_bits() for point in result.points) < 5000
    assert result.a < 0 < result.b


def test_raising_the_precision_can_be_cancelled():
    with pytest.raises(Cancelled):
        next(run(prepare(Problem("(x-2)^2", "0", "4")), cancelled=lambda: True))


@given(st.integers(-(10**6), 10**6), st.integers(-(10**6), 10**6))
def test_golden_numbers_are_ordered_by_value(p, q):
    number, value = GoldenNumber(fmpq(p), fmpq(q)), p + q * (5**0.5 - 1) / 2
    assert (number < fmpq(0), number > fmpq(0)) == (value < 0, value > 0)


def test_the_golden_ratio_squared_is_one_less_itself():
    square = GOLDEN_RATIO * GOLDEN_RATIO
    assert (square.p, square.q) == (1, -1)


def test_precision_is_restored_after_an_error():
    before = ctx.prec
    with pytest.raises(ZeroDivisionError), precision(999):
        Fraction(1, 0)
    assert ctx.prec == before


def test_threads_at_different_precisions_do_not_disturb_each_other():
    def values(tolerance):
        points = searched("exp(x) - 2sin(x)/x", "-2", "e", tolerance).points
        return [(point.bits, point.value.str(90, more=True)) for point in points]

    tolerances = ["1e-3", "1e-60", "1e-10", "1e-40"] * 3
    alone = list(map(values, tolerances))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(values, tolerances)) == alone
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.parametrize("zero", ["sqrt(x - x)", "sqrt(x + abs(x))", "floor(2x - x - x)"])
def test_a_part_that_cancels_exactly_has_a_value(zero):
    result = searched(f"{zero} + (x + 1)^2", "-3", "0")
    assert (result.status, result.certain) == ("converged", True)
    assert result.a <= -1 <= result.b


@pytest.mark.parametrize("formula", ["1/(x - x)", "(x^2 + x - 1)/(x^2 + x - 1)"])
def test_cancelling_fills_no_hole(formula):
    assert searched(formula, "0", "1").status == "undefined"


def test_slopes_decide_a_maximum_the_right_way_round():
    result = searched("-(1+exp(-5000)*(x-1)^2)", "0", "3", maximise=True)
    assert result.certain
    assert result.a <= 1 <= result.b < Decimal("1.0001")


def test_a_rounded_ratio_is_exact_at_first_and_then_as_good_as_exact():
    steps = searched("x", "0", "1", ratio="0.618", reuse=False, iterations=300).steps
    ratio = fmpq(618, 1000)
    assert steps[99].second.at == ratio**100
    assert steps[-1].second.at != ratio**300
    assert abs(steps[-1].second.at / ratio**300 - 1) < fmpq(1, 2**2000)


def test_golden_numbers_subtract_and_multiply_as_their_values_do():
    number = GoldenNumber(fmpq(2), fmpq(3))
    less, product = number - fmpq(5), number * GoldenNumber(fmpq(5), fmpq(7))
    assert (less.p, less.q) == (-3, 3)
    assert (product.p, product.q) == (31, 8)  # 10 + 29r + 21(1 − r)
    assert (number <= number, number >= number) == (True, True)
    assert (number < number, number > number) == (False, False)


def objective_of(*texts, **options):
    task = prepare(Problem(*texts, **options))
    return task.source.objective(task, task.digits, never)


def test_a_finer_tolerance_raises_the_cap_on_precision():
    # The values differ by 2^-5770 of themselves, which is past the usual cap of 4,096 bits.
    objective = objective_of("1 + exp(-4000) x", "0", "1", "1e-300")
    probes = objective.probe(fmpq(1, 4)), objective.probe(fmpq(3, 4))
    assert objective.compare(*probes, "right") == ("left", Basis.VALUES)


def test_values_told_apart_give_their_difference_to_three_digits():
    for power in range(28, 40):  # Across the last digits of the first working precision.
        objective = objective_of(f"1/3 + sin(x)/10^{power}", "0", "1")
        first, second = objective.probe(fmpq(1, 4)), objective.probe(fmpq(3, 4))
        objective.compare(first, second, "left")
        difference = float(second.above(first).scaleb(power))
        assert difference == pytest.approx(math.sin(0.75) - math.sin(0.25), rel=1e-4)


@pytest.mark.parametrize("formula", ["x + 1", "1/(x - x)"])
@pytest.mark.parametrize("power", [70, 100])
def test_a_place_whose_terms_cancel_keeps_its_digits(formula, power):
    objective, at = objective_of(formula, "0", "1"), GOLDEN_RATIO
    for _ in range(power - 1):
        at *= GOLDEN_RATIO
    try:
        x = objective.preview(at).x
    except UndefinedAt as undefined:
        x = undefined.x
    assert float(x) / ((5**0.5 - 1) / 2) ** power == pytest.approx(1, rel=1e-13)


@pytest.mark.parametrize(
    ("rounding", "last"), [(ROUND_FLOOR, 4), (ROUND_CEILING, 5), (ROUND_HALF_EVEN, 5)]
)
def test_an_irrational_place_is_rounded_as_asked(rounding, last):
    position = objective_of("x", "0", "1").position(GOLDEN_RATIO, rounding)
    assert position == Decimal(f"0.6180339887498948{last}")  # …9484820


def test_a_place_is_rounded_up_even_where_the_nearest_digit_is_below():
    position = objective_of("x", "0", "2pi").position(fmpq(1, 2), ROUND_CEILING)
    assert position == Decimal("3.1415926535897933")  # …9793238


@pytest.mark.parametrize("rounding", [ROUND_FLOOR, ROUND_CEILING])
def test_a_short_decimal_place_is_not_widened(rounding):
    assert objective_of("x", "0", "1").position(fmpq(1, 10), rounding) == Decimal("0.1")


def test_a_rational_end_stays_exact_beside_an_irrational_one():
    assert objective_of("floor(10x)", "0.1", "pi").ends[0].f == 1
    objective = objective_of("floor(10x)", "-pi", "0.1")
    assert objective.ends[1].f == 1
    assert float(objective.probe(fmpq(1, 2)).x) == pytest.approx((0.1 - math.pi) / 2)


def test_a_tiny_irrational_end_keeps_its_digits_beside_a_large_one():
    upper = objective_of("x", "-1", "exp(-5000)").ends[1]
    assert float(upper.x.ln()) == pytest.approx(-5000)


@pytest.mark.parametrize(
    ("formula", "excess"), [("x", fmpq(1, 2)), ("exp(1e6 x)", 0), ("sin(x)^2 + cos(x)^2", 0)]
)
def test_an_excess_too_large_for_a_fraction_or_of_unknown_sign_is_zero(formula, excess):
    objective = objective_of(formula, "0", "1")
    assert objective.excess(objective.probe(fmpq(3, 4)), objective.probe(fmpq(1, 4))) == excess


def test_equal_values_are_a_proven_tie_even_across_a_hill():
    objective = objective_of("-(x-2)^2", "0", "4")
    probes = objective.probe(fmpq(1, 4)), objective.probe(fmpq(3, 4))
    assert objective.compare(*probes, "right") == ("right", Basis.EQUAL)
