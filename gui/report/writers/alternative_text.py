"""Says in words what a report's plot shows, for readers who cannot see it."""

import math
from decimal import Decimal

from PySide6.QtCore import QCoreApplication

from engine.base.numbers import SHORT, rounded
from engine.plotting.charts import Chart
from engine.plotting.convergence import Convergence
from engine.problem_sets.reading import default_name
from engine.tables.grid import one_line
from gui.common import language
from gui.report.blocks import Figure, FunctionFigure
from gui.views.answer import word_answer

_LONGEST_FORMULA = 200


def _of_function(figure: FunctionFigure) -> str:
    task, result = figure.moment.task, figure.moment.result
    name = one_line(task.problem.formula or default_name(task.problem))[:_LONGEST_FORMULA]
    words = QCoreApplication.translate("Report", "A plot of {0}.").format(name)
    if result is None or figure.moment.place < len(figure.moment.rows) - 1:
        return words
    answer = word_answer(result, figure.layout)
    return f"{words} {': '.join(filter(None, (answer.goal, answer.x)))}."


def _of_convergence(found: Convergence) -> str:
    words = QCoreApplication.translate(
        "Report", "A plot of the convergence, on a logarithmic scale."
    )
    if not (known := [size for size in found.steps or found.widths if math.isfinite(size)]):
        return words
    sizes = (rounded(SHORT.power(10, Decimal(size)), 3) for size in (known[0], known[-1]))
    course = QCoreApplication.translate("Report", "It goes from {0} to {1}.")
    return f"{words} {course.format(*map(language.locale().number, sizes))}"


def alternative_text(figure: Figure) -> str:
    subject = figure.subject
    if isinstance(subject, Chart):
        names = dict.fromkeys(language.say(trace.method.label) for trace in subject.traces)
        return f"{figure.caption} {language.say(subject.up.title)}: {', '.join(names)}."
    shown = _of_convergence(subject) if isinstance(subject, Convergence) else _of_function(subject)
    return f"{shown} {figure.caption}"
