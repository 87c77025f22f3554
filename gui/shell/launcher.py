"""Opens the dialogs and side windows. Each is imported when first wanted, for a quicker start."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from engine.solver.running.result import Result
from engine.solver.task import Task
from gui.common.preferences import Preferences
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import bring_forward
from gui.files.documents import Documents
from gui.files.saver import Saver
from gui.state.draft import Draft

if TYPE_CHECKING:
    from gui.dialogs.manual import Manual
    from gui.dialogs.marks import MarksWindow
    from gui.dialogs.problem_set import ProblemSet
    from gui.report.reporter import Reporter
    from gui.shell.marks_controller import MarksController
    from gui.shell.set_controller import SetController


class Launcher(QObject):
    sets_made = Signal(object)
    marks_made = Signal(object)

    def __init__(
        self,
        window: QWidget,
        draft: Draft,
        documents: Documents,
        saver: Saver,
        preferences: Preferences,
    ) -> None:
        super().__init__(window)
        self._window, self._draft = window, draft
        self._documents, self._saver, self._preferences = documents, saver, preferences
        self._look = LIGHT
        self._manual: Manual | None = None
        self._sets: SetController | None = None
        self._marks: MarksController | None = None
        self._reporter: Reporter | None = None

    def set_look(self, look: Look) -> None:
        if look != self._look:
            self._look = look
            for window in self._side_windows():
                window.set_look(look)

    def _side_windows(self) -> "list[Manual | ProblemSet | MarksWindow]":
        views = (each.view for each in (self._sets, self._marks) if each is not None)
        return [*filter(None, (self._manual,)), *views]

    def may_quit(self) -> bool:
        if self._reporter is not None and not self._reporter.may_be_dropped():
            return False
        return self._sets is None or self._sets.documents.settle_changes()

    def give_up_changes(self) -> None:
        if self._reporter is not None:
            self._reporter.maker.cancel()
        if self._sets is not None:
            self._sets.documents.give_up_changes()

    def close(self) -> None:
        if self._sets is not None:
            self._sets.documents.close()
        for window in self._side_windows():
            window.close()
        if self._reporter is not None:
            self._reporter.maker.cancel()

    def columns(self, task: Task | None) -> None:
        from gui.views.table.chooser import TableChooser

        chooser = TableChooser(self._draft, task, self._window)
        chooser.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        chooser.open()

    def about(self) -> None:
        from gui.dialogs.about import About

        About(self._window).open()

    def manual(self) -> None:
        from gui.dialogs.manual import Manual

        self._manual = self._manual or Manual(self._window, self._look)
        bring_forward(self._manual)

    def report(self, result: Result, *, compares: bool = False) -> None:
        self.reporter().ask(result, self._documents.stem, compares=compares)

    def reporter(self) -> "Reporter":
        from gui.report.reporter import Reporter

        self._reporter = self._reporter or Reporter(self._draft, self._saver, self._preferences)
        return self._reporter

    def sets(self) -> "SetController":
        from gui.shell.set_controller import SetController

        if self._sets is None:
            parts = self._window, self._draft, self._saver
            self._sets = SetController(*parts, self.reporter(), self._look)
            self.sets_made.emit(self._sets)
        return self._sets

    def marks(self) -> "MarksController":
        from gui.shell.marks_controller import MarksController

        if self._marks is None:
            self._marks = MarksController(self._window, self.sets(), self._saver, self._look)
            self.marks_made.emit(self._marks)
        return self._marks
