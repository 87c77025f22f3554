"""States in one line the problem against which a work is checked."""

from textwrap import shorten

from engine.base.notices import Notice
from engine.solver.methods import METHODS
from engine.solver.problem import Problem
from gui.common import language


def statement_of(problem: Problem) -> str:
    ends = f"{problem.lower} … {problem.upper}" if problem.lower and problem.upper else ""
    parts = (
        problem.formula,
        ", ".join(problem.definitions),
        ends,
        (start := problem.points or problem.start) and f"x₀ = {start}",
        problem.tolerance and f"T = {problem.tolerance}",
        "max" if problem.maximise else "min",
        problem.method in METHODS and language.say(Notice(METHODS[problem.method].title)),
    )
    return ";  ".join(shorten(part, 80, placeholder="…") for part in parts if part)
