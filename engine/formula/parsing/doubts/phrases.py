"""Holds the tests on parsed phrases that every kind of doubt needs."""

from engine.formula.parsing.lexing.tokens import Phrase
from engine.formula.tree import Constant

OPEN_ENDED = ("power", "radical", "bracketless")
"""A phrase of these forms has no closing bracket to show where it ends."""
EULER = Constant("e")


def unsigned(phrase: Phrase) -> Phrase:
    while phrase.form == "sign":
        phrase = phrase.parts[0]
    return phrase


def is_number(phrase: Phrase) -> bool:
    return phrase.form == "operand" and phrase.first.type == "NUMBER"
