"""Holds the steps of the present run, and a cursor. Every view draws the history at the cursor."""

import sys
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from engine.families import presenter_of
from engine.solver.running.result import Result
from engine.solver.steps import AnyRow
from engine.solver.task import Task
from engine.teaching.moment import Moment, Phase
from gui.workers.gil_priority import claim


class Bookmark(NamedTuple):
    """Holds a finished run, and how far it had been played."""

    result: Result
    cursor: tuple[int, Phase]
    furthest: tuple[int, Phase]


_END = sys.maxsize, Phase.WHOLE


class Place(NamedTuple):
    """Says how far a run has been played, in terms that suit a longer or a shorter run too."""

    cursor: tuple[int, Phase] = _END
    furthest: tuple[int, Phase] = _END
    first_cut: int = 0

    def within(self, result: Result) -> Bookmark:
        """Bookmark the same trial or cut in this run, or the nearest that it has."""
        first, last = len(result.task.trials), len(result.all_rows) - 1

        def moved(at: int, phase: Phase) -> tuple[int, Phase]:
            at = at - self.first_cut + first if at >= self.first_cut else min(at, max(0, first - 1))
            return (at, phase) if at < last else (last, Phase.WHOLE)

        return Bookmark(result, moved(*self.cursor), moved(*self.furthest))


class History(QObject):
    started = Signal()
    """This signal says that the history began afresh, with a new task, a whole run or nothing."""
    grew = Signal()
    moved = Signal()
    concluded = Signal()
    """This signal says that the result came, was revealed, or gained a verdict or a closed form."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.task: Task | None = None
        self.result: Result | None = None
        self.rows: list[AnyRow] = []
        """These are the trials, the cuts or the iterates, and in the end a closing row."""
        self.sub_steps = False
        self.abandoned = False
        """This is set if the search was stopped, so that no result will come."""
        self._cursor: tuple[int, Phase] | None = None
        self._furthest = (-1, Phase.WHOLE)
        self._kept: Place | None = None

    def begin(self, task: Task | None) -> None:
        self._clear(task)
        self.started.emit()

    def replace(self, result: Result | None, place: Place | None) -> None:
        """Replace the run in one step with another whole run, or with none.

        The cursor goes to `place`. If the new run is too short for that, the place is remembered
        until the cursor next moves.
        """
        self._clear(None if result is None else result.task)
        self._kept = place
        if result is not None:
            self.result, self.rows = result, [*result.all_rows]
            if place is not None:
                _, self._cursor, self._furthest = place.within(result)
        self.started.emit()
        if place is None:
            self.grew.emit()

    @property
    def continues(self) -> bool:
        """Tell whether this run took over the last one's place, so that views should not reset."""
        return self._kept is not None

    @property
    def place(self) -> Place:
        """Return how far the run has been played.

        If nothing has been played, that is the end, so that a drag moves the answer.
        """
        if self._kept is not None or self._cursor is None:
            return self._kept or Place()
        furthest = self._furthest if self.revealed is None else _END
        return Place(_END if self.at_end else self._cursor, furthest, self.first_cut)

    def _clear(self, task: Task | None) -> None:
        self.task, self.result, self.abandoned = task, None, False
        self.rows = [] if task is None else [*task.trials]
        self._cursor, self._furthest = None, (-1, Phase.WHOLE)
        self._kept = None

    def bookmark(self) -> Bookmark | None:
        if self.result is None or self._cursor is None:
            return None
        return Bookmark(self.result, self._cursor, self._furthest)

    def reopen(self, bookmark: Bookmark) -> None:
        self.begin(bookmark.result.task)
        self.rows += bookmark.result.all_rows[self.first_cut : -1]
        self.conclude(bookmark.result)
        self.go(*bookmark.furthest)
        self.go(*bookmark.cursor)
        self.split(self.sub_steps)

    def add(self, row: AnyRow) -> None:
        self.rows.append(row)
        self.grew.emit()

    def abandon(self) -> None:
        """End a stopped search at the bracket it had reached."""
        if self.task is not None and self.result is None and not self.abandoned:
            self.abandoned = True
            if self.rows:
                last = self._at(len(self.rows) - 1, Phase.WHOLE)
                if (closing := presenter_of(last).closing_row(last)) is not None:
                    self.rows.append(closing)
            self.grew.emit()

    def conclude(self, result: Result) -> None:
        first = self.result is None
        self.result = result
        if first:
            self.rows.append(result.all_rows[-1])
            self.grew.emit()
        self.concluded.emit()

    @property
    def first_cut(self) -> int:
        """Return the place of the first row after the trials."""
        return 0 if self.task is None else len(self.task.trials)

    @property
    def is_complete(self) -> bool:
        return self.result is not None or self.abandoned

    @property
    def available(self) -> int:
        """Count the rows that the cursor can visit.

        A row can be explained only once the next one exists.
        """
        return len(self.rows) if self.is_complete else max(0, len(self.rows) - 1)

    def _at(self, place: int, phase: Phase) -> Moment:
        assert self.task is not None
        return Moment(self.task, self.rows, place, phase, self.result)

    @property
    def moment(self) -> Moment | None:
        return None if self._cursor is None else self._at(*self._cursor)

    @property
    def furthest(self) -> Moment | None:
        """Return the furthest moment that has been shown."""
        return None if self._cursor is None else self._at(*self._furthest)

    @property
    def revealed(self) -> Result | None:
        """Return the result, once playback has reached the end."""
        return self.result if self._furthest[0] == len(self.rows) - 1 else None

    @property
    def at_end(self) -> bool:
        if self._cursor is None:
            return self.is_complete and not self.rows
        return self.is_complete and self._cursor[0] == len(self.rows) - 1

    def _phases(self, place: int) -> tuple[Phase, ...]:
        moment = self._at(place, Phase.WHOLE)
        return presenter_of(moment).sub_steps(moment) if self.sub_steps else (Phase.WHOLE,)

    def go(self, place: int, phase: Phase | None = None) -> None:
        """Move to a row, or the nearest available, and by default to its first phase."""
        if not self.available:
            return
        place = max(0, min(place, self.available - 1))
        cursor = place, self._phases(place)[0] if phase is None else phase
        if cursor == self._cursor:
            return
        claim()
        hidden = self.revealed is None
        self._cursor, self._furthest = cursor, max(cursor, self._furthest)
        self._kept = None
        self.moved.emit()
        if hidden and self.revealed is not None:
            self.concluded.emit()

    def forward(self) -> None:
        if self._cursor is None:
            return
        place, phase = self._cursor
        if later := [each for each in self._phases(place) if each > phase]:
            self.go(place, later[0])
        elif place + 1 < self.available:
            self.go(place + 1)

    def back(self) -> None:
        if self._cursor is None:
            return
        place, phase = self._cursor
        if earlier := [each for each in self._phases(place) if each < phase]:
            self.go(place, earlier[-1])
        elif place:
            self.go(place - 1, self._phases(place - 1)[-1])

    def split(self, sub_steps: bool) -> None:
        self.sub_steps = sub_steps
        if self._cursor is not None and self._cursor[1] not in self._phases(self._cursor[0]):
            self.go(self._cursor[0])
