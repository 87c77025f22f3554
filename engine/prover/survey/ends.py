"""Finds the interval's ends, with the equalities that hold there: 2 − eˣ is exactly 0 at ln 2."""

from engine.base.precision import precision
from engine.prover.bounds import normal_form as forms
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.enclosure import Constraint, Enclosure, NoValue
from engine.prover.bounds.graph import Node, X
from engine.prover.bounds.scalars import NOUGHT, Exact, sign
from engine.prover.bounds.substitution import constant_form
from engine.prover.survey.breakpoints import LEAST_BITS, Breakpoint

_MOST_EQUALITIES = 8


def typed_end(graph: Calculus, position: Node, f: Node) -> Breakpoint:
    with precision(LEAST_BITS):
        value, form = Enclosure(graph, NOUGHT).bound(position), constant_form(graph, position)
        exact = value if isinstance(value, Exact) else forms.as_exact(form) if form else None
        if exact is not None:
            end = Breakpoint(graph, exact)
        else:
            is_there = Constraint(graph.linear([(1, X), (-1, position)]), NOUGHT)
            end = Breakpoint(graph, position, is_there.of_core(graph))
        for _ in range(_MOST_EQUALITIES):
            proven = next((c for c in _undecided(graph, end, f) if _holds(end, c)), None)
            if proven is None:
                break
            core, level = proven.of_core(graph)
            end.known[core] = level
    return end


def _undecided(graph: Calculus, end: Breakpoint, f: Node) -> list[Constraint]:
    """Return the equalities that may hold at an end, which no precision could confirm.

    Each would mean a kink, the edge of a domain or a zero slope.
    """
    there = end.enclosure(LEAST_BITS)
    try:
        there(f)
    except NoValue:
        return []
    if there.smooth and not there.on_edge and sign(there.bound(graph.slope(f))) is None:
        return [Constraint(graph.slope(f), NOUGHT)]
    return there.kinks[:_MOST_EQUALITIES]


def _holds(end: Breakpoint, constraint: Constraint) -> bool:
    form = end.form_of(constraint.node, end.enclosure(LEAST_BITS))
    return form is not None and forms.is_zero(form - forms.of_exact(constraint.value))
