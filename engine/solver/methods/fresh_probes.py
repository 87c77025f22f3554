"""Makes cuts that take two new probes each."""

from collections.abc import Callable, Iterator
from itertools import count

from engine.solver.methods.method import Stalled
from engine.solver.objective.objective import Objective
from engine.solver.problem import Side
from engine.solver.steps import Coordinate, Step


def cuts_with_fresh_probes(
    objective: Objective,
    place: Callable[[Coordinate, Coordinate], tuple[Coordinate, Coordinate]],
    tie_at: Callable[[int], Side],
) -> Iterator[Step]:
    """Cut with two new probes each time, which `place` puts in the bracket from a to b."""
    lower, upper = objective.ends
    for k in count(1):
        x1, x2 = place(lower.at, upper.at)
        if not lower.at < x1 < x2 < upper.at:
            raise Stalled
        first, second = objective.probe(x1), objective.probe(x2)
        kept, basis = objective.compare(first, second, tie_at(k))
        step = Step(k, lower, first, second, upper, kept, basis, len(objective.points))
        yield step
        lower, upper = step.after
