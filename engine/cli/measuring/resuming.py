"""Checks that a command's settings are those of a saved experiment. Numbers compare by value."""

from engine.base.notices import InvalidInput, Notice
from engine.cli.measuring.catalogue import SaveFault
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Problem
from engine.solver.task import Task


def _meanings(task: Task) -> dict[str, object]:
    """Return each setting as it was understood, after those from which its default comes."""
    meanings: dict[str, object] = {"resolution": task.resolution}
    meanings |= {name: getattr(task.completed, name) for name in OPTIONS if OPTIONS[name].flag}
    meanings |= {"lower": task.interval.a, "upper": task.interval.b}
    if (walk := task.walk) is not None:
        meanings["lower"], meanings["upper"] = (
            wall and wall.value for wall in (walk.lower_wall, walk.upper_wall)
        )
        meanings |= {"start": walk.start.value, "step": walk.step.value, "growth": walk.growth}
    meanings |= {"tolerance": task.tolerance, "stop": task.stop, "max_iterations": task.most_cuts}
    meanings |= {"ratio": task.ratio, "gap": task.gap, "report": task.report}
    # Definitions count only through the numbers that use them.
    return {name: meaning for name, meaning in meanings.items() if not isinstance(meaning, tuple)}


def _typed(problem: Problem, name: str) -> object:
    return getattr(problem if name in OPTIONS else problem.experiment, name)


def contradiction(name: str, saved: Problem, given: Problem, path: str) -> InvalidInput:
    """`name` is a field of Problem or of Experiment."""
    field = OPTIONS[name].field if name in OPTIONS else name.replace("_", "-")

    def written(value: object) -> str:
        if value is False and (opposite := OPTIONS[name].opposite):
            return opposite[0]
        if isinstance(value, bool):
            return f"no --{field}" if value == OPTIONS[name].default else f"--{field}"
        return f"no --{field}" if value in (None, "") else f"--{field} {value}"

    values = {"saved": written(_typed(saved, name)), "given": written(_typed(given, name))}
    return InvalidInput(Notice(SaveFault.CONTRADICTED, {"path": path, **values}, field=field))


def require_same(saved: Task, given: Task, path: str) -> None:
    """Raises InvalidInput for the first setting that differs."""
    before, now = _meanings(saved), _meanings(given)
    # With a start point, the ends mean something else.
    for name in ("start", *before):
        if before[name] != now[name]:
            raise contradiction(name, saved.problem, given.problem, path)
