"""The numbers that a person is told to set keep each cut's points in order, and the bound true."""

import random
from decimal import Decimal
from fractions import Fraction

import pytest

from engine.solver.experiments.dial import settings, with_dial_settings
from engine.solver.pipeline import finish
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Experiment, Problem
from engine.solver.running.measurements import with_value
from engine.solver.running.quoting import quote
from engine.tables.table import Layout
from tests.engine.solver.searches import TWO_PROBE_METHODS


def by_hand(problem, f):
    """Measures at the number shown. Returns the result, and what was set for each point."""
    told = {}
    while (result := finish(prepare(problem))).pending is not None:
        told[result.pending] = settings(result)[result.pending]
        problem = with_value(problem, result.pending, f(told[result.pending]))
    return with_dial_settings(result), told


@pytest.mark.sampled(5)
@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
@pytest.mark.parametrize("stop", [{"tolerance": "1"}, {"tolerance": "0.07"}, {"evaluations": 8}])
def test_the_bound_holds_for_what_was_really_set(method, stop):
    dice = random.Random(method)
    for _ in range(6):
        best, steeper = Decimal(dice.randrange(100_000, 238_200)) / 1000, dice.choice([1, 3, 20])
        problem = Problem("", "100", "238.2", method=method, experiment=Experiment(), **stop)
        result, told = by_hand(problem, lambda x, m=best, s=steeper: max(m - x, s * (x - m)))
        assert settings(result) == told
        assert len(set(told.values())) == len(told)
        for step in result.steps:
            a, x1, x2, b = (told.get(x, x) for x in (step.a, step.x1, step.x2, step.b))
            assert a < x1 < x2 < b
        quoted = quote(result, Layout().digits_for(result.task))
        assert quoted.x in told.values()
        assert abs(quoted.x - best) <= quoted.bound


@pytest.mark.parametrize(
    ("upper", "tolerance", "resolution", "first"),
    [
        ("400", "1", None, "152.8"),
        ("400", "25", None, "153"),
        ("400", "0.01", None, "152.786"),
        ("400", "1%", None, "152.8"),
        ("1", "", "0.125", "0.375"),
        ("3", "", "1/3", "1.000"),
    ],
)
def test_the_digits_follow_the_tolerance(upper, tolerance, resolution, first):
    problem = Problem("", "0", upper, tolerance, experiment=Experiment(resolution=resolution))
    result = finish(prepare(problem))
    assert Fraction(settings(result)[result.pending]) == Fraction(first)
