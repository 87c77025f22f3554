"""Simplifies sums and products as one does by hand: it gathers like terms and like factors.

Brackets are not multiplied out, except by a number.
"""

from fractions import Fraction
from typing import Literal, TypeAlias

from engine.formula import tree as t
from engine.formula.rationals import rational_value

Factors: TypeAlias = tuple[tuple[t.Node, Fraction], ...]
"""Each factor is a base with its exponent."""
Terms: TypeAlias = dict[Factors, Fraction]
"""A sum maps the factors of each term to its coefficient. Zero is the empty sum."""

ONE: Terms = {(): Fraction(1)}
_LONGEST_COEFFICIENT = 400  # in bits


def as_terms(node: t.Node) -> Terms:
    match node:
        case t.Number(value):
            return {(): value} if value else {}
        case t.Negate(operand):
            return added(("-", as_terms(operand)))
        case t.Sum(first, rest):
            return added(*((sign, as_terms(part)) for sign, part in (("+", first), *rest)))
        case t.Product(first, rest):
            powers = (
                raised(as_terms(part), Fraction(1 if way == "*" else -1)) for way, part in rest
            )
            return multiplied(as_terms(first), *powers)
        case t.Power(base, exponent) if (n := rational_value(exponent)) is not None:
            return raised(as_terms(base), n)
    return {((node, Fraction(1)),): Fraction(1)}


def added(*parts: tuple[str, Terms]) -> Terms:
    """Add up sums, each of which comes with its sign."""
    total: Terms = {}
    spellings: dict[frozenset[tuple[t.Node, Fraction]], Factors] = {}
    for sign, terms in parts:
        for factors, coefficient in terms.items():
            key = spellings.setdefault(frozenset(factors), factors)
            total[key] = total.get(key, 0) + (coefficient if sign == "+" else -coefficient)
    return {factors: coefficient for factors, coefficient in total.items() if coefficient}


def multiplied(*parts: Terms) -> Terms:
    if not all(parts):
        return {}
    coefficient, powers = Fraction(1), dict[t.Node, Fraction]()
    for terms in parts:
        factors, scale = _as_one_term(terms)
        coefficient *= scale
        for base, exponent in factors:
            powers[base] = powers.get(base, 0) + exponent
    factors = tuple((base, exponent) for base, exponent in powers.items() if exponent)
    if len(factors) == 1 and factors[0][1] == 1 and isinstance(factors[0][0], t.Sum):
        inner = as_terms(factors[0][0])
        return {each: coefficient * scale for each, scale in inner.items()}
    return {factors: coefficient}


def raised(terms: Terms, exponent: Fraction) -> Terms:
    if exponent in (0, 1):
        return terms if exponent else ONE
    if terms and exponent.denominator == 1:
        factors, coefficient = _as_one_term(terms)
        bits = max(map(int.bit_length, coefficient.as_integer_ratio())) - 1
        if bits * abs(exponent) <= _LONGEST_COEFFICIENT:
            powers = tuple((base, power * exponent) for base, power in factors)
            return {powers: coefficient**exponent.numerator}
    # A root stays outside its bracket, since the root of x² is not x.
    return {((as_tree(terms), exponent),): Fraction(1)}


def _as_one_term(terms: Terms) -> tuple[Factors, Fraction]:
    if len(terms) == 1:
        return next(iter(terms.items()))
    return ((as_tree(terms), Fraction(1)),), Fraction(1)


def as_tree(terms: Terms) -> t.Node:
    signed: list[tuple[Literal["+", "-"], t.Node]] = [
        ("+" if coefficient > 0 else "-", _term(factors, abs(coefficient)))
        for factors, coefficient in terms.items()
    ]
    if not signed:
        return t.Number(Fraction(0))
    (sign, first), *rest = signed
    first = first if sign == "+" else t.Negate(first)
    return t.Sum(first, tuple(rest)) if rest else first


def _term(factors: Factors, size: Fraction) -> t.Node:
    """Write a term as one fraction: its number, constants, powers of x, and then the rest."""
    ordered = sorted(factors, key=lambda f: {t.Constant: 0, t.Variable: 1}.get(type(f[0]), 2))
    above = [_power(base, exponent) for base, exponent in ordered if exponent > 0]
    below = [_power(base, -exponent) for base, exponent in ordered if exponent < 0]
    is_decimal = size.denominator % 5 == 0 and 10**12 % size.denominator == 0
    top, bottom = (size, 1) if is_decimal and size.numerator > 1 else size.as_integer_ratio()
    if top != 1 or not above:
        above.insert(0, t.Number(Fraction(top)))
    if bottom != 1:
        below.insert(0, t.Number(Fraction(bottom)))
    links: list[tuple[Literal["*", "/"], t.Node]] = [("*", factor) for factor in above[1:]]
    if below:
        links.append(("/", _chain(below[0], [("*", factor) for factor in below[1:]])))
    return _chain(above[0], links)


def _chain(first: t.Node, links: list[tuple[Literal["*", "/"], t.Node]]) -> t.Node:
    return t.Product(first, tuple(links)) if links else first


def _power(base: t.Node, exponent: Fraction) -> t.Node:
    return base if exponent == 1 else t.Power(base, _term((), exponent))
