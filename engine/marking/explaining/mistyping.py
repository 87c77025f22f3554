"""Lists the formulas that one slip of the pen makes of a formula."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import islice

from engine.formula import tree as t
from engine.formula.angles import to_degrees, to_radians

_CONFUSED = {"sin": "cos", "cos": "sin", "ln": "log10", "log10": "ln", "tan": "atan", "atan": "tan"}
_MOST_PARTS = 60


def parts_of(tree: t.Node | t.Condition) -> Iterator[t.Node | t.Condition]:
    yield tree
    for child in t.children(tree):
        yield from parts_of(child)


def _in_place_of(node: t.Node | t.Condition) -> Iterator[t.Node]:
    match node:
        case t.Negate(operand):
            yield operand
        case t.Sum(first, rest):
            if rest:  # In integer arithmetic, a leading 1/2 wipes out its term.
                (sign, second), *others = rest
                yield t.Sum(second if sign == "+" else t.Negate(second), tuple(others))
            for at, (sign, term) in enumerate(rest):
                yield t.Sum(
                    first, (*rest[:at], ("+" if sign == "-" else "-", term), *rest[at + 1 :])
                )
                yield t.Sum(first, (*rest[:at], *rest[at + 1 :]))
        case t.Product(first, rest):
            yield t.Product(t.Number(Fraction(1)), rest)
            for at, (way, factor) in enumerate(rest):
                before, after = rest[:at], rest[at + 1 :]
                if way == "/" and after:
                    yield t.Product(first, (*before, ("/", t.Product(factor, after))))
                if isinstance(factor, t.Sum):
                    yield t.Sum(t.Product(first, (*before, (way, factor.first))), factor.rest)
            if isinstance(first, t.Sum) and first.rest:
                *others, (sign, term) = first.rest
                yield t.Sum(first.first, (*others, (sign, t.Product(term, rest))))
        case t.Power(base, exponent):
            yield t.Product(base, (("*", exponent),))
            if isinstance(exponent, t.Number):
                yield from (t.Power(base, t.number(exponent.value + by)) for by in (1, -1))
            if isinstance(base, t.Call) and len(base.arguments) == 1:
                yield t.Call(base.name, (t.Power(base.arguments[0], exponent),))
        case t.Call(name, arguments) if name in _CONFUSED:
            yield t.Call(_CONFUSED[name], arguments)


def swapped(tree: t.Node, part: object, other: t.Node) -> t.Node:
    return t.rewritten(tree, lambda node: other if node is part else None)


def without_a_factor(tree: t.Node) -> Iterator[t.Node]:
    """Yield formulas whose derivatives lack a power's factor, or one from the chain rule."""
    for part in islice(parts_of(tree), _MOST_PARTS):
        match part:
            case (
                t.Power(_, t.Number() as factor)
                | t.Power(_, t.Product(t.Number() as factor))
                | t.Call(_, (t.Product(t.Number() as factor),))
            ):
                yield swapped(tree, part, t.Product(part, (("/", factor),)))


@lru_cache(maxsize=64)
def mistyped(tree: t.Node) -> tuple[t.Node, ...]:
    """Return the formulas in which one sign, power, bracket, term or function differs."""

    parts = [*parts_of(tree)]
    if len(parts) > _MOST_PARTS:
        return ()
    return tuple(swapped(tree, part, other) for part in parts for other in _in_place_of(part))


def in_radians(tree: t.Node) -> t.Node:
    """Take the conversions of degrees out of a formula."""

    def bare(node: t.Node) -> t.Node | None:
        is_turned = isinstance(node, t.Product) and node in (
            to_radians(node.first),
            to_degrees(node.first),
        )
        return in_radians(node.first) if is_turned and isinstance(node, t.Product) else None

    return t.rewritten(tree, bare)
