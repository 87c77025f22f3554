"""Finds the simplest account of the most numbers, one habit or slip at a time."""

from collections.abc import Callable, Iterable, Iterator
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
_EARLY_ROWS = 2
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
    def ceiling(self) -> float:
        """Return a bound on the merit that is quick to find, as it needs no columns."""
        matched = sum(bool(self.placing.matches(n)) for n in self.placing.work.numerals)
        return self.promise + _IN_COLUMN * matched

    @property
    def trace(self) -> tuple[object, ...]:
        """Return what is the same for two accounts that give the same numbers."""
        spots = (spot for row in self.placing.rows for spot in row.spots.values())
        numbers = (f"{number:.11g}" for spot in spots for number in spot.numbers)
        return round(self.placing.score, 3), self.account.sign, *numbers

    @property
    def last_row(self) -> int:
        """Return the last row that the work is seen to follow."""
        ends = (column.cell(column.places[-1]).k for column in self.placing.columns)
        return max(ends, default=self.placing.followed)

    @property
    def unexplained(self) -> list[Numeral]:
        placing = self.placing
        known = range(0)
        if any(is_value(column.name) for column in placing.columns):
            # Beside right points and values, other columns are merely unknown.
            longest = placing.columns[0].places
            # What stands above the first row is a heading, such as a name and a date.
            start = min(placing.cells) if placing.cells[min(placing.cells)].k > 1 else 0
            known = range(start, max(max(placing.cells), longest[-1] + longest.step - 1))
        return [numeral for numeral in placing.strangers if numeral.at not in known]

    def fills_a_hole_of(self, other: "Explanation") -> bool:
        holes, cells = other.placing.holes, other.placing.cells
        return any(hole.at in self.placing.showing(*cells[hole.at]) for hole in holes)

    @property
    def is_complete(self) -> bool:
        return not self.placing.holes and not self.unexplained and self.placing.is_orderly


def _merit(explanation: Explanation) -> float:
    return explanation.merit


def _suspects(now: Explanation, holes: list[Numeral]) -> Iterator[tuple[int, list[Numeral]]]:
    """Yield the rows near which a single slip is sought, each with the numbers that look odd."""
    placing = now.placing
    # A hole may be a harmless miscopy, so the slip that matters is sought at each of them.
    places = sorted({placing.cells[hole.at].k for hole in holes})
    for k in dict.fromkeys([*places[:2], *places[-1:]]):
        odd = [hole for hole in holes if placing.cells[hole.at].k == k][:4]
        yield k, odd + _strangers_near(placing, odd[0].at) * (k == places[0])
    if not holes or now.last_row <= _FIRST_ROWS:
        yield now.last_row + 1, _strangers_near(placing, max(placing.cells, default=0))
    if not holes or len(placing.columns) < 3 or placing.followed < 3 or not placing.is_orderly:
        # A slip in the first rows leaves too few right numbers to show the columns.
        early = (n for n in placing.results if all(c.k > 2 for c, _ in placing.matches(n)))
        yield 2, (now.unexplained or [*early])[:4]


def _strangers_near(placing: Placing, place: int) -> list[Numeral]:
    """Return the first unplaced numbers from one row before a place onwards."""
    stride = placing.columns[0].places.step if placing.columns else 1
    return [numeral for numeral in placing.strangers if numeral.at > place - stride][:3]


class Explainer:
    def __init__(self, exercise: Exercise, work: Work, cancelled: Callable[[], bool]) -> None:
        self.exercise, self.work, self._cancelled = exercise, work, cancelled
        self._spent = 0
        self._placings: dict[Account, Placing] = {}

    def tried(self, account: Account, most: int | None = None) -> Explanation:
        if self._cancelled():
            raise Cancelled
        key = replace(account, cost=0, slips=())
        if most or (placing := self._placings.get(key)) is None:
            rows = replay(self.exercise, self.work, account, most)
            self._spent += 10 * len(rows) + len(self.work.distinct)
            placing = Placing(self.work, rows)
        if not most:
            self._placings[key] = placing
        return Explanation(account, placing)

    def _best(self, now: Explanation, accounts: Iterable[Account], rows: int | None) -> Explanation:
        """Try each account on this many rows, and the most promising on the whole work."""
        plain = replace(now.account, cost=0)
        others = (account for account in accounts if replace(account, cost=0) != plain)
        screened = [self.tried(account, rows) for account in others if self._spent < _BUDGET]
        if not screened:
            return now
        present = self.tried(now.account, rows)
        least = present.promise - (_HOLE + 1) * len(now.placing.holes)
        finalists = {present.trace: now.account}
        for each in sorted(screened, key=lambda each: -each.promise):
            if each.promise <= least or len(finalists) > _FINALISTS:
                break
            # In a short work a hole may be put in the wrong column, so any account may mend it.
            if (
                each.promise > present.promise
                or now.last_row <= _FIRST_ROWS
                or not now.placing.is_orderly
                or each.fills_a_hole_of(now)
            ):
                finalists.setdefault(each.trace, each.account)
        for whole in map(self.tried, [*finalists.values()][1:]):
            if whole.ceiling > now.merit and whole.merit > now.merit:
                now = whole
                if now.is_complete:
                    break
        return now

    def with_habits(self, now: Explanation) -> Explanation:
        for turn in range(4):
            before = now
            if turn < 2 and not now.is_complete:
                now = self._best(now, candidates.early_habits(self.work, now.account), _FIRST_ROWS)
            if not now.is_complete:
                rows = now.last_row + _FIRST_ROWS if now.placing.columns else None
                now = self._best(now, candidates.habits(now.placing, now.account), rows)
            if now is before:
                break
        return now

    def best(self) -> Explanation:
        own = self.tried(self.exercise.own)
        now = self.with_habits(own)
        for attempt in range(_MOST_ROUNDS):
            if now.is_complete:
                break
            better = self._with_slip(now, standing=attempt < 4)
            if not attempt and now is not own and not better.is_complete:
                # A habit may have been taken up only because it hid a part of the slip.
                better = max(better, self._with_slip(own, standing=True), key=_merit)
            if better.merit <= now.merit:
                break
            now = self.with_habits(better) if attempt < 4 else better
        return self._without_needless(now)

    def _with_slip(self, now: Explanation, *, standing: bool) -> Explanation:
        placing, account = now.placing, now.account
        done = max((change.k for change in account.changes), default=0)
        taken = {change.value for change in account.changes}
        holes = [h for h in placing.holes if placing.cells[h.at].k >= done or h.value in taken]
        best = now
        for k, odd in _suspects(now, holes):
            slips = candidates.single_slips(placing, account, min(k, len(placing.rows)), odd)
            best = max(best, self._best(now, slips, k + _FIRST_ROWS), key=_merit)
            if best.is_complete and k > _EARLY_ROWS:
                return best  # A slip that is made throughout would have shown sooner.
        if standing:
            rows = max(min((placing.cells[h.at].k + 3 for h in holes), default=0), _FIRST_ROWS)
            slips = candidates.standing_slips(self.exercise, placing, account)
            best = max(self._best(now, slips, min(rows, 20)), best, key=_merit)
        return best

    def _without_needless(self, now: Explanation) -> Explanation:
        """Give up each habit that a later step of the search has made needless."""
        own = self.exercise.by(now.account.method)
        kept = {name for slip in now.account.slips for name in slip.undone}
        for name in ("slack", "grain", "shares", "placement", "tie", "sign", "gap", "plan"):
            if name not in kept and getattr(now.account, name) != getattr(own, name):
                plainer = self.tried(replace(now.account, **{name: getattr(own, name)}))
                if plainer.ceiling >= (least := now.merit - 0.5) and plainer.merit >= least:
                    now = plainer
        return now
