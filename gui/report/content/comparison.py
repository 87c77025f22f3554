"""This part of a report compares the methods on one problem, in a table and in charts."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QCoreApplication

from engine.plotting.charts import Chart, cost_chart, ends_chart, error_chart
from engine.solver.task import Task
from engine.teaching.comparison import costs, scores
from engine.teaching.scoreboard import comparison_grid
from gui.common import language
from gui.report.blocks import SUBSECTION, Block, Figure, Paragraph, Preparation
from gui.report.content.pieces import table
from gui.workers.job_queue import IsCancelled


def _figure(chart: Chart, caption: str) -> Iterator[Block]:
    if chart.traces:
        yield from [Preparation(Chart)] * 2
        yield Figure(chart, caption)


def comparison(task: Task, methods: Sequence[str], cancelled: IsCancelled) -> Iterator[Block]:
    """Yield the comparison. An experiment has none, as other methods need other measurements."""
    if not methods or task.source.tree is None:
        return
    found = [*scores(task.problem, cancelled, methods)]
    grid = comparison_grid([score._replace(remark=None) for score in found], language.locale())
    yield Paragraph(QCoreApplication.translate("Report", "The methods compared"), SUBSECTION)
    yield from table(grid.headings, grid.numeric, grid.rows)
    yield Paragraph(
        QCoreApplication.translate(
            "Report",
            "Evaluations are values of f, and derivatives are values of f′ and f″. The order is "
            "the observed order of convergence. Where it is 1, the rate is the factor by which "
            "one iteration shrinks the error.",
        ),
        colour="muted",
    )
    for score in found:
        if score.remark is not None:
            yield Paragraph(f"{language.say(score.method.label)}: {language.say(score.remark)}")
    yield from _figure(
        error_chart(found),
        QCoreApplication.translate("Report", "The distance from the optimum as each run goes on."),
    )
    yield from _figure(
        cost_chart([*costs(task.problem, cancelled, methods)]),
        QCoreApplication.translate("Report", "What each method needs to meet a tolerance."),
    )
    yield from _figure(
        ends_chart(found),
        QCoreApplication.translate("Report", "The ends of the bracket in the first iterations."),
    )
