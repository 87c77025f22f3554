"""Holds the check's sentences.

Minima and maxima have separate ones, so that both translate well.
"""

from engine.base.notices import QT_TRANSLATE_NOOP, Template


class Finding(Template):
    UNKNOWN = QT_TRANSLATE_NOOP("engine", "Not proven")
    WRONG_SIDE = QT_TRANSLATE_NOOP("engine", "The answer is on the wrong side of a jump")
    UNDEFINED = QT_TRANSLATE_NOOP("engine", "f is undefined on a stretch")
    UNDEFINED_ON = QT_TRANSLATE_NOOP("engine", "f has no value between {low} and {high}.")
    UNDEFINED_ON_SEVERAL = QT_TRANSLATE_NOOP(
        "engine", "f has no value between {low} and {high}, and elsewhere too."
    )
    UNIMODAL = QT_TRANSLATE_NOOP("engine", "f is unimodal on this interval.")
    PLATEAU = QT_TRANSLATE_NOOP("engine", "f keeps its best value between {low} and {high}.")
    PLATEAU_WITH_HOLES = QT_TRANSLATE_NOOP(
        "engine", "f keeps its best value between {low} and {high}, wherever it is defined."
    )
    APPROACHED = QT_TRANSLATE_NOOP("engine", "f approaches its best value here without taking it.")
    EQUAL = QT_TRANSLATE_NOOP("engine", "f is just as good near {variable} = {x}.")
    EQUALS = QT_TRANSLATE_NOOP(
        "engine", "Places where f is just as good, this one included: {count}."
    )
    NEAR_TIES = QT_TRANSLATE_NOOP(
        "engine", "Values that agree to 100 digits, or lie within 1e-100 of zero, count as equal."
    )


class Minimum(Template):
    GLOBAL = QT_TRANSLATE_NOOP("engine", "The bracket holds the global minimum, proven")
    REACHED = QT_TRANSLATE_NOOP("engine", "The points lead to the global minimum, proven")
    OF_BRACKET = QT_TRANSLATE_NOOP(
        "engine", "The bracket holds the minimum of the interval found, proven"
    )
    LOCAL = QT_TRANSLATE_NOOP("engine", "A local minimum only")
    MISSED = QT_TRANSLATE_NOOP("engine", "Not the global minimum")
    NONE = QT_TRANSLATE_NOOP("engine", "There is no minimum")
    LOST = QT_TRANSLATE_NOOP("engine", "Doubles lost the minimum at cut {cut}")
    LOST_BECAUSE = QT_TRANSLATE_NOOP(
        "engine", "The minimum is near {variable} = {x}. Exact arithmetic would have kept it."
    )
    JUMP = QT_TRANSLATE_NOOP("engine", "f jumps at the minimum.")
    PAST_JUMP = QT_TRANSLATE_NOOP(
        "engine",
        "The bracket holds the global minimum, proven, but f jumps there, "
        "and is higher on the answer's side.",
    )
    BETTER = QT_TRANSLATE_NOOP("engine", "f is lower near {variable} = {x}.")
    UNBOUNDED = QT_TRANSLATE_NOOP("engine", "f falls without bound near {variable} = {x}.")
    LEFT_END = QT_TRANSLATE_NOOP("engine", "The minimum is at the left end; f only rises.")
    RIGHT_END = QT_TRANSLATE_NOOP("engine", "The minimum is at the right end; f only falls.")
    OTHER = QT_TRANSLATE_NOOP("engine", "There is also a local minimum near {variable} = {x}.")
    OTHER_AT_LEFT = QT_TRANSLATE_NOOP(
        "engine", "There is also a local minimum at the left end, {variable} = {x}."
    )
    OTHER_AT_RIGHT = QT_TRANSLATE_NOOP(
        "engine", "There is also a local minimum at the right end, {variable} = {x}."
    )
    OTHERS = QT_TRANSLATE_NOOP("engine", "There are also other local minima.")
    UNDECIDED = QT_TRANSLATE_NOOP(
        "engine", "The check could not decide whether this is the global minimum."
    )


class Maximum(Template):
    GLOBAL = QT_TRANSLATE_NOOP("engine", "The bracket holds the global maximum, proven")
    REACHED = QT_TRANSLATE_NOOP("engine", "The points lead to the global maximum, proven")
    OF_BRACKET = QT_TRANSLATE_NOOP(
        "engine", "The bracket holds the maximum of the interval found, proven"
    )
    LOCAL = QT_TRANSLATE_NOOP("engine", "A local maximum only")
    MISSED = QT_TRANSLATE_NOOP("engine", "Not the global maximum")
    NONE = QT_TRANSLATE_NOOP("engine", "There is no maximum")
    LOST = QT_TRANSLATE_NOOP("engine", "Doubles lost the maximum at cut {cut}")
    LOST_BECAUSE = QT_TRANSLATE_NOOP(
        "engine", "The maximum is near {variable} = {x}. Exact arithmetic would have kept it."
    )
    JUMP = QT_TRANSLATE_NOOP("engine", "f jumps at the maximum.")
    PAST_JUMP = QT_TRANSLATE_NOOP(
        "engine",
        "The bracket holds the global maximum, proven, but f jumps there, "
        "and is lower on the answer's side.",
    )
    BETTER = QT_TRANSLATE_NOOP("engine", "f is higher near {variable} = {x}.")
    UNBOUNDED = QT_TRANSLATE_NOOP("engine", "f rises without bound near {variable} = {x}.")
    LEFT_END = QT_TRANSLATE_NOOP("engine", "The maximum is at the left end; f only falls.")
    RIGHT_END = QT_TRANSLATE_NOOP("engine", "The maximum is at the right end; f only rises.")
    OTHER = QT_TRANSLATE_NOOP("engine", "There is also a local maximum near {variable} = {x}.")
    OTHER_AT_LEFT = QT_TRANSLATE_NOOP(
        "engine", "There is also a local maximum at the left end, {variable} = {x}."
    )
    OTHER_AT_RIGHT = QT_TRANSLATE_NOOP(
        "engine", "There is also a local maximum at the right end, {variable} = {x}."
    )
    OTHERS = QT_TRANSLATE_NOOP("engine", "There are also other local maxima.")
    UNDECIDED = QT_TRANSLATE_NOOP(
        "engine", "The check could not decide whether this is the global maximum."
    )


class Reached(Template):
    """These sentences say what kind of point a method with no bracket has reached."""

    WRONG_MAXIMUM = QT_TRANSLATE_NOOP("engine", "This is a maximum, not a minimum")
    WRONG_MINIMUM = QT_TRANSLATE_NOOP("engine", "This is a minimum, not a maximum")
    WRONG_INFLECTION = QT_TRANSLATE_NOOP("engine", "This is an inflection, not an optimum")
    LOCAL_MINIMUM = QT_TRANSLATE_NOOP("engine", "Proven: a local minimum")
    LOCAL_MAXIMUM = QT_TRANSLATE_NOOP("engine", "Proven: a local maximum")
    OUTSIDE = QT_TRANSLATE_NOOP("engine", "This point is outside the interval")
    NEAREST = QT_TRANSLATE_NOOP(
        "engine", "The nearest point with f′ = 0 is within {distance} of the answer."
    )
    EXACT = QT_TRANSLATE_NOOP("engine", "f′ is exactly 0 at the answer.")
    NO_INTERVAL = QT_TRANSLATE_NOOP("engine", "Give an interval to learn whether it is global.")
    UNKNOWN = QT_TRANSLATE_NOOP("engine", "No point with f′ = 0 could be proven near the answer.")
