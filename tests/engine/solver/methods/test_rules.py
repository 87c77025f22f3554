"""Each method's rules are held against its loop."""

from fractions import Fraction

import pytest

from engine import Problem, solve
from engine.solver.methods import METHODS
from engine.solver.methods.rules import is_met, value_of

CASES = [*({"method": name} for name in METHODS), {"reuse": False}, {"ratio": "0.618"}]
CASES += [{"method": "parabolic", "keep": "latest"}, {"method": "parabolic", "points": "1.5;1.7;2"}]


def functions(name, x):
    return {"f": x**4 - 3 * x, "f'": 4 * x**3 - 3, "f''": 12 * x**2}[name]


def numbers_of(row, method):
    if method.cuts:
        points = {
            "a": row.lower,
            "x1": row.first,
            "m": row.middle,
            "x2": row.second,
            "b": row.upper,
        }
        if row.parabola:
            points |= dict(zip("xwv", row.parabola, strict=True))
    else:
        names = [("a", "b"), ("x",), ("previous", "x"), ("x1", "x2", "x3")][method.start_points]
        points = {**dict(zip(names, row.held, strict=True)), "new": row.point}
    return {name: Fraction(point.x) for name, point in points.items() if point}


def run(**options):
    return solve(Problem("x^4 - 3x", "0.25", "2", "1e-4", **options), check=False)


@pytest.mark.parametrize("options", CASES, ids=str)
def test_each_row_follows_from_the_rules(options):
    result = run(**options)
    task, rows = result.task, result.iterates or result.steps
    rules, carried = task.method.rules_for(task.problem), {}
    fibonacci = [1, 1]
    while len(fibonacci) < len(rows) + 2:
        fibonacci.append(sum(fibonacci[-2:]))
    assert len(rows) > 3
    for row in rows[:-1]:  # Fibonacci's last probe is a gap from the survivor instead.
        actual = numbers_of(row, task.method)
        known = {**actual, "gap": task.gap, "r": task.ratio}
        known |= {
            "F_smaller": Fraction(fibonacci[-1 - row.k]),
            "F_larger": Fraction(fibonacci[-row.k]),
        }
        if task.ratio is None:
            known |= {
                n: value_of(term.node, known, functions) for n, term in rules.constants.items()
            }
        implied = dict(carried)
        for name, term in rules.placed.items():
            if name in actual and name not in carried:
                implied[name] = value_of(term.node, known, functions)
        assert implied == pytest.approx({name: actual[name] for name in implied}, abs=1e-14)
        outcome = next(o for o in rules.outcomes if is_met(o.condition, known, functions))
        carried = {n: value_of(term.node, known, functions) for n, term in outcome.carried.items()}


def test_brents_rule_gives_its_parabolic_steps():
    method = METHODS["brent"]
    step = next(step for step in run(method="brent").steps if step.parabola)
    u = value_of(method.rules.placed["u"].node, numbers_of(step, method), functions)
    assert min(abs(u - Fraction(x)) for x in (step.x1, step.x2)) < 1e-14


@pytest.mark.parametrize(
    ("name", "stop"),
    [(n, stop) for n, m in METHODS.items() if not m.stops_itself for stop in m.stops],
)
def test_a_run_stops_at_the_first_row_that_meets_its_stop_test(name, stop):
    result, method = run(method=name, stop=stop), METHODS[name]
    met = []
    for row in result.iterates or result.steps:
        if method.cuts:
            before, new = result.points[row.evaluations - 2 : row.evaluations]
            ends = (row.lower, row.upper) if stop == "relative" else row.after
            points = {"x": before, "new": new, "best": row.winner}
        else:
            ends, points = row.bracket or (), {"x": row.previous, "new": row.point}
        points |= dict(zip("ab", ends, strict=False))
        numbers = {key: Fraction(point.x) for key, point in points.items()}
        numbers |= {"T": Fraction(1, 10**4), "first_width": Fraction(7, 4)}
        met.append(is_met(method.stop_test(stop), numbers, functions))
    assert met == [False] * (len(met) - 1) + [True]
