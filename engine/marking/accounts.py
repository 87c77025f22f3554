"""An account says how a work may have come about: by which habits, and with which slips."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from engine.base.notices import InvalidInput, Notice, Undefined
from engine.formula.derivatives import derivative
from engine.formula.evaluation.doubles import double_function
from engine.formula.tree import Node
from engine.marking.catalogue import WorkFault
from engine.solver.methods.fibonacci import last_gap
from engine.solver.methods.golden import RATIO
from engine.solver.methods.method import Method
from engine.solver.pipeline import finish, with_search_interval
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from engine.solver.running.result import Result
from engine.solver.task import Task

_LARGEST = Fraction(10**300)

Kind: TypeAlias = Literal[
    "reversed", "side", "ratio", "point", "value", "stale", "derivative", "value-as-point",
    "function", "degrees", "interval", "copied", "method", "stop", "answer", "other",
]  # fmt: skip
Placement: TypeAlias = Literal["renew", "reuse", "sort", "fresh", "mirror", "powers"]
"""The first three reuse a probe. If it drifts past its partner, they renew, ignore or swap it."""
Staleness: TypeAlias = Literal["unmoved", "swapped", "unrefreshed"]
Real: TypeAlias = Callable[[float], float]


class Function(NamedTuple):
    """Holds f, f′ and f″, as far as they are needed. Each gives NaN where it has no value."""

    tree: Node
    orders: tuple[Real, ...]


def _total(tree: Node) -> Real:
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
    return Function(tree, tuple(map(_total, trees)))


class Change(NamedTuple):
    """In row `k` the work has its own number under this name, or else takes this outcome."""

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
    slack: float = 0.0
    """A probe may be off by this share of its bracket, as a rounded constant would put it."""
    sign: int = 1
    """This is −1 where the work shows the values of −f."""
    is_reversed: bool = False
    stale: tuple[Staleness, str] | None = None
    """Values go astray in this way after the outcome named, or after each if that is empty."""
    changes: tuple[Change, ...] = ()
    slips: tuple["Slip", ...] = ()
    cost: float = 0.0
    """An account must explain this many more digits than the problem's own, to be preferred."""


class Slip(NamedTuple):
    kind: Kind
    undone: dict[str, object]
    """An account without this slip has these values in its fields."""
    detail: object = None


def without(account: Account, slips: tuple[Slip, ...], changes: tuple[Change, ...]) -> Account:
    """Return the account with these slips and changes taken back."""
    for slip in reversed(slips):
        account = replace(account, **slip.undone)  # type: ignore[arg-type]
    return replace(account, changes=tuple(c for c in account.changes if c not in changes))


def fibonacci(index: int) -> float:
    """Return the Fibonacci number of this index, where those of 0 and 1 are both 1."""
    return float(round((1 + RATIO) ** (index + 1) / math.sqrt(5)))


class Exercise:
    """An exercise is a problem, made ready once for checking any number of works."""

    def __init__(self, problem: Problem) -> None:
        task = with_search_interval(prepare(problem))
        if task.source.tree is None or task.lacks_bracket:
            fault = WorkFault.NO_BRACKET if task.lacks_bracket else WorkFault.NO_FORMULA
            raise InvalidInput(Notice(fault, field="start" if task.lacks_bracket else "formula"))
        self.task: Task = task
        self.tree: Node = task.source.tree
        self.ends = _double(task.interval.a), _double(task.interval.b)
        self.has_tolerance = problem.tolerance is not None or "tolerance" in dict(task.supplied)
        self.tolerance = _double(task.tolerance)
        self.widest = max(self.tolerance, _double(task.absolute_tolerance))
        self.own = self.by(task.method)
        self._result: Result | None = None

    def result(self, cancelled: Callable[[], bool]) -> Result:
        """Return the problem's own run, which is made once."""
        self._result = self._result or finish(self.task, cancelled)
        return self._result

    def by(self, method: Method) -> Account:
        """Return the account of a right run of this method, with the problem's own habits."""
        task, problem = self.task, self.task.problem
        function = function_of(self.tree, method.derivative)
        share = RATIO if task.ratio is None else float(task.ratio)
        plan, gap = 0, _double(task.gap)
        if method.name == "fibonacci":
            plan = min((task.forecast.cuts or 0) + 1, 200) if method is task.method else 30
            gap = _double(last_gap(task)) if method is task.method else gap
        return Account(
            method, function, self._starts(method, function.orders[0]), (share, share),
            "renew" if problem.reuse else "fresh", problem.tie, problem.keep, gap, plan,
            problem.arithmetic, 0.0 if problem.round is None else 10.0**-problem.round,
        )  # fmt: skip

    def _starts(self, method: Method, f: Real) -> tuple[float, ...]:
        (a, b), needed = self.ends, method.start_points
        given = tuple(_double(start.value) for start in self.task.starts)
        if needed == 3 and len(given) == 2 and method is self.task.method:
            first, second = given
            fell = (f(second) < f(first)) != self.task.maximise
            return (*given, 2 * second - first if fell else 2 * first - second)
        if needed and len(given) >= needed:
            return given[:needed]
        return {1: (a / 2 + b / 2,), 3: (a, a / 2 + b / 2, b)}.get(needed, (a, b))


def _double(value: Fraction) -> float:
    return float(max(-_LARGEST, min(_LARGEST, value)))
