"""Reads the column beside one of a pair as its partner: b beside a, or f(x₂) beside f(x₁).

By their values alone, such columns may pass for something else. While the right part always
stays, a is also the x₁ of the row before. A value copied from its partner is also the best one.
"""

from engine.marking.placing.matching import Cell, Column, Matching, agrees
from engine.marking.replaying.rows import spot_of

_OTHER_END = {"a": "b", "b": "a"}
_OTHER_VALUE = {"f(x1)": ("f(x2)", 1), "f(x2)": ("f(x1)", -1)}
_FEWEST_ROWS = 4


def with_partners(matching: Matching, columns: list[Column]) -> list[Column]:
    """Return the columns, with the partner of each that stands alone, if it is found."""
    names = {column.name for column in columns}
    for column in [each for each in columns if len(each.places) >= _FEWEST_ROWS]:
        found: list[Column] = []
        if _OTHER_END.get(column.name, column.name) not in names:
            found = _both_ends(matching, column)
        elif column.name in _OTHER_VALUE and _OTHER_VALUE[column.name][0] not in names:
            found = _other_value(matching, column, columns)
        elif column.name == "x1" and "m" in matching.rows[0].spots and "m" not in names:
            found = _middle(matching, column)
        if found:
            places = {at for each in found for at in each.places}
            others = (each for each in columns if places.isdisjoint(each.places))
            columns = sorted([*others, *found], key=lambda each: -len(each.places))
            names.update(each.name for each in found)
    return columns


def _read_as(matching: Matching, name: str, first_k: int, places: range) -> Column:
    numerals = matching.work.numerals
    cells = ((at, Cell(k, name)) for k, at in enumerate(places, first_k))
    holes = (at for at, cell in cells if not agrees(numerals[at], matching.quantity(cell)))
    return Column(name, first_k, places, tuple(holes))


def _beside(matching: Matching, column: Column, shift: int) -> range:
    """Return the places that lie so far from a column's, or none if they leave their rows."""
    places = column.places
    is_inside = places[0] + shift >= 0 and places[-1] + shift < len(matching.work.numerals)
    if not is_inside or abs(shift) >= places.step:
        return range(0)
    return range(places[0] + shift, places[-1] + shift + 1, places.step)


def _both_ends(matching: Matching, end: Column) -> list[Column]:
    """Return an end's column and its neighbour, if they are wholly right as a bracket."""
    places = _beside(matching, end, 1 if end.name == "a" else -1)
    for first_k in (end.first_k, end.first_k + 1) if places else ():
        pair = [
            _read_as(matching, end.name, first_k, end.places),
            _read_as(matching, _OTHER_END[end.name], first_k, places),
        ]
        if not any(column.holes for column in pair):
            return pair
    return []


def _middle(matching: Matching, left: Column) -> list[Column]:
    """Return the midpoint's column beside a probe's. Its round numbers make no chain alone."""
    for shift in (1, 2, -1):
        if places := _beside(matching, left, shift):
            middle = _read_as(matching, "m", left.first_k, places)
            if not {*places[:2]} & {*middle.holes}:
                return [middle]
    return []


def _other_value(matching: Matching, value: Column, columns: list[Column]) -> list[Column]:
    """Return the neighbour that begins with the other probe's value, and is no other column."""
    if value.first_k > 1:
        return []
    (name, way), row = _OTHER_VALUE[value.name], matching.rows[0]
    for shift in (way, 2 * way, -way, -2 * way):
        places = _beside(matching, value, shift)
        if not places or matching.work.numerals[places[0]].weight < 2:
            continue
        # A best value is printed with its point, or else it is a probe's value that went astray.
        rivals = (c for c in columns if places[1] in c.places and len(c.places) >= len(places) - 1)
        names, shown = {c.name for c in rivals} - {value.name}, {c.name for c in columns}
        if any(row.name_of(each) == each or spot_of(each) in shown for each in names):
            continue
        if places[0] not in (other := _read_as(matching, name, 1, places)).holes:
            return [other]
    return []
