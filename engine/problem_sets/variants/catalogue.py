"""Holds the sentences about variants."""

from engine.base.notices import QT_TRANSLATE_NOOP, Template


class VariantFault(Template):
    BAD_RANGE = QT_TRANSLATE_NOOP(
        "engine",
        "The range of {name} needs plain numbers: a low end, a step and a higher end, "
        "with 1 to 100,000 steps between the ends.",
    )
    NO_NAME = QT_TRANSLATE_NOOP("engine", "Write a range as NAME=LOW:STEP:HIGH, such as a=1:0.5:4.")
    NO_RANGES = QT_TRANSLATE_NOOP("engine", "Choose at least one name to vary.")
    TWICE = QT_TRANSLATE_NOOP("engine", "{name} has two ranges.")
    IS_VARIABLE = QT_TRANSLATE_NOOP("engine", "{name} is the variable, so it cannot be varied.")
    NO_EFFECT = QT_TRANSLATE_NOOP(
        "engine", "The problem does not use {name}, so varying it would change nothing."
    )
    BAD_COUNT = QT_TRANSLATE_NOOP("engine", "The count must be from 1 to {most}.")
    NEEDS_FORMULA = QT_TRANSLATE_NOOP("engine", "Variants need a formula, not an experiment.")
    NEEDS_INTERVAL = QT_TRANSLATE_NOOP(
        "engine", "Give an interval as well as the start, so that f can be proven unimodal on it."
    )
    UNREADABLE = QT_TRANSLATE_NOOP("engine", "Problem {number} cannot be handed out. {reason}")


class Rejection(Template):
    """Each member completes a line that begins with a count of variants."""

    INVALID = QT_TRANSLATE_NOOP("engine", "the values make the problem invalid")
    UNDEFINED = QT_TRANSLATE_NOOP("engine", "f is undefined or unbounded in the interval")
    AT_END = QT_TRANSLATE_NOOP("engine", "the optimum is at an end of the interval")
    NOT_UNIMODAL = QT_TRANSLATE_NOOP("engine", "f is not unimodal")
    UNPROVEN = QT_TRANSLATE_NOOP("engine", "f could not be proven unimodal")
    NO_CONVERGENCE = QT_TRANSLATE_NOOP("engine", "the method does not converge to the optimum")
    NO_WORK = QT_TRANSLATE_NOOP("engine", "the start is already the answer")
    TIE = QT_TRANSLATE_NOOP("engine", "a comparison is a tie")
    TOO_CLOSE = QT_TRANSLATE_NOOP(
        "engine", "a comparison is too close to call at the table's digits"
    )
    SAME_BRACKET = QT_TRANSLATE_NOOP("engine", "another variant ends in the same bracket")
    SAME_POINT = QT_TRANSLATE_NOOP("engine", "another variant ends at the same point")


class Account(Template):
    PASSED = QT_TRANSLATE_NOOP("engine", "Passed: {passed} of {wanted}. Rejected: {rejected}.")
    REASON = QT_TRANSLATE_NOOP("engine", "{count} because {reason}")
    EXAMPLE = QT_TRANSLATE_NOOP("engine", "With {values}: {fault}")
    WIDENED = QT_TRANSLATE_NOOP(
        "engine",
        "The tables have {digits} decimals, as the usual number left too many comparisons "
        "too close to call.",
    )
    EXHAUSTED = QT_TRANSLATE_NOOP("engine", "Every combination of the values was tried.")
    GAVE_UP = QT_TRANSLATE_NOOP("engine", "The search ended after {count} rejections in a row.")
    MORE_DIGITS = QT_TRANSLATE_NOOP(
        "engine",
        "Choose a larger tolerance or fewer iterations, or set the table's digits to {digits}, "
        "which would settle most of the close calls.",
    )
    MORE_ROOM = QT_TRANSLATE_NOOP(
        "engine",
        "For more answers that differ, use wider ranges or finer steps, or vary an end of the "
        "interval too.",
    )
