"""Every position of the optimum, on every grid."""

from dataclasses import replace
from decimal import Decimal

import pytest

from engine import Problem
from engine.solver.objective.recorded import RecordedSource
from engine.solver.pipeline import finish
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Experiment
from tests.engine.solver.searches import TWO_PROBE_METHODS


def least_calls(steps):
    """n calls can tell apart one less than the Fibonacci number after the next."""
    calls, number, following = 1, 2, 3
    while number - 1 < steps:
        calls, number, following = calls + 1, following, number + following
    return calls


def every_run(steps, slopes, **options):
    task = prepare(
        Problem("", "1", str(steps), "", experiment=Experiment(resolution="1"), **options)
    )
    xs = [Decimal(n) for n in range(1, steps + 1)]
    for best in xs:
        for fall, rise in slopes:
            values = {x: max(fall * (best - x), rise * (x - best)) for x in xs}
            result = finish(replace(task, source=RecordedSource(Experiment(), values)))
            assert (result.status, result.x) == ("converged", best)
            assert result.a <= best <= result.b
            assert len({point.x for point in result.points}) == result.evaluations
            yield result


def test_the_least_count():
    assert [least_calls(steps) for steps in (1, 2, 3, 4, 5, 7, 8, 64)] == [1, 2, 3, 3, 4, 4, 5, 9]


@pytest.mark.parametrize("method", ["golden", "fibonacci"])
@pytest.mark.parametrize("is_full", [False, pytest.param(True, marks=pytest.mark.extended)])
def test_the_best_step_is_found_in_the_fewest_calls(method, is_full):
    # The quick sizes include those on each side of a rise in the least count.
    quick = (*range(1, 35), 54, 55, 88, 89)
    for steps in range(1, 201 if method == "golden" else 91) if is_full else quick:
        slopes = [(1, 1000) if steps % 2 else (1000, 1)]
        most = max(run.evaluations for run in every_run(steps, slopes, method=method))
        assert most <= least_calls(steps)


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    "options",
    [
        *({"method": method} for method in TWO_PROBE_METHODS),
        {"tie": "right"},
        {"reuse": False},
        {"ratio": "0.9"},
        {"method": "dichotomous", "gap": "3"},
    ],
)
def test_every_method_finds_the_best_step(options):
    for steps in (*range(1, 16), 33):
        assert len([*every_run(steps, [(1, 1), (1, 50), (50, 1)], **options)]) == 3 * steps
