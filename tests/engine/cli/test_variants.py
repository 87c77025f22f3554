import pytest

from engine.cli.variants import main
from engine.problem_sets.set_file import read_any_set

TANK = ["a x^2 + b/x", "--from", "0.5", "--to", "4", "--tol", "0.1", "--let", "a=2"]


def variants(path, *more):
    return main([*TANK, "--vary", "b=2:1:40", "--save", str(path), *more])


def test_one_seed_saves_one_set_whose_values_are_definitions(tmp_path, capsys):
    paths = [tmp_path / f"{name}.goldenset" for name in "abc"]
    for path, seed in zip(paths, "556", strict=True):
        assert variants(path, "--count", "3", "--seed", seed) == 0
    assert paths[0].read_bytes() == paths[1].read_bytes() != paths[2].read_bytes()
    entries = read_any_set(paths[0])[0].entries
    assert [entry.name for entry in entries] == ["1", "2", "3"]
    assert all(entry.problem.definitions[0] == "a=2" for entry in entries)
    assert len({entry.problem.definitions[1] for entry in entries}) == 3
    assert "Passed: 3 of 3. Rejected: " in capsys.readouterr().out


def test_too_few_leave_the_file_alone_and_say_why(tmp_path, capsys):
    (path := tmp_path / "lab.goldenset").write_text("old")
    assert variants(path, "--count", "39") == 1
    said = capsys.readouterr().err
    assert "of 39." in said and "because another variant ends in the same bracket" in said
    assert path.read_text() == "old"


@pytest.mark.parametrize(
    "more",
    [[], ["--count", "x"], ["--count", "2", "--vary", "a=2"], ["--count", "2", "--digits", "-1"]],
)
def test_invalid_input_saves_nothing(tmp_path, capsys, more):
    assert variants(tmp_path / "lab.goldenset", *more) == 2
    assert capsys.readouterr().err and not any(tmp_path.iterdir())


def test_a_file_that_cannot_be_written_fails(tmp_path, capsys):
    assert variants(tmp_path / "none" / "lab.goldenset", "--count", "1") == 1
    assert "lab.goldenset" in capsys.readouterr().err
