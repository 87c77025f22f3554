from decimal import Decimal

import pytest

from engine.solver.editing.sliders import Track, number_in, setting_at, typed, with_setting
from engine.solver.preparing.inputs import read_number
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem


def problem(definition, *sliders):
    return Problem("c x", "0", "1", definitions=[definition], sliders=sliders)


@pytest.mark.parametrize("text", ["80", "-0,25", "−3", ".5", "1.", "2e-3", "1E5", "1,125"])
def test_a_number_is_read_as_the_formula_reader_reads_it(text):
    assert number_in(text) == read_number(problem("c=1"), "let", text)


@pytest.mark.parametrize("entry", ["c=", "c=2b", "c=pi/2", "c=1 2", "c=1e99", "c(u)=1", "c=nan"])
def test_only_a_plain_number_has_a_slider(entry):
    assert setting_at(problem(entry), 0) is None


@pytest.mark.parametrize("saved", ["c", "c=1", "c=5:1", "c=0:0:5", "c=0:x:5", "c=0:1:2:5", "c=6:9"])
def test_a_range_that_is_damaged_or_misses_the_value_is_replaced(saved):
    assert setting_at(problem("c=3", saved), 0).track == (0, 5, None)


@pytest.mark.parametrize(
    ("track", "values"),
    [
        (("0", "1", "0.3"), ["0", "0.3", "0.6", "0.9", "1"]),
        (("0.123", "20"), ["0.123", "0.2", "0.3"]),
        (("-0.15", "20"), ["-0.15", "0", "0.2"]),
    ],
)
def test_a_track_offers_its_ends_and_round_values(track, values):
    track = Track(*map(Decimal, track))
    offered = [track.value_at(stop) for stop in range(track.last + 1)]
    assert [typed(value) for value in offered[: len(values)]] == values
    assert offered[-1] == track.high
    assert [track.stop_near(value) for value in offered] == [*range(len(offered))]


@pytest.mark.parametrize("comma", [False, True])
@pytest.mark.parametrize("first", ["1", "9.81", "-0.003", "1.2", "2e11", "6.6e-34"])
def test_sliding_keeps_the_range_and_writes_what_is_read_without_a_note(first, comma):
    start = problem(f"c={first}")
    setting = setting_at(start, 0)
    for stop in (0, 1, 77, setting.track.last):
        wanted = setting._replace(value=setting.track.value_at(stop))
        moved = with_setting(start, 0, wanted, comma)
        assert setting_at(moved, 0) == wanted
        assert read_number(moved, "let", "c") == wanted.value and not prepare(moved).notes


def test_a_comma_is_not_written_where_it_would_look_like_thousands():
    assert [typed(Decimal(n), True) for n in ("1.125", "0.125", "1.50")] == [
        "1.125",
        "0,125",
        "1,5",
    ]
