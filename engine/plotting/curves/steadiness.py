"""Keeps the view's height still while a curve changes, or the axis would move and not the curve."""

from dataclasses import replace

from engine.plotting.curve import Curve


def keep_earlier_view(curve: Curve, before: Curve | None) -> Curve:
    """Keep the earlier view, as far as it holds the curve and leaves it a third of the height."""
    if before is None:
        return curve
    earlier = curve.y_axis.places(before.y_axis.values(before.v_range))
    low, high = curve.v_range
    room = high - low
    below, above = low - earlier[0], earlier[1] - high
    spare = max(0, below) + max(0, above)
    share = min(1, 2 * room / spare) if spare else 0
    return replace(curve, v_range=(low - share * max(0, below), high + share * max(0, above)))
