"""Finds the simplest account of the most numbers, one habit or slip at a time."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import NamedTuple

from engine.base.notices import Cancelled
from engine.marking import candidates
from engine.marking.accounts import Account, Exercise
from engine.marking.numerals import Numeral, Work
from engine.marking.placing import Placing
from engine.marking.replay import replay
from engine.marking.rows import is_value

_FIRST_ROWS = 5
_FINALISTS = 4
_IN_COLUMN = 0.2
_HOLE = 3.3
"""A number that is off in its column counts this many digits against an account."""
_MOST_ROUNDS = 16
_BUDGET = 600_000
"""The search ends once it has replayed this many rows and looked up this many numbers."""


class Explanation(NamedTuple):
    account: Account
    placing: Placing

    @property
    def promise(self) -> float:
        return self.placing.score - self.account.cost

    @property
    def merit(self) -> float:
        columns = self.placing.columns
        in_order = sum(len(column.places) - 2 * len(column.holes) for column in columns)
        return self.promise + _IN_COLUMN * in_order - _HOLE * len(self.placing.holes)

    @property
    def unexplained(self) -> list[Numeral]:
        placing = self.placing
        known = range(0)
        if any(is_value(column.name) for column in placing.columns):
            # Beside right points and values, other columns are merely unknown.
            longest = placing.columns[0].places
            known = range(
                min(placing.cells), max(max(placing.cells), longest[-1] + longest.step - 1)
            )
        return [
            numeral
            for numeral in placing.work.distinct
            if numeral.weight > 1.5 and not numeral.is_operand and numeral.at not in known
            if numeral.at not in placing.cells and not placing.explains(numeral)
        ]


def _most_deserving(best: Explanation, *others: Explanation) -> Explanation:
    """Finding columns is slow, so it is skipped where even the best ones could not win."""
    most_for_columns = _IN_COLUMN * len(best.placing.work.numerals)
    for other in others:
        if other.promise + most_for_columns > best.merit and other.merit > best.merit:
            best = other
    return best


class Explainer:
    def __init__(self, exercise: Exercise, work: Work, cancelled: Callable[[], bool]) -> None:
        self.exercise, self.work, self._cancelled = exercise, work, cancelled
        self._spent = 0

    def tried(self, account: Account, most: int | None = None) -> Explanation:
        if self._cancelled():
            raise Cancelled
        rows = replay(self.exercise, self.work, account, most)
        self._spent += 10 * len(rows) + len(self.work.distinct)
        return Explanation(account, Placing(self.work, rows))

    def _best(self, now: Explanation, accounts: Iterable[Account], rows: int | None) -> Explanation:
        """Try each account on this many rows, and the most promising on the whole work."""
        plain = replace(now.account, cost=0)
        screened = [
            self.tried(account, rows)
            for account in accounts
            if self._spent < _BUDGET and replace(account, cost=0) != plain
        ]
        least = (self.tried(now.account, rows) if rows else now).promise
        least -= _HOLE * len(now.placing.holes)
        screened.sort(key=lambda each: -each.promise)
        finalists = [each for each in screened[:_FINALISTS] if each.promise > least]
        whole = (self.tried(each.account) if rows else each for each in finalists)
        return _most_deserving(now, *whole)

    def with_habits(self, now: Explanation) -> Explanation:
        for turn in range(4):
            before = now
            if now.unexplained or now.placing.holes:
                early = candidates.early_habits(self.work, now.account)
                first = self._best(now, early, _FIRST_ROWS) if turn < 2 else now
                now = self._best(first, candidates.habits(self.work, first.account), None)
            if now is before:
                break
        return now

    def best(self) -> Explanation:
        own = self.tried(self.exercise.own)
        now = self.with_habits(own)
        for attempt in range(_MOST_ROUNDS):
            if not now.unexplained and not now.placing.holes:
                break
            found = [self._with_slip(now, standing=attempt < 4)]
            if not attempt and now is not own:
                # A habit may have been taken up only because it hid a part of the slip.
                found.append(self._with_slip(own, standing=True))
            better = max(found, key=lambda each: each.merit)
            if better.merit <= now.merit:
                break
            now = self.with_habits(better) if attempt < 4 else better
        return self._without_needless(now)

    def _with_slip(self, now: Explanation, *, standing: bool) -> Explanation:
        placing, account = now.placing, now.account
        done = max((change.k for change in account.changes), default=0)
        taken = {change.value for change in account.changes}
        holes = [h for h in placing.holes if placing.cells[h.at].k >= done or h.value in taken]
        ends = [column.cell(column.places[-1]).k for column in placing.columns]
        last = max(ends, default=placing.followed)
        found = [now]
        if standing:
            rows = max(min((placing.cells[h.at].k + 3 for h in holes), default=0), _FIRST_ROWS)
            slips = candidates.standing_slips(self.exercise, self.work, account)
            found.append(self._best(now, slips, min(rows, 20)))
        # A hole may be a harmless miscopy, so the slip that matters is sought at each of them.
        places = sorted({placing.cells[hole.at].k for hole in holes})
        suspects = [
            (k, [hole for hole in holes if placing.cells[hole.at].k == k][:4])
            for k in dict.fromkeys([*places[:2], *places[-1:]])
        ]
        unexplained = now.unexplained
        if not holes:
            table = max(placing.cells, default=0)
            suspects.append((last + 1, [n for n in unexplained if n.at >= table][:3]))
        if not holes or len(placing.columns) < 3:
            # A slip in the first rows leaves too few right numbers to show the columns.
            suspects.append((2, unexplained[:4]))
        for k, odd in suspects:
            slips = candidates.single_slips(placing, account, min(k, len(placing.rows)), odd)
            found.append(self._best(now, slips, k + _FIRST_ROWS))
        return _most_deserving(*found)

    def _without_needless(self, now: Explanation) -> Explanation:
        """Give up each habit that a later step of the search has made needless."""
        own = self.exercise.by(now.account.method)
        kept = {name for slip in now.account.slips for name in slip.undone}
        for name in ("slack", "grain", "shares", "placement", "tie", "sign", "gap", "plan"):
            if name not in kept and getattr(now.account, name) != getattr(own, name):
                plainer = self.tried(replace(now.account, **{name: getattr(own, name)}))
                now = plainer if plainer.merit >= now.merit - 0.5 else now
        return now
