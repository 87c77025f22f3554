"""Reads the form in the background while the user types."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from engine.base.notices import Cancelled, InvalidInput, Notice
from engine.solver.problem import Problem
from engine.solver.running.result import Result
from engine.solver.task import Task
from gui.common import language
from gui.state.draft import Draft
from gui.workers.activity import Delay
from gui.workers.job_queue import IsCancelled, JobQueue, within

if TYPE_CHECKING:
    from engine.solver.editing.naming import Names

_SHAPING = ("formula", "definitions", "variable", "degrees", "lower", "upper", "start", "step")
_TYPING_PAUSE_MS = 120
_FAULT_DELAY_MS = 500
_LINE = 30
_COUNTING_SECONDS = 0.1


class Reading(NamedTuple):
    problem: Problem
    function_names: list[str]
    latex: str
    task: Task | None
    fault: Notice | None
    sketch: Task | None
    """This task is enough to draw the curve, even if the tolerance or an option is faulty."""
    walked: Task | None = None
    """This is the task after any walk to a bracket, which the forecast of cuts needs."""
    names: "Names | None" = None
    spare: tuple[int, ...] = ()
    """These are the places of the definitions that nothing uses."""
    cuts: int | None = None
    """A trial run made this many cuts. It is made only where no formula can forecast them."""

    @property
    def is_blank(self) -> bool:
        return self.problem.experiment is None and not self.problem.formula.strip()

    def looks_like(self, other: "Reading | None") -> bool:
        """Tell whether both readings are valid, with the same formula and the same notes."""
        if other is None or other.task is None or self.task is None:
            return False
        return (self.latex, self.task.notes) == (other.latex, other.task.notes)

    def completed(self, problem: Problem) -> Problem:
        """Return the problem, with its empty fields filled from the formula's text."""
        task = self.task or self.sketch
        stated = dict(task.supplied) if task else {}
        gaps = {name: one for name, one in stated.items() if getattr(problem, name) in (None, "")}
        return replace(problem, **gaps) if gaps else problem

    def with_count(self, result: Result | None) -> "Reading":
        has_count = result is not None and result.task.drifts and result.status == "converged"
        return self._replace(cuts=result.iterations) if result and has_count else self


def _latex(problem: Problem, task: Task | None, names: "Names | None", decimal_comma: bool) -> str:
    """Typeset the formula with its names, so that it need not wait for their values."""
    from engine.formula.printing.equation import equation_latex
    from engine.solver.objective.formula_source import FormulaSource
    from engine.solver.preparing.inputs import read_formula

    if task is not None and isinstance(task.source, FormulaSource):
        formula = task.source.formula
    else:
        stand_ins = [f"{name}=1" for name in names.missing] if names else []
        try:
            formula = read_formula(replace(problem, definitions=(*problem.definitions, *stand_ins)))
        except InvalidInput:
            return ""
    return equation_latex(formula, decimal_comma=decimal_comma, letters=_LINE)


def read(problem: Problem, decimal_comma: bool, cancelled: IsCancelled) -> Reading:
    """Validate a problem and gather what the form shows of it. Call this on a worker thread."""
    from engine.formula.names import completions
    from engine.solver.editing.defining import unused_places
    from engine.solver.editing.naming import names_in
    from engine.solver.pipeline import bracketed
    from engine.solver.preparing.validation import prepare

    task, fault, sketch, walked = None, None, None, None
    try:
        sketch = prepare(problem)
        task, walked = sketch, bracketed(sketch, cancelled)
    except InvalidInput as refused:
        fault, curve = refused.notice, {name: getattr(problem, name) for name in _SHAPING}
        with suppress(InvalidInput):
            sketch = prepare(Problem(**curve, iterations=1))
    names, latex = None, ""
    if problem.experiment is None:
        names = names_in(problem)
        latex = _latex(problem, task, names, decimal_comma)
    spare = unused_places(problem, names)
    return Reading(problem, completions(), latex, task, fault, sketch, walked, names, spare)


def _read(problem: Problem, decimal_comma: bool, cancelled: IsCancelled) -> Iterator[Reading]:
    from engine.solver.pipeline import finish

    reading = read(problem, decimal_comma, cancelled)
    task = reading.walked
    if task is not None and task.drifts and task.can_be_checked and not problem.seek_global:
        with suppress(Cancelled):
            reading = reading.with_count(finish(task, within(_COUNTING_SECONDS, cancelled)))
    yield reading


class Previewer(QObject):
    read = Signal(object)
    ready_to_show = Signal(object)
    """This signal carries the reading after a pause, as a half-typed formula is no mistake yet."""
    broke = Signal()

    def __init__(self, draft: Draft, parent: QObject) -> None:
        super().__init__(parent)
        self._draft = draft
        self._latest: Reading | None = None
        self._hurried = self._shows_fault = False
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._receive)
        self._jobs.broke.connect(self.broke)
        self._pause = Delay(self, _TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._start)
        self._fault_delay = Delay(self, _FAULT_DELAY_MS)
        self._fault_delay.timeout.connect(self._show)
        draft.problem_changed.connect(self._await_pause)

    @property
    def reading(self) -> Reading | None:
        """Return the reading of the form as it stands, or None until that has been read."""
        latest = self._latest
        return latest if latest and latest.problem == self._draft.problem else None

    def hurry(self) -> None:
        """Read the form and show any fault without delay, as the user has finished typing."""
        self._hurried = True
        if self._fault_delay.isActive():
            self._show()
        elif self.reading is None and not self._jobs.busy:
            self._start()

    def read_again(self) -> None:
        self._hurried = True
        self._start()

    def adopt(self, reading: Reading) -> None:
        """Take a reading of the form that was made elsewhere."""
        self._pause.stop()
        self._jobs.cancel()
        self._hurried = True
        self._receive(reading)

    def _await_pause(self) -> None:
        self._hurried, self._latest = False, None
        self._jobs.cancel()
        self._fault_delay.stop()
        self._pause.start()

    def _start(self) -> None:
        self._pause.stop()
        self._jobs.start(partial(_read, self._draft.problem, language.locale().decimal_comma))

    def _receive(self, reading: Reading) -> None:
        self._latest = reading
        self.read.emit(reading)
        if reading.fault is None or self._hurried or self._shows_fault:
            self._show()
        else:
            self._fault_delay.start()

    def _show(self) -> None:
        assert self._latest is not None
        self._fault_delay.stop()
        self._shows_fault = self._latest.fault is not None
        self.ready_to_show.emit(self._latest)
