import json

import pytest

from engine.cli.batch import main

GOOD = "name,formula,from,to,expected\nbowl,(x-2)^2,0,5,2\nwrong,x^2,-1,2,1\nopen,x,0,1,\n"


@pytest.fixture
def path(tmp_path):
    (tmp_path / "set.csv").write_text(GOOD)
    return tmp_path / "set.csv"


def test_json_has_an_object_for_each_row(path, capsys):
    assert main([str(path), "--json"]) == 0
    rows = json.loads(capsys.readouterr().out)
    assert [(row["name"], row["matches"]) for row in rows] == [
        ("bowl", True), ("wrong", False), ("open", None),
    ]  # fmt: skip
    assert (rows[0]["check"]["verdict"], rows[0]["check"]["exact"]) == ("global", "2")
    assert not {"steps", "points"} & set(rows[0])


@pytest.mark.parametrize(("row", "code"), [("bad,x^,0,1", 2), ("bad,ln x,-2,-1", 1)])
def test_a_bad_row_sets_the_exit_code_and_the_others_still_run(path, capsys, row, code):
    path.write_text(f"{GOOD}{row}\nlast,x,0,1,0")
    assert main([str(path), "--json", "--no-check"]) == code
    *_, bad, last = json.loads(capsys.readouterr().out)
    assert bad["error"]["message"].startswith("Line 5")
    assert bad.keys() == last.keys()
    assert (last["matches"], last["check"]) == (True, None)


def test_the_summary_is_printed_and_saved(path, capsys):
    path.write_text(f"{GOOD}bad,x,0")
    out = path.with_name("out.csv")
    main([str(path), "--no-check", "--csv", str(out), "--csv-style", "comma"])
    lines = capsys.readouterr().out.splitlines()
    assert lines[1].split()[:2] == ["bowl", "(x-2)^2"]
    assert lines[-3:] == [
        "Line 5, column “to”: The cell is empty.",
        "To match, the difference may be at most the tolerance, 0.00001.",
        "Problems: 4, matches: 1 of 2, errors: 1",
    ]  # fmt: skip
    assert out.read_bytes().startswith(b'\xef\xbb\xbf"name";"formula";"obtained";"expected";')


def test_a_file_that_cannot_be_written_loses_no_results(path, capsys):
    assert main([str(path), "--no-check", "--csv", str(path.parent / "absent" / "out.csv")]) == 1
    printed = capsys.readouterr()
    assert "bowl" in printed.out
    assert "folder does not exist" in printed.err


def test_the_set_is_never_overwritten_by_its_summary(path):
    assert main([str(path), "--csv", str(path)]) == 2
    assert path.read_text() == GOOD


@pytest.mark.parametrize("arguments", [["absent.csv"], []])
def test_a_refusal_is_json_too(capsys, arguments):
    assert main([*arguments, "--json"]) == 2
    printed = capsys.readouterr()
    error = json.loads(printed.out)["error"]
    assert error["field"] == "file"
    assert error["message"] in printed.err
