"""This controller ties the problem set to the form, its own window, its files and its report."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from engine.problem_sets.reading import Entry, default_name
from gui.common import language
from gui.common.style.look import Look
from gui.common.widgets import bring_forward
from gui.dialogs.problem_set import ProblemSet
from gui.dialogs.set_entry import EntryDialog
from gui.files.saver import Saver
from gui.files.set_documents import SetDocuments
from gui.report.reporter import Reporter
from gui.state.draft import Draft
from gui.state.set_draft import SetDraft


class SetController(QObject):
    added = Signal()
    entry_opened = Signal(object)
    """This signal carries the entry that has just been put in the form."""
    lecture_wanted = Signal()

    def __init__(
        self,
        window: QWidget,
        form: Draft,
        saver: Saver,
        reporter: Reporter,
        look: Look,
    ) -> None:
        super().__init__(window)
        self._form, self._saver, self._reporter = form, saver, reporter
        self.draft = SetDraft(self)
        self.documents = SetDocuments(self.draft, saver)
        self.view = ProblemSet(window, self.draft, look)
        self._to_present: Path | None = None
        self.documents.opened.connect(self._show_opened)
        saver.saved.connect(self.view.announce_saved)
        commands = self.view.commands
        for action, respond in (
            (commands.edit, self._edit),
            (commands.update, self._update),
            (commands.save, self.documents.save),
            (commands.summary, self._export_summary),
            (commands.report, self.report),
        ):
            action.triggered.connect(respond)

    def show(self) -> None:
        bring_forward(self.view)

    def open_to_present(self) -> None:
        """Open a set for a lecture. Its window stays shut, as that shows every answer."""
        self._to_present = self.documents.ask_to_open()

    def _show_opened(self) -> None:
        wanted, self._to_present = self._to_present, None
        if wanted and self.draft.entries and self.draft.source == wanted.absolute():
            self.lecture_wanted.emit()
        else:
            self.show()

    def add(self) -> None:
        self._ask(self.tr("Add to set"), self._of_form(), self._add)

    def report(self) -> None:
        if self.draft.entries:
            self._reporter.ask_for_set(self.draft, self.documents.stem)
        else:
            self.show()  # It says how to begin.

    def _of_form(self) -> Entry:
        problem = self._form.problem
        return Entry(None, default_name(problem), problem, layout=self._form.layout)

    def _ask(self, title: str, entry: Entry, take: Callable[[Entry], None]) -> EntryDialog:
        dialog = EntryDialog(self._saver.front, title, entry)
        dialog.accepted.connect(lambda: take(dialog.entry()))
        dialog.show()
        return dialog

    def _add(self, entry: Entry) -> None:
        self.draft.add(entry)
        self.added.emit()

    def _edit(self) -> None:
        place = self.view.place
        take = partial(self._replace, self.draft.entries, place)
        self._ask(
            self.tr("Name and expected value"), self.draft.entries[place], take
        ).start_at_name()

    def _update(self) -> None:
        place, entry = self.view.place, self._of_form()
        old = self.draft.entries[place]
        if old.name and (old.problem is None or old.name != default_name(old.problem)):
            entry = entry._replace(name=old.name)
        take = partial(self._replace, self.draft.entries, place)
        self._ask(self.tr("Take from the form"), entry._replace(expected=old.expected), take)

    def _replace(self, asked_about: tuple[Entry, ...], place: int, entry: Entry) -> None:
        if asked_about is self.draft.entries:  # A file may have been opened meanwhile.
            self.draft.replace(place, entry)

    def _export_summary(self) -> None:
        from engine.problem_sets.results.summary import summary_csv

        make = partial(summary_csv, self.view.outcomes, locale=language.locale())
        stem = self.tr("{0} summary").format(self.documents.stem)
        self._saver.save_csv(self.tr("Export the summary"), stem, make)
