import json

import pytest

from engine.cli import compare, solve
from engine.solver.methods import METHODS

CHAPRA = "x^2/10 - 2 sin x", "--from", "0", "--to", "4"
SINE = "sin x", "--from", "0", "--to", "2pi"
SHARED = "status", "x", "f", "iterations", "evaluations", "derivatives"


@pytest.fixture
def answer(capsys):
    def run(*arguments, command=compare):
        code = command.main([*arguments, "--json"])
        return code, json.loads(capsys.readouterr().out)

    return run


def test_rows_go_by_method_and_then_by_tolerance_and_agree_with_solve(answer):
    names = [*METHODS][::-1]
    code, rows = answer(*CHAPRA, "--methods", ",".join(names), "--tols", "1e-1; 0,001")
    assert code == 0
    assert [(r["method"], r["tol"]) for r in rows] == [
        (name, tol) for name in names for tol in ("1e-1", "0,001")
    ]
    for row in rows:
        options = "--method", row["method"], "--tol", row["tol"], "--no-check"
        _, solved = answer(*CHAPRA, *options, command=solve)
        assert [row[key] for key in SHARED] == [solved[key] for key in SHARED]


def test_a_failure_or_a_refusal_is_a_row_like_any_other(answer):
    code, rows = answer(*SINE, "--methods", "newton,golden,brent", "--tol", "1%")
    assert (code, [row["status"] for row in rows]) == (0, ["diverged", "converged", "invalid"])
    assert [row["x"] is None for row in rows] == [True, False, True]
    assert [row["remark"] is None for row in rows] == [False, True, False]
    assert len({tuple(row) for row in rows}) == 1


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        (("x^", "--from", "0", "--to", "1"), "formula"),
        ((*SINE, "--methods", "golden,nwton"), "methods"),
        ((*SINE, "--methods", ""), "methods"),
        ((*SINE, "--stop", "wdth"), "stop"),
        ((*SINE, "--tols", "0.1; 0"), "tols"),
        ((*SINE, "--tols", "0.1", "--tol", "0.2"), "tols"),
    ],
)
def test_a_fault_of_the_whole_problem_is_refused(answer, arguments, field):
    code, refusal = answer(*arguments)
    assert (code, refusal["status"], refusal["error"]["field"]) == (2, "invalid", field)


def test_a_fault_in_the_list_is_underlined(capsys):
    assert compare.main([*SINE, "--tols", "0.1;  -3"]) == 2
    assert capsys.readouterr().err.endswith("  0.1;  -3\n        ^^\n")


def test_the_table_and_the_csv(capsys, tmp_path):
    options = "--methods", "golden,newton", "--csv", str(path := tmp_path / "methods.csv")
    assert compare.main([*SINE, *options, "--csv-style", "comma"]) == 0
    text = capsys.readouterr().out.splitlines()
    assert text[1].split()[2:7] == ["4.712391", "8.84e-6", "28", "29", "0"]
    assert text[-1].startswith("Newton: f″ = 0")
    head, golden, newton = path.read_text("utf-8-sig").replace('"', "").splitlines()
    assert head.startswith("method;tol;status;x;f;iterations;evaluations;derivatives;")
    assert golden.startswith("golden;1e-5;converged;4,7123")
    assert newton.startswith("newton;1e-5;diverged;;;0;0;2;")
