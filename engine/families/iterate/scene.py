"""Builds the scene of an iterate: the points held, the model fitted, and the point it gives."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from engine.base.numbers import SHORT, Real, difference, rounded
from engine.families.iterate.failures import Mishap, mishap_of, place_of_mishap, stuck_place
from engine.families.iterate.fit import (
    Named,
    held_points,
    indexed,
    new_point,
    points_so_far,
    start_points,
)
from engine.plotting.axes import FAR
from engine.plotting.models import Parabola
from engine.plotting.scene import (
    PROBE_STYLES,
    Barrier,
    Mark,
    Probe,
    Scene,
    Slopes,
    Trail,
    labelled_mark,
    spot_of,
)
from engine.solver.methods.method import Model
from engine.solver.steps import Ending, Iterate, Point
from engine.solver.task import Task
from engine.tables.table import Layout
from engine.teaching.figures import short_together
from engine.teaching.moment import Moment, Phase

if TYPE_CHECKING:  # The command line loads the families, and must not wait for NumPy.
    from engine.plotting.curve import Curve

_EARLIER_POINTS = 32
_CROWDED = 0.015
_NAMES = Layout().names
"""The plot names a bracket's ends itself, so any notation will do here."""


def _scaled_derivative(value: Real, order: int, curve: Curve) -> float:
    """Express a derivative of the curve's function in the units of its axes."""
    shift = order * curve.x_axis.exponent - curve.y_axis.exponent
    return max(-FAR, min(FAR, float(SHORT.scaleb(Decimal(value), shift))))


def _through_three(points: Sequence[Point], curve: Curve) -> Parabola | None:
    """Return the parabola through three points.

    It is fitted before it is scaled, as one of the points may be far out of sight.
    """
    left, middle, right = sorted(points, key=lambda point: point.x)
    back, ahead = difference(middle.x, left.x), difference(right.x, middle.x)
    if not (back and ahead):
        return None
    before, after = SHORT.divide(middle.above(left), back), SHORT.divide(right.above(middle), ahead)
    bend = SHORT.divide(SHORT.subtract(after, before), SHORT.add(back, ahead))
    slope = (
        SHORT.fma(bend, back, before)
        if back < ahead
        else SHORT.fma(bend, ahead.copy_negate(), after)
    )
    return Parabola(
        *spot_of(middle, curve),
        _scaled_derivative(slope, 1, curve),
        _scaled_derivative(bend, 2, curve),
    )


def _parabola(held: Sequence[Named], curve: Curve) -> Parabola | None:
    """Return the parabola that the method fits to f, if it fits one."""
    if len(held) == 3:
        return _through_three([each.point for each in held], curve)
    if len(held) != 1 or held[0].slope is None or held[0].curvature is None:
        return None
    slope, curvature = (
        _scaled_derivative(held[0].slope, 1, curve),
        _scaled_derivative(held[0].curvature, 2, curve),
    )
    return Parabola(*spot_of(held[0].point, curve), slope, curvature / 2)


def _line(held: Sequence[Named], slopes: Curve) -> Parabola | None:
    """Return the chord or the tangent that the method fits to f′."""
    spots = [
        (slopes.x_axis.place(each.point.x), slopes.y_axis.place(each.slope))
        for each in held
        if each.slope is not None
    ]
    if len(spots) == 2 and spots[0][0] != spots[1][0]:
        (u0, v0), (u1, v1) = spots
        return Parabola(u0, v0, (v1 - v0) / (u1 - u0))
    if len(spots) == 1 and held[0].curvature is not None:
        return Parabola(*spots[0], _scaled_derivative(held[0].curvature, 1, slopes))
    return None


def _slope_probe(each: Named, slopes: Curve, is_known: bool = True) -> Probe:
    u, slope = slopes.x_axis.place(each.point.x), each.slope if is_known else None
    mark = Mark(u) if slope is None else Mark(u, slopes.y_axis.place(slope))
    return Probe(each.name, mark, PROBE_STYLES[each.role])


def _probes(named: Sequence[Named], curve: Curve, labelled: Sequence[Named]) -> list[Probe]:
    values = short_together([each.point.f or 0.0 for each in named])
    return [
        Probe(
            each.name,
            labelled_mark(each.point, curve, value)
            if any(each is other for other in labelled)
            else Mark(*spot_of(each.point, curve)),
            PROBE_STYLES[each.role],
        )
        for each, value in zip(named, values, strict=True)
    ]


def _with_fit(scene: Scene, held: Sequence[Named], curve: Curve, new_u: float | None) -> Scene:
    """Add the fitted parabola or line to the scene, and the new point if that has been revealed."""
    if (parabola := _parabola(held, curve)) is not None:
        vertex = None if new_u is None else (new_u, parabola.height(new_u))
        scene = scene._replace(guides=[parabola.trace(curve)], vertex=vertex)
    if curve.slopes is not None and (line := _line(held, curve.slopes)) is not None:
        slopes = scene.slopes._replace(guides=[line.trace(curve.slopes)], zero=new_u)
        scene = scene._replace(slopes=slopes)
    return scene


def _iteration(moment: Moment, row: Iterate, curve: Curve) -> Scene:
    phase, model, axis = moment.phase, moment.task.method.model, curve.x_axis
    held, new = held_points(moment, _NAMES), new_point(moment)
    is_placed, is_known = phase >= Phase.PLACE, phase >= Phase.EVALUATE
    # A vertex can fall on a point that is held, which then keeps its own name.
    is_apart = all(each.point is not row.point for each in held)
    shown = [*held * (row.bracket is None), *[new] * (is_known and is_apart)]
    probes = _probes(shown, curve, shown if model is Model.PARABOLA else [new])
    if is_placed and is_apart and not is_known:
        probes.append(Probe(new.name, Mark(axis.place(row.x)), PROBE_STYLES["new"]))
    scene = Scene(probes=sorted(probes, key=lambda probe: probe.mark.u))
    if (slopes := curve.slopes) is not None:
        on_slope = [_slope_probe(each, slopes) for each in held if each.slope is not None]
        on_slope += [_slope_probe(new, slopes, is_known)] * is_placed
        scene = scene._replace(slopes=Slopes(on_slope))
    if row.bracket is not None:
        a, b = ends = axis.places((row.held[0].x, row.held[1].x))
        low, high = axis.places((row.bracket[0].x, row.bracket[1].x))
        gone = [part for part in ((a, low), (high, b)) if part[0] < part[1]]
        scene = scene._replace(bracket=ends, discarded=gone if phase >= Phase.DISCARD else ())
    if phase is Phase.BRACKET or not model.is_drawn:
        return scene
    return _with_fit(scene, held, curve, axis.place(row.x) if is_placed else None)


def start_scene(task: Task, curve: Curve) -> Scene:
    """Show the start points of a run that is yet to be made."""
    places = [curve.x_axis.place(rounded(start.value, task.digits)) for start in task.starts]
    styles = (0, 2, 1) if len(places) == 3 else (0, 1)
    probes = [
        Probe(indexed(task, task.method.first_number + n), Mark(u), styles[n])
        for n, u in enumerate(sorted(places) if len(places) == 3 else places)
    ]
    return Scene(probes=sorted(probes, key=lambda probe: probe.mark.u))


def _start(moment: Moment, curve: Curve) -> Scene:
    named = sorted(start_points(moment), key=lambda each: each.point.x)
    on_slope = [] if curve.slopes is None else [_slope_probe(each, curve.slopes) for each in named]
    return Scene(probes=_probes(named, curve, named), slopes=Slopes(on_slope))


def _trail(moment: Moment, curve: Curve, answer: Mark | None = None) -> Trail:
    """Number the points visited, up to where they crowd round the answer."""
    marks = [Mark(*spot_of(point, curve)) for point in points_so_far(moment)[:_EARLIER_POINTS]]
    crowded = _CROWDED * (curve.u_range[1] - curve.u_range[0])
    while answer is not None and marks and abs(marks[-1].u - answer.u) < crowded:
        marks.pop()
    return Trail(marks, starts=moment.task.method.start_points, is_over=True)


def _failure(moment: Moment, mishap: Mishap, scene: Scene, curve: Curve) -> Scene:
    """Number the points in the order of their visits, and show the fit that went wrong."""
    x, held = place_of_mishap(moment), held_points(moment, _NAMES)
    u = None if x is None else curve.x_axis.place(x)
    scene = scene._replace(
        trail=_trail(moment, curve),
        earlier=(),
        barriers=[] if u is None else [Barrier(u, mishap, is_fault=True)],
    )
    if mishap in (Mishap.RUNS_AWAY, Mishap.KINK, Mishap.JUMP, Mishap.NO_DERIVATIVE):
        return scene
    if curve.slopes is not None:
        scene = scene._replace(slopes=Slopes([_slope_probe(each, curve.slopes) for each in held]))
    return _with_fit(scene, held, curve, None) if moment.task.method.model.is_drawn else scene


def _ending(moment: Moment, row: Ending, scene: Scene, curve: Curve) -> Scene:
    if row.bracket is not None:
        scene = scene._replace(bracket=curve.x_axis.places((row.bracket[0].x, row.bracket[1].x)))
    if (mishap := mishap_of(moment)) is not None:
        return _failure(moment, mishap, scene, curve)
    if (stuck := stuck_place(moment)) is not None and row.bracket is not None:
        end = next(end for end in row.bracket if rounded(end.x, 7) == stuck)
        scene = scene._replace(barriers=[Barrier(curve.x_axis.place(end.x), Mishap.STUCK_END)])
    if row.answer is None:
        return scene
    answer = Mark(*spot_of(row.answer, curve))
    if row.bracket is None:
        scene = scene._replace(trail=_trail(moment, curve, answer), earlier=())
    return scene._replace(answer=answer)


def iterate_scene(moment: Moment, curve: Curve) -> Scene:
    row = moment.row
    earlier = [spot_of(point, curve) for point in points_so_far(moment)[-_EARLIER_POINTS:]]
    if isinstance(row, Ending):
        return _ending(moment, row, Scene(earlier=earlier), curve)
    assert isinstance(row, Iterate)
    if not row.k:
        return _start(moment, curve)
    return _iteration(moment, row, curve)._replace(earlier=earlier)
