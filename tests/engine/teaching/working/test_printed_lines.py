"""Every line of the working is recomputed from its printed text, by another library."""

import random
import re
from decimal import Decimal

import mpmath
import pytest

from engine import InvalidInput, Problem, solve
from engine.base.locales import ENGLISH
from engine.solver.methods import METHODS
from engine.tables.notation import notations
from engine.tables.table import Layout
from engine.teaching.working.iteration import working_of
from engine.teaching.working.writing import rows_of
from tests.sampling import rounds

NUMBER = r"\d+(?:\.\d+)?(?:e-?\d+)?"
CALCULATOR = {
    name: getattr(mpmath, name) for name in ("sin", "cos", "exp", "ln", "sqrt", "pi", "e")
}
CALCULATOR |= {"abs": abs, "max": max, "N": mpmath.mpf}
PROBLEMS = [
    ("2 sin x - x^2/10", "0", "4", True),
    ("x^4 - 3x", "0.25", "2", False),
    ("(x+1.3)^2 + exp(x)", "-3", "1", False),
    ("x^2 + 54/x", "1", "5", False),
    ("1000000 + 500(x-1)^2 + x^3", "0", "3", False),
    ("x ln x", "0.1", "pi/2", False),
    ("cos x", "2", "2pi - 2", False),
    ("x^2", "-1", "1", False),
    ("abs(x - 0.3) + x^2", "0", "1", False),
    ("1e-9 x exp(-x/1000)", "100", "1900", True),
]


def keyed_in(side):
    """Return what a calculator gives for one side of an equation, or None if it has letters."""
    if set(re.findall(r"[A-Za-z_]\w*", re.sub(NUMBER, "0", side))) - set(CALCULATOR):
        return None
    code = re.sub(NUMBER, lambda n: f"N('{n[0]}')", side.removesuffix("%")).replace("^", "**")
    return eval(code, {"__builtins__": {}}, CALCULATOR)  # noqa: S307


def half_unit(side):
    figures, _, power = side.removesuffix("%").replace("(", "").replace(")", "").partition("*10^")
    return mpmath.mpf(10) ** (Decimal(figures).as_tuple().exponent + int(power or 0)) / 2


def chains_of(result, k, layout):
    for row in rows_of(working_of(result, k, layout), ENGLISH):
        for chain in row.text.split(",  ") if row.latex else ():
            yield re.split(" ([=≈<>≤←]) ", chain)


def is_true(left, sign, right):
    one, other = keyed_in(left), keyed_in(right)
    noise = mpmath.mpf(10) ** -110
    if sign == "≈":
        return abs(one - other) <= half_unit(right) + noise
    return {"=": abs(one - other) <= noise, "<": one < other, ">": one > other, "≤": one <= other}[
        sign
    ]


def recomputed(result, layout, iterations):
    """Check each relation between two printed sides, and return how many there were."""
    count = 0
    for k in iterations:
        for chain in chains_of(result, k, layout):
            for place in range(1, len(chain), 2):
                left, sign, right = chain[place - 1 : place + 2]
                with mpmath.workdps(150):
                    if keyed_in(left) is not None and keyed_in(right) is not None:
                        assert is_true(left, sign, right), (k, " ".join(chain))
                        count += 1
    return count


def random_runs(name, count):
    chance, method = random.Random(name), METHODS[name]
    while count:
        formula, lower, upper, maximise = chance.choice(PROBLEMS)
        options = chance.choice([
            {}, {}, {"arithmetic": "double"}, {"round": 3}, {"iterations": 5}, {"ratio": "0.618"},
            {"reuse": False}, {"keep": "latest"}, {"tie": "right"}, {"report": "best"},
        ])  # fmt: skip
        if "iterations" not in options:
            options["stop"] = chance.choice(method.stops)
        tolerance = chance.choice(["0.1", "0.01", "1e-4", "1e-7", "1e-15"])
        problem = Problem(
            formula, lower, upper, tolerance, maximise=maximise, method=name,
            max_iterations=90, **options,
        )  # fmt: skip
        digits, significant = chance.choice(
            [(None, False)] * 3 + [(2, False), (9, False), (5, True)]
        )
        try:
            result = solve(problem, check=False)
        except InvalidInput:
            continue
        if last := result.iterations:
            count -= 1
            layout = Layout(chance.choice([*notations()]), None, digits, significant)
            yield result, layout, {1, chance.randint(1, last), max(1, last - 1), last}


@pytest.mark.parametrize("name", METHODS)
def test_every_printed_equation_is_true_to_its_digits(name):
    for result, layout, iterations in random_runs(name, rounds(25)):
        assert recomputed(result, layout, iterations) >= len(iterations), result.task.problem


@pytest.mark.sampled(4)
@pytest.mark.parametrize("name", METHODS)
def test_each_new_point_and_value_is_worked_out_to_the_tables_figure(name):
    result = solve(Problem("2 sin x - x^2/10", "0.5", "3", maximise=True, method=name), check=False)
    layout, seen = Layout(), set()
    digits = layout.digits_for(result.task)
    for row in result.iterates or result.steps:
        worked = {
            Decimal(chain[-1])
            for chain in chains_of(result, row.k, layout)
            if re.fullmatch(f"-?{NUMBER}", chain[-1])
            and any(
                re.search("[*/+]| - ", side) and keyed_in(side) is not None for side in chain[::2]
            )
        }
        points = [row.point] if result.iterates else [row.first, row.middle, row.second]
        for point in filter(None, points):
            if id(point) not in seen:
                assert {digits.round(point.x), digits.round(point.f)} <= worked
                seen.add(id(point))


@pytest.mark.sampled(17)
@pytest.mark.parametrize(
    ("name", "stop"), [(name, stop) for name, method in METHODS.items() for stop in method.stops]
)
def test_the_printed_stop_test_is_met_at_the_last_iteration_only(name, stop):
    result = solve(Problem("x^4 - 3x", "0.25", "2", "0.01", method=name, stop=stop), check=False)
    said = [
        row.text
        for k in range(1, result.iterations + 1)
        for row in rows_of(working_of(result, k, Layout()), ENGLISH)
        if row.text.startswith("The test")
    ]
    go_on, end = "The test is not met, so go on.", "The test is met, so stop."
    assert said == [go_on] * (result.iterations - 1) + [end]


def test_the_calculator_finds_a_false_line():
    assert not is_true("1 - 0.6*(1 - 0)", "≈", "0.5")
    assert not is_true("4 - 0.618*(4 - 0)", "≈", "1.5279")
    assert is_true("4 - 0.618034*(4 - 0)", "≈", "1.5279")
