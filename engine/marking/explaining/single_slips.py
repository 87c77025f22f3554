"""Lists the accounts that differ from one by a slip that is made once."""

import math
from collections.abc import Iterator
from itertools import product

from engine.marking.explaining import costs
from engine.marking.explaining.costs import with_fields
from engine.marking.placing.placing import Placing
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.accounts import Account, Change
from engine.marking.replaying.rows import ORDERS
from engine.marking.replaying.rules import outcome_names


def single_slips(
    placing: Placing, account: Account, k: int, odd: list[Numeral]
) -> Iterator[Account]:
    """Yield the accounts in which one outcome or one number near row k is the work's own."""
    changed = {(change.k, change.name) for change in account.changes}

    def having(cost: float, change: Change) -> Iterator[Account]:
        if (change.k, change.name) not in changed:
            # A number that is already taken from the work may prove to have begun earlier.
            others = [c for c in account.changes if c.value is None or c.value != change.value]
            changes = tuple(sorted((*others, change), key=_in_order_made))
            yield with_fields(
                account, cost * (len(others) == len(account.changes)), changes=changes
            )

    near = placing.rows[max(k - 4, 0) : k + 1]
    for row, name in product(near, outcome_names(account)):
        if row.taken and name != row.taken and not account.method.labels_steps:
            yield from having(
                costs.HABIT if name in row.allowed else costs.SIDE, Change(row.k, name)
            )
    has_no_rules = account.method.labels_steps
    for numeral in odd:
        cost = numeral.weight + costs.FITTED
        if (cell := placing.cells.get(numeral.at)) and not has_no_rules:
            row = placing.row(cell.k)
            if row.is_basic(cell.name):
                yield from having(cost, Change(cell.k, row.name_of(cell.name), numeral.value))
            continue
        # A long whole number outside the columns is a date or a student's number.
        for row in near[-4:] if cell or not numeral.is_whole else ():
            orders = ORDERS[1 : account.method.derivative + 1]
            slopes = [f"{order}({spot})" for spot, order in product(row.spots, orders)]
            for name in ("new", "f(new)") if has_no_rules else (*row.fresh, *slopes):
                # Outside a column, it takes more to show what a number is, unless it is close.
                is_close = math.isclose(numeral.value, row.quantities[name][0], rel_tol=0.01)
                doubt = 0 if cell or is_close else costs.FITTED
                yield from having(cost + doubt, Change(row.k, name, numeral.value))
    for row, earlier in zip(near[1:], near, strict=False):
        probes = [name for name in earlier.spots if name not in ("a", "b")]
        for end, spot in product("ab" if "a" in row.spots else "", probes):
            value = placing.work.nearest(y := earlier.spots[spot].numbers[1], abs(y) / 500)
            if value is not None:
                yield from having(costs.SLIP + 1, Change(row.k, end, value))


def _in_order_made(change: Change) -> tuple[int, bool]:
    return change.k, change.value is None
