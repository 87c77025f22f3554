"""Fills what a problem leaves out from what its formula states: goal, interval, tolerance."""

from contextlib import suppress
from typing import Any

from engine.base.notices import InvalidInput, Notice
from engine.formula.catalogue import FormulaNote
from engine.formula.formula import Formula
from engine.formula.prose.counts import COUNT_SETTINGS, count_in
from engine.solver.preparing.inputs import read_number
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Problem

_STOPS = ("tolerance", "iterations", "evaluations")


def setting_value(name: str, typed: str) -> str | int:
    return count_in(typed) if name in COUNT_SETTINGS else typed


def _is_given(problem: Problem, name: str) -> bool:
    value = getattr(problem, name)
    return value is not None and bool(str(value).strip())


def _agree(problem: Problem, one: str, other: str) -> bool:
    with suppress(InvalidInput):
        return read_number(problem, "", one) == read_number(problem, "", other)
    return one.replace(" ", "") == other.replace(" ", "")


def supplied_by(formula: Formula, problem: Problem, notes: list[Notice]) -> dict[str, Any]:
    """Values for the problem's fields. One that is given wins, with a note if the two disagree."""
    stated = dict(formula.stated)
    has_interval = all(_is_given(problem, end) for end in ("lower", "upper"))
    has_ends = all(end in stated or _is_given(problem, end) for end in ("lower", "upper"))
    is_whole = "start" in stated and (
        "step" in stated or _is_given(problem, "step") or not has_ends
    )
    if problem.start is None and not (is_whole and (problem.step or not has_interval)):
        for unused in filter(None, (stated.pop(name, None) for name in ("start", "step"))):
            values = {"typed": unused.text}
            notes.append(Notice(FormulaNote.PASSED_OVER, values, unused.span, "formula"))

    if any(_is_given(problem, name) for name in _STOPS) or problem.stop not in (None, "width"):
        for name in ("iterations", "evaluations"):
            if not _is_given(problem, name) and (count := stated.pop(name, None)):
                values = {"count": count.text}
                notes.append(Notice(FormulaNote.COUNT_OVERRULED, values, count.span, "formula"))

    supplied: dict[str, Any] = {}
    for name, (typed, _) in stated.items():
        text = str(value := setting_value(name, typed))
        if not _is_given(problem, name):
            supplied[name] = value
        elif not _agree(problem, text, given := str(getattr(problem, name))):
            values = {"stated": text, "given": given}
            notes.append(Notice(FormulaNote.OVERRULED, values, field=OPTIONS[name].field))
    if formula.goal and problem.maximise is None:
        supplied["maximise"] = formula.goal == "max"
    elif formula.goal and formula.goal != (given := "max" if problem.maximise else "min"):
        values = {"stated": formula.goal, "given": given}
        notes.append(Notice(FormulaNote.OVERRULED, values, field="max"))
    return supplied


def at_source(notice: Notice, formula: Formula, supplied: dict[str, Any]) -> Notice:
    """A notice about a field that the formula filled, moved to its place in the formula."""
    for name in supplied.keys() & formula.stated.keys():
        if notice.field == OPTIONS[name].field:
            return notice._replace(field="formula", span=formula.stated[name].span)
    return notice
