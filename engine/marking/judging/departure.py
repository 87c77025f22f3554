"""Finds where a table leaves a right run, when it does so too early for columns to form."""

from itertools import pairwise

from engine.marking.catalogue import Said
from engine.marking.judgement import Finding, Kind
from engine.marking.placing.matching import Cell, agrees
from engine.marking.placing.placing import Placing
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.rows import is_place
from engine.marking.wording import finding_at, printed, written_like

_MOST_RIGHT_LINES = 4
_SLACK = 0.005
"""A rounded constant moves no point by more than this share of its bracket."""


def departure(placing: Placing) -> Finding | None:
    """Return the first point that is not what its position has shown in the lines above it."""
    lines = [[placing.work.numerals[at] for at in line] for line in placing.work.table]
    if not _is_one_run(placing, lines):
        return None
    shown = [_first_cells(placing, numeral) for numeral in lines[0]]
    if not any(cells and n.weight > 2 for n, cells in zip(lines[0], shown, strict=True)):
        return None
    unknown = [n for n, cells in zip(lines[0], shown, strict=True) if n.weight > 2 and not cells]
    for count, line in enumerate(lines[1 : _MOST_RIGHT_LINES + 1], 1):
        for position, numeral in enumerate(line):
            due = [Cell(k + 1, name) for k, name in shown[position]]
            shown[position] = [cell for cell in due if agrees(numeral, placing.quantity(cell))]
            points = [cell for cell in due if is_place(cell.name)]
            if points and not shown[position]:
                is_sure = _is_off(placing, numeral, due) and _has_strayed(placing, lines, count)
                if not is_sure or _may_follow_a_tie(placing, shown[:position], count):
                    return None
                return _first_of(placing, unknown, _finding(placing, numeral, points, count + 1))
    return None


def _is_one_run(placing: Placing, lines: list[list[Numeral]]) -> bool:
    """Say whether a table's lines are evenly spaced, and are counted in turn if at all."""
    firsts = [line[0] for line in lines]
    steps = {later.value - earlier.value for earlier, later in pairwise(firsts)}
    is_in_turn = steps == {1} or not all(numeral.is_whole for numeral in firsts)
    is_even = len({later.line - earlier.line for earlier, later in pairwise(firsts)}) == 1
    return len(lines) > 2 and is_in_turn and is_even and len(placing.rows) > 2


def _first_cells(placing: Placing, numeral: Numeral) -> list[Cell]:
    """Return what a number of the first line may show, before the first cut or after it."""
    if numeral.at in placing.work.counters:
        return []
    cells = (Cell(row.k, name) for row in placing.rows[:2] for name in row.quantities)
    return [cell for cell in cells if agrees(numeral, placing.quantity(cell))]


def _may_follow_a_tie(placing: Placing, shown: list[list[Cell]], count: int) -> bool:
    """Say whether a cut could go either way, and the line's ends have not shown which it took."""
    has_ends = {"a", "b"} <= {cell.name for cells in shown for cell in cells}
    return not has_ends and any(len(row.allowed) > 1 for row in placing.rows[: count + 1])


def _first_of(placing: Placing, unknown: list[Numeral], found: Finding) -> Finding | None:
    """Return a finding, unless an unknown number of the first line may be an earlier slip."""
    source = next((numeral for numeral in unknown if numeral.written == found.wrote), None)
    if source and "new" in placing.rows[0].spots:
        return _finding(placing, source, [Cell(1, "new")], 1)
    return None if source else found


def _is_off(placing: Placing, numeral: Numeral, due: list[Cell]) -> bool:
    """Say whether neither rounding nor rows that are left out can explain a number."""
    for k, name in due:
        for row in placing.rows[k - 1 :]:
            (low, high), (value, error) = row.extent, placing.quantity(Cell(row.k, name))
            if agrees(numeral, (value, error + 3 * numeral.unit + _SLACK * (high - low))):
                return False
    return True


def _has_strayed(placing: Placing, lines: list[list[Numeral]], start: int) -> bool:
    """Say whether most lines from this one on repeat another, or hold what the run has nowhere."""
    values = [[numeral.value for numeral in line[1:]] for line in lines]
    strayed = sum(
        values[at] == values[at - 1]
        or any(n.weight > 2 and not placing.explains(n) for n in lines[at])
        for at in range(start, len(lines))
    )
    return 2 * strayed >= len(lines) - start


def _finding(placing: Placing, numeral: Numeral, cells: list[Cell], row: int) -> Finding:
    cell = min(cells, key=lambda each: (each.name not in placing.row(each.k).spots, each.k))
    name = printed(placing.row(cell.k).name_of(cell.name))
    expected = written_like(numeral, placing.quantity(cell)[0])
    # A wrong end may come of a wrong side as well as of a wrong point.
    kind: Kind = "other" if cell.name in ("a", "b") else "point"
    sentence = Said.OTHER if kind == "other" else Said.POINT
    return finding_at(numeral, row, kind, sentence, name=name, expected=expected)._replace(k=cell.k)
