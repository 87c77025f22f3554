"""Lists the accounts that differ from one by a harmless habit."""

import math
from collections.abc import Iterator

from engine.marking.explaining import costs
from engine.marking.explaining.costs import with_fields
from engine.marking.explaining.first_row import (
    begins_rightly,
    digits_of_first_probes,
    first_results,
)
from engine.marking.placing.placing import Placing
from engine.marking.reading.work import Work
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.points import SINGLE_NOISE
from engine.solver.methods.golden import RATIO

_MOST_RATIOS = 7
_USUAL = (0.618, 0.618)
_DIFFERENCE_NOISES = (1e-10, 1e-7, 2e-5)
"""Central and one-sided differences with the usual steps are off by about these shares."""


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
        shown = {shares: digits_of_first_probes(work, account, shares) for shares in every}
        likely = [shares for shares in every if shown[shares] > max(shown.values()) - 1]
        likely = sorted(likely, key=lambda each: -shown[each])[:_MOST_RATIOS]
        # The first probes may be missing or mistaken, so the commonest ratio is tried in any case.
        for shares in dict.fromkeys([*likely, _USUAL]):
            yield with_fields(account, costs.HABIT, shares=shares, placement="reuse")
            yield with_fields(account, costs.HABIT * 1.1, shares=shares, placement="fresh")
        yield with_fields(account, 2 * costs.HABIT, shares=_USUAL, placement="powers")
    if account.plan:
        yield from (with_fields(account, costs.HABIT, plan=plan) for plan in range(3, 36))
    elif "gap" in method.options:
        width, middle = account.starts[1] - account.starts[0], sum(account.starts) / 2
        firsts = [numeral.value for numeral in first_results(work, 10)]
        # The gap shows in a probe, in the next bracket's midpoint, or in that bracket's width.
        gaps = [2 * abs(x - middle) for x in firsts]
        gaps += (gap for x in firsts[:4] for gap in (width - 4 * abs(x - middle), 2 * x - width))
        gaps += (factor * account.gap for factor in (5, 2.5, 0.5))
        for gap in dict.fromkeys([2 * account.gap, *(float(f"{gap:.2g}") for gap in gaps)]):
            if 0 < gap <= width / 5:
                yield with_fields(account, costs.ROUNDING, gap=gap)


def _may_show_single_precision(placing: Placing, scale: float) -> bool:
    """Say whether a work's digits reach the rounding of f, or comparisons that it decides."""
    value = placing.rows[-1].quantities["f(new)"][0] if placing.rows else 0.0
    return placing.work.finest < 1000 * SINGLE_NOISE * max(scale, abs(value))


def late_habits(placing: Placing, account: Account) -> Iterator[Account]:
    """Yield the accounts that differ by a habit which may show only late."""
    work, method, scale = placing.work, account.method, max(map(abs, account.starts))
    if not begins_rightly(placing, "f({})"):
        yield with_fields(account, costs.HABIT, sign=-account.sign)
    for grain in work.grains:
        if max(1e-11 * scale, work.finest / 100) < grain < (scale or 1) / 20:
            yield with_fields(account, costs.ROUNDING, grain=grain, is_single=False)
    if not account.is_single and _may_show_single_precision(placing, scale):
        cost = 0 if account.grain else costs.ROUNDING
        yield with_fields(account, cost, grain=SINGLE_NOISE * scale, is_single=True)
    if account.grain:
        yield with_fields(account, -costs.ROUNDING, grain=0.0, is_single=False)
    for noise in _DIFFERENCE_NOISES if method.derivative else ():
        yield with_fields(account, costs.ROUNDING, derivative_noise=noise)
    if method.reuses and method.has_two_probes:
        # While every probe is exactly in its place, only mirroring differs, by its rounding errors.
        is_exact = account.shares == (RATIO, RATIO) and not (
            account.grain or account.changes or account.slips or account.plan or account.slack
        )
        for placement in ("mirror",) if is_exact else ("reuse", "fresh", "renew", "sort", "mirror"):
            yield with_fields(account, costs.HABIT, placement=placement)
        yield with_fields(account, costs.SLACK, slack=3e-4)
    if "tie" in method.options and any(len(row.allowed) > 1 for row in placing.rows[:-3]):
        yield with_fields(account, costs.HABIT, tie="left" if account.tie == "right" else "right")
    if account.plan:
        plans = range(max(account.plan - 3, 3), account.plan + 4)
        yield from (with_fields(account, costs.HABIT, plan=plan) for plan in plans)
        yield from (with_fields(account, costs.HABIT, gap=gap) for gap in (0.0, -account.gap))
    if "keep" in method.options:
        yield with_fields(
            account, costs.HABIT, keep="neighbours" if account.keep == "latest" else "latest"
        )
    if method.stops_as_fminbnd:
        other = "double" if account.arithmetic == "exact" else "exact"
        yield with_fields(account, costs.HABIT, arithmetic=other)
