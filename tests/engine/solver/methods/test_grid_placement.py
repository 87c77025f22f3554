"""Where each method probes on a dial with steps."""

import pytest

from engine.solver.experiments.measuring import optimise
from engine.solver.steps import Basis


def on_dial(f, steps=99, **options):
    """Steps number 1, 2, … are at 500.5, 501, …, and `f` takes the number."""
    return optimise(lambda x: f(number(x)), 500.5, 500 + steps / 2, resolution=0.5, **options)


def number(x):
    return 2 * float(x) - 1000


def probes(result):
    return [(number(step.x1), number(step.x2)) for step in result.steps]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        # The best step lies strictly between 0 and 100, and each cut keeps the left.
        ({}, [(38, 62), (23, 38), (14, 23)]),
        ({"reuse": False}, [(38, 62), (24, 38), (15, 23)]),
        ({"ratio": "0.7"}, [(30, 70), (30, 42), (21, 30)]),
        ({"method": "thirds"}, [(33, 67), (22, 45), (15, 30)]),
        ({"method": "dichotomous"}, [(49, 50), (24, 25), (12, 13)]),
        ({"method": "dichotomous", "gap": "2"}, [(48, 52), (24, 28), (12, 16)]),
        ({"method": "fibonacci", "steps": 88}, [(34, 55), (21, 34), (13, 21)]),
    ],
)
def test_the_first_probes(options, expected):
    assert probes(on_dial(lambda n: n, **options))[:3] == expected


@pytest.mark.parametrize("options", [{"method": "thirds"}, {"method": "dichotomous", "gap": "9"}])
def test_probes_keep_inside_a_narrow_dial(options):
    assert probes(on_dial(lambda n: n, 3, **options))[0] == (1, 3)


@pytest.mark.parametrize("maximise", [False, True])
@pytest.mark.parametrize("best", [33, 41, 45, 56, 67])
def test_brent_jumps_to_the_vertex_once_three_points_hold_it(best, maximise):
    scale = -1e-6 if maximise else 1e-6
    result = on_dial(lambda n: scale * (n - best) ** 2, method="brent", maximise=maximise)
    assert [step.kind for step in result.steps[:3]] == ["golden", "golden", "parabolic"]
    assert best in probes(result)[2]
    before, jump = result.steps[1:3]
    assert jump.parabola == (before.after[0], before.winner, before.after[1])


@pytest.mark.parametrize(("best", "beside"), [(38, 39), (62, 61)])
def test_a_vertex_on_the_survivor_gives_way_to_the_next_step_in_the_longer_side(best, beside):
    result = on_dial(lambda n: (n - best) ** 2, method="brent")
    assert probes(result)[2] == tuple(sorted((best, beside)))
    assert result.evaluations == 5  # three, and the step on each side


def test_brent_distrusts_parabolas_while_three_cuts_do_not_halve_the_bracket():
    result = on_dial(lambda n: max(300 - n, 1000 * (n - 300)), 999, method="brent")
    widths = [number(step.b) - number(step.a) for step in result.steps]
    slow = [k for k in range(5, len(widths)) if 2 * widths[k] > widths[k - 3]]
    assert {result.steps[k].kind for k in slow} == {"golden"}
    assert "parabolic" in [step.kind for step in result.steps[slow[0] :]]


@pytest.mark.parametrize(("tie", "third"), [("left", 5), ("right", 16)])
def test_ties_lead_to_the_chosen_side_until_the_search_looks_beyond_them(tie, third):
    result = on_dial(lambda n: 0, 20, tie=tie)
    measured = [number(point.x) for point in result.points]
    assert (measured[:3], {*measured[3:5]}) == ([8, 13, third], {1, 20})
    assert (result.status, number(result.x)) == ("stalled", third)
    assert (number(result.a), number(result.b)) == (1, 20)
    rows = [(step.k, step.kept, step.basis, step.evaluations) for step in result.steps]
    assert rows == [(k, tie, Basis.EQUAL, k + 1) for k in (1, 2)]


@pytest.mark.parametrize(
    ("options", "cuts"),
    [
        # The least k at which 100 steps, shrunk k times, are 2 steps or the tolerance.
        ({}, 9),
        ({"method": "dichotomous"}, 6),
        ({"method": "thirds"}, 10),
        ({"tolerance": 10}, 4),
        ({"tolerance": 60}, 0),
        ({"tolerance": 10, "iterations": 7}, 7),
    ],
)
def test_the_forecast_is_an_estimate(options, cuts):
    forecast = on_dial(lambda n: n, **options).task.forecast
    assert (forecast.cuts, forecast.sure) == (cuts, False)


@pytest.mark.parametrize(("steps", "middle"), [(5, 3), (6, 3), (7, 4)])
def test_with_no_cut_to_make_the_middle_step_is_measured(steps, middle):
    result = on_dial(lambda n: n, steps, tolerance=10)
    assert [number(point.x) for point in result.points] == [middle]
