"""Keeps numbers exact where possible, so that sin(π) and (√2)² − 2 are provably zero."""

from dataclasses import dataclass
from typing import TypeAlias

from flint import arb, fmpq

from engine.formula.rationals import exact_power
from engine.prover.bounds.intervals import ZERO, Bounds, enclose

NOUGHT, UNITY, HALF = fmpq(0), fmpq(1), fmpq(1, 2)
_MOST_BITS = 8192
_FACTORED_BITS = 32


@dataclass(frozen=True, slots=True)
class Monomial:
    """This is the number factor · √radicand · π^pi · e^e.

    Zero and plain fractions are `fmpq` instead.
    """

    factor: fmpq
    radicand: int = 1  # free of squares
    pi: int = 0
    e: fmpq = NOUGHT

    def ball(self) -> arb:
        value = arb(self.factor) * arb(self.radicand).sqrt()
        if self.pi:
            value *= arb.pi() ** self.pi
        return value * arb(self.e).exp() if self.e else value

    def scaled(self, factor: fmpq) -> "Exact":
        return monomial(self.factor * factor, self.radicand, self.pi, self.e)

    def is_like(self, other: "Monomial") -> bool:
        return (self.radicand, self.pi, self.e) == (other.radicand, other.pi, other.e)


Exact: TypeAlias = fmpq | Monomial
Scalar: TypeAlias = fmpq | Monomial | Bounds

PI = Monomial(UNITY, pi=1)


def monomial(factor: fmpq, radicand: int = 1, pi: int = 0, e: fmpq = NOUGHT) -> Exact:
    if not factor or (radicand == 1 and not pi and not e):
        return factor
    return Monomial(factor, radicand, pi, e)


def add(left: Scalar, right: Scalar) -> Scalar:
    if isinstance(left, fmpq):
        if isinstance(right, fmpq):
            return _bounded(left + right)
        if not left:
            return right
    elif isinstance(right, fmpq):
        if not right:
            return left
    elif isinstance(left, Monomial) and isinstance(right, Monomial) and left.is_like(right):
        return left.scaled(1 + right.factor / left.factor)
    return enclose(left) + right


def multiply(left: Scalar, right: Scalar) -> Scalar:
    if isinstance(right, fmpq):
        left, right = right, left
    if isinstance(left, fmpq):
        if isinstance(right, fmpq):
            return _bounded(left * right)
        if isinstance(right, Monomial):
            return right.scaled(left)
        if not left:
            return NOUGHT
        return right if left == UNITY else right * left
    if isinstance(left, Monomial) and isinstance(right, Monomial):
        radicands = fmpq(left.radicand, right.radicand)
        shared, radicand = left.radicand // int(radicands.p), int(radicands.p * radicands.q)
        factor = left.factor * right.factor * shared
        return monomial(factor, radicand, left.pi + right.pi, left.e + right.e)
    return enclose(left) * right


def power(base: Scalar, exponent: fmpq) -> Scalar:
    """Return the real power, where it exists."""
    if isinstance(base, fmpq):
        if base.height_bits() * abs(exponent.p) <= _MOST_BITS * exponent.q:
            if (exact := exact_power(base, exponent)) is not None:
                return exact
            if exponent.q == 2 and base > 0 and base.height_bits() <= _FACTORED_BITS:
                return multiply(base ** exponent.floor(), _square_root(base))
    elif isinstance(base, Monomial) and exponent.q == 1 and exponent.height_bits() < 8:
        whole = int(exponent.p)
        rest = monomial(UNITY, 1, base.pi * whole, base.e * whole)
        size = multiply(power(base.factor, exponent), power(fmpq(base.radicand), exponent / 2))
        return multiply(size, rest)
    return enclose(base).power(exponent)


def _square_root(value: fmpq) -> Exact:
    outside, inside = 1, 1
    for prime, count in (value.p * value.q).factor():
        outside *= int(prime) ** (count // 2)
        inside *= int(prime) ** (count % 2)
    return monomial(fmpq(outside) / value.q, inside)


def _bounded(value: fmpq) -> Scalar:
    return value if value.height_bits() <= _MOST_BITS else enclose(value)


def signs(value: Scalar) -> tuple[int, ...]:
    """Return every sign that the value may have, in ascending order."""
    if isinstance(value, Bounds):
        low = 1 if value.low > ZERO else 0 if value.low.is_zero() else -1
        high = -1 if value.high < ZERO else 0 if value.high.is_zero() else 1
        return (low,) if low == high else tuple(range(low, high + 1))
    number = value if isinstance(value, fmpq) else value.factor
    return (1 if number > 0 else -1 if number else 0,)


def sign(value: Scalar) -> int | None:
    possible = signs(value)
    return possible[0] if len(possible) == 1 else None
