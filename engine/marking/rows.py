"""Holds the rows of a replay: every number that a work might show, and how far it may be off."""

import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple, TypeAlias

from engine.formula import tree as t
from engine.formula.rationals import OPERATORS, RELATIONS

ORDERS = ("f", "f'", "f''")


class Spot:
    """A spot is a point with its values of f, f′ and f″, each beside a bound on its error."""

    __slots__ = ("errors", "numbers")

    def __init__(self, numbers: list[float], errors: list[float]) -> None:
        self.numbers, self.errors = numbers, errors

    @property
    def x(self) -> float:
        return self.numbers[0]

    def with_number(self, place: int, number: float, error: float) -> "Spot":
        changed = Spot(self.numbers.copy(), self.errors.copy())
        changed.numbers[place], changed.errors[place] = number, error
        return changed


Spots: TypeAlias = Mapping[str, Spot]
Quantity: TypeAlias = tuple[float, float]
"""This is a value and a bound on its error."""


class Row(NamedTuple):
    k: int
    spots: Spots
    quantities: dict[str, Quantity]
    """These have names such as `x1`, `f(x1)` and `width`."""
    aliases: Mapping[str, str]
    """This says which of the spots are the `new`, the `best` and the `worst`."""
    fresh: tuple[str, ...]
    """These spots were placed in this row."""
    taken: str = ""
    held: str = ""
    """The values as computed here give this outcome."""
    allowed: tuple[str, ...] = ()
    """The values allow these outcomes: several, where they are too close to call."""

    def name_of(self, name: str) -> str:
        """Return a quantity's name with the spot's own name in place of an alias."""
        spot = spot_of(name)
        return name.replace(spot, self.aliases.get(spot, spot))

    def is_basic(self, name: str) -> bool:
        """Say whether the quantity is a point of the method, or a value at one."""
        spot = spot_of(name)
        return spot in self.spots or spot in self.aliases

    @property
    def extent(self) -> tuple[float, float]:
        """Return the bracket, or for a method that keeps none the stretch of its last step."""
        if "a" in self.spots:
            low, high = sorted((self.spots["a"].x, self.spots["b"].x))
            return low, high
        x, (step, _) = self.spots["new"].x, self.quantities["step"]
        return x - step, x + step


@cache
def spot_of(name: str) -> str:
    return name.partition("(")[2][:-1] or name


def is_value(name: str) -> bool:
    return name.endswith(")")


def is_place(name: str) -> bool:
    return name in _PLACES


_PLACES = {"a", "b", "x1", "x2", "x3", "m", "x", "previous", "new", "best", "worst", "mid"}
Formula: TypeAlias = Callable[[Spots], float]


def _slot(node: t.Node) -> tuple[str, int] | None:
    """Return the spot that a node names, and which of its numbers."""
    match node:
        case t.Variable(name):
            return name, 0
        case t.Call(order, (t.Variable(name),)) if order in ORDERS:
            return name, 1 + ORDERS.index(order)
    return None


def compiled(node: t.Node) -> Formula:
    """Return a method's rule as a function of a row's spots, in doubles."""
    if slot := _slot(node):
        name, place = slot
        return lambda spots: spots[name].numbers[place]
    match node:
        case t.Number(value):
            number = float(value)
            return lambda _: number
        case t.Power(base, exponent):
            lower, upper = compiled(base), compiled(exponent)
            return lambda spots: math.pow(lower(spots), upper(spots))
        case t.Sum(first, rest) | t.Product(first, rest):
            start, links = compiled(first), [(OPERATORS[s], compiled(n)) for s, n in rest]

            def chain(spots: Spots) -> float:
                total = start(spots)
                for operate, operand in links:
                    total = operate(total, operand(spots))
                return total

            return chain
    raise NotImplementedError(node)


Test: TypeAlias = Callable[[Spots, int], tuple[bool, bool]]
"""Given the sign of the goal, it says whether a condition holds, and whether that is in doubt."""


def compiled_test(condition: t.Condition | None) -> Test:
    if condition is None:
        return lambda spots, goal: (True, False)
    if isinstance(condition, t.Junction):
        parts = [compiled_test(part) for part in condition.conditions]

        def conjunction(spots: Spots, goal: int) -> tuple[bool, bool]:
            holds, in_doubt = True, False
            for part in parts:
                met, doubt = part(spots, goal)
                if not met and not doubt:
                    return False, False
                holds, in_doubt = holds and met, in_doubt or doubt
            return holds, in_doubt

        return conjunction
    left, right, related = _slot(condition.left), _slot(condition.right), condition.relation
    assert left is not None

    def comparison(spots: Spots, goal: int) -> tuple[bool, bool]:
        (name, place), other = left, spots[right[0]] if right else None
        excess, error = spots[name].numbers[place], spots[name].errors[place]
        if other:
            excess, error = excess - other.numbers[place], error + other.errors[place]
        in_doubt = abs(excess) <= error and other is not spots[name]
        return bool(RELATIONS[related](excess * (goal if place else 1), 0)), in_doubt

    return comparison


def spread(formula: Formula, spots: Spots) -> float:
    """Return how far the errors of the spots' numbers can move a formula's value."""
    value, total = formula(spots), 0.0
    for name, spot in spots.items():
        for place, error in enumerate(spot.errors):
            if math.isfinite(spot.numbers[place]):
                moved = spot.with_number(place, spot.numbers[place] + error, error)
                total += abs(formula({**spots, name: moved}) - value)
    return total
