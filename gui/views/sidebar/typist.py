"""Turns what is typed or clicked in the form into edits of the draft."""

from dataclasses import replace
from typing import Any

from engine.solver.problem import Problem
from gui.state.draft import Draft
from gui.state.spacing import differ_only_in_spacing


class Typist:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._deleting = False
        self._before_typing = draft.problem
        self._last_typed: Problem | None = None

    def edit(self, attribute: str, value: str | bool) -> None:
        draft, problem = self._draft, self._draft.problem
        if value == (old := getattr(problem, attribute)):
            return
        # What was typed and then rubbed out can be had back.
        was_deleting, self._deleting = self._deleting, len(str(value)) < len(str(old))
        if self._deleting and not was_deleting:
            draft.end_gesture()
        change: dict[str, Any] = {attribute: (value or None) if attribute == "points" else value}
        same = differ_only_in_spacing(problem, replace(problem, **change))
        # Aiming at the global optimum was a wish about the old problem.
        change["seek_global"] = problem.seek_global and (same or attribute == "tolerance")
        if attribute == "formula":
            self._retype(replace(problem, **change))
        else:
            draft.edit(**change)

    def _retype(self, problem: Problem) -> None:
        """Take a retyped formula. A goal, method or tolerance in it replaces one chosen before."""
        from engine.solver.editing.retyping import choices_after_typing

        if self._draft.problem != self._last_typed:
            self._before_typing = self._draft.problem
        choices = choices_after_typing(self._before_typing, problem.formula)
        if problem.variable not in problem.formula:
            choices["variable"] = ""
        self._last_typed = replace(problem, **choices)
        self._draft.set(self._last_typed, gesture=("formula",))
