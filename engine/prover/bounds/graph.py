"""Holds a formula as a graph of a few kinds of operation, in which equal parts are one node."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias, TypeVar, cast

from flint import fmpq

from engine.formula.functions import FUNCTIONS, Function
from engine.formula.rationals import exact_power
from engine.prover.bounds.scalars import NOUGHT, UNITY, Exact, sign

_MOST_FACTORS = 6  # longer products are nested, or their derivatives would be enormous


@dataclass(eq=False, slots=True)
class Constant:
    value: Exact


class Variable:
    pass


class Nowhere:
    """This node stands for a part of the formula that has no value at any x."""


@dataclass(eq=False, slots=True)
class Linear:
    constant: fmpq
    terms: "tuple[tuple[fmpq, Node], ...]"


@dataclass(eq=False, slots=True)
class Product:
    factors: "tuple[Node, ...]"


@dataclass(eq=False, slots=True)
class Power:
    base: "Node"
    exponent: fmpq


@dataclass(eq=False, slots=True)
class Call:
    row: Function
    argument: "Node"
    order: int


Blend: TypeAlias = Literal["either", "continuous", "size", "least", "greatest"]


@dataclass(eq=False, slots=True)
class Branch:
    """A branch takes one of three parts, for a negative, zero and positive `test`."""

    test: "Node"
    parts: "tuple[Node, Node, Node]"
    blend: Blend  # what the result is known to be when the sign is not


Node: TypeAlias = Constant | Variable | Nowhere | Linear | Product | Power | Call | Branch
_Kind = TypeVar("_Kind", bound=Node)
X, NOWHERE = Variable(), Nowhere()


class Affine(NamedTuple):
    """Writes a node as scale · core + shift. A known core then gives every node that shares it."""

    scale: fmpq
    core: Node
    shift: fmpq


class Graph:
    """Makes and shares nodes.

    With `tidy`, terms may cancel, which keeps values but may widen the domain.
    """

    def __init__(self) -> None:
        self._nodes: dict[tuple[type, object], Node] = {}
        self._ranks: dict[Node, int] = {X: -2, NOWHERE: -1}
        self._affine: dict[Node, Affine] = {}

    def _shared(self, key: object, node: _Kind) -> _Kind:
        found = self._nodes.setdefault((type(node), key), node)
        self._ranks.setdefault(found, len(self._ranks))
        return cast(_Kind, found)

    def constant(self, value: Exact | int) -> Constant:
        exact = fmpq(value) if isinstance(value, int) else value
        return self._shared(exact, Constant(exact))

    def linear(
        self, terms: Iterable[tuple[fmpq | int, Node]], shift: fmpq | int = 0, tidy: bool = False
    ) -> Node:
        constant = fmpq(shift)
        weights: dict[Node, fmpq] = {}
        for weight, node in terms:
            if isinstance(node, Constant) and isinstance(node.value, fmpq):
                constant += weight * node.value
                continue
            inner = node if isinstance(node, Linear) else Linear(NOUGHT, ((UNITY, node),))
            constant += weight * inner.constant
            for share, part in inner.terms:
                weights[part] = weights.get(part, NOUGHT) + weight * share
        parts = sorted(weights, key=self._ranks.__getitem__)
        kept = tuple((weights[part], part) for part in parts if weights[part] or not tidy)
        if not kept:
            return self.constant(constant)
        if len(kept) == 1 and kept[0][0] == 1 and not constant:
            return kept[0][1]
        return self._shared((constant, kept), Linear(constant, kept))

    def product(self, factors: Iterable[Node], tidy: bool = False) -> Node:
        powers: dict[Node, fmpq] = {}
        scale = UNITY
        for factor in factors:
            scale *= self.gather(factor, UNITY, powers, tidy)
        return self.linear([(scale, self.monomial(powers))], tidy=tidy)

    def gather(self, node: Node, exponent: fmpq, powers: dict[Node, fmpq], tidy: bool) -> fmpq:
        """Add the factors of a power to `powers`, and return its rational factor."""
        if exponent.q == 1 and exponent.height_bits() < 8:
            match node:
                case Constant(fmpq() as value) if (
                    size := exact_power(value, exponent)
                ) is not None:
                    return size
                case Linear(constant, ((weight, part),)) if weight and not constant:
                    if (size := exact_power(weight, exponent)) is not None:
                        return size * self.gather(part, exponent, powers, tidy)
                case Power(base, inner) if tidy or (inner.q == 1 and inner > 0):
                    return self.gather(base, inner * exponent, powers, tidy)
                case Product(factors) if len(powers) + len(factors) <= _MOST_FACTORS:
                    scale = UNITY
                    for factor in factors:
                        scale *= self.gather(factor, exponent, powers, tidy)
                    return scale
        powers[node] = powers.get(node, NOUGHT) + exponent
        return UNITY

    def monomial(self, powers: dict[Node, fmpq]) -> Node:
        bases = sorted(powers, key=self._ranks.__getitem__)
        factors = [self.power(base, powers[base]) for base in bases if powers[base]]
        return self._nested(tuple(factors)) if factors else self.constant(1)

    def _nested(self, factors: tuple[Node, ...]) -> Node:
        if len(factors) > _MOST_FACTORS:
            half = len(factors) // 2
            factors = self._nested(factors[:half]), self._nested(factors[half:])
        return factors[0] if len(factors) == 1 else self._shared(factors, Product(factors))

    def power(self, base: Node, exponent: fmpq) -> Node:
        if not exponent:
            return self.linear([(0, base)], 1)
        if isinstance(base, Constant) and isinstance(base.value, fmpq):
            exact = exact_power(base.value, exponent)
            if exact is not None:
                return self.constant(exact)
        return base if exponent == 1 else self._shared((base, exponent), Power(base, exponent))

    def call(self, name: str, argument: Node, order: int = 0) -> Call:
        return self._shared((name, argument, order), Call(FUNCTIONS[name], argument, order))

    def branch(self, test: Node, parts: tuple[Node, Node, Node], blend: Blend = "either") -> Node:
        if isinstance(test, Constant):
            return parts[cast(int, sign(test.value)) + 1]
        return self._shared((test, parts, blend), Branch(test, parts, blend))

    def affine(self, node: Node) -> Affine:
        if not isinstance(node, Linear) or not all(weight for weight, _ in node.terms):
            return Affine(UNITY, node, NOUGHT)
        if node not in self._affine:
            scale = node.terms[0][0]
            core = self.linear((weight / scale, part) for weight, part in node.terms)
            self._affine[node] = Affine(scale, core, node.constant)
        return self._affine[node]
