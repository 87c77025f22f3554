"""Compiles a method's rules into functions of a row's spots, which compute in doubles."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, TypeAlias

from engine.formula import tree as t
from engine.formula.rationals import OPERATORS, RELATIONS
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.rows import ORDERS, Spots
from engine.solver.methods.method import Method
from engine.solver.problem import Problem

Formula: TypeAlias = Callable[[Spots], float]
Test: TypeAlias = Callable[[Spots, int], tuple[bool, bool]]
"""Given the sign of the goal, a test says whether it holds, and whether that is in doubt."""


class Outcome(NamedTuple):
    name: str
    test: Test
    carried: dict[str, str]
    """This maps each spot that the next row inherits to its name in this row."""


@cache
def compiled_rules(
    method: Method, reuse: bool, keep: Any
) -> tuple[dict[str, Formula], list[Outcome]]:
    """Return the formula of each point that a row places, and the outcomes that it may have."""
    rules = method.rules_for(Problem("", reuse=reuse, keep=keep))
    outcomes = []
    for name, condition, terms in rules.outcomes:
        carried = {to: t.variables(term.node).pop() for to, term in terms.items()}
        # A parabola's outcomes share one name, so the points kept tell them apart.
        name = " ".join(sorted(carried.values())) if name == "neighbours" else name
        outcomes.append(Outcome(name, _test(condition), carried))
    return {name: _formula(term.node) for name, term in rules.placed.items()}, outcomes


def outcome_names(account: Account) -> list[str]:
    _, outcomes = compiled_rules(account.method, True, account.keep)
    return sorted({outcome.name for outcome in outcomes} - {"found"})


def _slot(node: t.Node) -> tuple[str, int] | None:
    """Return the spot that a node names, and which of its numbers."""
    match node:
        case t.Variable(name):
            return name, 0
        case t.Call(order, (t.Variable(name),)) if order in ORDERS:
            return name, 1 + ORDERS.index(order)
    return None


def _formula(node: t.Node) -> Formula:
    if slot := _slot(node):
        name, place = slot
        return lambda spots: spots[name].numbers[place]
    match node:
        case t.Number(value):
            number = float(value)
            return lambda _: number
        case t.Power(base, exponent):
            lower, upper = _formula(base), _formula(exponent)
            return lambda spots: math.pow(lower(spots), upper(spots))
        case t.Sum(first, rest) | t.Product(first, rest):
            start, links = _formula(first), [(OPERATORS[s], _formula(n)) for s, n in rest]

            def chain(spots: Spots) -> float:
                total = start(spots)
                for operate, operand in links:
                    total = operate(total, operand(spots))
                return total

            return chain
    raise NotImplementedError(node)


def _test(condition: t.Condition | None) -> Test:
    if condition is None:
        return lambda spots, goal: (True, False)
    if isinstance(condition, t.Junction):
        parts = [_test(part) for part in condition.conditions]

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
