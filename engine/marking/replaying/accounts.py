"""An account says how a work may have come about: by which habits, and with which slips."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from engine.base.notices import Template, Undefined
from engine.formula.derivatives import derivative
from engine.formula.evaluation.doubles import double_function
from engine.formula.tree import Node
from engine.marking.judgement import Kind
from engine.solver.methods.golden import RATIO
from engine.solver.methods.method import Method

Placement: TypeAlias = Literal["renew", "reuse", "sort", "fresh", "mirror", "powers"]
"""A placement says how the probes of the next row are found.

The first three reuse the surviving probe. If it drifts past its partner, `renew` places both
again, `reuse` carries on, and `sort` swaps them.
"""
Staleness: TypeAlias = Literal["unmoved", "swapped", "unrefreshed"]
"""The survivor's value is `unmoved`, the new probe's is `unrefreshed`, or the two are `swapped`."""
Real: TypeAlias = Callable[[float], float]


@dataclass(frozen=True, eq=False)
class Function:
    """Holds f, f′ and f″, as far as they are needed. Each gives NaN where it has no value."""

    tree: Node
    orders: tuple[Real, ...]


def nan_where_undefined(tree: Node) -> Real:
    function = double_function(tree)

    def evaluate(x: float) -> float:
        try:
            return function(x)
        except (Undefined, ValueError, OverflowError):
            return math.nan

    return evaluate


@lru_cache(maxsize=512)
def function_of(tree: Node, highest: int) -> Function:
    """Compile a formula with its derivatives up to the highest order."""
    trees = [tree, *(derivative(tree, order + 1) for order in range(highest))]
    return Function(tree, tuple(map(nan_where_undefined, trees)))


class Change(NamedTuple):
    """A change is a single slip in row `k`.

    The work has this value for the quantity named or, with no value, takes the outcome named.
    """

    k: int
    name: str
    value: float | None = None


@dataclass(frozen=True)
class Account:
    method: Method
    function: Function
    starts: tuple[float, ...]
    """These are the ends of the first bracket, or the start points."""
    shares: tuple[float, float] = (RATIO, RATIO)
    """The golden section's left and right probes lie these shares from the opposite ends."""
    placement: Placement = "renew"
    tie: str = "left"
    keep: str = "neighbours"
    gap: float = 0.0
    plan: int = 0
    """Fibonacci search starts from the Fibonacci number of this index."""
    arithmetic: str = "exact"
    grain: float = 0.0
    """Numbers are rounded to this unit as the work goes, so its own points are taken as given."""
    is_single: bool = False
    """The work computes in single precision. Its grain is then that of its points."""
    derivative_noise: float = 0.0
    """The derivatives may be off by this share of their scale, as finite differences are."""
    slack: float = 0.0
    """A probe may be off by this share of its bracket, as a rounded constant would put it."""
    sign: int = 1
    """This is −1 where the work shows the values of −f."""
    is_reversed: bool = False
    always: str = ""
    """This outcome is taken in every row, whatever the values are."""
    overcut: tuple[str, ...] = ()
    """After these outcomes, the end moves to the better probe in place of the worse one."""
    stale: tuple[Staleness, str] | None = None
    """Values go astray in this way after the outcome named, or after each if that is empty."""
    changes: tuple[Change, ...] = ()
    slips: tuple["Slip", ...] = ()
    cost: float = 0.0
    """An account must explain this many more digits than the problem's own, to be preferred."""


class Slip(NamedTuple):
    """A slip of this sort is made throughout the work."""

    kind: Kind
    undone: dict[str, object]
    """An account without this slip has these values in its fields."""
    sentence: Template | None = None
    """This words the slip, where the usual sentence for its kind would mislead."""


def without(account: Account, slips: tuple[Slip, ...], changes: tuple[Change, ...]) -> Account:
    """Return the account with these slips and changes taken back."""
    for slip in reversed(slips):
        account = replace(account, **slip.undone)  # type: ignore[arg-type]
    return replace(account, changes=tuple(c for c in account.changes if c not in changes))


def fibonacci(index: int) -> float:
    """Return the Fibonacci number of this index, where those of 0 and 1 are both 1."""
    return float(round((1 + RATIO) ** (index + 1) / math.sqrt(5)))
