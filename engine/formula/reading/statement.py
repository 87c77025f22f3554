"""Holds one statement of a formula, or one definition that is given apart from it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from engine.base.notices import InvalidInput, Notice
from engine.formula.catalogue import FormulaError
from engine.formula.parsing.lexing.tokens import Token
from engine.formula.script.contents import Assignment, Script


@dataclass
class Statement:
    script: Script
    assignment: Assignment
    entry: int | None = None  # its place among the definitions given apart from the formula
    tokens: list[Token] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.assignment.label

    @property
    def parameters(self) -> tuple[str, ...]:
        return tuple(parameter.value for parameter in self.assignment.parameters)

    @property
    def uses(self) -> list[str]:
        return [token.value for token in self.tokens if token.type == "VARIABLE"]

    @property
    def body(self) -> str:
        """Return the body as typed, with a program's branches joined into one expression."""
        typed, assignment = self.script.typed, self.assignment
        tests = [f"{typed(test)} ? {typed(value)} : " for test, value in assignment.branches]
        return "".join(tests) + typed(assignment.body)

    @property
    def line(self) -> str:
        """Return the body on one line, without the comments and layout between its lines."""
        is_plain = "\n" not in self.body or self.assignment.branches
        return " ".join(
            (self.body if is_plain else self.script.folded.text[self.assignment.body]).split()
        )

    def placed(self, notice: Notice) -> Notice:
        notice = notice._replace(span=notice.span or self.script.span(self.assignment.place))
        return in_definition(notice, self.script.source, self.entry)

    def refusal(self, code: FormulaError, **values: object) -> InvalidInput:
        return InvalidInput(self.placed(Notice(code, values)))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        try:
            yield
        except InvalidInput as refused:
            raise InvalidInput(self.placed(refused.notice)) from None


def in_definition(notice: Notice, text: str, entry: int | None) -> Notice:
    """Make a notice say which separate definition it is about. Its span is in that text."""
    if entry is None:
        return notice
    values = {"name": text.partition("=")[0].strip()[:40], "reason": notice, "entry": entry}
    return Notice(FormulaError.IN_DEFINITION, values, notice.span, "let", notice.readings)
