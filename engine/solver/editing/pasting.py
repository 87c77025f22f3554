"""Spreads pasted text over a problem's fields."""

import re
from contextlib import suppress
from dataclasses import replace

from engine.base.notices import InvalidInput, Notice
from engine.formula.names import END_NAMES
from engine.formula.prose.units import Units
from engine.formula.reading.reader import expanded, read_scope
from engine.formula.reading.scope import MAX_LENGTH
from engine.formula.reading.statement import Statement
from engine.formula.reading.statements import read_script
from engine.formula.script.contents import Script
from engine.formula.script.numbers import interval_in
from engine.solver.editing.filled import (
    Pasted,
    definitions_phrase,
    head_of,
    is_doubt,
    setting_phrases,
    without_non_numbers,
    without_spans,
)
from engine.solver.editing.naming import with_definition
from engine.solver.editing.spreading import paste_exercise
from engine.solver.preparing.inputs import scope_of
from engine.solver.problem import Problem


def paste(problem: Problem, field: str, text: str, *, is_new: bool = True) -> Pasted | None:
    """Return the problem once `text` replaces a field: "formula", "from", "to" or "let".

    Return None for an ordinary paste, and for text that cannot be read, which the field will
    explain. Text that is not new has waited in the formula's field, and so leaves later choices
    alone.
    """
    if len(text) > MAX_LENGTH:
        return None
    try:
        if field == "formula":
            return paste_exercise(problem, text, is_new)
        if field == "let":
            return _definitions(problem, read_script(text))
        return _interval(problem, text) if field in ("from", "to") else None
    except InvalidInput:
        return None


def _interval(problem: Problem, text: str) -> Pasted | None:
    if not (found := interval_in(text)):
        script = read_script(text)
        named = {one.name.value if one.name else "": one.body for one in script.assignments}
        ends = list(named.values()) if tuple(named) in END_NAMES else []
        if not named and script.settings.keys() == {"lower", "upper"}:
            ends = [script.settings["lower"], script.settings["upper"]]
        found = [script.typed(end) for end in ends]
    if not found:
        return None
    values = {"lower": found[0], "upper": found[1]}
    filled, notes = without_non_numbers(replace(problem, lower=found[0], upper=found[1]), values)
    return Pasted(filled, tuple(setting_phrases(values)), tuple(notes)) if values else None


def _definitions(problem: Problem, script: Script) -> Pasted | None:
    notes: list[Notice] = []
    if not script.assignments or script.settings or not all(a.name for a in script.assignments):
        return None
    context = [(script, one) for one in script.assignments]
    with suppress(InvalidInput):
        scope = scope_of(problem)
        context += [(s.script, s.assignment) for s in (scope.objective, *scope.statements.values())]
    units = Units(context, problem.variable)
    statements = [
        Statement(script, units.off_definition(script, a, notes)) for a in script.assignments
    ]
    units.refuse_mixture(script)
    for one in statements:
        problem = with_definition(problem, head_of(one), one.line)
    return Pasted(
        problem,
        (definitions_phrase(statements),),
        without_spans([n for n in notes if not is_doubt(n)]),
    )


def holds_formula(text: str) -> bool:
    """Tell a formula or an exercise from other copied text, such as a table's numbers."""
    with suppress(InvalidInput):
        scope = read_scope(text)
        is_numbers = len(re.findall(r"(?<![\w^])[0-9][0-9.,]*\s+-?[0-9]", text)) > 1
        return bool(expanded(scope)[1]) and not (is_numbers and not scope.objective.name)
    with suppress(InvalidInput):  # A faulty formula is still one, if it has a header.
        return len(text) <= MAX_LENGTH and any(a.parameters for a in read_script(text).assignments)
    return False
