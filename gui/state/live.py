"""Solves what a drag proposes, so that the form and every view can change in one frame.

Only the handle under the pointer runs ahead. All else on screen, the dragged number included, stays
with the last value solved, and so never empties and never mixes two values.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple, TypeAlias

from PySide6.QtCore import QObject, Signal

from engine.base.notices import Cancelled, NoticeError
from engine.solver.running.result import Result
from engine.teaching.moment import Moment
from gui.common import language
from gui.state.draft import Proposal
from gui.state.history import History, Place
from gui.state.previewer import Reading, read
from gui.workers.activity import Delay, is_busy
from gui.workers.job_queue import IsCancelled, JobQueue, within

SOLVING_SECONDS = 0.08
DRAWING_SECONDS = 0.4
"""Both limits are in processor time. Work that takes longer is finished once the drag rests."""


class Solution(NamedTuple):
    proposal: Proposal
    reading: Reading
    place: Place | None
    result: Result | None = None
    """This is None after a fault or a slow search, and has no verdict after a slow check."""
    show_picture: Callable[[], None] | None = None

    @property
    def moment(self) -> Moment | None:
        if self.result is None or self.place is None:
            return None
        cursor = self.place.within(self.result).cursor
        return Moment(self.result.task, self.result.all_rows, *cursor, self.result)

    @property
    def revealed(self) -> Result | None:
        if self.result is None or self.place is None:
            return None
        furthest = self.place.within(self.result).furthest[0]
        return self.result if furthest == len(self.result.all_rows) - 1 else None


Illustrator: TypeAlias = Callable[[Solution, IsCancelled], Callable[[], None] | None]
"""An illustrator prepares a view's picture on the worker thread.

It returns a function that shows the picture, which the GUI thread calls.
"""


class _Order(NamedTuple):
    proposal: Proposal
    place: Place | None
    decimal_comma: bool
    illustrate: Illustrator | None


def _solve(order: _Order, cancelled: IsCancelled) -> Solution:
    from engine.solver.pipeline import checked, finish

    reading, result = read(order.proposal.problem, order.decimal_comma, cancelled), None
    if reading.task is not None:
        late = within(SOLVING_SECONDS, cancelled)
        try:
            result = finish(reading.walked or reading.task, late)
            result = checked(result, late)
        except Cancelled:
            pass
        except NoticeError as refused:
            reading, result = reading._replace(task=None, fault=refused.notice), None
    solution = Solution(order.proposal, reading.with_count(result), order.place, result)
    if order.illustrate is not None:
        with suppress(Cancelled):
            show = order.illustrate(solution, within(DRAWING_SECONDS, cancelled))
            solution = solution._replace(show_picture=show)
    return solution


class LiveSolver(QObject):
    """Finishes the value that it is solving, and then takes the newest.

    If it cancelled at each new value, a steady drag would never show one.
    """

    solved = Signal(object)
    rested = Signal()
    """This signal says that the newest value has been solved."""

    def __init__(self, history: History, parent: QObject) -> None:
        super().__init__(parent)
        self._history = history
        self.illustrator: Callable[[], Illustrator | None] = lambda: None
        """This is called at each move, so that the picture suits the view as it is then."""
        self.keeps_place = True
        self._order: _Order | None = None
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._receive)
        # The last value is painted and waiting moves come in first, so the next value is fresh.
        self._after_frame = Delay(self, 0)
        self._after_frame.timeout.connect(self._go_on)
        self._jobs.idle.connect(self._after_frame.start)
        self._jobs.broke.connect(self.cancel)

    @property
    def place(self) -> Place | None:
        return self._history.place if self.keeps_place else None

    def solve(self, proposal: Proposal) -> None:
        comma = language.locale().decimal_comma
        self._order = _Order(proposal, self.place, comma, self.illustrator())
        if not is_busy(self):
            self._go_on()

    def cancel(self) -> None:
        self._order = None
        self._after_frame.stop()
        self._jobs.cancel()

    def _solve_newest(self, cancelled: IsCancelled) -> Iterator[Solution]:
        """Pick the value on the worker thread, which may have waited while newer ones came in."""
        if (order := self._order) is not None:
            yield _solve(order, cancelled)

    def _receive(self, solution: Solution) -> None:
        if self._order is not None and self._order.proposal is solution.proposal:
            self._order = None
        self.solved.emit(solution)

    def _go_on(self) -> None:
        if self._order is None:
            self.rested.emit()
        else:
            self._jobs.start(self._solve_newest)
