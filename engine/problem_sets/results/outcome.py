"""This module solves one row of a set, and compares its answer with the expected one."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from engine.base.notices import Cancelled, InvalidInput, Notice, Template
from engine.base.numbers import LEAST_DIGITS, difference, rounded
from engine.formats.json_result import Json, refusal_json, summary_json
from engine.formula.constants import bounds
from engine.problem_sets.catalogue import MatchRule, RowFault, SetNote
from engine.problem_sets.columns.cells import literal
from engine.problem_sets.reading import Entry, with_line_and_column
from engine.problem_sets.results.summary_columns import where_of
from engine.solver.pipeline import checked, finish, with_closed_form
from engine.solver.preparing.inputs import read_constant
from engine.solver.preparing.validation import prepare
from engine.solver.running.driver import never
from engine.solver.running.quoting import quote
from engine.solver.running.result import Result
from engine.solver.task import Task
from engine.tables.table import Layout
from engine.teaching.answer import verdict_word

_ROUNDED_FROM_DECIMALS = 3
_BITS_PER_DIGIT = 4
_REACH_DIGITS = 4


@dataclass(frozen=True)
class Outcome:
    """An outcome holds what a summary needs of a row, but no steps, as a set can be long."""

    entry: Entry
    json: Json
    """This has the keys of `solve --json`, without `steps` and `points`."""
    matches: bool | None
    """This is None if the row has no expected value."""
    error: Notice | None = None
    """The message names the entry's line, if it has one."""
    notes: tuple[Notice, ...] = ()
    verdict: str | None = None
    x: Decimal | None = None
    quoted: Decimal | None = None
    """This is `x`, rounded to the decimals that the answer has."""
    expected: Decimal | None = None
    digits: int = LEAST_DIGITS
    rule: tuple[Notice, ...] = ()
    """These sentences say how far the answer may be from the expected value."""
    unfinished: bool = False
    where: str = ""
    """This is the interval or the start point, even if only the formula's text states it."""
    method: Notice | Template | None = None
    """This is the title of the method that ran."""
    maximise: bool | None = None

    @property
    def remarks(self) -> tuple[Notice, ...]:
        error = () if self.error is None else (self.error,)
        return *error, *self.own_rule, *self.notes

    @property
    def own_rule(self) -> tuple[Notice, ...]:
        """Return the sentences of `rule` that apply to this row alone.

        A summary gives the rest once.
        """
        return tuple(notice for notice in self.rule if notice.code is MatchRule.AGREES)

    @property
    def difference(self) -> Decimal | None:
        """Return the obtained value minus the expected one."""
        if self.x is None or self.expected is None:
            return None
        return difference(self.x, self.expected)


def _expected_value(text: str, task: Task, notes: list[Notice]) -> Fraction:
    tree = read_constant(task.problem, "expected", text, notes)[0]
    return sum(bounds(tree, 128 + _BITS_PER_DIGIT * task.digits), Fraction(0)) / 2


def _decimals(expected: str) -> int:
    number = literal(expected)
    return 0 if number is None else -int(number.as_tuple().exponent)


def rounding_allowance(expected: str) -> Fraction:
    """Return half the last place of a number with three or more decimals, and else zero."""
    decimals = _decimals(expected)
    return Fraction(1, 2 * 10**decimals) if decimals >= _ROUNDED_FROM_DECIMALS else Fraction(0)


def _refused(entry: Entry, error: Notice) -> Outcome:
    matches = None if entry.expected is None else False
    return Outcome(entry, refusal_json(error), matches, error, entry.notes)


def prepare_entry(entry: Entry) -> Task:
    """Return the task. Raise InvalidInput if the problem or its expected value is unreadable."""
    assert entry.problem is not None
    task = prepare(entry.problem)
    if entry.expected is not None:
        _expected_value(entry.expected, task, [])
    return task


def _reach(result: Result) -> Fraction:
    """Return how far from the optimum the search has promised to end."""
    if result.task.stops_at_width or result.task.report == "last":
        return result.task.absolute_tolerance
    return Fraction(result.high) - Fraction(result.low)


def _brief(size: Fraction) -> Decimal:
    return rounded(size, _REACH_DIGITS).normalize()


def _rule(result: Result, expected: str, gap: Fraction) -> Iterator[Notice]:
    reach, decimals = _reach(result), _decimals(expected)
    limit = MatchRule.TOLERANCE if reach == result.task.absolute_tolerance else MatchRule.WIDTH
    yield Notice(limit, {"reach": _brief(reach)})
    if allowance := rounding_allowance(expected):
        yield Notice(MatchRule.ROUNDING, {"allowance": _brief(allowance)})
    elif decimals > 0 and reach < gap <= Fraction(1, 2 * 10**decimals):
        yield Notice(MatchRule.AGREES)


def solve_entry(
    entry: Entry,
    cancelled: Callable[[], bool] = never,
    *,
    closed_form: bool = False,
    check: bool = True,
) -> Outcome:
    """Solve one entry. A bad row gives an outcome with an error, and only Cancelled is raised."""
    return outcome_and_result(entry, cancelled, closed_form=closed_form, check=check)[0]


def outcome_and_result(
    entry: Entry, cancelled: Callable[[], bool], *, closed_form: bool, check: bool = True
) -> tuple[Outcome, Result | None]:
    if cancelled():
        raise Cancelled
    if entry.problem is None:
        assert entry.fault is not None
        return _refused(entry, entry.fault), None
    try:
        result = finish(prepare_entry(entry), cancelled)
    except InvalidInput as refused:
        reason = refused.notice
        if entry.may_be_garbled:
            reason = reason._replace(code=RowFault.MAY_BE_GARBLED, values={"reason": reason})
        return _refused(entry, with_line_and_column(reason, entry.line)), None
    if check:
        result = checked(result, cancelled)
    if check and closed_form:
        result = with_closed_form(result, cancelled)
    return outcome_of(entry, result), result


def outcome_of(entry: Entry, result: Result, own: Decimal | None = None) -> Outcome:
    """Compare a valid entry's result, or else someone's `own` answer, with the expected value."""
    x = result.x if own is None else own
    task, notes = result.task, list(entry.notes)
    matches = expected = None
    rule: tuple[Notice, ...] = ()
    if unfinished := result.status == "waiting":
        notes.append(Notice(SetNote.UNFINISHED))
    if entry.expected is not None:
        expected = _expected_value(entry.expected, task, notes)
        reach = _reach(result) + rounding_allowance(entry.expected)
        gap = None if x is None else abs(Fraction(x) - expected)
        matches = gap is not None and gap <= reach
        rule = () if gap is None else tuple(_rule(result, entry.expected, gap))
    quoted = quote(result, (entry.layout or Layout()).digits_for(task))
    return Outcome(
        entry,
        summary_json(result),
        matches,
        error=None if result.error is None else with_line_and_column(result.error, entry.line),
        notes=(*notes, *result.told_notes),
        verdict=verdict_word(result),
        x=x,
        quoted=None if quoted is None else quoted.x,
        expected=None if expected is None else rounded(expected, task.digits),
        digits=task.digits,
        rule=rule,
        unfinished=unfinished,
        where=where_of(task.completed),
        method=task.method.label,
        maximise=task.maximise,
    )
