"""Judges the numbers that stand in no column, by what their labels say they are."""

import re
from collections import Counter
from collections.abc import Iterator

from engine.marking.catalogue import Said
from engine.marking.judgement import Finding
from engine.marking.judging.blame import kind_of_number
from engine.marking.placing.layout import Layout
from engine.marking.placing.matching import Cell, agrees
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.rows import ORDERS, is_value, spot_of
from engine.marking.wording import finding_at, printed, written_like

_VALUE_LABEL = re.compile(r"[fgy]([′'″]*) ?(?:\(.*\)|_?x?_?[0-9a-dlru])", re.IGNORECASE)
_POINT_LABEL = re.compile(r"(?:x_?(?:[0-9]+|[lru])|[abcdλμ]_?[0-9k]?)", re.IGNORECASE)
_ITERATE = re.compile(r"x_?[0-9]+")
_PROBE = re.compile(r"\A(?:f\()?(?:x_?[12lru]|[λμ])\)?\Z", re.IGNORECASE)
_VALUE_HEADING = re.compile(r"(?<!\w)[fy](?:[′'″]* ?\(|_?x?_?[12]\b|_[a-z]\b)", re.IGNORECASE)


def _order_of(numeral: Numeral) -> str | None:
    """Return f, f′ or f″ if the label names such a value, nothing for a point, or else None."""
    if label := _VALUE_LABEL.fullmatch(numeral.label):
        return ORDERS[min(len(label[1].replace("″", "''")), 2)]
    return "" if _POINT_LABEL.fullmatch(numeral.label) else None


def _is_worked(layout: Layout) -> bool:
    """Say whether a work shows iterations, or at least sets out from the start as if it did."""
    labelled = [n for n in layout.numerals[:60] if _order_of(n) is not None]
    starts = [Cell(1, name) for name in ("a", "x", "previous")]
    return bool(layout.rows) or (len(labelled) > 5 and layout.cell(labelled[0]) in starts)


def labelled_slips(account: Account, layout: Layout) -> Iterator[Finding]:
    """Yield each labelled result that stands where a row's missing number should be."""
    placing, k = layout.placing, 1
    for numeral in layout.numerals if _is_worked(layout) else ():
        cell, order = layout.cell(numeral), _order_of(numeral)
        if cell and numeral.weight and placing.row(cell.k).is_basic(cell.name):
            k = max(k, min(cell.k, k + 1))
        is_late = layout.anchor is not None and numeral.at > layout.end
        if order is None or numeral.at in placing.cells or numeral.weight < 2 or is_late:
            continue
        names = [match.name for match in placing.matches(numeral) if abs(match.k - k) < 3]
        if not order and names and all(map(is_value, names)):
            row = layout.row_of(numeral) if layout.anchor else k + 1
            yield finding_at(numeral, row, "value-as-point", Said.VALUE_AS_POINT)
        elif not names and not cell and (missing := _missing(layout, numeral, k, order)):
            if order and _is_at_printed_point(account, layout, numeral, missing):
                continue
            kind = kind_of_number(placing, numeral, missing)
            expected = written_like(numeral, placing.quantity(missing)[0])
            sentence = {"point": Said.POINT, "derivative": Said.DERIVATIVE}.get(kind, Said.VALUE)
            row = layout.row_of(numeral) if layout.anchor else missing.k
            values = {"name": printed(missing.name), "expected": expected}
            yield finding_at(numeral, row, kind, sentence, **values)._replace(k=missing.k)
            if not order:
                return  # What follows rests on a point that the replay does not have.
        elif not names and _is_stray_result(account, layout, numeral, k):
            yield finding_at(numeral, layout.row_of(numeral), "copied", Said.STRAY)


def _is_stray_result(account: Account, layout: Layout, numeral: Numeral, k: int) -> bool:
    """Say whether a probe or its value, as worked out by hand, is near none of the search's."""
    placing = layout.placing
    if not (placing.work.terms and account.method.has_two_probes and _PROBE.search(numeral.label)):
        return False
    function, leeway = account.function.orders[0], 4 * numeral.unit
    near = [value for row in placing.rows[: k + 2] for value, _ in row.quantities.values()]
    near += (account.sign * function(other.value) for other in layout.numerals[: numeral.at][-6:])
    return not any(abs(value - numeral.value) <= leeway for value in near)


def _is_at_printed_point(account: Account, layout: Layout, numeral: Numeral, cell: Cell) -> bool:
    """Say whether a value was taken at its point as the work prints it, which is rounded."""
    function = account.function.orders[cell.name.count("'")]
    places = layout.placing.showing(cell.k, spot_of(cell.name))
    values = (account.sign * function(layout.numerals[at].value) for at in places)
    return any(agrees(numeral, (value, 0.0)) for value in values)


def _missing(layout: Layout, numeral: Numeral, k: int, order: str) -> Cell | None:
    """Return the nearest cell of this order, in row k or the next, that the work never shows."""
    placing = layout.placing
    if not order and numeral.label[0] in "cdCD":
        return None  # Such a letter is as often a length.
    for row in placing.rows[k - 1 : k + 1]:
        spots = row.spots if len(order) > 1 else row.fresh
        names = [f"{order}({spot})" if order else spot for spot in spots]
        # A hand calculation may lose a few units in the last place by rounding its terms.
        known = (row.quantities[name] for name in names if name in row.quantities)
        if any(abs(value - numeral.value) <= 4 * numeral.unit for value, _ in known):
            return None
        absent = [
            (abs(row.quantities[name][0] - numeral.value), name)
            for name in names
            if name in row.quantities
            if not any(agrees(other, row.quantities[name]) for other in placing.work.distinct)
        ]
        if absent:
            return Cell(row.k, min(absent)[1])
    return None


def foreign_values(layout: Layout) -> tuple[Numeral, bool] | None:
    """Find a column that may hold values of another function, and say whether it surely does."""
    placing = layout.placing
    if not layout.anchor:
        return None
    text, shown = placing.work.text, {c.name for c in placing.columns if is_value(c.name)}
    # One probe's values may be right, while the heading promises those of the other as well.
    heading = text[: layout.numerals[layout.start].span.start].splitlines()[-3:]
    is_pair = any(len(_VALUE_HEADING.findall(line)) == 2 for line in heading)
    if shown and not (is_pair and shown in ({"f(x1)"}, {"f(x2)"})):
        return None
    is_headed = _VALUE_HEADING.search(text, 0, layout.numerals[layout.end].span.end)
    table = layout.numerals[layout.start : layout.end + layout.anchor.places.step]
    spare = [n for n in table if not n.is_whole and n.at not in placing.cells]
    is_constant = len(spare) >= 2 * layout.rows > 4 and len({n.value for n in spare}) < 4
    if is_pair and is_constant and not placing.showing(1, "f(x1)"):
        return spare[0], True
    odd = [n for n in table if n.weight > 1.5 and not n.is_operand and not layout.cell(n)]
    counts = Counter(numeral.value for numeral in odd)
    if len(counts) < max(3, layout.rows // 3):
        return None
    # A value stays with its point, so it is printed again when the point survives a cut.
    is_reused = sum(count > 1 for count in counts.values()) >= max(3, len(counts) // 4)
    return (odd[0], bool(is_headed and is_reused)) if is_headed or is_reused else None


def unplaced_row(layout: Layout) -> Numeral | None:
    """Return a number of the first of any rows that could not be placed in the replay."""
    placing = layout.placing
    low, high = placing.rows[0].extent
    iterates = {n.label for n in layout.numerals if _ITERATE.fullmatch(n.label) and n.weight > 2}
    lost, is_worked = list[Numeral](), _is_worked(layout) or len(iterates) > 3
    table = placing.work.table if len(placing.work.table) > 2 and not layout.rows else []
    for numeral in sorted({n.value: n for n in reversed(layout.loose)}.values()):
        is_claim = _order_of(numeral) is not None and not layout.anchor and is_worked
        is_power_of_ten = numeral.written.normalize().as_tuple().digits == (1,)
        if numeral.weight > 2 and not (numeral.is_operand or is_power_of_ten):
            cell = layout.cell(numeral)
            is_in_table = any(numeral.at in line for line in table)
            if not cell and (is_claim or is_in_table or low <= numeral.value <= high):
                lost += [numeral] * (2 if is_claim else 1)
    return lost[0] if len(lost) > 3 else None
