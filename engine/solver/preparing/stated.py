"""Fills what a problem leaves out from what its formula's text states."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from engine.base.notices import InvalidInput, Notice, Template
from engine.formula.catalogue import FormulaError, FormulaNote
from engine.formula.formula import Exercise, Stated
from engine.solver.methods import METHODS
from engine.solver.preparing.inputs import read_number
from engine.solver.preparing.options import OPTIONS, method_of
from engine.solver.problem import Problem

_COUNTS = ("iterations", "evaluations")
_STOPS = ("tolerance", *_COUNTS)
_ENDS = ("lower", "upper")
_LIMITS = {"lower": "floor", "upper": "ceiling"}


def _is_given(problem: Problem, name: str) -> bool:
    value = getattr(problem, name)
    return value is not None and bool(str(value).strip())


def _agree(problem: Problem, one: str, other: str) -> bool:
    with suppress(InvalidInput):
        return read_number(problem, "", one) == read_number(problem, "", other)
    return one.replace(" ", "") == other.replace(" ", "")


def open_question(exercise: Exercise, problem: Problem) -> Notice | None:
    """Return what the text leaves in doubt, unless the problem's options settle it."""
    for option, question in exercise.questions.items():
        if not any(_is_given(problem, name) for name in (_STOPS if option in _STOPS else [option])):
            return question
    return None


def _drop(
    stated: dict[str, Stated],
    notes: list[Notice],
    *names: str,
    code: Template = FormulaNote.PASSED_OVER,
) -> None:
    for text, span in (stated.pop(name) for name in names if name in stated):
        notes.append(Notice(code, {"typed": text, "count": text}, span, "formula"))


def _keep_useful_start(stated: dict[str, Stated], problem: Problem, notes: list[Notice]) -> None:
    """Drop the stated start points unless the method has a use for them."""
    is_named = "method" in stated and not problem.method
    method = METHODS[stated["method"].text] if is_named else method_of(problem)
    has_interval = all(_is_given(problem, end) for end in _ENDS)
    has_ends = all(stated.keys() & {end, _LIMITS[end]} or _is_given(problem, end) for end in _ENDS)
    points = stated["points"].text.split("; ") if "points" in stated else []
    if len(points) == 2 and method.keeps_bracket and not has_ends:
        span = stated.pop("points").span
        stated |= {end: Stated(point, span) for end, point in zip(_ENDS, points, strict=True)}
    # Validation refuses too many or too few points for the method that the text itself names.
    is_fit = len(points) == method.start_points or (is_named and method.start_points)
    if not is_fit or problem.start is not None:
        _drop(stated, notes, "points")
    is_whole = "start" in stated and (
        "step" in stated or _is_given(problem, "step") or not has_ends or method.start_points == 1
    )
    is_wanted = problem.step or method.start_points or not has_interval
    has_points = "points" in stated or _is_given(problem, "points")
    if problem.start is None and (has_points or not (is_whole and is_wanted)):
        _drop(stated, notes, "start", "step")
    unused = (name for name in ("gap", "ratio") if not OPTIONS[name].is_taken_by(method))
    _drop(stated, notes, *unused)
    if method.start_points and not has_ends:  # Such a method has no walls.
        _drop(stated, notes, "floor", "ceiling")


def supplied_by(exercise: Exercise, problem: Problem, notes: list[Notice]) -> dict[str, Any]:
    """Return values for the problem's fields. One that is given wins, with a note if it differs."""
    stated = dict(exercise.stated)
    if problem.method in (None, *METHODS):
        _keep_useful_start(stated, problem, notes)
    if any(_is_given(problem, name) for name in _STOPS) or problem.stop not in (None, "width"):
        overruled = (name for name in _COUNTS if not _is_given(problem, name))
        _drop(stated, notes, *overruled, code=FormulaNote.COUNT_OVERRULED)
        tolerance = stated.get("tolerance")
        if tolerance and not _agree(problem, tolerance.text, str(problem.tolerance)):
            stated.pop("stop", None)  # It was the rule for that tolerance alone.

    supplied: dict[str, Any] = {}
    if goal := stated.pop("goal", None):
        if problem.maximise is None:
            supplied["maximise"] = goal.text == "max"
        elif goal.text != (given := "max" if problem.maximise else "min"):
            values = {"stated": goal.text, "given": given}
            notes.append(Notice(FormulaNote.OVERRULED, values, field="max"))
    for name, (text, _) in ((name, one) for name, one in stated.items() if name in OPTIONS):
        if not _is_given(problem, name):
            supplied[name] = OPTIONS[name].types[0](text)
        elif not _agree(problem, text, given := str(getattr(problem, name))):
            values = {"stated": text, "given": given}
            notes.append(Notice(FormulaNote.OVERRULED, values, field=OPTIONS[name].field))
    return supplied | _narrowed(stated, replace(problem, **supplied), notes)


def _narrowed(
    stated: Mapping[str, Stated], problem: Problem, notes: list[Notice]
) -> dict[str, str]:
    """Return the ends that a stated constraint moves. Unlike a setting, no option overrules it."""

    def exceeds(one: str, other: str) -> bool:
        with suppress(InvalidInput):  # Validation refuses an end that has no value.
            return read_number(problem, "", one) > read_number(problem, "", other)
        return False

    if not stated.keys() & _LIMITS.values():
        return {}
    given = {end: getattr(problem, end) if _is_given(problem, end) else "" for end in _ENDS}
    if exceeds(given["lower"], given["upper"]):
        given = {"lower": given["upper"], "upper": given["lower"]}
    ends = dict(given)
    for end in (end for end in _ENDS if _LIMITS[end] in stated):
        text, span = stated[_LIMITS[end]]
        values = {"stated": text, "given": given[end], "typed": text}
        is_tighter = exceeds(text, given[end]) if end == "lower" else exceeds(given[end], text)
        if is_tighter or not given[end]:
            ends[end] = text
            notes += [Notice(FormulaNote.NARROWED, values, span, "formula")] * is_tighter
        if exceeds(ends["lower"], ends["upper"]):
            raise InvalidInput(Notice(FormulaError.OUTSIDE_CONSTRAINT, values, span, "formula"))
    return {end: text for end, text in ends.items() if text != getattr(problem, end)}


def located_in_formula(
    notice: Notice, text: str, exercise: Exercise, supplied: dict[str, Any]
) -> Notice:
    """Move a notice about a field that the formula's text filled to its source in that text."""
    for name, (typed, span) in exercise.stated.items():
        option = {"floor": "lower", "ceiling": "upper"}.get(name, name)
        if str(supplied.get(option)) == typed and notice.field == OPTIONS[option].field:
            readings = (text[: span.start] + one + text[span.end :] for one in notice.readings)
            return notice._replace(field="formula", span=span, readings=tuple(readings))
    return notice
