"""Holds the outcome of a search."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Literal, TypeAlias

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.base.numbers import Digits
from engine.solver.catalogue import Divergence, Note
from engine.solver.steps import AnyRow, Bracket, Ending, Iterate, Point, Row, Step
from engine.solver.task import Task

if TYPE_CHECKING:
    from engine.prover.closed_form.recognition import ClosedForm
    from engine.prover.findings import Check
    from engine.solver.running.quoting import Quote

Status: TypeAlias = Literal[
    "converged", "stalled", "limit", "undefined", "unbracketed", "waiting", "diverged"
]

_SEEN_IN_ROWS = (Divergence.CYCLE, Divergence.RUNS_AWAY, Divergence.FALSE_VERTEX)


class Amended(Template):
    UNPROVEN_CUT = QT_TRANSLATE_NOOP(
        "engine",
        "At cut {cut} neither values nor slopes told the probes apart, "
        "but the check proves the error bound.",
    )


@dataclass(frozen=True)
class Result:
    task: Task
    status: Status
    steps: tuple[Step, ...]
    final: Bracket
    points: tuple[Point, ...]
    x: Decimal | None
    f: Decimal | None
    low: Decimal
    high: Decimal
    """These are the final bracket, rounded outwards. Without one they only frame the search."""
    answer: Point | None
    certain: bool | None
    notes: tuple[Notice, ...]
    error: Notice | None = None
    check: "Check | None" = None
    closed_form: "ClosedForm | None" = None
    pending: Decimal | None = None
    """With status `waiting`, an experiment needs its next value here."""
    iterates: tuple[Iterate, ...] | None = None
    """A method that moves from point to point has these rows in place of `steps`."""
    starts: tuple[Point, ...] = ()
    derivatives: int = 0
    start_rows: tuple[Iterate, ...] = ()
    """These are the start points as rows, if the method keeps no bracket."""

    @property
    def a(self) -> Decimal | None:
        return self.low if self.task.method.keeps_bracket else None

    @property
    def b(self) -> Decimal | None:
        return self.high if self.task.method.keeps_bracket else None

    @property
    def has_bracket(self) -> bool:
        """Say whether the method keeps a bracket, and any walk has found one."""
        return self.task.method.keeps_bracket and not self.task.lacks_bracket

    @cached_property
    def quotes(self) -> "dict[Digits | None, Quote | None]":
        """Hold the quotes made so far, as the card, the plot and the sentence want the same one."""
        return {}

    @property
    def iterations(self) -> int:
        return len(self.iterates or self.steps)

    @property
    def iterations_begun(self) -> int:
        """Count the iterations, with a last one that failed before it gave a row."""
        cause = None if self.error is None or self.x is not None else self.error.code
        return self.iterations + (isinstance(cause, Divergence) and cause not in _SEEN_IN_ROWS)

    @property
    def evaluations(self) -> int:
        return len(self.points)

    @property
    def rows(self) -> tuple[Row, ...]:
        return (*self.steps, self.final)

    @property
    def bracket_rows(self) -> tuple[Row, ...]:
        """Return a table's rows. With no bracket there are none, as `final` is only the walk."""
        return () if self.task.lacks_bracket else self.rows

    @property
    def all_rows(self) -> tuple[AnyRow, ...]:
        """Return the rows that are played, from the first trial to the closing row."""
        if self.iterates is None:
            return (*self.task.trials, *self.rows)
        bracket = (self.final.lower, self.final.upper) if self.has_bracket else None
        ending = Ending(self.final.k, self.answer, bracket)
        return (*self.task.trials, *self.start_rows, *self.iterates, ending)

    @property
    def verdict(self) -> str | None:
        return None if self.check is None else self.check.verdict

    @property
    def exact(self) -> str | None:
        return None if self.closed_form is None else self.closed_form.text

    @property
    def exact_value(self) -> str | None:
        """Return the global optimal value in closed form. A miss has only a local one's."""
        closed = self.closed_form
        return closed.value_text if closed is not None and self.verdict == "global" else None

    @property
    def holds_optimum(self) -> bool:
        """Say whether the check proved a global or local optimum to be in the answer's bracket."""
        if self.x is None or self.check is None:
            return False
        return self.verdict == "global" or (self.verdict == "missed" and bool(self.check.held))

    @property
    def is_located(self) -> bool:
        """Say whether the check found the point that iterates led to. The answer's bound is then
        its true error, rounded up."""
        return self.check is not None and self.check.stationary is not None

    @property
    def is_outside_bracket(self) -> bool:
        """Say whether an experiment's best point is one that the cuts have left behind."""
        if self.x is None or self.task.source.tree is not None:
            return False
        return self.has_bracket and not self.low <= self.x <= self.high

    @property
    def is_refuted(self) -> bool:
        """Say whether the check proved that the answer is no global optimum, or that f has gaps."""
        return self.verdict in ("missed", "unbounded", "undefined")

    @property
    def is_wrong_kind(self) -> bool:
        """Say whether the iterates provably reached another kind of point than was sought."""
        sought = "maximum" if self.task.maximise else "minimum"
        point = self.check.point if self.check and self.verdict != "global" else None
        return point not in (None, "unknown", sought)

    @property
    def told_notes(self) -> tuple[Notice, ...]:
        """Return the search's notes, amended where the check has since proven more."""
        return tuple(
            note._replace(code=Amended.UNPROVEN_CUT)
            if note.code is Note.UNPROVEN_CUT and self.holds_optimum
            else note
            for note in self.notes
        )
