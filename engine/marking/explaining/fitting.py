"""Finds the formulas in which one constant has another value, from a number of the work."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import islice

from engine.base.numbers import rounded
from engine.formula import tree as t
from engine.marking.explaining.mistyping import parts_of, swapped
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.accounts import Real, nan_where_undefined

_MOST_CONSTANTS = 12
_MOST_DIGITS = 4
_SECANT_STEPS = 12
_SPARE_DIGITS = 2
"""A number must have this many digits more than a constant that is fitted to it."""


def with_fitted_constant(tree: t.Node, x: float, shown: Sequence[Numeral]) -> Iterator[t.Node]:
    """Yield the formulas that, with one short constant changed, give one of these numbers at x."""
    constants = (part for part in parts_of(tree) if isinstance(part, t.Number))
    for constant in islice(constants, _MOST_CONSTANTS) if math.isfinite(x) else ():
        at_x = _function_of_constant(tree, constant, x)
        for numeral in shown:
            if value := _short_solution(at_x, float(constant.value), numeral):
                yield swapped(tree, constant, t.number(value))


def _function_of_constant(tree: t.Node, constant: t.Number, x: float) -> Real:
    def exchanged(node: t.Node) -> t.Node | None:
        if isinstance(node, t.Variable):
            return t.number(Fraction(x))
        return t.Variable("constant") if node is constant else None

    return nan_where_undefined(t.rewritten(tree, exchanged))


def _short_solution(function: Real, start: float, numeral: Numeral) -> Fraction | None:
    """Return the shortest decimal at which a function gives a number, by the secant method."""
    before, now = start, 1.1 * start + 0.1
    with suppress(ArithmeticError):
        for _ in range(_SECANT_STEPS):
            if not abs(excess := function(now) - numeral.value) > numeral.unit / 10:
                break
            before, now = now, now - excess * (now - before) / (function(now) - function(before))
    most = min(_MOST_DIGITS, int(numeral.weight) - _SPARE_DIGITS) if math.isfinite(now) else 0
    for short in (rounded(now, digits + 1) for digits in range(most)):
        if abs(function(float(short)) - numeral.value) <= numeral.unit:
            return Fraction(short) if float(short) != start else None
    return None
