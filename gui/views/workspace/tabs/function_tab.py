"""Feeds the function plot with curves from a worker thread, and with moments from the history."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal

from engine.plotting.axes import Extent
from engine.plotting.curves.steadiness import keep_earlier_view
from engine.plotting.pointing.handles import Handle, handles
from engine.plotting.stretches import whole_stretch
from engine.prover.findings import Check
from engine.solver.task import Task
from engine.tables.table import Layout
from gui.common.preferences import Preferences
from gui.common.style.look import Look
from gui.common.widgets import Panel, column
from gui.state.draft import Draft
from gui.state.history import History
from gui.state.live import Illustrator, Solution
from gui.state.playback import Playback
from gui.views.plots.function.function_plot import FunctionPlot
from gui.views.plots.function.grips import Grips
from gui.views.plots.function.pointer import Pointer
from gui.views.plots.paper.images import lay_out
from gui.views.workspace.tabs.derivatives_line import DerivativesLine
from gui.views.workspace.tabs.framing import Delivery, Framing, Order, deliver, subject_of
from gui.workers.activity import Delay
from gui.workers.job_queue import IsCancelled, JobQueue

_TRANSITION_MS = 260
_PANNING_PAUSE_MS = 70


class FunctionTab(Panel):
    view_changed = Signal()

    def __init__(
        self, history: History, playback: Playback, draft: Draft, preferences: Preferences
    ) -> None:
        super().__init__()
        self._history, self._playback, self._preferences = history, playback, preferences
        self.plot = FunctionPlot()
        self._derivatives = DerivativesLine()
        self.setLayout(column(self.plot, self._derivatives, spacing=0))
        self._preview: Task | None = None
        self._panned: Extent | None = None
        self._held: Extent | None = None
        self._practising = self._is_held = False
        self._handles: list[Handle] = []
        self.grips = Grips(self.plot, draft, lambda: self._handles)
        self.pointer = Pointer(self.plot)  # After the grips, so that it sees a drag before them.
        self.grips.framed.connect(self._hold_view)
        self._ordered: tuple[Task, Order] | None = None
        self._drawn: Order | None = None
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._receive)
        self._jobs.idle.connect(self._order)
        self._panning = Delay(self, _PANNING_PAUSE_MS)
        self._panning.timeout.connect(self._end_panning)
        self.plot.box.sigRangeChangedManually.connect(self._pan)

        history.moved.connect(self._move)
        draft.held_changed.connect(self._follow_drag)
        history.concluded.connect(self._update)
        preferences.follow.changed.connect(self.reset_view)
        for preference in (preferences.hide_curve, preferences.lengths, preferences.sub_steps):
            preference.changed.connect(self._update)
        self.retranslate()

    @property
    def is_panned(self) -> bool:
        return self._panned is not None

    def retranslate(self) -> None:
        self.plot.setAccessibleName(self.tr("Plot of the function"))
        self.plot.set_look(self.plot.look)
        self._derivatives.show_task(self._task)

    def set_look(self, look: Look) -> None:
        self.plot.set_look(look)
        self._derivatives.set_look(look)

    def set_table_layout(self, layout: Layout) -> None:
        self.plot.notation, self.plot.table_layout = layout.names, layout
        self.plot.refresh()

    def set_practising(self, practising: bool) -> None:
        self._practising = practising
        self.reset_view()

    def preview(self, task: Task | None) -> None:
        """Set the task whose bare curve is shown while there is no run.

        Call this whenever the history starts, too. With neither a task nor a run, the plot is
        empty.
        """
        self._preview, self.plot.is_dragged = task, self._is_held
        self._derivatives.show_task(self._task, is_dragged=self._history.continues)
        if self._history.continues:
            self._update()
        else:
            self.reset_view()

    def illustrator(self) -> Illustrator:
        return partial(self._illustrate, self._framing, self._drawn)

    def _illustrate(
        self, framing: Framing, drawn: Order | None, solution: Solution, cancelled: IsCancelled
    ) -> Callable[[], None] | None:
        task = solution.reading.sketch if solution.result is None else solution.result.task
        if task is None:
            return None
        check = None if solution.revealed is None else solution.revealed.check
        order = framing.order(task, solution.moment, check)
        if order == drawn:  # A start point has moved, which leaves the curve as it is.
            return partial(self._keep_curve, task, order)
        return partial(self._adopt, task, next(deliver(task, order, cancelled)))

    def _keep_curve(self, task: Task, order: Order) -> None:
        if order == self._drawn:
            self._jobs.cancel()
            self._ordered = task, order

    def _adopt(self, task: Task, delivery: Delivery) -> None:
        order, curve, whole = delivery
        if self._drawn is not None and (self._held or self._drawn.stretch == order.stretch):
            curve = keep_earlier_view(curve, self.plot.curve)
        self._jobs.cancel()
        self._ordered, self._drawn = (task, order), order
        self.plot.set_moment(None)
        self.plot.set_curve(curve, side=order.side, whole=whole)

    def reset_view(self) -> None:
        self._panning.stop()
        self._panned = None
        self._update()
        self.view_changed.emit()

    def zoom(self, factor: float) -> None:
        """Zoom about the bracket or the latest point, if that is in sight."""
        box, focus = self.plot.box, self.plot.focus
        centre = box.viewRect().center()
        if focus is not None and box.viewRect().left() < focus < box.viewRect().right():
            centre.setX(focus)
        box.scaleBy(x=factor, center=centre)
        self._pan()

    def shift(self, share: float) -> None:
        self.plot.box.translateBy(x=share * self.plot.box.viewRect().width())
        self._pan()

    def picture(self) -> FunctionPlot:
        """Return a copy of what is on screen, for paper."""
        copy, plot = FunctionPlot(), self.plot
        lay_out(copy)
        copy.notation, copy.lengths = plot.notation, plot.lengths
        copy.previewed = plot.previewed
        copy.table_layout = plot.table_layout
        copy.show_line(not self._hides_curve)
        copy.set_curve(plot.curve, side=self._drawn.side if self._drawn else 0)
        copy.overlay.inset = plot.overlay.inset
        copy.set_moment(plot.moment, self._check)
        return copy

    @property
    def _task(self) -> Task | None:
        return self._history.task or self._preview

    @property
    def _hides_curve(self) -> bool:
        return self._practising or self._preferences.hide_curve.value

    @property
    def _framing(self) -> Framing:
        return Framing(self._held or self._panned, self._preferences.follow.value, self._practising)

    @property
    def _check(self) -> Check | None:
        result = None if self._practising else self._history.revealed
        return None if result is None else result.check

    @property
    def _transition_ms(self) -> int:
        if not self._preferences.transitions.value or not self.isVisible():
            return 0
        hurried = self._playback.playing and self._playback.interval < _TRANSITION_MS
        return 0 if hurried else _TRANSITION_MS

    def _follow_drag(self, is_held: bool) -> None:
        self._is_held = is_held
        if self.plot.is_dragged and not is_held:
            self.plot.is_dragged = False
            self.plot.refresh()

    def _move(self) -> None:
        if self._practising and self._panned is not None:
            self.reset_view()
        else:
            self._update(ms=self._transition_ms)

    def _update(self, _: object = None, ms: int = 0) -> None:
        if self._task is None:
            self._jobs.cancel()
            self._ordered = self._drawn = None
            self.plot.set_curve(None)
        task, drawn = self._task, self._drawn
        # Until its own curve arrives, a run is not drawn on another's.
        ready = task is not None and drawn is not None and drawn.subject == subject_of(task)
        moment = self._history.moment if ready else None
        self._handles = handles(task) if task and ready and not self._practising else []
        self.plot.previewed = task if ready else None
        asked = self._preferences.lengths.value or self._preferences.sub_steps.value
        self.plot.show_lengths(asked and not self._practising)
        self.plot.show_line(not self._hides_curve)
        self.plot.set_moment(moment, self._check if ready else None, ms)
        self._order()

    def _order(self) -> None:
        if (task := self._task) is None or self._panning.isActive():
            return
        if self._held and self._drawn and self._drawn.subject == subject_of(task):
            return  # Each move brings its own curve.
        order = self._framing.order(task, self._history.moment, self._check)
        # A curve on its way is let finish: cancelling each for the next would show none.
        same_task = self._ordered is not None and self._ordered[0] is task
        if not same_task or (self._ordered and order != self._ordered[1] and not self._jobs.busy):
            self._ordered = task, order
            self._jobs.start(partial(deliver, task, order))

    def _receive(self, delivery: Delivery) -> None:
        order, curve, whole = delivery
        same = self._drawn is not None and self._drawn.subject == order.subject
        self._drawn = order
        ms = self._transition_ms if same else 0
        self.plot.set_curve(curve, side=order.side, ms=ms, whole=whole)
        if not same:
            self._update()

    def _hold_view(self, stretch: Extent | None) -> None:
        """Hold the axis still under a dragged grip, or with None release it.

        The view then fits itself again, unless the user chose it, or the start point would be out
        of reach.
        """
        last, self._held, task = self._held, stretch, self._task
        if stretch is None and last is not None and task is not None:
            if self._panned is not None:
                self._panned = last
            elif task.walk is not None:
                ends = *last, *whole_stretch(task)
                self._panned = min(ends), max(ends)
            self._order()
            self.view_changed.emit()

    def _pan(self) -> None:
        self.plot.hold_view()
        self._jobs.cancel()
        self._ordered = None
        self._panning.start()

    def _end_panning(self) -> None:
        self._panned = self.plot.visible_stretch()
        self._order()
        self.view_changed.emit()
