"""Keeps an experiment on disk: in its own file, or before it has one in a recovery file.

A measurement reaches the draft only once it has been written, so whatever replaces the draft
cannot lose one.
"""

import os
from collections.abc import Collection
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QFileInfo, QObject, Signal

from engine.base.atomic_write import WriteError
from engine.base.bounded_read import ReadError
from engine.base.file_lock import sole_use
from engine.base.notices import Notice, NoticeError
from engine.formats.experiment_file import RecordFault, caught_up, write_durably
from engine.formats.problem_file import SUFFIX, read_problem
from engine.solver.problem import Experiment, Problem
from engine.solver.running.measurements import recorded, with_value, without
from gui.common.preferences import Preferences
from gui.state.draft import Document, Draft


class Unsaved(NamedTuple):
    path: Path
    experiment: Experiment
    changed: datetime


class RecordKeeper(QObject):
    written = Signal()
    """The draft's file now holds the draft."""
    left_unsaved = Signal()
    """An experiment with no name has left the screen."""

    def __init__(self, draft: Draft, preferences: Preferences) -> None:
        super().__init__(draft)
        self._draft, self._preferences = draft, preferences
        self._folder = (preferences.data_folder / "experiments").absolute()
        self._document = draft.document
        draft.changed.connect(self._follow_document)

    @property
    def _file(self) -> Path | None:
        return self._draft.document.path or self._draft.document.recovery

    def document_for(self, path: Path) -> Document:
        path = path.absolute()
        return Document(recovery=path) if path.parent == self._folder else Document(path)

    def unsaved(self) -> list[Unsaved]:
        """The experiments that have no name, but for the one on screen. The latest comes first."""
        found = []
        with suppress(OSError):
            for path in set(self._folder.glob(f"*{SUFFIX}")) - {self._file}:
                with suppress(ReadError, OSError):
                    if experiment := read_problem(path)[0].experiment:
                        changed = datetime.fromtimestamp(path.stat().st_mtime).astimezone()
                        found.append(Unsaved(path, experiment, changed))
        return sorted(found, key=lambda each: each.changed, reverse=True)

    def record(self, x: Decimal, value: Decimal) -> None:
        """Add a measurement, or correct one. Raises NoticeError, and then nothing was recorded."""
        known = recorded(self._draft.problem).get(x)
        path = self._file or self._new_recovery_file()
        with sole_use(str(path)) as is_free:
            self._catch_up_with(path, is_free)
            if (theirs := recorded(self._draft.problem).get(x)) not in (known, value):
                raise WriteError(Notice(RecordFault.MEASURED, {"theirs": theirs, "ours": value}))
            self._write(path, with_value(self._draft.problem, x, value))

    def remove(self, places: Collection[Decimal]) -> None:
        """The measurements at these x. Raises NoticeError, and then nothing was removed."""
        path = self._file or self._new_recovery_file()
        with sole_use(str(path)) as is_free:
            self._catch_up_with(path, is_free)
            self._write(path, without(self._draft.problem, places))

    def save(self, path: Path) -> None:
        """Raises NoticeError. Under a new name, this takes the place of the recovery file."""
        document, is_own = self._draft.document, path.absolute() == self._file
        if not is_own:
            self.catch_up()
        with sole_use(str(path)) as is_free:
            if is_own or not is_free:
                self._catch_up_with(path, is_free)
            write_durably(path, self._draft.problem, self._draft.layout)
        recovery, document.recovery, document.path = document.recovery, None, path.absolute()
        self.mark_place()
        if recovery is not None and recovery != document.path:
            with suppress(OSError):
                recovery.unlink()

    def keep_settings(self) -> None:
        """Of an experiment with no name. If that fails, the next measurement will say why."""
        if self._draft.document.path is None and recorded(self._draft.problem):
            path = self._file or self._new_recovery_file()
            with suppress(NoticeError), sole_use(str(path)) as is_free:
                self._catch_up_with(path, is_free)
                if not path.exists() or read_problem(path)[0] != self._draft.problem:
                    self._write(path, self._draft.problem)

    def catch_up(self) -> None:
        if self._file is not None and self._draft.problem.experiment is not None:
            with suppress(NoticeError):
                self._catch_up_with(self._file, True)

    def _catch_up_with(self, path: Path, is_free: bool) -> None:
        if not is_free:
            raise WriteError(Notice(RecordFault.IN_USE, {"path": str(path)}))
        self._draft.take_measurements(caught_up(self._draft.problem, path))

    def _new_recovery_file(self) -> Path:
        self._draft.document.recovery = path = self._folder / f"{os.urandom(8).hex()}{SUFFIX}"
        return path

    def _write(self, path: Path, problem: Problem) -> None:
        if path.parent == self._folder:
            with suppress(OSError):  # Writing will say what is wrong.
                self._folder.mkdir(parents=True, exist_ok=True)
        # First, so that however soon the program is killed, the next launch finds the file.
        self.mark_place()
        write_durably(path, problem, self._draft.layout)
        self._draft.take_measurements(problem)
        self.written.emit()

    def mark_place(self) -> None:
        """Where the next launch resumes."""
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
            kept = left.recovery
            if kept is not None and kept != self._file and QFileInfo.exists(str(kept)):
                self.left_unsaved.emit()
