"""Tries combinations of values until enough variants have passed."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from itertools import islice

from engine.base.notices import Cancelled, InvalidInput, Notice
from engine.formula.names import canonical
from engine.problem_sets.reading import Entry
from engine.problem_sets.variants.catalogue import Account, VariantFault
from engine.problem_sets.variants.judging import judge
from engine.problem_sets.variants.ranges import (
    Range,
    combinations,
    read_range,
    vary_fault,
    with_sliders,
    with_values,
)
from engine.problem_sets.variants.tally import MOST_REJECTIONS, MOST_VARIANTS, Order, Tally
from engine.solver.editing.sliders import typed
from engine.solver.preparing.validation import prepare
from engine.solver.running.driver import never
from engine.solver.task import Task
from engine.tables.table import Layout

_TRIES_TO_READ = 50
"""If this many combinations are all invalid, the problem itself is taken to be at fault."""
_CALCULATOR_DECIMALS = 8
"""A table gets at most this many decimals by default, as a calculator would show no more."""
_CLOSE_CALLS_TO_A_PASS = 15


def _read_ranges(order: Order) -> list[Range]:
    if order.problem.experiment is not None:
        raise InvalidInput(Notice(VariantFault.NEEDS_FORMULA, field="formula"))
    if not 1 <= order.wanted <= MOST_VARIANTS:
        raise InvalidInput(Notice(VariantFault.BAD_COUNT, {"most": MOST_VARIANTS}, field="count"))
    ranges = [*map(read_range, order.ranges)]
    if not ranges:
        raise vary_fault(VariantFault.NO_RANGES)
    names = [canonical(one.name) for one in ranges]
    for name in names:
        if names.count(name) > 1:
            raise vary_fault(VariantFault.TWICE, name=name)
    return ranges


def _first_valid(order: Order, ranges: Sequence[Range]) -> tuple[dict[str, Decimal], Task]:
    faults = []
    for values in islice(combinations(ranges, order.seed), _TRIES_TO_READ):
        try:
            return values, prepare(with_values(order.problem, values))
        except InvalidInput as refused:
            faults.append(refused)
    raise faults[0]


def _what_is_solved(task: Task) -> tuple[object, ...]:
    numbers = task.tolerance, task.ratio, task.gap
    return task.source.tree, task.typed_interval, task.starts, task.walk, *numbers


def _refuse_hopeless(order: Order, ranges: Sequence[Range]) -> None:
    """Raise InvalidInput for a fault that no choice of values would mend."""
    values, task = _first_valid(order, ranges)
    if not task.has_interval:
        raise InvalidInput(Notice(VariantFault.NEEDS_INTERVAL, field="from"))
    for name, track in ranges:
        if canonical(name) == task.source.variable:
            raise vary_fault(VariantFault.IS_VARIABLE, name=name)
        other, changed = track.high if values[name] == track.low else track.low, None
        with suppress(InvalidInput):
            changed = prepare(with_values(order.problem, {**values, name: other}))
        if changed is not None and _what_is_solved(changed) == _what_is_solved(task):
            raise vary_fault(VariantFault.NO_EFFECT, name=name)


def _example(values: dict[str, Decimal], fault: Notice) -> Notice:
    listed = ", ".join(f"{name} = {typed(value)}" for name, value in values.items())
    return Notice(Account.EXAMPLE, {"values": listed, "fault": fault})


def _tries(
    order: Order, ranges: Sequence[Range], tally: Tally, cancelled: Callable[[], bool]
) -> Iterator[Notice]:
    """Try one combination after another.

    Record each in the tally, and yield the progress so far.
    """
    base, in_a_row = with_sliders(order.problem, ranges), 0
    endings: set[Hashable] = set()
    for values in combinations(ranges, order.seed):
        if cancelled():
            raise Cancelled
        if tally.is_complete or in_a_row == MOST_REJECTIONS:
            tally.gave_up = not tally.is_complete
            return
        problem = with_values(base, values)
        judged = judge(problem, order.layout or Layout(), endings, cancelled)
        if judged.rejection is None:
            name, in_a_row = str(len(tally.entries) + 1), 0
            tally.entries.append(Entry(None, name, problem, layout=order.layout))
            endings.add(judged.ending)
        else:
            in_a_row += 1
            tally.rejections[judged.rejection] += 1
            tally.digits_needed += filter(None, [judged.digits_needed])
            if judged.fault is not None and tally.first_fault is None:
                tally.first_fault = _example(values, judged.fault)
        yield tally.headline


def _wider_layout(order: Order, tally: Tally) -> Layout | None:
    """Return a layout with more decimals, if too few variants passed with the default digits."""
    layout, digits = order.layout or Layout(), tally.enough_digits
    is_free = layout.digits is None and order.problem.round is None
    if is_free and not tally.is_complete and digits and digits <= _CALCULATOR_DECIMALS:
        return replace(layout, digits=digits, significant=False)
    return None


def draw(order: Order, cancelled: Callable[[], bool] = never) -> Iterator[Notice | Tally]:
    """Yield the headline so far after each try, and at last the tally. Raises InvalidInput."""
    ranges, tally = _read_ranges(order), Tally(order.wanted)
    _refuse_hopeless(order, ranges)
    for headline in _tries(order, ranges, tally, cancelled):
        yield headline
        is_hopeless = len(tally.digits_needed) >= _CLOSE_CALLS_TO_A_PASS * (2 + len(tally.entries))
        if is_hopeless and _wider_layout(order, tally):
            break
    if wider := _wider_layout(order, tally):
        tally = Tally(order.wanted, widened_to=wider.digits)
        yield from _tries(order._replace(layout=wider), ranges, tally, cancelled)
    yield tally


def make_variants(order: Order) -> Tally:
    """Draw all the variants, and return the tally. Raises InvalidInput."""
    return next(item for item in draw(order) if isinstance(item, Tally))
