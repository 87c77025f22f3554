"""This controller ties the marking of a class to the set, its own window and its files."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QFileDialog, QWidget

from engine.tables.grid import one_line
from gui.common import language
from gui.common.drops import FileDrop
from gui.common.message_boxes import warn
from gui.common.style.look import Look
from gui.common.widgets import bring_forward
from gui.dialogs.marks import MarksWindow
from gui.files.saver import Saver
from gui.report.feedback import FeedbackMaker
from gui.shell.set_controller import SetController
from gui.state.class_marker import ClassMarker
from gui.workers.activity import is_busy

_LONGEST_TITLE = 200


class MarksController(QObject):
    def __init__(self, window: QWidget, sets: SetController, saver: Saver, look: Look) -> None:
        super().__init__(window)
        self._sets, self._saver = sets, saver
        self._paths: Sequence[str] = ()
        self.marker = ClassMarker(self)
        self.view = view = MarksWindow(window, self.marker, look)
        FileDrop(view).dropped.connect(self.mark)
        view.folder.clicked.connect(self._ask_for_folder)
        view.files.clicked.connect(self._ask_for_file)
        view.again.clicked.connect(self._mark_again)
        view.strict.clicked.connect(self._mark_again)
        view.csv.clicked.connect(self._export_marks)
        view.feedback.clicked.connect(self._export_feedback)
        sets.draft.entries_changed.connect(self._drop_stale_marks)
        saver.saved.connect(self._announce_saved)

    def show(self) -> bool:
        """Show the marks, or else say that there is no set to mark by."""
        if self._sets.draft.entries:
            bring_forward(self.view)
        else:
            how = self.tr("Open the problem set that the class was given, and then mark its work.")
            warn(self._saver.front, how)
        return bool(self._sets.draft.entries)

    def mark(self, paths: Sequence[str]) -> None:
        if self.show():
            self._paths = paths
            self.marker.start(self._sets.draft.entries, paths, self.view.strict.isChecked())
            self.view.again.show()
            self.view.table.setFocus()

    def _mark_again(self) -> None:
        if self._paths:
            self.mark(self._paths)

    def _drop_stale_marks(self) -> None:
        if self.marker.entries != self._sets.draft.entries and (
            is_busy(self.marker) or self.marker.marks
        ):
            self.marker.clear()
            self.view.announce(self.tr("The set has changed. Choose Mark again."), "muted")

    def _announce_saved(self, path: Path) -> None:
        if self.view.isVisible():
            self.view.announce(self.tr("Saved {0}").format(path.name), "good")

    def _ask_for_folder(self) -> None:
        title, start = self.tr("Mark handed-in work"), str(self._saver.folder())
        if folder := QFileDialog.getExistingDirectory(self.view, title, start):
            self.mark([folder])

    def _ask_for_file(self) -> None:
        kinds = self.tr("Handed-in work") + " (*.zip *.txt *.csv *.xlsx *.docx *.pdf *.ipynb)"
        if path := self._saver.ask_to_open(self.tr("Mark handed-in work"), kinds):
            self.mark([str(path)])

    def _export_marks(self) -> None:
        from engine.marking.classes.summary import marks_csv

        make = partial(marks_csv, self.marker.marks, locale=language.locale())
        stem = self.tr("{0} marks").format(self._sets.documents.stem)
        self._saver.save_csv(self.tr("Export the marks"), stem, make)

    def _export_feedback(self) -> None:
        kinds = {
            self.tr("A separate PDF for each student"): ".zip",
            self.tr("All the pages in one PDF, to print"): ".pdf",
        }
        stem = self.tr("{0} feedback").format(self._sets.documents.stem)
        marks = self.marker.marks
        if chosen := self._saver.ask(self.tr("Save the feedback"), stem, kinds):
            typed = one_line(self._sets.draft.content.writeup.title).strip()[:_LONGEST_TITLE]
            FeedbackMaker(self._saver, marks, typed or self.tr("Feedback"), chosen[0])
