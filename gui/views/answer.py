"""Puts a result into the window's language, for the result card, the presentation and reports."""

from PySide6.QtCore import QCoreApplication

from engine.solver.running.result import Result
from engine.tables.table import Layout
from engine.teaching import answer
from gui.common import language

_SIGNS = {"good": "✓ ", "muted": "", "warning": "! ", "bad": "✕ "}


def _cost(result: Result) -> str:
    """Count the rows, the values of f and, separately, the values of f′ and f″."""
    rows = QCoreApplication.translate("Answer", "%n cut(s)", "", result.iterations)
    if result.task.method.moves is not None:
        rows = QCoreApplication.translate("Answer", "%n iteration(s)", "", result.iterations)
    values = QCoreApplication.translate("Answer", "%n evaluation(s)", "", result.evaluations)
    slopes = QCoreApplication.translate("Answer", "%n derivative(s)", "", result.derivatives)
    if not result.task.method.derivative:
        return f"{rows}, {values}"
    return ", ".join((rows, *[values] * bool(result.evaluations), slopes))


def word_answer(result: Result, layout: Layout | None = None) -> answer.Answer:
    """Put the answer into words. Notes that belong to no field are added to the details."""
    worded = answer.word_answer(result, layout or Layout(), language.locale())
    told = zip(result.told_notes, worded.notes, strict=True)
    notes = [text for note, text in told if note.field is None]
    cost = _cost(result)
    if result.task.walk is not None:
        trials = QCoreApplication.translate("Answer", "%n trial(s)", "", len(result.task.trials))
        both = QCoreApplication.translate("Answer", "{0}, then {1}")
        cost = trials if result.task.lacks_bracket else both.format(trials, cost)
    return worded._replace(
        f=language.abridge(worded.f),
        value=language.unbroken(language.abridge(worded.value)),
        verdict=worded.verdict and _SIGNS[worded.tone] + worded.verdict,
        details=[language.abridge(text) for text in (*worded.details, *notes)],
        notes=notes,
        cost=cost,
    )


def answer_line(worded: answer.Answer) -> str:
    """Return the answer for a heading: x with its bound, or that there is no answer."""
    return language.abridge(f"{worded.x}  {worded.bound}").strip() or worded.goal
