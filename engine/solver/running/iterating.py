"""The loop for methods that move from point to point: move, test the stop rule, and sum up."""

import math
from collections.abc import Callable, Generator
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR
from fractions import Fraction
from typing import Any

from engine.base.notices import Notice
from engine.base.numbers import Real, rounded
from engine.solver.catalogue import Divergence, Failure, Note
from engine.solver.methods.method import Diverged, Move, Stalled, best_of
from engine.solver.objective.axis import AxisObjective
from engine.solver.objective.objective import NoDerivative, UndefinedAt, ValueNeeded
from engine.solver.running.divergence import Watch, describe, is_running_away, stuck_end
from engine.solver.running.driver import best_measured, never
from engine.solver.running.measurements import unimodality_notes
from engine.solver.running.result import Result, Status
from engine.solver.running.stopping import needs_no_cut
from engine.solver.running.ties import Level, move_past_ties
from engine.solver.steps import Bracket, Iterate, Point
from engine.solver.task import Task


def run_iterates(
    task: Task, cancelled: Callable[[], bool] = never, *, with_starts: bool = False
) -> Generator[Iterate, None, Result]:
    """Yield each iterate, after the start points if they are wanted, and return the result."""
    run = _Run(task, cancelled)
    try:
        run.start()
        yield from run.start_rows if with_starts else ()
        try:
            status = yield from run.iterate()
        except Level:
            return run.answered("stalled", Notice(Note.LEVEL_POINTS))
        except Stalled:
            status = "stalled"
        return run.answered(status)
    except ValueNeeded as needed:
        return replace(run.unanswered("waiting"), pending=needed.x)
    except (Diverged, NoDerivative, UndefinedAt) as failure:
        variable = task.source.variable
        if isinstance(failure, UndefinedAt) and not run.starts:
            values = {"variable": variable, "x": rounded(failure.x, 7), "reason": failure.reason}
            return replace(
                run.unanswered("undefined"), error=Notice(Failure.UNDEFINED_START, values)
            )
        # However an experiment ends, the best value recorded is an answer.
        conclude = run.answered if task.source.tree is None else run.unanswered
        return replace(conclude("diverged"), error=describe(failure, run.iterates, variable))


class _Run:
    def __init__(self, task: Task, cancelled: Callable[[], bool]) -> None:
        self._task, tree = task, task.source.tree
        self._f: Any = (
            task.source.objective(task, task.digits, cancelled)
            if tree is None
            else AxisObjective(tree, task, task.digits, cancelled)
        )
        self.starts: tuple[Point, ...] = ()
        self.start_rows: tuple[Iterate, ...] = ()
        self.iterates: list[Iterate] = []

    def start(self) -> None:
        task, f = self._task, self._f
        if task.method.keeps_bracket:
            # Bisection never looks at its ends, so f need not have a value there.
            self.starts = (
                f.ends
                if task.method.report != "last"
                else tuple(f.preview(end.at) for end in f.ends)
            )
            return
        place = f.probe if self._uses_values else f.preview
        points = [place(f.coordinate(start)) for start in task.starts]
        if len(points) < task.method.start_points:
            # Powell's third point goes on if f fell, and otherwise to the other side.
            first, second = points
            near, far = (second, first) if f.excess(second, first) < 0 else (first, second)
            points.append(place(f.shorten(2 * near.at - far.at)))
        self.starts = tuple(points)
        self.start_rows = tuple(self._record(0, Move(point, ()), point) for point in points)

    @property
    def _uses_values(self) -> bool:
        return not self._task.method.derivative

    def iterate(self) -> Generator[Iterate, None, Status]:
        task, f = self._task, self._f
        assert task.method.moves is not None
        if task.stops_at_width and needs_no_cut(f, task):
            return "converged"
        previous = best_of(f, self.starts) if self._uses_values else self.starts[-1]
        watch = Watch(task, self.starts)
        moves = (
            move_past_ties(task, f, self.starts)
            if task.source.tree is None
            else task.method.moves(f, task, self.starts)
        )
        try:
            for k, move in enumerate(moves, 1):
                is_met = self._meets_stop_rule(k, move, previous)
                self.iterates.append(self._record(k, move, previous))
                yield self.iterates[-1]
                if move.failure is not None:
                    raise move.failure
                if move.is_last:
                    break
                if move.point.at == previous.at:
                    return self._status_at_standstill(move.point, is_met)
                if is_met:
                    break
                watch.look_at(self.iterates)
                if k == task.most_cuts:
                    if task.completed.max_iterations is None and is_running_away(
                        self.iterates, 100
                    ):
                        raise Diverged(Divergence.RUNS_AWAY, move.point)
                    return "limit"
                previous = move.point
        except Diverged as failure:
            # Once only the last digits change, a level chord or a cycle is the arithmetic's doing.
            if failure.cause is Divergence.FALSE_VERTEX or not watch.is_settled(self.iterates):
                raise
            return "stalled" if task.count is None else "converged"
        return "converged"

    def _status_at_standstill(self, point: Point, is_met: bool) -> Status:
        """Judge a step of zero, which says little where no step as short as T could be made."""
        task, decimals = self._task, self._task.problem.round
        if task.count is not None:
            return "converged" if decimals is None or is_met else "stalled"
        grain: Fraction | float = 0
        if decimals is not None:
            grain = Fraction(1, 10**decimals)
        elif isinstance(point.at, float):
            grain = math.ulp(point.at)
        scale = abs(Fraction(point.at)) or 1 if task.stop == "relative" else 1
        is_fine = task.stop == "slope" or grain <= task.tolerance * scale
        return "converged" if is_met and is_fine else "stalled"

    def _meets_stop_rule(self, k: int, move: Move, previous: Point) -> bool:
        task, f, new = self._task, self._f, move.point
        if task.count is not None:
            return k >= task.count
        if task.stops_at_width:
            assert move.bracket is not None
            return bool(move.bracket[1].at - move.bracket[0].at <= f.length(task.target_width))
        if task.stop == "slope":
            change = f.slope(new)
        elif task.stop == "value":
            if previous.f is None:
                return False
            if not self._uses_values:
                f.points += [new] if f.points else [previous, new]
            change = f.excess(new, previous)
        else:
            change = new.at - previous.at
        scale = abs(new.at) if task.stop == "relative" else 1
        return bool(abs(change) <= f.length(task.tolerance) * scale)

    def _derivative(self, point: Point, order: int) -> Real | None:
        if order > self._task.method.derivative:
            return None
        try:
            value: Real = self._f.derivative(point, order)
        except NoDerivative:  # The method will say so, if it needs this value.
            return None
        return value

    @property
    def _derivatives(self) -> int:
        return self._f.derivatives if self._task.method.derivative else 0

    def _record(self, k: int, move: Move, previous: Point) -> Iterate:
        slope, curvature = (self._derivative(move.point, order) for order in (1, 2))
        counts = len(self._f.points), self._derivatives
        has_chord = move.bracket is not None and self._task.report == "last"
        slopes = tuple(self._derivative(end, 1) for end in move.held if has_chord)
        return Iterate(
            k, move.point, previous, move.held, slope, curvature, move.bracket, *counts, slopes
        )

    def _notes(self, status: Status, why: Notice | None) -> list[Notice]:
        task = self._task
        notes = [*task.notes, *unimodality_notes(task, self._f.points)]
        if status == "stalled":
            notes.append(
                why
                or Notice(
                    Note.STANDSTILL if task.problem.round is None else Note.STALLED_BY_ROUNDING
                )
            )
        if status == "limit":
            notes.append(Notice(Note.ITERATION_LIMIT, {"count": task.most_cuts}))
        if task.report == "last" and (end := stuck_end(self.iterates)) is not None:
            notes.append(Notice(Note.STUCK_END, {"x": rounded(end.x, 7)}))
        return notes

    def unanswered(self, status: Status, why: Notice | None = None) -> Result:
        f, iterates = self._f, tuple(self.iterates)
        lower, upper = (iterates and iterates[-1].bracket) or f.ends
        a, b = f.position(lower.at, ROUND_FLOOR), f.position(upper.at, ROUND_CEILING)
        return Result(
            self._task, status, (), Bracket(len(iterates) + 1, lower, upper), tuple(f.points),
            None, None, a, b, None, None, tuple(self._notes(status, why)),
            iterates=iterates, starts=self.starts, derivatives=self._derivatives,
            start_rows=self.start_rows,
        )  # fmt: skip

    def answered(self, status: Status, why: Notice | None = None) -> Result:
        task, f, result = self._task, self._f, self.unanswered(status, why)
        points = [iterate.point for iterate in self.iterates]
        by_bracket = task.stops_at_width or task.count is not None or not points
        if task.source.tree is None:
            answer = best_measured(task, f, points)
        elif task.report == "best" and points:
            answer = best_of(f, points[::-1])
        elif task.report != "last" and by_bracket:
            answer = f.preview(result.final.lower.at / 2 + result.final.upper.at / 2)
        else:
            answer = points[-1] if points else best_of(f, self.starts)
        assert answer.f is not None
        task = replace(task, reach=max(task.reach, abs(Fraction(answer.x))))
        x, value = rounded(answer.x, task.digits), rounded(answer.f, task.digits)
        return replace(result, task=task, answer=answer, x=x, f=value)
