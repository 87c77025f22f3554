"""Looks beyond equal measured values, which rule nothing out.

An instrument prints few digits, so a run of equal values may be a shelf and not the bottom. The
method is paused while the gaps around them are measured. It then goes on as it was, or starts
again around a better point, or the run stalls. No method needs to know of this.
"""

from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from typing import TypeAlias

from engine.base.notices import InvalidInput
from engine.solver.methods.method import Diverged, Move, Stalled
from engine.solver.objective.objective import Objective
from engine.solver.objective.recorded import RecordedObjective
from engine.solver.running.result import Status
from engine.solver.settings import Interval, Location
from engine.solver.steps import MOST_EXTRA_MEASUREMENTS, Coordinate, PlainPoint, Point, Step
from engine.solver.task import Task

Cuts: TypeAlias = Generator[Step, None, Status]

_SUSPICIOUS_TIES = 3


class Level(Stalled):
    """The best values are equal, and looking beyond them found neither better nor worse."""


class _Surroundings:
    """Finds the nearest worse point, or end, on each side of the points with the best value."""

    def __init__(self, objective: RecordedObjective, resolution: Fraction | None) -> None:
        self._objective, self._resolution = objective, resolution
        self._level = sorted(point.at for point in objective.best)
        left = [point for point in objective.known if point.at < self._level[0]]
        right = [point for point in objective.known if point.at > self._level[-1]]
        self.is_enclosed = bool(left and right)
        self.lower: PlainPoint = max([*left, objective.ends[0]], key=lambda point: point.at)
        self.upper: PlainPoint = min([*right, objective.ends[1]], key=lambda point: point.at)

    @property
    def is_bottom(self) -> bool:
        """Say whether worse values lie too near on both sides to leave room for a deeper valley."""
        first, last = self._level[0], self._level[-1]
        beside = max(first - self.lower.at, self.upper.at - last)
        return self.is_enclosed and beside <= last - first

    def next_look(self, tolerance: Coordinate) -> Coordinate | None:
        """Return an end that has no value, or else the middle of the widest gap, or else None."""
        lower, upper, step = self.lower.at, self.upper.at, self._resolution
        if step:
            upper -= (upper - lower) % step
        places = sorted({lower, upper, *(at for at in self._level if lower < at < upper)})
        measured = {point.at for point in self._objective.known}
        # Off a grid an end is only approached, as f need not have a value there.
        inset, least = (0, step) if step else (tolerance / 2, tolerance)
        ends = [
            (abs(end - inner), end + inward * inset)
            for end, inner, inward in ((lower, self._level[0], 1), (upper, self._level[-1], -1))
            if end not in measured and (step or abs(end - inner) > least)
        ]
        middles = [
            (b - a, a + (b - a) // (2 * step) * step if step else a / 2 + b / 2)
            for a, b in pairwise(places)
            if b - a > least
        ]
        looks = (
            self._objective.preview(at) for _, at in sorted(ends)[::-1] + sorted(middles)[::-1]
        )
        return next((p.at for p in looks if p.f is None and (step or lower < p.at < upper)), None)


class _Lookout:
    def __init__(self, task: Task, objective: RecordedObjective) -> None:
        self._task, self._objective = task, objective
        self._settled: PlainPoint | None = None
        self.has_looked = False

    @property
    def spare(self) -> int:
        """Count the values left in the budget, which a count or the cap on the cuts sets."""
        task = self._task
        cuts = min(task.count or task.most_cuts, task.most_cuts)
        budget = task.method.first_evaluations + (cuts - 1) * task.evaluations_per_cut
        return budget - len(self._objective.points)

    def finds_better(self, may_measure: bool, ties: int) -> bool:
        """Look beyond the best values if they call for it. Raises Level or ValueNeeded."""
        task, objective = self._task, self._objective
        if len(objective.best) < ties or objective.best[0] is self._settled:
            return False
        self._settled, around = objective.best[0], _Surroundings(objective, task.resolution)
        if around.is_enclosed:
            return False
        looks = min(MOST_EXTRA_MEASUREMENTS, self.spare) if may_measure else 0
        while not around.is_bottom:
            if (at := around.next_look(objective.length(task.target_width))) is None:
                break
            objective.reopened = around.lower, around.upper
            if looks <= 0:
                if around.is_enclosed:
                    break
                raise Level
            looks, self.has_looked = looks - 1, True
            objective.probe(at)
            around = _Surroundings(objective, task.resolution)
            if objective.best[0] is not self._settled:
                objective.reopened = around.lower, around.upper
                return True
        objective.reopened = None
        return False


def _rest_of(task: Task, ends: tuple[PlainPoint, PlainPoint], cuts: int, spare: int) -> Task:
    """Return the task that remains between two points, after so many cuts."""
    lower, upper = (Location.of(Fraction(end.at)) for end in ends)
    interval = Interval(lower.tree, upper.tree, lower.value, upper.value, upper.value - lower.value)
    count = task.count and 1 + (spare - task.method.first_evaluations) // task.evaluations_per_cut
    return replace(task, interval=interval, count=count, most_cuts=task.most_cuts - cuts)


def cut_past_ties(
    cut: Callable[[Task, Objective, list[Step]], Cuts],
    task: Task,
    objective: RecordedObjective,
    steps: list[Step],
) -> Cuts:
    """Make the cuts that `cut` makes, and look beyond equal values between them."""
    lookout, cuts = _Lookout(task, objective), cut(task, objective, [])
    has_ended = False
    while True:
        needed = task.evaluations_per_cut
        # Probes side by side can tie on a shelf, and the method then never comes back for a third.
        ties = 2 if has_ended else _SUSPICIOUS_TIES
        if lookout.finds_better(len(steps) < task.most_cuts, ties):
            assert objective.reopened is not None
            rest = _rest_of(task, objective.reopened, len(steps), lookout.spare)
            needed = task.method.first_evaluations
            cuts, has_ended = cut(rest, objective.between(*objective.reopened), []), False
        elif has_ended:
            return "converged"
        if lookout.has_looked and task.count is not None and lookout.spare < needed:
            return "converged"
        try:
            step = next(cuts)._replace(k=len(steps) + 1)
        except StopIteration as end:
            status: Status = end.value
            if status != "converged" or task.count is not None or len(steps) == task.most_cuts:
                return status
            has_ended = True
            continue
        except InvalidInput:  # The method's gap does not fit in what is left.
            raise Stalled from None
        objective.reopened = None
        steps.append(step)
        yield step


def move_past_ties(
    task: Task, objective: RecordedObjective, starts: Sequence[Point]
) -> Iterator[Move]:
    """Make the method's moves. Where equal values end them, look beyond those and start again."""
    assert task.method.moves is not None
    lookout = _Lookout(task, objective)
    while len(objective.points) < task.budget:
        try:
            for move in task.method.moves(objective, task, starts):
                if move.is_last and lookout.finds_better(True, _SUSPICIOUS_TIES):
                    break
                yield move
                if len(objective.points) >= task.budget:
                    return
            else:
                return
        except Diverged:
            if len(objective.best) < 2:
                raise
            if not lookout.finds_better(True, 2):
                raise Level from None
        in_order = sorted(objective.known, key=lambda point: point.at)
        first = min(max(0, in_order.index(objective.best[0]) - 1), len(in_order) - len(starts))
        starts = in_order[first : first + len(starts)]
