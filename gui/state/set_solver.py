"""Solves a set's problems in the background, each once however the set is rearranged."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from engine.problem_sets.reading import Entry
from gui.workers.job_queue import IsCancelled, JobQueue

if TYPE_CHECKING:
    from engine.problem_sets.results.outcome import Outcome


def _solve(
    entries: Sequence[tuple[int, Entry]], cancelled: IsCancelled
) -> "Iterator[tuple[int, Outcome]]":
    import engine.problem_sets.results.summary  # noqa: F401  The window words outcomes with it.
    from engine.problem_sets.results.outcome import solve_entry

    for place, entry in entries:
        yield place, solve_entry(entry, cancelled)


def _question(entry: Entry) -> Hashable:
    """Return all that the entry's outcome depends on."""
    return entry.line, entry.problem, entry.expected


class SetSolver(QObject):
    solved = Signal(int)
    """This signal carries the place of the entry that was solved."""
    idle = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.outcomes: list[Outcome | None] = []
        self._entries: Sequence[Entry] = ()
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._receive)
        self._jobs.idle.connect(self.idle)

    def follow(self, entries: Sequence[Entry]) -> None:
        """Take a new list of entries, and keep the outcomes that still hold.

        `resume` solves the rest.
        """
        self._jobs.cancel()
        known = {_question(each.entry): each for each in self.outcomes if each is not None}

        def kept(entry: Entry) -> "Outcome | None":
            old = known.get(_question(entry))
            if old is None or (old.entry.fault, old.entry.notes) != (entry.fault, entry.notes):
                return None
            return old if old.entry is entry else replace(old, entry=entry)

        self._entries, self.outcomes = entries, list(map(kept, entries))

    def resume(self) -> None:
        if wanted := [(at, e) for at, e in enumerate(self._entries) if self.outcomes[at] is None]:
            self._jobs.start(partial(_solve, wanted))

    def stop(self) -> None:
        self._jobs.cancel()
        self.idle.emit()

    def _receive(self, item: "tuple[int, Outcome]") -> None:
        place, self.outcomes[item[0]] = item
        self.solved.emit(place)
