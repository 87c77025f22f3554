"""Lists the accounts worth trying next: other habits, slips made throughout, and single slips."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, islice, product
from typing import Any

from engine.formula.angles import lower_degrees
from engine.formula.derivatives import derivative
from engine.marking.accounts import Account, Change, Exercise, Kind, Slip, function_of
from engine.marking.mistyping import in_radians, mistyped, without_a_factor
from engine.marking.numerals import Numeral, Work
from engine.marking.placing import Placing
from engine.marking.replay import outcome_names
from engine.marking.rows import ORDERS
from engine.solver.methods import METHODS
from engine.solver.methods.golden import RATIO

# Each cost is in digits of the work that an account must explain to be worth it.
_HABIT, _ROUNDING, _SIDE, _SLIP, _FITTED, _SLACK = 0.6, 1.5, 3.4, 4.6, 3.0, 12.0
_SINGLE_PRECISION = 2.0**-22
_MOST_MISTYPINGS = 40
_MOST_RATIOS = 7


def _with(account: Account, cost: float, **fields: Any) -> Account:
    return replace(account, cost=account.cost + cost, **fields)


def _slipped(account: Account, kind: Kind, cost: float, detail: object, **fields: Any) -> Account:
    slip = Slip(kind, {name: getattr(account, name) for name in fields}, detail)
    return _with(account, cost, slips=(*account.slips, slip), **fields)


def _rounded_shares(finest: float) -> Iterator[tuple[float, float]]:
    """Yield the golden ratio as people round or cut it: as 0.618, as 0.382 and as 1.618."""
    yield RATIO, RATIO
    for digits in range(2, min(round(-math.log10(finest)) + 3, 13)):
        for shorten in (round, math.floor) if digits > 2 else (round,):
            long, short, whole = (
                shorten(number * 10**digits) / 10**digits
                for number in (RATIO, 1 - RATIO, 1 + RATIO)
            )
            yield from ((long, long), (1 - short, 1 - short), (1 - short, long))
            yield 1 / whole, 1 / whole


def _early(work: Work, count: int) -> list[Numeral]:
    return [*islice((n for n in work.distinct if not n.is_operand), count)]


def _shown(work: Work, account: Account, shares: tuple[float, float]) -> float:
    """Return how many digits of the first probes that a ratio gives are shown in the work."""
    (a, b), (left, right) = account.starts, shares
    probes = (b - left * (b - a), a + right * (b - a))
    noise = 1e-14 * max(abs(a), abs(b))
    units = (
        min((work.numerals[at].unit for at in work.places_near(x, noise)), default=0)
        for x in probes
    )
    return sum(-math.log10(unit / (abs(b - a) or 1)) for unit in units if unit)


def early_habits(work: Work, account: Account) -> Iterator[Account]:
    """Yield the accounts that differ by a habit which shows in the first few rows."""
    method, has_ratio = account.method, any(slip.kind == "ratio" for slip in account.slips)
    if "ratio" in method.options and not has_ratio:
        finest = min(work.finest / (abs(account.starts[1] - account.starts[0]) or 1), 1e-2)
        # Ratios that the work's digits cannot tell apart are tried once, in their shortest form.
        every: list[tuple[float, float]] = []
        for shares in _rounded_shares(max(finest, 1e-13)):
            if all(math.dist(shares, other) > finest / 8 for other in every):
                every.append(shares)
        shown = {shares: _shown(work, account, shares) for shares in every}
        likely = [shares for shares in every if shown[shares] > max(shown.values()) - 1]
        for shares in sorted(likely, key=lambda each: -shown[each])[:_MOST_RATIOS]:
            yield _with(account, _HABIT, shares=shares, placement="reuse")
            yield _with(account, _HABIT * 1.1, shares=shares, placement="fresh")
        yield _with(account, 2 * _HABIT, shares=(0.618, 0.618), placement="powers")
    if account.plan:
        yield from (_with(account, _HABIT, plan=plan) for plan in range(3, 36))
    elif "gap" in method.options:
        width, middle = account.starts[1] - account.starts[0], sum(account.starts) / 2
        gaps = [float(f"{2 * abs(n.value - middle):.2g}") for n in _early(work, 10)]
        for gap in dict.fromkeys([2 * account.gap, *gaps]):
            if 0 < gap <= width / 5:
                yield _with(account, _ROUNDING, gap=gap)


def habits(placing: Placing, account: Account) -> Iterator[Account]:
    """Yield the accounts that differ by a habit which may show only late."""
    work, method, scale = placing.work, account.method, max(map(abs, account.starts))
    if not _begins_rightly(placing, "f({})"):
        yield _with(account, _HABIT, sign=-account.sign)
    for grain in (*work.grains, _SINGLE_PRECISION * scale):
        if max(1e-11 * scale, work.finest / 100) < grain < (scale or 1) / 20:
            yield _with(account, _ROUNDING, grain=grain)
    if account.grain:
        yield _with(account, -_ROUNDING, grain=0.0)
    if method.reuses and method.has_two_probes:
        # While every probe is exactly in its place, only mirroring differs, by its rounding errors.
        is_exact = account.shares == (RATIO, RATIO) and not (
            account.grain or account.changes or account.slips or account.plan or account.slack
        )
        for placement in ("mirror",) if is_exact else ("reuse", "fresh", "renew", "sort", "mirror"):
            yield _with(account, _HABIT, placement=placement)
        yield _with(account, _SLACK, slack=3e-4)
    if "tie" in method.options and any(len(row.allowed) > 1 for row in placing.rows[:-3]):
        yield _with(account, _HABIT, tie="left" if account.tie == "right" else "right")
    if account.plan:
        plans = range(max(account.plan - 3, 3), account.plan + 4)
        yield from (_with(account, _HABIT, plan=plan) for plan in plans)
        yield from (_with(account, _HABIT, gap=gap) for gap in (0.0, -account.gap))
    if "keep" in method.options:
        yield _with(account, _HABIT, keep="neighbours" if account.keep == "latest" else "latest")
    if method.stops_as_fminbnd:
        other = "double" if account.arithmetic == "exact" else "exact"
        yield _with(account, _HABIT, arithmetic=other)


def standing_slips(exercise: Exercise, placing: Placing, account: Account) -> Iterator[Account]:
    """Yield the accounts with one more slip that is made throughout."""
    work, made = placing.work, {slip.kind for slip in account.slips}
    bases = [account]
    if "ratio" in account.method.options and account.shares == (RATIO, RATIO):
        rounded = _with(account, _HABIT, shares=(0.618, 0.618), placement="fresh")
        if _shown(work, account, rounded.shares) >= _shown(work, account, account.shares):
            bases.append(rounded)
    found = [c for base in bases for c in _slips_of_comparing(placing, base)]
    # A slip that would spoil the first row is not sought where that row is seen to be right.
    if not (has_points := _begins_rightly(placing, "{}")):
        found += (c for base in bases for c in _slips_of_starting(work, base))
    if account.method.derivative or not _begins_rightly(placing, "f({})"):
        found += _slips_of_function(exercise, account)
    if not made and not account.changes:
        found += _other_methods(exercise, work, account, has_points=has_points)
    return (candidate for candidate in found if candidate.slips[-1].kind not in made)


def _begins_rightly(placing: Placing, quantity: str) -> bool:
    """Say whether the work shows this quantity for both of the first probes, to several digits."""
    numerals = placing.work.numerals
    return "x2" in placing.rows[0].fresh and all(
        any(numerals[at].weight > 2.5 for at in placing.showing(1, quantity.format(probe)))
        for probe in ("x1", "x2")
    )


def _carries_rightly(placing: Placing) -> bool:
    """Say whether both values are seen in their columns after a cut to either side."""
    seen = {cell for at, cell in placing.cells.items() if at in placing.showing(*cell)}
    cuts = (row for row in placing.rows if {(row.k + 1, "f(x1)"), (row.k + 1, "f(x2)")} <= seen)
    return {"left", "right"} <= {row.taken for row in cuts}


def _slips_of_comparing(placing: Placing, account: Account) -> Iterator[Account]:
    method = account.method
    if len(outcome_names(account)) > 1:
        yield _slipped(account, "reversed", _SLIP, None, is_reversed=True)
    if method.reuses and method.has_two_probes and not _carries_rightly(placing):
        for stale in product(("unmoved", "swapped", "unrefreshed"), ("", "left", "right")):
            reusing = replace(account, placement="reuse")
            yield _slipped(reusing, "stale", _SLIP + 0.1 * bool(stale[1]), None, stale=stale)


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
            yield _slipped(account, "interval", _SLIP + new, None, starts=ordered)
    if "ratio" in method.options and account.shares[0] == RATIO:
        (a, b), usual = account.starts, [1 + RATIO, 1.618, 0.6, 2 / 3, 0.7, 0.75]
        reaches = [max(n.value - a, b - n.value) for n in _early(work, 8)] if a < b else []
        fitted = [round(reach / (b - a), 3) for reach in reaches]
        for share, placement in product(dict.fromkeys(usual + fitted), ("reuse", "fresh")):
            if abs(share - RATIO) > 0.0025:
                cost, base = _SLIP + (share not in usual), replace(account, placement=placement)
                yield _slipped(base, "ratio", cost, share, shares=(share, share))


def _slips_of_function(exercise: Exercise, account: Account) -> Iterator[Account]:
    tree, highest = exercise.tree, account.method.derivative
    if account.function.tree is not tree and account.function.tree != tree:
        return
    turned = in_radians(tree) if exercise.task.problem.degrees else lower_degrees(tree)
    if turned != tree:
        yield _slipped(account, "degrees", _SLIP, None, function=function_of(turned, highest))
    for other in islice(mistyped(tree), _MOST_MISTYPINGS):
        function = function_of(other, highest)
        yield _slipped(account, "function", _SLIP + _FITTED, other, function=function)
    orders = account.function.orders
    wrong = [(orders[0], *orders[:-1])] if highest else []
    for order in range(1, highest + 1):
        before = derivative(tree, order - 1) if order > 1 else tree
        others = [*map(derivative, without_a_factor(before)), *mistyped(derivative(tree, order))]
        for other in others[:_MOST_MISTYPINGS]:
            following = function_of(other, highest - order).orders
            wrong.append((*orders[:order], *following))
            wrong.append((*orders[:order], following[0], *orders[order + 1 :]))
    for each in dict.fromkeys(wrong):
        function = account.function._replace(orders=each)
        yield _slipped(account, "derivative", _SLIP + 1, None, function=function)


def _other_methods(
    exercise: Exercise, work: Work, account: Account, *, has_points: bool
) -> Iterator[Account]:
    for method in METHODS.values():
        # Thirds in place of the golden section are listed as another ratio.
        if method is account.method or (method.name, account.method.name) == ("thirds", "golden"):
            continue
        if has_points and not method.reuses and not method.labels_steps:
            continue  # Only methods with golden steps may begin with the same two probes.
        right = exercise.by(method)
        # Only many digits part a long Fibonacci search from the golden section.
        cost = _SLIP + _FITTED * ("golden" in (method.name, account.method.name) and method.reuses)
        other = replace(right, slips=(Slip("method", {}, method),), cost=account.cost + cost)
        yield other
        if "gap" in method.options:
            yield from islice(early_habits(work, other), 14)


def single_slips(
    placing: Placing, account: Account, k: int, odd: list[Numeral]
) -> Iterator[Account]:
    """Yield the accounts in which one outcome or one number near row k is the work's own."""
    changed = {(change.k, change.name) for change in account.changes}

    def having(cost: float, change: Change) -> Iterator[Account]:
        if (change.k, change.name) not in changed:
            # A number that is already taken from the work may prove to have begun earlier.
            others = [c for c in account.changes if c.value is None or c.value != change.value]
            changes = tuple(sorted((*others, change), key=_place))
            yield _with(account, cost * (len(others) == len(account.changes)), changes=changes)

    near = placing.rows[max(k - 4, 0) : k + 1]
    for row, name in product(near, outcome_names(account)):
        if row.taken and name != row.taken and not account.method.labels_steps:
            yield from having(_HABIT if name in row.allowed else _SIDE, Change(row.k, name))
    is_looped = account.method.labels_steps
    for numeral in odd:
        cost = numeral.weight + _FITTED
        if (cell := placing.cells.get(numeral.at)) and not is_looped:
            row = placing.row(cell.k)
            if row.is_basic(cell.name):
                yield from having(cost, Change(cell.k, row.name_of(cell.name), numeral.value))
            continue
        for row in near[-4:]:
            orders = ORDERS[1 : account.method.derivative + 1]
            slopes = [f"{order}({spot})" for spot, order in product(row.spots, orders)]
            for name in ("new", "f(new)") if is_looped else (*row.fresh, *slopes):
                # Outside a column, it takes more to show what a number is, unless it is close.
                is_close = math.isclose(numeral.value, row.quantities[name][0], rel_tol=0.01)
                doubt = 0 if cell or is_close else _FITTED
                yield from having(cost + doubt, Change(row.k, name, numeral.value))
    for row, earlier in zip(near[1:], near, strict=False):
        probes = [name for name in earlier.spots if name not in ("a", "b")]
        for end, spot in product("ab" if "a" in row.spots else "", probes):
            value = placing.work.nearest(y := earlier.spots[spot].numbers[1], abs(y) / 500)
            if value is not None:
                yield from having(_SLIP + 1, Change(row.k, end, value))


def _place(change: Change) -> tuple[int, bool]:
    return change.k, change.value is None
