"""Switches a problem between searching an interval and starting from a point."""

from dataclasses import replace

from engine.solver.methods.method import Method
from engine.solver.preparing.options import OPTIONS, for_method
from engine.solver.problem import Problem

WALK_OPTIONS = tuple(option.name for option in OPTIONS.values() if option.needs == "start")
_WHERE = ("lower", "upper", "start", "step", *WALK_OPTIONS)
FIRST_STEP = "0.1"


def placed_like(problem: Problem, other: Problem) -> Problem:
    """Give the problem the other's interval or start points."""
    return replace(problem, seek_global=False, **{name: getattr(other, name) for name in _WHERE})


def from_start(problem: Problem) -> Problem:
    """Make the problem start at its interval's first end. The ends do not stay as walls."""
    if problem.start is not None:
        return problem
    start = problem.lower if problem.lower.strip() else "0"
    return placed_like(problem, Problem("", start=start, step=FIRST_STEP))


def on_interval(problem: Problem) -> Problem:
    """Make the problem search an interval. Its walls, if it has any, become the ends."""
    return placed_like(problem, Problem("", problem.lower, problem.upper))


def with_method(problem: Problem, method: Method) -> Problem:
    """Return the problem under another method, keeping a start only if that method can use it."""
    changed = for_method(problem, method)
    if changed.points is not None and changed.points.count(";") + 1 != method.start_points:
        changed = replace(changed, points=None)
    if changed.start is not None:
        changed = replace(
            changed, step=None if method.start_points == 1 else changed.step or FIRST_STEP
        )
    return changed
