"""What a text holds, once it is split into statements."""

from dataclasses import dataclass, field
from typing import NamedTuple

from engine.base.notices import Notice, Template, TextSpan
from engine.formula.parsing.lexing.characters import Folded, fold
from engine.formula.parsing.lexing.markup import without_markup


class Name(NamedTuple):
    value: str
    place: slice


class Assignment(NamedTuple):
    """An expression, with its name if it has one."""

    name: Name | None
    parameters: tuple[Name, ...]
    body: slice
    place: slice  # with its opening
    branches: tuple[tuple[slice, slice], ...] = ()  # conditions and values that go before `body`


@dataclass(eq=False)  # So that it can be the key of a cache.
class Script:
    source: str
    folded: Folded
    assignments: list[Assignment] = field(default_factory=list)
    settings: dict[str, slice] = field(default_factory=dict)  # lower, upper, tolerance, start, step
    goal: str = ""  # or "min" or "max"
    variable: str = ""  # the name that the interval is said of
    notes: list[Notice] = field(default_factory=list)

    def span(self, place: slice) -> TextSpan:
        if place.start >= place.stop:
            return TextSpan(0, len(self.source))
        return self.folded.span(place.start, place.stop)

    def typed(self, place: slice) -> str:
        return self.source[slice(*self.span(place))] if place.start < place.stop else ""

    def notice(self, code: Template, place: slice) -> Notice:
        return Notice(code, {"typed": self.typed(place)}, self.span(place))


def plain(text: str) -> Folded:
    folded = fold(text)
    return folded._replace(text=without_markup(folded.text))
