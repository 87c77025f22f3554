"""A page of feedback tells one student what the check of their work found. It gives no grade."""

from collections.abc import Iterator

from PySide6.QtCore import QCoreApplication

from engine.base.notices import InvalidInput
from engine.marking.classes.catalogue import Standing
from engine.marking.classes.feedback import points_of
from engine.marking.classes.marker import Marked
from engine.solver.preparing.validation import prepare
from engine.tables.grid import one_line
from gui.common import language
from gui.report.blocks import SECTION, SUBSECTION, TEXT_WIDTH, TITLE, Equation, Paragraph
from gui.report.content.cards import label
from gui.report.content.handout import statement_of
from gui.report.content.method import method_title

_COLOURS = {Standing.RIGHT: "good", Standing.WRONG: "bad"}


def _problem(marked: Marked) -> Iterator[Paragraph | Equation]:
    if marked.variant is None or marked.variant.problem is None or marked.place is None:
        return
    yield Paragraph(label(marked.variant, marked.place + 1), SECTION)
    try:
        task = prepare(marked.variant.problem)
    except InvalidInput:
        return  # The advice gives the cause.
    for cell in statement_of(task):
        fitted = cell if isinstance(cell, str) else cell.within(TEXT_WIDTH)
        yield Paragraph(fitted) if isinstance(fitted, str) else fitted
    yield Paragraph(f"{method_title(task)}.")


def feedback_page(marked: Marked, title: str) -> Iterator[Paragraph | Equation]:
    say, judgement = language.locale().say, marked.judgement
    yield Paragraph(title, TITLE)
    yield Paragraph(one_line(marked.name), colour="muted")
    yield from _problem(marked)
    headline = say(judgement.headline)
    if marked.text is None:
        headline = QCoreApplication.translate("Report", "The file could not be checked.")
    elif marked.fits is not None:
        headline = QCoreApplication.translate("Report", "The work does not match this problem.")
    yield Paragraph(headline, SECTION, colour=_COLOURS.get(marked.standing, "ink"))
    for point in points_of(marked):
        yield Paragraph(one_line(say(point.notice)))
        if point.quoted:
            wrote = QCoreApplication.translate("Report", "You wrote: {0}")
            yield Paragraph(wrote.format(point.quoted), colour="muted")
    if marked.fits is not None or not judgement.checked:
        return
    shown = QCoreApplication.translate("Report", "Iterations shown: {0}.")
    yield Paragraph(shown.format(judgement.rows), colour="muted")
    if judgement.habits:
        harmless = QCoreApplication.translate("Report", "Differences that are no slips")
        yield Paragraph(harmless, SUBSECTION)
        yield from (Paragraph(say(habit.notice)) for habit in judgement.habits)
