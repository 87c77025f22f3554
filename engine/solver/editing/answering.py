"""Prepares the readings of an ambiguous text, so that a form can show them and take a choice."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from engine.base.notices import InvalidInput, Notice
from engine.formula.printing.latex import to_latex
from engine.formula.reading.reader import parse_constant
from engine.formula.reading.stopping import added_stop
from engine.formula.tree import Node
from engine.solver.editing.pasting import paste
from engine.solver.preparing.inputs import scope_of
from engine.solver.preparing.readings import with_reading
from engine.solver.problem import Problem

_NOT_FORMULAS = ("goal", "method", "variable")
_CONTEXT = 12
_LONGEST_TEXT = 60


class Choice(NamedTuple):
    latex: str
    """This is empty if the readings do not differ in a formula that could be typeset."""
    text: str | Notice
    """This is the part in which the readings differ. For the goal it is "min" or "max"."""
    problem: Problem


def choices(problem: Problem, fault: Notice, *, decimal_comma: bool = False) -> list[Choice]:
    """Return a choice for each of the fault's readings, the likeliest first."""
    problems = [with_reading(problem, fault, reading) for reading in fault.readings]
    trees = [_tree(*pair, fault) for pair in zip(problems, fault.readings, strict=True)]
    differ = len(set(trees)) == len(trees) and fault.field not in _NOT_FORMULAS
    if (
        not differ
        and (first := fault.values.get("first_readings", fault.readings)) != fault.readings
    ):
        # Pictures could not tell the readings apart, so the questions are asked one at a time.
        assert isinstance(first, tuple)
        return choices(problem, fault._replace(readings=first), decimal_comma=decimal_comma)
    shown = [
        to_latex(tree, decimal_comma=decimal_comma) if tree and differ else "" for tree in trees
    ]
    answered = [
        _spread(one) if fault.field in ("formula", "goal", "method") else one for one in problems
    ]
    texts = [
        added_stop(problem.formula, reading) or difference
        for reading, difference in zip(fault.readings, _differences(fault.readings), strict=True)
    ]
    return list(map(Choice, shown, texts, answered))


def _tree(problem: Problem, reading: str, fault: Notice) -> Node | None:
    with suppress(InvalidInput, LookupError):
        if fault.field == "formula":
            return scope_of(problem).tree
        if fault.field == "let":
            scope = scope_of(problem)
            entry = fault.values["entry"]
            names = [name for name, one in scope.statements.items() if one.entry == entry]
            return scope.definitions[names[0]].tree
        return parse_constant(reading, scope=scope_of(problem)).tree
    return None


def _spread(problem: Problem) -> Problem:
    """Spread a pasted text over the fields. It waits whole until its last question is answered."""
    pasted = paste(problem, "formula", problem.formula, is_new=False)
    return replace(pasted.problem, sliders=problem.sliders) if pasted else problem


def _differences(readings: tuple[str, ...]) -> list[str]:
    def shared(texts: Iterable[str]) -> int:
        columns = takewhile(lambda column: len(set(column)) == 1, zip(*texts, strict=False))
        return max(0, len(list(columns)) - _CONTEXT) if len(readings) > 1 else 0

    start, end = shared(readings), shared(one[::-1] for one in readings)
    parts = (" ".join(one[start : len(one) - end].split()) for one in readings)
    return [
        "…" * bool(start) + one[:_LONGEST_TEXT] + "…" * bool(end or one[_LONGEST_TEXT:])
        for one in parts
    ]
