"""Turns a problem's numbers into input cells, and its function into a formula of those cells."""

from fractions import Fraction
from typing import Any, Literal, cast

from engine.base.notices import Notice
from engine.formula import tree as t
from engine.formula.angles import lower_degrees
from engine.formula.derivatives import DerivativeTooLarge, derivative
from engine.formula.formula import Formula
from engine.formula.parsing.expansion import expand
from engine.formula.rationals import rational_value
from engine.formula.reading.reader import parse_constant
from engine.solver.preparing.inputs import scope_of
from engine.solver.task import Task
from engine.workbook.catalogue import Label, Obstacle
from engine.workbook.cells import Caption, Single, Style
from engine.workbook.formulas.expressions import Expression, Operand, Reference, apply, expression
from engine.workbook.formulas.translation import Translator, number

_NAMED = "let "
"""A named constant's key begins with this, so that it cannot clash with another key or with e."""


class Inputs:
    """Holds the input cells. Each is added when a formula first needs it, so that all are used."""

    def __init__(self, task: Task, formula: Formula) -> None:
        self.cells: dict[str, Single] = {}
        self._task, self._problem = task, task.completed
        self._scope = scope_of(task.problem)
        # As leaves of the kind of π, the named constants stay whole in a derivative.
        self._definitions = {
            name: one._replace(tree=t.Constant(cast(Any, _NAMED + name)))
            if name in self._scope.meanings.constants
            else one
            for name, one in self._scope.definitions.items()
        }
        self._function = self._with_names(formula.tree)
        self.has_own_starts = bool(task.method.start_points) and (
            self._problem.points is not None or self._problem.start is not None
        )
        self.lower, self.upper = self._ends()
        self.width = abs(self.upper - self.lower)
        if task.count is None:
            self.tolerance()
        self.value(self.lower)  # The function's constants come next.

    def add(
        self,
        key: str,
        label: Caption,
        formula: Operand,
        takes: Literal["number", "positive"] | None = None,
        style: Style = "general",
    ) -> Reference:
        self.cells.setdefault(key, Single(label, expression(formula), style, takes))
        return Reference(key)

    def _ends(self) -> tuple[Reference, Reference]:
        task, problem = self._task, self._problem
        ends = [self._constant(end) for end in (task.interval.lower, task.interval.upper)]
        if task.walk is None and task.has_interval:
            # An end that was typed with a named constant follows that constant.
            for text in (problem.lower, problem.upper):
                for place, end in enumerate((task.interval.lower, task.interval.upper)):
                    if self._parsed(text).expression == end:
                        ends[place] = self._typed(text)
        only_frame = self.has_own_starts
        labels = (Label.PLOT_FROM, Label.PLOT_TO) if only_frame else (Label.LOWER, Label.UPPER)
        lower = self.add("lower", labels[0], ends[0], "number")
        return lower, self.add("upper", labels[1], ends[1], "number")

    def tolerance(self) -> Reference:
        is_share = self._task.stop in ("relative", "fraction")
        style: Style = "typed percent" if is_share else "general"
        return self.add(
            "tolerance", Label.TOLERANCE, number(self._task.tolerance), "positive", style
        )

    def length(self) -> Expression:
        """Return the tolerance as a length, also where it is a share of the first width."""
        return self.tolerance() * self.width if self._task.stop == "fraction" else self.tolerance()

    def target_width(self) -> Expression:
        return 2 * self.tolerance() if self._task.stop == "half-width" else self.length()

    def count(self) -> Reference | None:
        count = self._task.count
        return None if count is None else self.add("count", Label.COUNT, count, "positive")

    def cap(self) -> Reference | None:
        cap = self._problem.max_iterations
        return None if cap is None else self.add("cap", Label.CAP, cap, "positive")

    def gap(self) -> Reference:
        typed = self._problem.gap
        gap = self.length() / 10 if typed is None else self._typed(typed)
        return self.add("gap", Label.GAP, gap, "positive")

    def ratio(self, usual: Expression) -> Reference:
        if (typed := self._problem.ratio) is None:
            return self.add("r", Label.RATIO, usual)
        return self.add("r", Label.RATIO, self._typed(typed), "positive")

    def starts(self) -> list[Expression]:
        """Return the start points, except Powell's third, which depends on f."""
        problem, count = self._problem, self._task.method.start_points
        if not self.has_own_starts:
            a, b = (apply(end, self.lower, self.upper) for end in ("MIN", "MAX"))
            middle = (self.lower + self.upper) / 2
            return {1: [middle], 3: [a, middle, b]}.get(count, [a, b])
        texts = [str(problem.start)] if problem.points is None else problem.points.split(";")
        points: list[Expression] = [
            self.add(f"start {n}", Notice(Label.START, {"number": n}), self._typed(text), "number")
            for n, text in enumerate(texts, 1)
        ]
        if len(points) < count:
            step = self.add("first step", Label.FIRST_STEP, self._typed(problem.step), "number")
            points.append(points[0] + step)
        return points

    def by_hand(self, formula: Expression) -> Expression:
        """Round a new point or a value, if the problem asks for that."""
        if (decimals := self._problem.round) is None:
            return formula
        return apply("ROUND", formula, self.add("decimals", Label.DECIMALS, decimals, "number"))

    def value(self, at: Expression, order: int = 0) -> Expression:
        """Return f, or its derivative of this order, at a point. Raises NoWorkbook."""
        try:
            tree = derivative(self._function, order)
        except DerivativeTooLarge:
            raise Obstacle.TOO_LONG.error() from None

        def known(node: t.Node) -> Expression | None:
            return at if isinstance(node, t.Variable) else self._named(node)

        return self.by_hand(Translator(known, self._rational).formula(tree))

    def _parsed(self, text: object) -> Formula:
        return parse_constant(str(text), degrees=self._problem.degrees, scope=self._scope)

    def _typed(self, text: object) -> Expression:
        return self._constant(self._with_names(self._parsed(text).tree))

    def _constant(self, tree: t.Node) -> Expression:
        return Translator(self._named, self._rational).formula(tree)

    def _with_names(self, tree: t.Node) -> t.Node:
        """Write out the defined functions and the degrees, but keep the named constants."""
        expanded = expand(tree, self._definitions)
        return lower_degrees(expanded) if self._problem.degrees else expanded

    def _meaning(self, node: t.Node) -> t.Node | None:
        if not (isinstance(node, t.Constant) and node.name.startswith(_NAMED)):
            return None
        return self._with_names(self._scope.definitions[node.name.removeprefix(_NAMED)].tree)

    def _named(self, node: t.Node) -> Expression | None:
        if not isinstance(node, t.Constant) or not node.name.startswith(_NAMED):
            return None
        if node.name not in self.cells and (meaning := self._meaning(node)) is not None:
            self.add(node.name, node.name.removeprefix(_NAMED), self._constant(meaning), "number")
        return Reference(node.name)

    def _rational(self, exponent: t.Node) -> Fraction | None:
        def written_out(node: t.Node) -> t.Node | None:
            meaning = self._meaning(node)
            return None if meaning is None else t.rewritten(meaning, written_out)

        return rational_value(t.rewritten(exponent, written_out))
