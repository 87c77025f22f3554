"""Builds the scene of a cut: the bracket, its probes, the discarded part and the ladder."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import TYPE_CHECKING

from engine.families.cut.revealing import is_reused, probes_of, shows_place, shows_value
from engine.plotting.axes import Range
from engine.plotting.models import parabola_through
from engine.plotting.scene import (
    PROBE_STYLES,
    Mark,
    Probe,
    Rung,
    Scene,
    Spot,
    labelled_mark,
    spot_of,
)
from engine.solver.steps import Row, Step
from engine.teaching.figures import share_of, short_values
from engine.teaching.moment import Moment, Phase

if TYPE_CHECKING:  # The command line loads the families, and must not wait for NumPy.
    from engine.plotting.curve import Curve

_EARLIER_CUTS = 16
"""The plot draws this many of a long run's earlier cuts: the first ones and the latest."""


def _probe_marks(moment: Moment, step: Step, curve: Curve) -> Iterator[Mark | None]:
    for probe, short in zip(probes_of(step).values(), short_values(step), strict=True):
        if shows_value(moment, probe):
            yield labelled_mark(probe, curve, short)
        else:
            yield Mark(curve.x_axis.place(probe.x)) if shows_place(moment, probe) else None


def _rung(row: Row, curve: Curve) -> Rung:
    axis = curve.x_axis
    points = probes_of(row).values() if isinstance(row, Step) else ()
    probes = tuple(axis.place(point.x) for point in points) or (None, None)
    return Rung(row.k, axis.places((row.lower.x, row.upper.x)), probes)


def _rows_before(moment: Moment) -> list[Row]:
    rows, start, end = moment.rows, moment.first_cut, moment.place
    first = min(end, start + _EARLIER_CUTS)
    chosen = *rows[start:first], *rows[max(first, end - _EARLIER_CUTS) : end]
    return [row for row in chosen if isinstance(row, Step)]


def _earlier(shown: Sequence[Row], curve: Curve) -> list[Spot]:
    points = {id(p): p for row in shown if isinstance(row, Step) for p in probes_of(row).values()}
    return [spot_of(point, curve) for point in points.values()]


def _shares(moment: Moment, step: Step, curve: Curve) -> list[tuple[Range, Decimal]]:
    """Return the two parts into which a probe divides the bracket, each with its share.

    The probe is the one that the sentence is about.
    """
    if step.middle is not None:
        probe = step.middle
    elif moment.phase is Phase.PLACE:
        probe = step.second if is_reused(moment, step.first) else step.first
    else:
        probe = step.second if is_reused(moment, step.second) else step.first
    if not shows_place(moment, probe):
        return []
    parts = pairwise(curve.x_axis.place(x) for x in (step.a, probe.x, step.b))
    share = share_of(step, probe.x)
    return list(zip(parts, (share, 1 - share), strict=True))


def cut_scene(
    moment: Moment, row: Row, curve: Curve, lengths: bool, *, brief: bool = False
) -> Scene:
    phase = moment.phase
    before = [] if brief else _rows_before(moment)
    rungs, current = [_rung(each, curve) for each in before], _rung(row, curve)
    scene = Scene(current.bracket, earlier=_earlier(before, curve), rungs=[*rungs, current])
    if not isinstance(row, Step):
        answer = None if moment.result is None else moment.result.answer
        return scene._replace(answer=None if answer is None else Mark(*spot_of(answer, curve)))

    marks = [*_probe_marks(moment, row, curve)]
    placed = current._replace(probes=tuple(mark and mark.u for mark in marks))
    winner = row.winner if phase >= Phase.COMPARE and not row.tie else None
    probes = [
        Probe(key, mark, PROBE_STYLES[key], is_best=point is winner)
        for (key, point), mark in zip(probes_of(row).items(), marks, strict=True)
        if mark is not None
    ]
    probes.sort(key=lambda probe: probe.mark.u)
    scene = scene._replace(probes=probes, rungs=[*rungs, placed])
    if lengths and phase in (Phase.BRACKET, Phase.PLACE, Phase.WHOLE):
        scene = scene._replace(shares=_shares(moment, row, curve))
    if row.parabola is not None and phase >= Phase.PLACE:
        parabola = parabola_through([spot_of(point, curve) for point in row.parabola])
        scene = scene._replace(guides=[] if parabola is None else [parabola.trace(curve)])
    if phase >= Phase.DISCARD:
        parts = zip((row.lower, row.after[1]), (row.after[0], row.upper), strict=True)
        gone = [curve.x_axis.places((low.x, high.x)) for low, high in parts if low is not high]
        scene = scene._replace(discarded=gone)
    return scene
