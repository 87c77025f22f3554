"""`measure` in this process. Signals and kills are in test_measure_stopping.py."""

import csv
import io
import json
import re
import shlex
import sys
from pathlib import Path

import pytest

import resources
from engine import Problem
from engine.base.file_lock import sole_use
from engine.cli.measure import main
from engine.formats.problem_file import ProblemContent, Writeup, problem_bytes, read_problem
from engine.solver.problem import Experiment
from engine.tables.table import Layout

PYTHON = [sys.executable, "-I", "-S", "-c"]
GRID = "--from 1 --to 64 --resolution 1"
SAVED = "--from 0 --to 4 --tol 0.5 --save run.goldencut"
FILE = Path("run.goldencut")


class Keyboard:
    """Standard input, whose lines are bytes or functions that give them."""

    def __init__(self, lines, is_terminal):
        self.lines, self.buffer, self.isatty = iter(lines), self, lambda: is_terminal

    def readline(self, _):
        line = next(self.lines, b"")
        return line() if callable(line) else line


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(options, *program, typed=(), is_terminal=False):
        lines = io.BytesIO(typed) if isinstance(typed, bytes) else typed
        monkeypatch.setattr(sys, "stdin", Keyboard(lines, is_terminal))
        code = main([*options.split(), *(["--", *program] if program else [])])
        out, err = capsys.readouterr()
        return code, json.loads(out) if "--json" in options else out, err

    return run


def values():
    return [value for _, value in read_problem(FILE)[0].experiment.measurements]


@pytest.mark.parametrize("arguments", [[], ["n={x}"], ["{x}", "$(exit 1); {y} --json"]])
def test_a_program_is_run_once_for_each_point(run, arguments):
    script = "import sys; n = sys.argv[1].removeprefix('n='); print(n, file=open('log', 'a'));"
    code, out, err = run(f"{GRID} --json", *PYTHON, f"{script} print(abs(int(n) - 17))", *arguments)
    calls = Path("log").read_text().split()
    assert (code, float(out["x"]), out["check"], out["certain"]) == (0, 17, None, None)
    assert out["evaluations"] == len(calls) == len(set(calls)) <= 11
    assert re.findall(r"to go\] Measure at x = (.+)", err) == calls


@pytest.mark.parametrize("start", ["--from 0 --to 4", "--start 0 --step 1 --from 0 --to 4"])
def test_only_measured_ends_have_values_and_no_proof_is_claimed(run, start):
    code, out, err = run(f"{start} --iterations 2 --csv t.csv", typed=b"3\n2\n2.5\n1\n1.5\n4\n")
    assert code == 0
    assert "Best point measured" in out and "if f is unimodal" in out
    table = Path("t.csv").read_text("utf-8-sig")
    assert not re.search(r"prove|proof|None|nan|global", out + err + table)
    first = next(row for row in csv.DictReader(table.splitlines()) if row["iteration"] == "1")
    assert first["f_x1"] and bool(first["f_a"]) == ("--start" in start)


def test_progress_names_the_quantity_and_counts_down(run):
    options = "--from -1 --to 1 --evaluations 3 --x-name dose --x-unit mg"
    lines = run(options, typed=b"1\n2\n3\n")[2].splitlines()
    assert [line.partition("]")[0] for line in lines] == [
        f"[value {n}, {4 - n} to go" for n in (1, 2, 3)
    ]
    assert re.search(r"Measure at dose = -0\.236\d+ mg$", lines[0])


@pytest.mark.parametrize(
    ("line", "cause"),
    [(b"", "ended"), (b"\n", "empty"), (b"NaN\n", "finite"), (b"\xff\x1b\n", "��” is not")],
)
def test_a_pipe_ends_at_its_first_fault_and_the_values_are_kept(run, line, cause):
    code, out, err = run(f"{SAVED} --json", typed=[b"1\r\n", b"2,5\n", line, b"7\n"])
    assert (code, out["status"], out["evaluations"], values()) == (1, "undefined", 2, ["1", "2.5"])
    assert cause in out["error"]["message"]
    assert err.split()[-1] in out["error"]["message"]


def test_a_fault_in_a_definition_is_underlined(run):
    code, _, err = run("--from 0 --to w --let v=1 --let w=2+*v")
    assert code == 2 and "w=2+*v\n" in err and "^" in err


def test_a_person_is_asked_again(run):
    options = "--from 0 --to 4 --evaluations 2 --json"
    code, out, err = run(options, typed=b"1o\n\n10\n11\n", is_terminal=True)
    assert (code, float(out["f"])) == (0, 10)
    assert "“1o” is not a number" in err and "empty" in err


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("print(1); raise SystemExit(3)", "exit code 3"),
        ("pass", "printed nothing"),
        ("print(1); print('done')", "“done” is not a number"),
        ("print('inf')", "not a finite number"),
        ("print('1' * 200_000)", "not a number"),
    ],
)
def test_a_program_that_gives_no_value(run, script, cause):
    code, out, _ = run(f"{GRID} --json", *PYTHON, script)
    assert (code, out["status"]) == (1, "undefined")
    assert "x = 25" in out["error"]["message"] and cause in out["error"]["message"]


@pytest.mark.parametrize(
    ("program", "cause"), [("./absent", "not found"), ("./notes.txt", "started")]
)
def test_a_program_that_cannot_start(run, program, cause):
    Path("notes.txt").write_text("no program")
    code, out, _ = run(GRID, program)
    assert code == 1 and cause in out


@pytest.mark.parametrize(
    "script",
    [
        "write(b'y' * 30_000_000 + b'\\n7')",
        "write(b'7\\n' + b' \\r\\n' * 200_000)",
        "write(b'\\xff\\xfe\\0\\n50%\\r7\\r\\n')",
        "write(sys.stdin.buffer.read() + b'7')",
    ],
)
def test_the_last_line_of_an_unruly_program_is_read(run, script):
    script = f"import sys; write = sys.stdout.buffer.write; {script}"
    code, out, _ = run("--from 1 --to 1 --json", *PYTHON, script)
    assert (code, float(out["f"])) == (0, 7)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ("--global", "global"),
        ("python", "arguments"),
        ("--timeout 0", "timeout"),
        ("--timeout soon", "timeout"),
        ("--resolution -1", "resolution"),
        ("--save nowhere/run.goldencut", "save"),
        ("--save .", "save"),
        ("--save=", "save"),
        ("--save a --csv ./a", "csv"),
    ],
)
def test_a_refusal_comes_before_any_call(run, options, field):
    code, out, _ = run(f"--from 0 --to 1 --json {options}", *PYTHON, "open('called', 'w')")
    assert (code, out["status"], out["error"]["field"]) == (2, "invalid", field)
    assert [*Path().iterdir()] == []


def test_each_value_is_saved_before_the_next_is_asked_for(run):
    counts = []
    assert (
        run(SAVED, typed=[lambda: counts.append(len(values())) or b"%d" % len(counts)] * 6)[0] == 0
    )
    assert (counts, len(values())) == ([0, 1, 2, 3, 4, 5], 6)
    assert [*Path().iterdir()] == [FILE]


@pytest.mark.parametrize(
    "options",
    [
        SAVED,
        "--save run.goldencut",
        "--save run.goldencut --method golden",
        f"{SAVED} --let w=4 --to w",
        f"{SAVED} --from 0.0 --to 2*2 --tol 1/2 --max-iterations 5000",
    ],
)
def test_resuming_keeps_the_values_names_and_layout(run, options):
    run(f"{SAVED} --x-name dose --f-unit s", typed=b"1\n2\n")
    problem, layout = read_problem(FILE)[0], Layout.from_data({"columns": ["width"]})
    FILE.write_bytes(problem_bytes(ProblemContent(problem, layout, Writeup(author="Ada"))))
    code, _, err = run(options, typed=b"3\n4\n5\n6\n")
    assert (code, values(), err.count("Measure at dose")) == (0, [*"123456"], 4)
    after, layout_after, writeup, _ = read_problem(FILE)
    assert (after.lower, after.experiment.f_unit, layout_after) == ("0", "s", layout)
    assert layout != Layout() and writeup.author == "Ada"


@pytest.mark.parametrize(
    "change",
    [
        "--from 1", "--to 5", "--tol 0.1", "--max", "--method thirds", "--resolution 0.5",
        "--tie right", "--no-reuse", "--ratio 0.6", "--arithmetic double", "--iterations 3",
        "--start 1 --step 1", "--x-unit kg",
    ],
)  # fmt: skip
def test_settings_that_contradict_the_file_change_nothing(run, change):
    run(SAVED, typed=b"1\n2\n")
    before, flag = FILE.read_bytes(), change.split()[0]
    code, out, err = run(f"{SAVED} {change} --json", typed=b"3\n")
    assert (code, out["error"]["field"], FILE.read_bytes(), err) == (2, flag[2:], before, "")
    assert f"this command has {flag}" in out["error"]["message"]


@pytest.mark.parametrize(
    "content",
    [
        b"my thesis",
        b'{"format": "goldencut", "vers',
        problem_bytes(ProblemContent(Problem("x^2", "0", "4", "0.5"), Layout())),
        problem_bytes(ProblemContent(Problem("", "0", "?", experiment=Experiment()), Layout())),
    ],
)
def test_another_file_is_never_overwritten(run, content):
    FILE.write_bytes(content)
    code, _, err = run(SAVED, typed=b"1\n")
    assert (code, FILE.read_bytes()) == (2, content)
    assert "run.goldencut" in err


@pytest.mark.parametrize(
    ("options", "words"),
    [("--max", "has --max."), ("--resolution 1", "has --resolution 1"), ("--from 0 --to 4", "0.5")],
)
def test_a_part_of_the_settings_can_contradict_too(run, options, words):
    run(SAVED, typed=b"1\n")
    code, _, err = run(f"{options} --save run.goldencut", typed=b"2\n")
    assert (code, values()) == (2, ["1"])
    assert words in err


def test_a_second_run_on_one_file_is_refused(run):
    with sole_use(str(FILE)):
        code, _, err = run(SAVED, typed=b"1\n")
    assert (code, FILE.exists()) == (2, False)
    assert "Another run" in err


def test_a_file_changed_meanwhile_is_left_alone_and_the_value_is_still_shown(run):
    code, out, err = run(SAVED, typed=[b"1", lambda: FILE.write_text("edited") and b"2.75", b"3"])
    assert (code, FILE.read_text(), err.count("Measure at")) == (1, "edited", 2)
    assert "2.75" in out and "not saved" in err


def test_the_file_never_outgrows_what_can_be_opened(run):
    options = "--from 0 --to 1 --iterations 200 --save run.goldencut --json"
    code, out, _ = run(options, typed=[b"%d." % n + b"7" * 9990 for n in range(201)])
    assert (code, len(values())) == (1, out["evaluations"])
    assert "full" in out["error"]["message"]


@pytest.mark.parametrize("language", ["en", "pl"])
def test_the_manual_tunes_a_real_program(run, language):
    page = resources.read_text(f"help/{language}/measure.md").replace("\r\n", "\n")
    blocks = dict(re.findall(r"```(\w+)\n(.+?)\n```", page, re.DOTALL))
    Path("pages.py").write_text(blocks["python"])
    options, _, program = blocks["sh"].removeprefix("goldencut measure").partition(" -- python ")
    code, out, err = run(options, sys.executable, *shlex.split(program))
    assert code == 0 and blocks["text"] in out
    assert 0 < err.count("Measure at") < 8
    assert run(options, "absent")[:2] == (0, out)
