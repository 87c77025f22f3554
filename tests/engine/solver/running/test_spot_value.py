from decimal import Decimal

import pytest

from engine import Problem
from engine.solver.preparing.validation import prepare
from engine.solver.running.spot_value import spot_value


@pytest.mark.parametrize(("arithmetic", "value"), [("exact", 1), ("double", 0)])
def test_a_value_is_computed_in_the_arithmetic_of_the_run(arithmetic, value):
    task = prepare(Problem("(x + 1e17) - 1e17", "0", "2", arithmetic=arithmetic))
    assert spot_value(task, Decimal(1)) == value


def test_a_value_that_one_evaluation_does_not_find_is_not_zero():
    task = prepare(Problem("1/(sin(x)^2 + cos(x)^2 - 1)", "0", "2"))
    assert spot_value(task, Decimal(1)) is None
