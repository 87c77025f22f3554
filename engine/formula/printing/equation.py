"""Writes a whole function as LaTeX: f(x) = …"""

import math
from fractions import Fraction

from engine.formula.formula import Formula
from engine.formula.printing.latex import to_latex
from engine.formula.printing.plain_text import to_text
from engine.formula.tree import Call, Node, Number, Sum, Variable

_ZERO = Number(Fraction(0))
_MOST_LINES = 4


def _lines(tree: Node, letters: int) -> list[Node]:
    """Return a long sum in parts.

    Each after the first starts with a zero, to carry its first sign.
    """
    if not isinstance(tree, Sum):
        return [tree]
    # Very long sums get longer lines too, so that the block keeps its shape as it shrinks.
    letters = max(letters, math.isqrt(letters * len(to_text(tree)) // _MOST_LINES))
    lines, room = [Sum(tree.first, ())], letters - len(to_text(tree.first))
    for sign, term in tree.rest:
        length = len(to_text(term)) + 2
        if length > room:
            lines.append(Sum(_ZERO, ()))
            room = letters
        lines[-1] = Sum(lines[-1].first, (*lines[-1].rest, (sign, term)))
        room -= length
    return [*lines]


def equation_latex(
    formula: Formula, *, decimal_comma: bool = False, letters: int = 70, definitions: bool = False
) -> str:
    """Write the equation in LaTeX, with a long sum broken into lines and `definitions` below."""
    name = f"f({to_latex(Variable(formula.variable))})"
    first, *others = (
        to_latex(line, decimal_comma=decimal_comma) for line in _lines(formula.tree, letters)
    )
    lines = [f"{name} = {first}", *(rf"\quad {{}}{line.removeprefix('0')}" for line in others)]
    if formula.in_degrees:  # As a calculator shows it, in any language.
        lines[-1] += r"\quad [\mathrm{DEG}]"
    if definitions:
        lines += _definition_lines(formula, decimal_comma, letters)
    if len(lines) == 1:
        return lines[0]
    return r"\begin{array}{l}" + r" \\ ".join(lines) + r"\end{array}"


def _definition_lines(formula: Formula, decimal_comma: bool, letters: int) -> list[str]:
    lines: list[list[str]] = []
    room = 0
    for name, parameters, tree in formula.definitions:
        left = Call(name, tuple(map(Variable, parameters))) if parameters else Variable(name)
        length = len(to_text(left) + to_text(tree)) + 5
        if length > room:
            lines.append([])
            room = letters
        room -= length
        sides = (to_latex(side, decimal_comma=decimal_comma) for side in (left, tree))
        lines[-1].append(" = ".join(sides))
    return [(r";\quad " if decimal_comma else r",\quad ").join(line) for line in lines]
