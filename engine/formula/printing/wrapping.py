"""Breaks a formula that is too wide for a line into pieces of LaTeX, and stacks those in lines."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import NamedTuple

from engine.formula.printing.plain_text import to_text
from engine.formula.tree import Call, Condition, Negate, Node, Number, Product, Sum, children

_ZERO = Number(Fraction(0))


class Piece(NamedTuple):
    latex: str
    width: int


def width_of(tree: Node | Condition) -> int:
    """Estimate how many characters wide a tree is, once it is typeset."""
    if isinstance(tree, Product) and tree.rest[-1][0] == "/":
        above = width_of(tree.first) + sum(width_of(factor) + 1 for _, factor in tree.rest[:-1])
        return 1 + max(above, width_of(tree.rest[-1][1]))
    if parts := children(tree):
        own = len(tree.name) + 2 if isinstance(tree, Call) else 3 * (len(parts) - 1) or 3
        return own + sum(map(width_of, parts))
    return len(to_text(tree)) if isinstance(tree, Number) else 2


def between(before: str, pieces: list[Piece], after: str = "") -> list[Piece]:
    """Put a sign before the first piece, and another after the last."""
    first, *rest = pieces
    *others, last = Piece(f"{before} {first.latex}", first.width + 3 * bool(before)), *rest
    return [*others, Piece(last.latex + after, last.width + bool(after))]


def pieces_of(tree: Node, write: Callable[[Node], str], letters: int) -> list[Piece]:
    """Break a wide tree at its signs. A wide fraction becomes a division of square brackets."""

    def part(node: Node, *enclosed: type) -> list[Piece]:
        pieces = pieces_of(node, write, letters)
        return between("[", pieces, "]") if isinstance(node, enclosed) else pieces

    def term(sign: str, node: Node) -> list[Piece]:
        if width_of(node) > letters:
            return between(sign, part(node, Sum, Negate))
        # After a zero, the term gets the brackets that it needs in a sum.
        added = write(Sum(_ZERO, (("+", node),))).removeprefix("0 + ")
        return between(sign, [Piece(added, width_of(node))])

    if width_of(tree) > letters and isinstance(tree, Sum):
        return part(tree.first, Sum) + [piece for each in tree.rest for piece in term(*each)]
    if width_of(tree) > letters and isinstance(tree, Product) and not tree.is_logarithm:
        pieces = part(tree.first, Sum)
        for way, factor in tree.rest:
            sign = r"\cdot" if way == "*" else r"\div"
            is_power_of_ten = isinstance(factor, Number) and "e" in to_text(factor)
            enclosed = (Sum, Negate, Product, *[Number] * is_power_of_ten)
            pieces += between(sign, part(factor, *enclosed))
        return pieces
    return [Piece(write(tree), width_of(tree))]


def stacked(pieces: Iterable[Piece], letters: int) -> str:
    """Fill lines of about this many characters with the pieces."""
    lines: list[str] = []
    room = 0
    for latex, width in pieces:
        if width > room:
            lines.append(r"\quad {}" * bool(lines))
            room = letters - 2 * (len(lines) > 1)
        lines[-1] += f" {latex}"
        room -= width
    if len(lines) == 1:
        return " ".join(lines[0].split())
    return r"\begin{array}{l}" + r" \\ ".join(lines) + r"\end{array}"
