"""Judges how a work ends: whether it went on for long enough, and whether its answer follows."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import pairwise

from engine.base.notices import Notice
from engine.marking.accounts import Account, Exercise
from engine.marking.answers import UsualAnswers, leeway
from engine.marking.catalogue import Advice, Hint, Said
from engine.marking.findings import finding_at, like, wrong_last_part
from engine.marking.judgement import Finding
from engine.marking.layout import Layout
from engine.marking.matching import agrees
from engine.marking.numerals import Numeral
from engine.marking.rows import Row, is_place

_ANSWER = re.compile(
    r"(?<![^\W_])(?:x|x?_?(?:min|max|maks|opt|мин|макс)\w*|sol\w*|answer|result\w*|root"
    r"|wynik|rozw\w*|odp\w*|ответ|lösung)(?![^\W_])"
)
_VALUE = re.compile(
    r"(?<![^\W_])(?:[fy](?:min|max|opt|x|val)?|value|valor|warto\w*|знач\w*)(?![^\W_])"
)
_OTHER = re.compile(
    r"time|czas|sec|eps|[εɛ]|tol|err|błąd|iter|step|krok|call|eval|dif|width|len|ratio|rate"
    r"|exact|true|analy|dokł|init|start|guess|[′']|x_?0"
)
_KEPT = re.compile(r"\b(?:new|next|keep|kept|remain|now[yae]|zostaj|нов|оста)|rightarrow|[⇒→]")
_DROPPED = re.compile(r"discard|drop|elimin|remov|reject|odrzuc|usuw|отбр|исключ|\bn(?:ot|ie)\b")
_DROPPED_PARTS: dict[tuple[str, ...], tuple[str, ...]] = {
    ("left",): ("x1", "b"),
    ("right",): ("a", "x2"),
}
_PAIR = re.compile(r"[\w.() ]{0,14}?[,;] ?[\w. ]{0,12}[(=]? ?")


def _words(numeral: Numeral) -> str:
    """Return the words that introduce a number."""
    lines = unicodedata.normalize("NFKC", numeral.before).lower().strip().splitlines()
    return numeral.label.lower() if "(" in numeral.label else lines[-1] if lines else ""


def _is_kept(numeral: Numeral) -> bool:
    """Say whether the interval that a number opens is called the one that stays."""
    return bool(_KEPT.search(_words(numeral))) and not _DROPPED.search(_words(numeral))


class Ending:
    def __init__(
        self, exercise: Exercise, account: Account, layout: Layout, cancelled: Callable[[], bool]
    ) -> None:
        self._cancelled = cancelled
        self._exercise, self._account, self._layout = exercise, account, layout
        self._placing, self._task = layout.placing, exercise.task
        self._results = [n for n in layout.loose if not n.is_operand]
        if layout.rows and not layout.anchor:
            rows = set(layout.shown)
            last = max(
                (n.at for n in self._placing.work.distinct if layout.cell(n) in rows), default=0
            )
            self._results = [numeral for numeral in self._results if numeral.at > last]

    def _has_met(self, row: Row, following: Row) -> bool:
        """Say whether any usual rule allows a stop after this row."""
        task, now, then = self._task, row.quantities, following.quantities
        lengths = [now["step"]]
        if "a" in row.spots:
            lengths += [then[name] for name in ("half", "gap", "step") if name in then]
            if self._account.method.name in ("dichotomous", "brent"):
                # Their probes may lie close together at any width.
                lengths = [then["half"]]
        size = abs(now.get("best", now["new"])[0])
        measures = [length - error for length, error in lengths]
        measures += [measure / size for measure in measures if size > 1]
        if "slope" in (task.stop, task.method.stops[0]):
            measures.append(
                abs(now["f'(new)"][0]) - now["f'(new)"][1] if "f'(new)" in now else 1e300
            )
        if task.stop == "value" and row.k > 1:
            measures.append(
                abs(now["f(new)"][0] - self._placing.row(row.k - 1).quantities["f(new)"][0])
            )
        if task.stop == "value" and "f(x2)" in now:
            measures.append(abs(now["f(x1)"][0] - now["f(x2)"][0]))
        return min(measures) <= self._exercise.widest

    @cached_property
    def needed(self) -> int:
        """Return the fewest iterations that any usual rule would make."""
        rows, task = self._placing.rows, self._task
        if task.count is not None:
            # A count may be of the rows of a table, whose last row is not cut.
            # Fibonacci's last probes coincide, so many books leave that cut out.
            is_spared = self._layout.rows >= task.count or self._account.plan == task.count + 1
            return min(task.count - is_spared, len(rows) - 1)
        if not self._exercise.has_tolerance:
            return 0
        is_short = 0 < self._account.plan < self._exercise.own.plan
        if is_short and rows[-1].quantities["half"][0] > self._exercise.widest:
            # Fibonacci's last probes meet whatever the plan, so their distance says nothing.
            return max(self._exercise.own.plan - 3, self._account.plan)
        met = (row.k for row, following in pairwise(rows) if self._has_met(row, following))
        return min(next(met, max(len(rows) - 2, 0)), task.most_cuts)

    def _last_bracket(self, made: int) -> tuple[float, float]:
        """Return the stretch that holds any answer after so many iterations."""
        row = self._placing.row(max(made, 1))
        low, high = row.extent
        if "a" not in row.spots and not self._layout.rows and self._exercise.has_tolerance:
            limit, reach = self._limit, self._exercise.tolerance
            low, high = min(low, limit - reach), max(high, limit + reach)
        error = row.quantities["step"][1]
        return low - error, high + error

    @cached_property
    def _limit(self) -> float:
        last = self._placing.rows[-1]
        return sum(last.extent) / 2

    @cached_property
    def _usual(self) -> UsualAnswers | None:
        """Return the answers that meet the tolerance, if that is what ends the search."""
        if self._task.count is not None or not self._exercise.has_tolerance:
            return None
        return UsualAnswers(self._placing, self.needed, self._exercise.widest)

    def _lies_in(self, numeral: Numeral, made: int) -> bool:
        low, high = self._last_bracket(made)
        return low - numeral.unit <= numeral.value <= high + numeral.unit

    def _rows_giving(self, numeral: Numeral) -> list[int]:
        """Return the rows in which a number is a point or a midpoint."""
        names = (c for c, _ in self._placing.matches(numeral))
        return [cell.k for cell in names if is_place(cell.name) or cell.name == "centre"]

    @cached_property
    def _shown(self) -> int:
        """Return the last row of which the work shows anything."""
        return max((cell.k for cell in self._layout.shown), default=0)

    @cached_property
    def answers(self) -> list[Numeral]:
        """Return the numbers that lie in the work's last bracket, and may be its answer."""
        made = self._shown or self.needed
        found = [n for n in self._results if n.weight > 1 or self._is_called_answer(n)]
        found = [n for n in found if not _VALUE.search(_words(n)) or self._rows_giving(n)]
        if self._usual and not self._layout.rows:
            return [numeral for numeral in found if self._usual.include(numeral)]
        if made:
            return [numeral for numeral in found if self._follows(numeral, made)]
        # With no tolerance any point could be an answer, so it must be one of the search's own.
        last = len(self._placing.rows)
        later = [n for n in found if n.weight > 3 and min(self._rows_giving(n), default=0) > 1]
        return [numeral for numeral in found if numeral in later or self._lies_in(numeral, last)]

    def _follows(self, numeral: Numeral, k: int) -> bool:
        """Say whether a number is a point of row k, or lies in the bracket that the work leaves."""
        row = self._placing.row(k)
        is_cut = k == self._layout.made and "a" in row.spots and len(row.allowed) == 1
        if self._usual and leeway(numeral) < numeral.unit:
            low, high = self._last_bracket(k + is_cut)
            reach = max(leeway(numeral), min(numeral.unit, self._exercise.widest))
            return low - reach <= numeral.value <= high + reach
        return k in self._rows_giving(numeral) or self._lies_in(numeral, k + is_cut)

    def _is_called_answer(self, numeral: Numeral) -> bool:
        words = _words(numeral)
        if numeral.is_whole and words.endswith(" x"):
            return False  # It gives a size, as in "26 rows x 6 columns".
        return bool(_ANSWER.search(words)) and not (_VALUE.search(words) or _OTHER.search(words))

    @cached_property
    def answer(self) -> Numeral | None:
        """Return the number that the work gives as its answer, whether right or not."""
        called = [n for n in self._results if self._is_called_answer(n) and not self._is_value(n)]
        if self._layout.rows:
            early = [n for n in called if n.at < self._layout.start]
            called = [n for n in called if n not in early or not self._placing.matches(n)]
        good = [numeral for numeral in called if numeral in self.answers]
        telling = [n for n in self._results if n.weight > 2 and not _OTHER.search(_words(n))]
        telling = [n for n in telling if not (self._is_value(n) or _VALUE.search(_words(n)))]
        if self._layout.rows:
            # Beside rows, a number with no label is as likely a student's number or a date.
            low, high = self._placing.rows[0].extent
            telling = [n for n in telling if n.at > self._layout.end and low <= n.value <= high]
        alone = telling if len(telling) == 1 and not self._layout.cell(telling[0]) else []
        exact = [numeral for numeral in self.answers if self._rows_giving(numeral)][-1:]
        return next(iter(good[-1:] or called[-1:] or exact or self.answers[:1] or alone), None)

    def _is_value(self, numeral: Numeral) -> bool:
        """Say whether a number can be f at some point of the last bracket, or at a rounded one."""
        if self._lies_in(numeral, self._shown or self.needed or len(self._placing.rows)):
            return False
        return self._can_be_value(numeral)

    def _can_be_value(self, numeral: Numeral) -> bool:
        low, high = self._last_bracket(self._shown or self.needed or len(self._placing.rows))
        points = [low, high, self._limit, *(n.value for n in self.answers)]
        values = [y for y in map(self._account.function.orders[0], points) if y == y] or [0.0]
        middle, reach = (max(values) + min(values)) / 2, (max(values) - min(values)) / 2
        reach += 2 * self._account.grain + 1e-12 * abs(middle)
        is_placed = any("(" in cell.name for cell, _ in self._placing.matches(numeral))
        return is_placed or any(agrees(numeral, (sign * middle, reach)) for sign in (1, -1))

    @cached_property
    def values(self) -> set[int]:
        """Return the places of the numbers that can be f at the answer."""
        found = (n for n in self._results if n.weight > 2 and self._can_be_value(n))
        return {numeral.at for numeral in found} if self.answers else set()

    @cached_property
    def made(self) -> int:
        """Return how many iterations the work made, counting those that only its answer shows."""
        made = self._layout.made
        for numeral in self.answers:
            first = min(self._rows_giving(numeral), default=None)
            if first is not None and first <= made + 1 and not self._placing.work.has_ellipsis:
                continue
            usual = self._usual
            is_late = usual.include(numeral) if usual else self._lies_in(numeral, self.needed + 1)
            if is_late or not self._layout.rows:
                made = max(made, self.needed)
            made = max(made, (first or 0) - 1)
        return made

    @property
    def hides_last_rows(self) -> bool:
        """Say whether the answer may come from rows after the last one that the work shows."""
        layout = self._layout
        if self._placing.work.has_ellipsis and layout.rows >= layout.made:
            return True
        rows = self._rows_giving(self.answer) if self.answer else []
        return not any(k <= layout.made + 1 for k in rows)

    def slips(self) -> Iterator[Finding]:
        answer, placing = self.answer, self._placing
        if self._layout.rows and self.made < self.needed and not self.doubt:
            yield self._too_early(self.made)
        if answer and answer not in self.answers and not self.doubt:
            rows = self._rows_giving(answer)
            if rows and rows[0] > 2 and not self._layout.rows and answer.weight > 3.5:
                yield self._too_early(rows[0] - 1)
            else:
                expected = like(answer, self._ends_near)
                yield finding_at(answer, None, "answer", Said.ANSWER, expected=expected)
        elif ends := self._interval_that_misses():
            following = self._layout.numerals[ends.at + 1]
            if self._layout.rows and self._is_other_part(ends, following):
                yield wrong_last_part(placing.row(self._layout.made), ends, self._layout.rows)
            else:
                expected = like(ends, self._limit)
                yield finding_at(ends, None, "answer", Said.ANSWER_INTERVAL, expected=expected)
        elif answer and answer in self.answers:
            for numeral in self._results:
                words = _words(numeral)
                is_called = _VALUE.search(words) and not _OTHER.search(words)
                is_next = numeral.at == answer.at + 1 and numeral.weight > 2
                if (
                    is_called
                    and is_next
                    and not (numeral.at in self.values or placing.matches(numeral))
                ):
                    value = like(numeral, self._account.function.orders[0](answer.value))
                    yield finding_at(numeral, None, "answer", Said.ANSWER_VALUE, expected=value)

    @property
    def _ends_near(self) -> float:
        made = self._layout.made
        return sum(self._placing.row(made + 1).extent) / 2 if made else self._limit

    def _too_early(self, made: int) -> Finding:
        own = self._exercise.result(self._cancelled).iterations
        sentence = Said.STOP_OF_OWN if own > self.needed else Said.STOP
        notice = Notice(sentence, {"made": made, "needed": self.needed, "own": own})
        return Finding("stop", None, None, None, None, notice, Notice(Hint.STOP))

    def _interval_that_misses(self) -> Numeral | None:
        """Return the start of the last interval that is given, if the search ends outside it."""
        placing, numerals = self._placing, self._layout.numerals
        if "a" not in placing.rows[0].spots:
            return None
        for low, high in reversed([*pairwise(numerals[max(self._layout.end - 1, 0) :])]):
            is_opened = re.search(r"(?:[\[(]|\ba ?=) ?\Z", low.before) and not low.is_operand
            is_tabled = low.at in placing.cells and high.at in placing.cells
            if not (is_opened and _PAIR.fullmatch(high.before)) or is_tabled:
                continue
            if low.weight < 2 and not (_is_kept(low) and high.weight >= 2):
                continue
            first, last = placing.rows[0].extent
            is_point_and_value = self._can_be_value(high) and not _is_kept(low)
            if not first <= low.value < high.value <= last or is_point_and_value:
                return None
            ends = {
                c.name for n in (low, high) for c, _ in placing.matches(n) if c.k <= self._shown
            }
            is_claimed = self._is_called_answer(low) or _is_kept(low)
            is_discarded = self._layout.rows and not is_claimed and ends
            if self._layout.rows and _is_kept(low) and self._is_other_part(low, high):
                return low
            reach = low.unit + 2 * placing.rows[-1].quantities["width"][0] * placing.has_settled
            misses = not low.value - reach <= self._limit <= high.value + reach
            return low if misses and not is_discarded and placing.has_settled else None
        return None

    def _is_other_part(self, low: Numeral, high: Numeral) -> bool:
        """Say whether an interval is the part that the last comparison surely drops."""
        row = self._placing.row(self._layout.made)
        ends = _DROPPED_PARTS.get(row.allowed, ())
        pairs = zip((low, high), ends, strict=False)
        return bool(ends) and all(
            name in row.quantities and agrees(numeral, row.quantities[name])
            for numeral, name in pairs
        )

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
            is_cut_short = self._placing.work.has_ellipsis and not self.answers
            # A program may test its next step, and stop without taking or printing it.
            if is_cut_short or (is_open and self.made + 1 == self.needed):
                return Notice(Advice.UNFINISHED)
        if self._usual and answer and answer not in self.answers:
            made = self._shown or len(self._placing.rows)
            if leeway(answer) < answer.unit and self._is_rounded_from(answer, made):
                return Notice(Advice.FEW_DIGITS, span=answer.span)
            if not self._layout.rows and self._usual.may_include(answer):
                return Notice(Advice.UNFINISHED)
        if not self._layout.rows and not self.needed and answer and answer not in self.answers:
            low, high = self._placing.rows[0].extent
            if low <= answer.value <= high and not self._interval_that_misses():
                return Notice(Advice.UNFINISHED)
        return None
