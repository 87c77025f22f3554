import csv
import json
from pathlib import Path

import pytest

from engine.cli.mark import main
from engine.problem_sets.set_file import SetContent, set_bytes
from tests.engine.marking.classes.classroom import entries, hand_in, mixed_class, work


@pytest.fixture
def saved(tmp_path):
    (tmp_path / "lab.goldenset").write_bytes(set_bytes(SetContent(tuple(entries(8)))))
    return str(tmp_path / "lab.goldenset")


def test_json_and_csv_have_a_row_for_each_file(saved, tmp_path, capsys):
    folder, out = hand_in(tmp_path, mixed_class()), tmp_path / "marks.csv"
    for _ in range(2):  # Neither the set nor the earlier marks count as works.
        assert main([saved, folder, "--json", "--csv", str(out)]) == 0
        rows = json.loads(capsys.readouterr().out)
        assert len(rows) == 8
    assert [row["file"] for row in rows] == sorted(row["file"] for row in rows)
    assert (rows[0]["variant"], rows[0]["fits"]) == ("4", "5") and rows[0]["verdict"] != "right"
    assert rows[2]["verdict"] == "unsure" and "damaged" in rows[2]["advice"][0]
    table = [*csv.DictReader(out.read_text("utf-8-sig").splitlines())]
    assert [row["verdict"] for row in table[:3]] == ["other_variant", "answer_only", "not_read"]
    assert (rows[1]["verdict"], table[1]["rows"], table[1]["answer_only"]) == ("right", "0", "yes")
    assert (table[3]["file"], table[3]["slip"]) == ("'=cmd.txt", "reversed")


def test_the_table_ends_with_the_summary(saved, tmp_path, capsys):
    hand_in(tmp_path, {"01.txt": work(1, slip="reversed")})
    assert main([saved, str(tmp_path / "01.txt"), str(tmp_path / "02.txt")]) == 0
    printed = capsys.readouterr().out
    assert "no such file" in printed and "slips: reversed comparison (1)." in printed


def test_refusals(saved, tmp_path, capsys):
    folder = hand_in(tmp_path / "in", {"01.csv": work(1, "csv")})
    (tmp_path / "empty").mkdir()
    for arguments, cause in (
        ([folder, "--csv", f"{folder}/01.csv"], "overwrite a handed-in file"),
        ([str(tmp_path / "empty")], "no files"),
        ([str(tmp_path / "absent")], "no such file"),
        ([], "WORK"),
    ):
        assert main([saved, *arguments, "--json"]) == 2
        printed = capsys.readouterr()
        assert json.loads(printed.out)["status"] == "invalid" and cause in printed.err
    assert Path(folder, "01.csv").read_text() == work(1, "csv")
