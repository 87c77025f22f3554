import pytest

from engine.formats.csv_file import run_csv
from engine.marking.review import review
from engine.solver.methods import METHODS
from engine.solver.pipeline import finish
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from engine.tables.table import Layout


@pytest.mark.parametrize("method", METHODS)
def test_a_right_run_is_drawn_where_ours_is(method):
    problem = Problem("exp(x) - 3x", "0.5", "2", "0.001", method=method)
    table = run_csv(finish(prepare(problem), lambda: False), "point", Layout().names)
    sketch = review(problem, table.decode("utf-8-sig"), lambda: False).sketch(2)
    assert len(sketch.ours) > 1 and sketch.theirs == pytest.approx(sketch.ours)


@pytest.mark.parametrize("tolerance", ["0.1", "0.01", "0.001"])
@pytest.mark.parametrize("exercise", [("x^2+16/x", "1", "4"), ("(x-1)^2", "0", "4")])
def test_our_own_fibonacci_table_is_right_whatever_its_last_gap(exercise, tolerance):
    problem = Problem(*exercise, tolerance, method="fibonacci")
    table = run_csv(finish(prepare(problem), lambda: False), "point", Layout().names)
    judgement = review(problem, table.decode("utf-8-sig"), lambda: False).judgement
    assert (judgement.verdict, judgement.conventions) == ("right", ())
