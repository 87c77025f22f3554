"""Says which answers a usual run can give, where a work does not show the rows that lead there."""

from collections.abc import Iterator

from engine.marking.placing.placing import Placing
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.rows import Quantity, Row


def leeway(numeral: Numeral) -> float:
    """Return how far an answer may lie from the point that it stands for.

    Nearly any point can be cut to one or two digits, so those get less benefit of the doubt.
    """
    digits = len(numeral.written.as_tuple().digits)
    if digits > 2 or numeral.unit < 0.05:
        return numeral.unit
    return numeral.unit / 2 if digits == 2 else 0.0


def _stretch(row: Row) -> tuple[float, float]:
    """Return where a row puts the optimum, which is near its iterate if it has one."""
    if "new" not in row.spots:
        return row.extent
    x, (step, _) = row.spots["new"].x, row.quantities["step"]
    return x - step, x + step


class UsualAnswers:
    """Holds the answers of the runs that meet a tolerance, which takes `needed` iterations."""

    def __init__(self, placing: Placing, needed: int, tolerance: float) -> None:
        self._placing, self._needed, self._tolerance = placing, max(needed, 1), tolerance
        low, high = _stretch(placing.rows[-1])
        self._limit = (low + high) / 2
        self._reach = tolerance + (high - low) / 2 + placing.rows[-1].quantities["step"][1]

    def include(self, numeral: Numeral) -> bool:
        """Say whether a number is within the tolerance, or is a point that such a run reports."""
        points = ((self._limit, self._reach), *self._reported(leeway(numeral) == numeral.unit))
        return any(abs(numeral.value - x) <= error + leeway(numeral) for x, error in points)

    def may_include(self, numeral: Numeral) -> bool:
        """Say whether a run with habits that the work does not show could end at a number."""
        low, high = _stretch(self._placing.row(self._needed + 1))
        # A rule on x₂ − x₁ leaves the midpoint a little more than twice the tolerance away.
        is_near = abs(numeral.value - self._limit) <= 3 * self._tolerance
        return low <= numeral.value <= high or is_near

    def _reported(self, is_precise: bool) -> Iterator[Quantity]:
        """Yield the points that runs report. The rarer ones take several digits to recognise."""
        for row in self._placing.rows[self._needed - 1 :]:
            names = ["best", "new"] if "new" in row.spots else ["best"]
            if row.k > self._needed and "a" in row.spots and "new" not in row.spots:
                names += ["mid", "centre", "new", "worst"] if is_precise else ["mid"]
                is_given = all(self._placing.showing(row.k, end) for end in "ab")
                is_given = is_given and len(self._placing.work.distinct) > 1
                if is_given or (is_precise and row.quantities["half"][0] <= self._tolerance):
                    names += ["a", "b"]
            yield from (row.quantities[name] for name in names if name in row.quantities)
