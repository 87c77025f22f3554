"""Holds the rows of a replay: every number that a work might show, and how far it may be off."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import TypeAlias

ORDERS = ("f", "f'", "f''")
_PLACES = {"a", "b", "x1", "x2", "x3", "m", "x", "previous", "new", "best", "worst", "mid"}


class Spot:
    """A spot is a point with its values of f, f′ and f″, each beside a bound on its error."""

    __slots__ = ("errors", "numbers", "x")

    def __init__(self, numbers: list[float], errors: list[float]) -> None:
        self.numbers, self.errors, self.x = numbers, errors, numbers[0]

    def with_number(self, place: int, number: float, error: float) -> "Spot":
        numbers, errors = self.numbers.copy(), self.errors.copy()
        numbers[place], errors[place] = number, error
        return Spot(numbers, errors)


Spots: TypeAlias = Mapping[str, Spot]
Quantity: TypeAlias = tuple[float, float]
"""A quantity is a value with a bound on its error."""
Entry: TypeAlias = tuple[int, bool, str, float, float]
"""An entry is a quantity's row, whether it is derived, its name, its value and its error.

Entries sort in the order in which a number that agrees with several is taken to show them.
"""


@dataclass(eq=False)
class Row:
    k: int
    spots: Spots
    fresh: tuple[str, ...] = ()
    """These spots were placed in this row. The others come from the row before."""
    taken: str = ""
    """The replay goes on by this outcome, such as `left`."""
    held: str = ""
    """The values as computed here give this outcome."""
    allowed: tuple[str, ...] = ()
    """The values allow these outcomes. There are several if they are too close to call."""
    carried: Spots = field(default_factory=dict)
    """The next row inherits these spots."""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """This says which of the spots are the `new`, the `best` and the `worst`."""
    quantities: dict[str, Quantity] = field(default_factory=dict)
    """The quantities have names such as `x1`, `f(x1)` and `width`."""

    @cached_property
    def entries(self) -> list[Entry]:
        basic = _basic_names((*self.spots, *self.aliases))
        return [
            (self.k, name not in basic, name, value, error)
            for name, (value, error) in self.quantities.items()
            if math.isfinite(value + error)
        ]

    @property
    def move(self) -> float:
        """Return how far the search still moves in this row."""
        return self.quantities["move"][0]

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
def value_names(spot: str, count: int) -> list[tuple[int, str]]:
    """Return the place and the name of each value of a spot that has so many numbers."""
    return [(place, f"{ORDERS[place - 1]}({spot})") for place in range(1, count)]


@cache
def _basic_names(spots: tuple[str, ...]) -> set[str]:
    return {*spots, *(f"{order}({spot})" for order in ORDERS for spot in spots)}


@cache
def spot_of(name: str) -> str:
    return name.partition("(")[2][:-1] or name


def is_value(name: str) -> bool:
    return name.endswith(")")


def is_place(name: str) -> bool:
    return name in _PLACES
