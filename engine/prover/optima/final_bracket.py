"""Decides whether candidates lie inside or outside the search's final bracket."""

from decimal import Decimal

from flint import fmpq

from engine.base.numbers import LEAST_DIGITS, distance
from engine.prover.optima.candidates import Candidate

_GUARD_DIGITS = 12


class FinalBracket:
    def __init__(self, a: Decimal, b: Decimal) -> None:
        self.a, self.b = fmpq(*a.as_integer_ratio()), fmpq(*b.as_integer_ratio())
        size = max(a.copy_abs(), b.copy_abs()).adjusted()
        needed = size - distance(a, b).adjusted() if a != b else len(a.as_tuple().digits)
        self.digits = max(LEAST_DIGITS, needed) + _GUARD_DIGITS
        """These digits are enough to place a point well within the bracket."""

    def covers(self, minimum: Candidate) -> bool:
        left, right = minimum.left, minimum.right
        return left.side_of(self.a) in (0, 1) and right.side_of(self.b) in (-1, 0)

    def _sides(self, minimum: Candidate) -> list[int | None]:
        """Return 1 for each end of the bracket that the minimum reaches, and −1 for any other."""
        sides = []
        for end, limit, inwards in ((minimum.right, self.a, 1), (minimum.left, self.b, -1)):
            side = end.side_of(limit)
            if side == 0:
                side = -inwards if end in minimum.open_ends else inwards
            sides.append(None if side is None else side * inwards)
        return sides

    def meets(self, minimum: Candidate) -> bool:
        return self._sides(minimum) == [1, 1]

    def avoids(self, minimum: Candidate) -> bool:
        return -1 in self._sides(minimum)
