"""Holds what a workbook says, and the reasons for which none can be made."""

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, NoticeError, Template


class NoWorkbook(NoticeError):
    """This is raised when no spreadsheet can calculate the run.

    Its plain values can still be saved.
    """


class Obstacle(Template):
    NO_FORMULA = QT_TRANSLATE_NOOP(
        "engine", "An experiment has no formula for a spreadsheet to calculate."
    )
    NO_BRACKET = QT_TRANSLATE_NOOP(
        "engine", "No bracket was found, so a spreadsheet has no search to calculate."
    )
    NO_FUNCTION = QT_TRANSLATE_NOOP(
        "engine", "This search needs the {name} function, which spreadsheets lack."
    )
    TOO_LONG = QT_TRANSLATE_NOOP(
        "engine", "The function, or its derivative, is too long for a spreadsheet's formulas."
    )
    OUT_OF_RANGE = QT_TRANSLATE_NOOP(
        "engine", "A number in this problem is too large or too small for a spreadsheet."
    )
    OTHER_ANSWER = QT_TRANSLATE_NOOP(
        "engine",
        "A spreadsheet keeps about 15 digits, and with them it would not reach this answer. "
        "A wider tolerance, or fewer iterations, may help.",
    )
    OFFER_CSV = QT_TRANSLATE_NOOP("engine", "{reason} Use --csv FILE for the plain values.")

    def error(self, **values: object) -> NoWorkbook:
        return NoWorkbook(Notice(self, values))


class Label(Template):
    SEARCH_SHEET = QT_TRANSLATE_NOOP("engine", "Calculation")
    CHART_SHEET = QT_TRANSLATE_NOOP("engine", "Chart data")
    MINIMUM = QT_TRANSLATE_NOOP("engine", "{method}: the search for a minimum")
    MAXIMUM = QT_TRANSLATE_NOOP("engine", "{method}: the search for a maximum")
    IN_DEGREES = QT_TRANSLATE_NOOP("engine", "Angles in degrees")
    HINT = QT_TRANSLATE_NOOP("engine", "Change a shaded cell, and the rest follows.")
    LOWER = QT_TRANSLATE_NOOP("engine", "Lower end")
    UPPER = QT_TRANSLATE_NOOP("engine", "Upper end")
    PLOT_FROM = QT_TRANSLATE_NOOP("engine", "The chart starts at")
    PLOT_TO = QT_TRANSLATE_NOOP("engine", "The chart ends at")
    TOLERANCE = QT_TRANSLATE_NOOP("engine", "Tolerance")
    COUNT = QT_TRANSLATE_NOOP("engine", "Iterations to make")
    CAP = QT_TRANSLATE_NOOP("engine", "Most iterations")
    DECIMALS = QT_TRANSLATE_NOOP("engine", "Decimals kept")
    RATIO = QT_TRANSLATE_NOOP("engine", "Ratio")
    GAP = QT_TRANSLATE_NOOP("engine", "Gap")
    LAST_GAP = QT_TRANSLATE_NOOP("engine", "Gap of the last probes")
    PLANNED = QT_TRANSLATE_NOOP("engine", "Evaluations planned, n")
    START = QT_TRANSLATE_NOOP("engine", "Start point {number}")
    FIRST_STEP = QT_TRANSLATE_NOOP("engine", "First step")
    ANSWER = QT_TRANSLATE_NOOP("engine", "Answer, {variable}")
    VALUE = QT_TRANSLATE_NOOP("engine", "{function}({point})")
    MADE = QT_TRANSLATE_NOOP("engine", "Iterations made")
    ENDING = QT_TRANSLATE_NOOP("engine", "State of the last row")
    STATE = QT_TRANSLATE_NOOP("engine", "state")
    NEW = QT_TRANSLATE_NOOP("engine", "new {variable}")
    PREVIOUS = QT_TRANSLATE_NOOP("engine", "previous {variable}")
    RECORD = QT_TRANSLATE_NOOP("engine", "best so far")
    DROPPED = QT_TRANSLATE_NOOP("engine", "dropped")
    VERTEX = QT_TRANSLATE_NOOP("engine", "vertex")
    LEAST_STEP = QT_TRANSLATE_NOOP("engine", "least step")
    SHARE = QT_TRANSLATE_NOOP("engine", "share left")
    TRIED = QT_TRANSLATE_NOOP("engine", "Points tried")
    CHART = QT_TRANSLATE_NOOP("engine", "The graph of f, with the points tried and the answer.")
    NEEDS_NUMBER = QT_TRANSLATE_NOOP("engine", "This cell takes a number.")
    NEEDS_POSITIVE = QT_TRANSLATE_NOOP("engine", "This cell takes a number above zero.")


class State(Template):
    """The formulas compare these words, so no two of them may have the same translation."""

    GO_ON = QT_TRANSLATE_NOOP("engine", "go on")
    STOP = QT_TRANSLATE_NOOP("engine", "stop")
    STALLED = QT_TRANSLATE_NOOP("engine", "stalled")
    FAILED = QT_TRANSLATE_NOOP("engine", "failed")
    FOUND = QT_TRANSLATE_NOOP("engine", "found")


class Ending(Template):
    """A formula holds these sentences, so each must stay under 255 characters."""

    GO_ON = QT_TRANSLATE_NOOP(
        "engine", "The rows ran out before the search stopped. Copy the last row further down."
    )
    STALLED = QT_TRANSLATE_NOOP(
        "engine", "The search stopped early, as the digits kept leave no room for a new point."
    )
    FAILED = QT_TRANSLATE_NOOP(
        "engine", "There is no answer: the method cannot go on from the last row."
    )
    TIES = QT_TRANSLATE_NOOP(
        "engine",
        "The last cuts were ties. Unless f is symmetric, its 15 digits cannot meet this tolerance.",
    )
