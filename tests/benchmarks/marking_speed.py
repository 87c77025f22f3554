"""Marking a class: the processor time, and the window's stalls meanwhile."""

import tempfile
import time
from pathlib import Path

from window_speed import longest_gap, opened, settle

from engine.marking.classes.marker import Marker
from gui.report.feedback import FeedbackMaker
from tests.engine.marking.classes.classroom import entries, hand_in, optimum, work
from tests.engine.marking.students import LAYOUTS

VARIANTS = 60
SLIPS = ("reversed", "side", "point", "value", "stale")


def works(count, is_mixed=True):
    """Every third work has no variant in its name. Unless the class is mixed, all are right.

    Of 20 mixed works, 6 have a slip, 3 round the ratio, 1 is a bare answer and 1 is another's.
    """
    files = {}
    for at in range(count):
        own, kind = 1 + at * 7 % 59, at % 20 if is_mixed else 19
        habits = {"r": 0.618, "reuse": False} if kind in (8, 9, 10) else {}
        if kind < 6:
            habits = {"slip": SLIPS[at // 20 % 5], "at": 2 + kind}
        text = work(own + (kind == 6), [*LAYOUTS][at // 3 % len(LAYOUTS)], **habits)
        name = f"lab3-variant{own}" if at % 3 else "lab3"
        files[f"Student {at}_1{at}_assignsubmission_file_/{name}.txt"] = (
            f"x = {optimum(own):.4f}" if kind == 7 else text
        )
    return files


def seconds(count, is_mixed):
    with tempfile.TemporaryDirectory() as folder:
        archive = hand_in(Path(folder, "class.zip"), works(count, is_mixed))
        start = time.process_time()
        assert sum(1 for _ in Marker(entries(VARIANTS)).mark_all([archive])) == count
        return time.process_time() - start


def stalls():
    """The longest gap in the event loop for each activity. The libraries have loaded."""

    def mark():
        marks.mark([archive])
        settle(window)

    def write():
        FeedbackMaker(window.saver, marks.marker.marks, "Lab 3", folder / "feedback.zip")
        settle(window)

    with opened() as (window, folder):
        window.launcher.sets().draft.add_all(entries(VARIANTS))
        marks, gaps = window.launcher.marks(), {}
        for count in (2, 60):
            archive = hand_in(folder / "class.zip", works(count))
            gaps = {"marking 60 mixed works": longest_gap(mark)}
            gaps["writing their feedback"] = longest_gap(write)
        window.close_unasked()
        return gaps
