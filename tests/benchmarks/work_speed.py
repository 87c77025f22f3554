"""Times the checking of someone's work, in seconds of processor time."""

import statistics
import time

from engine import Problem, check_work
from tests.engine.marking.students import LAYOUTS, PHI, Setting, cut, written


def seconds(problem, text, verdict="right"):
    start = time.process_time()
    assert check_work(problem, text).verdict == verdict
    return time.process_time() - start


def thirty_rows():
    """Return the median and the worst time for a right work, over every layout and two ratios."""
    times = []
    for seed, layout in enumerate(2 * [*LAYOUTS]):
        setting, is_rounded = Setting(seed), seed >= len(LAYOUTS)
        tolerance = (setting.b - setting.a) * PHI**29.5
        habits = {"r": 0.618, "reuse": False} if is_rounded and seed % 2 else {}
        work = cut(setting.f, setting.a, setting.b, "golden", tolerance, **habits)
        problem = Problem(setting.formula, str(setting.a), str(setting.b), f"{tolerance:.3g}")
        times.append(seconds(problem, written(*work, layout, ".8f")))
    return statistics.median(times), max(times)


def tenfold_rows():
    """Return the times for 300 rows and for 30. Only near zero do doubles allow so many."""
    problem = Problem("x^2", "-1", "2")
    rows, _ = cut(lambda x: x * x, -1, 2, "golden", 1e-80, reuse=False)
    texts = (written(rows[:count], None, "grid", ".8e") for count in (300, 30))
    return tuple(min(seconds(problem, text) for _ in range(3)) for text in texts)


def class_of_works(count=100):
    """Return the mean and the worst time for a class in which three works in ten have a slip."""
    rounded = {"r": 0.618, "keep": lambda x: round(x, 4)}
    habits = [{}, {}, {"reuse": False}, {"r": 0.618}, {"r": 0.618, "reuse": False}, rounded, {}]
    slips = ["side", "reversed", "point", "stale", "value"]
    times = []
    for seed in range(count):
        setting = Setting(seed)
        options, tolerance = habits[seed % len(habits)], setting.random.choice([0.1, 0.01, 0.001])
        slip = slips[seed // 10 % len(slips)] if seed % 10 < 3 else ""
        if slip == "stale":
            options = {}  # Only a value that is reused can go stale.
        rows, answer = cut(
            setting.f, setting.a, setting.b, "golden", tolerance,
            slip=slip, at=setting.random.randint(2, 5), **options,
        )  # fmt: skip
        layout = setting.random.choice(sorted(LAYOUTS))
        text = written(rows, answer, layout, ".4f" if options is rounded else ".6f")
        heading = f"Lab 3, student {280000 + 37 * seed}\n" if seed % 2 else ""
        problem = Problem(setting.formula, str(setting.a), str(setting.b), str(tolerance))
        times.append(seconds(problem, heading + text, "wrong" if slip else "right"))
    return statistics.mean(times), max(times)
