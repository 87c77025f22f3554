"""Checks someone's own work. Its window is loaded when it is first wanted."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from engine.base.notices import QT_TRANSLATE_NOOP
from engine.problem_sets.suffixes import SET_SUFFIX, SET_SUFFIXES
from engine.solver.problem import Problem
from engine.tables.table import Layout
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import bring_forward
from gui.shell.feature import Command, Feature, Section, has_formula, not_practising
from gui.workers.job_queue import IsCancelled, JobQueue

if TYPE_CHECKING:
    from gui.shell.window import Window
    from gui.views.checking.window import CheckingWindow

WORK_SUFFIXES = (".docx", ".pdf", ".ipynb", ".out", ".log")
"""A file of these kinds that is dropped on the main window can only be a work."""


def _classify_file(path: str, _: IsCancelled) -> Iterator[tuple[str, str | None]]:
    from engine.marking.reading.recognition import work_in

    yield path, work_in(path)


class WorkController(QObject):
    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window, self._look = window, LIGHT
        self._view: CheckingWindow | None = None
        self._classifying = JobQueue(self)
        self._classifying.produced.connect(self._take_classified)
        window.sidebar.form.paster.take_work = self._take_pasted
        window.commands.practice.toggled.connect(self.close)

    def open(self) -> "CheckingWindow":
        """Show the window, with whatever work the problem has."""
        if self._view is None:
            from gui.views.checking.window import CheckingWindow

            self._view = CheckingWindow(
                self._window, self._window.draft, self._window.preferences.hint_only
            )
            self._view.set_look(self._look)
            self._view.addActions(
                [self._window.commands[name] for name in ("save", "exportReport")]
            )
            self._view.file_wanted.connect(self._ask_for_file)
        bring_forward(self._view)
        self._view.editor.setFocus()
        return self._view

    def show(
        self,
        problem: Problem,
        text: str,
        whose: str,
        layout: Layout | None = None,
        strict: bool = False,
    ) -> None:
        """Open a problem, and show a handed-in work that is never stored with it."""
        if self._window.documents.open_unsaved(problem, layout):
            self.open().visit(text, whose, strict)

    def close(self) -> None:
        if self._view is not None:
            self._view.close()

    def set_look(self, look: Look) -> None:
        self._look = look
        if self._view is not None:
            self._view.set_look(look)

    def take_file(self, path: str) -> None:
        """Check a dropped file if it is a work, and otherwise open it."""
        name, can_check = path.lower(), _can_check(self._window)
        if can_check and name.endswith(WORK_SUFFIXES):
            self.open().read(path)
        elif can_check and name.endswith(SET_SUFFIXES) and not name.endswith(SET_SUFFIX):
            self._classifying.start(partial(_classify_file, path))
        else:
            self._window.open_file(path)

    def _take_classified(self, found: tuple[str, str | None]) -> None:
        path, work = found
        if work is None or not _can_check(self._window):
            self._window.open_file(path)
        else:
            self.open().take(work)

    def _take_pasted(self, text: str) -> bool:
        if is_work := any(map(str.isdigit, text)) and _can_check(self._window):
            self.open().take(text)
        return is_work

    def _ask_for_file(self) -> None:
        kinds = self.tr("Your work") + " (*.txt *.csv *.xlsx *.docx *.pdf *.ipynb)"
        if path := self._window.saver.ask_to_open(self.tr("Check my work"), kinds):
            self.open().read(str(path))


def _can_check(window: "Window") -> bool:
    return has_formula(window) and not_practising(window)


FEATURE = Feature(
    Command(
        "checkWork",
        QT_TRANSLATE_NOOP("Commands", "Check my work…"),
        Section.TEACHING | Section.OPEN_OTHER,
        lambda window: window.work.open(),
        enabled=_can_check,
    ),
)
