"""The sizes of a card and of its small tables are chosen here, for both PDF and Word."""

from PySide6.QtGui import QFontMetricsF

from engine.tables.grid import Grid
from gui.common.style.look import PAPER
from gui.report.blocks import TEXT_WIDTH, Cards
from gui.report.writers.columns import Columns

GUTTER = 16
_TABLE_SIZES = (9, 8)
_GAP = 3


def card_width(row: Cards) -> float:
    return (TEXT_WIDTH - GUTTER * (row.across - 1)) / row.across


def margin_of(row: Cards) -> int:
    """Return the space above and below the row, which is larger if the cards are to be cut out."""
    return 14 if row.is_cut_out else row.size // 3


def small_columns(grid: Grid, room: float) -> Columns:
    """Spread the columns over the room, in the largest type in which they fit."""
    columns = [*zip(grid.headings, *grid.rows, strict=True)]
    for size in _TABLE_SIZES:
        metrics = QFontMetricsF(PAPER.font(size))
        needs = [max(map(metrics.horizontalAdvance, cells)) + _GAP for cells in columns]
        if sum(needs) <= room:
            break
    return Columns(size, _GAP, [need * room / sum(needs) for need in needs])


def line_height(size: int) -> float:
    return 1.08 * size
