import pytest

from gui.state.playback import quickening_stride


@pytest.mark.parametrize("count", [2, 6, 29, 100, 1437, 10_000])
def test_the_first_cut_is_slow_and_a_run_of_any_length_ends_within_seven_seconds(count):
    played, waits = 0, []
    while played < count - 1:
        rows, wait = quickening_stride(played, count, 1)
        played += rows
        waits.append(wait)
    assert waits[0] >= 900 and min(waits) >= 40
    assert sum(waits) < 7000


def test_a_class_is_given_the_same_time_for_every_cut(user):
    user.solve("sin x", "0", "2*pi", at=1)
    playback = user.window.playback

    def waits():
        playback.to_start()
        playback.play()
        found = []
        for _ in range(3):
            found.append(playback.interval)
            playback._tick()
        return found

    first, second, third = waits()
    assert first > second > third
    user.do("present")
    assert waits() == [700] * 3
