"""The command line's promises: flags, exit codes, JSON keys and CSV columns."""

import contextlib
import io
import json
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

import main
from engine import Problem
from engine.base.about import VERSION
from engine.cli import output
from engine.cli import solve as command
from engine.solver.pipeline import with_closed_form

ROOT = Path(main.__file__).parent
PARABOLA = ["solve", "(x-2)^2+1", "--from", "0", "--to", "4", "--no-check"]
KEYS = {
    "status", "x", "f", "a", "b", "certain", "iterations", "evaluations", "steps", "points",
    "notes", "error", "check", "bracketing", "iterates", "derivatives",
}  # fmt: skip
FLAGS = {
    "--from", "--to", "--tol", "--max", "--min", "--arithmetic", "--json", "--csv", "--csv-style",
    "--degrees", "--no-check", "--global", "--method", "--gap", "--stop", "--iterations",
    "--evaluations", "--report", "--tie", "--ratio", "--no-reuse", "--help", "--xlsx",
    "--start", "--step", "--let", "--variable", "--growth", "--expansion", "--max-iterations",
    "--points", "--keep", "--round", "--working",
}  # fmt: skip


@pytest.fixture
def goldencut(monkeypatch, capsys):
    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["goldencut", *map(str, arguments)])
        try:
            code = main.main()
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    return run


@pytest.fixture
def as_json(goldencut):
    def run(*arguments):
        code, out, _ = goldencut(*arguments, "--json")
        return code, json.loads(out)

    return run


def test_version_help_and_usage(goldencut):
    assert goldencut("--version") == (0, f"Golden Cut {VERSION}\n", "")
    code, usage, _ = goldencut("--help")
    assert (code, "solve FORMULA" in usage) == (0, True)
    assert goldencut("--nonsense") == (2, "", usage)


def test_help_and_the_manual_list_every_flag(goldencut):
    code, out, _ = goldencut("solve", "--help")
    assert (code, set(re.findall(r"--[a-z-]+", out))) == (0, FLAGS)
    manual = (ROOT / "docs" / "command-line.md").read_text("utf-8")
    assert set(re.findall(r"--[a-z-]+", manual)) >= FLAGS


@pytest.mark.parametrize(
    ("flags", "settings"),
    [
        ("--tol 1e-3 --max", {"tolerance": "1e-3", "maximise": True}),
        ("--min", {"maximise": False}),
        ("--arithmetic=double --degrees", {"arithmetic": "double", "degrees": True}),
        ("--method dichotomous --gap 1e-7", {"method": "dichotomous", "gap": "1e-7"}),
        ("--stop relative --report best", {"stop": "relative", "report": "best"}),
        ("--iterations 3 --tie right", {"iterations": 3, "tie": "right"}),
        ("--evaluations 4 --no-reuse", {"evaluations": 4, "reuse": False}),
        ("--ratio 0.618 --global", {"ratio": "0.618", "seek_global": True}),
    ],
)
def test_flags_make_the_problem(goldencut, monkeypatch, flags, settings):
    asked, solve = [], command.solve
    monkeypatch.setattr(command, "solve", lambda p, check: asked.append(p) or solve(p, check=check))
    goldencut(*PARABOLA, *flags.split())
    assert asked == [Problem("(x-2)^2+1", "0", "4", **settings)]


@pytest.mark.parametrize("formula", ["-x^2", "-h^2", "--x*-x"])
def test_values_may_begin_with_a_minus(as_json, formula):
    code, out = as_json("solve", formula, "--from", "-pi/2", "--to", "-1", "--no-check")
    assert (code, float(out["x"])) == (0, pytest.approx(-1.5708, abs=1e-4))


def test_json(as_json):
    code, out = as_json(*PARABOLA)
    assert (code, set(out), out["status"], out["certain"]) == (0, KEYS, "converged", True)
    assert (out["iterations"], len(out["steps"]), len(out["points"])) == (27, 27, 28)
    assert out["steps"][0] == {
        "k": 1, "a": "0.0000000000000000", "b": "4.0000000000000000",
        "x1": "1.5278640450004206", "x2": "2.4721359549995794",
        "f1": "1.2229123600033649", "f2": "1.2229123600033649", "kept": "left", "tie": True,
    }  # fmt: skip
    assert out["points"][0] == ["1.5278640450004206", "1.2229123600033649"]


def test_json_has_the_walk_to_the_bracket(as_json):
    assert as_json(*PARABOLA)[1]["bracketing"] is None
    walk = as_json("solve", "(x-4)^2", "--start", "0", "--step", "1")[1]["bracketing"]
    points = [tuple(map(float, point)) for point in walk["points"]]
    assert points == [(0, 16), (1, 9), (3, 1), (7, 9)]
    assert (walk["evaluations"], float(walk["a"]), float(walk["b"])) == (4, 1, 7)


def test_no_bracket_exits_with_1_and_keeps_the_points(as_json):
    code, out = as_json("solve", "-x", "--start", "0", "--step", "1")
    walk = out["bracketing"]
    assert (code, set(out), out["status"], walk["evaluations"]) == (1, KEYS, "unbracketed", 200)
    assert [out["a"], out["b"], out["check"], walk["a"], walk["b"]] == [None] * 5


def test_json_has_five_more_digits_than_the_tolerance(as_json):
    assert len(as_json(*PARABOLA, "--tol", "1e-50")[1]["x"].partition(".")[2]) >= 55


def test_text(goldencut):
    code, out, _ = goldencut(*PARABOLA)
    lines = out.splitlines()
    headings = "k a x1 x2 b f(a) f(x1) f(x2) f(b) b - a f(x1) - f(x2) kept"
    assert (code, " ".join(lines[0].split()), out.isascii()) == (0, headings, True)
    assert lines[-3:] == [
        "Minimum: x = 2.000000 +/- 0.000005, if f is unimodal",
        "f(x) = 1.000000",
        "Cuts: 27, evaluations: 28",
    ]


def test_table_answer_and_verdict_are_out_before_the_closed_form_is_sought(goldencut, monkeypatch):
    flushed, sought = [], []

    def seek(result):
        sought.append(flushed[-1])
        return with_closed_form(result)

    terminal = io.StringIO()
    terminal.flush = lambda: flushed.append(terminal.getvalue())
    monkeypatch.setattr(output, "with_closed_form", seek)
    with contextlib.redirect_stdout(terminal):
        goldencut("solve", "sin x", "--from", "0", "--to", "2pi")
    [early] = sought
    assert all(words in early for words in ("kept", "x = 4.712391", "minimum, proven"))
    assert terminal.getvalue() == early + "Exactly x = 3*pi/2; the error is 0.000002\n"


def test_an_exact_answer_has_no_error(goldencut):
    assert goldencut("solve", "3^x+3^(4-x)", "--from", 0, "--to", 4)[1].endswith("Exactly x = 2\n")


def test_json_encloses_the_optimal_value(as_json):
    out = as_json("solve", "4-(x-1)^2/3", "--from", "2", "--to", "3", "--max")[1]
    low, high = map(Fraction, out["check"]["value"])
    assert low < Fraction(11, 3) < high < low + Fraction(1, 10**15)
    assert as_json("solve", "1/x", "--from", "-1", "--to", "2")[1]["check"]["value"] is None


def test_an_unused_tolerance_is_noted(as_json):
    assert "fixed count" in as_json(*PARABOLA, "--tol", "1", "--iterations", "2")[1]["notes"][0]


def test_undefined_exits_with_1(as_json):
    code, out = as_json("solve", "ln x", "--from", "-2", "--to", "1", "--no-check")
    assert (code, set(out), out["status"], out["x"]) == (1, KEYS, "undefined", None)
    assert "logarithm" in out["error"]["message"]


def test_invalid_exits_with_2_and_gives_the_place(as_json):
    code, out = as_json("solve", "x", "--from", "0", "--to", "2*y")
    assert (code, set(out), out["status"]) == (2, KEYS, "invalid")
    assert [out["error"][key] for key in ("field", "start", "end")] == ["to", 2, 3]


def test_an_error_is_underlined(goldencut):
    code, out, err = goldencut("solve", "1 + sinn x", "--from", "0", "--to", "1")
    assert (code, out, err.splitlines()[1:]) == (2, "", ["  1 + sinn x", "      ^^^^"])


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ("x --from 0", "to"),
        ("--from 0 --to 1", "formula"),
        ("x --from 0 --to 1 --tol", "tol"),
        ("x --from 0 --to 1 --iterations many", "iterations"),
        ("x --from 0 --to 1 --csv-style tabs", "csv-style"),
        ("x --from 0 --to 1 --speed 1", "speed"),
        ("x --from 0 --to 1 --global --no-check", "global"),
        ("x --from 0 --to 1 --csv=--", "csv"),
        ("x --from 0 --to=--", "to"),
    ],
)
def test_faulty_arguments(as_json, arguments, field):
    code, out = as_json("solve", *arguments.split())
    assert (code, out["error"]["field"]) == (2, field)


@pytest.mark.parametrize(("style", "separator", "quote"), [("point", ",", ""), ("comma", ";", '"')])
def test_csv(goldencut, tmp_path, style, separator, quote):
    assert goldencut(*PARABOLA, "--csv", tmp_path / "run.csv", "--csv-style", style)[0] == 0
    header, *rows = (tmp_path / "run.csv").read_bytes().decode().split("\r\n")
    names = "iteration,a,x1,x2,b,f_a,f_x1,f_x2,f_b,width,kept"
    assert header == "\ufeff" + separator.join(quote + name + quote for name in names.split(","))
    assert [len(row.split(separator)) for row in rows] == [11] * 28 + [1]


def test_an_unwritable_file_exits_with_1_and_still_prints_the_result(goldencut, tmp_path):
    code, out, err = goldencut(*PARABOLA, "--csv", tmp_path / "none" / "run.csv")
    assert (code, "Minimum" in out, "does not exist" in err) == (1, True, True)


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    ("formula", "upper", "code", "words"),
    [
        ("9^9^9^9", "1", 2, "1e10000"),
        ("x", "9^9^9^9", 2, "1e10000"),
        ("1e999999999x", "1", 2, "1e±10000"),
        ("(" * 3999, "1", 2, "100 levels"),
        ("x" * 4001, "1", 2, "4,000"),
        ("sin(exp(exp(exp(x))))", "10", 1, "too large to compute"),
        ("sin(exp(exp(exp(x))))", "3", 1, "huge argument"),
        ("gamma(1e300x)", "1", 1, "too large to compute"),
        ("9^9^9^x", "1", 0, "Minimum"),
        ("-x", "cos(exp(-1e12))", 0, "Minimum: x = 0.99999"),
    ],
    ids=lambda value: str(value)[:22],
)
def test_huge_input_ends_with_a_message_within_2_gb(formula, upper, code, words):
    pytest.importorskip("resource")
    script = (
        "import resource, main; resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31)); "
        "raise SystemExit(main.main())"
    )
    arguments = ["solve", formula, "--from", "0", "--to", upper, "--no-check"]
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", script, *arguments],
        cwd=ROOT, capture_output=True, encoding="utf-8", timeout=60,
    )  # fmt: skip
    assert (done.returncode, words in done.stdout + done.stderr) == (code, True)
