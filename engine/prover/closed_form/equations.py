"""Writes a breakpoint's value or equation as a syntax tree, for SymPy."""

from contextlib import suppress
from fractions import Fraction

from flint import fmpq

from engine.base.precision import precision
from engine.formula import tree as t
from engine.formula.terms import PI, Term, U, call
from engine.prover.bounds import graph as g
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.enclosure import Enclosure, NoValue
from engine.prover.bounds.intervals import ONE, Bounds, enclose
from engine.prover.bounds.scalars import UNITY, Exact, sign, signs
from engine.prover.closed_form.algebra_process import GUARD_DIGITS, Request
from engine.prover.survey.breakpoints import Breakpoint, bits_for

_MOST_NODES = 300


class _TooHard(Exception):
    """This is raised for an equation that SymPy could not solve."""


def root_request(graph: Calculus, root: Breakpoint, digits: int) -> Request | None:
    """Return the root's equation, with bounds so close that it provably has no other root near
    them.
    """
    assert root.equation is not None
    node, level = root.equation
    for count in (digits, 4 * digits, 16 * digits):
        low, high = root.decimals(count)
        with precision(bits_for(count + GUARD_DIGITS)):
            a, b = (enclose(fmpq(*end.as_integer_ratio())) for end in (low, high))
            # Widened by more than the error of SymPy's own evaluation of a root.
            over = Enclosure(graph, a.hull(b) * (Bounds(-ONE, ONE) * fmpq(1, 10**count) + UNITY))
            with suppress(NoValue, _TooHard):
                over(node)
                if over.smooth and sign(over.bound(graph.derivative(node))):
                    return Request(
                        (_Writer(over).write(node) - number(level)).node, True, low, high
                    )
    return None


def number(value: Exact) -> Term:
    if isinstance(value, fmpq):
        size = Term(t.Number(Fraction(abs(int(value.p)), int(value.q))))
        return -size if value < 0 else size
    irrational = call("sqrt", value.radicand) * PI**value.pi * call("exp", number(value.e))
    return number(value.factor) * irrational


class _Writer:
    def __init__(self, there: Enclosure) -> None:
        self._there, self._nodes = there, 0

    def write(self, node: g.Node) -> Term:
        self._nodes += 1
        if self._nodes > _MOST_NODES:
            raise _TooHard
        match node:
            case g.Variable():
                return U
            case g.Constant(value):
                return number(value)
            case g.Linear(constant, terms):
                parts = [(number(weight) * self.write(part)).node for weight, part in terms]
                return Term(t.Sum(number(constant).node, tuple(("+", part) for part in parts)))
            case g.Product(factors):
                rest = [self.write(factor).node for factor in factors]
                return Term(t.Product(rest[0], tuple(("*", factor) for factor in rest[1:])))
            case g.Power(base, exponent):
                # A plain power of a positive base spares SymPy the sign and absolute value.
                if exponent.q != 1 and signs(self._there.bound(base)) == (1,):
                    return call("exp", call("ln", self.write(base)) * number(exponent))
                return self.write(base) ** number(exponent)
            case g.Call(row, argument, 0):
                return call(row.name, self.write(argument))
            case g.Branch(test, choices):
                chosen = {choices[side + 1] for side in signs(self._there.bound(test))}
                if len(chosen) == 1:
                    return self.write(chosen.pop())
        raise _TooHard
