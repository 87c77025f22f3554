"""A lecture leads through a problem set: each problem's steps, its answer, and then Compare."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

if TYPE_CHECKING:
    from engine.problem_sets.reading import Entry
    from gui.shell.window import Window

SINGLE_CUTS = 10
"""After this many cuts one press plays the rest, since a clicker has no End key."""
_NAMED_ROWS = 8
_FUNCTION_TAB, _COMPARE_TAB = 0, 2


class _Next(Enum):
    """Says what a step forward would do."""

    STEP = auto()
    REST = auto()
    ANSWER = auto()
    COMPARE = auto()
    PROBLEM = auto()
    END = auto()


class Lecture(QObject):
    """Steps through a set's problems or, outside a lecture, through the one problem on screen."""

    changed = Signal()
    """This signal says that the lecture began or ended, or that its title or cue may be new."""

    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window, self._history = window, window.history
        self.active = False
        self._entries: list[Entry] = []
        self._unread: list[Entry] = []
        self._place = self._first_shown = 0
        self._is_due = False
        """This is true if the set, and not a single problem, is what the user last turned to."""
        self._answered: set[int] = set()
        self._is_refused = False
        window.draft.problem_changed.connect(self._follow_form)
        window.controller.searcher.refused.connect(self._note_refusal)
        for signal in (
            window.history.started,
            window.history.moved,
            window.history.concluded,
            window.playback.toggled,
            *(tab.triggered for tab in window.commands.tabs),
        ):
            signal.connect(self._announce)

    def offer(self, entries: "Sequence[Entry]", first: "Entry | None" = None) -> None:
        """Make these the problems that the next presentation shows, starting with `first`."""
        self._entries = [entry for entry in entries if entry.problem is not None]
        self._unread = [entry for entry in entries if entry.problem is None]
        self._place = next((at for at, each in enumerate(self._entries) if each is first), 0)
        self._is_due = bool(self._entries)
        self._answered.clear()
        if not self._entries:
            self.end()

    @property
    def is_due(self) -> bool:
        return self._is_due

    @property
    def is_unedited(self) -> bool:
        return self._window.draft.problem == self._entries[self._place].problem

    def begin(self) -> bool:
        """Start or resume the lecture.

        Return False if the user chose to keep the form's problem.
        """
        self._window.commands.practice.setChecked(False)
        self.active, self._first_shown = True, self._place
        resumes = self._place in self._answered or self._history.revealed is None
        if self.is_unedited and resumes and self._history.task is not None:
            self._window.playback.pause()
            if not self._history.at_end:
                self._window.commands.tabs[_FUNCTION_TAB].trigger()
        elif not self._open(self._place):
            self.active = False
        self.changed.emit()
        return self.active

    def end(self) -> None:
        """End the lecture. If it was at its very end, it starts from the beginning next time."""
        if self.active:
            if self._next is _Next.END:
                self._place = 0
                self._answered.clear()
            self.active = False
            self.changed.emit()

    @property
    def title(self) -> str:
        """Return the problem's number, and its name while the form still holds its function."""
        if not self.active:
            return ""
        from engine.problem_sets.reading import default_name, numbered_name

        entry = self._entries[self._place]
        assert entry.problem is not None
        if default_name(self._window.draft.problem) != default_name(entry.problem):
            entry = entry._replace(name="")
        return numbered_name(entry, self._place + 1, len(self._entries))

    @property
    def cue(self) -> str:
        """Tell the lecturer what the next press brings, unless it is just another step."""
        cues = {
            _Next.REST: self.tr("Next: the remaining cuts"),
            _Next.COMPARE: self.tr("Next: the methods compared"),
            _Next.PROBLEM: self.tr("Next: problem {0}").format(self._place + 2),
            _Next.END: self.tr("The end of the lecture"),
        }
        return cues.get(self._next, "")

    @property
    def omissions(self) -> str:
        """Name the rows that are left out, during the first problem shown and at the end."""
        is_time = self.active and (self._place == self._first_shown or self._next is _Next.END)
        if not (self._unread and is_time):
            return ""
        rows = [str(entry.line or entry.name) for entry in self._unread[:_NAMED_ROWS]]
        rows += ["…"] * (len(self._unread) > _NAMED_ROWS)
        return self.tr("Unreadable rows left out: {0}").format(", ".join(rows))

    @property
    def is_at_break(self) -> bool:
        """Tell whether a step forward would leave what is on screen for another slide."""
        return self._next in (_Next.COMPARE, _Next.PROBLEM)

    def forward(self) -> None:
        window = self._window
        match self._next:
            case _Next.STEP:
                window.controller.step_forward()
            case _Next.REST:
                window.playback.play()
            case _Next.ANSWER:
                window.playback.to_end()
            case _Next.COMPARE:
                self._show_tab(_COMPARE_TAB)
            case _Next.PROBLEM:
                self.turn(1)

    def back(self) -> None:
        moment, place = self._history.moment, self._place
        if self.active and self._is_comparing:
            self._show_tab(_FUNCTION_TAB)
            return
        self._window.playback.back()
        is_first = moment is not None and self._history.moment == moment
        if self.active and (is_first or self._is_refused) and place:
            was_answered = place - 1 in self._answered
            if self._open(place - 1) and was_answered:
                self._window.playback.to_end()

    def turn(self, by: int) -> None:
        """Go to the start of a later or an earlier problem, if there is one."""
        if self.active and 0 <= self._place + by < len(self._entries):
            self._open(self._place + by)

    @property
    def _is_comparing(self) -> bool:
        return self._window.workspace.current_tab is self._window.workspace.comparison

    @property
    def _next(self) -> _Next:
        if not self.active:
            return _Next.STEP
        history, task = self._history, self._history.task
        if not (history.at_end or self._is_refused or self._is_comparing):
            moment = history.moment
            if moment is None or moment.place + 1 - history.first_cut < SINGLE_CUTS:
                return _Next.STEP
            if self._window.playback.playing:
                return _Next.ANSWER
            # A lecturer who has gone back wants to look at these cuts one by one.
            return _Next.REST if moment == history.furthest else _Next.STEP
        comparable = task is not None and task.can_be_checked and task.has_interval
        if comparable and not (self._is_comparing or self._is_refused):
            return _Next.COMPARE
        return _Next.PROBLEM if self._place + 1 < len(self._entries) else _Next.END

    def _show_tab(self, index: int) -> None:
        self._window.commands.tabs[index].trigger()
        self._window.workspace.take_focus()

    def _open(self, place: int) -> bool:
        window, entry = self._window, self._entries[place]
        assert entry.problem is not None
        if entry.problem == window.draft.problem:
            # Its last run, answer and all, would stay on screen until the new one begins.
            window.controller.stop()
            self._history.begin(None)
        self._is_refused = False
        if not window.documents.open_unsaved(entry.problem, entry.layout):
            return False
        self._place, self._is_due = place, True
        window.playback.pause()
        self._show_tab(_FUNCTION_TAB)
        self.changed.emit()
        return True

    def _follow_form(self) -> None:
        self._is_refused, self._is_due = False, self.active

    def _note_refusal(self) -> None:
        self._is_refused = True
        self._announce()

    def _announce(self) -> None:
        if self.active:
            if self._history.at_end:
                self._answered.add(self._place)
            self.changed.emit()
