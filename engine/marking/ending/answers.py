"""Picks out the number that a work gives as its answer, and those that would be right."""

from functools import cached_property
from itertools import pairwise

from engine.marking.ending.labels import (
    is_called_answer,
    is_called_other,
    is_called_point,
    is_called_value,
    is_for_comparison,
)
from engine.marking.ending.stopping import iterations_needed
from engine.marking.ending.usual_answers import UsualAnswers, leeway
from engine.marking.placing.layout import Layout
from engine.marking.placing.matching import agrees
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.points import SINGLE_NOISE
from engine.marking.replaying.rows import Quantity, Row, is_place, is_value, spot_of


class Answers:
    def __init__(self, exercise: Exercise, account: Account, layout: Layout) -> None:
        self._exercise, self._account, self._layout = exercise, account, layout
        self._placing, self._task = layout.placing, exercise.task
        self.needed = iterations_needed(exercise, account, layout)
        restated = {
            end.at
            for pair in pairwise(layout.numerals)
            for end in pair
            if tuple(numeral.value for numeral in pair) == exercise.ends
        }
        self.results = [n for n in layout.loose if not n.is_operand and n.at not in restated]
        """These numbers belong to no row, so any of them may be the answer."""
        own = [n for n in self.results if not is_for_comparison(n, self._placing.work.text)]
        if layout.rows or any(n.weight > 1 and is_called_answer(n) for n in own):
            self.results = own
        if layout.rows and not layout.anchor:
            rows = set(layout.shown)
            last = max(
                (n.at for n in self._placing.work.distinct if layout.cell(n) in rows), default=0
            )
            self.results = [numeral for numeral in self.results if numeral.at > last]

    def _last_bracket(self, made: int) -> tuple[float, float]:
        """Return the stretch that holds any answer after so many iterations."""
        row = self._placing.row(max(made, 1))
        low, high = row.extent
        if "a" not in row.spots and not self._layout.rows and self._exercise.has_tolerance:
            limit, reach = self.optimum, self._exercise.tolerance
            low, high = min(low, limit - reach), max(high, limit + reach)
        error = row.quantities["step"][1]
        return low - error, high + error

    @cached_property
    def optimum(self) -> float:
        """Return the point at which the replay ends."""
        last = self._placing.rows[-1]
        return sum(last.extent) / 2

    @cached_property
    def usual(self) -> UsualAnswers | None:
        """Return the answers that meet the tolerance, if that is what ends the search."""
        if self._task.count is not None or not self._exercise.has_tolerance:
            return None
        return UsualAnswers(self._placing, self.needed, self._exercise.loosest_tolerance)

    def lies_in(self, numeral: Numeral, made: int) -> bool:
        low, high = self._last_bracket(made)
        return low - numeral.unit <= numeral.value <= high + numeral.unit

    def rows_giving(self, numeral: Numeral) -> list[int]:
        """Return the rows in which a number is a point or a midpoint."""
        names = (c for c in self._placing.matches(numeral))
        return [cell.k for cell in names if is_place(cell.name) or cell.name == "centre"]

    @cached_property
    def last_shown(self) -> int:
        """Return the last row of which the work shows anything."""
        return max((cell.k for cell in self._layout.shown), default=0)

    @cached_property
    def acceptable(self) -> list[Numeral]:
        """Return the numbers that lie in the work's last bracket, and may be its answer."""
        made = self.last_shown or self.needed
        found = [n for n in self.results if n.weight > 1 or is_called_answer(n)]
        found = [n for n in found if not is_called_value(n) or self.rows_giving(n)]
        if self.usual and not self._layout.rows:
            return [numeral for numeral in found if self.usual.include(numeral)]
        if made:
            return [numeral for numeral in found if self._follows(numeral, made)]
        # With no tolerance any point could be an answer, so it must be one of the search's own.
        last = len(self._placing.rows)
        later = [n for n in found if n.weight > 3 and min(self.rows_giving(n), default=0) > 1]
        return [numeral for numeral in found if numeral in later or self.lies_in(numeral, last)]

    @property
    def acceptable_points(self) -> list[Numeral]:
        """Return the acceptable numbers, without a value of f that only happens to lie there."""
        _, value = self._point_and_value or (None, None)
        return [numeral for numeral in self.acceptable if numeral != value]

    def _follows(self, numeral: Numeral, k: int) -> bool:
        """Say whether a number is a point of row k, or lies in the bracket that the work leaves."""
        row = self._placing.row(k)
        is_cut = k == self._layout.made and "a" in row.spots and self._is_cut_plain(row)
        if self.usual and leeway(numeral) < numeral.unit:
            low, high = self._last_bracket(k + is_cut)
            reach = max(leeway(numeral), min(numeral.unit, self._exercise.loosest_tolerance))
            return low - reach <= numeral.value <= high + reach
        return k in self.rows_giving(numeral) or self.lies_in(numeral, k + is_cut)

    def _is_cut_plain(self, row: Row) -> bool:
        """Say whether a row keeps the same part in any precision, as no later row bears it out."""
        if len(row.allowed) != 1 or "x2" not in row.spots:
            return len(row.allowed) == 1
        first, second = (row.spots[name].numbers[1] for name in ("x1", "x2"))
        return abs(first - second) > 4 * SINGLE_NOISE * abs(first)

    @cached_property
    def given(self) -> Numeral | None:
        """Return the number that the work gives as its answer, whether right or not."""
        called = [n for n in self.results if is_called_answer(n)]
        called = [n for n in called if is_called_point(n) or not self._is_value(n)]
        if self._layout.rows:
            early = [n for n in called if n.at < self._layout.start]
            called = [n for n in called if n not in early or not self._placing.matches(n)]
        point, value = self._point_and_value or (None, None)
        called = [n for n in called if n != value or is_called_point(n) or n in self.acceptable]
        good = [numeral for numeral in called if numeral in self.acceptable]
        precise = [n for n in self.results if n.weight > 2 and not is_called_other(n)]
        precise = [n for n in precise if not (self._is_value(n) or is_called_value(n))]
        if self._layout.rows:
            # Beside rows, a number with no label is as likely a student's number or a date.
            low, high = self._placing.rows[0].extent
            precise = [n for n in precise if n.at > self._layout.end and low <= n.value <= high]
        alone = precise if len(precise) == 1 and not self._layout.cell(precise[0]) else []
        exact = [numeral for numeral in self.acceptable if self.rows_giving(numeral)][-1:]
        unlabelled = exact or self.acceptable[:1] or ([point] if point else alone)
        return next(iter(good[-1:] or called[-1:] or unlabelled), None)

    @cached_property
    def _point_and_value(self) -> tuple[Numeral, Numeral] | None:
        """Return a number with f at it, if only one such pair stands after the rows."""
        function = self._account.function.orders[0]

        def is_value_at(x: Numeral, y: Numeral) -> bool:
            drift = abs(function(x.value + x.unit) - function(x.value))
            is_telling = y.weight > (2 if x.weight > 2 else 4) and drift < abs(y.value) / 50
            return is_telling and agrees(y, (function(x.value), drift + 1e-12 * abs(y.value)))

        late = (n for n in self.results if n.at > self._layout.end)
        pairs = (pair for pair in pairwise(late) if pair[0].at + 1 == pair[1].at)
        found = [(x, y) for pair in pairs for x, y in (pair, pair[::-1]) if is_value_at(x, y)]
        return found[0] if len(found) == 1 and not is_called_other(found[0][0]) else None

    def _is_value(self, numeral: Numeral) -> bool:
        """Say whether a number can be f at the answer, and cannot be the answer itself."""
        if self.lies_in(numeral, self.last_shown or self.needed or len(self._placing.rows)):
            return False
        return self.can_be_value(numeral)

    def can_be_value(self, numeral: Numeral) -> bool:
        """Say whether a number can be f at some point of the last bracket, or at a rounded one."""
        low, high = self._last_bracket(self.last_shown or self.needed or len(self._placing.rows))
        points = [low, high, self.optimum, *(n.value for n in self.acceptable)]
        values = [y for y in map(self._account.function.orders[0], points) if y == y] or [0.0]
        middle, reach = (max(values) + min(values)) / 2, (max(values) - min(values)) / 2
        reach += 2 * self._account.grain + 1e-12 * abs(middle)
        is_placed = any(agrees(numeral, value) for value in self._late_values)
        shows_f = self._account.sign > 0 and any("(" in c.name for c in self._placing.columns)
        signs = (1,) if shows_f and not self._task.maximise else (1, -1)
        return is_placed or any(agrees(numeral, (sign * middle, reach)) for sign in signs)

    @cached_property
    def _late_values(self) -> set[Quantity]:
        """Return the values that a program may report, as it met them shortly before it stopped."""
        since = max((self.last_shown or self.needed) - 3, 0)
        return {
            quantity
            for row in self._placing.rows[since:]
            for name, quantity in row.quantities.items()
            if is_value(name) and (row.k > 1 or spot_of(name) not in ("a", "b"))
        }

    @cached_property
    def values(self) -> set[int]:
        """Return the places of the numbers that can be f at the answer."""
        found = (n for n in self.results if n.weight > 2 and self.can_be_value(n))
        return {numeral.at for numeral in found} if self.acceptable else set()
