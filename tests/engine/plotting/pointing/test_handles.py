import math
import random
from fractions import Fraction

import pytest

from engine.plotting.pointing.handles import handles
from engine.solver.preparing.inputs import read_number
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem


def by_field(*ends, **options):
    return {one.field: one for one in handles(prepare(Problem("x^2", *ends, **options)))}


@pytest.mark.parametrize(
    ("ends", "field", "x", "reach", "text"),
    [
        (("0", "4"), "upper", 2.988, 0.02, "3"),
        (("0", "4"), "upper", 2.742, 0.02, "2.75"),
        (("0", "4"), "upper", 1234, 40, "1200"),
        (("4", "0"), "lower", 5.01, 0.02, "5"),
        (("0", "2π"), "upper", 4.7, 0.03, "3π/2"),
        (("0", "2pi"), "upper", 1.05, 0.03, "pi/3"),
        (("0", "2π"), "lower", -3.1, 0.03, "-π"),
        (("-π", "π"), "lower", 0.01, 0.03, "0"),
        (("1", "2π"), "lower", 1.57, 0.08, "1.5"),
        (("0", "2π"), "upper", 62, 3, "20π"),
        (("0", "2π"), "upper", 1.97 * math.pi, 0.001, "1.97π"),
    ],
)
def test_an_end_snaps_to_a_round_value(ends, field, x, reach, text):
    assert by_field(*ends)[field].snapped(Fraction(x), Fraction(reach)).text == text


@pytest.mark.parametrize("ends", [("0", "4"), ("-π", "2π"), ("1", "1 + 1e-40")])
def test_a_snap_means_what_it_says_and_never_reaches_the_other_end(ends):
    dice, (lower, upper) = random.Random(1), by_field(*ends).values()
    width = upper.x - lower.x
    for _ in range(60):
        x = lower.x + width * Fraction(dice.uniform(-1, 2))
        snap = upper.snapped(x, width / dice.choice([50, 200, 1000]), dice.random() < 0.5)
        assert snap.x > lower.x and abs(snap.x - max(x, lower.x)) < width / 10
        assert abs(read_number(Problem("x"), "to", snap.text) - snap.x) < width / 10**12


def test_a_start_stays_between_its_walls_and_may_touch_them():
    found = by_field("0", "", start="1", step="0.1")
    assert [*found] == ["lower", "start"]
    assert found["start"].snapped(Fraction(-5), Fraction(1, 50)).text == "0"
    assert found["lower"].snapped(Fraction(5), Fraction(1, 50)).text == "1"
