"""The engine beside its baselines. Each benchmark returns (our seconds, the baseline's seconds)."""

import math
import os
import subprocess
import sys
import time
import timeit
from pathlib import Path

import mpmath
from scipy.optimize import golden

from engine.solver.pipeline import finish
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from engine.solver.running.driver import run

MAIN = Path(__file__).parents[2] / "main.py"
SCIPY_SCRIPT = (
    "import math; from scipy.optimize import golden; "
    "print(golden(math.sin, brack=(math.pi, 4.5, 2 * math.pi), tol=1e-6))"
)


def best_times(ours, baseline, *, calls, rounds, timer=time.perf_counter):
    """The least time for a call of each. They take turns, so that both meet the same load."""
    times = [
        [timeit.timeit(work, timer=timer, number=calls) / calls for work in (ours, baseline)]
        for _ in range(rounds)
    ]
    return tuple(map(min, zip(*times, strict=True)))


def searching(problem):
    """A whole search with its steps and result. As for a baseline, f is already parsed."""
    task = prepare(problem)
    return lambda: list(run(task))


def solve_process():
    """`solve --no-check`, against a script that calls SciPy's `golden`. Target: 0.5."""
    # SciPy runs from cached bytecode, and so does an installed Golden Cut.
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}

    def process(*arguments):
        command = [sys.executable, *arguments]
        return lambda: subprocess.run(command, check=True, capture_output=True, env=environment)

    ours = process(MAIN, "solve", "sin x", "--from", "0", "--to", "2*pi", "--no-check")
    return best_times(ours, process("-c", SCIPY_SCRIPT), calls=1, rounds=21)


def double_search():
    """One search in doubles, against SciPy's `golden` with the same ends and cuts. Target: 3."""
    problem = Problem("(x-2)^2+1", "0", "4", "1e-5", arithmetic="double")
    ours = searching(problem)
    cuts = len(ours())

    def baseline():
        return golden(lambda x: (x - 2) ** 2 + 1, brack=(0, 4), tol=0, maxiter=cuts)

    return best_times(ours, baseline, calls=5, rounds=2000)


def mpmath_loop():
    # A smooth minimum is flat to 1e-200 within 1e-100 of it.
    with mpmath.workdps(210):
        a, b, tolerance = mpmath.mpf(0), 2 * mpmath.pi, mpmath.mpf("1e-100")
        r = (mpmath.sqrt(5) - 1) / 2
        x1, x2 = b - r * (b - a), a + r * (b - a)
        f1, f2 = mpmath.sin(x1), mpmath.sin(x2)
        while b - a > tolerance:
            if f1 > f2:
                a, x1, f1 = x1, x2, f2
                x2 = a + r * (b - a)
                f2 = mpmath.sin(x2)
            else:
                b, x2, f2 = x2, x1, f1
                x1 = b - r * (b - a)
                f1 = mpmath.sin(x1)
        return (a + b) / 2


def exact_search():
    """An exact search to 1e-100, against a plain mpmath loop. Target: 0.5."""
    ours = searching(Problem("sin x", "0", "2*pi", "1e-100"))
    return best_times(ours, mpmath_loop, calls=1, rounds=40)


def mpmath_newton(digits, *, keeps_table):
    with mpmath.workdps(digits):
        x, tolerance, table = mpmath.mpf("2.5"), mpmath.mpf("1e-100"), []
        step = mpmath.inf
        while keeps_table or abs(step) > tolerance:
            slope, curvature = x / 5 - 2 * mpmath.cos(x), mpmath.mpf(1) / 5 + 2 * mpmath.sin(x)
            if keeps_table:
                table.append((x, x**2 / 10 - 2 * mpmath.sin(x), slope, curvature))
                if abs(step) <= tolerance:
                    break
            step = slope / curvature
            x -= step
        return x


def newton_search(*, keeps_table):
    """Newton to 1e-100 in processor time, against an mpmath loop. Target: 1.

    The loop either makes the same table to the same digits, or finds only x, to 110 digits.
    """
    task = prepare(Problem("x^2/10 - 2 sin x", tolerance="1e-100", method="newton", points="2.5"))
    digits = 2 * task.digits if keeps_table else 110

    def baseline():
        return mpmath_newton(digits, keeps_table=keeps_table)

    assert mpmath.nstr(baseline(), 100)[:95] == str(finish(task).x)[:95]
    return best_times(lambda: finish(task), baseline, calls=1, rounds=100, timer=time.process_time)


def tenfold_cuts():
    """1,000 cuts in doubles, against 100. Target: 12."""
    # Only near 0 are doubles dense enough for so many cuts.
    many, few = (
        searching(Problem("abs(x)", "-1", "2", arithmetic="double", iterations=count))
        for count in (1000, 100)
    )
    assert math.isclose(len(many()) / len(few()), 10)
    return best_times(many, few, calls=1, rounds=500)
