"""What a form needs to know of a problem's names: which lack values, and which are unused."""

from dataclasses import replace
from typing import NamedTuple

from engine.base.notices import InvalidInput
from engine.formula.names import canonical
from engine.formula.reading.reader import expanded, likeliest_variable
from engine.solver.editing.sliders import parts_of
from engine.solver.preparing.inputs import scope_of
from engine.solver.problem import Problem


class Names(NamedTuple):
    variable: str
    """The one chosen or declared, or else the likeliest."""
    missing: tuple[str, ...]
    """The other names without a value, in the order typed. Never a slip or a lost power."""
    candidates: tuple[str, ...]
    """What could be the variable: the variable, the missing names, and those that are numbers."""
    unused: tuple[int, ...]
    """The places in `Problem.definitions` of those that the function does not use."""


def names_in(problem: Problem) -> Names | None:
    """None if the formula has a fault other than missing values."""
    try:
        scope = scope_of(problem)
        free = expanded(scope)[1]
    except InvalidInput:
        return None
    variable = likeliest_variable(scope, free)
    missing = tuple(name for name in free if name != variable)
    numbers = [
        name for name, one in scope.statements.items() if name in scope.used and not one.uses
    ]
    defined = [canonical(parts_of(one)[0].partition("(")[0]) for one in problem.definitions]
    unused = tuple(place for place, name in enumerate(defined) if name not in scope.used)
    return Names(variable, missing, (variable, *missing, *numbers), unused)


def with_definition(problem: Problem, name: str, formula: str) -> Problem:
    """The problem with this definition in place of the name's old one, or after the others."""
    new, old = f"{name}={formula}", problem.definitions
    places = [n for n, one in enumerate(old) if canonical(parts_of(one)[0]) == canonical(name)]
    place = places[0] if places else len(old)
    return replace(problem, definitions=(*old[:place], new, *old[place + 1 :]))
