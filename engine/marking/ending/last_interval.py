"""Judges an interval that a work gives at its end, as the answer or as the part that stays."""

import re
from itertools import pairwise

from engine.marking.catalogue import Said
from engine.marking.ending.answers import Answers
from engine.marking.ending.labels import (
    is_called_answer,
    is_called_kept,
)
from engine.marking.judgement import Finding
from engine.marking.placing.layout import Layout
from engine.marking.placing.matching import agrees
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.rows import Row
from engine.marking.wording import finding_at, written_near, wrong_last_part

_DROPPED_PARTS: dict[tuple[str, ...], tuple[str, ...]] = {
    ("left",): ("x1", "b"),
    ("right",): ("a", "x2"),
}
_OPENING = re.compile(r"(?:[\[(]|\ba ?=) ?\Z")
_BETWEEN_ENDS = re.compile(r"[\w.() ]{0,14}?[,;] ?[\w. ]{0,12}[(=]? ?")


def wrong_last_interval(layout: Layout, answers: Answers) -> Finding | None:
    """Return a finding if the last interval that is given leaves out where the search ends."""
    if not (ends := _last_interval(layout)):
        return None
    (low, high), placing = ends, layout.placing
    first, last = placing.rows[0].extent
    is_point_and_value = answers.can_be_value(high) and not is_called_kept(low)
    if not first <= low.value < high.value <= last or is_point_and_value:
        return None
    is_of_rows = any(cell.k <= answers.last_shown for end in ends for cell in placing.matches(end))
    is_claimed = is_called_answer(low) or is_called_kept(low)
    is_discarded = layout.rows and not is_claimed and is_of_rows
    reach = low.unit + 2 * placing.rows[-1].quantities["width"][0]
    holds_optimum = low.value - reach <= answers.optimum <= high.value + reach
    misses = placing.has_settled and not holds_optimum and not is_discarded
    row = placing.row(layout.made)
    if layout.rows and _is_dropped_part(row, low, high) and (misses or is_called_kept(low)):
        return wrong_last_part(row, low, layout.rows)
    if not misses:
        return None
    expected = written_near(low, answers.optimum)
    return finding_at(low, None, "answer", Said.ANSWER_INTERVAL, expected=expected)


def _last_interval(layout: Layout) -> tuple[Numeral, Numeral] | None:
    """Return the last two numbers after the table that are written as an interval's ends."""
    cells = layout.placing.cells
    if "a" not in layout.placing.rows[0].spots:
        return None
    for low, high in reversed([*pairwise(layout.numerals[max(layout.end - 1, 0) :])]):
        is_opened = _OPENING.search(low.before) and not low.is_operand
        is_tabled = low.at in cells and high.at in cells and not is_called_kept(low)
        is_telling = low.weight >= 2 or (is_called_kept(low) and high.weight >= 2)
        if is_opened and _BETWEEN_ENDS.fullmatch(high.before) and is_telling and not is_tabled:
            return low, high
    return None


def _is_dropped_part(row: Row, low: Numeral, high: Numeral) -> bool:
    """Say whether an interval is the part that a row's comparison surely drops."""
    ends = _DROPPED_PARTS.get(row.allowed, ())
    pairs = zip((low, high), ends, strict=False)
    return bool(ends) and all(
        name in row.quantities and agrees(numeral, row.quantities[name]) for numeral, name in pairs
    )
