"""`solve --xlsx` writes the workbook, or says why it cannot."""

import json

import pytest
from openpyxl import load_workbook

from engine.cli.solve import main

ENDS = ["--from", "1", "--to", "3", "--no-check"]


def test_the_workbook_has_the_answer_that_is_printed(tmp_path, capsys):
    assert main(["gamma(x)", *ENDS, "--json", "--xlsx", str(tmp_path / "run.xlsx")]) == 0
    book = load_workbook(tmp_path / "run.xlsx", data_only=True)
    ((sheet, cell),) = book.defined_names["answer"].destinations
    printed = float(json.loads(capsys.readouterr().out)["x"])
    assert book[sheet][cell].value == pytest.approx(printed, abs=1e-13)


def test_a_function_that_spreadsheets_lack_is_refused_with_an_offer(tmp_path, capsys):
    path = tmp_path / "run.xlsx"
    assert main(["gamma(x)", *ENDS, "--method", "bisection", "--xlsx", str(path)]) == 2
    assert capsys.readouterr().err == (
        "goldencut: --xlsx: This search needs the digamma function, which spreadsheets lack. "
        "Use --csv FILE for the plain values.\n"
    )
    assert not path.exists()


def test_a_file_that_cannot_be_written_still_leaves_the_answer(tmp_path, capsys):
    assert main(["(x-2)^2", *ENDS, "--xlsx", str(tmp_path / "absent" / "run.xlsx")]) == 1
    printed = capsys.readouterr()
    assert "run.xlsx" in printed.err
    assert "Minimum: x = " in printed.out
