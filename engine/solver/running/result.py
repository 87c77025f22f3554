"""Holds the outcome of a search, and chooses the figures in which its answer is quoted."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.base.numbers import Digits, context, distance, midpoint, plain, rounded, to_decimals
from engine.solver.catalogue import Divergence, Note
from engine.solver.steps import AnyRow, Bracket, Ending, Iterate, Point, Row, Step
from engine.solver.task import Task

if TYPE_CHECKING:
    from engine.prover.closed_form.recognition import ClosedForm
    from engine.prover.findings import Check

Status: TypeAlias = Literal[
    "converged", "stalled", "limit", "undefined", "unbracketed", "waiting", "diverged"
]

_MOST_ZEROS = 20
_SMALL_VALUE_DIGITS = 3
_DOUBTFUL_DIGITS = 2
"""Of those that a run keeps, the last may be off."""
_SEEN_IN_ROWS = (Divergence.CYCLE, Divergence.RUNS_AWAY, Divergence.FALSE_VERTEX)


class Amended(Template):
    UNPROVEN_CUT = QT_TRANSLATE_NOOP(
        "engine",
        "At cut {cut} neither values nor slopes told the probes apart, "
        "but the check proves the error bound.",
    )


@dataclass(frozen=True)
class Result:
    task: Task
    status: Status
    steps: tuple[Step, ...]
    final: Bracket
    points: tuple[Point, ...]
    x: Decimal | None
    f: Decimal | None
    low: Decimal
    high: Decimal
    """These are the final bracket, rounded outwards. Without one they only frame the search."""
    answer: Point | None
    certain: bool | None
    notes: tuple[Notice, ...]
    error: Notice | None = None
    check: "Check | None" = None
    closed_form: "ClosedForm | None" = None
    pending: Decimal | None = None
    """With status `waiting`, an experiment needs its next value here."""
    iterates: tuple[Iterate, ...] | None = None
    """A method that moves from point to point has these rows in place of `steps`."""
    starts: tuple[Point, ...] = ()
    derivatives: int = 0
    start_rows: tuple[Iterate, ...] = ()
    """These are the start points as rows, if the method keeps no bracket."""

    @property
    def a(self) -> Decimal | None:
        return self.low if self.task.method.keeps_bracket else None

    @property
    def b(self) -> Decimal | None:
        return self.high if self.task.method.keeps_bracket else None

    @property
    def has_bracket(self) -> bool:
        """Say whether the method keeps a bracket, and any walk has found one."""
        return self.task.method.keeps_bracket and not self.task.lacks_bracket

    @cached_property
    def _quotes(self) -> "dict[Digits | None, Quote | None]":
        """The card, the plot and the sentence each ask for the same one."""
        return {}

    @property
    def iterations(self) -> int:
        return len(self.iterates or self.steps)

    @property
    def iterations_begun(self) -> int:
        """Count the iterations, with a last one that failed before it gave a row."""
        cause = None if self.error is None or self.x is not None else self.error.code
        return self.iterations + (isinstance(cause, Divergence) and cause not in _SEEN_IN_ROWS)

    @property
    def evaluations(self) -> int:
        return len(self.points)

    @property
    def rows(self) -> tuple[Row, ...]:
        return (*self.steps, self.final)

    @property
    def bracket_rows(self) -> tuple[Row, ...]:
        """Return a table's rows. With no bracket there are none, as `final` is only the walk."""
        return () if self.task.lacks_bracket else self.rows

    @property
    def all_rows(self) -> tuple[AnyRow, ...]:
        """Return the rows that are played, from the first trial to the closing row."""
        if self.iterates is None:
            return (*self.task.trials, *self.rows)
        bracket = (self.final.lower, self.final.upper) if self.has_bracket else None
        ending = Ending(self.final.k, self.answer, bracket)
        return (*self.task.trials, *self.start_rows, *self.iterates, ending)

    @property
    def verdict(self) -> str | None:
        return None if self.check is None else self.check.verdict

    @property
    def exact(self) -> str | None:
        return None if self.closed_form is None else self.closed_form.text

    @property
    def exact_value(self) -> str | None:
        """Return the global optimal value in closed form. A miss has only a local one's."""
        closed = self.closed_form
        return closed.value_text if closed is not None and self.verdict == "global" else None

    @property
    def holds_optimum(self) -> bool:
        """Say whether the check proved a global or local optimum to be in the answer's bracket."""
        if self.x is None or self.check is None:
            return False
        return self.verdict == "global" or (self.verdict == "missed" and bool(self.check.held))

    @property
    def is_located(self) -> bool:
        """Say whether the check found the point that iterates led to. The answer's bound is then
        its true error, rounded up."""
        return self.check is not None and self.check.stationary is not None

    @property
    def is_outside_bracket(self) -> bool:
        """Say whether an experiment's best point is one that the cuts have left behind."""
        if self.x is None or self.task.source.tree is not None:
            return False
        return self.has_bracket and not self.low <= self.x <= self.high

    @property
    def is_refuted(self) -> bool:
        """Say whether the check proved that the answer is no global optimum, or that f has gaps."""
        return self.verdict in ("missed", "unbounded", "undefined")

    @property
    def is_wrong_kind(self) -> bool:
        """Say whether the iterates provably reached another kind of point than was sought."""
        sought = "maximum" if self.task.maximise else "minimum"
        point = self.check.point if self.check and self.verdict != "global" else None
        return point not in (None, "unknown", sought)

    @property
    def told_notes(self) -> tuple[Notice, ...]:
        """Return the search's notes, amended where the check has since proven more."""
        return tuple(
            note._replace(code=Amended.UNPROVEN_CUT)
            if note.code is Note.UNPROVEN_CUT and self.holds_optimum
            else note
            for note in self.notes
        )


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
    if table not in result._quotes:
        result._quotes[table] = _quote(result, table)
    return result._quotes[table]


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
