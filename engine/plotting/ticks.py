"""Spaces and labels the ticks of an axis: with real values, and in π where that suits."""

import math
from decimal import Decimal
from fractions import Fraction

from engine.base.numbers import LONG
from engine.plotting.axes import Axis

_PARTS_OF_PI = (Fraction(1, 8), Fraction(1, 4), Fraction(1, 2))
_LEAST_TICKS_IN_PI = 2
_FIXED_MAGNITUDES = range(-4, 7)


def _exponent(number: float) -> int:
    return int(f"{number:e}".split("e")[1])


def round_spacing(least: float) -> float:
    """Return the first of 1, 2 and 5 times a power of ten that is at least this large."""
    power = 10.0 ** _exponent(least)
    return next(step * power for step in (1, 2, 5, 10, 20) if step * power >= least)


def spacing_in_pi(least: float, span: float) -> Fraction | None:
    """Return the spacing as a multiple of π, or None if the span is too short for such ticks."""
    least, span = least / math.pi, span / math.pi
    whole = Fraction(max(1, round(round_spacing(least))))
    spacing = next((part for part in _PARTS_OF_PI if part >= least), whole)
    return spacing if span >= _LEAST_TICKS_IN_PI * spacing else None


def label_in_pi(x: float, spacing: Fraction) -> str:
    turns = round(x / math.pi / spacing) * spacing
    if not turns:
        return "0"
    factor = {1: "", -1: "-"}.get(turns.numerator, str(turns.numerator))
    return f"{factor}π" if turns.denominator == 1 else f"{factor}π/{turns.denominator}"


def label(axis: Axis, coordinate: float, spacing: float) -> str:
    """Write the tick's real value, or its coordinate where the value has too many digits."""
    offset = f"{coordinate:z.{max(0, -_exponent(spacing))}f}"
    if axis.shows_offsets or not (axis.origin or axis.exponent):
        return offset
    value = LONG.scaleb(Decimal(offset), axis.exponent)
    if not axis.origin:
        return f"{value.normalize():e}".replace("+", "") if value else "0"
    is_fixed = axis.origin.adjusted() in _FIXED_MAGNITUDES
    return format(LONG.add(axis.origin, value), "f" if is_fixed else "e").replace("+", "")
