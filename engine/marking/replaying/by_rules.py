"""Replays a method by its rules, looking at the work only where it must.

The work settles comparisons that are too close to call, and the last digit of rounded points.
"""

from collections.abc import Iterator
from itertools import count, pairwise

from engine.marking.replaying.accounts import Account, fibonacci
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.points import Points, RowChanges, changes_in_row, is_tie
from engine.marking.replaying.quantities import described
from engine.marking.replaying.rows import Quantity, Row, Spot
from engine.marking.replaying.rules import Formula, Outcome, compiled_rules, spread
from engine.solver.methods.method import Stalled

_OTHER = {"x1": "x2", "x2": "x1"}
_START_NAMES = {0: ("a", "b"), 1: ("x",), 2: ("previous", "x"), 3: ("x1", "x2", "x3")}


class RuleReplay:
    """Replays accounts that differ only in their changes. They share rows until those differ."""

    def __init__(self, exercise: Exercise, points: Points) -> None:
        self._points, self._work, self._account = points, points.work, points.account
        account = points.account
        reuse = account.placement not in ("fresh", "powers")
        self._formulas, self._outcomes = compiled_rules(account.method, reuse, account.keep)
        wanted = min(exercise.tolerance, 1) if exercise.has_tolerance else 1e-6
        self._finest = max(min(self._work.finest, wanted) / 8, 4 * points.noise, 3 * account.grain)
        self._following: dict[tuple[object, ...], Row] = {}

    def rows(self, account: Account) -> Iterator[Row]:
        """Yield the account's rows, until the work's digits can no longer tell them apart."""
        last: Row | None = None
        for k in count(1):
            changes = changes_in_row(account, k)
            key = last, *changes.items()
            if key not in self._following:
                self._following[key] = self._row(k, last, changes)
            before, last = last, self._following[key]
            yield last
            if before and before.move < self._finest and last.move < self._finest:
                return
            if account.plan and k >= account.plan - 1:
                yield described(Row(k + 1, last.carried), last, self._points)
                return

    def _starts(self) -> dict[str, Spot]:
        starts, needed = self._account.starts, self._account.method.start_points
        if needed == 3 and self._account.keep != "latest":
            starts = tuple(sorted(starts))
        return dict(zip(_START_NAMES[needed], map(self._points.at, starts), strict=True))

    def _row(self, k: int, last: Row | None, changes: RowChanges) -> Row:
        given, stale = last.carried if last else self._starts(), self._account.stale
        spots = {name: self._points.changed(name, spot, changes) for name, spot in given.items()}
        fresh = self._place(k, spots, changes)
        if last and stale and len(fresh) == 1 and stale[1] in ("", last.taken):
            self._misplace_values(spots, fresh[0], last)
        taken, held, allowed = self._decide(spots)
        if changes or self._account.always:
            forced = changes or (self._account.always,)
            taken = next((each for each in self._outcomes if each.name in forced), taken)
        carried = {to: spots[source] for to, source in taken.carried.items()}
        if taken.name in self._account.overcut:
            end = "b" if taken.name == "left" else "a"
            carried[end] = spots[_OTHER[taken.carried[end]]]
        row = Row(k, spots, fresh, taken.name, held, allowed, carried)
        return described(row, last, self._points)

    def _place(self, k: int, spots: dict[str, Spot], changes: RowChanges) -> tuple[str, ...]:
        """Add the row's new points to its spots, and return their names."""
        account, points = self._account, self._points
        fresh = tuple(name for name in self._formulas if name not in spots)
        width = spots["b"].x - spots["a"].x if "a" in spots else 0.0
        for name in fresh:
            x, error = self._position(k, name, spots, self._formulas[name])
            spots[name] = points.changed(name, points.placed(x, error, width), changes)
        if len(fresh) == 1 and fresh[0] in _OTHER and spots["x1"].x > spots["x2"].x:
            if account.placement == "renew":
                del spots["x1"], spots["x2"]
                return self._place(k, spots, changes)
            if account.placement == "sort" or account.plan == k + 1:
                spots["x1"], spots["x2"] = spots["x2"], spots["x1"]
                return (_OTHER[fresh[0]],)
        return fresh

    def _position(self, k: int, name: str, spots: dict[str, Spot], rule: Formula) -> Quantity:
        account = self._account
        if not account.method.cuts and account.method.report == "last":
            return rule(spots), spread(rule, spots)
        a, b, partner = spots["a"], spots["b"], spots.get(_OTHER.get(name, ""))
        error = max(a.errors[0], b.errors[0]) - self._points.noise
        share = account.shares[name == "x2"]
        if account.plan == k + 1 and partner:
            fits = abs(account.gap) < (b.x - a.x) / 2
            return partner.x + (account.gap if fits else (b.x - a.x) / 20), error
        if account.plan:
            share = fibonacci(account.plan - k) / fibonacci(account.plan - k + 1)
        if account.placement == "mirror" and partner and k > 1:
            return a.x + b.x - partner.x, error + partner.errors[0]
        if account.placement == "powers":
            share = 1 - self._points.width * share ** (k + 1) / (b.x - a.x)
        constants = {"r": Spot([share], []), "gap": Spot([account.gap], [])}
        return rule(spots | constants), error

    def _misplace_values(self, spots: dict[str, Spot], new: str, last: Row) -> None:
        assert self._account.stale is not None
        kept = _OTHER[new]
        sources = {
            "unmoved": {kept: last.spots[kept]},
            "unrefreshed": {new: last.spots[new]},
            "swapped": {kept: spots[new], new: spots[kept]},
        }
        for name, source in sources[self._account.stale[0]].items():
            spots[name] = spots[name].with_number(1, source.numbers[1], source.errors[1])

    def _decide(self, spots: dict[str, Spot]) -> tuple[Outcome, str, tuple[str, ...]]:
        """Return the outcome that is taken, the one that the values give, and all they allow."""
        allowed, held = [], []
        for outcome in self._outcomes:
            holds, in_doubt = outcome.test(spots, self._points.goal)
            if holds or in_doubt:
                allowed.append(outcome)
            if holds:
                held.append(outcome)
                if not in_doubt:
                    break
        if not held:
            raise Stalled
        taken = held[0]
        if len(allowed) > 1 and "a" in spots:
            usual = self._account.tie if len(self._outcomes) == 2 and is_tie(spots) else taken.name
            taken = max(allowed, key=lambda o: (self._numbers_within(o, spots), o.name == usual))
        return taken, held[0].name, tuple(outcome.name for outcome in allowed)

    def _numbers_within(self, outcome: Outcome, spots: dict[str, Spot]) -> int:
        """Count the work's numbers in the bracket that an outcome leaves, apart from its probes."""
        low, high = (spots[outcome.carried[end]].x for end in "ab")
        edges = sorted(spot.x for spot in spots.values() if low <= spot.x <= high)
        margin = max((high - low) / 12, self._account.grain)
        parts = pairwise(edges)
        return sum(self._work.count_between(u + margin, v - margin) for u, v in parts)
