import math
import re
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from itertools import product
from pathlib import Path

import numpy as np
import pytest

from engine import InvalidInput, Problem, optimise, solve
from engine.formula.catalogue import FormulaError
from engine.solver.catalogue import Note, Refusal
from engine.solver.experiments.measuring import measure
from engine.solver.objective.recorded import RecordedObjective
from engine.solver.problem import Experiment
from engine.solver.running.measurements import (
    point_text,
    read_value,
    recorded,
    remaining,
    unused,
    with_value,
)
from tests.engine.solver.searches import TWO_PROBE_METHODS

ROOT = Path(__file__).parents[4]


def counted(f, *arguments, **options):
    calls = []
    result = optimise(lambda x: calls.append(x) or f(x), *arguments, **options)
    assert len(set(calls)) == len(calls)
    return result, calls


def runs(problem, f):
    """As the window does it: a replay for each value."""
    results = [solve(problem)]
    while (x := results[-1].pending) is not None:
        results.append(solve(with_value(results[-1].task.problem, x, f(x))))
    return results


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
def test_a_callable_is_searched_like_its_formula_and_no_call_is_wasted(method, arithmetic):
    options = {"method": method, "arithmetic": arithmetic}
    result, calls = counted(lambda x: math.cosh(x - 1), 0, 3, 1e-4, **options)
    known = solve(Problem("cosh(x-1)", "0", "3", "1e-4", **options), check=False)
    assert calls == pytest.approx([float(point.x) for point in known.points], abs=1e-9)
    assert (result.status, result.evaluations) == ("converged", len(calls))
    assert (result.certain, result.check, result.rows[0].lower.f) == (None, None, None)
    assert float(result.f) == min(math.cosh(x - 1) for x in calls)
    assert result.a <= result.x <= result.b
    assert result.a <= 1 <= result.b


@pytest.mark.parametrize("cuts", [1, 2, 30])
def test_n_golden_cuts_cost_one_call_more(cuts):
    for count in ({"iterations": cuts}, {"max_iterations": cuts}):
        result, calls = counted(lambda x: -abs(x - 1), 0, 3, 1e-9, maximise=True, **count)
        assert (result.iterations, len(calls)) == (cuts, cuts + 1)


def test_exact_arithmetic_hands_over_fractions_and_keeps_any_tolerance():
    result, _ = counted(lambda x: (3 * x - 1) ** 2, 0, 1, "1e-25", arithmetic="exact")
    assert Fraction(result.a) <= Fraction(1, 3) <= Fraction(result.b)
    assert result.b - result.a <= Decimal("1e-25")


@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
@pytest.mark.parametrize("resolution", [None, 0.5])
def test_from_a_start_point(method, resolution):
    options = {"method": method, "resolution": resolution}
    result, calls = counted(lambda x: abs(x - 5.5), start=0, step=1, **options)
    assert calls[:5] == [0, 1, 3, 7, 15]
    assert len(calls) == 5 + result.evaluations
    assert float(result.x) == pytest.approx(5.5, abs=1e-4)


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
def test_a_golden_expansion_hands_its_inner_point_to_the_search(arithmetic):
    options = {"growth": "(1+sqrt 5)/2", "iterations": 5, "arithmetic": arithmetic}
    result, _ = counted(lambda x: abs(x - 6), start=0, step=1, **options)
    assert result.evaluations == 5


def test_an_interval_within_the_tolerance_takes_one_call():
    assert counted(abs, 1, 2, 5)[1] == [1.5]
    assert counted(abs, 4, 4, resolution=1)[1] == [4]


def test_points_on_a_grid_are_plain_numbers():
    result, calls = counted(lambda n: abs(n - 17), 1, 64, resolution=1)
    assert {type(n) for n in calls} == {int}
    assert (result.x, len(calls) <= 11) == (17, True)
    result, calls = counted(lambda x: -x, 0.05, 1, resolution=0.1)
    assert {str(x)[-1] for x in calls} == {"5"}
    assert result.x == Decimal("0.95")


def test_a_fine_grid_is_searched_to_the_step_unless_a_tolerance_is_given():
    def f(x):
        return abs(x - 0.1234567)

    assert optimise(f, 0, 1, resolution=1e-7).x == Decimal("0.1234567")
    coarse = optimise(f, 0, 1, 0.01, resolution=1e-7)
    assert 0.005 < coarse.b - coarse.a <= 0.01


@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
def test_a_budget_on_a_grid_is_not_overspent(method):
    for best in range(12):
        _, calls = counted(
            lambda x, c=best: abs(x - c), 0, 11, resolution=1, evaluations=4, method=method
        )
        assert len(calls) <= 4


@pytest.mark.parametrize(
    "returned", [math.nan, math.inf, None, "1.5", [1.0], np.complex128(1j), np.ones(2)]
)
def test_what_is_no_number_ends_the_run_and_keeps_the_values(returned):
    result, calls = counted(lambda x: returned if x < 1 else x, 0, 4)
    assert (result.status, result.x, result.evaluations) == ("undefined", None, len(calls) - 1)
    assert repr(returned).lower()[:3] in result.error.text().lower()


@pytest.mark.parametrize("kind", [np.float32, np.int64, Decimal, Fraction, int])
def test_any_kind_of_number_is_a_value(kind):
    assert optimise(lambda n: kind(abs(n - 3) + 2), 0, 9, resolution=1).f == 2


@pytest.mark.parametrize("error", [ZeroDivisionError(), StopIteration(), ValueError()])
def test_an_exception_passes_through(error):
    def f(x):
        raise error

    with pytest.raises(type(error)) as raised:
        optimise(f, 0, 1)
    assert raised.value is error


@pytest.mark.parametrize(
    "options", [{"seek_global": True}, {"report": "midpoint"}, {"resolution": 0}]
)
def test_what_cannot_work_is_refused_before_any_call(options):
    with pytest.raises(InvalidInput):
        optimise(pytest.fail, 0, 1, **options)


def test_values_that_no_valley_has_are_pointed_out():
    assert optimise(lambda x: (x - 1) ** 2, 0, 4).notes == ()
    assert optimise(lambda x: -((x - 1) ** 2), 0, 4, maximise=True).notes == ()
    (note,) = optimise(lambda x: 9 if 1.8 < x < 2 else abs(x - 1.5), 0, 4, iterations=3).notes
    assert note.code is Note.NOT_UNIMODAL
    assert note.values["left"] < 1.8 < note.values["middle"] < 2 < note.values["right"]


@pytest.mark.parametrize("method", ["golden", "fibonacci", "dichotomous", "thirds"])
def test_the_count_of_remaining_values_runs_down_to_one(method):
    problem = Problem("", "0", "4", "0.1", method=method, experiment=Experiment())
    *waiting, _ = runs(problem, lambda x: abs(x - 1))
    assert [remaining(each) for each in waiting] == [(n, True) for n in range(len(waiting), 0, -1)]


def test_a_correction_keeps_the_measurements_that_it_sets_aside():
    problem = Problem("", "0", "4", "0.5", experiment=Experiment())
    done = runs(problem, lambda x: abs(x - 1))[-1].task.problem
    first, _, *others = recorded(done)
    corrected = solve(with_value(done, first, Decimal(9)))
    assert (corrected.status, corrected.steps[0].kept) == ("waiting", "right")
    assert [*unused(corrected)] == others
    restored = solve(with_value(corrected.task.problem, first, abs(first - 1)))
    assert (restored.status, unused(restored)) == ("converged", {})


@pytest.mark.parametrize(
    ("text", "value"), [(" 1.5\r", "1.5"), ("−0,125", "-0.125"), ("2E+3", "2000"), (".5", "0.5")]
)
def test_a_value_is_read(text, value):
    assert read_value(text) == Decimal(value)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("", Refusal.NO_VALUE_GIVEN),
        ("NaN", Refusal.NOT_FINITE),
        ("-inf", Refusal.NOT_FINITE),
        ("12 ms", Refusal.NOT_A_VALUE),
        ("1_000", Refusal.NOT_A_VALUE),
        ("1,250", Refusal.AMBIGUOUS_VALUE),
        ("1e10001", FormulaError.CONSTANT_LIMIT),
        ("1e-10001", FormulaError.CONSTANT_LIMIT),
    ],
)
def test_what_is_no_value_is_refused_with_the_cause(text, code):
    with pytest.raises(InvalidInput) as refused:
        read_value(text)
    assert (refused.value.notice.code, refused.value.notice.field) == (code, "value")


def test_values_taken_on_the_walk_are_in_use():
    problem = Problem("", tolerance="1", start="0", step="1", experiment=Experiment())
    assert unused(runs(problem, lambda x: abs(x - 6))[-1]) == {}


def test_a_returned_decimal_or_integer_keeps_digits_that_a_double_lacks():
    for value in (Decimal("1.00000000000000000001"), 10**20 + 1):
        assert optimise(lambda x, value=value: value, 0, 1, 2).points[0].f == value


@pytest.mark.sampled(14)
@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
@pytest.mark.parametrize("resolution", [None, "0.25"])
@pytest.mark.parametrize(
    "options", [{}, {"max_iterations": 3}, {"evaluations": 6}, {"start": "4", "step": "0.5"}]
)
def test_one_pass_asks_for_just_what_replays_ask_for(method, resolution, options):
    experiment = Experiment(resolution=resolution)
    problem = Problem("", "-3", "9", "0.1", method=method, experiment=experiment, **options)
    *waiting, replayed = runs(problem, lambda x: abs(x - 1))
    asked = []
    result = measure(problem, lambda request: asked.append(request) or abs(request.x - 1))
    assert [(r.x, r.remaining) for r in asked] == [(w.pending, remaining(w)) for w in waiting]
    assert (result.task.problem, result.status) == (replayed.task.problem, replayed.status)
    assert unused(result) == {}


def test_a_long_run_is_not_replayed_for_each_value(monkeypatch):
    compare, comparisons = RecordedObjective.compare, []
    monkeypatch.setattr(
        RecordedObjective, "compare", lambda *given: comparisons.append(1) or compare(*given)
    )
    result, calls = counted(lambda x: abs(3 * x - 1), 0, 1, iterations=300, arithmetic="exact")
    assert (result.iterations, len(calls)) == (300, 301)
    assert len(comparisons) <= 2 * 300


@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
def test_a_stall_wastes_no_call(method):
    result, calls = counted(lambda x: abs(x - 1), 0, 3, 1e-30, method=method)
    assert result.evaluations == len(calls) < 250


@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
@pytest.mark.parametrize(
    ("ends", "resolution", "steps"),
    [
        ((-7, -2), 1, [-7, -6, -5, -4, -3, -2]),
        ((0, 5.9), 2, [0, 2, 4]),
        ((1, -0.5), 0.5, [-0.5, 0, 0.5, 1]),
        ((0, 1), "1/3", [0, 1 / 3, 2 / 3, 1]),
        ((2, 3), 5, [2]),
        (("-pi", "pi"), "pi/2", [n * math.pi / 2 for n in range(-2, 3)]),
    ],
)
def test_odd_grids(method, ends, resolution, steps):
    for best in steps:
        result, calls = counted(
            lambda x, c=best: abs(x - c), *ends, resolution=resolution, method=method
        )
        assert float(result.x) == pytest.approx(best, rel=1e-15, abs=0)
        assert all(x in [pytest.approx(step, rel=1e-15, abs=0) for step in steps] for x in calls)


@pytest.mark.sampled(2)
@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
def test_a_walk_on_a_grid_stays_between_its_walls(method):
    for start, step, best in product((-2, 3, 9), (1, -2.4), range(-2, 10)):
        options = {"start": start, "step": step, "resolution": 1, "method": method}
        result, calls = counted(lambda x, c=best: abs(x - c), -2, 9.5, **options)
        assert result.x == best
        assert set(calls) <= set(range(-2, 10))
        assert len(calls) == len(result.task.bracketing.trials) + result.evaluations


def test_a_step_is_not_measured_again_when_the_search_keeps_more_digits_than_the_walk():
    best = Fraction(2**36 - 1, 3)
    options = {"start": 0, "step": "1/3", "resolution": "1/3", "arithmetic": "exact"}
    _, calls = counted(lambda x: abs(x - best), **options)
    assert len({round(3 * x) for x in calls}) == len(calls)


@pytest.mark.parametrize(
    ("x", "text"), [("17.0", "17"), ("1E+2", "100"), ("-1e-7", "-0.0000001"), ("-0.0", "0")]
)
def test_points_are_written_plainly(x, text):
    assert point_text(Decimal(x)) == text


def test_the_example_in_the_docs_prints_what_it_says():
    page = (ROOT / "docs" / "python-api.md").read_text("utf-8")
    section = page.partition("## A function with no formula")[2]
    code, output = re.search(r"```python\n(.*?)```.*?```text\n(.*?)```", section, re.S).groups()
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == output


def test_an_exact_experiment_is_asked_for_the_digits_kept_and_no_more():
    problem = Problem("", "0", "1", "0.1", experiment=Experiment())
    *waiting, done = runs(problem, lambda x: abs(x - Decimal("0.3")))
    assert max(len(each.pending.as_tuple().digits) for each in waiting) == done.task.digits
    assert all(point.at == point.x for point in done.points)
