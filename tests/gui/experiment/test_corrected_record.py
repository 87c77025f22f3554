"""The plot and the report show what was measured, also after a correction."""

from engine import Problem, solve
from engine.plotting.measured import frame, frontier
from engine.problem_sets.results.outcome import outcome_of
from engine.solver.problem import Experiment
from engine.tables.table import Layout
from engine.teaching.moment import Moment
from gui.report.content import outline, problem

VALUE = "0.000123456789012345678901"


def finished(*spare):
    experiment = Experiment(measurements=(("0.5", VALUE), *spare))
    return solve(Problem("", "0", "1", "2", experiment=experiment))


def test_an_unused_measurement_stays_on_the_plot():
    result = finished(("0.9", "5"))
    moment = Moment(result.task, result.all_rows, len(result.all_rows) - 1, result=result)
    assert len(frontier(moment, frame(result.task, (result.a, result.b))).points) == 2


def test_a_report_gives_a_measured_value_whole(qapp):
    result = finished()
    outcome = outcome_of(outline.Entry(None, "", result.task.problem, None), result)
    assert any(VALUE in block.text for block in problem.findings(result, outcome, Layout()))
