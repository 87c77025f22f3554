"""A table's size of type and its columns' widths are chosen here for both PDF and Word."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtGui import QFontMetricsF

from gui.common.style.look import PAPER
from gui.report.blocks import TEXT_WIDTH, TableHead

_SIZES = (12, 11, 10, 9, 8)
_LEAST_FOR_WORDS = 11
_WIDEST_GAP = 24
_MOST_SPARE = 50
_SLACK = 2
"""Each column gets this many spare pixels, as Word measures text a little differently."""


class Columns(NamedTuple):
    size: int
    gap: int
    widths: Sequence[float]
    """Each width includes the gap to the next column."""


def _shared_out(needs: Sequence[float], room: float) -> list[float]:
    """Share the room among the columns.

    If there is too little, the widest ones get less and wrap.
    """
    if (spare := room - sum(needs)) >= 0:
        return [need + min(_MOST_SPARE, spare / len(needs)) for need in needs]
    for place, need in enumerate(sorted(needs)):
        if need > (cap := room / (len(needs) - place)):
            break
        room -= need
    return [min(need, cap) for need in needs]


def fit_columns(head: TableHead) -> Columns:
    """Choose a table's type size and column widths.

    Words wrap well, so a table that starts with them keeps a larger type and wider gaps.
    """
    wordy = not head.numeric[0]
    gap = 18 if wordy else 7
    for size in _SIZES:
        plain, bold = (QFontMetricsF(PAPER.font(size, bold=b)) for b in (False, True))
        cells = (
            plain.horizontalAdvance(c) if isinstance(c, str) else c.width for c in head.longest
        )
        needs = [
            max(bold.horizontalAdvance(heading), cell) + gap + _SLACK
            for heading, cell in zip(head.headings, cells, strict=True)
        ]
        if sum(needs) <= TEXT_WIDTH or (wordy and size == _LEAST_FOR_WORDS):
            break
    widths = _shared_out(needs, TEXT_WIDTH)
    spare = min(width - need for width, need in zip(widths, needs, strict=True))
    return Columns(size, min(_WIDEST_GAP, gap + max(0, int(spare))), widths)
