"""Fills the history with the search and then the check, always for the problem in the form.

Nothing else puts a run in the history. A run starts only from the form's reading, and an edit takes
it out, so whatever draws the history draws the problem in the form. A drag changes the two
together, through `LiveSolver`.

Jobs import the engine's heavy parts themselves, so that those load off the GUI thread.
"""

import sys
from collections.abc import Iterator
from dataclasses import replace
from enum import Flag, auto
from functools import partial

from PySide6.QtCore import QObject, Signal

from engine.solver.experiments.dial import with_dial_settings
from engine.solver.running.result import Result
from engine.solver.settings import TieChoices
from engine.solver.steps import Iterate, Step
from engine.solver.task import Task
from gui.state.draft import Draft, Proposal
from gui.state.history import Bookmark, History
from gui.state.live import LiveSolver, Solution
from gui.state.previewer import Previewer, Reading
from gui.state.spacing import differ_only_in_spacing, read_alike
from gui.workers.activity import Delay, is_busy
from gui.workers.job_queue import IsCancelled, JobQueue

_REST_MS = 150


class State(Flag):
    IDLE = auto()
    READING = auto()
    """A run has been asked for, and waits for the form to be read."""
    SEARCHING = auto()
    FOLLOWING = auto()
    """A value that is being dragged is being solved."""
    CHECKING = auto()
    """The rows are complete, and the verdict or the closed form is still to come."""
    SEEKING = READING | SEARCHING | FOLLOWING
    """In any of these states, rows are still to come."""


def _search(task: Task, cancelled: IsCancelled) -> Iterator[Task | Step | Iterate | Result]:
    from engine.solver.pipeline import rows, with_search_interval

    task = with_search_interval(task, cancelled)
    yield task
    result = yield from rows(task, cancelled, with_starts=True)
    yield with_dial_settings(result)


def _search_at_once(task: Task, cancelled: IsCancelled) -> Iterator[Result]:
    from engine.solver.pipeline import finish

    yield finish(task, cancelled)


def _check(result: Result, with_form: bool, cancelled: IsCancelled) -> Iterator[Result]:
    from engine.solver.pipeline import checked, with_closed_form

    if result.check is None:
        yield (result := checked(result, cancelled))
    if with_form:
        yield with_closed_form(result, cancelled)


class Searcher(QObject):
    iterated = Signal(object)
    refused = Signal(object)
    state_changed = Signal(object)
    moved_on = Signal()
    """This signal says that the form now holds another problem, and the history is empty."""
    followed = Signal(object)
    """This signal carries the solution of a drag, just before the history takes it."""

    def __init__(self, draft: Draft, history: History, parent: QObject) -> None:
        super().__init__(parent)
        self._draft, self._history = draft, history
        self._typed = draft.problem
        self.task: Task | None = None
        """This is the form as read. It stays the same object while only white space changes."""
        self._wanted = False
        self._announced = State.IDLE
        self._bookmark: Bookmark | None = None
        self.previewer = Previewer(draft, self)
        self.previewer.read.connect(self._follow_reading)
        self.previewer.broke.connect(self.stop)
        draft.problem_changed.connect(self._follow_edit)
        self._searching, self._checking = JobQueue(self), JobQueue(self)
        self._searching.produced.connect(self._receive)
        self._searching.failed.connect(self.refused)
        self._checking.produced.connect(history.conclude)
        self.iterated.connect(history.add)
        self._searching.idle.connect(history.abandon)  # Only an exception leaves it unfinished.
        for queue in (self._searching, self._checking):
            queue.idle.connect(self._announce_state)

        self.live = LiveSolver(history, self)
        self.live.solved.connect(self._follow_solution)
        self.live.rested.connect(self._catch_up)
        self._has_solution = False
        self._rest = Delay(self, _REST_MS)
        self._rest.timeout.connect(self._start_check)
        draft.proposed.connect(self._follow_proposal)
        draft.held_changed.connect(self._follow_grip)

    @property
    def state(self) -> State:
        """Derive the state from the jobs that are running, so that it cannot disagree with them."""
        if self._wanted:
            return State.READING
        if is_busy(self.live):
            return State.FOLLOWING
        if self._searching.busy:
            return State.SEARCHING
        return State.CHECKING if self._checking.busy or self._rest.isActive() else State.IDLE

    @property
    def searching(self) -> bool:
        return self.state in State.SEEKING

    def _announce_state(self) -> None:
        if (state := self.state) is not self._announced:
            self._announced = state
            self.state_changed.emit(state)

    def start(self) -> None:
        """Run the form's problem, as soon as it has been read."""
        self._draft.settle()
        self.live.cancel()
        self._wanted = True
        self.previewer.hurry()
        if (reading := self.previewer.reading) is not None:
            self._follow_reading(reading)
        self._announce_state()

    def follow_ties(self, choices: TieChoices) -> None:
        """Run the form again with a student's choices at ties, and keep the place in the run."""
        if self.task is not None:
            self._checking.cancel()
            self._rest.stop()
            self._searching.start(partial(_search_at_once, replace(self.task, tie_choices=choices)))
            self._announce_state()

    def forget_ties(self) -> None:
        """Bring back the form's own run, as no file or report could state a student's choices."""
        task = self._history.task
        if task is not None and (task.tie_choices or self._searching.busy):
            self._cancel()
            self._history.replace(None, self._history.place)
            self._catch_up()

    def finish_check(self) -> None:
        """Start the check again, if it was stopped before it gave a verdict."""
        result = self._history.result
        if result is not None and result.check is None and self.state is State.IDLE:
            self._start_check()

    def stop(self) -> None:
        self._draft.settle()
        self.live.cancel()
        self._wanted = False
        self._cancel()
        self._announce_state()

    def forget_last_run(self) -> None:
        self._bookmark = None

    def close(self) -> None:
        self._searching.close()
        self._checking.close()
        if closed_forms := sys.modules.get("engine.prover.closed_form.recognition"):
            closed_forms.shut_down()

    def _cancel(self) -> None:
        self._searching.cancel()
        self._checking.cancel()
        self._rest.stop()
        self._history.abandon()

    def _start_check(self) -> None:
        """Start the check. The closed form waits for a drag to end, so that it does not flicker."""
        if (result := self._history.result) is not None:
            self._checking.start(partial(_check, result, not self._draft.is_held))
        self._announce_state()

    def _follow_proposal(self, proposal: Proposal) -> None:
        self._wanted, self._bookmark = False, None
        self.live.solve(proposal)
        self._cancel()
        self._announce_state()

    def _follow_solution(self, solution: Solution) -> None:
        self._has_solution = True
        self._draft.accept(solution.proposal)
        self._has_solution = False
        self.task = solution.reading.task
        self.followed.emit(solution)
        self._history.replace(solution.result, self.live.place)
        self.previewer.adopt(solution.reading)

    def _follow_grip(self, held: bool) -> None:
        if not held and self._history.continues and not self.searching:
            self._catch_up()

    def _catch_up(self) -> None:
        """Finish the search or the check that a drag had no time for."""
        if self._history.result is not None:
            self._rest.start()
        elif self.task is not None:
            self._searching.start(partial(_search_at_once, self.task))
        self._announce_state()

    def _follow_edit(self) -> None:
        before, self._typed = self._typed, self._draft.problem
        if self._has_solution:
            return
        if is_busy(self.live):
            self.live.cancel()
            self._announce_state()
        if self._draft.was_dragged:  # Undone, or taken before it was solved.
            self._follow_proposal(Proposal(self._typed))
            self.task = None
            self._history.replace(None, self.live.place)
            self.moved_on.emit()
        elif not differ_only_in_spacing(before, self._typed):
            self._wanted = False
            self._move_on()
        elif self._history.task is not None or self.searching:
            self.previewer.hurry()  # Only reading it can tell whether it was an edit.

    def _move_on(self) -> None:
        self._cancel()
        self.task = None
        if self._history.task is not None or self._history.continues:
            self._bookmark = self._history.bookmark()
            self._history.begin(None)
        self.moved_on.emit()
        self._announce_state()

    def _follow_reading(self, reading: Reading) -> None:
        if self.task and not (reading.task and read_alike(self.task, reading.task)):
            self._move_on()
        self.task = self.task or reading.task
        wanted, self._wanted = self._wanted, False
        if wanted and self.task:
            self._bookmark = None
            self._cancel()
            self._searching.start(partial(_search, self.task))
        elif wanted:
            self.refused.emit(reading.fault)
        else:
            self._reopen_last_run()
        self._announce_state()

    def _reopen_last_run(self) -> None:
        """Bring back the last run, at its place, if an edit has been taken back."""
        bookmark = self._bookmark
        if bookmark and self.task and read_alike(bookmark.result.task, self.task):
            self._bookmark = None
            self._history.reopen(bookmark)
            self.finish_check()

    def _receive(self, item: Task | Step | Iterate | Result) -> None:
        if isinstance(item, Task):
            self._history.begin(item)
        elif not isinstance(item, Result):
            self.iterated.emit(item)
        elif self._history.task is None:  # It ran at once, with no rows sent on the way.
            self._history.replace(item, self.live.place)
            self._start_check()
        elif item.task.tie_choices:
            self._history.replace(item, self._history.place)
            self._start_check()
        else:
            self._checking.start(partial(_check, item, True))
            self._history.conclude(item)
