from dataclasses import replace
from decimal import Decimal

import pytest

from engine.base.notices import Cancelled, InvalidInput
from engine.problem_sets.variants import drawing
from engine.problem_sets.variants.catalogue import Account, Rejection, VariantFault
from engine.problem_sets.variants.drawing import draw, make_variants
from engine.problem_sets.variants.judging import judge
from engine.problem_sets.variants.ranges import combinations, read_range
from engine.problem_sets.variants.tally import Order
from engine.solver.methods import METHODS
from engine.solver.pipeline import solve
from engine.solver.problem import Experiment, Problem
from engine.solver.running.driver import never
from engine.tables.table import Layout

TANK = Problem("a x^2 + b/x", "0.5", "4", "0.05")
RANGES = ("a=1:0.1:5", "b=2:1:40")
BOWL = Problem("(x-a)^2", "0", "6", "0.01")


@pytest.mark.parametrize("method", METHODS)
def test_every_method_gets_distinct_variants_that_find_their_optimum(method):
    tally = make_variants(Order(replace(TANK, method=method), RANGES, 5))
    assert [entry.name for entry in tally.entries] == ["1", "2", "3", "4", "5"]
    answers = set()
    for entry in tally.entries:
        a, b = (float(text.partition("=")[2]) for text in entry.problem.definitions)
        result = solve(entry.problem, check=False)
        assert float(result.x) == pytest.approx((b / 2 / a) ** (1 / 3), abs=0.05)
        assert all(abs(step.f1 - step.f2) > 1e-4 for step in result.steps if not step.middle)
        answers.add(result.x)
    assert len(answers) == 5


@pytest.mark.parametrize(
    ("problem", "rejection"),
    [
        (Problem("(x-7)^2", "0", "5", "0.1"), Rejection.AT_END),
        (Problem("(x-5)^2", "0", "5", "0.1"), Rejection.AT_END),
        (Problem("(x-2)^2", "0", "5", "0.1", maximise=True), Rejection.NOT_UNIMODAL),
        (Problem("x^2 - 5exp(-900(x-1.2)^2)", "-1", "2", "0.1"), Rejection.NOT_UNIMODAL),
        (Problem("sin(2x)", "0", "6", "0.1", method="newton"), Rejection.NOT_UNIMODAL),
        (Problem("0x", "0", "6", "0.1", method="newton"), Rejection.NOT_UNIMODAL),
        (Problem("x - ln x", "-1", "3", "0.1"), Rejection.UNDEFINED),
        (Problem("x^2", "-1", "2", "0"), Rejection.INVALID),
        (Problem("(x-2)^2", "0", "5", "0.1", max_iterations=2), Rejection.NO_CONVERGENCE),
        (Problem("sqrt(1+x^2)", "-1", "5", "0.1", method="newton"), Rejection.NO_CONVERGENCE),
        (
            Problem("sqrt(1+x^2)", "-1", "3.2", method="newton", iterations=2),
            Rejection.NO_CONVERGENCE,
        ),
        (Problem("(x-2)^2", "0", "4", "0.1", method="newton"), Rejection.NO_WORK),
        # The steps are short, but the last point is far from the optimum.
        (Problem("x^8", "-1", "3", "0.1", method="newton"), Rejection.NO_CONVERGENCE),
        (Problem("(x-2)^2", "0", "5", "10"), Rejection.NO_WORK),
        (Problem("(x-2)^2", "0", "4", "0.1"), Rejection.TIE),
        (Problem("(x-1)^2", "0", "4", "0.1", method="bisection"), Rejection.TIE),
        (Problem("(x-1.5)^2", "0", "4", "0.1", method="halving"), Rejection.TIE),
        (Problem("(x-2)^2", start="0", step="0.8", growth="3", iterations=1), Rejection.TIE),
        (Problem("(x-2.00001)^2", "0", "4", "1"), Rejection.TOO_CLOSE),
        (Problem("(x-1.00001)^2", "0", "4", "0.5", method="bisection"), Rejection.TOO_CLOSE),
        # The values differ by far more than the last digit, but not once x is rounded.
        (Problem("1e4 (x-0.500005)^2", "0", "1.00002", iterations=1), Rejection.TOO_CLOSE),
        # The first step is 0.10001, which the table shows as equal to the tolerance.
        (Problem("(x-2.10001)^2", "0", "4", "0.1", method="newton"), Rejection.TOO_CLOSE),
        (Problem("abs(x-2.2)", "0", "5", "0.1"), None),
        (Problem("(x-2.2)^2", "0", "5", "0.5", round=3, ratio="0.618"), None),
        (Problem("x e^(-x)", "0", "3", "20%", maximise=True, arithmetic="double"), None),
        (Problem("e^x - 2x", "0", "2", "0.01", method="secant", stop="value"), None),
    ],
)
def test_each_reason_to_reject(problem, rejection):
    assert judge(problem, Layout(), (), never).rejection is rejection


@pytest.mark.parametrize(
    ("method", "rejection"), [("golden", Rejection.SAME_BRACKET), ("newton", Rejection.SAME_POINT)]
)
def test_variants_with_one_answer_count_once(method, rejection):
    problem = Problem("(x-2.2)^2 + c", "0", "5", "0.2", method=method)
    tally = make_variants(Order(problem, ("c=1:1:6",), 3))
    assert (len(tally.entries), tally.rejections) == (1, {rejection: 5})
    assert [told.code for told in tally.advice] == [Account.EXHAUSTED, Account.MORE_ROOM]


def test_a_seed_fixes_the_order_of_all_the_combinations():
    ranges = [read_range("a=1:2:6"), read_range("b=-0,5:0,5:0")]
    drawn = [(*values.values(),) for values in combinations(ranges, 7)]
    assert sorted(drawn) == [(a, b) for a in (1, 3, 5) for b in (Decimal("-0.5"), 0)]
    assert drawn != [(*values.values(),) for values in combinations(ranges, 8)]
    assert make_variants(Order(TANK, RANGES, 1)).entries[0].problem.definitions == ("a=1.2", "b=30")


def test_a_table_left_to_the_program_gets_the_decimals_that_it_needs():
    tally = make_variants(Order(BOWL, ("a=1:0.01:5",), 3))
    assert tally.is_complete and [told.code for told in tally.advice] == [Account.WIDENED]
    for entry in tally.entries:
        steps = solve(entry.problem, check=False).steps
        assert min(abs(step.f1 - step.f2) for step in steps) > 10**-entry.layout.digits


@pytest.mark.parametrize(("tolerance", "layout"), [("0.01", Layout(digits=4)), ("1e-6", None)])
def test_chosen_digits_stay_and_none_go_beyond_a_calculator(tolerance, layout, monkeypatch):
    monkeypatch.setattr(drawing, "MOST_REJECTIONS", 6)
    tally = make_variants(Order(replace(BOWL, tolerance=tolerance), ("a=1:0.01:5",), 3, 1, layout))
    assert tally.rejections == {Rejection.TOO_CLOSE: 6}
    assert [told.code for told in tally.advice] == [Account.GAVE_UP, Account.MORE_DIGITS]


def test_a_name_may_set_only_the_interval():
    assert make_variants(Order(Problem("e^x - 2x", "0", "c", "0.1"), ("c=2:1:9",), 3)).is_complete


@pytest.mark.parametrize(
    ("problem", "ranges", "count", "fault"),
    [
        *(
            (BOWL, (f"a={span}",), 2, VariantFault.BAD_RANGE)
            for span in ("3", "3:1:1", "1:0:3", "1:1:pi", "1:1:2:3", "0:1e-9:1", "1:1:10,000")
        ),
        (BOWL, ("1:1:3",), 2, VariantFault.NO_NAME),
        (BOWL, (), 2, VariantFault.NO_RANGES),
        (BOWL, ("a=1:1:3", "a=2:1:4"), 2, VariantFault.TWICE),
        (BOWL, ("a=1:1:3", "q=1:1:3"), 2, VariantFault.NO_EFFECT),
        (Problem("x^2", "-1", "2"), ("x=1:1:3",), 2, VariantFault.IS_VARIABLE),
        (BOWL, ("a=1:1:3",), 0, VariantFault.BAD_COUNT),
        (
            Problem("(x-a)^2", method="newton", start="1"),
            ("a=2:1:4",),
            2,
            VariantFault.NEEDS_INTERVAL,
        ),
        (Problem("", "0", "1", experiment=Experiment()), RANGES, 2, VariantFault.NEEDS_FORMULA),
    ],
)
def test_an_order_that_no_values_could_meet_is_refused(problem, ranges, count, fault):
    with pytest.raises(InvalidInput) as refused:
        make_variants(Order(problem, ranges, count))
    assert refused.value.notice.code is fault


def test_a_draw_can_be_cancelled():
    with pytest.raises(Cancelled):
        next(draw(Order(TANK, RANGES, 5), lambda: True))


@pytest.mark.parametrize("span", ["-2:1:2", "0:1:4", "-4:1:0"])
def test_a_zero_is_drawn_only_when_nothing_else_is_left(span):
    drawn = [*combinations([read_range(f"a={span}"), read_range("b=1:1:3")], 1)]
    assert [values["a"] == 0 for values in drawn] == [False] * 12 + [True] * 3
    assert len({tuple(values.values()) for values in drawn}) == 15
