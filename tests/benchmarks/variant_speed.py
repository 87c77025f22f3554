"""Making variants for a class: the processor time, and the window's stalls meanwhile."""

import time

from PySide6.QtWidgets import QPushButton, QSpinBox
from window_speed import longest_gap, opened, settle, solve

from engine.problem_sets.variants.drawing import make_variants
from engine.problem_sets.variants.tally import Order
from engine.solver.problem import Problem
from gui.report.request import Request

# The interval varies too, since one interval has too few final brackets for 600 variants.
RANGES = ("p=1:0.1:5", "q=2:1:40", "c=3:0.01:6")
TANK = Problem("p x^2 + q/x", "0.5", "c", "0.05", definitions=("p=2", "q=9", "c=4"), sliders=RANGES)


def _seconds(count, seed):
    start = time.process_time()
    assert make_variants(Order(TANK, RANGES, count, seed)).is_complete
    return time.process_time() - start


def tenfold_variants():
    """600 variants, against 60. Each draw has its own seed, so that no cache serves the next."""
    _seconds(5, 0)  # This loads the libraries.
    before, many, after = _seconds(60, 1), _seconds(600, 2), _seconds(60, 3)
    return many, (before + after) / 2


def stalls():
    """The longest gap in the event loop for each activity. The libraries have loaded."""

    def make():
        window.findChild(QPushButton, "drawVariants").click()
        settle(window)

    def write(form):
        request = Request(window.launcher.sets().draft.entries, form=form)
        window.launcher.reporter().maker.make(request, folder / f"{form}.pdf")
        settle(window)

    with opened() as (window, folder):
        solve(window, TANK)
        window.commands["makeVariants"].trigger()
        window.findChild(QSpinBox, "variantCount").setValue(60)
        gaps = {"making 60 variants": longest_gap(make)}
        window.findChild(QPushButton, "openVariants").click()
        settle(window)
        gaps["writing their slips"] = longest_gap(lambda: write("slips"))
        gaps["writing their key"] = longest_gap(lambda: write("key"))
        window.close_unasked()
        return gaps
