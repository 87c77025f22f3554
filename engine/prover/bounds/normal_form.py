"""Writes real numbers as expanded sums of products, in which identities such as e^(ln 2) = 2
cancel.

Equal forms prove equal numbers. Unequal forms prove nothing, unless they differ by a fraction.
Every operation assumes that its result is defined, which the caller must prove.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Literal, NamedTuple, TypeAlias

from flint import fmpq

from engine.formula.functions import FUNCTIONS
from engine.prover.bounds import scalars
from engine.prover.bounds.intervals import Bounds
from engine.prover.bounds.ranges import range_of
from engine.prover.bounds.scalars import HALF, NOUGHT, UNITY, Exact, Scalar

_MOST_PRODUCTS = 400
_MOST_SIZE = 2000
_MOST_EXPONENT = 64
_MOST_BITS = 40_000
_FACTORED_BITS = 64
_MOST_DIVISORS = 4


class NoForm(Exception):
    """This is raised when a number has no normal form, or too long a one."""


class Applied(NamedTuple):
    function: str
    argument: "Form"


Atom: TypeAlias = "int | Literal['pi', 'x'] | Applied | Form"
"""This is a prime, π, the position of an unnamed root, a function's value, or the base of a power.
"""
Factors: TypeAlias = frozenset[tuple[Atom, fmpq]]


@dataclass(frozen=True)
class Form:
    """A form is a sum of products of atoms' powers, each with a rational weight that is
    not zero.
    """

    terms: frozenset[tuple[Factors, fmpq]]

    @cached_property
    def size(self) -> int:
        """Return about the number of symbols when written out, which sharing can make enormous."""
        bases = [base for factors, _ in self.terms for base, _ in factors]
        inner = [base.argument if isinstance(base, Applied) else base for base in bases]
        return len(self.terms) + sum(part.size if isinstance(part, Form) else 1 for part in inner)

    def __add__(self, other: "Form") -> "Form":
        return total([self, other])

    def __sub__(self, other: "Form") -> "Form":
        return self + other.scaled(-UNITY)

    def __mul__(self, other: "Form") -> "Form":
        if len(self.terms) * len(other.terms) > _MOST_PRODUCTS:
            raise NoForm
        for quotient, by in ((self, other), (other, self)):  # or (1/S)·S would be multiplied out
            if any(base == by and count < 0 for term in quotient.terms for base, count in term[0]):
                return total(_product(w, [*factors, (by, UNITY)]) for factors, w in quotient.terms)
        pairs = ((one, two) for one in self.terms for two in other.terms)
        return total(_product(u * v, [*left, *right]) for (left, u), (right, v) in pairs)

    def scaled(self, by: fmpq) -> "Form":
        return Form(frozenset((factors, weight * by) for factors, weight in self.terms if by))

    def single(self) -> tuple[Factors, fmpq] | None:
        return next(iter(self.terms)) if len(self.terms) == 1 else None


ZERO_FORM, ONE_FORM = Form(frozenset()), Form(frozenset({(frozenset(), UNITY)}))
_E = Applied("exp", ONE_FORM)


def total(forms: Iterable[Form]) -> Form:
    weights: dict[Factors, fmpq] = {}
    for form in forms:
        for factors, weight in form.terms:
            weights[factors] = weights.get(factors, NOUGHT) + weight
    return Form(frozenset(term for term in weights.items() if term[1]))


def atom(base: Atom, exponent: fmpq = UNITY) -> Form:
    form = _product(UNITY, [(base, exponent)])
    if form.size > _MOST_SIZE:
        raise NoForm
    return form


def _product(weight: fmpq, factors: Iterable[tuple[Atom, fmpq]]) -> Form:
    """Return a product's normal form.

    Whole powers of primes join the weight, and sums are expanded.
    """
    exponents: dict[Atom, fmpq] = {}
    for base, exponent in factors:
        exponents[base] = exponents.get(base, NOUGHT) + exponent
    sums = []
    for base, exponent in exponents.items():
        whole = fmpq(exponent.floor())
        if isinstance(base, int):
            weight *= _whole_power(fmpq(base), whole)
            exponents[base] -= whole
        elif isinstance(base, Form) and whole > 0:
            sums.append(power(base, whole))
            exponents[base] -= whole
    if weight.height_bits() > _MOST_BITS:
        raise NoForm
    kept = frozenset(factor for factor in exponents.items() if factor[1])
    return reduce(Form.__mul__, sums, Form(frozenset({(kept, weight)})))


def _whole_power(base: fmpq, exponent: fmpq) -> fmpq:
    if base.height_bits() * abs(exponent) > _MOST_BITS:
        raise NoForm
    return base ** int(exponent.p)


def _positive_factors(u: Form) -> list[tuple[Atom, fmpq]] | None:
    """Return the form as a product of powers of plainly positive atoms, if it is one."""
    factors, weight = u.single() or (frozenset(), NOUGHT)
    if weight <= 0 or weight.height_bits() > _FACTORED_BITS:
        return None
    for base, _ in factors:
        if not (isinstance(base, int) or base == "pi" or _argument(base, "exp") is not None):
            return None
    halves = ((weight.p, 1), (weight.q, -1))
    return [*factors, *((int(p), fmpq(side * k)) for n, side in halves for p, k in n.factor())]


def _argument(base: Atom, function: str) -> Form | None:
    return base.argument if isinstance(base, Applied) and base.function == function else None


def power(u: Form, exponent: fmpq) -> Form:
    if not u.terms:
        return u
    if exponent.q != 1:
        if (positive := _positive_factors(u)) is None:
            return atom(u, exponent)
        return _product(UNITY, [(base, count * exponent) for base, count in positive])
    if (term := u.single()) is not None:
        raised = [(base, count * exponent) for base, count in term[0]]
        return _product(_whole_power(term[1], exponent), raised)
    if exponent > _MOST_EXPONENT:
        raise NoForm
    return atom(u, exponent) if exponent < 0 else reduce(Form.__mul__, [u] * int(exponent.p))


def applied(function: str, u: Form) -> Form:
    """Return the normal form of the named function at `u`. Call it inside `precision`."""
    if function == "exp":
        return reduce(Form.__mul__, [_exponential(*term) for term in u.terms], ONE_FORM)
    if function == "ln" and (positive := _positive_factors(u)) is not None:
        return total(_logarithm(base).scaled(count) for base, count in positive)
    exact = as_exact(u)
    if exact is not None and isinstance(value := range_of(FUNCTIONS[function], 0, exact), Exact):
        return of_exact(value)
    inner = _lone_call(u)
    return (inner and _of_inverse(function, *inner)) or atom(Applied(function, u))


def _lone_call(u: Form) -> Applied | None:
    bases = (base for factors, _ in u.terms for base, _ in factors)
    return next((base for base in bases if isinstance(base, Applied) and u == atom(base)), None)


def _exponential(factors: Factors, weight: fmpq) -> Form:
    u = _product(UNITY, factors)
    inner = _lone_call(u)
    if inner is not None and inner.function == "ln":
        return power(inner.argument, weight)
    return atom(Applied("exp", u), weight)


def _logarithm(base: Atom) -> Form:
    return _argument(base, "exp") or atom(Applied("ln", atom(base)))


def _of_inverse(outer: str, inner: str, u: Form) -> Form | None:
    match outer, inner:
        case ("sin", "asin") | ("cos", "acos") | ("sinh", "asinh") | ("cosh", "acosh"):
            return u
        case ("sin", "acos") | ("cos", "asin"):
            return power(ONE_FORM - u * u, HALF)
        case ("sin" | "cos", "atan"):
            return (u if outer == "sin" else ONE_FORM) * power(ONE_FORM + u * u, -HALF)
    return None


def is_zero(u: Form | None) -> bool:
    """Say whether the form is zero, once its denominators are cleared."""
    with suppress(NoForm):
        return u is not None and not _numerator(u).terms
    return False


def _numerator(u: Form) -> Form:
    for _ in range(_MOST_DIVISORS):
        powers = [factor for factors, _ in u.terms for factor in factors]
        divisors = {base for base, count in powers if isinstance(base, Form) and count < 0}
        if not divisors:
            break
        common = [(d, -min(count for base, count in powers if base == d)) for d in divisors]
        u = total(_product(weight, [*factors, *common]) for factors, weight in u.terms)
    return u


def of_exact(value: Exact) -> Form:
    if isinstance(value, fmpq):
        return ONE_FORM.scaled(value)
    root = power(of_exact(fmpq(value.radicand)), HALF)
    return root * _product(value.factor, [("pi", fmpq(value.pi)), (_E, value.e)])


def as_exact(u: Form) -> Exact | None:
    """Return the form as a fraction or a `Monomial`, or None if it is neither."""
    if (term := u.single()) is None:
        return None if u.terms else NOUGHT
    value: Scalar = term[1]
    for base, count in term[0]:
        if base == _E:
            value = scalars.multiply(value, scalars.monomial(UNITY, e=count))
        elif base == "pi" and count.q == 1:
            value = scalars.multiply(value, scalars.monomial(UNITY, pi=int(count.p)))
        elif isinstance(base, int) and count == HALF:
            value = scalars.multiply(value, scalars.monomial(UNITY, radicand=base))
        else:
            return None
    return None if isinstance(value, Bounds) else value
