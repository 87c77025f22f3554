"""Holds a method's rules as expression trees, which say how each number of a table follows.

A row's numbers have names, such as a, x1 and m. `f(x1)`, `f'(x)` and `f''(x)` are calls of those
names. The rules are for a minimum: for a maximum, test the outcomes with −f in place of f.
"""

from collections.abc import Callable, Mapping
from fractions import Fraction
from types import MappingProxyType
from typing import NamedTuple, TypeAlias

from engine.base.notices import Undefined
from engine.formula import tree as t
from engine.formula.terms import Term, call
from engine.solver.problem import StopRule

Formulas: TypeAlias = Mapping[str, Term]
"""Each name maps to the formula that gives its number."""


class Outcome(NamedTuple):
    """An outcome is one way in which a row leads to the next."""

    name: str
    condition: t.Condition | None
    """The first outcome whose condition holds is taken. None always holds."""
    carried: Formulas
    """The next row takes these numbers from this row, and places its other points afresh."""


class Rules(NamedTuple):
    placed: Formulas
    """A row's new points follow, in this order, from the numbers that it already has."""
    outcomes: tuple[Outcome, ...]
    constants: Formulas = MappingProxyType({})
    """These are the method's own parameters, unless the problem gives them."""


def symbols(names: str) -> list[Term]:
    return [Term(t.Variable(name)) for name in names.split()]


def f(x: Term) -> Term:
    return call("f", x)


def slope(x: Term) -> Term:
    return call("f'", x)


def curvature(x: Term) -> Term:
    return call("f''", x)


def holds(left: Term, relation: t.Relation, right: Term | int) -> t.Comparison:
    return t.Comparison(
        left.node, relation, (Term.of(right) if isinstance(right, int) else right).node
    )


A, B, X1, X2, M, R, GAP = symbols("a b x1 x2 m r gap")
X, PREVIOUS, NEW = symbols("x previous new")
TOLERANCE, FIRST_WIDTH = symbols("T first_width")


def sides(*, reuse: bool) -> tuple[Outcome, ...]:
    """Return the outcomes of comparing two probes. A tie keeps the left, as it does by default."""
    return (
        Outcome(
            "left", holds(f(X1), "<=", f(X2)), {"a": A, "b": X2} | ({"x2": X1} if reuse else {})
        ),
        Outcome("right", None, {"a": X1, "b": B} | ({"x1": X2} if reuse else {})),
    )


SIDES_BY_SLOPE = (
    Outcome("left", holds(slope(NEW), ">", 0), {"a": A, "b": NEW}),
    Outcome("right", holds(slope(NEW), "<", 0), {"a": NEW, "b": B}),
    Outcome("found", None, {"a": NEW, "b": NEW}),
)


def vertex(x: Term, w: Term, v: Term) -> Term:
    """Return the vertex of the parabola through three points."""
    above = (x - w) ** 2 * (f(x) - f(v)) - (x - v) ** 2 * (f(x) - f(w))
    return x - above / (Term.of(2) * ((x - w) * (f(x) - f(v)) - (x - v) * (f(x) - f(w))))


_STEP = call("abs", NEW - X)
STOP_TESTS: dict[StopRule, t.Comparison] = {
    "width": holds(B - A, "<=", TOLERANCE),
    "half-width": holds((B - A) / 2, "<=", TOLERANCE),
    "fraction": holds(B - A, "<=", TOLERANCE * FIRST_WIDTH),
    "step": holds(_STEP, "<=", TOLERANCE),
    "relative": holds(_STEP, "<=", TOLERANCE * call("abs", NEW)),
    "slope": holds(call("abs", slope(NEW)), "<=", TOLERANCE),
    "value": holds(call("abs", f(NEW) - f(X)), "<=", TOLERANCE),
}
"""Here a and b are the ends that a row leaves, `new` is its newest point, and x the one before."""

GOLDEN_RATIO = (call("sqrt", 5) - 1) / 2
RELATIVE_TEST_OF_CUTS = holds(
    (1 - GOLDEN_RATIO) * (B - A), "<=", TOLERANCE * call("abs", *symbols("best"))
)
"""For a cut the relative rule takes the ends before the cut, and the better probe."""

Functions: TypeAlias = Callable[[str, Fraction], Fraction]
"""This gives f, f' or f'', by name, at a point. It may calculate it, or look it up in a table."""


def value_of(formula: t.Node, numbers: Mapping[str, Fraction], functions: Functions) -> Fraction:
    """Work a rule out from a row's numbers. Raises ZeroDivisionError, as the method would fail."""
    from engine.formula.constants import bounds  # It loads Arb, which the first frame must not.

    def known(node: t.Node) -> t.Node | None:
        if isinstance(node, t.Variable):
            return t.number(numbers[node.name])
        if isinstance(node, t.Call) and node.name.rstrip("'") == "f":
            return t.number(functions(node.name, value_of(node.arguments[0], numbers, functions)))
        return None

    try:
        return bounds(t.rewritten(formula, known))[0]
    except Undefined:
        raise ZeroDivisionError from None


def is_met(
    condition: t.Condition | None, numbers: Mapping[str, Fraction], functions: Functions
) -> bool:
    if condition is None:
        return True
    if isinstance(condition, t.Junction):
        joined = all if condition.word == "and" else any
        return joined(is_met(part, numbers, functions) for part in condition.conditions)
    from engine.formula.rationals import RELATIONS

    left, right = (value_of(side, numbers, functions) for side in (condition.left, condition.right))
    return bool(RELATIONS[condition.relation](left, right))
