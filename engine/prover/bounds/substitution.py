"""Finds the normal form of a node's value at a point, or of its limit from one side of
the point.
"""

from contextlib import suppress
from functools import reduce

from flint import fmpq

from engine.prover.bounds import graph as g
from engine.prover.bounds import normal_form as forms
from engine.prover.bounds import series
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.enclosure import Enclosure, Known, NoValue
from engine.prover.bounds.expansion import Expansion, MaybeUndefined
from engine.prover.bounds.graph import Node
from engine.prover.bounds.normal_form import Form, NoForm
from engine.prover.bounds.scalars import Exact, sign, signs


class Substitution:
    """Puts the form `x` into nodes. Use it inside `precision`.

    `numeric` evaluates the same nodes, at the point or beside it, and so chooses between branches.
    """

    def __init__(
        self, graph: Calculus, x: Form, known: Known, numeric: Enclosure | Expansion
    ) -> None:
        self._graph, self._known, self._numeric = graph, known, numeric
        self._forms: dict[Node, Form | None] = {g.X: x}

    def __call__(self, node: Node) -> Form | None:
        """Return the form of the node's value or finite limit, if that provably exists."""
        with suppress(NoForm, NoValue, MaybeUndefined, RecursionError):
            form = self._form(node)
            if isinstance(self._numeric, Expansion):
                return form
            self._numeric(node)
            return form if self._numeric.defined else None
        return None

    def _form(self, node: Node) -> Form:
        if node not in self._forms:
            try:
                self._forms[node] = self._from_parts(node)
            except NoForm:  # a hole, as in sin(x)/x, or a step
                exact = self._exact(node)
                self._forms[node] = None if exact is None else forms.of_exact(exact)
        if (form := self._forms[node]) is None:
            raise NoForm
        return form

    def _exact(self, node: Node) -> Exact | None:
        if isinstance(self._numeric, Expansion):
            return series.exact_limit(self._numeric(node))
        value = self._numeric(node)
        return value if isinstance(value, Exact) else None

    def _from_parts(self, node: Node) -> Form:
        """Build a form that is valid where the node's own operation is continuous."""
        scale, core, shift = self._graph.affine(node)
        if core in self._known:
            return forms.of_exact(scale * self._known[core] + shift)
        match node:
            case g.Constant(value):
                return forms.of_exact(value)
            case g.Linear(constant, terms):
                parts = [self._form(part).scaled(weight) for weight, part in terms]
                return forms.total([forms.of_exact(constant), *parts])
            case g.Product(factors):
                return reduce(Form.__mul__, map(self._form, factors))
            case g.Power(base, exponent) if exponent > 0 or self._is_nonzero(base):
                return forms.power(self._form(base), exponent)
            case g.Call(row, argument, 0) if row.course != "steps":
                if row.name != "ln" or self._is_nonzero(argument):
                    return forms.applied(row.name, self._form(argument))
            case g.Branch():
                return self._form(self._chosen(node))
        raise NoForm

    def _is_nonzero(self, node: Node) -> bool:
        if isinstance(self._numeric, Expansion):
            return bool(sign(series.limit(self._numeric(node))))
        return bool(sign(self._numeric(node)))

    def _chosen(self, branch: g.Branch) -> Node:
        # The parts of abs, min, max and gamma agree where they meet: every side takes the same one.
        if branch.blend != "either":
            with suppress(NoForm):
                if forms.is_zero(self._form(branch.test)):
                    return branch.parts[1]
        if isinstance(self._numeric, Expansion):
            possible = signs(series.leading(self._numeric(branch.test))[1])
        else:
            possible = signs(self._numeric(branch.test))
        chosen = {branch.parts[side + 1] for side in possible}
        if len(chosen) > 1:
            raise NoForm
        return chosen.pop()


def constant_form(graph: Calculus, node: Node) -> Form | None:
    """Return the form of a node without the variable. Call it inside `precision`."""
    return Substitution(graph, forms.ZERO_FORM, {}, Enclosure(graph, fmpq(0)))(node)
