"""Evaluates f at the points of a replay, with a bound on how far a work's numbers may differ."""

import math
from collections.abc import Mapping
from typing import TypeAlias

from engine.formula.tree import Node, Sum
from engine.marking.reading.work import Work
from engine.marking.replaying.accounts import Account, Real, function_of
from engine.marking.replaying.rows import Spot, value_names
from engine.solver.methods.method import Stalled

NOISE = 2e-14
"""Two programs that compute a number in doubles agree to about this share of its scale."""

SINGLE_NOISE = 2.0**-22
"""A number that is computed in single precision is right to about this share of its terms."""

RowChanges: TypeAlias = Mapping[str, float | None]
"""This maps the name of each of a row's changes to its value."""


def changes_in_row(account: Account, k: int) -> RowChanges:
    return {change.name: change.value for change in account.changes if change.k == k}


def _terms_of(tree: Node) -> list[Real]:
    """Return the terms of a formula. Their sizes bound its rounding, even where they cancel."""
    terms = [tree.first, *(term for _, term in tree.rest)] if isinstance(tree, Sum) else [tree]
    return [function_of(term, 0).orders[0] for term in terms]


class Points:
    """Makes the spots of an account's replay."""

    def __init__(self, work: Work, account: Account, maximise: bool) -> None:
        self.work, self.account = work, account
        self.goal = -1 if maximise != account.is_reversed else 1
        """Multiplied by this, the better of two values is the smaller."""
        low, high = min(account.starts), max(account.starts)
        self.width, scale = high - low, max(abs(low), abs(high)) or 1.0
        self.noise = NOISE * scale
        samples = [low + share * (self.width or scale) for share in (0, 0.3, 0.7)]
        inner = samples[1:] if self.width else samples
        shares = [NOISE, *[NOISE + account.derivative_noise] * 2]
        self._functions_and_noise = [
            (f, share * max((abs(y) for y in map(f, inner) if y == y), default=1.0))
            for f, share in zip(account.function.orders, shares, strict=False)
        ]
        self._terms = _terms_of(account.function.tree) if account.is_single else []

    def at(self, x: float, error: float = 0.0) -> Spot:
        grain, error = self.account.grain, error + self.noise
        # A value may have been taken at the point before it was rounded.
        hidden = min(grain, self.work.units.get(x, grain)) / 2 if grain else 0.0
        numbers, errors = [x], [error]
        rounding = grain + SINGLE_NOISE * sum(abs(term(x)) for term in self._terms) if grain else 0
        for f, noise in self._functions_and_noise:
            y = f(x)
            drift = abs(f(x + error + hidden) - y)
            numbers.append(y)
            errors.append(noise + NOISE * abs(y) + rounding + (drift if drift == drift else 0))
        return Spot(numbers, errors)

    def placed(self, x: float, error: float, width: float) -> Spot:
        """Return a new point, which is the work's own if that differs only by rounding."""
        leeway = 1.5 * self.account.grain + self.account.slack * abs(width)
        if not math.isfinite(x + error):
            raise Stalled
        if not leeway:
            return self.at(x, error)
        own = self.work.nearest(x, error + leeway)
        return self.at(x, error + leeway / 3) if own is None else self.at(own)

    def changed(self, name: str, spot: Spot, changes: RowChanges) -> Spot:
        """Return a spot with the numbers that the work has in place of the right ones."""
        if not changes:
            return spot
        if (x := changes.get(name)) is not None:
            spot = self.at(x, self._hidden_part(x))
        for place, value_name in value_names(name, len(spot.numbers)):
            if (y := changes.get(value_name)) is not None:
                spot = spot.with_number(place, y * self.account.sign, self._hidden_part(y))
        return spot

    def _hidden_part(self, value: float) -> float:
        """Return how far a number of the work may be from the longer one that it stands for."""
        return 0.0 if self.account.grain else self.work.units.get(value, 0.0) / 2


def is_tie(spots: Mapping[str, Spot]) -> bool:
    """Say whether two probes have the same value, as far as doubles can tell."""
    if "x2" not in spots:
        return False
    first, second = spots["x1"].numbers[1], spots["x2"].numbers[1]
    return abs(first - second) <= 50 * NOISE * abs(first)
