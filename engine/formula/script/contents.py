"""Describes what a text holds, once it is split into statements."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from engine.base.notices import InvalidInput, Notice, Template, TextSpan
from engine.formula.catalogue import FormulaError, FormulaNote
from engine.formula.formula import Stated
from engine.formula.parsing.lexing.characters import Folded, fold
from engine.formula.parsing.lexing.markup import without_markup
from engine.formula.script.layouts import as_statements

CASELESS = "〓"
"""This stands for each letter of a script such as Chinese, which is never part of a name."""


class Name(NamedTuple):
    value: str
    place: slice


class Assignment(NamedTuple):
    """Holds an expression, with its name if it has one."""

    name: Name | None
    parameters: tuple[Name, ...]
    body: slice
    place: slice  # with its opening
    branches: tuple[tuple[slice, slice], ...] = ()  # conditions and values that go before `body`

    @property
    def label(self) -> str:
        """Return the name that it defines, or an empty string."""
        return self.name.value if self.name else ""

    def has(self, *roles: str) -> bool:
        """Return False, so that the statements among a clause's words need no separate test."""
        return False


class Stop(NamedTuple):
    """Holds a tolerance or a count at which the text may want the search to stop."""

    option: str  # "tolerance", "iterations" or "evaluations"
    value: str
    place: slice
    rule: str = ""  # the stop rule, where it is not the method's own
    kind: Literal["stated", "digits", "stray", "answer"] = "stated"
    """This says where it comes from: a tolerance or count as such, a number of digits, a number
    with no known role, or the user's answer to a question."""


@dataclass(eq=False)  # So that it can be the key of a cache.
class Script:
    source: str
    folded: Folded
    assignments: list[Assignment] = field(default_factory=list)
    settings: dict[str, slice] = field(default_factory=dict)
    """The text states lower, upper, tolerance, start, step, floor and ceiling at these places."""
    choices: dict[str, Stated] = field(default_factory=dict)
    """The text states these in words: the goal, the method, the stop rule or a cap."""
    questions: dict[str, Notice] = field(default_factory=dict)
    """Each option maps to the question that must be asked unless that option is given."""
    stops: list[Stop] = field(default_factory=list)
    variable: str = ""
    """The text gives the interval for the variable of this name."""
    solved: Name | None = None
    """A call of a minimiser, or the goal, names this function."""
    notes: list[Notice] = field(default_factory=list)

    @property
    def method(self) -> str:
        return self.choices["method"].text if "method" in self.choices else ""

    def span(self, place: slice) -> TextSpan:
        if place.start >= place.stop:
            return TextSpan(0, len(self.source))
        return self.folded.span(place.start, place.stop)

    def typed(self, place: slice) -> str:
        return self.source[slice(*self.span(place))] if place.start < place.stop else ""

    def notice(self, code: Template, place: slice) -> Notice:
        return Notice(code, {"typed": self.typed(place)}, self.span(place))

    def pass_over(self, place: slice, code: Template = FormulaNote.PASSED_OVER) -> None:
        self.notes.append(self.notice(code, place))

    def define(self, name: Name, value: slice) -> None:
        self.assignments.append(Assignment(name, (), value, name.place))

    def choose(self, setting: str, value: str, place: slice) -> None:
        self.choices.setdefault(setting, Stated(value, self.span(place)))

    def ask(
        self,
        option: str,
        code: Template,
        place: slice,
        field: str = "formula",
        readings: tuple[str, ...] = (),
    ) -> None:
        """Record a question, which will be asked unless the option is given."""
        self.questions[option] = self.notice(code, place)._replace(field=field, readings=readings)

    def state(self, settings: dict[str, slice], variable: str = "") -> None:
        """Record settings. Raises InvalidInput for one that was stated otherwise before."""
        text = self.folded.text
        for setting, place in settings.items():
            if re.fullmatch(r"[-+]?\s*(∞|\\infty|inf)", text[place]):
                continue
            is_other_name = variable and self.variable not in ("", variable)
            if is_other_name or text[self.settings.setdefault(setting, place)] != text[place]:
                raise InvalidInput(self.notice(FormulaError.STATED_TWICE, place))
        self.variable = variable or self.variable

    def remarks(self) -> Iterator[slice]:
        """Yield the place of each word in the comments."""
        if re.search(r"[#%]|//|/\*|\"\"\"", self.source):
            for word in re.finditer(r"(?<![\w\\])[^\W\d_]{5,}\b", fold(self.source).text):
                if self.folded.text[word.start()].isspace():
                    yield slice(*word.span())


def read_characters(text: str) -> Folded:
    """Return the text in plain characters, with its markup blanked."""
    folded = fold(text)
    letters = (CASELESS if c.isalpha() and c.lower() == c.upper() else c for c in folded.text)
    return folded._replace(text=as_statements(without_markup("".join(letters))))
