"""Runs several methods on one problem, at one tolerance or at many."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from engine.base.notices import InvalidInput
from engine.base.numbers import distance, log10, rounded
from engine.solver.catalogue import Refusal
from engine.solver.editing.starting import FIRST_STEP
from engine.solver.methods import METHODS
from engine.solver.methods.method import Method
from engine.solver.pipeline import checked, finish
from engine.solver.preparing.options import for_method
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem, with_defaults
from engine.solver.running.result import Result
from engine.solver.task import Task
from engine.teaching.accuracy import (
    Speed,
    Yardstick,
    errors_from,
    speed_by_error,
    speed_by_width,
    stages,
)
from engine.teaching.answer import caveat
from engine.teaching.scoreboard import Cost, Score, methods_to_compare

_LEAST_DECADES = 4
_MOST_TOLERANCES = 8
_FAR_TOLERANCE, _FAR_ITERATIONS = "1e-30", 60


def _task_for(problem: Problem, method: Method) -> Task:
    """Prepare the problem for a method. If its start does not suit the method, use the interval.

    With no interval, walk from the middle start point, with the form's usual first step.
    """
    own = replace(for_method(problem, method), ratio=method.ratio)
    if problem.lower.strip() and problem.upper.strip():
        if own.points is not None and len(own.points.split(";")) != method.start_points:
            own = replace(own, points=None)
        if own.step is None and method.start_points != 1:
            own = replace(own, start=None)
    elif problem.points is not None:
        points = problem.points.split(";")
        if len(points) != method.start_points:
            own = replace(own, points=None, start=points[len(points) // 2].strip())
    try:
        return prepare(own)
    except InvalidInput as refused:
        if refused.notice.code is not Refusal.NEEDS_STEP:
            raise
    return prepare(replace(own, step=FIRST_STEP))


def _speed(result: Result, yardstick: Yardstick, cancelled: Callable[[], bool]) -> Speed:
    """Estimate the order of convergence.

    A quick method ends too soon to show it, so is run further.
    """
    if result.error is not None:
        return None, None
    if result.task.method.report == "midpoint":
        return speed_by_width(stages(result))
    if (limit := yardstick.limit(result)) is None:
        return None, None
    further = replace(
        result.task.completed, tolerance=_FAR_TOLERANCE, max_iterations=_FAR_ITERATIONS,
        arithmetic="exact", stop=None, iterations=None, evaluations=None, round=None,
    )  # fmt: skip
    try:
        return speed_by_error(finish(prepare(further), cancelled), limit)
    except InvalidInput:  # A count that the formula's text states may not go with these.
        return speed_by_error(result, limit)


def _measured(
    score: Score, result: Result, yardstick: Yardstick, cancelled: Callable[[], bool]
) -> Score:
    if not (run := stages(result)):
        return score
    bracket, last = run[-1].bracket, run[-1].x if result.answer is None else result.answer.x
    order, rate = _speed(result, yardstick, cancelled)
    width = None if bracket is None else rounded(distance(*bracket), 3)
    score = score._replace(stages=run, width=width, order=order, rate=rate)
    if (optimum := yardstick.optimum(result, last)) is None:
        return score
    *errors, error = errors_from(optimum, [*(stage.x for stage in run), last])
    return score._replace(errors=errors, error=None if result.x is None else error)


def _score(
    problem: Problem, method: Method, yardstick: Yardstick | None, cancelled: Callable[[], bool]
) -> Score:
    try:
        result = finish(_task_for(problem, method), cancelled)
    except InvalidInput as refused:
        return Score(method, with_defaults(problem).tolerance, refused.notice)
    task = result.task
    if yardstick is not None:
        result = checked(result, cancelled)
    tolerance = task.completed.tolerance if task.count is None else None
    score = Score(method, tolerance, caveat(result), result)
    return _measured(score, result, yardstick or Yardstick(cancelled), cancelled)


def scores(
    problem: Problem,
    cancelled: Callable[[], bool],
    methods: Iterable[str] = METHODS,
    tolerances: Sequence[str] = (),
    *,
    check: bool = True,
    golden: bool = True,
) -> Iterator[Score]:
    """Yield a score for each method and then each tolerance. A failure is a score too."""
    yardstick = Yardstick(cancelled) if check else None
    for method in methods_to_compare(problem, methods, golden=golden):
        for each in [replace(problem, tolerance=text) for text in tolerances] or [problem]:
            yield _score(each, method, yardstick, cancelled)


def _exponents(task: Task) -> list[int]:
    """Choose the powers of ten from a coarse tolerance down to the problem's own."""
    is_length = task.stop not in ("relative", "fraction")
    coarsest = math.floor(log10(task.interval.width or task.tolerance)) - 1 if is_length else -1
    finest = min(math.floor(log10(task.tolerance) + 1e-9), coarsest - _LEAST_DECADES)
    stride = math.ceil((coarsest - finest) / (_MOST_TOLERANCES - 1))
    return [*range(finest, coarsest + 1, stride)][::-1]


def costs(
    problem: Problem, cancelled: Callable[[], bool], methods: Iterable[str]
) -> Iterator[Cost]:
    """Run each method afresh at each of several tolerances, as Fibonacci's plan depends on it."""
    task = prepare(problem)
    problem = replace(problem, iterations=None, evaluations=None)
    in_percent = task.stop == "relative" != task.problem.stop
    for method in methods_to_compare(problem, methods):
        counts = {}
        for exponent in _exponents(task):
            text = f"1e{exponent + 2}%" if in_percent else f"1e{exponent}"
            with suppress(InvalidInput):
                result = finish(_task_for(replace(problem, tolerance=text), method), cancelled)
                if result.status == "converged":
                    counts[exponent] = result.evaluations + result.derivatives
                elif counts or result.status == "limit":
                    break  # A finer tolerance would fail in the same way, and no sooner.
        yield Cost(method, [*counts], [*counts.values()])
