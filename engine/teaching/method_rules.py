"""Gives each method's rule in a line, since courses differ in what they call the methods."""

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.solver.methods.method import Method


class Rule(Template):
    GOLDEN = QT_TRANSLATE_NOOP("engine", "Compare f at 0.382 and 0.618 of the bracket")
    FIBONACCI = QT_TRANSLATE_NOOP("engine", "Compare f at ratios of Fibonacci numbers")
    DICHOTOMOUS = QT_TRANSLATE_NOOP("engine", "Compare f just either side of the middle")
    THIRDS = QT_TRANSLATE_NOOP("engine", "Compare f at a third and at two thirds")
    BRENT = QT_TRANSLATE_NOOP("engine", "Parabolas, with golden steps as a safeguard")
    HALVING = QT_TRANSLATE_NOOP("engine", "Compare f at the middle and the quarters")
    BISECTION = QT_TRANSLATE_NOOP("engine", "Keep a half, by the sign of f′ in the middle")
    FALSE_POSITION = QT_TRANSLATE_NOOP("engine", "Cut where the chord of f′ between the ends is 0")
    SECANT = QT_TRANSLATE_NOOP("engine", "Follow the chord of f′ through the last two points")
    NEWTON = QT_TRANSLATE_NOOP("engine", "Go from x to x − f′(x)/f″(x)")
    PARABOLIC = QT_TRANSLATE_NOOP("engine", "Go to the vertex of a parabola through three points")


def rule_of(method: Method) -> Rule:
    return Rule[method.name.upper().replace("-", "_")]
