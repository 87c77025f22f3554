"""Computes with exact numbers p + q·r, r being (√5 − 1)/2.

As r² = 1 − r, golden probes never leave them.
"""

from typing import TypeAlias

from flint import fmpq

Rational: TypeAlias = int | fmpq


def _plain(value: Rational) -> Rational:
    """Between the ends 0 and 1, p and q stay whole, and `int` is several times as quick."""
    return int(value.p) if isinstance(value, fmpq) and value.q == 1 else value


class GoldenNumber:
    __slots__ = ("p", "q")

    def __init__(self, p: Rational, q: Rational) -> None:
        self.p = p
        self.q = q

    def __add__(self, other: "Exact") -> "GoldenNumber":
        if isinstance(other, GoldenNumber):
            return GoldenNumber(self.p + other.p, self.q + other.q)
        return GoldenNumber(self.p + _plain(other), self.q)

    def __sub__(self, other: "Exact") -> "GoldenNumber":
        if isinstance(other, GoldenNumber):
            return GoldenNumber(self.p - other.p, self.q - other.q)
        return GoldenNumber(self.p - _plain(other), self.q)

    def __rsub__(self, other: fmpq) -> "GoldenNumber":
        return GoldenNumber(_plain(other) - self.p, -self.q)

    def __mul__(self, other: "Exact") -> "GoldenNumber":
        if isinstance(other, GoldenNumber):
            square = self.q * other.q
            mixed = self.p * other.q + self.q * other.p
            return GoldenNumber(self.p * other.p + square, mixed - square)
        factor = _plain(other)
        return GoldenNumber(self.p * factor, self.q * factor)

    __radd__ = __add__
    __rmul__ = __mul__

    def _exceeds(self, other: "Exact") -> int:
        """Return the sign of self − other."""
        if isinstance(other, GoldenNumber):
            p, q = self.p - other.p, self.q - other.q
        else:
            scale = int(other.denominator)
            p, q = self.p * scale - int(other.numerator), self.q * scale
        # The norm is the number times its conjugate p − q/r. When p and q differ in sign the
        # conjugate has p's sign, so the norm's sign says whether p or q·r prevails.
        leading = p if p * (p - q) > q * q else q
        return 1 if leading > 0 else -1 if leading else 0

    def __lt__(self, other: "Exact") -> bool:
        return self._exceeds(other) < 0

    def __le__(self, other: "Exact") -> bool:
        return self._exceeds(other) <= 0

    def __gt__(self, other: "Exact") -> bool:
        return self._exceeds(other) > 0

    def __ge__(self, other: "Exact") -> bool:
        return self._exceeds(other) >= 0


Exact: TypeAlias = GoldenNumber | fmpq
GOLDEN_RATIO = GoldenNumber(0, 1)
