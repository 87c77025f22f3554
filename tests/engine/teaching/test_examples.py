from fractions import Fraction

import pytest

from engine.solver.pipeline import checked, finish
from engine.solver.preparing.inputs import read_number
from engine.solver.preparing.validation import prepare
from engine.teaching.examples import examples


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.title["en"])
def test_an_example_teaches_what_it_says(example):
    result = checked(finish(prepare(example.problem)))
    optimum = read_number(example.problem, "optimum", example.optimum)
    slack = Fraction(1, 10**11 if example.verdict == "missed" else 10**35)
    assert result.verdict == example.verdict
    holds = Fraction(result.a) - slack <= optimum <= Fraction(result.b) + slack
    assert holds == (example.verdict == "global")
    ((low, high),) = result.check.optima
    assert Fraction(low) - slack <= optimum <= Fraction(high) + slack
