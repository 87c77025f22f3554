"""Gives a place on a plot as a number, with the digits that the pointer can tell apart."""

from decimal import Decimal

from engine.base.numbers import LONG, SHORT
from engine.plotting.axes import Axis


def read_off(axis: Axis, coordinate: float, pixel: float) -> Decimal:
    """Turn a coordinate into a value, as finely as `pixel`, a pixel's length, allows."""
    last_place = SHORT.scaleb(Decimal(pixel), axis.exponent).adjusted()
    value = LONG.quantize(axis.value(coordinate), SHORT.scaleb(1, last_place))
    return value if value else value.copy_abs()
