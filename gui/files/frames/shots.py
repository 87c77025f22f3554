"""Chooses what each frame of a reel shows. This runs on a worker thread."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from engine.base.notices import Notice
from engine.families import presenter_of
from engine.families.closing_in import CLOSE_SIDE, close_view
from engine.plotting.axes import Extent
from engine.plotting.curve import Curve
from engine.plotting.landmarks import optimum_places
from engine.prover.findings import Check
from engine.solver.running.result import Result
from engine.tables.table import Layout
from engine.teaching.moment import Moment
from gui.common import language
from gui.common.style.look import PAPER
from gui.views.answer import answer_line, word_answer
from gui.views.plots.paper.frame import Words
from gui.views.position import position_text
from gui.workers.job_queue import IsCancelled


class Staging(NamedTuple):
    layout: Layout
    follow: bool = False
    lengths: bool = False
    hide_curve: bool = False


class Act(NamedTuple):
    """An act is the part of a reel that shows one problem."""

    result: Result | None
    moments: Sequence[Moment]
    staging: Staging
    title: str = ""
    fault: Notice | None = None
    """This says why there is no result."""


class Shot(NamedTuple):
    moment: Moment | None
    curve: Curve | None
    side: float
    check: Check | None
    words: Words


def _words(result: Result, moment: Moment, layout: Layout, ending: bool) -> Words:
    sentence = language.rich(presenter_of(moment).sentences(moment, layout), PAPER)
    if not ending or result.pending is not None:
        return Words(position_text(moment), sentence=sentence)
    answer = word_answer(result, layout)
    colour = {"good": PAPER.good, "bad": PAPER.bad, "warning": PAPER.gold_ink}
    return Words(
        answer_line(answer), answer.verdict, colour.get(answer.tone, PAPER.muted), sentence
    )


def fault_shot(act: Act) -> Shot:
    """Return the only shot of an act that has no result."""
    sentence = language.rich(filter(None, [act.fault]), PAPER)
    return Shot(None, None, 0, None, Words(sentence=sentence))


def shots(
    result: Result, moments: Sequence[Moment], staging: Staging, cancelled: IsCancelled
) -> Iterator[Shot]:
    """Yield a shot for each moment. Only the ending shows the check, over the whole interval."""
    from engine.plotting.curves.sampling import sample

    through = () if result.check is None else optimum_places(result.check)

    @lru_cache(maxsize=1)
    def curve(stretch: Extent, margin: float) -> Curve:
        return sample(result.task, stretch, cancelled, margin=margin, through=through)

    for moment in moments:
        ending = moment.place == len(moment.rows) - 1
        if staging.follow and (close := close_view(moment)):
            view = curve(close, CLOSE_SIDE), CLOSE_SIDE
        else:
            side = presenter_of(moment).overview_margin
            view = curve(presenter_of(moment).overview(moment), side), side
        words = _words(result, moment, staging.layout, ending)
        yield Shot(moment, *view, result.check if ending else None, words)
