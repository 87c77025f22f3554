"""One instant of a run: the row under the cursor, and how much of it has been revealed."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from engine.solver.running.result import Result
from engine.solver.steps import AnyRow, Bracket, Point, Step, Trial
from engine.solver.task import Task


class Phase(IntEnum):
    BRACKET = 0
    """Only what earlier cuts left. Practice asks for the probes here."""
    FIRST_PLACED = 1
    """Practice has had its answer for the first probe, and asks for the second."""
    PLACE = 2
    EVALUATE = 3
    COMPARE = 4
    DISCARD = 5
    REUSE = 6
    WHOLE = 7
    """The cut at one glance."""


SUB_STEPS = (Phase.PLACE, Phase.EVALUATE, Phase.COMPARE, Phase.DISCARD, Phase.REUSE)


def sub_steps_of(row: AnyRow) -> tuple[Phase, ...]:
    if isinstance(row, Trial):
        return SUB_STEPS[: 2 if row.rival is None else 3]
    return SUB_STEPS if isinstance(row, Step) else (Phase.WHOLE,)


_TRIAL_CELLS = {"f": Phase.EVALUATE, "outcome": Phase.COMPARE}
_ALWAYS_KNOWN = ("iteration", "a", "b", "f_a", "f_b", "width")


class Moment(NamedTuple):
    task: Task
    rows: Sequence[AnyRow]
    place: int
    phase: Phase = Phase.WHOLE
    result: Result | None = None

    @property
    def row(self) -> AnyRow:
        return self.rows[self.place]

    @property
    def first_cut(self) -> int:
        """The place of the first row after the trials."""
        return len(self.task.trials) if isinstance(self.rows[0], Trial) else 0

    @property
    def trials(self) -> Sequence[Trial]:
        """Those made so far, the present one included."""
        return self.task.trials[: self.place + 1 if isinstance(self.row, Trial) else None]

    @property
    def is_walking(self) -> bool:
        """Whether this is a trial, or the end of a walk that gave no bracket."""
        row = self.row
        return isinstance(row, Trial) or (isinstance(row, Bracket) and self.task.lacks_bracket)

    @property
    def following(self) -> "Moment":
        """The next row, before anything happens in it."""
        return self._replace(place=self.place + 1, phase=Phase.BRACKET)

    def is_reused(self, probe: Point) -> bool:
        if not self.place:
            return False
        before = self.rows[self.place - 1]
        return isinstance(before, Step) and before.winner is probe

    def shows_place(self, probe: Point) -> bool:
        is_first = isinstance(self.row, Step) and probe is self.row.first
        return self.phase >= (Phase.FIRST_PLACED if is_first else Phase.PLACE) or self.is_reused(
            probe
        )

    def shows_value(self, probe: Point) -> bool:
        return self.phase >= Phase.EVALUATE or self.is_reused(probe)

    def shows_cell(self, column: str) -> bool:
        """Whether the table may fill this column of the row yet."""
        row = self.row
        if isinstance(row, Trial):
            return self.phase >= _TRIAL_CELLS.get(column, Phase.BRACKET)
        if not isinstance(row, Step) or column in _ALWAYS_KNOWN:
            return True
        probe = row.first if column.endswith("x1") else row.second
        if column in ("x1", "x2"):
            return self.shows_place(probe)
        if column in ("f_x1", "f_x2"):
            return self.shows_value(probe)
        if column == "margin":
            return self.phase >= Phase.COMPARE
        return self.phase >= (Phase.PLACE if column in ("reach", "kind") else Phase.DISCARD)
