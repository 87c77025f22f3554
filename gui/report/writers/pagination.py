"""All page breaks are chosen together, so that no page is left nearly empty."""

import math
from collections.abc import Generator, Sequence
from typing import NamedTuple

AVOID = 0.1
DISCOURAGE = 0.9
"""This penalty is about what half an empty page costs."""
FORBID = 20.0
_PAGE_COST = 0.5
_LAST_PAGE_SLACK = 0.5
_BOXES_AT_ONCE = 100


class Box(NamedTuple):
    height: float
    gap: float = 0
    """This space is left above the box, unless it starts a page."""
    give: float = 0
    """The box may shrink by this much."""
    head: float = 0
    """If the box starts a page, a heading of this height is repeated above it."""
    penalty: float = AVOID
    """A page break before the box costs this much."""


class Page(NamedTuple):
    boxes: range
    squeeze: float
    """To fit the page, each box must shrink by this share of its `give`."""


def _cost(slack: float, squeeze: float, last: bool) -> float:
    empty = 12 * max(0, slack - _LAST_PAGE_SLACK) ** 2 if last else 4 * slack**2
    return _PAGE_COST + empty + 0.15 * squeeze**2


def paginate(boxes: Sequence[Box], room: float) -> Generator[None, None, list[Page]]:
    """Find the page breaks of least cost.

    Yield now and then, so that the caller can do other work.
    """
    costs = [0.0, *[math.inf] * len(boxes)]
    endings: dict[int, Page] = {}
    for start, first in enumerate(boxes):
        height, give = first.head - first.gap, 0.0
        for end in range(start + 1, len(boxes) + 1):
            box = boxes[end - 1]
            height, give = height + box.gap + box.height, give + box.give
            if height - give > room and end > start + 1:
                break
            squeeze = min(1, (height - room) / give) if give and height > room else 0
            own = _cost(max(0, 1 - height / room), squeeze, end == len(boxes))
            if (cost := costs[start] + first.penalty + own) < costs[end]:
                costs[end], endings[end] = cost, Page(range(start, end), squeeze)
        if start % _BOXES_AT_ONCE == 0:
            yield
    pages, end = [], len(boxes)
    while end:
        pages.append(endings[end])
        end = pages[-1].boxes.start
    return pages[::-1]
