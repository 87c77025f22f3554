"""The problem being edited and the table's layout, with Undo and Redo."""

from collections import deque
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal

from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Problem
from engine.tables.table import Layout

_MOST_STEPS = 1000
_TYPED = [o.name for o in OPTIONS.values() if not o.choices and bool not in o.types]


@dataclass(eq=False)
class Document:
    """Where Save writes. All versions since the last Open or example share one."""

    path: Path | None = None
    recovery: Path | None = None
    """Where an experiment is kept until it has a name."""


@dataclass(frozen=True)
class _Version:
    problem: Problem
    layout: Layout
    document: Document
    dragged: bool = field(default=False, compare=False)
    """Whether a drag made it from the version before."""


class Proposal(NamedTuple):
    """What a drag asks for. It enters the draft once it has been solved."""

    problem: Problem
    gesture: Hashable = None


class Draft(QObject):
    problem_changed = Signal()
    layout_changed = Signal()
    changed = Signal()
    """After either, or a change of document."""
    proposed = Signal(object)
    held_changed = Signal(bool)

    def __init__(self, problem: Problem, layout: Layout, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._now = _Version(problem, layout, Document())
        self._past: deque[_Version] = deque(maxlen=_MOST_STEPS)
        self._future: deque[_Version] = deque()
        self._gesture: Hashable = None
        self._proposal: Proposal | None = None
        self._grip = object()
        self.is_held = False
        """Whether the pointer holds a slider or a handle, which must then stay where it is."""
        self.was_dragged = False
        """Whether the last change of the problem came from a drag, or undid or redid one."""

    @property
    def aim(self) -> Problem:
        """The problem, or what a drag is about to make of it."""
        return self.problem if self._proposal is None else self._proposal.problem

    @property
    def problem(self) -> Problem:
        return self._now.problem

    @property
    def layout(self) -> Layout:
        return self._now.layout

    @property
    def document(self) -> Document:
        return self._now.document

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def set(
        self,
        problem: Problem,
        layout: Layout | None = None,
        document: Document | None = None,
        *,
        gesture: Hashable = None,
    ) -> None:
        """One step of Undo. Changes in a row that name the same gesture share a step."""
        version = _Version(problem, layout or self.layout, document or self.document)
        if problem != self.problem:
            self._proposal = None
        self._record(version, gesture)

    def hold(self, held: bool) -> None:
        if held != self.is_held:
            self.is_held, self._grip = held, object()
            self.held_changed.emit(held)

    def propose(self, problem: Problem, control: Hashable) -> None:
        """One drag of a control is one step of Undo, as is a run of key presses on it."""
        if problem != self.aim:
            self._proposal = Proposal(problem, (control, self._grip))
            self.proposed.emit(self._proposal)

    def accept(self, proposal: Proposal) -> None:
        if proposal is self._proposal:
            self._proposal = None
        self._record(replace(self._now, problem=proposal.problem, dragged=True), proposal.gesture)

    def settle(self) -> None:
        """Take what a drag has proposed, solved or not."""
        if self._proposal is not None:
            self.accept(self._proposal)

    def _record(self, version: _Version, gesture: Hashable) -> None:
        if version == self._now:
            return
        dragged = version.dragged
        if not gesture or gesture != self._gesture:
            self._past.append(self._now)
        elif version == self._past[-1]:  # The gesture has come back to where it began.
            version, gesture = self._past.pop(), None
        self._gesture = gesture
        self._future.clear()
        self._show(version, dragged)

    def edit(self, **choices: Any) -> None:
        """Typing in one field is a gesture."""
        problem = replace(self.problem, **choices)
        typed = (name for name in _TYPED if getattr(problem, name) != getattr(self.problem, name))
        self.set(problem, gesture=tuple(typed))

    def edit_layout(self, **choices: Any) -> None:
        self.set(self.problem, replace(self.layout, **choices))

    def take_measurements(self, measured: Problem) -> None:
        """Into every version of the document, so that Undo cannot take a measurement back."""
        now, taken = self._now, measured.experiment
        if taken is None or taken == now.problem.experiment:
            return

        def updated(version: _Version) -> _Version:
            experiment = version.problem.experiment
            if version.document is not now.document or experiment is None:
                return version
            experiment = replace(experiment, measurements=taken.measurements)
            return replace(version, problem=replace(version.problem, experiment=experiment))

        self._past = deque(map(updated, self._past), _MOST_STEPS)
        self._future = deque(map(updated, self._future))
        self._show(updated(now), dragged=False)

    def forget_past(self) -> None:
        self._past.clear()
        self.changed.emit()

    def end_gesture(self) -> None:
        self._gesture = None

    def undo(self) -> None:
        self._travel(self._past, self._future)

    def redo(self) -> None:
        self._travel(self._future, self._past)

    def _travel(self, source: deque[_Version], behind: deque[_Version]) -> None:
        self.settle()
        if source:
            self.end_gesture()
            behind.append(self._now)
            later = self._now if source is self._past else source[-1]
            self._show(source.pop(), later.dragged)

    def _show(self, version: _Version, dragged: bool) -> None:
        before, self._now = self._now, version
        if version.problem != before.problem:
            self.was_dragged = dragged
            self.problem_changed.emit()
        if version.layout != before.layout:
            self.layout_changed.emit()
        self.changed.emit()
