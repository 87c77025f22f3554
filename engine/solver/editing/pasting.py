"""Spreads pasted text over a problem's fields."""

from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from engine.base.notices import InvalidInput, Notice
from engine.formula.catalogue import FormulaError
from engine.formula.names import END_NAMES, canonical
from engine.formula.prose.counts import COUNT_SETTINGS
from engine.formula.prose.units import Units
from engine.formula.reading.reader import expanded, likeliest_variable, read_scope
from engine.formula.reading.scope import MAX_LENGTH, Scope, Statement
from engine.formula.reading.statements import read_script
from engine.formula.script.contents import Script
from engine.formula.script.numbers import interval_in
from engine.solver.catalogue import Filled
from engine.solver.editing.naming import names_in, with_definition
from engine.solver.editing.sliders import parts_of
from engine.solver.preparing.inputs import read_number, scope_of
from engine.solver.preparing.stated import setting_value
from engine.solver.problem import Problem


class Pasted(NamedTuple):
    problem: Problem
    filled: tuple[Notice, ...]
    """A short phrase for each thing filled, with its field: "the interval [0; 1]"."""
    notes: tuple[Notice, ...] = ()
    """Sentences on what was left out of the text, or changed beside it. They have no span."""

    @property
    def summary(self) -> Notice:
        """One sentence that lists all that was filled."""
        listed = self.filled[0]
        for phrase in self.filled[1:]:
            listed = Notice(Filled.AND, {"first": listed, "second": phrase})
        return Notice(Filled.SUMMARY, {"things": listed})


def paste(problem: Problem, field: str, text: str) -> Pasted | None:
    """The problem once `text` replaces this field: "formula", "from", "to" or "let".

    None for an ordinary paste, and for text that cannot be read, which the field will explain.
    """
    if len(text) > MAX_LENGTH:
        return None
    try:
        if field == "formula":
            return _exercise(problem, text)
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
    filled, notes = _without_unfit(replace(problem, lower=found[0], upper=found[1]), values)
    return Pasted(filled, tuple(_phrases(values)), tuple(notes)) if values else None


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
    for one in statements:
        problem = with_definition(problem, _head(one), one.line)
    return Pasted(problem, (_defined(statements),), _unplaced(notes))


def _exercise(problem: Problem, text: str) -> Pasted | None:
    scope = read_scope(text, (), "", problem.degrees)
    if problem.degrees and "°" not in text and scope.settings.keys() & {"lower", "start"}:
        # Degrees were chosen for the last exercise, perhaps by an example.
        pasted = _exercise(replace(problem, degrees=False), text)
        return pasted and pasted._replace(notes=(Notice(Filled.RADIANS), *pasted.notes))
    settings: dict[str, Any] = {
        name: setting_value(name, scope.script.typed(p)) for name, p in scope.settings.items()
    }
    variable = likeliest_variable(scope, expanded(scope)[1])
    if scope.script.variable not in ("", variable):
        return None
    statements = [one for name, one in scope.statements.items() if name not in scope.spent]
    if not (settings or statements or scope.script.goal or "\n" in text.strip()):
        return None
    if not {"start", "step"} <= settings.keys() and {"lower", "upper"} <= settings.keys():
        settings = {name: one for name, one in settings.items() if name not in ("start", "step")}

    choices = {**_bracketing(problem, settings), **_stopping(settings), **settings}
    if scope.script.goal:
        choices["maximise"] = scope.script.goal == "max"
    # Values from before stay for the names that the text leaves open.
    kept = [
        one
        for one in problem.definitions
        if canonical(parts_of(one)[0]) in scope.used - {*scope.statements, variable}
    ]
    own = tuple(f"{_head(one)}={one.line}" for one in statements)
    filled = replace(problem, definitions=(*own, *kept), variable="", experiment=None, **choices)
    filled = _with_formula(filled, scope, variable)
    # Out of its context a piece could read differently, and is then better left where it is.
    if expanded(scope_of(replace(filled, definitions=own)))[0] != expanded(scope)[0]:
        return None

    filled, unfit = _without_unfit(filled, settings)
    if "tolerance" not in settings:
        filled = replace(filled, tolerance=problem.tolerance)

    phrases = [
        Notice(Filled.FORMULA, field="formula"),
        *([_defined(statements)] * bool(statements)),
    ]
    if kept:
        names = ", ".join(parts_of(one)[0] for one in kept)
        phrases.append(Notice(Filled.KEPT, {"names": names}, field="let"))
    if scope.script.goal:
        phrases.append(Notice(Filled.MAXIMUM if filled.maximise else Filled.MINIMUM, field="max"))
    told = " ".join(note.text() for note in scope_of(filled).notes)
    notes = [note for note in scope.notes if note.text() not in told]
    return Pasted(filled, (*phrases, *_phrases(settings)), _unplaced([*unfit, *notes]))


def _without_unfit(problem: Problem, settings: dict[str, Any]) -> tuple[Problem, list[Notice]]:
    """Empties each field whose new text is not a number, and takes it out of `settings`."""
    names, valued, notes = names_in(problem), problem, []
    for name in names.missing if names else ():  # The form will ask for these.
        valued = with_definition(valued, name, "1")
    if names is None:
        valued = replace(problem, formula="0")
    for name in [name for name in settings if name not in COUNT_SETTINGS]:
        try:
            read_number(valued, name, settings[name].rstrip("\\%％" * (name == "tolerance")))
        except InvalidInput as refused:
            if isinstance(refused.notice.code, FormulaError):
                notes.append(
                    Notice(Filled.UNFIT, {"typed": settings.pop(name), "reason": refused.notice})
                )
                emptied: dict[str, Any] = {name: ""}
                problem = replace(problem, **emptied)
    return problem, notes


def _stopping(settings: dict[str, Any]) -> dict[str, Any]:
    """A count or a tolerance takes the place of a count from before."""
    uncounted = {"iterations": None, "evaluations": None}
    if settings.keys() & uncounted.keys():
        return {**uncounted, "stop": None}
    return uncounted if "tolerance" in settings else {}


def _bracketing(problem: Problem, settings: dict[str, Any]) -> dict[str, Any]:
    """A start point clears the interval from before, and an interval clears the start point."""
    if "start" in settings:
        return {"lower": "", "upper": ""}
    if {"lower", "upper"} <= settings.keys():
        return {"start": None, "step": None, "growth": None, "expansion": Problem.expansion}
    return {}


def _with_formula(problem: Problem, scope: Scope, variable: str) -> Problem:
    """The bare body, unless it takes a header to say which name is the variable."""
    bare = replace(problem, formula=scope.objective.line)
    if not (scope.variable or scope.script.variable):
        return bare
    with suppress(InvalidInput):
        again = scope_of(bare)
        if len(variable) == 1 and again.tree == scope.tree and expanded(again)[1] == [variable]:
            return bare
    name = scope.objective.name or ("f" if "f" not in scope.used else "objective")
    return replace(problem, formula=f"{name}({variable}) = {bare.formula}")


def _head(statement: Statement) -> str:
    parameters = ", ".join(statement.parameters)
    return f"{statement.name}({parameters})" if parameters else statement.name


def _defined(statements: list[Statement]) -> Notice:
    return Notice(Filled.VALUES, {"names": ", ".join(one.name for one in statements)}, field="let")


def _phrases(settings: dict[str, Any]) -> list[Notice]:
    codes = {"lower": (Filled.LOWER, "from"), "upper": (Filled.UPPER, "to")}
    phrases = []
    if codes.keys() <= settings.keys():
        codes, phrases = {}, [Notice(Filled.INTERVAL, settings, field="from")]
    codes |= {"start": (Filled.START, "start"), "step": (Filled.STEP, "step")}
    codes["tolerance"] = Filled.TOLERANCE, "tol"
    codes["iterations"] = Filled.ITERATIONS, "iterations"
    codes["evaluations"] = Filled.EVALUATIONS, "evaluations"
    codes["max_iterations"] = Filled.CAP, "max-iterations"
    return phrases + [
        Notice(c, settings, field=f) for name, (c, f) in codes.items() if name in settings
    ]


def _unplaced(notes: list[Notice]) -> tuple[Notice, ...]:
    return tuple({note.text(): note._replace(span=None) for note in notes}.values())
