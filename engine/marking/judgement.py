"""Defines the result of checking a work."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal, NamedTuple, TypeAlias

from engine.base.notices import Notice, TextSpan
from engine.marking.catalogue import Headline

Kind: TypeAlias = Literal[
    "reversed", "side", "ratio", "point", "value", "stale", "derivative", "value-as-point",
    "function", "degrees", "interval", "copied", "method", "stop", "answer", "other",
]  # fmt: skip
Verdict: TypeAlias = Literal["right", "wrong", "unsure"]
Mark: TypeAlias = Literal["right", "wrong", "follows", "unread"]


class Finding(NamedTuple):
    kind: Kind
    row: int | None
    """The first wrong number is in this iteration, counted from 1 as they appear in the work."""
    line: int | None
    wrote: Decimal | None
    expected: Decimal | None
    notice: Notice
    hint: Notice
    """This gives the place without the value."""
    span: TextSpan | None = None
    k: int | None = None
    """The slip was made in this iteration of `Judgement.path`."""

    @property
    def message(self) -> str:
        return self.notice.text()


class Convention(NamedTuple):
    notice: Notice
    adopt: Mapping[str, Any] = {}
    """`replace(problem, **adopt)` follows this habit. It is empty where no option does."""
    strictly: Kind | None = None
    """The habit is this kind of slip where the problem's own conventions are required."""

    @property
    def quotes_result(self) -> bool:
        """Say whether the sentence gives the problem's answer or count, which a hint must not."""
        return self.strictly in ("stop", "answer")


class MarkedNumber(NamedTuple):
    span: TextSpan
    mark: Mark
    k: int | None = None
    name: str = ""
    """The number shows this quantity of iteration `k`, such as `x1` or `f(x1)`."""


class Iteration(NamedTuple):
    """Holds an iteration as the work made it, slips included, also where it prints only a part."""

    k: int
    points: Mapping[str, float]
    """These have the names of the method's rules, such as a, x1, x2 and b, or x and new."""
    values: Mapping[str, float]
    kept: str


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict
    rows: int = 0
    findings: tuple[Finding, ...] = ()
    habits: tuple[Convention, ...] = ()
    numbers: tuple[MarkedNumber, ...] = ()
    path: tuple[Iteration, ...] = ()
    """These are the work's own iterations, and then the one that it would have made next."""
    answer: Decimal | None = None
    advice: tuple[Notice, ...] = ()
    """Where the verdict is `unsure`, these say why, and what else to print."""

    @property
    def slip(self) -> Kind | None:
        return self.findings[0].kind if self.findings else None

    @property
    def row(self) -> int | None:
        return self.findings[0].row if self.findings else None

    @property
    def conventions(self) -> tuple[str, ...]:
        return tuple(habit.notice.text() for habit in self.habits)

    @property
    def unread(self) -> int:
        return sum(number.mark == "unread" for number in self.numbers)

    @property
    def checked(self) -> int:
        return len(self.numbers) - self.unread

    @property
    def headline(self) -> Notice:
        if self.verdict == "right":
            return Notice(Headline.RIGHT if self.rows else Headline.RIGHT_ANSWER)
        return Notice(Headline.WRONG if self.verdict == "wrong" else Headline.UNSURE)
