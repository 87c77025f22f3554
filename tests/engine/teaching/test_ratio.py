import pytest

from engine import Problem, solve
from engine.teaching.ratio import (
    GOLDEN,
    LEAST,
    MOST,
    NOTCHES,
    TOUR,
    Section,
    section_after,
    section_near,
)


def test_only_the_golden_ratio_puts_the_survivor_where_it_is_needed():
    assert GOLDEN.needed[1] == pytest.approx(GOLDEN.survivor, abs=1e-15)
    dragged = {section_near(n / 2000, 0) for n in range(2001)}
    assert [each for each in dragged if each.miss < 0.002] == [GOLDEN]
    assert min(dragged).ratio == LEAST and max(dragged).ratio == MOST
    assert min(dragged, key=lambda each: each.evaluations) == GOLDEN


@pytest.mark.parametrize("ratio", TOUR)
def test_places_and_cost_are_those_of_a_real_search(ratio):
    section = Section(ratio)
    choices = {} if section.is_golden else {"ratio": str(ratio), "reuse": False}
    result = solve(Problem("x", "0", "1", "0.001", **choices), check=False)
    first, second = result.steps[:2]
    assert float(first.x1) == pytest.approx(section.survivor)
    assert (float(second.x1), float(second.x2)) == pytest.approx(section.needed)
    assert (result.iterations, result.evaluations) == (section.cuts, section.evaluations)


def test_keys_stop_at_the_golden_ratio_and_at_the_ends():
    assert section_after(Section(0.62), NOTCHES, -1) == GOLDEN
    assert section_after(Section(0.611), NOTCHES, 1) == GOLDEN
    assert section_after(Section(MOST), NOTCHES, 1) == Section(MOST)
    assert section_after(Section(0.72), TOUR, -1) == Section(0.7)
