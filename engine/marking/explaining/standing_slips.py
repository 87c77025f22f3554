"""Lists the accounts that differ from one by a slip that is made throughout."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, groupby, islice, product
from typing import Any

from engine.formula.angles import lower_degrees
from engine.formula.derivatives import derivative
from engine.formula.tree import Node, Sum, number
from engine.marking.catalogue import Said
from engine.marking.explaining import costs
from engine.marking.explaining.costs import with_fields
from engine.marking.explaining.first_row import (
    begins_rightly,
    digits_of_first_probes,
    first_results,
)
from engine.marking.explaining.fitting import with_fitted_constant
from engine.marking.explaining.habits import early_habits
from engine.marking.explaining.mistyping import in_radians, mistyped, without_a_factor
from engine.marking.judgement import Kind
from engine.marking.placing.placing import Placing
from engine.marking.reading.work import Work
from engine.marking.replaying.accounts import Account, Real, Slip, function_of, nan_where_undefined
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.rows import ORDERS
from engine.marking.replaying.rules import outcome_names
from engine.solver.methods import METHODS
from engine.solver.methods.golden import RATIO

_MOST_MISTYPINGS = 40
_NUMBERS_FITTED = 12
_SIDES = (("left",), ("right",), ("left", "right"))


def _slipped(
    account: Account, kind: Kind, cost: float, sentence: Said | None = None, **fields: Any
) -> Account:
    slip = Slip(kind, {name: getattr(account, name) for name in fields}, sentence)
    return with_fields(account, cost, slips=(*account.slips, slip), **fields)


def standing_slips(exercise: Exercise, placing: Placing, account: Account) -> Iterator[Account]:
    """Yield the accounts with one more slip that is made throughout."""
    work, made = placing.work, {slip.kind for slip in account.slips}
    bases = [account]
    if "ratio" in account.method.options and account.shares == (RATIO, RATIO):
        rounded = with_fields(account, costs.HABIT, shares=(0.618, 0.618), placement="fresh")
        if digits_of_first_probes(work, account, rounded.shares) >= digits_of_first_probes(
            work, account, account.shares
        ):
            bases.append(rounded)
    found = [c for base in bases for c in _slips_of_comparing(placing, base)]
    # A slip that would spoil the first row is not sought where that row is seen to be right.
    if not (has_points := begins_rightly(placing, "{}")):
        found += (c for base in bases for c in _slips_of_starting(work, base))
    if account.method.derivative or not begins_rightly(placing, "f({})"):
        found += _slips_of_function(exercise, placing, account)
    if not made and not account.changes:
        found += _other_methods(exercise, work, account, has_points=has_points)
    return (candidate for candidate in found if candidate.slips[-1].kind not in made)


def _carries_rightly(placing: Placing) -> bool:
    """Say whether both values are seen in their columns after a cut to either side."""
    seen = {cell for at, cell in placing.cells.items() if at in placing.showing(*cell)}
    cuts = (row for row in placing.rows if {(row.k + 1, "f(x1)"), (row.k + 1, "f(x2)")} <= seen)
    return {"left", "right"} <= {row.taken for row in cuts}


def _slips_of_comparing(placing: Placing, account: Account) -> Iterator[Account]:
    method = account.method
    if len(outcome_names(account)) > 1:
        yield _slipped(account, "reversed", costs.SLIP, is_reversed=True)
        if account.placement == "fresh":  # That habit may have been guessed from one row.
            yield _slipped(
                replace(account, placement="reuse"), "reversed", costs.SLIP, is_reversed=True
            )
    if method.has_two_probes:
        for side in ("left", "right"):
            yield _slipped(account, "side", costs.SLIP + 0.5, Said.SAME_SIDE, always=side)
        # Fresh probes may have been guessed from one row.
        reusing = [replace(account, placement="reuse")] if account.placement == "fresh" else []
        for sides, base in product(_SIDES, (account, *reusing)):
            yield _slipped(base, "point", costs.SLIP, Said.OVERCUT, overcut=sides)
    if method.reuses and method.has_two_probes and not _carries_rightly(placing):
        for stale in product(("unmoved", "swapped", "unrefreshed"), ("", "left", "right")):
            base = replace(account, placement="reuse")
            yield _slipped(base, "stale", costs.SLIP + 0.1 * bool(stale[1]), stale=stale)


def _slips_of_starting(work: Work, account: Account) -> Iterator[Account]:
    method = account.method
    given = (numeral for numeral in work.numerals[:40] if not numeral.is_operand)
    early = {n.value: min(len(n.written.normalize().as_tuple().digits), 7) for n in given}
    # Any iterate could pass for a start, so one is sought only where the real start is missing.
    has_start = not method.keeps_bracket and all(start in early for start in account.starts)
    for starts in combinations([] if has_start else [*early][:7], len(account.starts)):
        new = sum(early[start] for start in starts if start not in account.starts)
        ordered = tuple(sorted(starts)) if method.keeps_bracket else starts
        if new:
            yield _slipped(account, "interval", costs.SLIP + new, starts=ordered)
    if "ratio" in method.options and account.shares[0] == RATIO:
        (a, b), usual = account.starts, [1 + RATIO, 1.618, 0.6, 2 / 3, 0.7, 0.75]
        reaches = [max(n.value - a, b - n.value) for n in first_results(work, 8)] if a < b else []
        fitted = [round(reach / (b - a), 3) for reach in reaches]
        for share, placement in product(dict.fromkeys(usual + fitted), ("reuse", "fresh")):
            if abs(share - RATIO) > 0.0025 and share < 2:
                cost, base = (
                    costs.SLIP + (share not in usual),
                    replace(account, placement=placement),
                )
                yield _slipped(base, "ratio", cost, shares=(share, share))


def _with_spare_term(formula: Node) -> Node:
    """Add a 0 to be fitted, as a derivative gains a term if that of a constant is taken to be 1."""
    return Sum(formula, (("+", number(Fraction(0))),))


def _fitted(formula: Node, order: int, placing: Placing) -> Iterator[Node]:
    """Yield what the work may have for f or a derivative, if it lacks the first value of that."""
    row = placing.rows[0]
    name = next((name for name in row.spots if name not in ("a", "b")), "a")
    if placing.showing(1, f"{ORDERS[order]}({name})"):
        return
    shown = first_results(placing.work, _NUMBERS_FITTED)
    forms = [formula, _with_spare_term(formula)] if order else [formula]
    x = row.spots[name].x
    yield from (tree for form in forms for tree in with_fitted_constant(form, x, shown))
    if order == 1:
        yield from _fitted_to_own_point(formula, placing)


def _fitted_to_own_point(formula: Node, placing: Placing) -> Iterator[Node]:
    """Yield what the work may have for f′, where its very first iterate depends on that."""
    table, numerals = placing.work.table, placing.work.numerals
    if table and not placing.showing(1, "new"):
        x, slope = (numerals[at] for at in table[0][-2:])
        form = _with_spare_term(formula)
        function = nan_where_undefined(formula)
        blur = abs(function(x.value + x.unit) - function(x.value))
        yield from with_fitted_constant(form, x.value, [slope._replace(unit=slope.unit + blur)])


def _shows_whole_values(placing: Placing) -> bool:
    """Say whether a line has the whole parts of f at the first row's new points."""
    row, numerals = placing.rows[0], placing.work.numerals
    wanted = Counter(math.modf(row.spots[name].numbers[1])[1] for name in row.fresh)
    lines = groupby(numerals[:60], lambda numeral: numeral.line)
    return any(wanted <= Counter(n.value for n in [*line][2:]) for _, line in lines)


def _slips_of_function(exercise: Exercise, placing: Placing, account: Account) -> Iterator[Account]:
    tree, highest = exercise.tree, account.method.derivative
    if account.function.tree is not tree and account.function.tree != tree:
        return
    turned = in_radians(tree) if exercise.task.problem.degrees else lower_degrees(tree)
    if turned != tree:
        yield _slipped(account, "degrees", costs.SLIP, function=function_of(turned, highest))
    for other in (*mistyped(tree)[:_MOST_MISTYPINGS], *_fitted(tree, 0, placing)):
        function = function_of(other, highest)
        yield _slipped(account, "function", costs.SLIP + costs.FITTED, function=function)
    orders = account.function.orders
    if not highest and _shows_whole_values(placing):
        whole = replace(account.function, orders=(lambda x: math.modf(orders[0](x))[1],))
        yield _slipped(account, "value", costs.SLIP + costs.FITTED, Said.WHOLE, function=whole)
    wrong: dict[tuple[Real, ...], Said | None] = {}
    if highest:
        wrong[orders[0], *orders[:-1]] = Said.ROOT
    if highest == 2:
        wrong[*orders[:2], lambda _: orders[2](account.starts[0])] = Said.FROZEN
    for order in range(1, highest + 1):
        before, right = derivative(tree, order - 1) if order > 1 else tree, derivative(tree, order)
        others = [*map(derivative, without_a_factor(before)), *mistyped(right)]
        for other in (*others[:_MOST_MISTYPINGS], *_fitted(right, order, placing)):
            following = function_of(other, highest - order).orders
            wrong.setdefault((*orders[:order], *following))
            wrong.setdefault((*orders[:order], following[0], *orders[order + 1 :]))
    for each, sentence in wrong.items():
        function = replace(account.function, orders=each)
        yield _slipped(account, "derivative", costs.SLIP + 1, sentence, function=function)


def _other_methods(
    exercise: Exercise, work: Work, account: Account, *, has_points: bool
) -> Iterator[Account]:
    for method in METHODS.values():
        # Thirds in place of the golden section are listed as another ratio.
        if method is account.method or (method.name, account.method.name) == ("thirds", "golden"):
            continue
        if has_points and not method.reuses and not method.labels_steps:
            continue  # Only methods with golden steps may begin with the same two probes.
        right = exercise.right_account(method)
        # Only many digits part a long Fibonacci search from the golden section.
        cost = costs.SLIP + costs.FITTED * (
            "golden" in (method.name, account.method.name) and method.reuses
        )
        other = replace(right, slips=(Slip("method", {}),), cost=account.cost + cost)
        yield other
        if method.start_points == 1 and not has_points:
            yield from (replace(other, starts=(x,)) for x in _first_points(exercise, work))
        if "gap" in method.options:
            yield from islice(early_habits(work, other), 14)


def _first_points(exercise: Exercise, work: Work) -> list[float]:
    """Return the work's first few numbers that lie in the problem's interval."""
    low, high = exercise.ends
    return [*dict.fromkeys(n.value for n in work.numerals[:8] if low <= n.value <= high)][:3]
