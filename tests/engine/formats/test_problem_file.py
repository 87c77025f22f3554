import json
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.base.bounded_read import ReadError
from engine.formats.problem_file import (
    ProblemContent,
    Writeup,
    parse_problem,
    problem_bytes,
    problem_from_data,
    read_problem,
)
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Experiment, Problem
from engine.tables.table import Layout

# Every later release must open this file. Never edit it: add a file for a new version.
VERSION_1 = Path(__file__).with_name("version-1.goldencut")
LEAST = {"formula": "x^2", "lower": "-1", "upper": "2"}


def document(**changes):
    return json.dumps({"format": "goldencut", "version": 1, "problem": LEAST, **changes}).encode()


def test_a_version_2_file_opens():
    problem, *_ = read_problem(VERSION_1.with_name("version-2.goldencut"))
    assert problem == Problem(
        "k (u - 1)^2",
        "",
        "",
        "1%",
        start="0",
        step="0,5",
        definitions=("k=2", "u=3 - t"),
        variable="t",
    )


@pytest.mark.parametrize(("version", "maximised"), [(1, True), (2, True), (3, False)])
def test_only_format_3_can_say_that_a_minimum_was_chosen(version, maximised):
    stored = {**LEAST, "formula": "max x^2", "maximise": False}
    problem, *_ = parse_problem(document(version=version, problem=stored), "saved")
    assert prepare(problem).maximise is maximised


@pytest.mark.parametrize("given", [{}, {"maximise": False, "method": "golden", "stop": "width"}])
def test_a_saved_problem_tells_a_default_from_a_choice(given):
    problem = Problem("x^2", "0", "1", **given)
    assert parse_problem(problem_bytes(ProblemContent(problem, Layout())), "saved")[0] == problem


def test_a_stated_tolerance_still_holds_after_saving():
    problem, *_ = parse_problem(
        problem_bytes(ProblemContent(Problem("x^2 on [0, 1], tol = 2"), Layout())), "saved"
    )
    assert prepare(problem).tolerance == 2


def test_a_version_1_file_opens():
    problem, layout, *_ = read_problem(VERSION_1)
    assert problem == Problem(
        "4 sin θ (1+cos θ)", "0", "180/2", "0,001", maximise=True, arithmetic="double",
        degrees=True, stop="half-width", report="best", tie="right", ratio="0.618", reuse=False,
        seek_global=True,
    )  # fmt: skip
    assert layout == Layout("chapra", ("iteration", "a", "b", "relative"), 6, True)


@given(st.text(), st.none() | st.integers(1, 5000), st.none() | st.text())
def test_what_is_saved_comes_back_as_typed(formula, count, gap):
    saved = Problem(formula, " 1", "π", iterations=count, gap=gap, method="dichotomous"), Layout()
    assert parse_problem(problem_bytes(ProblemContent(*saved)), "a")[:2] == saved


def test_half_a_surrogate_pair_does_not_stop_saving():
    saved = Problem("x\ud83d", "0", "1"), Layout()
    assert parse_problem(problem_bytes(ProblemContent(*saved)), "a")[:2] == saved


def test_the_formula_is_readable_in_the_file():
    assert (
        '"formula": "x² − π"'
        in problem_bytes(ProblemContent(Problem("x² − π", "0", "1"), Layout())).decode()
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_notepad_opens(encoding):
    resaved = VERSION_1.read_text("utf-8").replace("\n", "\r\n").encode(encoding)
    assert parse_problem(resaved, "a") == read_problem(VERSION_1)


def test_optional_keys_take_their_defaults():
    assert parse_problem(document(), "a") == ProblemContent(Problem("x^2", "-1", "2"))


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("formula", None), ("lower", 0), ("maximise", "false"), ("maximise", 1),
        ("iterations", True), ("iterations", 2.0), ("iterations", 10**30), ("method", "simplex"),
        ("arithmetic", ["exact"]), ("report", "first"), ("ratio", 0.618), ("tolerence", "1"),
    ],
)  # fmt: skip
def test_a_wrong_setting_is_named(key, value):
    with pytest.raises(ReadError, match=f"“{key}”"):
        problem_from_data({**LEAST, key: value})


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "not a Golden Cut"),
        (b"\x89PNG\xff", "not a Golden Cut"),
        (b"[1]", "not a Golden Cut"),
        (b"[" * 30_000, "not a Golden Cut"),
        (document(format="other"), "not a Golden Cut"),
        (b'{\n "format": "gold', "line 2, column 12"),
        (b'{"version": 1, "version": 1}', "“version” is given twice"),
        (document(version=4, problem=[], future=1), "newer version"),
        (document(version="1"), "“version”"),
        (document(problem=[]), "“problem”"),
        (document(problem={"formula": "x"}), "“lower” is missing"),
        (document(layout={"digits": -1}), "“digits”"),
        (document(layout={"columns": [[]]}), "“columns”"),
        (document(layout=None), "“layout”"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_name_and_the_cause(content, cause):
    with pytest.raises(ReadError, match=f"Could not open lab.goldencut. .*{cause}"):
        parse_problem(content, "lab.goldencut")


def test_a_file_cut_short_anywhere_is_refused():
    content = VERSION_1.read_bytes().rstrip()
    for length in range(len(content)):
        with pytest.raises(ReadError):
            parse_problem(content[:length], "a")


def test_opening_a_file_loads_neither_the_parser_nor_arb():
    script = "import sys, engine.formats.problem_file; print({'flint', 'lark'} & set(sys.modules))"
    root = Path(__file__).parents[3]
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root).strip() == b"set()"


def test_a_start_point_and_an_experiment_come_back_whole():
    experiment = Experiment("oven", "°C", "yield", "%", "0.5", (("150", "61.5"), ("155", "1e2")))
    problem = Problem("", start="150", step="5", max_iterations=9, experiment=experiment)
    assert parse_problem(problem_bytes(ProblemContent(problem, Layout())), "") == ProblemContent(
        problem
    )


@pytest.mark.parametrize(
    ("experiment", "key"),
    [
        ([], "experiment"),
        ({"program": "rm"}, "program"),
        ({"x_name": None}, "x_name"),
        ({"resolution": 1}, "resolution"),
        ({"measurements": [[1, 2]]}, "measurements"),
        ({"measurements": ["12"]}, "measurements"),
        ({"measurements": [["1", "nan"]]}, "measurements"),
        ({"measurements": [["1", "2"], ["1.0", "3"]]}, "measurements"),
    ],
)
def test_a_damaged_experiment_is_refused(experiment, key):
    with pytest.raises(ReadError, match=f"“{key}”"):
        parse_problem(document(problem={**LEAST, "experiment": experiment}), "")


def test_a_version_3_file_opens():
    problem, layout, writeup, _ = read_problem(VERSION_1.with_name("version-3.goldencut"))
    assert problem == Problem("x^2 - 2x", "0", "3", "0,01", maximise=False, method="golden")
    assert layout == Layout("greek", digits=4)
    assert writeup == Writeup("Lab 3", "Find the minimum.", "It is at 1.\nŻadnych błędów.", "Ada")


@pytest.mark.parametrize("report", [[], {"author": 7}, {"autor": "Ada"}])
def test_a_damaged_report_is_refused(report):
    with pytest.raises(ReadError):
        parse_problem(document(report=report), "a")
