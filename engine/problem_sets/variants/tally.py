"""Holds what is asked of a draw of variants, and tells how it went."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from engine.base.notices import Notice
from engine.problem_sets.reading import Entry
from engine.problem_sets.variants.catalogue import Account, Rejection
from engine.solver.problem import Problem
from engine.tables.table import Layout

MOST_VARIANTS = 2000
MOST_REJECTIONS = 500
"""A draw ends after this many rejections in a row."""


class Order(NamedTuple):
    problem: Problem
    ranges: tuple[str, ...]
    """Each range is typed as NAME=LOW:STEP:HIGH."""
    wanted: int
    seed: int = 1
    layout: Layout | None = None
    """Comparisons must be clear at this table's digits. Each variant keeps the layout."""


@dataclass
class Tally:
    wanted: int
    entries: list[Entry] = field(default_factory=list)
    rejections: Counter[Rejection] = field(default_factory=Counter)
    digits_needed: list[int] = field(default_factory=list)
    first_fault: Notice | None = None
    gave_up: bool = False
    widened_to: int | None = None
    """If the tables needed more decimals than usual, this is how many they got."""

    @property
    def enough_digits(self) -> int | None:
        """Return the digits that would settle three quarters of the close calls, if any."""
        needs = sorted(self.digits_needed)
        return needs[3 * len(needs) // 4] if needs else None

    @property
    def is_complete(self) -> bool:
        return len(self.entries) == self.wanted

    @property
    def headline(self) -> Notice:
        counts = {"passed": len(self.entries), "rejected": self.rejections.total()}
        return Notice(Account.PASSED, {**counts, "wanted": self.wanted})

    @property
    def reasons(self) -> list[Notice]:
        """List why variants were rejected, the commonest reason first."""
        return [
            Notice(Account.REASON, {"count": count, "reason": Notice(reason)})
            for reason, count in self.rejections.most_common()
        ]

    @property
    def advice(self) -> list[Notice]:
        """Report any change of digits. If too few variants passed, say why and what would help."""
        told = [Notice(Account.WIDENED, {"digits": self.widened_to})] if self.widened_to else []
        if self.is_complete:
            return told
        ending = Account.GAVE_UP if self.gave_up else Account.EXHAUSTED
        told.append(Notice(ending, {"count": MOST_REJECTIONS}))
        told += filter(None, [self.first_fault])
        if self.enough_digits:
            told.append(Notice(Account.MORE_DIGITS, {"digits": self.enough_digits}))
        if self.rejections.keys() & {Rejection.SAME_BRACKET, Rejection.SAME_POINT} or (
            not self.rejections
        ):
            told.append(Notice(Account.MORE_ROOM))
        return told
