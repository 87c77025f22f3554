"""Holds the reader's messages: its refusals, its questions, and its notes on how it read a text."""

from engine.base.notices import QT_TRANSLATE_NOOP, InvalidInput, Notice, Template, TextSpan

_QUOTED_LENGTH = 80


class FormulaError(Template):
    EMPTY = QT_TRANSLATE_NOOP("engine", "Type a formula, such as x^2 - 2x.")
    EMPTY_CONSTANT = QT_TRANSLATE_NOOP("engine", "Type a number, such as 0.5 or 2*pi.")
    CONSTANT_LIMIT = QT_TRANSLATE_NOOP(
        "engine", "A constant here is beyond the limit: sizes run from 1e-10000 to 1e10000."
    )
    TOO_LONG = QT_TRANSLATE_NOOP(
        "engine", "The formula is longer than the limit of 4,000 characters."
    )
    TOO_DEEP = QT_TRANSLATE_NOOP(
        "engine", "The formula goes beyond the limit of 100 levels of nesting."
    )
    NUMBER_OUT_OF_RANGE = QT_TRANSLATE_NOOP(
        "engine", "This number is beyond the limit: constants must lie within 1e±10000."
    )
    TOO_BIG_TO_TYPESET = QT_TRANSLATE_NOOP(
        "engine", "The formula is too long or too deeply nested to be shown typeset."
    )

    CHARACTER = QT_TRANSLATE_NOOP(
        "engine", "The character {character} has no meaning in a formula. Remove it."
    )
    DOT = QT_TRANSLATE_NOOP(
        "engine", "A dot belongs inside a number, as in 0.5. To multiply, write *."
    )
    COLON = QT_TRANSLATE_NOOP("engine", "A colon has no meaning here. To divide, write /.")
    PERCENT = QT_TRANSLATE_NOOP(
        "engine", "Write a percentage as a/100, and a remainder as a - b*floor(a/b)."
    )
    FLOOR_DIVISION = QT_TRANSLATE_NOOP(
        "engine", "In place of //, write a/b, or floor(a/b) to round down."
    )
    DOUBLE_FACTORIAL = QT_TRANSLATE_NOOP(
        "engine", "There is no double factorial. For a factorial of a factorial, write (x!)!."
    )
    SUBSCRIPT = QT_TRANSLATE_NOOP(
        "engine", "A subscript belongs to a name or to log, as in x_1 and log_2(x)."
    )
    INDEX = QT_TRANSLATE_NOOP(
        "engine", "{typed} looks like an element of an array. Write the variable without an index."
    )
    NOT_FINITE = QT_TRANSLATE_NOOP("engine", "{name} is not a finite number. Use a finite one.")
    MALFORMED_NUMBER = QT_TRANSLATE_NOOP(
        "engine",
        "{typed} is not a number. Use one decimal point or comma, and no thousands separators.",
    )

    UNKNOWN_NAME = QT_TRANSLATE_NOOP(
        "engine", "{name} is not a known function, and has no definition."
    )
    MISSPELT_NAME = QT_TRANSLATE_NOOP(
        "engine", "{name} is not a known name. Did you mean {suggestion}?"
    )
    UNKNOWN_COMMAND = QT_TRANSLATE_NOOP(
        "engine", "The LaTeX command {name} cannot be read. Write this part without it."
    )
    NO_VALUE = QT_TRANSLATE_NOOP(
        "engine",
        "The variable is {variable}, and no value is given for {names}. Add one: {first} = …",
    )
    SQR = QT_TRANSLATE_NOOP(
        "engine", "sqr is the square in Pascal and the root in BASIC. Write x^2 or sqrt(x)."
    )
    INTERVAL_IN_CONSTANT = QT_TRANSLATE_NOOP(
        "engine", "This is a whole interval, but one number is needed here."
    )
    VARIABLE_IN_CONSTANT = QT_TRANSLATE_NOOP(
        "engine", "A number is needed here, such as 0.5 or 2*pi, but {name} has no fixed value."
    )
    BAD_VARIABLE = QT_TRANSLATE_NOOP(
        "engine", "{name} cannot be the variable. Use a name other than e and π."
    )

    UNCLOSED = QT_TRANSLATE_NOOP("engine", "This {opening} is never closed. Add {closing}.")
    UNOPENED = QT_TRANSLATE_NOOP(
        "engine", "This {closing} closes nothing. Remove it, or add the opening bracket."
    )
    MISMATCHED = QT_TRANSLATE_NOOP(
        "engine", "{opening} is closed by {closing}. Close it with {expected}."
    )
    MISSING_BEFORE = QT_TRANSLATE_NOOP(
        "engine", "A number, the variable or a function is missing before {token}."
    )
    MISSING_AFTER = QT_TRANSLATE_NOOP(
        "engine", "A number, the variable or a function is missing after {token}."
    )
    MISSING_ARGUMENT = QT_TRANSLATE_NOOP("engine", "{name} needs an argument, as in {name}(x).")
    DEGREES_AS_UNIT = QT_TRANSLATE_NOOP(
        "engine", "Write an angle as 90°, or choose angles in degrees and leave the word out."
    )
    UNEXPECTED = QT_TRANSLATE_NOOP(
        "engine", "{token} cannot stand here. Check what comes before it, or add brackets."
    )
    FRACTION = QT_TRANSLATE_NOOP(
        "engine", "Put both parts of the fraction in braces, as in \\frac{{1}}{{23}}."
    )
    TWO_NUMBERS = QT_TRANSLATE_NOOP(
        "engine",
        "{left} and {right} have no operator between them. Add one, or remove the space.",
    )
    SEPARATOR = QT_TRANSLATE_NOOP(
        "engine",
        "{token} separates arguments only in a function such as max(a, b). "
        "A decimal comma has a digit on each side.",
    )
    MIXED_SEPARATORS = QT_TRANSLATE_NOOP(
        "engine", "Separate the arguments with commas or with semicolons, not with both."
    )

    ONE_ARGUMENT = QT_TRANSLATE_NOOP("engine", "{name} takes one argument, not {count}.")
    ARGUMENTS = QT_TRANSLATE_NOOP(
        "engine",
        "Wrong number of arguments: {count}. Write {usage}, with semicolons in place of the "
        "commas if a number has a decimal comma.",
    )
    NO_INVERSE = QT_TRANSLATE_NOOP(
        "engine", "{name}^-1 is not a known inverse. For the reciprocal, write 1/{name}(…)."
    )
    EQUATION = QT_TRANSLATE_NOOP(
        "engine", "This is an equation. Type only the function, such as x^2 - 2x."
    )
    COMPARISON = QT_TRANSLATE_NOOP(
        "engine", "A comparison is not a value. Use it as in if(x < 1, a, b)."
    )
    NOT_A_CONDITION = QT_TRANSLATE_NOOP("engine", "A condition is needed here, such as x < 1.")
    NESTED_CHAIN = QT_TRANSLATE_NOOP(
        "engine", "Chained comparisons cannot be nested. Write a < b < c as a < b and b < c."
    )
    CASES = QT_TRANSLATE_NOOP("engine", "Write a choice between cases as if(condition, a, b).")
    ENVIRONMENT = QT_TRANSLATE_NOOP(
        "engine", "This LaTeX environment cannot be read. Write the formula alone."
    )

    TABLE = QT_TRANSLATE_NOOP(
        "engine", "This table cannot be read. Write each value on its own line, as in m = 80."
    )
    SEVERAL_FORMULAS = QT_TRANSLATE_NOOP(
        "engine", "There are two formulas here: “{first}” and “{second}”. Keep one."
    )
    CONSTRAINT = QT_TRANSLATE_NOOP(
        "engine",
        "A constraint must be written as an interval, such as 0 ≤ x ≤ 4.",
    )
    STRAY_NUMBER = QT_TRANSLATE_NOOP(
        "engine", "It is not clear what {typed} stands for. Take it out, and give it in its field."
    )
    OTHER_QUESTION = QT_TRANSLATE_NOOP(
        "engine",
        "The text says “{typed}”, but only the minimum or maximum of a formula can be found. "
        "Write out the function that is to be searched.",
    )
    WORD_BESIDE = QT_TRANSLATE_NOOP(
        "engine",
        "“{typed}” stands right before the formula, and is not a known word or function. "
        "If it is no part of the formula, put a colon after it.",
    )
    CALL_ARGUMENT = QT_TRANSLATE_NOOP(
        "engine", "The argument {typed} may change the problem, and cannot be read. Take it out."
    )
    OUTSIDE_CONSTRAINT = QT_TRANSLATE_NOOP(
        "engine", "No point of the interval meets the constraint at {typed}."
    )
    STATED_TWICE = QT_TRANSLATE_NOOP(
        "engine", "{typed} disagrees with an interval or a setting stated before it. Keep one."
    )
    IN_DEFINITION = QT_TRANSLATE_NOOP("engine", "In the definition of {name}: {reason}")
    NOT_A_DEFINITION = QT_TRANSLATE_NOOP("engine", "Write a name, = and a formula, as in m = 80.")
    DEFINED_TWICE = QT_TRANSLATE_NOOP("engine", "{name} is defined twice. Keep one definition.")
    CIRCLE = QT_TRANSLATE_NOOP("engine", "The definitions go round in a circle: {names}.")
    TOO_MANY_DEFINITIONS = QT_TRANSLATE_NOOP(
        "engine", "There are more definitions than the limit of 200."
    )
    TOO_BIG = QT_TRANSLATE_NOOP(
        "engine",
        "With its definitions written out, the formula is beyond the limit of 10,000 parts.",
    )
    EXPANDS_TOO_DEEP = QT_TRANSLATE_NOOP(
        "engine", "With its definitions written out, the formula is beyond the limit of 500 levels."
    )


class StopPhrase(Template):
    """An answer to the question of when to stop is one of these. The text gets it in English."""

    ITERATIONS = QT_TRANSLATE_NOOP("engine", "{value} iterations")
    EVALUATIONS = QT_TRANSLATE_NOOP("engine", "{value} evaluations")
    RELATIVE = QT_TRANSLATE_NOOP("engine", "relative error {value}")
    FRACTION = QT_TRANSLATE_NOOP("engine", "{value} of the interval")


class Doubt(Template):
    """These questions are asked of text with two likely meanings, before the search starts."""

    LOST_POWER = QT_TRANSLATE_NOOP(
        "engine", "{typed} may have lost a power. Write {one} or {other}."
    )
    GROUPING = QT_TRANSLATE_NOOP(
        "engine", "{typed} can be grouped in two ways. Write {one} or {other}."
    )
    NUMBER = QT_TRANSLATE_NOOP(
        "engine", "{typed} can be two different numbers. Write {one} or {other}."
    )
    TWO_READINGS = QT_TRANSLATE_NOOP("engine", "{typed} has two readings. Write {one} or {other}.")
    LINE_BREAK = QT_TRANSLATE_NOOP(
        "engine", "{typed} is split over two lines, and may have lost a power or a fraction bar."
    )
    LAST_BRACKET = QT_TRANSLATE_NOOP(
        "engine", "{typed} may be a factor, or may only number the formula or give its interval."
    )
    DOUBLED = QT_TRANSLATE_NOOP(
        "engine", "{typed} may be a slip, or come from copying a formula more than once."
    )
    COPIES = QT_TRANSLATE_NOOP(
        "engine", "The formula seems to have been copied more than once. Keep one copy."
    )
    SHEET_SIGN = QT_TRANSLATE_NOOP(
        "engine",
        "A spreadsheet applies the minus in {typed} before the power. Write {one} or {other}.",
    )
    TOWER = QT_TRANSLATE_NOOP(
        "engine",
        "Spreadsheets and MATLAB work {typed} from the left, unlike mathematics. "
        "Write {one} or {other}.",
    )
    WHOLE_DIVISION = QT_TRANSLATE_NOOP(
        "engine", "In C, Java and their kin, {typed} drops the remainder. Write {one} or {other}."
    )
    ARCCOT = QT_TRANSLATE_NOOP(
        "engine",
        "{typed} has two conventions. Write arcctg for values from 0 to π, "
        "or acot for values from −π/2 to π/2.",
    )
    UNIT_OR_FACTOR = QT_TRANSLATE_NOOP(
        "engine", "{typed} may end in a unit or in a factor. Write {one} or {other}."
    )
    MIXED_UNITS = QT_TRANSLATE_NOOP(
        "engine", "The units {first} and {second} are mixed. Give every value in the same one."
    )
    STRAY_NUMBER = QT_TRANSLATE_NOOP(
        "engine", "It is not clear what {typed} stands for. Is it the tolerance?"
    )
    STRAY_COUNT = QT_TRANSLATE_NOOP(
        "engine",
        "It is not clear what {typed} stands for. Is it a count of iterations or of evaluations?",
    )
    SEVERAL_STOPS = QT_TRANSLATE_NOOP(
        "engine", "With “{typed}”, the text gives more than one rule for stopping. Choose one."
    )
    UNKNOWN_METHOD = QT_TRANSLATE_NOOP(
        "engine",
        "The text says “{typed}”, which does not clearly name a method that is offered. "
        "Choose the method to use.",
    )
    SEVERAL_CELLS = QT_TRANSLATE_NOOP(
        "engine",
        "Any of the cells {names} could be the variable. Choose it, and give the rest values.",
    )
    SEVERAL_VALUES = QT_TRANSLATE_NOOP("engine", "Several values are given: {typed}. Choose one.")
    OTHER_QUANTITY = QT_TRANSLATE_NOOP(
        "engine",
        "The text asks about “{typed}”, which may not be what the formula gives. "
        "If the formula itself is to be searched, is its minimum or its maximum wanted?",
    )
    NO_GOAL = QT_TRANSLATE_NOOP(
        "engine",
        "The text has words that are not known, such as “{typed}”. "
        "Is a minimum or a maximum wanted?",
    )
    UNCLEAR_GOAL = QT_TRANSLATE_NOOP(
        "engine",
        "The text says “{typed}”, which does not settle the goal. "
        "Is a minimum or a maximum wanted?",
    )


class FormulaNote(Template):
    READING = QT_TRANSLATE_NOOP(
        "engine", "{typed} is read as {one}. For the other reading, write {other}."
    )
    NATURAL_LOG = QT_TRANSLATE_NOOP(
        "engine", "log is read as the natural logarithm, ln. For base 10, write lg or log10."
    )
    LOG_BASE = QT_TRANSLATE_NOOP(
        "engine",
        "{typed} is read as a logarithm to base {base}. To name the base, write log_b(x).",
    )
    BARS = QT_TRANSLATE_NOOP(
        "engine",
        "The bars can be paired in two ways, and are read as {taken}. "
        "To pair them otherwise, write abs(…).",
    )
    ACOT = QT_TRANSLATE_NOOP(
        "engine",
        "{typed} is negative for a negative argument. For values between 0 and π, write arcctg.",
    )
    ONE_NAME = QT_TRANSLATE_NOOP(
        "engine", "{typed} is read as one name. For a product, put * between the letters."
    )
    SUFFIX = QT_TRANSLATE_NOOP(
        "engine", "{typed} after a number is read as its type in C. For a product, write *{typed}."
    )
    NUMBERING = QT_TRANSLATE_NOOP(
        "engine", "{typed} is read as numbering, and left out. For a factor, join it with *."
    )
    INTERVAL = QT_TRANSLATE_NOOP(
        "engine", "{typed} is read as the interval. For a factor, join it with *."
    )
    PASSED_OVER = QT_TRANSLATE_NOOP("engine", "“{typed}” is left out.")
    UNIT = QT_TRANSLATE_NOOP(
        "engine", "The unit {typed} is left out, and the number is not converted."
    )
    UNUSED = QT_TRANSLATE_NOOP("engine", "The value of {name} is not used.")
    HIDDEN_E = QT_TRANSLATE_NOOP(
        "engine", "e has this value throughout the formula. For the exponential, write exp(x)."
    )
    OVERRULED = QT_TRANSLATE_NOOP(
        "engine", "The formula states {stated}, but {given} is given and is used."
    )
    NARROWED = QT_TRANSLATE_NOOP(
        "engine", "The constraint in the text moves this end from {given} to {stated}."
    )
    OTHER_METHOD = QT_TRANSLATE_NOOP(
        "engine", "The text also names the method “{typed}”, which is not used."
    )
    COUNT_OVERRULED = QT_TRANSLATE_NOOP(
        "engine", "The formula states a count, {count}, but another rule for stopping is given."
    )
    PI_IN_DEGREES = QT_TRANSLATE_NOOP(
        "engine",
        "Angles are in degrees, so π in {typed} is about 3.14°. For half a turn, write 180.",
    )


def refusal(code: Template, span: TextSpan | None, **values: object) -> InvalidInput:
    return InvalidInput(Notice(code, values, span))


def either(code: Template, text: str, span: TextSpan, *choices: str) -> Notice:
    """Make the note or question for a stretch of `text`. Each choice could stand in its place."""
    typed = " ".join(text[span.start : span.end].split())[:_QUOTED_LENGTH]
    values = {"typed": typed, "one": choices[0], "other": choices[-1], "choices": choices}
    return Notice(code, values, span)
