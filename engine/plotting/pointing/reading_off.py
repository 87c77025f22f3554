"""A place on a plot as a number, with the digits that the pointer can tell apart."""

from decimal import Decimal

from engine.base.numbers import LONG, SHORT
from engine.plotting.axes import Axis


def read_off(axis: Axis, coordinate: float, pixel: float) -> Decimal:
    """`pixel` is a pixel's length in coordinates. The axis's origin and scale are put back."""
    last_place = SHORT.scaleb(Decimal(pixel), axis.exponent).adjusted()
    value = LONG.quantize(axis.value(coordinate), SHORT.scaleb(1, last_place))
    return value if value else value.copy_abs()
