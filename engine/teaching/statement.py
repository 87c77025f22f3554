"""Writes a problem and its method's formulas as LaTeX for a report."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import partial

from engine.base.numbers import plain, rounded
from engine.formula.derivatives import derivative
from engine.formula.printing.latex import to_latex
from engine.formula.printing.plain_text import to_text
from engine.formula.tidying import tidied
from engine.formula.tree import Number, Variable, substituted, variables
from engine.solver.objective.formula_source import FormulaSource
from engine.solver.task import Task
from engine.tables.notation import Notation
from engine.teaching.working.digits import literal

_LONGEST_DERIVATIVE = 200
_NAMES = {
    "gap": r"\delta", "F_smaller": "F_{n-k}", "F_larger": "F_{n-k+1}", "f'": "f'", "f''": "f''",
    "new": "x_{k+1}", "previous": "x_{k-1}",
}  # fmt: skip


def _number(value: Decimal, decimal_comma: bool) -> str:
    figures, _, exponent = plain(value).partition("e")
    figures = figures.replace(".", "{,}") if decimal_comma else figures
    return rf"{figures} \cdot 10^{{{exponent}}}" if exponent else figures


def _variable(task: Task) -> Variable:
    """Return x for an experiment, whose own name is free text and must not be read as LaTeX."""
    return Variable(task.source.variable if task.problem.experiment is None else "x")


def _where(task: Task, decimal_comma: bool) -> str:
    """Return where to search: an interval and start points, or a walk and its walls."""
    written, walk = partial(to_latex, decimal_comma=decimal_comma), task.walk
    variable = _variable(task)
    if walk is None:
        interval = task.typed_interval
        between = r" \leq ".join(map(written, (interval.lower, variable, interval.upper)))
        starts = (
            f"{{{written(variable)}}}_{{{number}}} = {written(start.tree)}"
            for number, start in enumerate(task.starts, task.method.first_number)
            if task.completed.points or task.completed.start
        )
        return r", \qquad ".join((*[between] * task.has_interval, *starts))
    parts = [
        f"{{{written(variable)}}}_0 = {written(walk.start.tree)}",
        f"h = {written(walk.step.tree)}",
    ]
    lower, upper = (wall.tree if wall else None for wall in (walk.lower_wall, walk.upper_wall))
    if lower is not None or upper is not None:
        chain = (written(tree) for tree in (lower, variable, upper) if tree is not None)
        parts.append(r" \leq ".join(chain))
    return r", \qquad ".join(parts)


def walk_latex(task: Task, decimal_comma: bool) -> str:
    """Return the rule for the next trial."""
    assert task.walk is not None
    x = f"{{{to_latex(_variable(task))}}}"
    base = "k" if task.problem.expansion == "steps" else "0"
    growth = rounded(task.walk.growth, 7)
    sign = "=" if Fraction(growth) == task.walk.growth else r"\approx"
    return rf"{x}_{{k+1}} = {x}_{base} + G^k h, \qquad G {sign} {_number(growth, decimal_comma)}"


def problem_latex(task: Task, decimal_comma: bool) -> tuple[str, str]:
    """Return the function, and where to search with the tolerance."""
    return task.source.label(decimal_comma=decimal_comma), terms_latex(task, decimal_comma)


def function_as_set(task: Task, decimal_comma: bool) -> str:
    """Return the function with its numbers written in, where its names stand for nothing else.

    A student then cannot take a parameter a or b for an end of the bracket.
    """
    if not isinstance(task.source, FormulaSource):
        return task.source.label(decimal_comma=decimal_comma)
    formula = task.source.formula
    values = {one.name: one.tree for one in formula.definitions}
    if values and not any(one.parameters or variables(one.tree) for one in formula.definitions):
        tree = tidied(substituted(formula.tree, values))
        formula = replace(formula, tree=tree, definitions=())
    return FormulaSource(formula).label(decimal_comma=decimal_comma)


def derivatives_latex(task: Task, decimal_comma: bool) -> list[str]:
    """Write each derivative that the method uses, unless it is too long to be read."""
    if task.source.tree is None:
        return []
    orders = range(1, task.method.derivative + 1)
    trees = {"f" + "'" * order: derivative(task.source.tree, order) for order in orders}
    return [
        f"{name}({to_latex(_variable(task))}) = {to_latex(tree, decimal_comma=decimal_comma)}"
        for name, tree in trees.items()
        if len(to_text(tree)) <= _LONGEST_DERIVATIVE
    ]


def terms_latex(task: Task, decimal_comma: bool) -> str:
    """Return where to search, with the tolerance unless the count of cuts is fixed."""
    between = _where(task, decimal_comma)
    scale, unit = (100, r"\%") if task.stop == "relative" else (1, "")  # As its table has it.
    tolerance = rf", \qquad T = {_number(rounded(scale * task.tolerance, 9), decimal_comma)}{unit}"
    return between + tolerance * (task.count is None)


def _names(task: Task, notation: Notation) -> dict[str, str]:
    names = {**_NAMES, **notation.latex}
    return names if task.method.cuts else names | {"x": "x_k", "x1": "x_1", "x2": "x_2"}


def rule_latex(task: Task, notation: Notation, decimal_comma: bool) -> str:
    """Return the rules that place a row's new points, with the values of their parameters."""
    rules = task.method.rules_for(task.problem)
    equations = {name: term.node for name, term in {**rules.placed, **rules.constants}.items()}
    if task.ratio is not None:
        equations["r"] = literal(rounded(task.ratio, 12))
    used = set().union(*map(variables, equations.values()))
    if "gap" in used:
        equations["gap"] = literal(rounded(task.gap, 9))
    if "F_larger" in used and task.forecast.cuts:
        equations["n"] = Number(Fraction(task.forecast.cuts + 1))
    written = partial(to_latex, decimal_comma=decimal_comma, names=_names(task, notation))
    return r", \quad ".join(
        f"{written(Variable(name))} = {written(tree)}" for name, tree in equations.items()
    )
