"""Lets what has just been typed into the formula win over a choice that was made before."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

from engine.base.notices import InvalidInput
from engine.formula.formula import Exercise
from engine.formula.reading.exercise import Settings
from engine.formula.reading.reader import read_scope
from engine.formula.reading.scope import MAX_LENGTH
from engine.formula.reading.statements import read_script
from engine.solver.problem import Problem

_STOPS = ("tolerance", "stop", "iterations", "evaluations")
_OVERRIDDEN = {
    "goal": ("maximise",),
    "maximise": ("maximise",),
    "method": ("method",),
    **dict.fromkeys(_STOPS, _STOPS),
}
_CHOICES = ("maximise", "method", *_STOPS)


@lru_cache(maxsize=2)
def _stated_in(text: str) -> frozenset[tuple[str, str]]:
    """Return each setting that the text states, with its value. One that is in doubt has ""."""
    exercise = Exercise()
    if len(text) <= MAX_LENGTH:
        with suppress(InvalidInput):
            exercise = Settings(script := read_script(text), []).exercise()
            if script.assignments[1:]:  # Only the whole reading tells which of these are settings.
                exercise = read_scope(text).exercise
    values = ((name, one.text) for name, one in exercise.stated.items())
    return frozenset((*values, *((name, "") for name in exercise.questions)))


def choices_after_typing(before: Problem, formula: str) -> dict[str, Any]:
    """Return the earlier problem's choices, with None for each that the new formula now states.

    `before` is the problem from before the typing began. So a half-typed word, such as "min" on the
    way to "min(x, 1)", takes no choice away.
    """
    news = _stated_in(formula) - _stated_in(before.formula)
    cleared: dict[str, Any] = {
        choice: None for name, _ in news for choice in _OVERRIDDEN.get(name, ())
    }
    after = replace(before, **cleared)
    return {name: getattr(after, name) for name in _CHOICES}
