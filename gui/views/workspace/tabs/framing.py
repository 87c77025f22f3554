"""Chooses the stretch that the function plot shows, and samples the curves for it."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from engine.families import opening_presenter, presenter_of
from engine.families.closing_in import CLOSE_SIDE, close_view
from engine.plotting.axes import Extent
from engine.plotting.curve import Curve
from engine.plotting.landmarks import optimum_places
from engine.plotting.stretches import whole_stretch
from engine.prover.findings import Check
from engine.solver.task import Task
from engine.teaching.moment import Moment
from gui.workers.job_queue import IsCancelled

_MARGIN = 0.8


class Order(NamedTuple):
    """Says which curve is wanted."""

    subject: object
    stretch: Extent
    margin: float
    side: float
    through: tuple[Decimal, ...]
    whole: Extent | None = None
    """A view that has closed in keeps a small picture of this stretch."""


class Delivery(NamedTuple):
    order: Order
    curve: Curve
    whole: Curve | None


def subject_of(task: Task) -> object:
    """Return a key that is equal for two tasks only if they have the same curve."""
    interval = task.typed_interval
    where = task.walk or (interval.a, interval.b)
    return task.source.tree, task.problem.experiment, where, bool(task.method.derivative)


class Framing(NamedTuple):
    """Holds what the user has chosen to look at."""

    panned: Extent | None
    follows: bool
    practising: bool

    def order(self, task: Task, moment: Moment | None, check: Check | None) -> Order:
        subject, through = subject_of(task), () if check is None else tuple(optimum_places(check))
        if self.panned is not None:
            return Order(subject, self.panned, _MARGIN, 0, through)
        presenter = opening_presenter(task) if moment is None else presenter_of(moment)
        whole = whole_stretch(task) if moment is None else presenter.overview(moment)
        if moment is not None and self.practising:  # A click needs the bracket at full width.
            return Order(subject, presenter.close_up(moment), _MARGIN, CLOSE_SIDE, through)
        if moment is not None and self.follows and (close := close_view(moment)):
            return Order(subject, close, _MARGIN, CLOSE_SIDE, through, whole)
        margin = _MARGIN if presenter.overview_moves else 0
        return Order(subject, whole, margin, presenter.overview_margin, through)


def deliver(task: Task, order: Order, cancelled: IsCancelled) -> Iterator[Delivery]:
    from engine.plotting.curves.sampling import sample

    curve = sample(task, order.stretch, cancelled, margin=order.margin, through=order.through)
    yield Delivery(order, curve, order.whole and sample(task, order.whole, cancelled))
