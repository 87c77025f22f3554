"""Tries accounts on a work, and spends little on those that cannot explain it.

An account is first screened on a few rows, by the values alone. Only the most promising are
replayed in full and have their columns sought, which costs ten times as much.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import islice

from engine.base.notices import Cancelled
from engine.marking.explaining.costs import SLIP
from engine.marking.explaining.explanation import HOLE, Explanation
from engine.marking.placing.placing import Placing
from engine.marking.reading.work import Work
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.replay import Replayer
from engine.marking.replaying.rows import Row, spot_of

FIRST_ROWS = 5
_FINALISTS = 4
_BUDGET = 600_000
"""The search ends once it has replayed this many rows and looked up this many numbers."""


def _is_shown(row: Row, work: Work) -> bool:
    """Say whether a work has any of a row's new points, its midpoint, or a value at them.

    A work with one number to a row may show nothing but the bracket's width.
    """
    spots = (*row.fresh, "mid", "width") if work.is_sparse else (*row.fresh, "mid")
    return any(
        work.places_near(*quantity)
        for name, quantity in row.quantities.items()
        if spot_of(name) in spots
    )


class Trials:
    """Holds the accounts that have been tried on one work, and what that has cost."""

    def __init__(self, exercise: Exercise, work: Work, cancelled: Callable[[], bool]) -> None:
        self.exercise, self.work, self._cancelled = exercise, work, cancelled
        self._replayer, self._spent = Replayer(exercise, work), 0
        self._placings: dict[Account, Placing] = {}

    def in_full(self, account: Account) -> Explanation:
        key = replace(account, cost=0, slips=())
        if key not in self._placings:
            self._placings[key] = self._placing(self._replayer.rows(account))
        return Explanation(account, self._placings[key])

    def finalists(
        self, now: Explanation, accounts: Iterable[Account], rows: int | None
    ) -> list[Explanation]:
        """Screen the accounts on this many rows, and return the few that may do better than now.

        The most promising comes first. Each is replayed only as far as the work follows it.
        """
        plain = replace(now.account, cost=0)
        others = (account for account in accounts if replace(account, cost=0) != plain)
        gaps = {row.k for row in now.placing.rows[: now.last_row] if not _is_shown(row, self.work)}
        screened = [self._screened(each, gaps, rows) for each in others if self._spent < _BUDGET]
        if not screened:
            return []
        present = self._screened(now.account, gaps, rows)
        least = present.promise - (HOLE + 1) * len(now.placing.holes)
        if now.may_mistake_points:
            least -= SLIP  # The first rows fit as lengths too, so the slip pays off only later.
        # In a short work a hole may be put in the wrong column, so any account may mend it.
        is_unclear = now.last_row <= FIRST_ROWS or not now.placing.is_orderly
        is_unclear = is_unclear or now.may_mistake_points
        distinct = {self._screened(now.account, gaps).placing.fingerprint: now}
        for each in sorted(screened, key=lambda each: -each.promise):
            if each.promise <= least or len(distinct) > _FINALISTS:
                break
            if each.promise > present.promise or is_unclear or each.fills_a_hole_of(now):
                followed = self._screened(each.account, gaps)
                distinct.setdefault(followed.placing.fingerprint, followed)
        return sorted([*distinct.values()][1:], key=lambda each: -each.promise)

    def best_of(self, now: Explanation, finalists: Iterable[Explanation]) -> Explanation:
        """Try the finalists in full, until one explains everything, and return the best."""
        for finalist in finalists:
            whole = self.in_full(finalist.account)
            if whole.placing.rows and whole.merit_at_most > now.merit and whole.merit > now.merit:
                now = whole
                if now.is_complete:
                    break
        return now

    def _screened(self, account: Account, gaps: set[int], most: int | None = None) -> Explanation:
        """Replay at most so many rows of an account, and none after it has left the work.

        It has left once the work shows nothing of two rows together, other than in its gaps.
        """

        def while_shown() -> Iterator[Row]:
            has_begun, unseen = False, 0
            for row in islice(self._replayer.rows(account), most):
                yield row
                if _is_shown(row, self.work):
                    has_begun, unseen = True, 0
                elif has_begun and row.k not in gaps and (unseen := unseen + 1) == 2:
                    return

        return Explanation(account, self._placing(while_shown()))

    def _placing(self, rows: Iterable[Row]) -> Placing:
        if self._cancelled():
            raise Cancelled
        placing = Placing(self.work, [*rows])
        self._spent += 10 * len(placing.rows) + len(self.work.distinct)
        return placing
