"""Tells whether an edit changed only white space that does not matter. "1 2" is not "12"."""

from engine.solver.preparing.options import with_all_defaults
from engine.solver.problem import Problem
from engine.solver.task import Task


def _spaced(value: object, space: str) -> object:
    if isinstance(value, tuple):
        return tuple(_spaced(part, space) for part in value)
    return space.join(value.split()) if isinstance(value, str) else value


def respaced(problem: Problem, space: str) -> dict[str, object]:
    """Return the problem's values, trimmed, with `space` in place of each run of white space."""
    return {name: _spaced(value, space) for name, value in vars(with_all_defaults(problem)).items()}


def differ_only_in_spacing(one: Problem, other: Problem) -> bool:
    return one == other or respaced(one, "") == respaced(other, "")


def read_alike(one: Task, other: Task) -> bool:
    """Tell whether two tasks differ only in spacing, and so have the same run."""
    spaced = differ_only_in_spacing(one.problem, other.problem)
    return spaced and _as_read(one) == _as_read(other)


def _as_read(task: Task) -> tuple[object, ...]:
    function = task.source.variable, task.source.tree
    numbers = task.walk or task.typed_interval, task.tolerance, task.count, task.ratio, task.gap
    return *function, *numbers, task.maximise, task.method.name, task.stop
