"""A reused probe that drifts, through a rounded ratio or through doubles."""

from decimal import Decimal

import pytest

from engine import InvalidInput, Problem
from engine.solver.catalogue import Refusal
from engine.solver.preparing.validation import prepare
from tests.engine.solver.searches import searched


@pytest.mark.parametrize("ratio", [None, "0.51", "2/3", "0.75", "0.9"])
@pytest.mark.parametrize("formula", ["x", "-x", "abs(x - 1)", "abs(x + 1)", "abs(x - 0.3)"])
def test_probes_stay_apart_and_inside_until_doubles_stall(formula, ratio):
    result = searched(formula, "-2", "2", "1e-30", ratio=ratio, arithmetic="double")
    assert result.status == "stalled"
    assert all(step.a < step.x1 < step.x2 < step.b for step in result.steps)
    assert result.b - result.a < 1e-14


def test_a_ratio_that_a_double_cannot_tell_from_1_takes_too_many_cuts():
    with pytest.raises(InvalidInput) as refused:
        prepare(Problem("x", "0", "1", ratio="1 - 1e-400", reuse=False))
    assert refused.value.notice.code is Refusal.CUT_LIMIT


def test_a_run_is_not_refused_on_an_estimate():
    # The ratio's powers call for 11,508 cuts, but every second cut keeps a thousandth.
    assert searched("x", "0", "1", ratio="0.999").iterations == 4


@pytest.mark.parametrize("ratio", ["0.7", "0.8", "0.9", "0.99"])
def test_a_count_keeps_the_digits_that_a_drifting_probe_calls_for(ratio):
    final = searched("x", "1", "2", ratio=ratio, iterations=60).final
    width = (1 - Decimal(ratio)) ** 30  # Two cuts towards an end keep 1 − r.
    assert float((final.upper.x - final.lower.x) / width) == pytest.approx(1, rel=1e-6)


@pytest.mark.parametrize(("ratio", "cuts"), [("0.618", 5000), ("0.99", 5000), ("1 - 1e-400", 9)])
def test_no_ratio_takes_more_digits_than_the_most_halvings(ratio, cuts):
    task = prepare(Problem("x", "0", "1", ratio=ratio, iterations=cuts))
    assert task.digits == 1506 + 7  # 2⁻⁵⁰⁰⁰ is 7e-1506, and seven digits are spare.


def test_a_drifting_probe_takes_no_more_digits_than_it_needs():
    task = prepare(Problem("x", "0", "1", ratio="0.98", iterations=60))
    assert task.digits == 51 + 7  # 0.02³⁰ is 1.07e-51.
