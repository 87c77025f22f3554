"""Works out every quantity that a work might print for a row."""

from engine.marking.replaying.points import Points
from engine.marking.replaying.rows import Row, Spot, value_names


def described(row: Row, last: Row | None, points: Points) -> Row:
    """Fill in the aliases and the quantities of a row that has only its spots, and return it."""
    spots, grain, sign = dict(row.spots), points.account.grain, points.account.sign
    error = 2 * (max([spot.errors[0] for spot in spots.values()]) + grain)
    row.aliases = _aliases(row, points)
    for alias, name in row.aliases.items():
        spots[alias] = spots[name]
    if "a" in spots:
        spots["mid"] = points.at(spots["a"].x / 2 + spots["b"].x / 2, error / 2 - grain)
    for name, spot in spots.items():
        row.quantities[name] = spot.x, spot.errors[0] + grain
        for place, value_name in value_names(name, len(spot.numbers)):
            row.quantities[value_name] = spot.numbers[place] * sign, spot.errors[place]
    _add_lengths(row, last, spots, error, points.account.method.labels_steps)
    return row


def _aliases(row: Row, points: Points) -> dict[str, str]:
    spots, aliases = row.spots, {}
    inner = [name for name in spots if name not in ("a", "b")]
    if "new" not in spots and inner:
        aliases["new"] = (row.fresh or inner)[-1]
    if len(inner) > 1 or (points.account.method.cuts and inner):
        inner.sort(key=lambda name: spots[name].numbers[1] * points.goal)
        aliases["best"], aliases["worst"] = inner[0], inner[-1]
    return aliases


def _point_before(last: Row | None, spots: dict[str, Spot]) -> float:
    """Return the point from which a row's step is measured."""
    if "x" in spots:
        return spots["x"].x
    if last:
        return last.quantities["new"][0]
    return (spots["best"] if "x3" in spots else spots.get("x1") or spots["b"]).x


def _add_lengths(
    row: Row, last: Row | None, spots: dict[str, Spot], error: float, has_free_probes: bool
) -> None:
    """Add the distances between the points, each with this error, and their ratios.

    `move` is how far the search still moves. Where the probes are free to lie anywhere, as
    Brent's are, only the bracket's width says that.
    """
    shown, new = row.quantities, spots.get("new") or spots["mid"]
    rise = new.x - _point_before(last, spots)
    shown["step"] = shown["move"] = abs(rise), error
    shown["rise"], shown["fall"] = (rise, error), (-rise, error)
    if "a" in spots:
        a, b = spots["a"].x, spots["b"].x
        width = abs(b - a)
        shown["width"], shown["half"] = (width, error), (width / 2, error)
        if "x1" in spots and "x2" in spots:
            x1, x2 = spots["x1"].x, spots["x2"].x
            shown["gap"], shown["centre"] = (abs(x2 - x1), error), (x1 / 2 + x2 / 2, error)
            shown["long"], shown["short"] = (x2 - a, error), (x1 - a, error)
            shown["move"] = width if has_free_probes else abs(x1 - a), error
        if last and min(width, wider := last.quantities["width"][0]) > 50 * error:
            shown["shrink"] = width / wider, 2 * error / wider
            shown["growth"] = wider / width, 3 * error / width
    if (size := abs(spots.get("best", new).x)) > 1000 * error:
        length, _ = shown.get("short", shown["step"])
        shown["percent"] = 100 * length / size, 100 * error / size
