from dataclasses import replace
from fractions import Fraction

import pytest

from engine.solver.pipeline import checked, finish, solve
from engine.solver.preparing.inputs import read_number
from engine.solver.preparing.validation import prepare
from engine.teaching.examples import examples


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.title["en"])
def test_an_example_teaches_what_it_says(example):
    result = checked(finish(prepare(example.problem)))
    optimum = read_number(example.problem, "optimum", example.optimum)
    slack = Fraction(1, 10**11 if example.verdict == "missed" else 10**35)
    assert result.verdict == example.verdict
    if result.iterates is not None:  # Their bound is about the point reached, if any was.
        found = solve(replace(example.problem, method="golden", points=None, seek_global=True))
        assert Fraction(found.a) - slack <= optimum <= Fraction(found.b) + slack
        return
    holds = Fraction(result.a) - slack <= optimum <= Fraction(result.b) + slack
    assert holds == (example.verdict == "global")
    ((low, high),) = result.check.optima
    assert Fraction(low) - slack <= optimum <= Fraction(high) + slack


def test_each_kind_of_failure_has_an_example():
    results = [checked(finish(prepare(e.problem))) for e in examples() if e.group == "methods"]
    told = {notice.code.name for r in results for notice in (r.error, *r.notes) if notice}
    assert told >= {
        "CYCLE", "RUNS_AWAY", "NO_CURVATURE", "LEFT_DOMAIN", "STUCK_END",
        "LEVEL_CHORD", "IN_A_LINE", "FALSE_VERTEX", "KINK",
    }  # fmt: skip
    assert any(result.is_wrong_kind for result in results)
