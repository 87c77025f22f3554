"""Decides when the view zooms in on a run, and how far, using only what the presenter reports."""

import math

from engine.base.numbers import difference, log10
from engine.families import presenter_of
from engine.plotting.axes import Extent
from engine.teaching.moment import Moment

_ZOOM = 6
"""The view closes in each time that the close-up has shrunk by this factor."""
CLOSE_SIDE = 0.2
"""A close view has this share of its stretch to spare on each side."""


def _depth(close: Extent, whole: Extent) -> int:
    """Count how many zooms lead from the whole stretch to a close-up. A single point needs none."""
    widths = [difference(high, low) for low, high in (whole, close)]
    if not all(widths):
        return 0
    return math.floor((log10(widths[0]) - log10(widths[1])) / math.log10(_ZOOM))


def close_view(moment: Moment) -> Extent | None:
    """Return the stretch that keeps the moment large enough to see, or None if the overview does.

    It is the close-up of an earlier row for as long as that will do, so the view stands still for
    a few rows and the bracket is seen to shrink. A finished run ends on the overview.
    """
    result = moment.result
    if moment.place == len(moment.rows) - 1 and (result is None or result.pending is None):
        return None
    presenter = presenter_of(moment)
    whole, needed = presenter.overview(moment), presenter.close_up(moment)
    if (depth := _depth(needed, whole)) < 1:
        return None
    view = needed
    for place in reversed(range(moment.place)):
        earlier = moment._replace(place=place)
        if presenter_of(earlier) is not presenter:
            break
        wider = presenter.close_up(earlier)
        if _depth(wider, whole) != depth or not wider[0] <= needed[0] <= needed[1] <= wider[1]:
            break
        view = wider
    return view
