import pytest

from engine import Problem
from engine.problem_sets.results.outcome import solve_entry
from engine.problem_sets.set_file import read_any_set


@pytest.fixture
def read(tmp_path):
    def entries(*lines):
        (path := tmp_path / "set.csv").write_text("\n".join(lines), encoding="utf-8")
        return read_any_set(path)[0].entries

    return entries


def test_beside_a_step_start_is_the_start_point(read):
    (entry,) = read("formula,start,step,expected", "(x-4)^2,0,1,4")
    assert entry.problem == Problem("(x-4)^2", start="0", step="1")
    assert solve_entry(entry, check=False).matches


def test_with_no_step_it_is_the_first_end(read):
    (alone,) = read("formula,start,end", "x^2,-1,2")
    (blank,) = read("formula,start,end,step", "x^2,-1,2,")
    assert alone.problem == blank.problem == Problem("x^2", "-1", "2")


@pytest.mark.parametrize("heading", ["step", "x0"])
def test_half_a_walk_is_refused(read, heading):
    (entry,) = read(f"formula,from,to,{heading}", "x^2,-1,2,1")
    assert "column “step”" in solve_entry(entry).error.text()


def test_intervals_and_walks_with_walls_share_a_polish_set(read):
    interval, walk, neither = read(
        "wzór;od;do;punkt startowy;krok;wzrost;ekspansja",
        "x^2;-1;2;;;;",
        "x^2;-;9;3;0,5;1,5;Odległość",
        "x^2;;9;;;;",
    )
    assert interval.problem == Problem("x^2", "-1", "2")
    assert walk.problem == Problem(
        "x^2", "", "9", start="3", step="0,5", growth="1,5", expansion="distance"
    )
    assert "column “from”" in neither.fault.text()


def test_a_fault_names_its_column(read):
    entries = read("formula,start,step,expansion", "x^2,1,0,", "x^2,1,,", "x^2,1,1,fast")
    errors = [solve_entry(entry, check=False).error.text() for entry in entries]
    assert [error.split("“")[1].split("”")[0] for error in errors] == ["step", "step", "expansion"]
