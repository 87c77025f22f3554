"""Where everything that a moment shows lies, in a curve's coordinates."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.base.numbers import SHORT, context, midpoint, rounded
from engine.plotting.axes import Extent, Range
from engine.plotting.curve import Curve
from engine.plotting.walk import (
    Mark,
    Stride,
    WalkScene,
    start_stretch,
    undefined_place,
    walk_stretch,
)
from engine.prover.findings import Check, meet
from engine.solver.steps import Point, Row, Step, Trial
from engine.solver.task import Task
from engine.teaching.figures import share_of, short_step, short_values
from engine.teaching.moment import Moment, Phase

_EARLIER_CUTS = 16
"""Of a long run, the first and the latest cuts are drawn: the others would lie under them."""


class Rung(NamedTuple):
    k: int
    bracket: Range
    probes: tuple[float | None, float | None]


class Scene(NamedTuple):
    bracket: Range
    probes: tuple[Mark | None, Mark | None] = (None, None)
    winner: int | None = None
    discarded: Range | None = None
    earlier: Sequence[tuple[float, float]] = ()
    rungs: Sequence[Rung] = ()
    shares: Sequence[tuple[Range, Decimal]] = ()
    """The two parts into which a probe divides the bracket."""
    parabola: Sequence[tuple[float, float]] = ()
    answer: Mark | None = None
    walk: WalkScene | None = None

    @property
    def has_bracket(self) -> bool:
        """Until a walk has found one, `bracket` is only where the walk is."""
        return self.walk is None or self.walk.found


class Landmarks(NamedTuple):
    """What the check found, to mark on the plot."""

    optima: Sequence[float] = ()
    local_optima: Sequence[float] = ()
    undefined: Sequence[Range] = ()


def whole_stretch(task: Task) -> Extent:
    if task.walk is not None and task.bracketing is None:
        return start_stretch(task)
    interval = task.typed_interval
    return rounded(interval.a, task.digits), rounded(interval.b, task.digits)


def overview_stretch(moment: Moment) -> Extent:
    """For a view that does not follow the bracket. It still widens with a walk."""
    return walk_stretch(moment) if moment.is_walking else whole_stretch(moment.task)


def bracket_stretch(moment: Moment) -> Extent:
    row = moment.row
    if isinstance(row, Trial) or moment.is_walking:
        return walk_stretch(moment, closely=True)
    return Decimal(row.lower.x), Decimal(row.upper.x)


def optimum_places(check: Check) -> list[Decimal]:
    return [midpoint(*stretch) for stretch in (*check.optima, *check.local_optima)]


def landmarks(check: Check, curve: Curve) -> Landmarks:
    # The answer marks its own optimum, unless it stands apart, or a rival would seem the only one.
    marks_held = check.verdict == "global" and (len(check.optima) > 1 or bool(check.worse_sides))
    unmarked = None if marks_held else check.held

    def located(stretches: Sequence[Extent]) -> list[float]:
        """An optimum is marked only where it is located to within a pixel or so."""
        blur = (curve.u_range[1] - curve.u_range[0]) / 100
        placed = [curve.x_axis.places(each) for each in stretches if not meet(each, unmarked)]
        return [(low + high) / 2 for low, high in placed if high - low < blur]

    undefined = [curve.x_axis.places(stretch) for stretch in check.undefined]
    return Landmarks(located(check.optima), located(check.local_optima), undefined)


def _spot(point: Point, curve: Curve) -> tuple[float, float]:
    f = point.f_to(curve.y_axis.digits) if curve.y_axis.origin else point.f
    assert f is not None
    return curve.x_axis.place(point.x), curve.y_axis.place(f)


def _valued(point: Point, curve: Curve, short: Decimal) -> Mark:
    if origin := curve.y_axis.origin:
        short = context(3).plus(SHORT.subtract(point.f_to(curve.y_axis.digits), origin))
    return Mark(*_spot(point, curve), short)


def _probe_marks(moment: Moment, step: Step, curve: Curve) -> Iterator[Mark | None]:
    for probe, short in zip((step.first, step.second), short_values(step), strict=True):
        if moment.shows_value(probe):
            yield _valued(probe, curve, short)
        else:
            yield Mark(curve.x_axis.place(probe.x)) if moment.shows_place(probe) else None


def _rung(row: Row, curve: Curve) -> Rung:
    axis = curve.x_axis
    probes = axis.places((row.x1, row.x2)) if isinstance(row, Step) else (None, None)
    return Rung(row.k, axis.places((row.lower.x, row.upper.x)), probes)


def _rows_before(moment: Moment) -> list[Row]:
    rows, start, end = moment.rows, moment.first_cut, moment.place
    first = min(end, start + _EARLIER_CUTS)
    chosen = *rows[start:first], *rows[max(first, end - _EARLIER_CUTS) : end]
    return [row for row in chosen if not isinstance(row, Trial)]


def _earlier(shown: Sequence[Row], curve: Curve) -> list[tuple[float, float]]:
    points = {id(p): p for row in shown if isinstance(row, Step) for p in (row.first, row.second)}
    return [_spot(point, curve) for point in points.values()]


def _shares(moment: Moment, step: Step, curve: Curve) -> list[tuple[Range, Decimal]]:
    probe = step.second if moment.is_reused(step.second) else step.first
    if not moment.shows_place(probe):
        return []
    parts = pairwise(curve.x_axis.place(x) for x in (step.a, probe.x, step.b))
    share = share_of(step, probe.x)
    return list(zip(parts, (share, 1 - share), strict=True))


def _parabola(points: Sequence[Point], curve: Curve, bracket: Range) -> list[tuple[float, float]]:
    """Through the three points, in Newton's form, across the bracket and them."""
    (u0, v0), (u1, v1), (u2, v2) = (_spot(point, curve) for point in points)
    if len({u0, u1, u2}) < 3:
        return []
    slope = (v1 - v0) / (u1 - u0)
    bend = ((v2 - v1) / (u2 - u1) - slope) / (u2 - u0)
    reach = curve.u_range[1] - curve.u_range[0]
    low = max(min(*bracket, u0, u1, u2), curve.u_range[0] - reach)
    high = min(max(*bracket, u0, u1, u2), curve.u_range[1] + reach)
    u = np.linspace(low, high, 120)
    return list(zip(u.tolist(), (v0 + (u - u0) * (slope + bend * (u - u1))).tolist(), strict=True))


def _walls(task: Task, curve: Curve) -> list[float]:
    assert task.walk is not None
    walls = filter(None, (task.walk.lower_wall, task.walk.upper_wall))
    return [curve.x_axis.place(rounded(wall.value, task.digits)) for wall in walls]


def start_scene(task: Task, curve: Curve) -> Scene | None:
    """Before the run: the start point, the first step and the walls, if there is to be a walk."""
    if (walk := task.walk) is None:
        return None
    start, step = walk.start.value, walk.step.value
    span = curve.x_axis.places((rounded(start, task.digits), rounded(start + step, task.digits)))
    marks = WalkScene(_walls(task, curve), [Mark(span[0])], [Stride(span, short_step(step))])
    return Scene((span[0], span[0]), walk=marks)


def _walk_scene(moment: Moment, curve: Curve) -> Scene:
    task, axis, phase = moment.task, curve.x_axis, moment.phase
    marks, strides, best, found = [], [], None, False
    for trial in moment.trials:
        point, shown = trial.point, phase if trial is moment.row else Phase.WHOLE
        has_value = point.f is not None and shown >= Phase.EVALUATE
        marks.append(Mark(*_spot(point, curve)) if has_value else Mark(axis.place(point.x)))
        if trial.rival is not None and trial.step is not None:
            strides.append(Stride(axis.places((trial.rival.x, point.x)), short_step(trial.step)))
        if trial.outcome == "start" or (trial.outcome == "better" and shown >= Phase.COMPARE):
            best = trial.k
        if task.bracketing is not None and shown >= Phase.COMPARE:
            found = task.bracketing.closes(trial)
    hole = undefined_place(moment)
    undefined = None if hole is None else axis.place(hole)
    walk = WalkScene(_walls(task, curve), marks, strides, best, undefined, found)
    here = marks[-1].u if marks else undefined or 0.0
    return Scene(axis.places(whole_stretch(task)) if found else (here, here), walk=walk)


def scene_of(moment: Moment, curve: Curve, *, lengths: bool = False) -> Scene:
    """With `lengths`, the bracket's two parts are measured wherever a probe has just landed."""
    if moment.phase is Phase.REUSE and isinstance(moment.row, Step):
        return scene_of(moment.following._replace(result=None), curve, lengths=lengths)
    row, phase = moment.row, moment.phase
    if isinstance(row, Trial) or moment.is_walking:
        return _walk_scene(moment, curve)
    before = _rows_before(moment)
    rungs, current = [_rung(each, curve) for each in before], _rung(row, curve)
    scene = Scene(current.bracket, earlier=_earlier(before, curve), rungs=[*rungs, current])
    if not isinstance(row, Step):
        answer = None if moment.result is None else moment.result.answer
        return scene._replace(answer=None if answer is None else Mark(*_spot(answer, curve)))

    first, second = _probe_marks(moment, row, curve)
    placed = current._replace(probes=(first and first.u, second and second.u))
    scene = scene._replace(probes=(first, second), rungs=[*rungs, placed])
    if lengths and phase in (Phase.BRACKET, Phase.PLACE, Phase.WHOLE):
        scene = scene._replace(shares=_shares(moment, row, curve))
    if row.parabola is not None and phase >= Phase.PLACE:
        scene = scene._replace(parabola=_parabola(row.parabola, curve, current.bracket))
    if phase >= Phase.COMPARE and not row.tie:
        scene = scene._replace(winner=int(row.kept == "right"))
    if phase >= Phase.DISCARD:
        gone = (row.x2, row.b) if row.kept == "left" else (row.a, row.x1)
        scene = scene._replace(discarded=curve.x_axis.places(gone))
    return scene
