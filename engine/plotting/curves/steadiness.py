"""Keeps the y axis still while a curve changes, so that the curve is seen to move."""

from dataclasses import replace

from engine.plotting.curve import Curve


def keep_earlier_view(curve: Curve, before: Curve | None) -> Curve:
    """Widen the curve's view towards the earlier one, as long as it still fills a third."""
    if before is None:
        return curve
    earlier = curve.y_axis.places(before.y_axis.values(before.v_range))
    low, high = curve.v_range
    room = high - low
    below, above = low - earlier[0], earlier[1] - high
    spare = max(0, below) + max(0, above)
    share = min(1, 2 * room / spare) if spare else 0
    return replace(curve, v_range=(low - share * max(0, below), high + share * max(0, above)))
