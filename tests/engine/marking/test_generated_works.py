"""Seeded works with every habit and slip, in many layouts: none is accused or passed wrongly."""

import math

import pytest

from engine import Problem, check_work, solve
from tests.engine.marking.students import (
    CUTTERS,
    LAYOUTS,
    MOVERS,
    Setting,
    cut,
    move,
    seeds,
    written,
)

TOLERANCE = 0.01
HABITS = [
    {},
    {"r": 0.618},
    {"r": 0.62, "reuse": False},
    {"r": 1 / 1.618, "reuse": False},
    {"keep": lambda x: round(x, 4), "r": 0.618},
    {"keep": lambda x: math.trunc(x * 10**4) / 10**4, "reuse": False},
]


def checked(setting, work, method="golden", tolerance=TOLERANCE, style=".6f", **options):
    problem = Problem(
        setting.formula, str(setting.a), str(setting.b), str(tolerance), method=method, **options
    )
    return check_work(problem, written(*work, setting.random.choice(sorted(LAYOUTS)), style))


def further(*values):
    return pytest.param(*values, marks=pytest.mark.extended)


def golden(setting, f=None, **options):
    return cut(f or setting.f, setting.a, setting.b, "golden", TOLERANCE, **options)


@pytest.mark.parametrize("seed", seeds(6, 12))
def test_a_habit_is_no_slip(seed):
    setting, habit = Setting(seed), HABITS[seed % len(HABITS)]
    style = ".4f" if "keep" in habit else setting.random.choice([".4f", ".6g", ".8e", ""])
    work = golden(setting, **habit)
    judgement = checked(setting, work, style=style)
    assert (judgement.verdict, judgement.rows) == ("right", len(work[0]))


@pytest.mark.parametrize("seed", seeds(1, 2))
@pytest.mark.parametrize("method", CUTTERS + MOVERS)
def test_each_method_is_passed(method, seed):
    setting = Setting(f"{method}{seed}")
    if method in CUTTERS:
        work = cut(setting.f, setting.a, setting.b, method, TOLERANCE)
    else:
        work = move(setting, method, TOLERANCE / 100)
    judgement = checked(setting, work, method, TOLERANCE if method in CUTTERS else TOLERANCE / 100)
    assert (judgement.verdict, judgement.rows) == ("right", len(work[0]))


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
def test_brent_is_followed_and_a_wrong_value_is_found(arithmetic):
    setting = Setting(arithmetic)
    ends = str(setting.a), str(setting.b)
    result = solve(
        Problem(setting.formula, *ends, "1e-4", method="brent", arithmetic=arithmetic), check=False
    )
    rows = [[float(n) for n in (s.a, s.b, s.x1, s.x2, s.f1, s.f2)] for s in result.steps]
    assert checked(setting, (rows, float(result.x)), "brent", 1e-4).verdict == "right"
    rows[2][4] += 0.3
    assert checked(setting, (rows, float(result.x)), "brent", 1e-4).row == 3


@pytest.mark.parametrize("seed", seeds(1, 2))
@pytest.mark.parametrize("slip", ["side", "point", "value"])
@pytest.mark.parametrize("method", ["golden", further("thirds")])
def test_one_slip_counts_once(method, slip, seed):
    setting = Setting(f"{method}{slip}{seed}")
    at = setting.random.randint(1, 6)
    work = cut(setting.f, setting.a, setting.b, method, TOLERANCE, slip=slip, at=at)
    found = [(f.kind, f.row) for f in checked(setting, work, method).findings]
    assert found == [(slip, at + (slip == "side"))]


@pytest.mark.parametrize("seed", [1])
@pytest.mark.parametrize(
    ("kind", "make"),
    [
        ("reversed", lambda s: golden(s, slip="reversed")),
        ("stale", lambda s: golden(s, slip="stale")),
        further("ratio", lambda s: golden(s, r=0.6, reuse=False)),
        ("ratio", lambda s: golden(s, r=1.618, reuse=False)),
        ("function", lambda s: golden(s, lambda x: s.f(x) - 2 * s.q * x * x)),
        ("interval", lambda s: cut(s.f, s.a, s.b + 1, "golden", TOLERANCE)),
        further("method", lambda s: cut(s.f, s.a, s.b, "halving", TOLERANCE)),
        ("method", lambda s: move(s, "bisection", TOLERANCE)),
        ("stop", lambda s: cut(s.f, s.a, s.b, "golden", 30 * TOLERANCE)),
        ("answer", lambda s: (golden(s)[0], golden(s)[1] + 0.05)),
    ],
)
def test_a_standing_slip_is_named(kind, make, seed):
    setting = Setting(f"{kind}{seed}")
    assert [f.kind for f in checked(setting, make(setting)).findings] == [kind]


@pytest.mark.parametrize(("layout", "verdict"), [("grid", "wrong"), ("cell per line", "unsure")])
def test_values_of_an_unknown_function_are_never_passed(layout, verdict):
    setting = Setting(layout)
    text = written(*golden(setting, lambda x: setting.f(x) + 0.77), layout)
    problem = Problem(setting.formula, str(setting.a), str(setting.b))
    assert check_work(problem, text).verdict == verdict


@pytest.mark.parametrize("seed", seeds(2, 12))
def test_any_changed_cell_is_found(seed):
    setting = Setting(f"cell{seed}")
    rows, answer = golden(setting)
    k, column = setting.random.randrange(len(rows)), seed % 6
    rows[k][column] += 0.0271
    judgement = checked(setting, (rows, answer))
    assert (judgement.verdict, judgement.row, len(judgement.findings)) == ("wrong", k + 1, 1)


@pytest.mark.parametrize("method", [m if m == "newton" else further(m) for m in MOVERS])
def test_a_wrong_iterate_counts_once(method):
    setting = Setting(method)
    work = move(setting, method, 1e-4, slip="point", at=2)
    found = [(f.kind, f.row) for f in checked(setting, work, method, 1e-4).findings]
    assert found == [("point", 2)]


@pytest.mark.parametrize("method", ["newton", further("secant"), further("bisection")])
def test_a_wrong_derivative_is_named(method):
    setting = Setting(f"slope {method}")
    work = move(setting, method, 1e-4, slope=lambda x: setting.slope(x) - setting.q * x)
    assert checked(setting, work, method, 1e-4).slip == "derivative"
