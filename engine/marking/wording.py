"""Words the findings, with names and numbers written as the work writes them."""

import itertools
from decimal import Decimal

from engine.base.notices import Notice, Template
from engine.base.numbers import rounded, to_decimals
from engine.marking.catalogue import Hint, Said
from engine.marking.judgement import Finding, Kind
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.rows import Row, spot_of

_PARTS = {"left": Said.LEFT, "right": Said.RIGHT, "middle": Said.MIDDLE}
_NAMES = {"new": "x", "best": "x", "worst": "x", "previous": "x", "mid": "(a + b)/2"}
_LENGTHS = {
    "width": "b − a", "half": "(b − a)/2", "gap": "x₂ − x₁", "centre": "(x₁ + x₂)/2",
    "long": "x₂ − a", "short": "x₁ − a", "step": "|Δx|", "move": "|Δx|", "rise": "Δx",
    "fall": "−Δx", "shrink": "Lₖ/Lₖ₋₁", "growth": "Lₖ₋₁/Lₖ", "percent": "εₐ",
}  # fmt: skip
_DIGITS_OF_A_DOUBLE = 15
_DIGITS_OF_A_ROUGH_VALUE = 7
_TYPESET = str.maketrans("123'", "₁₂₃′")


def printed(name: str) -> str:
    """Return a quantity's name as a textbook prints it, such as f(x₁) for `f(x1)`."""
    spot = spot_of(name)
    shown = name.replace("''", "″").translate(_TYPESET)
    return _LENGTHS.get(name) or shown.replace(spot, _NAMES.get(spot, spot))


def written_like(numeral: Numeral, value: float) -> Decimal:
    """Write a value to as many decimals as the work's own number has."""
    decimals = -int(numeral.written.as_tuple().exponent)
    if value != value or abs(value) > 1e300:
        return Decimal(value)
    if numeral.weight < 3:
        return rounded(value, 6)
    written = to_decimals(value, min(decimals, 300))
    is_too_long = len(written.as_tuple().digits) > _DIGITS_OF_A_DOUBLE
    return rounded(value, _DIGITS_OF_A_DOUBLE) if is_too_long else written or Decimal(0)


def written_near(numeral: Numeral, value: float) -> Decimal:
    """Write a value that is only roughly meant, with enough digits to differ from a number."""
    written = written_like(numeral, value)
    for digits in range(_DIGITS_OF_A_ROUGH_VALUE, len(written.as_tuple().digits)):
        if rounded(value, digits - 1) != rounded(numeral.value, digits - 1):
            return rounded(value, digits)
    return written


def finding_at(
    numeral: Numeral, row: int | None, kind: Kind, sentence: Template, **values: object
) -> Finding:
    """Return a finding about one number. Its values may give the `expected` one and its `name`."""
    expected = values.get("expected")
    wrote = numeral.written if numeral.value or numeral.unit > 1e-7 else Decimal(0)
    place = Said.IN_ROW if row else Said.IN_LINE
    hint = Notice(Hint.NUMBER, {"name": values["name"]}) if "name" in values else None

    def placed(what: Notice) -> Notice:
        return Notice(place, {"row": row, "line": numeral.line, "what": what}, numeral.span)

    return Finding(
        kind, row, numeral.line, numeral.written,
        expected if isinstance(expected, Decimal) and expected.is_finite() else None,
        placed(Notice(sentence, {"wrote": wrote, **values})),
        placed(hint or Notice(Hint.UNNAMED)), numeral.span,
    )  # fmt: skip


def part_that_should_stay(row: Row, kept: str) -> dict[str, object]:
    """Return the values for a sentence on the wrong part, or nothing if no part is kept."""
    if row.taken not in _PARTS or kept not in _PARTS:
        return {}
    return {"test": _test_of(row), "should": Notice(_PARTS[row.taken]), "did": Notice(_PARTS[kept])}


def wrong_last_part(row: Row, numeral: Numeral, place: int) -> Finding:
    """Return the finding that a work ends by keeping the wrong part, which this number opens."""
    did = "left" if row.taken == "right" else "right"
    finding = finding_at(numeral, place, "side", Said.SIDE, **part_that_should_stay(row, did))
    hint = Notice(Said.IN_ROW, {"row": place, "what": Notice(Hint.CUT)}, numeral.span)
    return finding._replace(hint=hint, k=row.k)


def _test_of(row: Row) -> str:
    """Write the comparison that decides a row, as it holds for f itself."""
    if "new" in row.spots:
        return "f′(x) > 0" if row.spots["new"].numbers[2] > 0 else "f′(x) < 0"
    names = [name for name in ("x1", "m", "x2") if name in row.spots]
    text = printed(f"f({names[0]})")
    for left, right in itertools.pairwise(names):
        relation = "<" if row.spots[left].numbers[1] < row.spots[right].numbers[1] else ">"
        text += f" {relation} {printed(f'f({right})')}"
    return text
