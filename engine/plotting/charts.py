"""Turns the scores of several methods into charts, as plain numbers."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import Literal, NamedTuple, TypeAlias

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.base.numbers import SHORT, Real, difference, distance, log10
from engine.solver.methods.method import Method
from engine.teaching.scoreboard import Cost, Score

View: TypeAlias = Literal["error", "width", "cost", "ends"]

_BELOW_SLOW_METHODS = 3
"""A quick method's last error would flatten all the others, so the chart ends this many decades
beneath the tolerance."""
_ABOVE_OTHERS, _LEAST_COST = 6, 30
_PLACES_ACROSS = 96
_LEAST_ITERATIONS = 10


class Words(Template):
    ERROR = QT_TRANSLATE_NOOP("engine", "True error")
    WIDTH = QT_TRANSLATE_NOOP("engine", "Bracket width")
    COST = QT_TRANSLATE_NOOP("engine", "Evaluations against tolerance")
    ENDS = QT_TRANSLATE_NOOP("engine", "The ends aₖ and bₖ")
    VALUES = QT_TRANSLATE_NOOP("engine", "Values of f, f′ and f″")
    TOLERANCE = QT_TRANSLATE_NOOP("engine", "Tolerance")
    ITERATION = QT_TRANSLATE_NOOP("engine", "Iteration k")
    SHARES = QT_TRANSLATE_NOOP("engine", "The ends, as shares of the interval")
    NO_OPTIMUM = QT_TRANSLATE_NOOP("engine", "No optimum is proven, so there is no true error.")
    NO_BRACKET = QT_TRANSLATE_NOOP("engine", "None of these methods has a bracket to show.")
    NO_COST = QT_TRANSLATE_NOOP("engine", "None of these methods meets a tolerance here.")


VIEWS: dict[View, Words] = {
    "error": Words.ERROR, "width": Words.WIDTH, "cost": Words.COST, "ends": Words.ENDS,
}  # fmt: skip


class Trace(NamedTuple):
    method: Method
    xs: Sequence[float]
    ys: Sequence[float]


class Scale(NamedTuple):
    title: Words
    powers: Literal[-1, 0, 1] = 0
    """If this is not zero, the coordinate u stands for 10 ** (powers * u)."""


class Chart(NamedTuple):
    traces: Sequence[Trace]
    across: Scale
    up: Scale
    if_empty: Words
    floor: float | None = None
    """A point at this height stands for any value that is as small or smaller."""
    lane: int | None = None
    """If this is set, each method gets a panel that shows its ends for this many iterations."""


def _trace_of_sizes(score: Score, sizes: Sequence[Decimal], floor: float) -> Trace:
    """Return the trace of the sizes' logarithms against cost. None of it lies below the floor."""
    heights = [max(floor, log10(size)) if size else floor for size in sizes]
    return Trace(score.method, [stage.cost for stage in score.stages], heights)


def _without_runaways(traces: list[Trace], answered: Sequence[Method]) -> list[Trace]:
    """End a failed run where it leaves the others far behind, as it would squeeze them all."""
    if not (others := [trace for trace in traces if trace.method in answered]):
        return traces
    right = max(_LEAST_COST, *(trace.xs[-1] for trace in others))
    top = max(max(trace.ys) for trace in others) + _ABOVE_OTHERS

    def cut(trace: Trace) -> Trace:
        points = enumerate(zip(trace.xs, trace.ys, strict=True))
        end = next((max(2, at) for at, (x, y) in points if x > right or y > top), None)
        return trace._replace(xs=trace.xs[:end], ys=trace.ys[:end])

    return [cut(trace) for trace in traces]


def _sizes_chart(
    sized: Sequence[tuple[Score, Sequence[Decimal]]], title: Words, if_empty: Words
) -> Chart:
    finest = [score.result.task.forecast.finest for score, _ in sized if score.result]
    starts = [log10(sizes[0]) for _, sizes in sized if sizes and sizes[0]]
    floor = math.floor(min(*finest, *starts, math.inf, 0) + 1e-9) - _BELOW_SLOW_METHODS
    traces = [_trace_of_sizes(score, sizes, floor) for score, sizes in sized if len(sizes) > 1]
    traces = _without_runaways(
        traces, [score.method for score, _ in sized if score.answer is not None]
    )
    reached = floor if any(floor in trace.ys for trace in traces) else None
    return Chart(traces, Scale(Words.VALUES), Scale(title, 1), if_empty, reached)


def _brackets(score: Score) -> list[tuple[Real, Real]]:
    return [stage.bracket for stage in score.stages if stage.bracket is not None]


def error_chart(found: Sequence[Score]) -> Chart:
    return _sizes_chart([(score, score.errors) for score in found], Words.ERROR, Words.NO_OPTIMUM)


def width_chart(found: Sequence[Score]) -> Chart:
    sized = [(score, [distance(*ends) for ends in _brackets(score)]) for score in found]
    return _sizes_chart(sized, Words.WIDTH, Words.NO_BRACKET)


def cost_chart(found: Sequence[Cost]) -> Chart:
    traces = [Trace(c.method, [-e for e in c.exponents], c.counts) for c in found if c.counts]
    return Chart(traces, Scale(Words.TOLERANCE, -1), Scale(Words.VALUES), Words.NO_COST)


def ends_chart(found: Sequence[Score]) -> Chart:
    """Show the first iterations of each method that keeps a bracket. Later ends look alike."""
    runs = {score.method: run for score in found if len(run := _brackets(score)) > 1}
    if not runs:
        return Chart((), Scale(Words.ITERATION), Scale(Words.ENDS), Words.NO_BRACKET)
    lane = min(
        max(map(len, runs.values())) - 1, max(_LEAST_ITERATIONS, _PLACES_ACROSS // len(runs))
    )
    low, high = next(iter(runs.values()))[0]
    width = difference(high, low)
    # The axis has room for only a few digits.
    is_plain = -(10**6) < low <= high < 10**6 and width > Decimal("0.001")

    def height(x: Real) -> float:
        return float(x if is_plain else SHORT.divide(difference(x, low), width))

    traces = [
        Trace(method, range(len(ends)), [*map(height, ends)])
        for method, run in runs.items()
        for ends in zip(*run[: lane + 1], strict=True)
    ]
    up = Scale(Words.ENDS if is_plain else Words.SHARES)
    return Chart(traces, Scale(Words.ITERATION), up, Words.NO_BRACKET, lane=lane)


def chart_of(view: View, found: Sequence[Score], costs: Sequence[Cost]) -> Chart:
    if view == "cost":
        return cost_chart(costs)
    return {"error": error_chart, "width": width_chart, "ends": ends_chart}[view](found)
