"""The check on typical problems, and a problem set's growth with its rows."""

import statistics
import tempfile
import time
from pathlib import Path

from engine.problem_sets.results.outcome import solve_entry
from engine.problem_sets.set_file import read_any_set
from engine.solver.pipeline import checked, finish
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from engine.teaching.examples import examples

HARDER = (
    Problem("sin x + sin(10x/3)", "2.7", "7.5"),
    Problem("x^2 - 10cos(2πx)", "-5", "4"),
    Problem("sin(x)/x", "-10", "15"),
    Problem("x ln x", "0", "2"),
    Problem("tan x", "0", "3"),
    Problem("sqrt(x^2-1)", "0.9", "4"),
    Problem("gamma(x)", "0.1", "5"),
    Problem("x sin(1/x)", "0.01", "1"),
    Problem("floor(3x) + (x-1)^2", "-2", "2"),
    Problem("sin(1/x)", "0.001", "1"),
)


def timed(work, *arguments):
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def check_times():
    """The median and the worst, without SymPy, on the examples and ten harder problems."""
    checked(finish(prepare(Problem("x^2", "-1", "3"))))  # Loads the code.
    problems = (*(example.problem for example in examples()), *HARDER)
    times = [timed(checked, finish(prepare(problem))) for problem in problems]
    return statistics.median(times), max(times)


def tenfold_set():
    """Reading, solving and checking 1,000 different rows, against 100."""

    def solve_all(path):
        return [solve_entry(entry) for entry in read_any_set(path)[0].entries]

    def seconds(rows):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "set.csv")
            lines = (f"p{n},(x-1.{n:04})^2+{rows},0,4\n" for n in range(1, rows + 1))
            path.write_text("name,formula,from,to\n" + "".join(lines))
            return timed(solve_all, path)

    seconds(5)
    return seconds(1000), seconds(100)
