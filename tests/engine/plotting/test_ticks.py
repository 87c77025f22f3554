import math
from decimal import Decimal
from fractions import Fraction

import pytest

from engine.plotting.axes import axis_for
from engine.plotting.ticks import label, label_in_pi, spacing_in_pi


@pytest.mark.parametrize(
    ("low", "high", "value", "text"),
    [
        ("0", "6", "2.5", "2.5"),
        ("0.500001", "0.500009", "0.500004", "0.5000040"),
        ("-1", "-0.9999999995", "-0.9999999998", "-0.99999999980"),
        ("-3e-30", "4e-30", "2e-30", "2e-30"),
        ("-3e-30", "4e-30", "0", "0"),
        ("1.00001e20", "1.00009e20", "1.00004e20", "1.000040e20"),
        ("1", "1.00000000000000000005", "1.00000000000000000002", "2.0"),
    ],
)
def test_a_tick_has_its_real_value_until_the_digits_run_out(low, high, value, text):
    axis = axis_for(Decimal(low), Decimal(high))
    assert label(axis, axis.place(Decimal(value)), 0.5) == text
    assert axis.shows_offsets == (Decimal(text) != Decimal(value))


def test_ticks_in_pi():
    quarter = spacing_in_pi(0.5, 2 * math.pi)
    assert quarter == Fraction(1, 4)
    labels = [label_in_pi(n * math.pi / 4, quarter) for n in (-4, -1, 0, 6, 8)]
    assert labels == ["-π", "-π/4", "0", "3π/2", "2π"]
    assert spacing_in_pi(25, 100 * math.pi) == 10
    assert spacing_in_pi(0.01, 0.1) is None
