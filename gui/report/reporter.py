"""The reporter asks what a report is to say and where it goes."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMessageBox

from engine.solver.problem import Problem
from engine.solver.running.result import Result
from gui.common.message_boxes import question
from gui.common.preferences import Preferences
from gui.files.saver import Saver
from gui.report.dialog import ReportDialog
from gui.report.making import ReportMaker
from gui.report.request import Request
from gui.state.draft import Draft
from gui.state.set_draft import SetDraft
from gui.workers.activity import is_busy


class Reporter(QObject):
    """Stores what is typed for a report in the problem or the set that it is about."""

    def __init__(self, draft: Draft, saver: Saver, preferences: Preferences) -> None:
        super().__init__(saver)
        self._draft, self._saver, self._preferences = draft, saver, preferences
        self._expected: dict[Problem, str | None] = {}
        self._worked: dict[Problem, tuple[int, int]] = {}
        self._shows_work = True
        self.maker = ReportMaker(saver)
        preferences.language.changed.connect(self.maker.start_again)

    def ask(self, result: Result, stem: str, *, compares: bool) -> None:
        preferences, problem = self._preferences, result.task.problem
        writeup, is_own = self._draft.content.writeup, not self._draft.has_other_work

        def keep(request: Request) -> None:
            self._draft.set_writeup(request.writeup)
            self._shows_work = request.shows_work if is_own else self._shows_work
            preferences.short_report.set(request.short)
            self._expected, self._worked = {problem: request.expected}, {problem: request.worked}

        short, expected = preferences.short_report.value, self._expected.get(problem)
        request = Request(
            result, writeup=writeup, short=short, expected=expected, compares=compares
        )
        shows_work = self._shows_work and is_own
        request = request._replace(work=self._draft.content.work, shows_work=shows_work)
        self._ask(request._replace(worked=self._worked.get(problem, request.worked)), stem, keep)

    def ask_for_set(self, draft: SetDraft, stem: str) -> None:
        def keep(request: Request) -> None:
            draft.set_writeup(request.writeup)
            self._preferences.short_set_report.set(request.short)

        short = self._preferences.short_set_report.value
        request = Request(draft.entries, writeup=draft.content.writeup, short=short, worked=(1, 1))
        self._ask(request, stem, keep)

    def may_be_dropped(self) -> bool:
        if not is_busy(self.maker):
            return True
        text = self.tr("A report is still being written. Quit without it?")
        buttons = QMessageBox.StandardButton
        return question(self._saver.front, text, buttons.No, buttons.Yes) == buttons.Yes

    def _ask(self, request: Request, stem: str, keep: Callable[[Request], None]) -> None:
        request = request._replace(methods=self._preferences.compared.value)
        dialog = ReportDialog(self._saver.front, request._replace(layout=self._draft.layout))
        dialog.edited.connect(keep)
        dialog.chosen.connect(partial(self.choose_file, stem))
        dialog.code.file_wanted.connect(partial(self._attach_code, dialog))
        dialog.show()

    def _attach_code(self, dialog: ReportDialog) -> None:
        if path := self._saver.ask_to_open(self.tr("Code"), self.tr("Code") + " (*)"):
            dialog.code.read(path)

    def choose_file(self, stem: str, request: Request, suffix: str) -> None:
        if is_busy(self.maker):
            text = self.tr("A report is still being written. Drop it for this one?")
            buttons = QMessageBox.StandardButton
            if question(self._saver.front, text, buttons.No, buttons.Yes) != buttons.Yes:
                return
        kinds = {"PDF": ".pdf", self.tr("Word document"): ".docx"}
        kinds = dict(sorted(kinds.items(), key=lambda kind: kind[1] != suffix))
        if chosen := self._saver.ask(self.tr("Save the report"), stem, kinds):
            self.maker.make(request, chosen[0])
