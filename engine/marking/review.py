"""Sets a judged work beside the problem's own run, for a view to draw."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from engine.marking.checking import judge, read_work
from engine.marking.judgement import Judgement
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.replay import right_rows
from engine.solver.problem import Problem
from engine.solver.running.result import Result

_SAMPLES = 160
_MARGIN = 0.08


class Sketch(NamedTuple):
    """Holds one iteration of both runs. Every coordinate is a share of the picture, from 0 to 1."""

    curve: list[tuple[float, float] | None]
    theirs: dict[str, float]
    ours: dict[str, float]
    k: int
    places: tuple[dict[str, float], dict[str, float]]
    """These are the true x of their points and of ours."""


@dataclass(frozen=True)
class Review:
    judgement: Judgement
    result: Result
    own_points: Mapping[int, Mapping[str, float]]
    function: Callable[[float], float]

    def sketch(self, k: int) -> Sketch | None:
        """Return iteration `k` of both runs, or None if there is nothing to draw."""
        made = next((each.points for each in self.judgement.path if each.k == k), {})
        theirs, ours = (
            {name: x for name, x in points.items() if math.isfinite(x)}
            for points in (made, self.own_points.get(k, {}))
        )
        places = [*theirs.values(), *ours.values()]
        if not places or not 0 < (width := max(places) - min(places)) < 1e300:
            return None
        left, span = min(places) - _MARGIN * width, (1 + 2 * _MARGIN) * width
        values = [self.function(left + span * i / _SAMPLES) for i in range(_SAMPLES + 1)]
        finite = [y for y in values if abs(y) < 1e300] or [0.0]
        low, height = min(finite), max(finite) - min(finite) or 1.0
        curve = [
            (i / _SAMPLES, (y - low) / height) if abs(y) < 1e300 else None
            for i, y in enumerate(values)
        ]
        shares = [{n: (x - left) / span for n, x in run.items()} for run in (theirs, ours)]
        return Sketch(curve, shares[0], shares[1], k, (theirs, ours))


def review(
    problem: Problem, text: str, cancelled: Callable[[], bool], strict: bool = False
) -> Review:
    """Judge a work, and run the problem beside it. Raises InvalidInput or Cancelled."""
    work, exercise = read_work(text), Exercise(problem)
    judgement = judge(exercise, work, strict=strict, cancelled=cancelled)
    rows = right_rows(exercise)
    points = {row.k: {name: spot.x for name, spot in row.spots.items()} for row in rows}
    return Review(judgement, exercise.result(cancelled), points, exercise.own.function.orders[0])
