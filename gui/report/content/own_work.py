"""These parts of a report give its author's own result beside ours, the verdict, and the work."""

from collections.abc import Iterator
from decimal import Decimal

from PySide6.QtCore import QCoreApplication

from engine.base.notices import InvalidInput, Notice
from engine.marking.checking import judge, read_work
from engine.marking.judgement import Judgement
from engine.marking.replaying.exercise import Exercise
from engine.solver.running.result import Result
from gui.common import language
from gui.report.blocks import SECTION, SUBSECTION, Block, Paragraph
from gui.report.content.pieces import listing, prose
from gui.report.request import Request
from gui.workers.job_queue import IsCancelled

_COLOURS = {"right": "good", "wrong": "bad", "unsure": "ink"}


class OwnWork:
    def __init__(self, result: Result, request: Request, cancelled: IsCancelled) -> None:
        self._variable = result.task.source.variable
        self._output, self._code = request.work, request.writeup.code
        self._judgement: Judgement | None = None
        self._remarks: list[Notice] = []
        if not self._output.strip():
            return
        try:
            work = read_work(self._output)
            made = self._judgement = judge(Exercise(result.task.problem), work, cancelled=cancelled)
        except InvalidInput as error:
            self._remarks = [error.notice]
        else:
            slips, habits = (f.notice for f in made.findings), (h.notice for h in made.habits)
            self._remarks = [*slips, *made.advice, *habits]

    @property
    def answer(self) -> Decimal | None:
        return None if self._judgement is None else self._judgement.answer

    def result(self) -> Iterator[Paragraph]:
        """Yield the lines that stand before our result."""
        if self.answer is not None:
            words = QCoreApplication.translate("Report", "Obtained in own work: {0}")
            figures = language.abridge(language.locale().number(self.answer))
            yield Paragraph(words.format(f"{self._variable} = {figures}"), bold=True)
            yield from self._verdict()

    def section(self) -> Iterator[Block]:
        yield Paragraph(QCoreApplication.translate("Report", "Own work"), SECTION)
        yield from self._verdict()
        for remark in self._remarks:
            yield from prose(language.say(remark))
        if self._output.strip():
            title = QCoreApplication.translate("Report", "The work as it was given")
            yield Paragraph(title, SUBSECTION)
            yield from listing(self._output, tab=8)
        if self._code.strip():
            yield Paragraph(QCoreApplication.translate("Report", "The code"), SUBSECTION)
            yield from listing(self._code, tab=4)

    def _verdict(self) -> Iterator[Paragraph]:
        if (made := self._judgement) is not None:
            yield Paragraph(language.say(made.headline), bold=True, colour=_COLOURS[made.verdict])
