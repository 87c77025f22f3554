"""Parts an output that holds several runs: of several methods, or for several tolerances."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import islice, pairwise
from typing import NamedTuple

from engine.formula.prose.vocabulary import look_up, spelling
from engine.marking.reading.numerals import Numeral
from engine.marking.reading.work import Work

_WORD = re.compile(r"[^\W\d_]+")
_MOST_WORDS_OF_A_HEADING = 8
_NUMBERS_OF_A_TABLE = 8
_MOST_RUNS = 8
_TOLERANCE = re.compile(r"(?<![^\W_])(?:eps\w*|tol\w*|[εɛ]|dokł\w*|точност\w*)\W*\Z", re.IGNORECASE)


class _Heading(NamedTuple):
    line: int
    says: str | float
    """This is the name of a method, or a tolerance."""


def own_run(work: Work, method: str, tolerance: float | None) -> Work:
    """Leave out the runs that a work's headings give to another method or another tolerance."""
    work = _under_own_headings(work, _method_headings(work), method)
    headings = _tolerance_headings(work)
    stated = sorted(float(heading.says) for heading in headings)
    own = [each for each in stated if tolerance and math.isclose(each, tolerance)] or stated
    return _under_own_headings(work, headings, own[0]) if own else work


def _under_own_headings(work: Work, headings: Sequence[_Heading], own: str | float) -> Work:
    """Leave out each run whose heading says something else, if one says this."""
    if len(headings) < 2:
        return work
    telling = Counter(n.line for n in work.numerals if n.weight > 2 or work.settings[n.at][1] > 3)
    starts = [heading.line for heading in headings]
    edges = [*starts, len(work.lines) + 1]
    if telling and min(telling) < starts[0] and max(telling) < starts[-1]:
        edges = [1, *(start + 1 for start in starts)]  # Each run is named at its end.
    parts = [(h.says, range(*part)) for h, part in zip(headings, pairwise(edges), strict=True)]
    sizes = [sum(telling[line] for line in lines) for _, lines in parts]
    # Beside a table, a few numbers under a method's name are only a remark.
    least = max(min(_NUMBERS_OF_A_TABLE, max(sizes) / 2), 1)
    runs = [part for part, size in zip(parts, sizes, strict=True) if size >= least]
    others = {line for says, lines in runs if says != own for line in lines}
    return work.without(others) if others and own in dict(runs) else work


def _method_headings(work: Work) -> list[_Heading]:
    """Return the short lines that name one method, before any decimal number."""
    headings = []
    for number, line in enumerate(work.lines, 1):
        words = tuple(_WORD.findall(re.split(r"[0-9][.,][0-9]", line, maxsplit=1)[0]))
        if len(words) <= _MOST_WORDS_OF_A_HEADING and any(len(word) > 4 for word in words):
            named = _methods_in(words)
            headings += [_Heading(number, name) for name in named if len(named) == 1]
    # Brent's method labels each step as golden or parabolic.
    is_steps = {heading.says for heading in headings} >= {"golden", "parabolic"}
    return [] if is_steps and len(headings) > 2 * len({h.says for h in headings}) else headings


@lru_cache(maxsize=256)  # A table's rows repeat their words.
def _methods_in(words: tuple[str, ...]) -> set[str]:
    phrases = (*words, *map(" ".join, pairwise(words)))
    roles = {role for phrase in phrases for _, role in look_up(spelling(phrase))}
    return {role.removeprefix("method:").rstrip("?") for role in roles if "method:" in role}


def _tolerance_headings(work: Work) -> list[_Heading]:
    """Return the lines that state a tolerance, by a label or in a table with a line for each."""
    labelled = [n for n in work.numerals if _TOLERANCE.search(n.before.rpartition("\n")[2])]
    columns = zip(*work.table, strict=True) if len(work.table) > 2 else ()
    firsts = ([work.numerals[at] for at in column] for column in islice(columns, 2))
    for numerals in (labelled, *firsts):
        if _are_tolerances(numerals, is_labelled=numerals is labelled):
            return [_Heading(numeral.line, numeral.value) for numeral in numerals]
    return []


def _are_tolerances(numerals: Sequence[Numeral], *, is_labelled: bool) -> bool:
    """Say whether numbers are round and far apart, as no errors or points of one run are."""
    values = [numeral.value for numeral in numerals]
    is_round = all(len(n.written.normalize().as_tuple().digits) == 1 for n in numerals)
    if not is_round or len(set(values)) < 2 or not all(0 < value <= 1 for value in values):
        return False
    return is_labelled or all(later <= earlier / 2 for earlier, later in pairwise(values))


def unnamed_runs(work: Work) -> list[Work]:
    """Return each run of a work whose rows begin again, with no heading that tells them apart."""
    firsts = _restarts_of_counter(work) or _resumptions_of_table(work)
    starts = [work.numerals[first.at - 1].line + 1 for first in firsts]
    every = range(1, len(work.lines) + 1)
    parts = pairwise([1, *starts, every.stop]) if 0 < len(starts) < _MOST_RUNS else ()
    return [work.without({*every} - {*range(*part)}) for part in parts]


def _restarts_of_counter(work: Work) -> list[Numeral]:
    """Return the counters that open a line and have the first one's value and words again."""
    counters = (work.numerals[at] for at in sorted(work.counters))
    opening = [n for n in counters if not n.at or work.numerals[n.at - 1].line < n.line]
    return [
        later
        for before, later in pairwise(opening)
        if later.value == opening[0].value < before.value - 1
        and work.settings[later.at] == work.settings[opening[0].at]
    ]


def _resumptions_of_table(work: Work) -> list[Numeral]:
    """Return where a table goes on after a break that holds an ending, or with its first row."""
    numerals, table = work.numerals, work.table
    after = numerals[table[-1].stop :] if table else []
    ending = {work.settings[n.at] for n in after if n.weight > 2 and not n.is_whole}

    def begins_again(before: range, later: range) -> bool:
        if numerals[later[0]].line == numerals[before[0]].line + 1:
            return False
        first, last, now = ([numerals[at].value for at in x] for x in (table[0], before, later))
        between = {work.settings[at] for at in range(before.stop, later.start)}
        return first == now != last or (bool(ending) and ending <= between)

    starts = [at for at in range(1, len(table)) if begins_again(table[at - 1], table[at])]
    # Lines that stand alone between such breaks are the iterations of one run.
    is_table = all(end - start > 2 for start, end in pairwise([0, *starts, len(table)]))
    return [numerals[table[at][0]] for at in starts] if is_table else []
