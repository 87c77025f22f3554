"""This part of a report gives its author's own result beside ours, the verdict, and the work."""

from collections.abc import Iterator

from PySide6.QtCore import QCoreApplication

from engine.base.notices import InvalidInput, Notice
from engine.marking.accounts import Exercise
from engine.marking.checking import judge, read_work
from engine.solver.running.result import Result
from gui.common import language
from gui.report.blocks import SECTION, SUBSECTION, Block, Paragraph
from gui.report.content.pieces import prose
from gui.workers.job_queue import IsCancelled

_COLOURS = {"right": "good", "wrong": "bad", "unsure": "ink"}


def _judged(result: Result, work: str, cancelled: IsCancelled) -> Iterator[Block]:
    try:
        judgement = judge(Exercise(result.task.problem), read_work(work), cancelled=cancelled)
    except InvalidInput as error:
        yield Paragraph(language.say(error.notice))
        return
    if judgement.answer is not None and result.x is not None:
        both = QCoreApplication.translate("Report", "Own result: x = {0}. Golden Cut's: x = {1}.")
        figures = max(len(judgement.answer.as_tuple().digits), 6)
        texts = (f"{judgement.answer:f}", f"{result.x:.{figures}g}")
        mark = "," if language.locale().decimal_comma else "."
        yield Paragraph(both.format(*(t.replace(".", mark).replace("-", "−") for t in texts)))
    yield Paragraph(language.say(judgement.headline), bold=True, colour=_COLOURS[judgement.verdict])
    remarks: list[Notice] = [finding.notice for finding in judgement.findings]
    for remark in (*remarks, *judgement.advice, *(habit.notice for habit in judgement.habits)):
        yield from prose(language.say(remark))


def own_work(result: Result, work: str, cancelled: IsCancelled) -> Iterator[Block]:
    yield Paragraph(QCoreApplication.translate("Report", "Own work"), SECTION)
    yield from _judged(result, work, cancelled)
    yield Paragraph(QCoreApplication.translate("Report", "The work as it was given"), SUBSECTION)
    yield from prose(work)
