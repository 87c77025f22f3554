"""Runs a method by its rules as an account has it, looking at the work only where it must.

The work settles comparisons that are too close to call, and the last digit of rounded points.
"""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import count, islice, pairwise
from typing import Any, NamedTuple

from engine.formula.tree import variables
from engine.marking.accounts import Account, Exercise, fibonacci
from engine.marking.numerals import Work
from engine.marking.rows import (
    ORDERS,
    Formula,
    Quantity,
    Row,
    Spot,
    Spots,
    Test,
    compiled,
    compiled_test,
    spread,
)
from engine.solver.methods.method import Method, Stalled
from engine.solver.objective.double import DoubleObjective
from engine.solver.problem import MAX_CUTS, Problem
from engine.solver.steps import PlainPoint

_NOISE = 2e-14
"""Two programs that compute a number in doubles agree to about this share of its scale."""
_LEAST_ROWS = 150
_OTHER = {"x1": "x2", "x2": "x1"}
_START_NAMES = {0: ("a", "b"), 1: ("x",), 2: ("previous", "x"), 3: ("x1", "x2", "x3")}


class _Outcome(NamedTuple):
    name: str
    test: Test
    carried: dict[str, str]


@cache
def _rules(method: Method, reuse: bool, keep: Any) -> tuple[dict[str, Formula], list[_Outcome]]:
    rules = method.rules_for(Problem("", reuse=reuse, keep=keep))
    outcomes = []
    for name, condition, terms in rules.outcomes:
        carried = {to: variables(term.node).pop() for to, term in terms.items()}
        # A parabola's outcomes share one name, so the points kept tell them apart.
        name = " ".join(sorted(carried.values())) if name == "neighbours" else name
        outcomes.append(_Outcome(name, compiled_test(condition), carried))
    return {name: compiled(term.node) for name, term in rules.placed.items()}, outcomes


def outcome_names(account: Account) -> list[str]:
    return sorted({o.name for o in _rules(account.method, True, account.keep)[1]} - {"found"})


def replay(exercise: Exercise, work: Work, account: Account, most: int | None = None) -> list[Row]:
    """Return the account's rows, until the work's digits can no longer tell them apart."""
    run, rows = _Replay(exercise, work, account), []
    most = most or min(max(_LEAST_ROWS, len(work.numerals) // 2), MAX_CUTS)
    with suppress(ArithmeticError, ValueError, Stalled):
        for row in islice(run.by_loop() if account.method.labels_steps else run.by_rules(), most):
            rows.append(row)
    return rows


class _Replay:
    def __init__(self, exercise: Exercise, work: Work, account: Account) -> None:
        self.task, self.work, self.account = exercise.task, work, account
        self.goal = -1 if self.task.maximise != account.is_reversed else 1
        self.changes = {(change.k, change.name): change.value for change in account.changes}
        self.changed_rows = {change.k for change in account.changes}
        low, high = min(account.starts), max(account.starts)
        self.width, scale = high - low, max(abs(low), abs(high)) or 1.0
        self.noise = _NOISE * scale
        inner = [low + share * (self.width or scale) for share in (0, 0.3, 0.7)]
        self.value_noise = [
            _NOISE * max((abs(y) for y in map(f, inner[bool(self.width) :]) if y == y), default=1.0)
            for f in account.function.orders
        ]
        wanted = min(exercise.tolerance, 1) if exercise.has_tolerance else 1e-6
        self.finest = max(min(work.finest, wanted) / 8, 4 * self.noise, 3 * account.grain)

    def spot(self, x: float, error: float = 0.0) -> Spot:
        grain, error = self.account.grain, error + self.noise
        # A value may have been taken at the point before it was rounded.
        spot, hidden = Spot([x], [error]), min(grain, self.work.units.get(x, grain)) / 2
        for f, noise in zip(self.account.function.orders, self.value_noise, strict=True):
            y = f(x)
            drift = abs(f(x + error + hidden) - y)
            spot.numbers.append(y)
            spot.errors.append(noise + _NOISE * abs(y) + grain + (drift if drift == drift else 0))
        return spot

    def placed(self, x: float, error: float, width: float) -> Spot:
        """Return a new point, which is the work's own if that differs only by rounding."""
        leeway = 1.5 * self.account.grain + self.account.slack * abs(width)
        if not math.isfinite(x + error):
            raise Stalled
        if not leeway:
            return self.spot(x, error)
        own = self.work.nearest(x, error + leeway)
        return self.spot(x, error + leeway / 3) if own is None else self.spot(own)

    def changed(self, k: int, name: str, spot: Spot) -> Spot:
        if k in self.changed_rows:
            if (x := self.changes.get((k, name))) is not None:
                spot = self.spot(x, self._unit(x))
            for place, order in enumerate(ORDERS, 1):
                if (y := self.changes.get((k, f"{order}({name})"))) is not None:
                    spot = spot.with_number(place, y * self.account.sign, self._unit(y))
        return spot

    def _unit(self, value: float) -> float:
        """A number taken from the work may have had more digits than it shows."""
        return 0.0 if self.account.grain else self.work.units.get(value, 0.0) / 2

    def by_rules(self) -> Iterator[Row]:
        account, method = self.account, self.account.method
        reuse = account.placement not in ("fresh", "powers")
        formulas, outcomes = _rules(method, reuse, account.keep)
        starts = account.starts
        if method.start_points == 3 and account.keep != "latest":
            starts = tuple(sorted(starts))
        spots = dict(zip(_START_NAMES[method.start_points], map(self.spot, starts), strict=True))
        last: Row | None = None
        for k in count(1):
            spots = {name: self.changed(k, name, spot) for name, spot in spots.items()}
            fresh = self._place(k, spots, formulas)
            if last and account.stale and len(fresh) == 1 and account.stale[1] in ("", last.taken):
                self._misplace_values(spots, fresh[0], last)
            outcome, held, allowed = self._decide(k, spots, outcomes)
            before, last = (
                last,
                self.row(Row(k, spots, {}, {}, fresh, outcome.name, held, allowed), last),
            )
            yield last
            if before and max(row.quantities["move"][0] for row in (before, last)) < self.finest:
                return
            spots = {to: spots[source] for to, source in outcome.carried.items()}
            if account.plan and k >= account.plan - 1:
                yield self.row(Row(k + 1, spots, {}, {}, ()), last)
                return

    def _place(self, k: int, spots: dict[str, Spot], rules: dict[str, Formula]) -> tuple[str, ...]:
        """Add the row's new points to its spots, and return their names."""
        account, fresh = self.account, tuple(name for name in rules if name not in spots)
        width = spots["b"].x - spots["a"].x if "a" in spots else 0.0
        for name in fresh:
            x, error = self._position(k, name, spots, rules[name])
            spots[name] = self.changed(k, name, self.placed(x, error, width))
        if len(fresh) == 1 and fresh[0] in _OTHER and spots["x1"].x > spots["x2"].x:
            if account.placement == "renew" and not (account.changes or account.slips):
                del spots["x1"], spots["x2"]
                return self._place(k, spots, rules)
            if account.placement == "sort" or account.plan == k + 1:
                spots["x1"], spots["x2"] = spots["x2"], spots["x1"]
                return (_OTHER[fresh[0]],)
        return fresh

    def _position(self, k: int, name: str, spots: dict[str, Spot], rule: Formula) -> Quantity:
        account = self.account
        if not account.method.cuts and account.method.report == "last":
            return rule(spots), spread(rule, spots)
        a, b, partner = spots["a"], spots["b"], spots.get(_OTHER.get(name, ""))
        error, share = max(a.errors[0], b.errors[0]) - self.noise, account.shares[name == "x2"]
        if account.plan == k + 1 and partner:
            fits = abs(account.gap) < (b.x - a.x) / 2
            return partner.x + (account.gap if fits else (b.x - a.x) / 20), error
        if account.plan:
            share = fibonacci(account.plan - k) / fibonacci(account.plan - k + 1)
        if account.placement == "mirror" and partner and k > 1:
            return a.x + b.x - partner.x, error + partner.errors[0]
        if account.placement == "powers":
            share = 1 - self.width * share ** (k + 1) / (b.x - a.x)
        constants = {"r": Spot([share], []), "gap": Spot([account.gap], [])}
        return rule(spots | constants), error

    def _misplace_values(self, spots: dict[str, Spot], new: str, last: Row) -> None:
        assert self.account.stale is not None
        kept = _OTHER[new]
        sources = {
            "unmoved": {kept: last.spots[kept]},
            "unrefreshed": {new: last.spots[new]},
            "swapped": {kept: spots[new], new: spots[kept]},
        }
        for name, source in sources[self.account.stale[0]].items():
            spots[name] = spots[name].with_number(1, source.numbers[1], source.errors[1])

    def _decide(
        self, k: int, spots: dict[str, Spot], outcomes: list[_Outcome]
    ) -> tuple[_Outcome, str, tuple[str, ...]]:
        """Return the outcome that is taken, and the names of all that the values allow."""
        allowed, held = [], []
        for outcome in outcomes:
            holds, in_doubt = outcome.test(spots, self.goal)
            allowed += [outcome] * (holds or in_doubt)
            held += [outcome] * holds
            if holds and not in_doubt:
                break
        if not held:
            raise Stalled
        names, taken = tuple(outcome.name for outcome in allowed), held[0]
        if len(allowed) > 1 and "a" in spots:
            usual = self.account.tie if len(outcomes) == 2 and is_tie(spots) else taken.name
            taken = max(allowed, key=lambda o: (self._numbers_within(o, spots), o.name == usual))
        if k in self.changed_rows:
            taken = next((o for o in outcomes if (k, o.name) in self.changes), taken)
        return taken, held[0].name, names

    def _numbers_within(self, outcome: _Outcome, spots: dict[str, Spot]) -> int:
        """Count the work's numbers in the bracket that an outcome leaves, apart from its probes."""
        low, high = (spots[outcome.carried[end]].x for end in "ab")
        edges = sorted(spot.x for spot in spots.values() if low <= spot.x <= high)
        margin = max((high - low) / 12, self.account.grain)
        parts = pairwise(edges)
        return sum(self.work.count_between(u + margin, v - margin) for u, v in parts)

    def by_loop(self) -> Iterator[Row]:
        """Brent's choice of step depends on the whole run, so its own loop makes the rows."""
        account, run = self.account, self
        problem = replace(self.task.problem, arithmetic=account.arithmetic)  # type: ignore[arg-type]
        settings, made = replace(self.task, problem=problem), dict[float, Spot]()

        class Followed(DoubleObjective):
            def probe(self, at: float) -> PlainPoint:
                spot = run.placed(at, 1e3 * run.noise, 0)
                spot = run.changed(len(self.points), "new", spot)
                made[spot.x] = spot
                self.points.append(PlainPoint(spot.x, spot.x, spot.numbers[1]))
                return self.points[-1]

        objective = Followed(account.function.orders[0], settings, 17)
        objective.ends = tuple(map(objective.preview, account.starts))  # type: ignore[assignment]
        objective._maximise = self.goal < 0
        objective.rounding = 0.0 if account.arithmetic == "exact" else objective.rounding
        assert account.method.cuts is not None
        last = None
        for step in account.method.cuts(objective, settings):
            points = {"a": step.lower, "x1": step.first, "x2": step.second, "b": step.upper}
            spots = {name: made.get(p.at) or self.spot(p.at) for name, p in points.items()}
            new = "x1" if step.first is objective.points[-1] else "x2"
            yield (last := self.row(Row(step.k, spots, {}, {}, (new,), step.kept, step.kept), last))
        if last:
            names = ("a", "x2", "x1") if last.taken == "left" else ("x1", "b", "x2")
            left = {to: last.spots[name] for to, name in zip(("a", "b", "x1"), names, strict=True)}
            yield self.row(Row(last.k + 1, left, {}, {}, ()), last)

    def row(self, row: Row, last: Row | None) -> Row:
        return described(row, last, self)


def is_tie(spots: Spots) -> bool:
    """Say whether two probes have the same value, as far as doubles can tell."""
    if "x2" not in spots:
        return False
    first, second = spots["x1"].numbers[1], spots["x2"].numbers[1]
    return abs(first - second) <= 50 * _NOISE * abs(first)


def described(row: Row, last: Row | None, run: _Replay) -> Row:
    """Return the row with every quantity that a work might show of it."""
    spots, shown, aliases = dict(row.spots), row.quantities, {}
    account, grain, sign = run.account, run.account.grain, run.account.sign
    inner = [name for name in spots if name not in ("a", "b")]
    if "new" not in spots and inner:
        aliases["new"] = (row.fresh or inner)[-1]
    if len(inner) > 1 or (account.method.cuts and inner):
        inner.sort(key=lambda name: spots[name].numbers[1] * run.goal)
        aliases |= {"best": inner[0], "worst": inner[-1]}
    spots |= {alias: spots[name] for alias, name in aliases.items()}
    error = 2 * (max(spot.errors[0] for spot in spots.values()) + grain)
    if "a" in spots:
        a, b = spots["a"].x, spots["b"].x
        spots["mid"] = run.spot(a / 2 + b / 2, error / 2 - grain)
    for name, spot in spots.items():
        shown[name] = spot.x, spot.errors[0] + grain
        for place in range(1, len(spot.numbers)):
            shown[f"{ORDERS[place - 1]}({name})"] = spot.numbers[place] * sign, spot.errors[place]

    new = spots.get("new") or spots["mid"]
    start = spots.get("x") or (spots.get("best") if "x3" in spots else None)
    old = last.quantities["new"][0] if last else (start or spots.get("x1") or spots["b"]).x
    old = spots["x"].x if "x" in spots else old
    step = abs(new.x - old)
    lengths = {"step": step, "move": step, "rise": new.x - old, "fall": old - new.x}
    if "a" in spots:
        lengths |= {"width": abs(b - a), "half": abs(b - a) / 2}
    if "a" in spots and "x1" in spots and "x2" in spots:
        x1, x2 = spots["x1"].x, spots["x2"].x
        lengths |= {"gap": abs(x2 - x1), "long": x2 - a, "short": x1 - a}
        lengths["move"] = abs(b - a) if account.method.labels_steps else abs(x1 - a)
        shown["centre"] = x1 / 2 + x2 / 2, error
    for name, length in lengths.items():
        shown[name] = length, error
    if (size := abs(spots.get("best", new).x)) > 1000 * error:
        shown["percent"] = 100 * lengths.get("short", step) / size, 100 * error / size
    if last and "a" in spots and min(width := abs(b - a), last.quantities["width"][0]) > 50 * error:
        wider = last.quantities["width"][0]
        shown["shrink"] = width / wider, 2 * error / wider
        shown["growth"] = wider / width, 3 * error / width
    return row._replace(aliases=aliases)
