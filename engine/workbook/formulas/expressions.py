"""Defines a spreadsheet's formulas as trees, written with Python's operators, and prints them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from engine.base.notices import Template

Operand: TypeAlias = "Expression | float | str | Template"


class Expression:
    size = 1
    """This counts the parts. A shared part counts each time, as it is printed each time."""
    depth = 0
    """This counts the levels of functions within functions."""

    def __neg__(self) -> "Expression":
        return apply("negate", self)

    def __add__(self, other: Operand) -> "Expression":
        return apply("+", self, other)

    def __sub__(self, other: Operand) -> "Expression":
        return apply("-", self, other)

    def __mul__(self, other: Operand) -> "Expression":
        return apply("*", self, other)

    def __rmul__(self, other: float) -> "Expression":
        return apply("*", other, self)

    def __truediv__(self, other: Operand) -> "Expression":
        return apply("/", self, other)

    def __lt__(self, other: Operand) -> "Expression":
        return apply("<", self, other)

    def __le__(self, other: Operand) -> "Expression":
        return apply("<=", self, other)

    def __gt__(self, other: Operand) -> "Expression":
        return apply(">", self, other)

    def __ge__(self, other: Operand) -> "Expression":
        return apply(">=", self, other)

    def __abs__(self) -> "Expression":
        return apply("ABS", self)

    def equals(self, other: Operand) -> "Expression":
        return apply("=", self, other)


@dataclass(frozen=True)
class Constant(Expression):
    """A template stands for its text in the workbook's language."""

    value: float | str | Template


@dataclass(frozen=True)
class Reference(Expression):
    """Refers to a single cell or a column by its key. The layout gives it an address later."""

    key: str
    rows: Literal["same", "above", "all"] = "same"
    through: str | None = None
    """If given, the reference spans the row as far as this column."""

    @property
    def above(self) -> "Reference":
        return Reference(self.key, "above", self.through)

    @property
    def column(self) -> "Reference":
        return Reference(self.key, "all")


@dataclass(frozen=True)
class Application(Expression):
    """Applies an operator, or a function by its English name."""

    name: str
    operands: tuple[Expression, ...]

    @cached_property
    def size(self) -> int:  # type: ignore[override]
        return 1 + sum(operand.size for operand in self.operands)

    @cached_property
    def depth(self) -> int:  # type: ignore[override]
        deepest = max((operand.depth for operand in self.operands), default=0)
        return deepest + (self.name not in _PRECEDENCE)


def expression(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else Constant(operand)


def apply(name: str, *operands: Operand) -> Expression:
    return Application(name, tuple(map(expression, operands)))


def when(condition: Expression, then: Operand, otherwise: Operand) -> Expression:
    return apply("IF", condition, then, otherwise)


def first_of(cases: Sequence[tuple[Expression, Operand]], otherwise: Operand) -> Expression:
    """Return the value of the first case whose condition holds."""
    chosen = expression(otherwise)
    for condition, value in reversed(cases):
        if expression(value) != chosen:
            chosen = when(condition, value, chosen)
    return chosen


def any_of(*conditions: Expression) -> Expression:
    return conditions[0] if len(conditions) == 1 else apply("OR", *conditions)


def all_of(*conditions: Expression) -> Expression:
    return conditions[0] if len(conditions) == 1 else apply("AND", *conditions)


def or_blank(value: Expression) -> Expression:
    return apply("IFERROR", value, "")


_PRECEDENCE = {
    **dict.fromkeys(("=", "<>", "<", "<=", ">", ">="), 0),
    **{"+": 1, "-": 1, "negate": 1, "*": 2, "/": 2, "^": 3},
}
_TIGHTEST = 4
_NEWER_FUNCTIONS = {"GAMMA": "_xlfn.GAMMA"}
"""The file format marks the functions that came after Excel 2007."""


def printed(
    formula: Expression, address: Callable[[Reference], str], say: Callable[[Template], str]
) -> str:
    """Return the formula as a file stores it, which is in English whatever the reader's locale.

    A spreadsheet reads -x^2 as (−x)², and a^b^c from the left, so both get brackets.
    """

    def enclosed(part: Expression, least: int) -> str:
        level = _PRECEDENCE.get(part.name, _TIGHTEST) if isinstance(part, Application) else None
        return text(part) if level is None or level >= least else f"({text(part)})"

    def text(part: Expression) -> str:
        match part:
            case Reference():
                return address(part)
            case Constant(float() | int() as number):
                return repr(number).removesuffix(".0").upper()
            case Constant(str() | Template() as words):
                said = words if isinstance(words, str) else say(words)
                return '"' + said.replace('"', '""') + '"'
            case Application("negate", (operand,)):
                return "-" + enclosed(operand, _TIGHTEST)
            case Application(name, (left, right)) if name in _PRECEDENCE:
                level = _PRECEDENCE[name]
                return enclosed(left, level + (name == "^")) + name + enclosed(right, level + 1)
        assert isinstance(part, Application)
        return f"{_NEWER_FUNCTIONS.get(part.name, part.name)}({','.join(map(text, part.operands))})"

    return text(formula)
