"""Chooses the moments of a run that slides or an animation show."""

from typing import NamedTuple

from engine.families import presenter_of
from engine.solver.running.result import Result
from engine.teaching.moment import Moment, Phase


class Excerpt(NamedTuple):
    first_cut: int
    last_cut: int
    sub_steps: bool = False
    walk: bool = True
    """If this is set, any search for a bracket is shown first."""
    ending: bool = True


def moments(result: Result, excerpt: Excerpt) -> list[Moment]:
    rows, chosen = result.all_rows, []
    for place, row in enumerate(rows):
        moment = Moment(result.task, rows, place, result=result)
        if place == len(rows) - 1:
            wanted = excerpt.ending
        elif moment.is_walking:
            wanted = excerpt.walk
        else:
            # The start points, which are iteration 0, go with the first iteration.
            wanted = excerpt.first_cut <= max(1, row.k) <= excerpt.last_cut
        if wanted:
            phases = presenter_of(moment).sub_steps(moment) if excerpt.sub_steps else (Phase.WHOLE,)
            chosen += [moment._replace(phase=phase) for phase in phases]
    return chosen
