import json
from dataclasses import fields
from pathlib import Path

import pytest

from engine.base.bounded_read import ReadError
from engine.base.notices import NoticeError
from engine.cli.batch import main
from engine.formats.problem_file import Writeup
from engine.problem_sets.reading import Entry
from engine.problem_sets.results.outcome import solve_entry
from engine.problem_sets.set_file import SetContent, read_any_set, set_bytes
from engine.solver.problem import Experiment, Problem
from engine.tables.table import Layout

EVERYTHING = Problem(
    "m x", "0", "1", "0,1", maximise=True, arithmetic="double", degrees=True, method="thirds",
    stop="relative", iterations=3, evaluations=4, report="best", tie="right", ratio="0.6",
    gap="0.01", reuse=False, seek_global=True, max_iterations=9, start="0", step="1", growth="3",
    expansion="distance", definitions=("m=2",), variable="x", sliders=("m=0:5",),
    points="1; 2", keep="latest", round=3,
    experiment=Experiment("T", "°C", "yield", "%", "0.5", (("1", "2.5"),)),
)  # fmt: skip


@pytest.fixture
def path(tmp_path):
    return tmp_path / "lab.goldenset"


def save(path, *entries):
    path.write_bytes(set_bytes(SetContent(entries)))
    return path


def test_every_option_and_the_writeup_come_back(path):
    assert all(getattr(EVERYTHING, field.name) != field.default for field in fields(Problem))
    entry = Entry(None, "ż <b>", EVERYTHING, "pi/2", layout=Layout(columns=("a",), digits=3))
    content = SetContent((entry, Entry(None, "x", Problem("x"))), Writeup("a", "b\n\nc", "\ud800"))
    path.write_bytes(set_bytes(content))
    assert read_any_set(path) == (content, True)
    assert read_any_set(path.rename(path.with_suffix(".txt"))) == (content, True)


def test_a_tolerance_left_to_the_formula_stays_so(path):
    stated = "x^2 on [-1, 2], ε = 0.1"
    save(path, Entry(None, "a", Problem(stated)), Entry(None, "b", Problem(stated, "", "", "1e-5")))
    outcomes = [solve_entry(entry, check=False) for entry in read_any_set(path)[0].entries]
    assert [outcome.json["iterations"] for outcome in outcomes] == [8, 27]


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"version": 99}, "newer version"),
        ({"format": "goldencut"}, "not a saved problem set"),
        ({"problems": {}}, "“problems” has a value"),
        ({"problems": [{"name": "a"}]}, "Problem 1: The file is damaged: “problem” is missing"),
        ({"problems": [{"problem": {"formula": "x", "to": "1"}}]}, "“to” is not a setting"),
        ({"report": {"aim": 1}}, "“aim” has a value"),
        ({"extra": 1}, "“extra” is not a setting"),
    ],
)
def test_a_damaged_set_is_refused(path, change, told):
    path.write_text(json.dumps(json.loads(set_bytes(SetContent())) | change))
    with pytest.raises(ReadError, match=told):
        read_any_set(path)


def test_a_set_that_would_not_open_is_not_written():
    with pytest.raises(NoticeError, match="10 MB"):
        set_bytes(SetContent(writeup=Writeup(aim="a" * 11_000_000)))


@pytest.mark.parametrize(
    ("choices", "near", "far"),
    [({"iterations": 5}, "200", "230"), ({"tolerance": "1%"}, "200", "210")],
)
def test_with_no_width_to_stop_at_a_match_is_within_the_last_bracket(choices, near, far):
    problem = Problem("(x-200)^2", "100", "350", **choices)
    matches = [solve_entry(Entry(None, "", problem, x), check=False).matches for x in (near, far)]
    assert matches == [True, False]


def test_batch_solves_a_saved_set_with_its_options(path, capsys):
    walk = Problem("(x-c)^2", start="0", step="1", definitions=("c=4",), method="brent")
    save(path, Entry(None, "walk", walk, "c"), Entry(None, "bad", Problem("x", "0", "1"), "1+"))
    assert main([str(path), "--json", "--no-check"]) == 2
    first, _ = json.loads(capsys.readouterr().out)
    assert (first["name"], first["line"], first["matches"]) == ("walk", None, True)
    assert first["bracketing"] is not None
    main([str(path), "--no-check"])
    assert "Problem 2: The expected value: " in capsys.readouterr().out


def test_batch_refuses_an_empty_set(path, capsys):
    assert main([str(save(path))]) == 2
    assert "no problems" in capsys.readouterr().err


@pytest.mark.parametrize(("version", "author"), [(2, ""), (3, "Ada")])
def test_a_set_of_each_version_opens(version, author):
    content, _ = read_any_set(Path(__file__).with_name(f"version-{version}.goldenset"))
    assert content.writeup == Writeup("Lab 3", "Compare them.", "Both agree.", author)
    oven = Experiment("T", "°C", "yield", "%", "5", (("190", "78.2"),))
    assert content.entries == (
        Entry(None, "sine", Problem("sin x", "0", "2pi"), "3pi/2", layout=Layout("greek")),
        Entry(None, "oven", Problem("", "150", "250", maximise=True, experiment=oven)),
    )
