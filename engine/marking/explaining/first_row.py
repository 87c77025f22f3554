"""Looks at how a work begins, which rules many accounts out before they are replayed."""

import math
from itertools import islice

from engine.marking.placing.placing import Placing
from engine.marking.reading.numerals import Numeral
from engine.marking.reading.work import Work
from engine.marking.replaying.accounts import Account


def first_results(work: Work, count: int) -> list[Numeral]:
    """Return the first few distinct numbers that are no terms of a sum.

    A cover page may hold that many, so the first with the work's usual digits are added.
    """
    results = [n for n in work.distinct if not n.is_operand]
    usual = (n for n in results if n.unit == work.common_units[0])
    return [*dict.fromkeys([*results[:count], *islice(usual, count // 2)])]


def digits_of_first_probes(work: Work, account: Account, shares: tuple[float, float]) -> float:
    """Return how many digits of the first probes that a ratio gives are shown in the work."""
    (a, b), (left, right) = account.starts, shares
    probes = (b - left * (b - a), a + right * (b - a))
    noise = 1e-14 * max(abs(a), abs(b))
    units = (
        min((work.numerals[at].unit for at in work.places_near(x, noise)), default=0)
        for x in probes
    )
    return sum(-math.log10(unit / (abs(b - a) or 1)) for unit in units if unit)


def begins_rightly(placing: Placing, quantity: str) -> bool:
    """Say whether the work shows this quantity for both of the first probes, to several digits."""
    numerals = placing.work.numerals
    return "x2" in placing.rows[0].fresh and all(
        any(numerals[at].weight > 2.5 for at in placing.showing(1, quantity.format(probe)))
        for probe in ("x1", "x2")
    )
