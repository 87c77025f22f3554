"""A slider of the bungee jumper: from a move until its answer, verdict and curve are painted."""

import statistics
import time
from bisect import bisect_left
from dataclasses import replace
from types import SimpleNamespace

from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer
from window_speed import longest_gap, opened, pause, settle, solve

from engine.solver.problem import Problem
from engine.teaching.examples import examples
from gui.views.sliders import ValueSlider

BUNGEE = next(example.problem for example in examples() if example.problem.sliders)
MOUSE_MS = 16
"""Between the moves of a steady drag: one for each frame of a 60 Hz screen."""


class Paints(QObject):
    """When each value was first on the screen, with its verdict and on its curve."""

    def __init__(self, window, slider):
        super().__init__(window)
        self.window, self.slider, self.times, self.loop = window, slider, {}, QEventLoop()
        self.plot = window.workspace.function_tab.plot
        self.plot.viewport().installEventFilter(self)

    def eventFilter(self, watched, event):
        moment = self.plot.moment
        if event.type() == QEvent.Type.Paint and moment and moment.result.check:
            # The timer fires once this pass has painted the window and sent it to the screen.
            QTimer.singleShot(0, self, lambda: self.note(moment.task.problem))
        return False

    def note(self, problem):
        self.times.setdefault(problem, time.perf_counter())
        self.loop.quit()

    def move(self, stop):
        start = time.perf_counter()
        self.slider.setValue(stop)
        return start, self.window.draft.latest_problem


def single_moves(paints, stops):
    """Each move waits for the last to be painted. Seconds, and processor seconds, for each."""
    spent = []
    for stop in stops:
        pause(MOUSE_MS)
        processor = time.process_time()
        start, problem = paints.move(stop)
        while problem not in paints.times:
            paints.loop.exec()
        spent.append((paints.times[problem] - start, time.process_time() - processor))
    return [statistics.median(times) for times in zip(*spent, strict=True)]


def steady_drag(paints, stops):
    """Moves keep coming. Each is answered by the first frame of its value or of a later one."""
    moves, pending = [], iter(stops)
    timer = QTimer(interval=MOUSE_MS, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(
        lambda: timer.stop() if (stop := next(pending, 0)) == 0 else moves.append(paints.move(stop))
    )
    timer.start()
    while timer.isActive():
        pause(100)
    settle(paints.window)
    shown = [number for number, (_, problem) in enumerate(moves) if problem in paints.times]
    answers = (moves[shown[bisect_left(shown, number)]][1] for number in range(len(moves)))
    return statistics.median(
        paints.times[answer] - start for (start, _), answer in zip(moves, answers, strict=True)
    )


def slider_times():
    """The median for one move, its processor time, the median in a steady drag, and the stall."""
    with opened() as (window, _):
        solve(window, BUNGEE)
        pause(600)
        mass, drag = window.sidebar.findChildren(ValueSlider)[1:3]

        def dragged(slider, measure):
            slider.setSliderDown(True)
            stops = [n for n in range(1, slider.maximum()) if n != slider.value()]
            figures = measure(paints := Paints(window, slider), stops)
            paints.deleteLater()
            slider.setSliderDown(False)
            settle(window)
            return figures

        single, steady = dragged(mass, single_moves), dragged(drag, steady_drag)
        # In a pass of its own, as the timer that finds stalls slows the worker down.
        return *single, steady, longest_gap(lambda: dragged(mass, steady_drag))


def start_point_times():
    """Return the medians for a move of Newton's start point, and of a slider in that problem."""
    problem = Problem(
        "x^2/10 - c sin x", "0", "4", "1e-6", method="newton", points="1", definitions=("c=2",)
    )
    changes = (
        lambda n: {"points": f"{1 + n / 50:.2f}"},
        lambda n: {"definitions": (f"c={2 + n / 50:.2f}",)},
    )
    with opened() as (window, _):
        draft = window.draft

        def timed(change):
            solve(window, problem)
            pause(600)
            # A grip and a slider both hand their value to the draft in this way.
            thumb = SimpleNamespace(
                setValue=lambda n: draft.propose(replace(draft.latest_problem, **change(n)), window)
            )
            draft.hold(True)
            median = single_moves(paints := Paints(window, thumb), range(1, 50))[0]
            paints.deleteLater()
            draft.hold(False)
            settle(window)
            return median

        return [timed(change) for change in changes]
