"""Asks for the value of f, or of f′, at a point that has just been placed."""

import re
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, Protocol

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template, Undefined
from engine.base.numbers import Real, plain, rounded
from engine.solver.problem import Problem
from engine.tables.notation import Notation
from engine.teaching.moment import Moment

PLACE_SLACK = Fraction(1, 400)
"""A typed x may be off by this share of the bracket, which allows a ratio rounded to 0.62."""
_THREE_DIGITS = Fraction(1, 200)
_NEAR = Fraction(1, 20)
_FUNCTIONS = ("f", "f′")
_PLAIN_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


class Prompt(Template):
    VALUE = QT_TRANSLATE_NOOP("engine", "{place}. What is {f}({name})?")


class Hint(Template):
    SIGN = QT_TRANSLATE_NOOP("engine", "The size is right, but check the sign.")
    PLACE = QT_TRANSLATE_NOOP("engine", "That is the point itself. Put it into the formula.")
    NOT_SLOPE = QT_TRANSLATE_NOOP("engine", "That is the value of f. This method needs f′.")
    NEAR = QT_TRANSLATE_NOOP("engine", "Close. Keep more digits as you calculate.")
    OTHER = QT_TRANSLATE_NOOP("engine", "Not that. Put the point into the formula again.")


class Wording(Protocol):
    def __call__(self, notation: Notation, /) -> tuple[Notice, Notice, Notice]:
        """Return the point's name, its place, and its value."""


def rounding_of(text: str) -> Fraction:
    """Return how far rounding may have moved a typed decimal, or zero for a formula."""
    decimal = re.fullmatch(r"\s*[-−+]?\d*[.,](\d+)\s*", text)
    return Fraction(1, 2 * 10 ** len(decimal[1])) if decimal else Fraction(0)


def plain_name(name: str) -> str:
    return name.translate(_PLAIN_DIGITS)


class ValueQuestion(NamedTuple):
    moment: Moment
    words: Wording
    x: Real
    value: Real
    span: Fraction
    """The row's points span this width, which sets how far a rounded x may be off."""
    order: int = 0
    """The derivative of this order is asked for."""

    def prompt(self, notation: Notation) -> tuple[Notice, ...]:
        name, place, _ = self.words(notation)
        return (Notice(Prompt.VALUE, {"place": place, "f": _FUNCTIONS[self.order], "name": name}),)

    def solution(self, notation: Notation) -> Notice:
        return self.words(notation)[2]

    def judge_typed(self, text: str, notation: Notation) -> Hint | None:
        """Judge a number, or a formula in the variable or the point's name. Raises InvalidInput.

        The student calculates with a rounded x, so the value at any such x is right.
        """
        from engine.solver.preparing.inputs import read_number  # This module loads at start-up.

        task, place = self.moment.task, self.words(notation)[1].values
        scope = Problem("0", definitions=self._names(place), degrees=task.problem.degrees)
        given, x = read_number(scope, "answer", text), Fraction(self.x)
        slack = PLACE_SLACK * self.span
        places = x - slack, x + slack, Fraction(str(place["x"]))
        values = [Fraction(self.value), *self._values_at(self.order, *places)]

        def is_among(number: Fraction, values: list[Fraction]) -> bool:
            size = max(map(abs, values), default=0)
            rounding = max(min(rounding_of(text), _THREE_DIGITS * size), Fraction(size, 10**12))
            return bool(values) and min(values) - rounding <= number <= max(values) + rounding

        if is_among(given, values):
            return None
        if is_among(-given, values):
            return Hint.SIGN
        if self.order and is_among(given, self._values_at(0, *places)):
            return Hint.NOT_SLOPE
        if is_among(given, [*places]):
            return Hint.PLACE
        return Hint.NEAR if abs(given - values[0]) <= _NEAR * abs(values[0]) else Hint.OTHER

    def _names(self, place: Mapping[str, object]) -> tuple[str, ...]:
        task = self.moment.task
        names = {task.source.variable, plain_name(str(place["name"]))}
        x = plain(rounded(self.x, task.digits))
        return tuple(f"{name} = {x}" for name in names if name.isidentifier())

    def _values_at(self, order: int, *places: Fraction) -> list[Fraction]:
        from engine.solver.objective.derivative_values import DerivativeValues

        task, found = self.moment.task, list[Decimal]()
        assert task.source.tree is not None
        values = DerivativeValues(task.source.tree, lambda: False)
        for place in places:
            with suppress(Undefined):
                found.append(values.exact(order, place, task.digits))
        return [*map(Fraction, found)]
