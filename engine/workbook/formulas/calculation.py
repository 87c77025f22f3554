"""Calculates a formula as a spreadsheet does, for the values that a file stores beside it."""

import math
import operator
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from enum import Enum
from typing import Any, TypeAlias

from engine.base.notices import Template
from engine.base.numbers import to_decimals
from engine.workbook.formulas.expressions import Application, Constant, Expression, Reference


class Fault(Enum):
    DIVISION = "#DIV/0!"
    NUMBER = "#NUM!"
    TEXT = "#VALUE!"
    MISSING = "#N/A"


Value: TypeAlias = float | str | Template | Fault

_RESOLUTION = 2.0**-48
"""LibreOffice takes numbers this close for equal, and their difference for zero. Excel, which
compares 15 digits, is much the same."""


def _are_equal(one: Any, other: Any) -> bool:
    if _is_number(one) and _is_number(other):
        return bool(abs(one - other) <= _RESOLUTION * min(abs(one), abs(other)))
    return bool(one == other)


def _is_less(one: Any, other: Any) -> bool:
    if not (_is_number(one) and _is_number(other)):
        return _is_number(one)  # Any number is less than any text.
    return bool(one < other) and not _are_equal(one, other)


def _is_number(value: object) -> bool:
    return isinstance(value, float | int)


def _numbers(cells: list[Value]) -> list[Any]:
    return list(filter(_is_number, cells))


def _as_seen(number: float) -> Decimal:
    return Decimal(f"{number:.15g}")


def _round(number: float, decimals: float) -> float:
    return float(to_decimals(_as_seen(number), int(decimals), ROUND_HALF_UP))


def _index(cells: list[Value], place: float) -> Value:
    return cells[int(place) - 1] if 1 <= place <= len(cells) else Fault.MISSING


def _sum(cells: list[Value]) -> Value:
    return next((cell for cell in cells if isinstance(cell, Fault)), sum(_numbers(cells)))


_AS_IN_PYTHON = "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp sqrt log10"
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name.upper(): getattr(math, name) for name in _AS_IN_PYTHON.split()},
    "GAMMA": math.gamma,
    "ERF": math.erf,
    "ERFC": math.erfc,
    "LN": math.log,
    "LOG": math.log,
    "ABS": abs,
    "SIGN": lambda u: (u > 0) - (u < 0),
    "INT": lambda u: float(math.floor(_as_seen(u))),
    "TRUNC": lambda u: float(math.trunc(_as_seen(u))),
    "ROUND": _round,
    "MIN": min,
    "MAX": max,
    "PI": lambda: math.pi,
    "NA": lambda: Fault.MISSING,
    "TRUE": lambda: True,
    "FALSE": lambda: False,
    "AND": lambda *tests: all(tests),
    "OR": lambda *tests: any(tests),
    "NOT": operator.not_,
    "SUM": _sum,
    "COUNT": lambda cells: len(_numbers(cells)),
    "INDEX": _index,
    "MATCH": lambda sought, rising: sum(cell <= sought for cell in rising) or Fault.MISSING,
    "SMALL": lambda cells, place: _index(sorted(_numbers(cells)), place),
    "negate": operator.neg,
    "+": lambda u, v: 0.0 if _are_equal(u, -v) else u + v,
    "-": lambda u, v: 0.0 if _are_equal(-u, -v) else u - v,
    "*": lambda u, v: float(u) * v,
    "/": operator.truediv,
    "^": math.pow,
    "=": _are_equal,
    "<>": lambda u, v: not _are_equal(u, v),
    "<": _is_less,
    ">": lambda u, v: _is_less(v, u),
    "<=": lambda u, v: not _is_less(v, u),
    ">=": lambda u, v: not _is_less(u, v),
}


def calculated(formula: Expression, look_up: Callable[[Reference], Any]) -> Any:
    """Return the formula's value. `look_up` gives a cell's value, or a list for a range."""
    match formula:
        case Constant(value):
            return value
        case Reference():
            return look_up(formula)
        case Application("IF", (condition, then, otherwise)):
            test = calculated(condition, look_up)
            if isinstance(test, Fault):
                return test
            return calculated(then if test else otherwise, look_up)
        case Application("IFERROR", (attempt, fallback)):
            found = calculated(attempt, look_up)
            return calculated(fallback, look_up) if isinstance(found, Fault) else found
        case Application("ISERROR", (attempt,)):
            return isinstance(calculated(attempt, look_up), Fault)
    assert isinstance(formula, Application)
    return _applied(formula.name, [calculated(operand, look_up) for operand in formula.operands])


def _applied(name: str, operands: list[Any]) -> Any:
    for operand in operands:
        if isinstance(operand, Fault):
            return operand
    try:
        value = FUNCTIONS[name](*operands)
    except ZeroDivisionError:
        return Fault.DIVISION
    except (ValueError, OverflowError):
        return Fault.NUMBER
    except TypeError:
        return Fault.TEXT
    return Fault.NUMBER if isinstance(value, float) and not math.isfinite(value) else value
