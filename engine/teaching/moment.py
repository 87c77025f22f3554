"""Holds one instant of a run: the row under the cursor, and how much of it has been revealed."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from engine.solver.running.result import Result
from engine.solver.steps import AnyRow
from engine.solver.task import Task


class Phase(IntEnum):
    BRACKET = 0
    """Only the bracket that earlier cuts left is shown. Practice asks for the probes here."""
    FIRST_PLACED = 1
    """Practice has had its answer for the first probe, and asks for the second."""
    PLACE = 2
    EVALUATE = 3
    COMPARE = 4
    DISCARD = 5
    REUSE = 6
    WHOLE = 7
    """The whole row is shown at once."""


SUB_STEPS = (Phase.PLACE, Phase.EVALUATE, Phase.COMPARE, Phase.DISCARD, Phase.REUSE)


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
        """Return the place of the method's first row, which follows any trials."""
        return len(self.task.trials)

    @property
    def is_walking(self) -> bool:
        """Tell whether this is a trial, or the end of a walk that gave no bracket."""
        return self.place < self.first_cut or self.task.lacks_bracket

    @property
    def following(self) -> "Moment":
        """Return the next row's moment, before anything happens in it."""
        return self._replace(place=self.place + 1, phase=Phase.BRACKET)
