"""The moments of a run that slides or an animation show."""

from typing import NamedTuple

from engine.solver.running.result import Result
from engine.solver.steps import Bracket, Step
from engine.teaching.moment import Moment, Phase, sub_steps_of


class Excerpt(NamedTuple):
    first_cut: int
    last_cut: int
    sub_steps: bool = False
    walk: bool = True
    """Whether the search for a bracket comes first, if there was one."""
    ending: bool = True


def moments(result: Result, excerpt: Excerpt) -> list[Moment]:
    rows, chosen = result.all_rows, []
    for place, row in enumerate(rows):
        if isinstance(row, Step):
            wanted = excerpt.first_cut <= row.k <= excerpt.last_cut
        else:
            wanted = excerpt.ending if isinstance(row, Bracket) else excerpt.walk
        if wanted:
            phases = sub_steps_of(row) if excerpt.sub_steps else (Phase.WHOLE,)
            chosen += [Moment(result.task, rows, place, phase, result) for phase in phases]
    return chosen
