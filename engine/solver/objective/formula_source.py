"""Offers a formula as a source of values, in either arithmetic."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from engine.formula.evaluation.doubles import double_function
from engine.formula.formula import Formula
from engine.formula.printing.equation import equation_latex
from engine.formula.tree import Node
from engine.solver.objective.axis import AxisObjective
from engine.solver.objective.double import DoubleObjective
from engine.solver.objective.exact import ExactObjective
from engine.solver.objective.objective import Objective
from engine.solver.settings import Settings
from engine.solver.steps import Point


@dataclass(frozen=True)
class FormulaSource:
    formula: Formula

    @property
    def variable(self) -> str:
        return self.formula.variable

    @property
    def tree(self) -> Node:
        return self.formula.expression

    def after(self, points: Sequence[Point]) -> "FormulaSource":
        return self

    def label(self, *, decimal_comma: bool = False) -> str:
        return equation_latex(self.formula, decimal_comma=decimal_comma, definitions=True)

    def objective(
        self, settings: Settings, digits: int, cancelled: Callable[[], bool]
    ) -> Objective:
        if settings.problem.round is not None:
            return AxisObjective(self.tree, settings, digits, cancelled)
        if settings.problem.arithmetic == "exact":
            return ExactObjective(self.tree, settings, digits, cancelled)
        return DoubleObjective(double_function(self.tree), settings, digits)
