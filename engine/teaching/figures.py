"""Writes numbers for a sentence or a label, keeping enough digits to tell them apart."""

import re
from collections.abc import Sequence
from decimal import Decimal

from engine.base.numbers import SHORT, Digits, Real, context, rounded, to_decimals
from engine.solver.steps import Row, Step

_LEAST_DIGITS = 4
_MOST_VALUE_DIGITS = 12
_SIGNS = {"sqrt": "√", "pi": "π", "*": "·", "**": "^", "log": "ln", "E": "e"}
"""The last three keys are SymPy's spellings."""
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def readable_form(form: str) -> str:
    """Write a closed form as in print, for a line of plain text: 169π²/144, not 169*pi**2/144."""
    form = re.sub(r"^\((-\d+)\)(?=\*(?!\*)|/|$)", r"\1", form)
    form = re.sub(r"sqrt|pi|\*\*?|\blog(?=\()|\bE\b", lambda found: _SIGNS[found[0]], form)
    form = re.sub(r"√\((\d+)\)", r"√\1", re.sub(r"(?<=\d)·(?=[√π])", "", form))
    power = r"\^(?:(-?\d+)(?![\d.^])|\((-?\d+)\)(?!\^))"
    return re.sub(power, lambda found: (found[1] or found[2]).translate(_RAISED), form)


def width_of(row: Row) -> Decimal:
    return SHORT.subtract(Decimal(row.upper.x), Decimal(row.lower.x))


def share_of(row: Row, x: Real) -> Decimal:
    """Return how far along the bracket `x` lies, from 0 to 1."""
    along = SHORT.subtract(Decimal(x), Decimal(row.lower.x))
    return to_decimals(SHORT.divide(along, width_of(row)), 3)


def with_true_zeros(x: Real, digits: int) -> Decimal:
    """Round `x`, keeping trailing zeros unless it is exact: 2.4 would misreport 2.39996."""
    short = rounded(x, digits)
    return short if short == rounded(x, digits + 6) else context(digits).plus(Decimal(x))


def short_place(row: Step, x: Real) -> Decimal:
    """Round `x` to a thousandth of the bracket, or finer if the probes are closer than that."""
    last = width_of(row).adjusted() - 3
    last = min(last, SHORT.subtract(Decimal(row.x2), Decimal(row.x1)).adjusted() - 1)
    digits = max(_LEAST_DIGITS + 1, Decimal(x).adjusted() - last + 1)
    return with_true_zeros(x, digits)


def brief_digits(row: Row, digits: Digits) -> Digits:
    """Limit the digits to as many decimals as it takes to follow this row."""
    width = width_of(row)
    if digits.significant or not width:
        return digits
    return Digits(min(digits.count, max(_LEAST_DIGITS, 3 - width.adjusted())))


def short_values(step: Step) -> Sequence[Decimal]:
    """Round f at the two probes, and then at the midpoint if the cut has one."""
    if step.middle is None or step.middle.f is None:
        return short_pair(step.f1, step.f2)
    return short_together((step.f1, step.f2, step.middle.f))


def short_pair(one: Real, other: Real) -> tuple[Decimal, Decimal]:
    """Round two values just enough to differ. They come out equal if that takes too many digits."""
    for digits in range(_LEAST_DIGITS, _MOST_VALUE_DIGITS + 1):
        f1, f2 = (context(digits).plus(Decimal(f)) for f in (one, other))
        if f1 != f2:
            return f1, f2
    return rounded(one, 7), rounded(other, 7)


def short_together(values: Sequence[Real]) -> list[Decimal]:
    """Round values alike, to the fewest digits that keep different ones apart, if few enough do."""
    for digits in range(_LEAST_DIGITS, _MOST_VALUE_DIGITS + 1):
        short = [context(digits).plus(Decimal(value)) for value in values]
        if len(set(short)) == len(set(values)):
            return short
    return [rounded(value, 7) for value in values]
