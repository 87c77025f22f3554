"""Replays Brent's method by its own loop, since its choice of step depends on the whole run."""

from collections.abc import Iterator
from dataclasses import replace

from engine.marking.replaying.points import Points, changes_in_row
from engine.marking.replaying.quantities import described
from engine.marking.replaying.rows import Row, Spot
from engine.solver.objective.double import DoubleObjective
from engine.solver.steps import PlainPoint
from engine.solver.task import Task


class _AccountObjective(DoubleObjective):
    """This objective gives the loop the points and the values that an account has."""

    def __init__(self, points: Points, task: Task) -> None:
        account = points.account
        super().__init__(account.function.orders[0], task, 17)
        self._maker, self.spots = points, dict[float, Spot]()
        self.ends = tuple(map(self.preview, account.starts))  # type: ignore[assignment]
        self._maximise = points.goal < 0
        if account.arithmetic == "exact":
            self.rounding = 0.0

    def probe(self, at: float) -> PlainPoint:
        maker = self._maker
        changes = changes_in_row(maker.account, len(self.points))
        spot = maker.changed("new", maker.placed(at, 1e3 * maker.noise, 0), changes)
        self.spots[spot.x] = spot
        self.points.append(PlainPoint(spot.x, spot.x, spot.numbers[1]))
        return self.points[-1]


def rows_by_loop(points: Points, task: Task) -> Iterator[Row]:
    account = points.account
    problem = replace(task.problem, arithmetic=account.arithmetic)  # type: ignore[arg-type]
    task = replace(task, problem=problem)
    objective, last = _AccountObjective(points, task), None
    assert account.method.cuts is not None
    for step in account.method.cuts(objective, task):
        probed = {"a": step.lower, "x1": step.first, "x2": step.second, "b": step.upper}
        spots = {name: objective.spots.get(p.at) or points.at(p.at) for name, p in probed.items()}
        new = "x1" if step.first is objective.points[-1] else "x2"
        yield (last := described(Row(step.k, spots, (new,), step.kept, step.kept), last, points))
    if last:
        names = ("a", "x2", "x1") if last.taken == "left" else ("x1", "b", "x2")
        left = {to: last.spots[name] for to, name in zip(("a", "b", "x1"), names, strict=True)}
        yield described(Row(last.k + 1, left), last, points)
