"""Gives the rows that a work would have, if an account of it were true."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import islice

from engine.marking.reading.work import Work
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.by_loop import rows_by_loop
from engine.marking.replaying.by_rules import RuleReplay
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.points import Points
from engine.marking.replaying.rows import Row
from engine.solver.methods.method import Stalled
from engine.solver.problem import MAX_CUTS

_LEAST_ROWS = 150
_REPLAYS_KEPT = 32


class Replayer:
    """Replays any number of accounts of one work, and keeps the rows of the latest."""

    def __init__(self, exercise: Exercise, work: Work) -> None:
        self._task, self._work = exercise.task, work
        self._most = min(max(_LEAST_ROWS, len(work.numerals) // 2), MAX_CUTS)

        @lru_cache(_REPLAYS_KEPT)
        def by_rules(unchanged: Account) -> RuleReplay:
            return RuleReplay(exercise, Points(work, unchanged, exercise.task.maximise))

        self._by_rules = by_rules

    def rows(self, account: Account) -> Iterator[Row]:
        """Yield the account's rows. They end early where the method cannot go on."""
        if account.method.labels_steps:
            rows = rows_by_loop(Points(self._work, account, self._task.maximise), self._task)
        else:
            # Only a right program mends a probe that has passed its partner.
            is_unmended = account.placement == "renew" and (account.changes or account.slips)
            placement = "reuse" if is_unmended else account.placement
            unchanged = replace(account, placement=placement, changes=(), slips=(), cost=0.0)
            rows = self._by_rules(unchanged).rows(account)
        with suppress(ArithmeticError, ValueError, Stalled):
            yield from islice(rows, self._most)


def right_rows(exercise: Exercise) -> list[Row]:
    """Return the rows of the problem's own run."""
    return [*Replayer(exercise, Work("")).rows(exercise.own)]
