"""Finds which of a problem's names lack values, and which are unused."""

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
    """The variable is the name chosen or declared, or else the likeliest."""
    missing: tuple[str, ...]
    """These other names lack a value.

    They are in the order typed, and none looks like a typing slip.
    """
    candidates: tuple[str, ...]
    """The variable could be any of these: itself, a missing name, or a name set to a number."""
    unused: tuple[int, ...]
    """The function does not use the definitions at these places in `Problem.definitions`."""


def names_in(problem: Problem) -> Names | None:
    """Sort out the formula's names. Return None if it has a fault other than missing values."""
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
    """Put this definition in place of the name's old one, or else after the others."""
    new, old = f"{name}={formula}", problem.definitions
    places = [n for n, one in enumerate(old) if canonical(parts_of(one)[0]) == canonical(name)]
    place = places[0] if places else len(old)
    return replace(problem, definitions=(*old[:place], new, *old[place + 1 :]))
