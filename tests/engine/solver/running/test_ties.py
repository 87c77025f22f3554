import math

import pytest

from engine import optimise
from engine.solver.catalogue import Note

SHELVES = [
    (lambda x: math.ceil(64 / x), 1, 66, 1),
    (lambda x: min(abs(x - 50), 10), 0, 63, 0.1),
    (lambda x: round((x - 20) ** 2 / 1000, 2), 0, 63, 0),
    (lambda x: round(abs(x - 3) ** 1.5), 0, 10, 0),
    (lambda x: round(math.cosh(x - 2), 1), -1, 7, 1),
]


def recording(f):
    values = []
    return values, lambda x: values.append(f(x)) or values[-1]


@pytest.mark.parametrize("method", ["halving", "parabolic"])
@pytest.mark.parametrize(("f", "lower", "upper", "good"), SHELVES)
def test_coarse_values_give_the_best_one_recorded_as_the_answer(method, f, lower, upper, good):
    values, measured = recording(f)
    result = optimise(measured, lower, upper, 0.01, method=method)
    assert float(result.f) == pytest.approx(min(values)) == f(float(result.x))
    # Successive parabolas need not converge on a kink, but they leave its shelf.
    assert result.f <= good or ((method, good) == ("parabolic", 0.1) and result.f < 10)


@pytest.mark.parametrize(
    ("method", "note"), [("halving", Note.LEVEL), ("parabolic", Note.LEVEL_POINTS)]
)
def test_a_level_function_stalls_with_an_answer(method, note):
    result = optimise(lambda x: 7, 0, 1, 0.001, method=method)
    assert (result.status, result.f, result.notes[-1].code) == ("stalled", 7, note)
    assert (result.a, result.b) == ((0, 1) if method == "halving" else (None, None))


@pytest.mark.parametrize("method", ["halving", "parabolic"])
@pytest.mark.parametrize("budget", [5, 7, 9, 11])
def test_looking_beyond_ties_keeps_to_the_budget(method, budget):
    for f, lower, upper, _ in SHELVES:
        values, measured = recording(f)
        result = optimise(measured, lower, upper, method=method, evaluations=budget)
        assert len(values) <= budget and float(result.f) == pytest.approx(min(values))


def test_parabolas_that_truly_fail_still_give_the_best_point_measured():
    result = optimise(lambda x: x, 0, 4, method="parabolic")
    assert (result.status, result.x, result.error is None) == ("diverged", 0, False)
