"""Names the harmless ways in which a work differs from the problem's own run."""

import math
from collections.abc import Iterator
from dataclasses import replace

from engine.base.notices import Notice
from engine.base.numbers import rounded
from engine.marking.catalogue import Habit
from engine.marking.judgement import Convention
from engine.marking.placing.layout import Layout
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.points import is_tie
from engine.marking.replaying.rows import is_value
from engine.solver.methods.golden import RATIO

_PLACEMENTS = {"fresh": Habit.FRESH, "mirror": Habit.MIRROR, "powers": Habit.POWERS}


def conventions(exercise: Exercise, account: Account, layout: Layout) -> Iterator[Convention]:
    own = exercise.right_account(account.method)
    has_false_values = account.stale or any(is_value(change.name) for change in account.changes)
    slipped = {name for slip in account.slips for name in slip.undone}
    account = replace(account, **{name: getattr(own, name) for name in slipped})
    yield from _of_placing(own, account)
    if account.grain and account.is_single:
        yield Convention(Notice(Habit.SINGLE), {}, "point")
    elif account.grain and account.grain != own.grain:
        decimals = round(-math.log10(account.grain))
        notice = Notice(Habit.ROUNDED, {"decimals": decimals})
        yield Convention(notice, {"round": max(decimals, 0)}, "point")
    if account.derivative_noise:
        yield Convention(Notice(Habit.DIFFERENCES), {}, "derivative")
    if account.sign < 0:
        yield Convention(Notice(Habit.NEGATED))
    if account.keep != own.keep:
        sentence = Habit.LATEST if account.keep == "latest" else Habit.NEIGHBOURS
        yield Convention(Notice(sentence), {"keep": account.keep}, "side")
    if account.arithmetic != own.arithmetic == "exact":
        yield Convention(Notice(Habit.FMINBND), {"arithmetic": "double"}, "point")
    if not has_false_values:
        yield from _of_ties(own, layout)
    firsts = {column.name: column.first_k for column in layout.placing.columns}
    if firsts.get("a") == firsts.get("b") == 2:
        yield Convention(Notice(Habit.AFTER))
    if layout.anchor and layout.rows < layout.made - 1:
        yield Convention(Notice(Habit.LEFT_OUT, {"rows": layout.rows, "made": layout.made}))


def _of_placing(own: Account, account: Account) -> Iterator[Convention]:
    if account.shares == (RATIO, RATIO) != own.shares:
        yield Convention(Notice(Habit.EXACT_RATIO), {"ratio": None}, "ratio")
    elif account.shares != own.shares:
        ratio = rounded(account.shares[1], 12)
        yield Convention(Notice(Habit.RATIO, {"ratio": ratio}), {"ratio": str(ratio)}, "ratio")
    if account.slack:
        yield Convention(Notice(Habit.LOOSE), {}, "ratio")
    if account.placement != own.placement and account.placement in _PLACEMENTS:
        is_option = account.placement == "fresh" and "reuse" in account.method.options
        adopt = {"reuse": False} if is_option else {}
        yield Convention(Notice(_PLACEMENTS[account.placement]), adopt, "point")
    elif own.placement == "fresh" != account.placement:
        yield Convention(Notice(Habit.REUSE), {"reuse": True}, "point")
    if account.gap != own.gap:
        gap = rounded(abs(account.gap), 6)
        adopt_gap = {"gap": str(gap)} if gap else {}
        yield Convention(Notice(Habit.GAP, {"gap": gap}), adopt_gap, "point")
    if account.plan != own.plan:
        counted = {"evaluations": account.plan, "iterations": None}
        yield Convention(Notice(Habit.PLAN, {"count": account.plan}), counted, "ratio")


def _of_ties(own: Account, layout: Layout) -> Iterator[Convention]:
    rows = [row for row in layout.placing.rows[: max(layout.made - 1, 0)] if len(row.allowed) > 1]
    other = next((row.taken for row in rows if is_tie(row.spots) and row.taken != own.tie), None)
    if other and "tie" in own.method.options:
        sentence = Habit.TIE_LEFT if other == "left" else Habit.TIE_RIGHT
        yield Convention(Notice(sentence), {"tie": other}, "side")
    elif any(row.taken != row.held for row in rows):
        yield Convention(Notice(Habit.CLOSE))
