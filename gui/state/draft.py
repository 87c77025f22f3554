"""The draft holds the problem being edited and the table's layout, with Undo and Redo."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal

from engine.formats.problem_file import ProblemContent, Writeup
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Problem
from engine.tables.table import Layout
from gui.state.undoable import Undoable

_TYPED = [o.name for o in OPTIONS.values() if not o.choices and bool not in o.types]


@dataclass(eq=False)
class Document:
    """A document holds what Undo leaves alone.

    All versions since the last Open or example share one.
    """

    path: Path | None = None
    """Save writes to this file."""
    recovery: Path | None = None
    """This copy holds whatever is not saved under a name yet."""
    is_recovered: bool = False
    """This is true if the document came from a recovery copy, and has no file name yet."""
    writeup: Writeup = field(default_factory=Writeup)
    work: str = ""
    worked_formula: str | None = None
    """The work came with this formula, or was last checked against it."""


@dataclass(frozen=True)
class _Version:
    problem: Problem
    layout: Layout
    document: Document
    dragged: bool = field(default=False, compare=False)
    """This is true if a drag made this version from the one before."""


class Proposal(NamedTuple):
    """A proposal is a problem that a drag asks for. It enters the draft once it has been solved."""

    problem: Problem
    gesture: Hashable = None


class Draft(Undoable[_Version]):
    problem_changed = Signal()
    layout_changed = Signal()
    changed = Signal()
    """This signal follows any change of the problem, the layout, the document or its writeup."""
    proposed = Signal(object)
    held_changed = Signal(bool)

    def __init__(self, problem: Problem, layout: Layout, parent: QObject | None = None) -> None:
        super().__init__(_Version(problem, layout, Document()), parent)
        self._proposal: Proposal | None = None
        self._grip = object()
        self.is_held = False
        """This is true while the pointer holds a slider or a handle, which must not be shifted."""
        self.was_dragged = False
        """This is true if the problem's last change came from a drag, or undid or redid one."""

    @property
    def latest_problem(self) -> Problem:
        """Return the problem, or what a drag is about to make of it."""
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
    def content(self) -> ProblemContent:
        return ProblemContent(self.problem, self.layout, self.document.writeup, self.document.work)

    @property
    def has_other_work(self) -> bool:
        """Tell whether the work that is held was done for another formula."""
        return bool(self.document.work) and self.document.worked_formula != self.problem.formula

    def set_work(self, work: str) -> None:
        """Store the work with no step of Undo, since its editor has its own."""
        self.document.work, self.document.worked_formula = work, self.problem.formula
        self.changed.emit()

    def set_writeup(self, writeup: Writeup) -> None:
        """Store the writeup with no step of Undo, since its text boxes have their own."""
        self.document.writeup = writeup
        self.changed.emit()

    def set(
        self,
        problem: Problem,
        layout: Layout | None = None,
        document: Document | None = None,
        *,
        gesture: Hashable = None,
    ) -> None:
        """Set the problem, as a step of Undo.

        Changes in a row that name the same gesture share a step.
        """
        version = _Version(problem, layout or self.layout, document or self.document)
        if version.document.worked_formula is None:
            version.document.worked_formula = problem.formula
        if problem != self.problem:
            self._proposal = None
        self._record(version, gesture)

    def hold(self, held: bool) -> None:
        if held != self.is_held:
            self.is_held, self._grip = held, object()
            self.held_changed.emit(held)

    def propose(self, problem: Problem, control: Hashable) -> None:
        """Propose a dragged problem. A whole drag, or a run of key presses, is one step of Undo."""
        if problem != self.latest_problem:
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

    def edit(self, **choices: Any) -> None:
        """Change these fields of the problem. Typing in one field makes a single step of Undo."""
        problem = replace(self.problem, **choices)
        typed = (name for name in _TYPED if getattr(problem, name) != getattr(self.problem, name))
        self.set(problem, gesture=tuple(typed))

    def edit_layout(self, **choices: Any) -> None:
        self.set(self.problem, replace(self.layout, **choices))

    def take_measurements(self, measured: Problem) -> None:
        """Put the measurements into every version, so that Undo cannot remove one."""
        now, taken = self._now, measured.experiment
        if taken is None or taken == now.problem.experiment:
            return

        def updated(version: _Version) -> _Version:
            experiment = version.problem.experiment
            if version.document is not now.document or experiment is None:
                return version
            experiment = replace(
                experiment, measurements=taken.measurements, undefined=taken.undefined
            )
            return replace(version, problem=replace(version.problem, experiment=experiment))

        self._rewrite_steps(updated)
        self._show(updated(now), edit=replace(now, dragged=False))

    def forget_past(self) -> None:
        self._forget_steps()
        self.changed.emit()

    def undo(self) -> None:
        self.settle()
        super().undo()

    def redo(self) -> None:
        self.settle()
        super().redo()

    def _show(self, version: _Version, edit: _Version) -> None:
        before, self._now = self._now, version
        if version.problem != before.problem:
            self.was_dragged = edit.dragged
            self.problem_changed.emit()
        if version.layout != before.layout:
            self.layout_changed.emit()
        self.changed.emit()
