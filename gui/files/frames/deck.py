"""Solves a set's problems in turn, for one deck of slides. This runs on a worker thread."""

from collections.abc import Iterator, Sequence

from engine.families.storyboard import Excerpt, moments
from engine.problem_sets.reading import Entry, numbered_name
from engine.teaching.moment import Moment
from gui.files.frames.shots import Act, Staging
from gui.workers.job_queue import IsCancelled


def deck(
    entries: Sequence[Entry], excerpt: Excerpt, staging: Staging, cancelled: IsCancelled
) -> Iterator[Act]:
    """Every entry gets at least one slide, so that none is missing unnoticed."""
    from engine.problem_sets.results.outcome import outcome_and_result

    for number, entry in enumerate(entries, 1):
        title = numbered_name(entry, number, len(entries))
        own = staging._replace(layout=entry.layout or staging.layout)
        outcome, result = outcome_and_result(entry, cancelled, closed_form=False)
        if result is None or not result.all_rows:
            yield Act(None, (), own, title, outcome.error)
        else:
            first = Moment(result.task, result.all_rows, 0, result=result)
            yield Act(result, moments(result, excerpt) or [first], own, title)
