"""A report describes an experiment in plain text, as names and units may hold anything."""

from collections.abc import Iterator
from fractions import Fraction

from PySide6.QtCore import QCoreApplication

from engine.base.numbers import rounded
from engine.solver.running.result import Result
from engine.solver.task import Task
from engine.tables.grid import one_line
from engine.teaching.quantities import request, subject
from gui.common import language
from gui.report.blocks import Paragraph


def experiment_statement(task: Task) -> Iterator[Paragraph]:
    experiment, interval = task.problem.experiment, task.typed_interval
    assert experiment is not None

    def amount(value: Fraction) -> str:
        unit = "" if experiment is None else experiment.x_unit
        return one_line(f"{language.locale().number(rounded(value, 9))} {unit}").rstrip()

    yield Paragraph(language.say(subject(experiment)), bold=True)
    ends = QCoreApplication.translate("Report", "The values are measured, from {0} to {1}.")
    said = [ends.format(amount(interval.a), amount(interval.b))]
    if task.walk is not None:
        start = QCoreApplication.translate("Report", "The start point is {0}, and the step {1}.")
        said.append(start.format(amount(task.walk.start.value), amount(task.walk.step.value)))
    if task.resolution is not None:
        step = QCoreApplication.translate("Report", "The resolution is {0}.")
        said.append(step.format(amount(task.resolution)))
    if task.count is None and str(task.completed.tolerance).strip():
        is_relative = task.stop == "relative"
        size = language.locale().number(rounded(task.tolerance, 9))
        tolerance = QCoreApplication.translate("Report", "The tolerance T is {0}.")
        said.append(tolerance.format(size if is_relative else amount(task.tolerance)))
    yield Paragraph(" ".join(said))


def experiment_outcome(result: Result) -> Iterator[Paragraph]:
    if result.pending is not None:
        waiting = QCoreApplication.translate("Report", "The experiment is not finished. {0}.")
        yield Paragraph(waiting.format(request(result, language.locale())), bold=True)
    caveat = QCoreApplication.translate(
        "Report",
        "Nothing was checked, as there is no formula. The bracket holds the optimum if f is "
        "unimodal and noise has reversed no comparison.",
    )
    yield Paragraph(caveat, colour="muted")
