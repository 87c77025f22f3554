"""Judges how a work ends: whether it went on for long enough, and whether its answer follows."""

from collections.abc import Callable, Iterator
from functools import cached_property

from engine.base.notices import Notice
from engine.marking.catalogue import Advice, Hint, Said
from engine.marking.ending.answers import Answers
from engine.marking.ending.labels import (
    is_called_f_there,
    is_called_optimum,
    is_called_other,
    is_called_value,
)
from engine.marking.ending.last_interval import wrong_last_interval
from engine.marking.ending.stopping import measures_met
from engine.marking.ending.usual_answers import leeway
from engine.marking.judgement import Finding
from engine.marking.placing.layout import Layout
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.rows import is_value
from engine.marking.wording import finding_at, written_near


class Ending:
    def __init__(
        self, exercise: Exercise, account: Account, layout: Layout, cancelled: Callable[[], bool]
    ) -> None:
        self._exercise, self._account, self._layout = exercise, account, layout
        self._placing, self._cancelled = layout.placing, cancelled
        self.answers = Answers(exercise, account, layout)
        self.answer, self.needed = self.answers.given, self.answers.needed

    @cached_property
    def made(self) -> int:
        """Return how many iterations the work made, counting those that only its answer shows."""
        made = self._layout.made
        if self._may_have_cut_last_row:
            made += 1
        for numeral in self.answers.acceptable_points:
            first = min(self.answers.rows_giving(numeral), default=None)
            if first is not None and first <= made + 1 and not self._placing.work.has_ellipsis:
                continue
            usual = self.answers.usual
            is_late = (
                usual.include(numeral) if usual else self.answers.lies_in(numeral, self.needed + 1)
            )
            if is_late or not self._layout.rows:
                made = max(made, self.needed)
            made = max(made, (first or 0) - 1)
        return made

    @property
    def _may_have_cut_last_row(self) -> bool:
        """Say whether the last bracket shown may have been cut, if the search needed one more."""
        made = self._layout.made
        if not self._layout.rows > made == self.needed - 1 or not self.answers.usual:
            return False
        return not self.answer or self.answer.at in self._placing.showing(made + 2, "mid")

    @property
    def measure_met(self) -> str | None:
        """Name a measure that is within the tolerance after the work's last iteration."""
        rows, made = self._placing.rows, self._layout.made
        if not (self.answers.usual and 0 < made < len(rows)):
            return None
        return next(iter(measures_met(self._exercise, self._account, rows, made)), None)

    @property
    def hides_last_rows(self) -> bool:
        """Say whether the answer may come from rows after the last one that the work shows."""
        layout = self._layout
        if self._placing.work.has_ellipsis and layout.rows >= layout.made:
            return True
        rows = self.answers.rows_giving(self.answer) if self.answer else []
        return not any(k <= layout.made + 1 for k in rows)

    def slips(self) -> Iterator[Finding]:
        answers, answer = self.answers, self.answer
        if self._layout.rows and self.made < self.needed and not self.doubt:
            yield self._too_early(self.made)
        if answer and answer not in answers.acceptable and not self.doubt:
            yield self._wrong_answer(answer)
        elif finding := wrong_last_interval(self._layout, answers):
            yield finding
        elif answer and answer in answers.acceptable:
            yield from self._wrong_value_at(answer)

    def _wrong_answer(self, answer: Numeral) -> Finding:
        rows, made = self.answers.rows_giving(answer), self._layout.made
        if rows and rows[0] > 2 and not self._layout.rows and answer.weight > 3.5:
            return self._too_early(rows[0] - 1)
        end = sum(self._placing.row(made + 1).extent) / 2 if made else self.answers.optimum
        if not made and self.answers.usual and not self._account.slips:
            end = float(self._exercise.result(self._cancelled).x or end)
        return finding_at(answer, None, "answer", Said.ANSWER, expected=written_near(answer, end))

    def _wrong_value_at(self, answer: Numeral) -> Iterator[Finding]:
        """Yield a finding if a number beside the answer is called f there, and is not."""
        for numeral in self.answers.results:
            is_in_line = numeral.line == answer.line and abs(numeral.at - answer.at) < 4
            is_beside = is_in_line or numeral.at == answer.at + 1
            is_telling = numeral.weight > 2 or is_called_f_there(numeral)
            is_optimum = numeral.at < answer.at and is_called_optimum(numeral)
            is_claimed = (is_called_value(numeral) or is_optimum) and not is_called_other(numeral)
            if is_beside and is_telling and is_claimed and not self._may_end_with(numeral, answer):
                value = written_near(numeral, self._account.function.orders[0](answer.value))
                yield finding_at(numeral, None, "answer", Said.ANSWER_VALUE, expected=value)

    def _may_end_with(self, numeral: Numeral, answer: Numeral) -> bool:
        """Say whether a number can be f at the answer, or else a point or a length beside it."""
        if numeral.is_whole:
            numeral = numeral._replace(unit=0.5)
        cells = self._placing.matches(numeral) if numeral.weight > 2 else []
        is_late_point = any(cell.k > 1 and not is_value(cell.name) for cell in cells)
        return is_late_point or numeral.value == answer.value or self.answers.can_be_value(numeral)

    def _too_early(self, made: int) -> Finding:
        own = self._exercise.result(self._cancelled).iterations
        sentence = Said.STOP_OF_OWN if own > self.needed else Said.STOP
        notice = Notice(sentence, {"made": made, "needed": self.needed, "own": own})
        return Finding("stop", None, None, None, None, notice, Notice(Hint.STOP))

    def _is_rounded_from(self, numeral: Numeral, k: int) -> bool:
        """Say whether the middle of row k, rounded or cut to a number's digits, is that number."""
        middle = sum(self._placing.row(k).extent) / 2
        is_cut = (
            0 <= abs(middle) - abs(numeral.value) < numeral.unit and middle * numeral.value >= 0
        )
        return is_cut or abs(middle - numeral.value) <= numeral.unit / 2

    @cached_property
    def doubt(self) -> Notice | None:
        """Return why the ending cannot be judged, if it cannot."""
        answer, is_open = self.answer, "a" not in self._placing.rows[0].spots
        if self._layout.rows and self.made < self.needed:
            is_cut_short = self._placing.work.has_ellipsis and not self.answers.acceptable
            # A program may test its next step, and stop without taking or printing it.
            if is_cut_short or (is_open and self.made + 1 == self.needed):
                return Notice(Advice.UNFINISHED)
        if self.answers.usual and answer and answer not in self.answers.acceptable:
            made = self.answers.last_shown or len(self._placing.rows)
            if leeway(answer) < answer.unit and self._is_rounded_from(answer, made):
                return Notice(Advice.FEW_DIGITS, span=answer.span)
            if not self._layout.rows and self.answers.usual.may_include(answer):
                return Notice(Advice.UNFINISHED)
        if (
            not self._layout.rows
            and not self.needed
            and answer
            and answer not in self.answers.acceptable
        ):
            low, high = self._placing.rows[0].extent
            if low <= answer.value <= high and not wrong_last_interval(self._layout, self.answers):
                return Notice(Advice.UNFINISHED)
        return None
