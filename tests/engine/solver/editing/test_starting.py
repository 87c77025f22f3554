import pytest

from engine import Problem
from engine.solver.editing.starting import from_start, on_interval


@pytest.mark.parametrize(("lower", "start"), [("2", "2"), (" ", "0")])
def test_a_walk_starts_at_the_first_end_or_else_at_zero(lower, start):
    problem = Problem("x", lower, "5", seek_global=True)
    assert from_start(problem) == Problem("x", start=start, step="0.1")


def test_walls_become_the_ends_and_the_options_of_the_walk_go():
    problem = Problem("x", "2", "5", start="3", step="1", growth="3", expansion="distance")
    assert on_interval(problem) == Problem("x", "2", "5")
