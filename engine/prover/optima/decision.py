"""Reaches the verdict on a bracket, from a cached survey that is refined until it decides."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Lock
from typing import NamedTuple

from engine.base.notices import Cancelled
from engine.prover.findings import Verdict
from engine.prover.optima.candidates import Candidate
from engine.prover.optima.final_bracket import FinalBracket
from engine.prover.optima.ranking import Ranking, ranked
from engine.prover.survey.branch_and_bound import Subject, Survey

_KEPT = 4
_REFINEMENTS = (16, 128, 512)  # halvings below the bracket's width
_POLL_SECONDS = 0.02


class Analysis(NamedTuple):
    survey: Survey
    ranking: Ranking | None


_analyses: dict[Subject, Analysis] = {}
_lock = Lock()


@contextmanager
def analysed(subject: Subject, cancelled: Callable[[], bool]) -> Iterator[Analysis]:
    """Return the survey of a subject. It computes lazily, so one thread at a time may use it."""
    while not _lock.acquire(timeout=_POLL_SECONDS):
        if cancelled():
            raise Cancelled
    try:
        if cancelled():
            raise Cancelled
        analysis = _analyses.pop(subject, None)
        if analysis is None:
            survey = Survey(subject)
            survey.explore(cancelled)
            analysis = Analysis(survey, ranked(survey, cancelled))
        _analyses[subject] = analysis
        if len(_analyses) > _KEPT:
            del _analyses[next(iter(_analyses))]
        yield analysis
    finally:
        _lock.release()


def decide(
    analysis: Analysis, bracket: FinalBracket, cancelled: Callable[[], bool]
) -> tuple[Verdict, Analysis]:
    verdict = _verdict(analysis, bracket)
    width = bracket.b - bracket.a
    size = int(width.p.bit_length() - width.q.bit_length()) if width else -4 * bracket.digits
    for depth in _REFINEMENTS:
        if verdict != "unknown":
            break
        survey = analysis.survey.refined(bracket.a, bracket.b, min(size, 0) - depth, cancelled)
        analysis = Analysis(survey, ranked(survey, cancelled))
        verdict = _verdict(analysis, bracket)
    return verdict, analysis


def _verdict(analysis: Analysis, bracket: FinalBracket) -> Verdict:
    survey, ranking = analysis
    if ranking is None:
        return "undefined" if survey.has_gap else "unknown"
    if ranking.pole is not None:
        return "unbounded"
    if not ranking.bounded:
        return "unknown"
    if any(map(bracket.meets, ranking.winners)) or all(map(bracket.covers, ranking.contenders)):
        return "global"
    return "missed" if all(map(bracket.avoids, ranking.contenders)) else "unknown"


def held(ranking: Ranking, bracket: FinalBracket, verdict: Verdict) -> list[Candidate]:
    """Return the minima that the bracket provably holds: the global ones, if it has any."""
    if verdict == "global":
        found = ranking.winners or ranking.optima()
    else:
        found = ranking.landscape.minima()
    return [c for c in found if (bracket.covers if c.kind == "unresolved" else bracket.meets)(c)]
