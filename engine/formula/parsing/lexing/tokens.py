"""Defines tokens, and the phrases that the grammar makes of them."""

from fractions import Fraction
from typing import NamedTuple

from engine.base.notices import TextSpan
from engine.formula.catalogue import FormulaError, refusal
from engine.formula.tree import Comparison, Condition, If, Junction, Node, Number

MAX_NESTING = 100

OPERANDS = frozenset({"NUMBER", "CONSTANT", "NAME", "VARIABLE"})
OPENINGS = frozenset({"OPEN", "FENCE", "CASES", "ZEROED"})
OPERAND_STARTS = OPERANDS | OPENINGS | {"FUNCTION", "DEFINED", "RADICAL", "FRACTION", "ROOT"}
OPERAND_ENDS = OPERANDS | {"CLOSE", "SUFFIX"}


class Token(NamedTuple):
    type: str  # a terminal of the grammar, or WORD or BAR until those are resolved
    value: str  # the plain spelling: "*" for a typed ×
    span: TextSpan

    def touches(self, following: "Token") -> bool:
        return self.span.end >= following.span.start


NOTHING = Token("$END", "", TextSpan(0, 0))


class Phrase(NamedTuple):
    """Holds a node of the tree, with what has to be known about the way it was written."""

    node: Node | Condition
    first: Token
    last: Token
    form: str = "operand"
    parts: tuple["Phrase", ...] = ()
    varies: bool = False
    levels: int = 0  # powers, signs and bracketless functions, one inside another
    operator: str = ""  # before a product's last factor; empty if it was only implied

    @property
    def span(self) -> TextSpan:
        return TextSpan(self.first.span.start, self.last.span.end)


def typed(text: str, span: TextSpan) -> str:
    return text[span.start : span.end]


def joined(first: Token | Phrase, last: Token | Phrase) -> TextSpan:
    return TextSpan(first.span.start, last.span.end)


def partners(tokens: list[Token]) -> dict[int, int]:
    """Map the place of each opening bracket that is closed to that of its closing one."""
    pairs, opened = {}, []
    for place, token in enumerate(tokens):
        if token.type in OPENINGS:
            opened.append(place)
        elif token.type == "CLOSE" and opened:
            pairs[opened.pop()] = place
    return pairs


def outermost_places(start: int, end: int, pairs: dict[int, int]) -> list[int]:
    """List the places between two brackets, counting an inner pair only by its opening."""
    places, place = [], start + 1
    while place < end:
        places.append(place)
        place = pairs.get(place, place) + 1
    return places


def as_value(phrase: Phrase) -> Node:
    """Read the phrase as a number. A comparison in brackets is 1 or 0, as in C and MATLAB."""
    node = phrase.node
    if not isinstance(node, Comparison | Junction):
        return node
    if phrase.form == "group":
        return If(node, Number(Fraction(1)), Number(Fraction(0)))
    is_equation = isinstance(node, Comparison) and node.relation == "=="
    raise refusal(FormulaError.EQUATION if is_equation else FormulaError.COMPARISON, phrase.span)


def as_condition(phrase: Phrase) -> Condition:
    if not isinstance(phrase.node, Comparison | Junction):
        raise refusal(FormulaError.NOT_A_CONDITION, phrase.span)
    return phrase.node
