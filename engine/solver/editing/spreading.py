"""Spreads a whole exercise over a problem's fields."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from engine.base.notices import InvalidInput, Notice, TextSpan
from engine.formula.catalogue import FormulaNote
from engine.formula.formula import Exercise
from engine.formula.names import canonical
from engine.formula.reading.exercise import Settings
from engine.formula.reading.reader import expanded, likeliest_variable, read_scope
from engine.formula.reading.scope import Scope
from engine.formula.reading.statement import Statement
from engine.formula.reading.statements import read_script
from engine.formula.script.questions import cause
from engine.solver.catalogue import Filled
from engine.solver.editing.filled import (
    Pasted,
    definitions_phrase,
    head_of,
    is_doubt,
    setting_phrases,
    without_non_numbers,
    without_spans,
)
from engine.solver.editing.sliders import parts_of
from engine.solver.editing.starting import WALK_OPTIONS
from engine.solver.methods import METHODS
from engine.solver.preparing.inputs import scope_of
from engine.solver.preparing.options import OPTIONS, for_method
from engine.solver.preparing.stated import open_question, supplied_by
from engine.solver.problem import DEFAULT_METHOD, Problem

_FIELDS = {"floor": "from", "ceiling": "to", "goal": "max"} | {
    n: o.field for n, o in OPTIONS.items()
}
_OWN_TO_EXERCISE = (
    "lower", "upper", "start", "step", "points", *WALK_OPTIONS,
    "method", "tolerance", "iterations", "evaluations", "max_iterations",
)  # fmt: skip


def paste_exercise(problem: Problem, text: str, is_new: bool) -> Pasted | None:
    """Fill the problem's fields from a pasted exercise.

    If splitting the text would lose a question or a fault, it stays whole in the formula's field.
    """
    script, scope = read_script(text), None
    degrees = "degrees" in script.choices or (problem.degrees and "°" in text)
    with suppress(InvalidInput):
        scope = read_scope(text, (), "", degrees)
    exercise = scope.exercise if scope else Settings(script, []).exercise()
    if not (any(exercise) or (scope and (scope.statements or "\n" in text.strip()))):
        return None
    notes: list[Notice] = []
    blank = Problem(text, maximise=None if is_new else problem.maximise)
    if "method" in exercise.questions and not is_new:
        blank = replace(blank, method=problem.method)
    settings = supplied_by(exercise, blank, notes)
    before = _without_last_exercise(problem, exercise, settings, degrees) if is_new else problem
    before = _without_replaced_choices(replace(before, degrees=before.degrees or degrees), settings)
    notes += [Notice(Filled.RADIANS)] * (problem.degrees and not before.degrees)
    filled = replace(before, formula=text.strip(), definitions=_still_needed(problem, scope))
    filled = replace(filled, **settings)

    phrases = [Notice(Filled.FORMULA, field="formula")]
    if scope and not open_question(exercise, filled) and (spread := _spread(filled, scope)):
        filled = spread[0]
        phrases += spread[1]
        told = " ".join(note.text() for note in scope_of(filled).notes)
        notes += [note for note in scope.notes if note.text() not in told and not is_doubt(note)]
    filled, unfit = without_non_numbers(filled, settings)
    if "tolerance" not in settings:
        filled = replace(filled, tolerance=before.tolerance)
    # The marks show what was passed over.
    notes = [note for note in (*unfit, *notes) if note.code is not FormulaNote.PASSED_OVER]
    phrases += setting_phrases(settings)
    return Pasted(filled, tuple(phrases), without_spans(notes), text, _used(exercise, scope))


def _without_last_exercise(
    problem: Problem, exercise: Exercise, settings: dict[str, Any], degrees: bool
) -> Problem:
    """Return the problem without what was chosen for the last exercise, perhaps by an example.

    A text with a goal is a whole exercise, and inherits nothing but the course's conventions.
    """
    if "goal" in exercise.stated or exercise.questions:
        method = METHODS[settings.get("method", DEFAULT_METHOD)]
        problem = for_method(problem, method)
        problem = replace(problem, **{name: OPTIONS[name].default for name in _OWN_TO_EXERCISE})
    elif not settings.keys() & {"lower", "start", "points"}:
        return problem
    return replace(problem, maximise=None, degrees=degrees)


def _without_replaced_choices(problem: Problem, settings: dict[str, Any]) -> Problem:
    """Return the problem without the choices that these settings take the place of."""
    if "method" in settings:
        problem = replace(for_method(problem, METHODS[settings["method"]]), method=None)
    return replace(
        problem,
        variable="",
        experiment=None,
        **(_cleared_region(settings) | _cleared_counts(settings)),
    )


def _used(exercise: Exercise, scope: Scope | None) -> tuple[tuple[TextSpan, str], ...]:
    used = {one.span: _FIELDS.get(name, name) for name, one in reversed([*exercise.stated.items()])}
    if scope:
        used |= {scope.script.span(one.assignment.body): "let" for one in _defining(scope)}
        used[scope.script.span(scope.objective.assignment.body)] = "formula"
    return tuple(sorted(used.items()))


def _defining(scope: Scope) -> list[Statement]:
    return [one for name, one in scope.statements.items() if name not in scope.spent]


def _still_needed(problem: Problem, scope: Scope | None) -> tuple[str, ...]:
    """Return the definitions from before, for the names that the text leaves open."""
    variable = likeliest_variable(scope, expanded(scope)[1]) if scope else ""
    needed = scope.used - {*scope.statements, variable} if scope else set()
    return tuple(one for one in problem.definitions if canonical(parts_of(one)[0]) in needed)


def _spread(problem: Problem, scope: Scope) -> tuple[Problem, list[Notice]] | None:
    """Give the formula and each definition its own field, unless that changes their meaning."""
    variable, statements = likeliest_variable(scope, expanded(scope)[1]), _defining(scope)
    kept, own = _still_needed(problem, scope), tuple(f"{head_of(s)}={s.line}" for s in statements)
    filled = _with_formula(replace(problem, definitions=(*own, *kept)), scope, variable)
    with suppress(InvalidInput):
        again = scope_of(replace(filled, definitions=own))
        doubts = [
            {cause(note).code for note in one.notes if is_doubt(note)} for one in (scope, again)
        ]
        is_same = expanded(again)[0] == expanded(scope)[0] and doubts[0] <= doubts[1]
        if is_same and scope.script.variable in ("", variable):
            names = ", ".join(parts_of(one)[0] for one in kept)
            phrases = [definitions_phrase(statements)] * bool(statements)
            return filled, phrases + [Notice(Filled.KEPT, {"names": names}, field="let")] * bool(
                kept
            )
    return None


def _cleared_counts(settings: dict[str, Any]) -> dict[str, Any]:
    """Clear the earlier count if a new count or a tolerance is stated."""
    uncounted = {"iterations": None, "evaluations": None}
    if settings.keys() & uncounted.keys():
        return {**uncounted, "stop": None}
    return uncounted if "tolerance" in settings else {}


def _cleared_region(settings: dict[str, Any]) -> dict[str, Any]:
    """Clear the old interval if a start point is stated, and the old start if an interval is."""
    cleared = {name: OPTIONS[name].default for name in ("start", "step", "points", *WALK_OPTIONS)}
    if "start" in settings:
        return {"lower": "", "upper": "", "points": None}
    if "points" in settings:
        return {"lower": "", "upper": "", **cleared}
    return cleared if {"lower", "upper"} <= settings.keys() else {}


def _with_formula(problem: Problem, scope: Scope, variable: str) -> Problem:
    """Set the formula to the bare body, or keep a header if one is needed to name the variable."""
    bare = replace(problem, formula=scope.objective.line)
    if not (scope.variable or scope.script.variable):
        return bare
    with suppress(InvalidInput):
        again = scope_of(bare)
        if len(variable) == 1 and again.tree == scope.tree and expanded(again)[1] == [variable]:
            return bare
    name = scope.objective.name or ("f" if "f" not in scope.used else "objective")
    return replace(problem, formula=f"{name}({variable}) = {bare.formula}")
