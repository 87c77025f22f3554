"""Adds, changes and removes a problem's definitions.

Each of these edits loads the formula reader.
"""

from dataclasses import replace
from decimal import Decimal
from itertools import chain, count

from engine.base.numbers import rounded
from engine.formula.names import canonical
from engine.solver.editing.filled import Pasted
from engine.solver.editing.naming import Names, names_in, with_definition
from engine.solver.editing.pasting import paste
from engine.solver.editing.sliders import number_in, parts_of, with_entry
from engine.solver.preparing.inputs import read_number
from engine.solver.problem import Problem

_FIRST_VALUE = "1"
_RANGE_DIGITS = 6


def with_missing_values(problem: Problem) -> Problem:
    names = names_in(problem)
    for name in names.missing if names else ():
        problem = with_definition(problem, name, _FIRST_VALUE)
    return problem


def with_variable(problem: Problem, name: str) -> Problem:
    """Change the variable. The former one gets a value, unless other names still lack theirs."""
    before, chosen = names_in(problem), replace(problem, variable=name, seek_global=False)
    return chosen if before is None or before.missing else with_missing_values(chosen)


def with_new_name(problem: Problem) -> Problem:
    """Add a definition, under a name that does not change how anything else is read."""
    texts = " ".join((problem.formula, *problem.definitions))
    names = chain("kpqruw", (f"k_{number}" for number in count(1)))
    return with_definition(problem, next(n for n in names if n not in texts), _FIRST_VALUE)


def without_unused(problem: Problem) -> Problem:
    for place in reversed(unused_places(problem, names_in(problem))):
        problem = with_entry(problem, place, None)
    return problem


def unused_places(problem: Problem, names: Names | None) -> tuple[int, ...]:
    """Return the places of the unused definitions, or none if another field may need one."""
    if names is None:
        return ()
    others = problem.lower, problem.upper, problem.tolerance, problem.start, problem.step
    given = [parts_of(one)[0] for one in problem.definitions]
    # The variable's own value, left from before it was chosen, serves nothing.
    idle = [place for place, name in enumerate(given) if canonical(name) == names.variable]
    unused = [place for place in names.unused if place not in idle]
    if any(given[at] in (text or "").replace("pi", "") for at in unused for text in others):
        unused = []
    return tuple(sorted((*idle, *unused)))


def range_end(problem: Problem, text: str) -> Decimal:
    """Read a slider's end: a number, or a constant such as 2π, rounded. Raise InvalidInput."""
    number = number_in(text)
    return rounded(read_number(problem, "let", text), _RANGE_DIGITS) if number is None else number


def pasted_into(problem: Problem, field: str, text: str) -> Pasted | None:
    """Paste as `paste` does, but add values for the formula's names wherever they are pasted."""
    found = paste(problem, field, text)
    if field == "formula" and (values := paste(problem, "let", text)):
        before, after = names_in(problem), names_in(values.problem)
        if before and after and (after.unused, after.variable) == (before.unused, before.variable):
            found = values
    return found and found._replace(problem=replace(found.problem, seek_global=False))
