"""Turns the syntax tree into the graph, and takes derivatives within the graph."""

from flint import fmpq

from engine.formula import tree as t
from engine.formula.functions import FUNCTIONS, Function
from engine.formula.rationals import RELATIONS, exact_value, to_fmpq
from engine.prover.bounds import graph as g
from engine.prover.bounds.graph import NOWHERE, Graph, Node, X
from engine.prover.bounds.polynomials import without_multiple_roots
from engine.prover.bounds.scalars import HALF, NOUGHT, PI, UNITY


class Calculus(Graph):
    def __init__(self) -> None:
        super().__init__()
        self._derivatives: dict[Node, Node] = {}
        self._slopes: dict[Node, Node] = {}

    def read(self, tree: t.Node, x: Node = X) -> Node:
        """Convert a syntax tree to a node that has the same values and the same domain."""
        match tree:
            case t.Number(value):
                return self.constant(to_fmpq(value))
            case t.Constant(name):
                return self.constant(PI) if name == "pi" else self.call("exp", self.constant(1))
            case t.Variable():
                return x
            case t.Negate(operand):
                return self.linear([(-1, self.read(operand, x))])
            case t.Sum(first, rest):
                terms = [(1 if sign == "+" else -1, self.read(part, x)) for sign, part in rest]
                return self.linear([(1, self.read(first, x)), *terms])
            case t.Product(first, rest):
                factors = [
                    self.power(self.read(part, x), fmpq(1 if sign == "*" else -1))
                    for sign, part in rest
                ]
                return self.product([self.read(first, x), *factors])
            case t.Power(base, exponent):
                if base == t.Constant("e"):
                    return self.call("exp", self.read(exponent, x))
                if (ratio := exact_value(exponent)) is not None:
                    return self.power(self.read(base, x), ratio)
                return self._varying_power(self.read(base, x), self.read(exponent, x))
            case t.Call(name, arguments):
                if (exact := exact_value(tree)) is not None:
                    return self.constant(exact)
                return self._apply(FUNCTIONS[name], [self.read(part, x) for part in arguments])
            case t.If(condition, then, otherwise):
                return self._choose(condition, self.read(then, x), self.read(otherwise, x), x)

    def _varying_power(self, base: Node, exponent: Node) -> Node:
        def raised(size: Node) -> Node:
            return self.call("exp", self.product([exponent, self.call("ln", size)]))

        parity = self.call("cos", self.product([self.constant(PI), exponent]))
        if_whole = self.product([parity, raised(self.linear([(-1, base)]))])
        fraction = self.linear([(1, exponent), (-1, self.call("floor", exponent))])
        negative = self.branch(fraction, (NOWHERE, if_whole, NOWHERE))
        zero = self.branch(exponent, (NOWHERE, self.constant(1), self.constant(0)))
        return self.branch(base, (negative, zero, raised(base)))

    def _apply(self, row: Function, arguments: list[Node]) -> Node:
        u = arguments[0]
        if len(arguments) > 1:
            half = len(arguments) // 2
            u, v = self._apply(row, arguments[:half]), self._apply(row, arguments[half:])
            gap = self.linear([(1, u), (-1, v)])
            assert row.exact is not None
            if row.exact(NOUGHT, UNITY):
                return self.branch(gap, (v, u, u), "greatest")
            return self.branch(gap, (u, u, v), "least")
        if row.course == "choice":
            return u
        if row.name == "abs":
            return self.branch(u, (self.linear([(-1, u)]), u, u), "size")
        if row.name == "sqrt":
            return self.power(u, HALF)
        if row.course == "gamma":
            return self._gamma(u)
        if row.definition is not None:
            return self.read(row.definition.node, u)
        return self.call(row.name, u)

    def _gamma(self, u: Node) -> Node:
        """Return the node of Γ(u).

        Below ½ it is the reflection formula, whose sine shows the poles.
        """
        sine = self.call("sin", self.product([self.constant(PI), u]))
        mirrored = self.call("gamma", self.linear([(-1, u)], 1))
        divisors = [self.power(part, -UNITY) for part in (sine, mirrored)]
        reflected, direct = self.product([self.constant(PI), *divisors]), self.call("gamma", u)
        return self.branch(self.linear([(1, u)], -HALF), (reflected, direct, direct), "continuous")

    def _choose(self, condition: t.Condition, then: Node, otherwise: Node, x: Node) -> Node:
        if isinstance(condition, t.Junction):
            for part in reversed(condition.conditions):
                if condition.word == "and":
                    then = self._choose(part, then, otherwise, x)
                else:
                    otherwise = self._choose(part, then, otherwise, x)
            return then if condition.word == "and" else otherwise
        gap = self.linear([(1, self.read(condition.left, x)), (-1, self.read(condition.right, x))])
        holds = RELATIONS[condition.relation]
        below, level, above = (then if holds(sign, 0) else otherwise for sign in (-1, 0, 1))
        return self.branch(gap, (below, level, above))

    def slope(self, f: Node) -> Node:
        """Return the derivative, with a polynomial's multiple roots factored out as powers."""
        if f not in self._slopes:
            rate = self.derivative(f)
            is_sum = isinstance(f, g.Linear) and len(f.terms) > 1
            self._slopes[f] = (without_multiple_roots(self, rate) if is_sum else None) or rate
        return self._slopes[f]

    def derivative(self, node: Node) -> Node:
        """Return a derivative that is valid on any stretch where the node is smooth."""
        if node not in self._derivatives:
            self._derivatives[node] = self._differentiate(node)
        return self._derivatives[node]

    def _differentiate(self, node: Node) -> Node:
        rate = self.derivative
        match node:
            case g.Variable():
                return self.constant(1)
            case g.Linear(_, terms):
                return self._factored([(weight, rate(part)) for weight, part in terms])
            case g.Product(factors):
                rows = [
                    self.product([*factors[:k], *factors[k + 1 :], rate(factor)], tidy=True)
                    for k, factor in enumerate(factors)
                ]
                return self._factored([(UNITY, row) for row in rows])
            case g.Power(base, exponent):
                outer = [self.constant(exponent), self.power(base, exponent - 1)]
                chained = self.product([*outer, rate(base)], tidy=True)
                if 0 < exponent < 1 and isinstance(base, g.Branch):  # it may rest at zero
                    return self.branch(base, (chained, self.constant(0), chained))
                return chained
            case g.Call(row, argument) if row.course != "steps":
                return self.product([self._outer_derivative(node), rate(argument)], tidy=True)
            case g.Branch(test, (below, level, above)):
                rates = rate(below), rate(level), rate(above)
                return rates[0] if len(set(rates)) == 1 else self.branch(test, rates)
        return self.constant(0)

    def _outer_derivative(self, call: g.Call) -> Node:
        if call.row.derivative is not None:
            return self.read(call.row.derivative.node, call.argument)
        logarithmic = self.call(call.row.name, call.argument, call.order + 1)
        return logarithmic if call.order else self.product([call, logarithmic])

    def _factored(self, terms: list[tuple[fmpq, Node]]) -> Node:
        """Return a sum with its common factors taken out: e⁻ˣ(2 − x) keeps its sign on
        a wide box.
        """
        total = self.linear(terms, tidy=True)
        if not isinstance(total, g.Linear) or total.constant or len(total.terms) < 2:
            return total
        tables: list[dict[Node, fmpq]] = [{} for _ in total.terms]
        weights = [
            weight * self.gather(part, UNITY, table, tidy=True)
            for (weight, part), table in zip(total.terms, tables, strict=True)
        ]
        common = {
            base: min(table[base] for table in tables)
            for base in tables[0]
            if all(base in table for table in tables)
        }
        if not common:
            return total
        rests = [
            self.monomial({base: count - common.get(base, 0) for base, count in table.items()})
            for table in tables
        ]
        rest = self.linear(zip(weights, rests, strict=True), tidy=True)
        return self.product([self.monomial(common), rest], tidy=True)
