"""Marks a class's files in the background, and holds the marks."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from engine.base.notices import Notice
from engine.problem_sets.reading import Entry
from gui.workers.job_queue import IsCancelled, JobQueue

if TYPE_CHECKING:
    from engine.marking.classes.marker import Marked


def _mark(
    entries: Sequence[Entry], paths: Sequence[str], strict: bool, cancelled: IsCancelled
) -> "Iterator[int | Marked]":
    """Yield how many files there are, and then the mark of each."""
    import engine.marking.classes.summary  # noqa: F401  The window words marks with it.
    from engine.marking.classes.marker import Marker, count_files

    yield count_files(paths, cancelled)
    yield from Marker(entries, strict, cancelled).mark_all(paths)


class ClassMarker(QObject):
    cleared = Signal()
    marked = Signal(object)
    changed = Signal()
    """This signal says that the marking has begun, moved on or ended."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.entries: Sequence[Entry] = ()
        self.marks: list[Marked] = []
        self.total = 0
        self.fault: Notice | None = None
        self._jobs = JobQueue(self, backlog=4)
        self._jobs.produced.connect(self._receive)
        self._jobs.failed.connect(self._fail)
        self._jobs.idle.connect(self.changed)

    @property
    def is_complete(self) -> bool:
        return bool(self.marks) and len(self.marks) >= self.total and not self._jobs.busy

    def start(self, entries: Sequence[Entry], paths: Sequence[str], strict: bool) -> None:
        self.clear()
        self.entries = entries
        self._jobs.start(partial(_mark, entries, paths, strict))
        self.changed.emit()

    def stop(self) -> None:
        self._jobs.cancel()
        self.changed.emit()

    def clear(self) -> None:
        self.marks, self.total, self.fault = [], 0, None
        self.cleared.emit()
        self.stop()

    def _fail(self, fault: Notice) -> None:
        self.fault = fault

    def _receive(self, item: "int | Marked") -> None:
        if isinstance(item, int):
            self.total = item
        else:
            self.marks.append(item)
            self.marked.emit(item)
        self.changed.emit()
