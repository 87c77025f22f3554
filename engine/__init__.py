"""The engine solves problems. Only the names in `__all__` are public: see docs/python-api.md."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from engine.base.notices import InvalidInput
    from engine.marking.checking import check_work
    from engine.solver.experiments.measuring import optimise
    from engine.solver.pipeline import search, solve
    from engine.solver.problem import Problem
    from engine.solver.running.result import Result
    from engine.solver.steps import Step

__all__ = ["InvalidInput", "Problem", "Result", "Step", "check_work", "optimise", "search", "solve"]

_HOMES = {
    "InvalidInput": "base.notices",
    "Problem": "solver.problem",
    "Result": "solver.running.result",
    "Step": "solver.steps",
    "check_work": "marking.checking",
    "optimise": "solver.experiments.measuring",
    "search": "solver.pipeline",
    "solve": "solver.pipeline",
}


def __getattr__(name: str) -> object:
    # Loaded on demand: the window shows its first frame before Arb and lark are imported.
    if name not in _HOMES:
        raise AttributeError(f"module 'engine' has no attribute {name!r}")
    return getattr(import_module(f"engine.{_HOMES[name]}"), name)
