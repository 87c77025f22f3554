"""`measure` as a real process, which is stopped and killed."""

import json
import os
import random
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from engine import optimise
from engine.formats.problem_file import read_problem
from engine.solver.running.measurements import recorded

MEASURE = [sys.executable, str(Path(__file__).parents[3] / "main.py"), "measure"]
PATIENCE = 60
on_unix = pytest.mark.skipif(sys.platform == "win32", reason="Unix signals and terminals")

# Both inherit standard error, so it reaches its end only once both are gone.
FAMILY = """
import os, signal, subprocess, sys, time
sleeper = "import signal, time; signal.signal(signal.SIGTERM, signal.SIG_IGN); time.sleep(100)"
apart = {"process_group": 0} if sys.platform == "linux" else {}
subprocess.Popen([sys.executable, "-c", sleeper], stdout=sys.stdout, stderr=sys.stderr, **apart)
print("started", file=sys.stderr, flush=True)
print(7, flush=True)
time.sleep(float(sys.argv[1]))
"""


@pytest.fixture
def start(tmp_path):
    started = []

    def start(options, *program, stdin=subprocess.PIPE):
        command = [*MEASURE, *options.split(), "--", *program]
        pipes = {"stdin": stdin, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        started.append(subprocess.Popen(command, cwd=tmp_path, encoding="utf-8", **pipes))
        return started[-1]

    yield start
    for process in started:
        with process:
            process.kill()


def family(seconds):
    return sys.executable, "-c", FAMILY, str(seconds)


def read_until(process, word):
    return next((line for line in process.stderr if word in line), None)


@on_unix
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_a_signal_ends_the_program_and_its_descendants(start, name):
    # A test run in the background ignores SIGINT, and would hand that down.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    process = start("--from 0 --to 1", *family(100))
    signal.signal(signal.SIGINT, handler)
    assert read_until(process, "started")
    process.send_signal(getattr(signal, name))
    _, err = process.communicate(timeout=PATIENCE)
    assert (process.returncode, err.strip()) == (128 + getattr(signal, name), "Stopped.")


@pytest.mark.skipif(sys.platform != "win32", reason="only a job object outlasts a kill")
def test_on_windows_even_a_kill_ends_them(start):
    process = start("--from 0 --to 1", *family(100))
    assert read_until(process, "started")
    process.kill()
    assert process.communicate(timeout=PATIENCE)[0] == ""


def test_the_time_limit_ends_them(start):
    process = start("--from 0 --to 1 --timeout 0.5", *family(100))
    out, _ = process.communicate(timeout=PATIENCE)
    assert process.returncode == 1 and "time limit of 0.5 s" in out


def test_a_grandchild_that_holds_the_pipe_is_not_waited_for(start):
    out, _ = start("--from 1 --to 1 --json", *family(0)).communicate(timeout=PATIENCE)
    assert float(json.loads(out)["f"]) == 7


@on_unix
def test_a_real_terminal_asks_again_and_can_be_left(start):
    keyboard, terminal = os.openpty()
    process = start("--from 0 --to 4 --save run.goldencut", stdin=terminal)
    os.write(keyboard, b"ten\n10\n")
    assert "“ten” is not a number" in read_until(process, "ten")
    assert read_until(process, "[value 2")
    process.terminate()
    assert read_until(process, "Values in run.goldencut: 1.")
    os.close(keyboard)
    os.close(terminal)


def test_kills_at_any_moment_lose_no_value_and_repeat_none(start, tmp_path):
    options = "--start 0 --step 0.1 --iterations 16 --arithmetic double --save run.goldencut --json"
    chance, file, answered = random.Random(1), tmp_path / "run.goldencut", []

    def answer(line):
        answered.append(float(line.split()[-1]))
        print(abs(answered[-1] - 2), file=process.stdin, flush=True)

    for _ in range(8):
        process = start(options)
        answer(read_until(process, "Measure at"))
        answer(read_until(process, "Measure at"))
        time.sleep(chance.choice([0, 0.0005, 0.001, 0.002, 0.004, 0.01]))
        process.kill()
        moved_on = "Measure at" in process.communicate(timeout=PATIENCE)[1]
        saved = [float(x) for x in recorded(read_problem(file)[0])]
        # Only a value that was still on its way to the disk may be asked for again.
        assert saved == answered or (saved == answered[:-1] and not moved_on)
        answered[:] = saved
    calls = []
    whole = optimise(lambda x: calls.append(x) or abs(x - 2), start=0, step=0.1, iterations=16)
    process = start(options)
    while len(answered) < len(calls):
        answer(read_until(process, "Measure at"))
    out, _ = process.communicate(timeout=PATIENCE)
    assert answered == calls
    assert float(json.loads(out)["x"]) == float(whole.x)
