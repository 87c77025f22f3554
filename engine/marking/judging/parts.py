"""Judges a part of a work, where no account explains the whole of it."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeAlias

from engine.base.notices import Notice
from engine.marking.catalogue import Advice
from engine.marking.judgement import Judgement, MarkedNumber
from engine.marking.reading.runs import unnamed_runs
from engine.marking.reading.work import Work

Judge: TypeAlias = Callable[[Work], Judgement]

_MOST_FIRST_ROWS = 6
_MANY_FINDINGS = 3


def by_own_run(work: Work, judge: Judge) -> Judgement | None:
    """Judge a work by the best of its runs, if its table begins again."""
    judgements = [judge(run) for run in unnamed_runs(work)]
    own = [each for each in judgements if each.slip != "method"]
    # A run for a coarser tolerance only seems to stop too early.
    others = [e for e in own if e.advice or {found.kind for found in e.findings} - {"stop"}]
    best = max(own, key=lambda each: (each.verdict == "right", each.rows), default=None)
    if best and best.verdict == "right" and best.rows:
        doubt = (Notice(Advice.SEVERAL_RUNS),)
        return replace(best, verdict="unsure", habits=(), advice=doubt) if others else best
    is_understood = all(each.rows and not each.advice for each in judgements)
    return next(iter(others), best) if is_understood else None


def is_doubtful(work: Work, judgement: Judgement) -> bool:
    """Say whether a work's account misses much of its table, or takes many slips to reach it."""
    lines = len(work.table)
    is_partial = judgement.rows < 0.7 * lines
    is_laboured = len(judgement.findings) >= _MANY_FINDINGS
    # No first rows can be right under another function, though their cuts may look like slips.
    is_open = judgement.verdict != "right" and judgement.slip != "function"
    return lines > 2 and is_open and (is_partial or is_laboured)


def by_beginning(work: Work, judge: Judge, whole: Judgement) -> Judgement:
    """Judge ever more of a table's first rows, until they hold a slip.

    After a slip that no account knows, later rows match by chance and lead the search astray.
    """
    lines = [work.numerals[line[0]].line for line in work.table]
    for count in range(2, min(len(lines), _MOST_FIRST_ROWS) + 1):
        part = judge(work.without(range(lines[count - 1] + 1, len(work.lines) + 1)))
        is_read = part.rows == count or part.rows == count - 1 > 3
        # Whether a later row depends on a number cannot be seen until that row is included.
        if not part.row or not is_read or part.slip == "copied":
            continue
        if count == whole.rows and len(work.table[0]) - count in (0, 1):
            break  # The table may lie on its side.
        is_same = part.findings[:1] == whole.findings[:1] and whole.rows == len(lines)
        if is_same and 2 * len(whole.findings) < len(lines):
            break  # The work has several slips, and the first is borne out.
        return replace(part, findings=part.findings[:1], rows=len(lines), answer=whole.answer)
    return replace(whole, rows=len(lines)) if (whole.row or 0) > whole.rows else whole


def with_every_number(work: Work, judgement: Judgement) -> Judgement:
    """Mark as unread the numbers that lie outside the part that was judged."""
    marked = {number.span: number for number in judgement.numbers}
    spans = sorted(numeral.span for numeral in (*work.numerals, *work.terms))
    numbers = (marked.get(span) or MarkedNumber(span, "unread") for span in spans)
    return replace(judgement, numbers=tuple(numbers))
