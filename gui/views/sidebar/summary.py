"""Beside "More options": what the folded options hold."""

from dataclasses import replace

from PySide6.QtCore import Qt

from engine.solver.preparing.options import method_of, with_all_defaults
from engine.solver.problem import DEFAULT_METHOD, Problem
from gui.common import language
from gui.common.widgets import Text

_IN_SIGHT = ("start", "step", "definitions", "variable", "sliders")


class Summary(Text):
    def __init__(self) -> None:
        super().__init__(tone="muted", size=13, wrap=True)
        self.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def show_problem(self, problem: Problem) -> None:
        self.setText(self._summary(problem))

    def _summary(self, problem: Problem) -> str:
        method = method_of(problem)
        rest = replace(problem, method=None, arithmetic="exact", degrees=False, maximise=None)
        plain = Problem(problem.formula, problem.lower, problem.upper, problem.tolerance)
        if problem.experiment is not None:  # These are in sight.
            rest = replace(rest, experiment=None, evaluations=None)
        plain = replace(plain, **{name: getattr(problem, name) for name in _IN_SIGHT})
        special = [self.tr("doubles")] * (problem.arithmetic == "double")
        special += [self.tr("degrees")] * problem.degrees
        special += [self.tr("custom")] * (with_all_defaults(rest) != with_all_defaults(plain))
        titled = not special or method.name != DEFAULT_METHOD
        return ", ".join([language.say(method.title), *special] if titled else special)
