"""Holds a formula that has been read, with the settings that its text states."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from engine.base.notices import Notice, TextSpan
from engine.formula.tree import Node


class Definition(NamedTuple):
    name: str
    parameters: tuple[str, ...]
    tree: Node


class Stated(NamedTuple):
    """Holds a setting that the formula's text states, and the place where it does."""

    text: str
    span: TextSpan


class Exercise(NamedTuple):
    """Holds what a text says besides its formula."""

    stated: Mapping[str, Stated] = {}
    """The keys are options' names, "goal", and "floor" and "ceiling" for a constraint's ends."""
    questions: Mapping[str, Notice] = {}
    """Each option maps to the question that must be asked unless that option is given."""


@dataclass(frozen=True, slots=True)
class Formula:
    text: str
    tree: Node  # as read, with its defined names
    expression: Node  # to evaluate: its definitions are written out, and its angles in radians
    variable: str
    notes: tuple[Notice, ...]
    definitions: tuple[Definition, ...] = ()  # those that it uses
    exercise: Exercise = field(default_factory=Exercise)
    in_degrees: bool = False  # and it has an angle, so that this matters

    @property
    def goal(self) -> str:
        """Return "min" or "max" if the text says which, or else nothing."""
        return self.exercise.stated["goal"].text if "goal" in self.exercise.stated else ""

    def __hash__(self) -> int:
        return hash(self.text)
