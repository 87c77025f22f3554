"""Chooses the digits of an equation, so that it is true as it is printed.

A result has the table's digits. The numbers put in get more, until the printed formula, worked
out exactly, rounds to the printed result.
"""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from engine.base.notices import NoticeError
from engine.base.numbers import LONG, Digits, Real, context, distance, plain, rounded
from engine.formula.constants import constant_ball
from engine.formula.rationals import rational_value
from engine.formula.tree import Negate, Node, Number, Power, Product, number, rewritten
from engine.solver.objective.exact_point import to_decimal
from engine.teaching.working.lines import Chain, Link

Operands: TypeAlias = Callable[[Node], Real | Fraction | Node | None]
"""This gives the number that a part of a formula stands for, or None.

A Fraction is a parameter of the method. A tree is printed as it is, such as 8/13.
"""

_ALL = 2000
_EXTRA_DIGITS = (*range(9), 10, 12, 16, 24, 40, 80, 160, 320, 640, _ALL)
_LEAST_SIGNIFICANT = 3
_PARAMETER_LEAD = 2
_LONGEST_EXACT = 14
"""A longer number may only seem exact, because the run kept no more of its digits."""
_LARGEST_EXPONENT = 1000


def finer(digits: Digits, extra: int) -> Digits:
    return replace(digits, count=digits.count + extra)


def _shortest_decimal(value: Real) -> Decimal:
    """Take a double as the shortest decimal that gives it, so that 0.1 is a tenth."""
    return LONG.normalize(Decimal(str(value)))


def _is_exact(near: Decimal, value: Real) -> bool:
    return (
        near == _shortest_decimal(value)
        and len(_shortest_decimal(value).as_tuple().digits) <= _LONGEST_EXACT
    )


def literal(value: Decimal, text: str = "") -> Node:
    size, exponent = value.copy_abs(), value.adjusted()
    tree: Node
    if size and abs(exponent) > _LARGEST_EXPONENT:  # As a fraction it would fill the memory.
        power = Power(Number(Fraction(10)), number(Fraction(exponent)))
        tree = Product(literal(LONG.scaleb(size, -exponent)), (("*", power),))
    else:
        tree = Number(Fraction(size), text.lstrip("-") or plain(size))
    return Negate(tree) if value < 0 else tree


def _rounded_tree(value: Real, digits: Digits) -> Node:
    near = digits.round(value)
    if digits.significant and near.adjusted() >= digits.count:  # Zeros would pass for digits.
        return literal(near, f"{near:.{digits.count - 1}e}".replace("+", ""))
    return literal(near, digits.text(value))


def figure(value: Real, digits: Digits) -> Link:
    """Round a value as the table does. An exact one drops its trailing zeros."""
    if _is_exact(digits.round(value), value):
        return Link("=", literal(_shortest_decimal(value)))
    return Link("≈", _rounded_tree(value, digits))


def parameter(value: Fraction, digits: Digits) -> Link:
    """Write a parameter, such as a gap or a ratio, in full if it is short."""
    if Fraction(short := rounded(value, _LONGEST_EXACT)) == value:
        return Link("=", literal(short))
    return _operand(rounded(value, _ALL // 2), digits, _PARAMETER_LEAD)


def _operand(value: Real, digits: Digits, extra: int) -> Link:
    meant = _shortest_decimal(value)
    near = finer(digits, extra).round(meant)
    if len(near.as_tuple().digits) < _LEAST_SIGNIFICANT + extra:
        near = context(_LEAST_SIGNIFICANT + extra).plus(meant)
    return Link("=" if _is_exact(near, value) else "≈", literal(meant if near == meant else near))


def put_in(formula: Node, operands: Operands, digits: Digits, extra: int) -> Link:
    signs = set()

    def printed(node: Node) -> Node | None:
        value = operands(node)
        if isinstance(value, Fraction):
            link = parameter(value, finer(digits, extra))
        elif isinstance(value, float | Decimal):
            link = _operand(value, digits, extra)
        else:
            return value
        signs.add(link.sign)
        return link.tree

    tree = rewritten(formula, printed)
    return Link("≈" if "≈" in signs else "=", tree)


def _worked_out(tree: Node, significant: int) -> Decimal | None:
    if (exact := rational_value(tree)) is not None:
        return rounded(exact, significant)
    try:
        return to_decimal(constant_ball(tree, 4 * significant), significant)
    except NoticeError:  # Rounding can push a number out of a function's domain.
        return None


def exact_value(formula: Node, operands: Operands, significant: int) -> Decimal | None:
    """Work a formula out from all the digits that are known of its operands."""
    return _worked_out(put_in(formula, operands, Digits(0), _ALL).tree, significant)


def _half_unit(value: Real, digits: Digits) -> Decimal:
    near = digits.round(value)
    last = near.adjusted() + 1 - digits.count if digits.significant else near.as_tuple().exponent
    return Decimal((0, (5,), int(last) - 1))


def _rounds_to(found: Decimal | None, value: Real, digits: Digits, *, ties: bool) -> bool:
    if found is None:
        return False
    if digits.significant and not value:
        return not found
    error, half = distance(found, digits.round(value)), _half_unit(value, digits)
    return error < half or (ties and error == half)


def calculation(
    formula: Node, operands: Operands, value: Real, table: Digits, extra: int = 0
) -> Chain:
    """Return the formula with its numbers put in, and then its result.

    The result is given to `extra` more digits first, and then as in the table. Where the run's own
    arithmetic is less accurate than the table's digits, the result has only those that are true.
    """
    if not extra and distance(_shortest_decimal(value), table.round(value)) == _half_unit(
        value, table
    ):
        extra = 1  # The table rounds a half to even, and a student may not.
    shown = finer(table, extra)
    significant = 3 * shown.count + 60  # A square can miss a half by twice the digits shown.
    best = exact_value(formula, operands, significant)
    while not _rounds_to(best, value, shown, ties=True):
        if best is None or shown.count <= shown.significant:
            return (figure(value, table),)
        shown = finer(shown, -1)
    for more in _EXTRA_DIGITS:
        numbers = put_in(formula, operands, table, more)
        found = _worked_out(numbers.tree, significant)
        if _rounds_to(found, value, shown, ties=numbers.sign == "="):
            break
    result = figure(value, shown)
    is_exact = rational_value(numbers.tree) == rational_value(result.tree) is not None
    links = [
        numbers,
        Link("=", result.tree) if is_exact else Link("≈", _rounded_tree(value, shown)),
    ]
    if numbers.tree == result.tree:
        del links[1]
    if shown.count > table.count and shown.round(value) != table.round(value):
        links.append(figure(value, table))
    return tuple(links)


def digits_apart(one: Real, other: Real, digits: Digits) -> int:
    """Return how many more digits than `digits` it takes to tell two unequal numbers apart."""
    place = distance(one, other).adjusted()
    size = max(Decimal(one).copy_abs(), Decimal(other).copy_abs()).adjusted()
    is_relative = digits.significant or size >= 16
    extra = max(0, (size if is_relative else 0) - place - digits.count)
    while finer(digits, extra).round(one) == finer(digits, extra).round(other):
        extra += 1
    return extra
