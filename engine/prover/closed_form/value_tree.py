"""Writes a normal form as a syntax tree, in the order in which people write it."""

import math
from fractions import Fraction

from flint import fmpq

from engine.formula import tree as t
from engine.formula.printing.plain_text import to_text
from engine.formula.terms import PI, U
from engine.prover.bounds.normal_form import ONE_FORM, Applied, Atom, Factors, Form
from engine.prover.bounds.scalars import HALF, UNITY

_MOST_SIZE, _MOST_BITS = 30, 128


def is_short(form: Form) -> bool:
    """Say whether the form is worth writing out."""
    powers = [power for factors, _ in form.terms for power in factors]
    numbers = [number for _, number in (*form.terms, *powers)]
    inner = [base.argument if isinstance(base, Applied) else base for base, _ in powers]
    if form.size > _MOST_SIZE or any(number.height_bits() > _MOST_BITS for number in numbers):
        return False
    return all(is_short(part) for part in inner if isinstance(part, Form))


def tree_of(form: Form) -> t.Node:
    terms = [(weight < 0, _term(factors, abs(weight))) for factors, weight in form.terms]
    terms.sort(key=lambda term: (term[0], to_text(term[1])))
    (is_negative, first), *rest = terms or [(False, _whole(0))]
    first = _negated(first) if is_negative else first
    return t.Sum(first, tuple(("-" if less else "+", n) for less, n in rest)) if rest else first


def _negated(node: t.Node) -> t.Node:
    if isinstance(node, t.Product):
        return t.Product(t.Negate(node.first), node.rest)
    return t.Negate(node)


def _whole(number: int) -> t.Node:
    return t.Number(Fraction(number))


def _term(factors: Factors, size: fmpq) -> t.Node:
    primes = [(base, count) for base, count in factors if isinstance(base, int)]
    roots = {math.prod(p for p, k in primes if k == count): count for _, count in primes}
    powers: list[tuple[Atom, fmpq]] = [*roots.items(), *factors.difference(primes)]
    divisors = [(base, count) for base, count in powers if count < 0 and not _is_exponential(base)]
    above = _chain(int(size.p), [_power(*power) for power in powers if power not in divisors])
    below = _chain(int(size.q), [_power(base, -count) for base, count in divisors])
    if below == _whole(1):
        return above
    if isinstance(above, t.Product):
        return t.Product(above.first, (*above.rest, ("/", below)))
    return t.Product(above, (("/", below),))


def _is_exponential(base: Atom) -> bool:
    return isinstance(base, Applied) and base.function == "exp"


def _chain(number: int, factors: list[t.Node]) -> t.Node:
    first, *rest = [_whole(number)] * (number != 1 or not factors) + sorted(factors, key=to_text)
    return t.Product(first, tuple(("*", factor) for factor in rest)) if rest else first


def _power(base: Atom, exponent: fmpq) -> t.Node:
    node: t.Node
    if isinstance(base, Applied) and _is_exponential(base):
        argument = base.argument.scaled(exponent)
        return t.Constant("e") if argument == ONE_FORM else t.Call("exp", (tree_of(argument),))
    if isinstance(base, Applied):
        node = t.Call(base.function, (tree_of(base.argument),))
    elif isinstance(base, Form):
        node = tree_of(base)
    else:
        node = _whole(base) if isinstance(base, int) else (PI if base == "pi" else U).node
    if exponent == HALF:
        return t.Call("sqrt", (node,))
    return node if exponent == UNITY else t.Power(node, _term(frozenset(), exponent))
