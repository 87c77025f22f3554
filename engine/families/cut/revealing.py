"""Tells which of a cut's probes and values a moment has revealed."""

from engine.solver.steps import Point, Step
from engine.teaching.moment import Moment, Phase


def probes_of(step: Step) -> dict[str, Point]:
    """Return the points that a cut compares, by their keys."""
    probes = {"x1": step.first, "x2": step.second}
    return probes if step.middle is None else probes | {"m": step.middle}


def is_reused(moment: Moment, probe: Point) -> bool:
    before = moment.rows[moment.place - 1] if moment.place else None
    return isinstance(before, Step) and before.winner is probe


def shows_place(moment: Moment, probe: Point) -> bool:
    if isinstance(moment.row, Step) and probe is moment.row.middle:
        return True
    is_first = isinstance(moment.row, Step) and probe is moment.row.first
    placed = Phase.FIRST_PLACED if is_first else Phase.PLACE
    return moment.phase >= placed or is_reused(moment, probe)


def shows_value(moment: Moment, probe: Point) -> bool:
    return moment.phase >= Phase.EVALUATE or is_reused(moment, probe)
