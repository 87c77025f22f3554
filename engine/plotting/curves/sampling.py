"""Samples f over any stretch: in doubles where they show the truth, else in Arb."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

import numpy as np
from flint import arb

from engine.base.notices import Cancelled, Undefined
from engine.base.numbers import SHORT
from engine.base.precision import precision
from engine.formula.derivatives import derivative
from engine.formula.evaluation.arrays import Array, array_function
from engine.formula.evaluation.balls import ball_function
from engine.formula.evaluation.doubles import double_function
from engine.formula.rationals import to_fmpq
from engine.formula.terms import Term
from engine.formula.tree import Node
from engine.plotting.axes import FAR, PLAIN, Axis, Extent, Range, axis_for, widened_if_point
from engine.plotting.curve import Curve
from engine.plotting.curves.aliasing import scattered, unaliased
from engine.plotting.curves.breaks import around_gaps, find_breaks, worth_drawing
from engine.plotting.measured import frame
from engine.plotting.pointing.handles import is_typed_in_pi
from engine.solver.objective.exact_point import to_decimal
from engine.solver.task import Task

_Values: TypeAlias = Callable[[Array], list[Decimal | None]]

_QUICK_SAMPLES = 1401
_SLOW_SAMPLES = 201
_QUICK_PARTS = 48
_SLOW_PARTS = 12
_STEPS_OF_HEIGHT = 4000
_MOST_BITS = 16384
_TEST_SHARES = (np.arange(8) + scattered(8)) / 8
"""f is tested at these shares of a stretch. They are uneven, so that no period can match them."""


class _Balls:
    """Evaluates f in Arb, at a precision that shows its shape over one stretch."""

    def __init__(self, tree: Node, axis: Axis, u: Array, cancelled: Callable[[], bool]) -> None:
        self._function, self._cancelled = ball_function(tree), cancelled
        self._origin = to_fmpq(Fraction(axis.origin))
        self._unit = to_fmpq(Fraction(10) ** axis.exponent)
        self._bits = min(_MOST_BITS, 7 * axis.digits)
        while self._bits < _MOST_BITS and not self._resolves(u):
            self._bits *= 2

    def _ball(self, u: float) -> arb | None:
        if self._cancelled():
            raise Cancelled
        with precision(self._bits):
            try:
                ball = self._function(arb(self._origin) + arb(self._unit) * arb(u))
            except Undefined:
                return None
        return ball if ball.is_finite() else None

    def _resolves(self, u: Array) -> bool:
        balls = [ball for ball in map(self._ball, u.tolist()) if ball is not None]
        if not balls:
            return True
        with precision(self._bits):
            spread = max(abs(ball.mid() - balls[0].mid()).mid() for ball in balls)
            if spread.is_zero():  # Constant, or not yet seen to move: look a little closer.
                return self._bits > _MOST_BITS // 4 or all(ball.is_exact() for ball in balls)
            return all(ball.rad() * 10**6 < spread for ball in balls)

    def __call__(self, u: Array) -> list[Decimal | None]:
        digits = math.ceil(self._bits * math.log10(2)) - 2
        return [None if b is None else to_decimal(b, digits) for b in map(self._ball, u.tolist())]


def _in_doubles(tree: Node, axis: Axis) -> _Values:
    """Evaluate f exactly as a search in doubles does. Close up, that is a staircase."""
    function = double_function(tree)

    def value(u: float) -> Decimal | None:
        try:
            x = float(axis.value(u))
            return Decimal(function(x)) if math.isfinite(x) else None
        except Undefined:
            return None

    return lambda u: [value(place) for place in u.tolist()]


def _agree(quick: Array, truth: Sequence[Decimal | None]) -> bool:
    """Tell whether NumPy's values are accurate enough to plot, and differ by more than rounding."""
    true = np.array([math.nan if value is None else float(value) for value in truth])
    known = ~np.isnan(true)
    if not np.array_equal(known, ~np.isnan(quick)):
        return False
    if len(set(truth) - {None}) <= 1:
        return True
    spread, size = np.ptp(true[known]), np.abs(true[known]).max()
    error = np.abs(quick - true)[known].max()
    return bool(max(1e-290, 1e-10 * size, 1e4 * error) < spread < 1e290)


def _extent(values: Sequence[Decimal | None], close_up_in_doubles: bool) -> Extent:
    known = [value for value in values if value is not None] or [Decimal(0)]
    low, high = min(known), max(known)
    if low == high and close_up_in_doubles and low:
        last_place = 2 * math.ulp(float(low))
        return Decimal(float(low) - last_place), Decimal(float(low) + last_place)
    return widened_if_point(low, high)


def _clear_of_poles(u: Array, v: Array, poles: Array, u_range: Range) -> Array:
    """Return the values that are not close to a pole. The view is fitted to them."""
    inside = (u_range[0] <= u) & (u <= u_range[1]) & np.isfinite(v)
    if poles.size:
        clearance = (u_range[1] - u_range[0]) * 0.06 / poles.size
        clear = inside & (np.abs(u[:, None] - poles).min(axis=1) > clearance)
        inside = clear if clear.any() else inside
    return v[inside]


def _traced(
    f: Callable[[Array], Array], u: Array, v: Array, u_range: Range, most: int
) -> tuple[Array, Array, Array]:
    """Return the curve with its breaks marked, and the values that the view should hold."""
    breaks = find_breaks(f, u, v, most)
    shown = _clear_of_poles(u, v, breaks.poles, u_range)
    extra = np.concatenate((around_gaps(u, v, most), breaks.sides.ravel()))
    clear = ~((breaks.sides[:, :1] < u) & (u < breaks.sides[:, 1:])).any(axis=0)
    u = np.concatenate((u[clear], extra, breaks.sides.mean(axis=1)))
    v = np.concatenate((v[clear], f(extra), np.full(len(breaks.sides), np.nan)))
    order = np.argsort(u, kind="stable")
    return u[order], v[order], shown


def sample(
    task: Task,
    stretch: Extent,
    cancelled: Callable[[], bool],
    *,
    margin: float = 0.0,
    through: Sequence[Decimal] = (),
) -> Curve:
    """Sample f over the stretch and `margin` widths either side, passing through the given
    places. If the method uses f′, sample that too."""
    if (tree := task.source.tree) is None:
        return frame(task, stretch)
    curve = _sampled(tree, task, stretch, cancelled, margin, through)
    if not task.method.derivative:
        return curve
    # The formula of f′ may have values where f has none, as 1/x does for ln x.
    slope = (Term(derivative(tree)) + Term(tree) * 0).node
    return replace(curve, slopes=_sampled(slope, task, stretch, cancelled, margin, ()))


def _sampled(
    tree: Node,
    task: Task,
    stretch: Extent,
    cancelled: Callable[[], bool],
    margin: float,
    through: Sequence[Decimal],
) -> Curve:
    doubles = task.problem.arithmetic == "double"
    x_axis = axis_for(*(stretch := widened_if_point(*stretch)))
    u_range = low, high = x_axis.places(stretch)
    reach = margin * (high - low)

    def grid(count: int) -> Array:
        sides = np.linspace(0, reach, int(count * margin / 2) + 1)[1:]
        wanted = [u for u in set(map(x_axis.place, through)) if low < u < high]
        parts = (low - sides, np.linspace(low, high, count), wanted, high + sides)
        return np.sort(np.concatenate(parts))

    soundings = low + _TEST_SHARES * (high - low)
    values: _Values = (
        _in_doubles(tree, x_axis) if doubles else _Balls(tree, x_axis, soundings, cancelled)
    )
    with np.errstate(all="ignore"):
        unit, origin = float(SHORT.scaleb(1, x_axis.exponent)), float(x_axis.origin)
        numpy_f = array_function(tree)

        def quick(u: Array) -> Array:
            return numpy_f(origin + unit * u)

        sounded = values(soundings)
        if x_axis.digits < 24 and _agree(quick(soundings), sounded):
            u = grid(_QUICK_SAMPLES)
            u, v = unaliased(quick, u, quick(u), _QUICK_PARTS)
            u, v, shown = _traced(quick, u, v, u_range, most=100)
            ends = [Decimal(shown.min()), Decimal(shown.max())] if shown.size else []
            y_axis = axis_for(*(extent := _extent(ends, False)))
            if y_axis != PLAIN:
                v = (v - float(y_axis.origin)) / float(SHORT.scaleb(1, y_axis.exponent))
        else:
            u = grid(2 * _SLOW_SAMPLES if doubles else _SLOW_SAMPLES)
            found = values(u)
            inside = [f for at, f in zip(u, found, strict=True) if low <= at <= high]
            y_axis = axis_for(*(extent := _extent(inside + sounded, doubles)))

            def placed(fs: Sequence[Decimal | None]) -> Array:
                return np.array([math.nan if f is None else y_axis.place(f) for f in fs])

            def slow(u: Array) -> Array:
                return placed(values(u))

            u, v = unaliased(slow, u, placed(found), _SLOW_PARTS)
            # A staircase keeps its risers: they are not jumps of f.
            u, v, shown = _traced(slow, u, v, u_range, most=0 if doubles else 3)
            if shown.size and np.ptp(shown):
                extent = y_axis.values((shown.min(), shown.max()))
    v_range = y_axis.places(extent)
    # Far off the plot a line costs much to draw, and shows nothing.
    beyond = min(FAR, 20 * (v_range[1] - v_range[0]))
    v = np.clip(v, v_range[0] - beyond, v_range[1] + beyond)
    kept = worth_drawing(u, v, (v_range[1] - v_range[0]) / _STEPS_OF_HEIGHT)
    variable, in_pi = task.source.variable, x_axis == PLAIN and is_typed_in_pi(task)
    return Curve(x_axis, y_axis, u[kept], v[kept], u_range, v_range, variable, in_pi=in_pi)
