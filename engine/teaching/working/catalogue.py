"""These sentences stand between the lines of the working."""

from engine.base.notices import QT_TRANSLATE_NOOP, Template


class Say(Template):
    HEADING = QT_TRANSLATE_NOOP("engine", "Iteration {k}")
    DIGITS = QT_TRANSLATE_NOOP(
        "engine",
        "Results are rounded as in the table. A number that is put into a formula has more digits "
        "where the result needs them.",
    )
    RADIANS = QT_TRANSLATE_NOOP(
        "engine", "These formulas turn degrees into radians, so set the calculator to radians."
    )
    START = QT_TRANSLATE_NOOP("engine", "Start from:")
    KNOWN = QT_TRANSLATE_NOOP("engine", "Known from the iteration before:")
    PLACE = QT_TRANSLATE_NOOP("engine", "Place the new point:")
    PLACE_SEVERAL = QT_TRANSLATE_NOOP("engine", "Place the new points:")
    ON_DIAL = QT_TRANSLATE_NOOP("engine", "Take steps that can be set:")
    AFRESH = QT_TRANSLATE_NOOP(
        "engine", "The surviving probe has drifted past its partner, so place both afresh:"
    )
    LAST_PROBE = QT_TRANSLATE_NOOP(
        "engine", "The last two probes would meet in the middle, so set them a gap apart:"
    )
    GOLDEN_STEP = QT_TRANSLATE_NOOP("engine", "Take a golden step into the larger side:")
    PARABOLIC_STEP = QT_TRANSLATE_NOOP(
        "engine", "Go to the vertex of the parabola through three points:"
    )
    LEAST_STEP = QT_TRANSLATE_NOOP(
        "engine", "That is too near a point already held, so take the least step instead:"
    )
    EVALUATE = QT_TRANSLATE_NOOP("engine", "Evaluate:")
    MEASURE = QT_TRANSLATE_NOOP("engine", "Measure:")
    SHARPEN = QT_TRANSLATE_NOOP("engine", "Evaluate, with enough digits to compare:")
    COMPARE = QT_TRANSLATE_NOOP("engine", "Compare:")
    TIE = QT_TRANSLATE_NOOP("engine", "On a tie, keep {part}:")
    BY_SLOPES = QT_TRANSLATE_NOOP(
        "engine", "The values cannot be told apart, but the slopes say to keep {part}:"
    )
    FOR_MINIMUM = QT_TRANSLATE_NOOP("engine", "A minimum is sought, so keep {part}:")
    FOR_MAXIMUM = QT_TRANSLATE_NOOP("engine", "A maximum is sought, so keep {part}:")
    FOUND = QT_TRANSLATE_NOOP("engine", "The slope is zero, so the bracket closes on this point:")
    NEXT_POINTS = QT_TRANSLATE_NOOP("engine", "The next parabola goes through:")
    TEST = QT_TRANSLATE_NOOP("engine", "Stop test:")
    TEST_BEFORE_CUT = QT_TRANSLATE_NOOP(
        "engine", "Stop test, with the ends before the cut and the better probe:"
    )
    COUNT = QT_TRANSLATE_NOOP("engine", "That was iteration {k} of {count}.")
    GO_ON = QT_TRANSLATE_NOOP("engine", "The test is not met, so go on.")
    STOP = QT_TRANSLATE_NOOP("engine", "The test is met, so stop.")
    GOES_ON_ANYWAY = QT_TRANSLATE_NOOP(
        "engine", "The test is met, but the method has another iteration to make."
    )
    ENDS_ANYWAY = QT_TRANSLATE_NOOP(
        "engine", "The test is not met, but the search ends here. Its result says why."
    )
    ANSWER = QT_TRANSLATE_NOOP("engine", "The search gives:")


class Part(Template):
    LEFT = QT_TRANSLATE_NOOP("engine", "the left part")
    RIGHT = QT_TRANSLATE_NOOP("engine", "the right part")
    MIDDLE = QT_TRANSLATE_NOOP("engine", "the middle part")
