"""Holds the engine's messages about a problem's settings and about a search."""

from engine.base.notices import QT_TRANSLATE_NOOP, Template


class Refusal(Template):
    NO_VALUE = QT_TRANSLATE_NOOP("engine", "This has no value: it involves {reason}.")
    BEYOND_DOUBLES = QT_TRANSLATE_NOOP(
        "engine", "The interval reaches past 1.8e308, the largest double. Use exact arithmetic."
    )
    NOT_POSITIVE = QT_TRANSLATE_NOOP("engine", "This must be greater than zero.")
    TOLERANCE_LIMIT = QT_TRANSLATE_NOOP("engine", "The tolerance is below the limit of 1e-300.")
    CUT_LIMIT = QT_TRANSLATE_NOOP(
        "engine", "The number of cuts would be {cuts}, over the limit of 5,000 iterations."
    )
    UNKNOWN_CHOICE = QT_TRANSLATE_NOOP("engine", "“{value}” is not one of: {choices}.")
    NOT_A_COUNT = QT_TRANSLATE_NOOP("engine", "This must be a whole number, {least} or more.")
    TWO_COUNTS = QT_TRANSLATE_NOOP(
        "engine", "Fix the count of iterations or of evaluations, not both."
    )
    COUNT_AND_RULE = QT_TRANSLATE_NOOP(
        "engine", "A fixed count replaces the stop rule: choose one or the other."
    )
    ODD_EVALUATIONS = QT_TRANSLATE_NOOP(
        "engine", "Each cut takes two evaluations here, so the count must be even."
    )
    RATIO_RANGE = QT_TRANSLATE_NOOP(
        "engine",
        "The ratio is the share of the bracket that a cut keeps, so it lies between 0.5 and 1: "
        "0.618, not 0.382 or 1.618.",
    )
    GAP_OVER_TOLERANCE = QT_TRANSLATE_NOOP(
        "engine", "The gap must be less than the tolerance: no bracket gets narrower than the gap."
    )
    GAP_TOO_WIDE = QT_TRANSLATE_NOOP(
        "engine", "The gap must be less than {room}, or the probes leave the bracket."
    )
    GAP_LIMIT = QT_TRANSLATE_NOOP("engine", "The gap is below the limit of 1e-310.")
    NO_RATIO = QT_TRANSLATE_NOOP("engine", "{method}: this method has no ratio to round.")
    NO_GAP = QT_TRANSLATE_NOOP("engine", "{method}: this method has no gap between its probes.")
    NO_REUSE_CHOICE = QT_TRANSLATE_NOOP(
        "engine", "{method}: reuse cannot be turned off for this method."
    )
    NO_TIE_CHOICE = QT_TRANSLATE_NOOP(
        "engine", "{method}: this method gives a tie to the newer point, not to a side."
    )
    NO_RELATIVE = QT_TRANSLATE_NOOP(
        "engine", "{method}: this method plans its steps from an absolute tolerance."
    )
    NO_SUCH_RULE = QT_TRANSLATE_NOOP(
        "engine", "{method}: this method cannot meet that stop rule. Choose one of: {choices}."
    )
    NO_BRACKET = QT_TRANSLATE_NOOP(
        "engine", "{method}: this method starts from points and keeps no bracket."
    )
    NO_REPORT_CHOICE = QT_TRANSLATE_NOOP(
        "engine", "{method}: the answer of this method is always its last point."
    )
    NO_POINTS = QT_TRANSLATE_NOOP(
        "engine", "{method}: this method starts from an interval, not from points."
    )
    NO_KEEP = QT_TRANSLATE_NOOP("engine", "{method}: this method has no choice of points to keep.")
    NO_GRID = QT_TRANSLATE_NOOP(
        "engine", "{method}: this method cannot keep to the steps of a resolution."
    )
    NEEDS_DERIVATIVE = QT_TRANSLATE_NOOP(
        "engine", "{method}: this method needs f′, so it needs a formula."
    )
    NO_EVALUATIONS = QT_TRANSLATE_NOOP(
        "engine", "{method}: this method uses f′ and not f, so count its iterations instead."
    )
    DERIVATIVE_LIMIT = QT_TRANSLATE_NOOP(
        "engine",
        "The derivative of this formula is too long to work with. Choose a method that needs none.",
    )
    POINT_COUNT = QT_TRANSLATE_NOOP(
        "engine", "{method}: the number of start points must be {count}. Separate them with “;”."
    )
    SAME_POINTS = QT_TRANSLATE_NOOP("engine", "The start points must differ from each other.")
    POINTS_AND_START = QT_TRANSLATE_NOOP(
        "engine", "Give the start points, or a start point with a step, but not both."
    )
    ROUND_RANGE = QT_TRANSLATE_NOOP("engine", "This must be a whole number from 0 to 300.")
    ROUND_NEEDS_FORMULA = QT_TRANSLATE_NOOP(
        "engine", "Measured values are not rounded. To round the points, set a resolution."
    )
    EVEN_EVALUATIONS = QT_TRANSLATE_NOOP(
        "engine",
        "The first cut takes three evaluations and each other two, so the count must be odd.",
    )
    CAP_LIMIT = QT_TRANSLATE_NOOP("engine", "The cap is over the limit of 5,000 iterations.")
    PERCENT_AND_RULE = QT_TRANSLATE_NOOP(
        "engine", "A percentage selects the relative rule, so it cannot be a half-width."
    )
    PERCENT_OF_VALUE = QT_TRANSLATE_NOOP(
        "engine", "A percentage selects the relative rule, so it cannot bound a slope or a value."
    )
    NEEDS_START = QT_TRANSLATE_NOOP("engine", "This is used only with a start point.")
    NO_INTERVAL = QT_TRANSLATE_NOOP(
        "engine",
        "There is no interval. Give both ends (from and to), or a start point and a step, "
        "or state it in the formula: x^2 on [0, 2].",
    )
    NEEDS_STEP = QT_TRANSLATE_NOOP("engine", "A start point needs a first step, such as 0.1.")
    ZERO_STEP = QT_TRANSLATE_NOOP("engine", "The step must not be zero.")
    STEP_LOST = QT_TRANSLATE_NOOP(
        "engine", "In doubles this step is too small to move away from the start point."
    )
    GROWTH_RANGE = QT_TRANSLATE_NOOP("engine", "The growth must be greater than 1, such as 2.")
    START_OUTSIDE = QT_TRANSLATE_NOOP("engine", "The start point lies beyond a wall.")
    START_OFF_GRID = QT_TRANSLATE_NOOP(
        "engine", "The start point must be the lower wall plus a multiple of the resolution."
    )
    NEEDS_FORMULA = QT_TRANSLATE_NOOP(
        "engine", "This needs a formula: without one, the answer is the best point measured."
    )
    NOT_A_VALUE = QT_TRANSLATE_NOOP("engine", "“{text}” is not a number.")
    NO_VALUE_GIVEN = QT_TRANSLATE_NOOP("engine", "No value was given: the line is empty.")
    NOT_FINITE = QT_TRANSLATE_NOOP("engine", "“{text}” is not a finite number.")
    AMBIGUOUS_VALUE = QT_TRANSLATE_NOOP(
        "engine", "The comma in “{text}” could mark decimals or thousands: use a decimal point."
    )
    USAGE = QT_TRANSLATE_NOOP("engine", "{detail}. See --help.")
    GLOBAL_NEEDS_CHECK = QT_TRANSLATE_NOOP(
        "engine", "The global optimum is located by the check, so the check cannot be skipped."
    )


class Note(Template):
    SWAPPED_ENDS = QT_TRANSLATE_NOOP("engine", "The ends were in reverse order and were swapped.")
    HOLE = QT_TRANSLATE_NOOP("engine", "f has no value at the answer itself: {reason}.")
    STALLED = QT_TRANSLATE_NOOP(
        "engine",
        "Doubles cannot place two distinct probes in a bracket of width {width}, "
        "so the search stalled. Exact arithmetic goes further.",
    )
    STALLED_BY_ROUNDING = QT_TRANSLATE_NOOP(
        "engine",
        "The points met when they were rounded, so the search stalled. Keep more decimals.",
    )
    STANDSTILL = QT_TRANSLATE_NOOP(
        "engine", "The arithmetic has no digits left for another step, so the search stalled."
    )
    ITERATION_LIMIT = QT_TRANSLATE_NOOP(
        "engine", "The search stopped at iteration {count}, before its stop rule was met."
    )
    STUCK_END = QT_TRANSLATE_NOOP(
        "engine",
        "The end at {x} is stuck: only the other end moves, so the bracket does not close.",
    )
    STEP_UNUSED = QT_TRANSLATE_NOOP(
        "engine", "This method starts from one point, so the step is not used."
    )
    LEVEL_POINTS = QT_TRANSLATE_NOOP(
        "engine",
        "The best values measured are equal, so they give no parabola and the search stalled. "
        "More digits may tell them apart.",
    )
    LEVEL = QT_TRANSLATE_NOOP(
        "engine",
        "The best values measured are equal, with nothing worse on one side, so the search "
        "stalled. The optimum may be anywhere in the bracket. More digits may tell them apart.",
    )
    BEST_OUTSIDE = QT_TRANSLATE_NOOP(
        "engine", "The best point measured lies outside the final bracket, {lower} to {upper}."
    )
    LIMIT = QT_TRANSLATE_NOOP(
        "engine", "The search reached the limit of 5,000 cuts before its stop rule was met."
    )
    LIMIT_RELATIVE = QT_TRANSLATE_NOOP(
        "engine",
        "The search reached the limit of 5,000 cuts: the relative rule divides by the best "
        "point, so it is never met when the optimum is at or very near 0.",
    )
    CAPPED = QT_TRANSLATE_NOOP(
        "engine", "The search reached its cap, at cut {cuts}, before its stop rule was met."
    )
    PERCENT = QT_TRANSLATE_NOOP(
        "engine", "A percentage selects the relative rule: the search stops at εₐ ≤ {percent}%."
    )
    BRACKETED = QT_TRANSLATE_NOOP(
        "engine", "The bracket found runs from {lower} to {upper}. The verdict is about it alone."
    )
    NOT_UNIMODAL = QT_TRANSLATE_NOOP(
        "engine",
        "The values show that the function is not unimodal, or is noisy: the one at {middle} is "
        "worse than those at {left} and {right}. The bracket may not hold the optimum.",
    )
    UNPROVEN_CUT = QT_TRANSLATE_NOOP(
        "engine",
        "At cut {cut} neither values nor slopes told the probes apart, "
        "so no error bound is promised.",
    )
    NARROWED = QT_TRANSLATE_NOOP(
        "engine", "Searched from {lower} to {upper}, around the global optimum."
    )
    NO_GLOBAL = QT_TRANSLATE_NOOP(
        "engine", "The check located no global optimum, so the whole interval was searched."
    )
    TOLERANCE_UNUSED = QT_TRANSLATE_NOOP(
        "engine", "The fixed count stops the search, not the tolerance."
    )


class Failure(Template):
    UNDEFINED_PROBE = QT_TRANSLATE_NOOP(
        "engine",
        "f is undefined at {variable} = {x}: {reason}. Narrow the interval to where f has a value.",
    )
    NO_MEASUREMENT = QT_TRANSLATE_NOOP("engine", "There is no value at {variable} = {x}. {reason}")
    NONE_MEASURED = QT_TRANSLATE_NOOP("engine", "no value could be measured")
    UNDEFINED_START = QT_TRANSLATE_NOOP(
        "engine", "f is undefined at the start point, {variable} = {x}: {reason}. Start elsewhere."
    )
    UNDEFINED_STEP = QT_TRANSLATE_NOOP(
        "engine",
        "A step reached {variable} = {x}, where f is undefined: {reason}. "
        "Take a smaller step, or set a wall with From or To.",
    )
    NO_VALLEY = QT_TRANSLATE_NOOP(
        "engine",
        "No bracket was found: f was still falling at {variable} = {x}. "
        "It may have no minimum that way. Start elsewhere, or set a wall with From or To.",
    )
    NO_PEAK = QT_TRANSLATE_NOOP(
        "engine",
        "No bracket was found: f was still rising at {variable} = {x}. "
        "It may have no maximum that way. Start elsewhere, or set a wall with From or To.",
    )


class Divergence(Template):
    """These messages say why a method that moves from point to point could not go on."""

    NO_CURVATURE = QT_TRANSLATE_NOOP(
        "engine", "f″ = 0 at {variable} = {x}, so Newton's step divides by zero. Start elsewhere."
    )
    LEVEL_CHORD = QT_TRANSLATE_NOOP(
        "engine",
        "f′ is the same at {variable} = {x} and at the point before, so the chord has no zero.",
    )
    IN_A_LINE = QT_TRANSLATE_NOOP(
        "engine", "The three points lie in a line, so no parabola has a vertex to go to."
    )
    FALSE_VERTEX = QT_TRANSLATE_NOOP(
        "engine",
        "The vertex fell on {variable} = {x}, a point already held, though f is better beside it. "
        "Start from other points.",
    )
    NO_VALLEY = QT_TRANSLATE_NOOP(
        "engine", "For a minimum, f′ must be negative at the left end and positive at the right."
    )
    NO_PEAK = QT_TRANSLATE_NOOP(
        "engine", "For a maximum, f′ must be positive at the left end and negative at the right."
    )
    CYCLE = QT_TRANSLATE_NOOP(
        "engine", "The points go round in a cycle, back to {variable} = {x}. Start elsewhere."
    )
    RUNS_AWAY = QT_TRANSLATE_NOOP(
        "engine", "The points are running away: they reached {variable} = {x}. Start elsewhere."
    )
    LEFT_DOMAIN = QT_TRANSLATE_NOOP(
        "engine", "A step left the domain of f, which is undefined at {variable} = {x}: {reason}."
    )
    KINK = QT_TRANSLATE_NOOP(
        "engine", "f has a kink at {variable} = {x}, so it has no derivative there."
    )
    JUMP = QT_TRANSLATE_NOOP(
        "engine", "f jumps at {variable} = {x}, so it has no derivative there."
    )
    NO_DERIVATIVE = QT_TRANSLATE_NOOP(
        "engine", "{derivative} has no value at {variable} = {x}: {reason}."
    )


class Filled(Template):
    """These messages say what a paste filled in."""

    SUMMARY = QT_TRANSLATE_NOOP("engine", "Filled in: {things}.")
    AND = QT_TRANSLATE_NOOP("engine", "{first}, {second}")
    FORMULA = QT_TRANSLATE_NOOP("engine", "the formula")
    VALUES = QT_TRANSLATE_NOOP("engine", "the definitions ({names})")
    MINIMUM = QT_TRANSLATE_NOOP("engine", "the goal (minimum)")
    MAXIMUM = QT_TRANSLATE_NOOP("engine", "the goal (maximum)")
    INTERVAL = QT_TRANSLATE_NOOP("engine", "the interval from {lower} to {upper}")
    LOWER = QT_TRANSLATE_NOOP("engine", "the left end {lower}")
    UPPER = QT_TRANSLATE_NOOP("engine", "the right end {upper}")
    METHOD = QT_TRANSLATE_NOOP("engine", "the method ({method})")
    POINTS = QT_TRANSLATE_NOOP("engine", "the start points {points}")
    GAP = QT_TRANSLATE_NOOP("engine", "the gap {gap}")
    RATIO = QT_TRANSLATE_NOOP("engine", "the ratio {ratio}")
    START = QT_TRANSLATE_NOOP("engine", "the start point {start}")
    STEP = QT_TRANSLATE_NOOP("engine", "the step {step}")
    TOLERANCE = QT_TRANSLATE_NOOP("engine", "the tolerance {tolerance}")
    ITERATIONS = QT_TRANSLATE_NOOP("engine", "the count of cuts ({iterations})")
    EVALUATIONS = QT_TRANSLATE_NOOP("engine", "the count of evaluations ({evaluations})")
    CAP = QT_TRANSLATE_NOOP("engine", "the cap on cuts ({max_iterations})")
    KEPT = QT_TRANSLATE_NOOP("engine", "the values from before ({names})")
    RADIANS = QT_TRANSLATE_NOOP("engine", "Angles are in radians again, and no longer in degrees.")
    UNFIT = QT_TRANSLATE_NOOP("engine", "“{typed}” is left out. {reason}")
