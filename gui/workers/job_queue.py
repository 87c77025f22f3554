"""A worker thread runs generators, and emits one signal for each thing they yield."""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from queue import SimpleQueue
from threading import Semaphore
from typing import TypeAlias

from PySide6.QtCore import QMetaMethod, QObject, Qt, QThread, Signal, Slot

from engine.base.notices import Cancelled, NoticeError
from gui.workers.gil_priority import claim, give_way

IsCancelled: TypeAlias = Callable[[], bool]
Job: TypeAlias = Callable[[IsCancelled], Iterable[object]]

_STACK_BYTES = 64 * 2**20  # Deeply nested formulas need more than macOS gives a thread.
_DONE = object()


@dataclass(eq=False)
class _Ticket:
    job: Job
    cancelled: bool = False

    def is_cancelled(self) -> bool:
        give_way()
        return self.cancelled


def within(seconds: float, cancelled: IsCancelled) -> IsCancelled:
    """Return a test that also cancels once this thread has used so much processor time."""
    deadline = time.thread_time() + seconds
    return lambda: cancelled() or time.thread_time() >= deadline


class _Worker(QThread):
    yielded = Signal(object, object)

    def __init__(self, parent: QObject, backlog: int) -> None:
        super().__init__(parent)
        self.tickets: SimpleQueue[_Ticket | None] = SimpleQueue()
        self.room = Semaphore(backlog)
        self.setStackSize(_STACK_BYTES)

    def run(self) -> None:
        while (ticket := self.tickets.get()) is not None:
            if not ticket.is_cancelled():
                self._work(ticket)

    def _work(self, ticket: _Ticket) -> None:
        try:
            for item in ticket.job(ticket.is_cancelled):
                if ticket.cancelled:
                    return
                self._send(ticket, item)
                give_way()
        except Cancelled:
            return
        except Exception as error:
            self._send(ticket, error)
        self._send(ticket, _DONE)

    def _send(self, ticket: _Ticket, item: object) -> None:
        self.room.acquire()
        self.yielded.emit(ticket, item)


class JobQueue(QObject):
    """Runs jobs in turn. Signals arrive on the GUI thread, in order, never from a cancelled job."""

    produced = Signal(object)
    failed = Signal(object)
    """This signal carries an expected failure's notice.

    Other exceptions are raised on the GUI thread.
    """
    broke = Signal()
    """This signal says that an exception of any kind ended the job early."""
    idle = Signal()
    """This signal says that the last job has ended."""
    cancelled = Signal()
    """This signal says that unfinished jobs were dropped. `idle` does not follow it."""

    def __init__(self, parent: QObject, *, finishes: bool = False, backlog: int = 32) -> None:
        """A queue that `finishes` completes its jobs before it closes.

        The worker waits once `backlog` signals are undelivered, so it cannot flood the event loop.
        """
        super().__init__(parent)
        self._finishes = finishes
        self._worker = _Worker(self, backlog)
        self._worker.yielded.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self._open: list[_Ticket] = []
        self._closed = False

    @property
    def busy(self) -> bool:
        return bool(self._open)

    def start(self, job: Job) -> None:
        """Run this job instead of any other."""
        self.cancel()
        self.enqueue(job)

    def enqueue(self, job: Job) -> None:
        if self._closed:
            return
        self._open.append(_Ticket(job))
        self._worker.tickets.put(self._open[-1])
        if not self._worker.isRunning():
            self._worker.start()

    def cancel(self) -> None:
        dropped, self._open = self._open, []
        for ticket in dropped:
            ticket.cancelled = True
        if dropped:
            self.cancelled.emit()

    def close(self) -> None:
        """End the thread: destroying a running QThread would abort the program."""
        if not self._finishes:
            self.cancel()
        self._closed = True
        self._worker.tickets.put(None)
        while not self._worker.wait(5):
            self._worker.room.release(1000)
        self.cancel()

    @Slot(object, object)
    def _deliver(self, ticket: _Ticket, item: object) -> None:
        claim()
        try:
            if not ticket.cancelled:
                self._announce(ticket, item)
        finally:
            self._worker.room.release()

    def _announce(self, ticket: _Ticket, item: object) -> None:
        if item is _DONE:
            self._open.remove(ticket)
            if not self._open:
                self.idle.emit()
        elif isinstance(item, Exception):
            self.broke.emit()
            heard = self.isSignalConnected(QMetaMethod.fromSignal(self.failed))
            if not (heard and isinstance(item, NoticeError)):
                raise item
            self.failed.emit(item.notice)
        else:
            self.produced.emit(item)


def close_job_queues(owner: QObject) -> None:
    """Close every job queue inside `owner`. Call this before destroying it."""
    for queue in owner.findChildren(JobQueue):
        queue.close()
