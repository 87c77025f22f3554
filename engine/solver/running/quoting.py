"""Rounds a result's answer to the digits that it is sure of, with a bound that still holds."""

from decimal import ROUND_CEILING, Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from engine.base.numbers import Digits, context, distance, midpoint, plain, rounded, to_decimals
from engine.solver.running.result import Result

if TYPE_CHECKING:
    from engine.prover.closed_form.recognition import ClosedForm

_MOST_ZEROS = 20
_SMALL_VALUE_DIGITS = 3
_DOUBTFUL_DIGITS = 2
"""This many of the last digits that a run keeps may be off."""


class Quote(NamedTuple):
    """This is the answer as people read it."""

    x: Decimal
    f: Decimal | None
    """In the digits shown, f is this both at the answer and at `x` as shown."""
    bound: Decimal | None
    """It covers the whole final bracket from `x` as shown, and is None where it would mislead."""
    proven: bool
    """It is true if the check proved the bound, or every cut did for a unimodal f."""
    error: Decimal | None
    """This is the distance of `x` as shown from the optimum in closed form."""
    value: Decimal | None
    """This is the global optimal value, where it is known and does not read the same as `f`."""
    is_significant: bool = False
    """If the user chose significant digits, a small x has an exponent, as in the table."""

    @property
    def x_text(self) -> str:
        """Write every decimal, unless that would be a line of zeros."""
        if self.is_significant:
            return plain(self.x)
        trailing_zeros = self.x.adjusted() + 1 - len(self.x.as_tuple().digits)
        if max(-self.x.adjusted(), trailing_zeros) > _MOST_ZEROS:
            return plain(self.x) if self.x else "0"
        return format(self.x if self.x else self.x.copy_abs(), "f")


def decimals_for(width: Decimal) -> int:
    """Return one more decimal than the first significant one of `width`."""
    return max(0, 1 - width.adjusted())


def _decimals(value: Decimal, least: int, table: Digits | None) -> int:
    """Return no fewer decimals than the table would give this value."""
    if table is None:
        return least
    if table.significant:
        return max(least, table.count - 1 - value.adjusted()) if value else least
    return max(least, table.count)


def _shown(value: Decimal, decimals: int, known: int) -> Decimal:
    """Round to these decimals, but to no more significant digits than are known."""
    if value and value.adjusted() + 1 + decimals > known:
        return context(known).plus(value)
    return Digits(decimals).round(value)


def _agreeing(
    result: Result, x: Decimal, decimals: int, f_decimals: int
) -> tuple[Decimal, Decimal | None]:
    """Round x and f so that a reader who puts x into f gets f. A steep f needs more of x."""
    from engine.solver.running.spot_value import (
        spot_value,  # It loads Arb, as the search has by now.
    )

    task, f, shown = result.task, result.f, to_decimals(x, decimals)
    if f is None:
        return shown, None
    if task.problem.round is not None:
        return x, f
    if task.source.tree is None:  # As it was set and as it was measured.
        assert result.answer is not None and result.answer.f is not None
        return x if task.resolution or task.interval.is_point else shown, Decimal(result.answer.f)
    known = task.digits - _DOUBTFUL_DIGITS
    short, small = _shown(f, f_decimals, known), rounded(f, _SMALL_VALUE_DIGITS)
    there = spot_value(task, shown)
    if small and not short and there and rounded(there, _SMALL_VALUE_DIGITS) == small:
        return shown, small
    while there is None or _shown(there, f_decimals, known) != short:
        if shown == x:  # Even all the digits kept of x do not fix those of f.
            return shown, short if there is None else _shown(there, f_decimals, known)
        decimals = max(decimals + 1, -x.adjusted())
        shown = to_decimals(x, decimals)
        there = spot_value(task, shown)
    return shown, short


def _as_in_table(result: Result, x: Decimal, table: Digits) -> tuple[Decimal, Decimal | None]:
    """Round x and f each by itself, as the table does and as a program prints them."""
    f, known = result.f, result.task.digits - _DOUBTFUL_DIGITS
    if f is not None:
        f = (
            rounded(f, min(table.count, known))
            if table.significant
            else _shown(f, table.count, known)
        )
    return table.round(x), f


def _bound(result: Result, x: Decimal, decimals: int) -> Decimal | None:
    ends, is_doubted = (result.low, result.high), result.is_refuted or result.certain is False
    if result.iterates is not None and result.check and result.check.stationary:
        ends = result.check.stationary
    elif result.task.report == "last" or (is_doubted and not result.holds_optimum):
        return None
    if result.is_outside_bracket:
        return None
    reach = max(distance(x, end) for end in ends)
    if result.task.resolution:
        return rounded(reach, result.task.digits, ROUND_CEILING)
    bound = to_decimals(reach, decimals, ROUND_CEILING)
    return bound if len(bound.as_tuple().digits) <= 4 else rounded(bound, 3, ROUND_CEILING)


def _true_error(x: Decimal, closed: "ClosedForm") -> Decimal:
    try:
        return rounded(abs(Fraction(x) - Fraction(closed.text)), 2)
    except ValueError:  # An irrational optimum, which has far more digits than x.
        return rounded(distance(x, closed.value), 2)


def _optimal_value(result: Result, decimals: int) -> Decimal | None:
    if result.check is None or result.check.value is None:
        return None
    low, high = result.check.value
    known = result.task.digits - _DOUBTFUL_DIGITS
    if width := distance(low, high):
        decimals = min(decimals, max(0, -2 - width.adjusted()))
    value = Decimal(0) if low <= 0 <= high else midpoint(low, high)
    shown = _shown(value, decimals, known)
    if result.f is not None:
        readings = _shown(low, decimals, known), _shown(high, decimals, known)
        if readings[0] <= _shown(result.f, decimals, known) <= readings[1]:
            return None
    return shown if shown or not value else rounded(value, _SMALL_VALUE_DIGITS)


def quote(result: Result, table: Digits | None = None) -> Quote | None:
    """Quote to the decimals that the final bracket calls for, and at least those of the table.

    Digits that were chosen for the table are the answer's too, and the bound grows to match.
    """
    if table not in result.quotes:
        result.quotes[table] = _quote(result, table)
    return result.quotes[table]


def _quote(result: Result, table: Digits | None) -> Quote | None:
    if result.x is None:
        return None
    task, width = result.task, distance(result.high, result.low)
    met = (
        not width or task.report == "last" or (task.stops_at_width and result.status == "converged")
    )
    # An interval may be narrower than the tolerance from the start.
    finest = min(task.absolute_tolerance, task.interval.width or task.absolute_tolerance)
    least = decimals_for(rounded(finest, 9) if met else width)
    as_in_table = table is not None and table.chosen and task.source.tree is not None
    decimals = _decimals(result.x, 0 if as_in_table else least, table)
    if task.source.tree is None:  # Zeros would claim digits to which x was never set.
        decimals = min(decimals, max(least, -int(result.x.as_tuple().exponent)))
    f_decimals = _decimals(result.f or Decimal(0), 0 if as_in_table else least, table)
    value, is_significant = _optimal_value(result, f_decimals), False
    if table is not None and as_in_table:
        x, f = _as_in_table(result, result.x, table)
        if is_significant := table.significant:
            value = None if value is None else table.round(value)
    else:
        x, f = _agreeing(result, result.x, decimals, f_decimals)
    bound = _bound(result, x, max(decimals, least) if as_in_table else decimals)
    proven = bound is not None and (result.holds_optimum or result.certain is True)
    error = None if result.closed_form is None else _true_error(x, result.closed_form)
    return Quote(x, f, bound, proven, error, value, is_significant)
