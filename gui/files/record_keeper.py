"""An experiment is kept on disk: in its own file, or before it has one in a recovery copy.

A measurement reaches the draft only once it has been written, so whatever replaces the draft
cannot lose one.
"""

from collections.abc import Collection
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

from PySide6.QtCore import QFileInfo, QObject, Signal

from engine.base.atomic_write import WriteError
from engine.base.file_lock import sole_use
from engine.base.notices import Notice, NoticeError
from engine.formats.experiment_file import (
    RecordFault,
    file_with_measurements,
    merged_with_file,
    write_durably,
)
from engine.formats.problem_file import read_problem
from engine.solver.problem import Problem
from engine.solver.running.measurements import recorded, with_no_value, with_value, without
from gui.common.preferences import Preferences
from gui.files.ownership import Kind, Ownership
from gui.state.draft import Draft


class RecordKeeper(QObject):
    written = Signal()
    """This signal says that the draft has been written to its file."""
    left_unsaved = Signal()
    """This signal says that an experiment with no file name has left the screen."""

    def __init__(self, draft: Draft, preferences: Preferences, ownership: Ownership) -> None:
        super().__init__(draft)
        self._draft, self._preferences = draft, preferences
        self._ownership = ownership
        self._document, self._was_experiment = draft.document, False
        draft.changed.connect(self._follow_document)

    @property
    def _file(self) -> Path | None:
        return self._draft.document.path or self._draft.document.recovery

    def _file_to_write(self) -> Path:
        document = self._draft.document
        return document.path or self._ownership.copy_for(document, Kind.EXPERIMENT)

    def record(self, x: Decimal, value: Decimal) -> None:
        """Add a measurement, or correct one. Raises NoticeError, and then nothing was recorded."""
        known = recorded(self._draft.problem).get(x)
        path = self._file_to_write()
        with sole_use(str(path)) as is_free:
            self._catch_up_with(path, is_free)
            if (theirs := recorded(self._draft.problem).get(x)) not in (known, value):
                raise WriteError(Notice(RecordFault.MEASURED, {"theirs": theirs, "ours": value}))
            self._write(path, with_value(self._draft.problem, x, value))

    def record_no_value(self, x: Decimal) -> None:
        """Note that f has no value at this wall, or raise NoticeError and note nothing."""
        path = self._file_to_write()
        with sole_use(str(path)) as is_free:
            self._catch_up_with(path, is_free)
            self._write(path, with_no_value(self._draft.problem, [x]))

    def remove(self, places: Collection[Decimal]) -> None:
        """Remove the measurements at these x, or raise NoticeError and remove nothing."""
        path = self._file_to_write()
        with sole_use(str(path)) as is_free:
            self._catch_up_with(path, is_free)
            self._write(path, without(self._draft.problem, places))

    def keep_settings(self) -> None:
        """Write an unnamed experiment's settings and texts.

        A failure is ignored here, since the next measurement will report it.
        """
        draft = self._draft
        is_unnamed = draft.problem.experiment is not None and draft.document.path is None
        has_words = any(draft.content.writeup) or draft.content.work
        if is_unnamed and (recorded(draft.problem) or has_words):
            path = self._file_to_write()
            with suppress(NoticeError), sole_use(str(path)) as is_free:
                self._catch_up_with(path, is_free)
                if not path.exists() or read_problem(path) != draft.content:
                    self._write(path, draft.problem)

    def catch_up(self) -> None:
        if self._file is not None and self._draft.problem.experiment is not None:
            with suppress(NoticeError):
                self._catch_up_with(self._file, True)

    def _catch_up_with(self, path: Path, is_free: bool) -> None:
        if not is_free:
            raise WriteError(Notice(RecordFault.IN_USE, {"path": str(path)}))
        self._draft.take_measurements(merged_with_file(self._draft.problem, path))

    def _write(self, path: Path, problem: Problem) -> None:
        # First, so that however soon the program is killed, the next launch finds the file.
        self.mark_place()
        if path == self._draft.document.path and self._ownership.has_changed(path):
            # Another's settings and words stay in the file, until Save asks about them.
            write_durably(path, file_with_measurements(path, problem))
            self._draft.take_measurements(problem)
        else:
            written = write_durably(path, self._draft.content._replace(problem=problem))
            self._ownership.note_seen(path, written)
            self._draft.take_measurements(problem)
            self.written.emit()

    def mark_place(self) -> None:
        """Note in the settings where the next launch is to resume."""
        problem, preferences = self._draft.problem, self._preferences
        preferences.remember_problem(problem, self._draft.layout)
        preferences.remember_experiment(self._file if problem.experiment else None)
        if problem.experiment is not None:
            preferences.save()

    def _follow_document(self) -> None:
        left, self._document = self._document, self._draft.document
        if left is not self._document:
            self.catch_up()
            self.mark_place()
            kept = left.recovery if self._was_experiment and left.path is None else None
            if kept is not None and kept != self._file and QFileInfo.exists(str(kept)):
                self.left_unsaved.emit()
        self._was_experiment = self._draft.problem.experiment is not None
