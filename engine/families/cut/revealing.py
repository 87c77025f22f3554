"""Tells which of a cut's probes and values a moment has revealed."""

from engine.solver.steps import Point, Step
from engine.teaching.moment import Moment, Phase


def is_reused(moment: Moment, probe: Point) -> bool:
    before = moment.rows[moment.place - 1] if moment.place else None
    return isinstance(before, Step) and before.winner is probe


def shows_place(moment: Moment, probe: Point) -> bool:
    is_first = isinstance(moment.row, Step) and probe is moment.row.first
    placed = Phase.FIRST_PLACED if is_first else Phase.PLACE
    return moment.phase >= placed or is_reused(moment, probe)


def shows_value(moment: Moment, probe: Point) -> bool:
    return moment.phase >= Phase.EVALUATE or is_reused(moment, probe)
