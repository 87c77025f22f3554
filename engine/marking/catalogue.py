"""Holds every sentence about someone's work."""

from engine.base.notices import QT_TRANSLATE_NOOP, Template


class WorkFault(Template):
    """A work cannot be checked at all."""

    EMPTY = QT_TRANSLATE_NOOP("engine", "The work is empty.")
    TOO_LARGE = QT_TRANSLATE_NOOP("engine", "The work is larger than the limit of {megabytes} MB.")
    TOO_LONG = QT_TRANSLATE_NOOP(
        "engine", "The work is longer than the limit of {most} characters."
    )
    TOO_MANY_NUMBERS = QT_TRANSLATE_NOOP(
        "engine", "The work has more than the limit of {most} numbers."
    )
    TOO_MANY_PAGES = QT_TRANSLATE_NOOP("engine", "The PDF has more than the limit of {most} pages.")
    SCANNED = QT_TRANSLATE_NOOP(
        "engine", "The PDF has no text, so it is probably a scan. Type or paste its numbers."
    )
    LOCKED = QT_TRANSLATE_NOOP("engine", "The PDF is protected by a password.")
    DAMAGED = QT_TRANSLATE_NOOP(
        "engine",
        "The file is damaged, or is not text, a workbook, a Word file, a PDF or a notebook.",
    )
    NOT_TEXT = QT_TRANSLATE_NOOP(
        "engine",
        "The file is a picture, or of another kind that cannot be read. Hand in the numbers as "
        "text, a workbook (.xlsx), a Word file (.docx), a PDF with text or a notebook.",
    )
    CODE = QT_TRANSLATE_NOOP(
        "engine", "This is a program, and programs are never run here. Run it, and give its output."
    )
    NOT_RUN = QT_TRANSLATE_NOOP(
        "engine", "The notebook has no output. Run its cells, and save it again."
    )
    NO_FORMULA = QT_TRANSLATE_NOOP("engine", "A work can be checked only against a formula.")
    NO_BRACKET = QT_TRANSLATE_NOOP(
        "engine", "No bracket is found from this start, so there is no search to check."
    )


class Headline(Template):
    """A verdict is said in one of these sentences."""

    RIGHT = QT_TRANSLATE_NOOP("engine", "The work is right.")
    RIGHT_ANSWER = QT_TRANSLATE_NOOP(
        "engine", "The answer is right, but the work shows no iterations."
    )
    WRONG = QT_TRANSLATE_NOOP("engine", "The work has a slip.")
    UNSURE = QT_TRANSLATE_NOOP("engine", "The numbers do not settle whether the work is right.")
    COUNTS = QT_TRANSLATE_NOOP(
        "engine",
        "Iterations read: {rows}. Numbers judged: {checked}. Numbers not understood: {unread}.",
    )


class Said(Template):
    """A finding is said in one of these sentences."""

    IN_ROW = QT_TRANSLATE_NOOP("engine", "In iteration {row}, {what}")
    IN_LINE = QT_TRANSLATE_NOOP("engine", "In line {line}, {what}")
    REVERSED = QT_TRANSLATE_NOOP(
        "engine",
        "{test}, so {should} should stay. You kept {did}, and did so every time: is the "
        "comparison reversed?",
    )
    SIDE = QT_TRANSLATE_NOOP("engine", "{test}, so {should} should stay. You kept {did}.")
    SAME_SIDE = QT_TRANSLATE_NOOP(
        "engine",
        "{test}, so {should} should stay. You kept {did}, as at every cut: does the comparison "
        "use the new values of f?",
    )
    OVERCUT = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. An end of your bracket moves to the better "
        "probe, where it should move to the worse one.",
    )
    OTHER_POINTS = QT_TRANSLATE_NOOP("engine", "the wrong points were kept for the next parabola.")
    LEFT = QT_TRANSLATE_NOOP("engine", "the left part")
    RIGHT = QT_TRANSLATE_NOOP("engine", "the right part")
    MIDDLE = QT_TRANSLATE_NOOP("engine", "the middle part")
    RATIO = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. Your probes follow the ratio {ratio} in "
        "place of 0.618….",
    )
    THIRDS = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. Your probes lie at the thirds, as in the "
        "method Thirds.",
    )
    POINT = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. It does not follow from the numbers before it.",
    )
    VALUE = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. The point is right, but f is miscalculated "
        "there.",
    )
    WHOLE = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. Your values of f are cut to whole numbers: "
        "are they kept as integers?",
    )
    STALE = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. That is f at another point: does each value "
        "move with its point?",
    )
    STALE_CUT = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. Your cuts follow old values of f: does each "
        "value move with its point?",
    )
    ROOT = QT_TRANSLATE_NOOP(
        "engine",
        "your step uses f where it needs f′, so it seeks a root of f. The optimum is a root of f′.",
    )
    FROZEN = QT_TRANSLATE_NOOP(
        "engine", "f″ keeps its first value, {wrote}. Work it out afresh at each new point."
    )
    DERIVATIVE = QT_TRANSLATE_NOOP(
        "engine", "{name} should be {expected}, not {wrote}. Is the derivative right?"
    )
    VALUE_AS_POINT = QT_TRANSLATE_NOOP(
        "engine", "{wrote} is a value of f, but it is used as a point."
    )
    FUNCTION = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. Your numbers fit {formula}: is f typed rightly?",
    )
    UNKNOWN_FUNCTION = QT_TRANSLATE_NOOP(
        "engine", "{wrote} is not a value of f at your points. Is f typed rightly?"
    )
    DEGREES = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. Your angles are in degrees, and the "
        "problem's are in radians.",
    )
    RADIANS = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. Your angles are in radians, and the "
        "problem's are in degrees.",
    )
    INTERVAL = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. Your search starts from {starts}, which is "
        "not the problem's start.",
    )
    COPIED = QT_TRANSLATE_NOOP(
        "engine",
        "{name} should be {expected}, not {wrote}. It is only miscopied, as nothing else "
        "depends on it.",
    )
    STRAY = QT_TRANSLATE_NOOP("engine", "{wrote} does not follow from the numbers before it.")
    METHOD = QT_TRANSLATE_NOOP("engine", "the numbers are those of another method: {method}.")
    OTHER = QT_TRANSLATE_NOOP(
        "engine", "{name} should be {expected}, not {wrote}, and no usual slip explains it."
    )
    STOP = QT_TRANSLATE_NOOP(
        "engine",
        "The search stops too early: it has made {made} of the {needed} iterations that it "
        "needs at least.",
    )
    STOP_OF_OWN = QT_TRANSLATE_NOOP(
        "engine",
        "The search stops too early: it has made {made} of the {own} iterations that the "
        "problem's own rule needs. No usual rule needs fewer than {needed}.",
    )
    ANSWER = QT_TRANSLATE_NOOP(
        "engine", "the answer {wrote} does not follow from the search, which ends near {expected}."
    )
    ANSWER_INTERVAL = QT_TRANSLATE_NOOP(
        "engine", "the interval given as the answer leaves out {expected}, where the search ends."
    )
    ANSWER_VALUE = QT_TRANSLATE_NOOP("engine", "f at the answer is about {expected}, not {wrote}.")
    NOT_OWN = QT_TRANSLATE_NOOP(
        "engine", "The problem's own conventions are required. {convention}"
    )


class Hint(Template):
    """A hint gives the place of a slip, and no value."""

    NUMBER = QT_TRANSLATE_NOOP("engine", "look again at {name}.")
    UNNAMED = QT_TRANSLATE_NOOP("engine", "look again at the marked number.")
    CONVENTIONS = QT_TRANSLATE_NOOP(
        "engine", "Look again at the conventions that the problem sets."
    )
    CUT = QT_TRANSLATE_NOOP("engine", "look again at which part stays.")
    STOP = QT_TRANSLATE_NOOP("engine", "Look again at when the search should stop.")


class Habit(Template):
    """A harmless difference is said in one of these sentences."""

    RATIO = QT_TRANSLATE_NOOP("engine", "The ratio is taken as {ratio}.")
    EXACT_RATIO = QT_TRANSLATE_NOOP("engine", "The ratio is not rounded.")
    LOOSE = QT_TRANSLATE_NOOP(
        "engine",
        "The probes lie a little off their exact places, as a rounded constant would put them.",
    )
    FRESH = QT_TRANSLATE_NOOP("engine", "Both probes are placed afresh at every cut.")
    REUSE = QT_TRANSLATE_NOOP("engine", "The surviving probe is used again.")
    MIRROR = QT_TRANSLATE_NOOP("engine", "Each new probe is the mirror image of the surviving one.")
    POWERS = QT_TRANSLATE_NOOP("engine", "The probes are placed by powers of the ratio.")
    TIE_LEFT = QT_TRANSLATE_NOOP("engine", "A tie keeps the left part.")
    TIE_RIGHT = QT_TRANSLATE_NOOP("engine", "A tie keeps the right part.")
    CLOSE = QT_TRANSLATE_NOOP(
        "engine", "A comparison that is too close to call at these digits went the other way."
    )
    ROUNDED = QT_TRANSLATE_NOOP(
        "engine", "Numbers are rounded to {decimals} decimals as the work goes."
    )
    SINGLE = QT_TRANSLATE_NOOP("engine", "The program computes in single precision.")
    DIFFERENCES = QT_TRANSLATE_NOOP(
        "engine", "The derivatives are slightly off, as finite differences would make them."
    )
    NEGATED = QT_TRANSLATE_NOOP("engine", "The values shown are those of −f.")
    GAP = QT_TRANSLATE_NOOP("engine", "The gap between the probes is {gap}.")
    PLAN = QT_TRANSLATE_NOOP("engine", "The search is planned for {count} evaluations.")
    LATEST = QT_TRANSLATE_NOOP("engine", "Each parabola goes through the latest three points.")
    NEIGHBOURS = QT_TRANSLATE_NOOP(
        "engine", "Each parabola goes through the best point and its neighbours."
    )
    FMINBND = QT_TRANSLATE_NOOP("engine", "The tolerance is read as MATLAB's fminbnd reads it.")
    ONE_RUN = QT_TRANSLATE_NOOP(
        "engine", "The work holds several runs. Only the one that solves this problem is judged."
    )
    AFTER = QT_TRANSLATE_NOOP("engine", "Each row shows its bracket after the cut.")
    STOP = QT_TRANSLATE_NOOP(
        "engine",
        "The search makes {made} iterations in place of {needed}, as another usual stop rule "
        "would.",
    )
    LATE_STOP = QT_TRANSLATE_NOOP(
        "engine", "The search makes {made} iterations, where {needed} are enough."
    )
    LEFT_OUT = QT_TRANSLATE_NOOP("engine", "The work shows {rows} of its {made} iterations.")
    EARLY_STOP = QT_TRANSLATE_NOOP(
        "engine",
        "The search makes {made} iterations in place of {needed}, as if it stopped once "
        "{measure} met the tolerance.",
    )
    NEAR_ANSWER = QT_TRANSLATE_NOOP(
        "engine", "The answer is {wrote} in place of {expected}, which is near enough."
    )
    ANSWER = QT_TRANSLATE_NOOP(
        "engine",
        "The answer is {wrote} in place of {expected}: it is another point of the last bracket.",
    )


class Advice(Template):
    """These sentences say what would settle a work that is unsure."""

    NO_NUMBERS = QT_TRANSLATE_NOOP(
        "engine",
        "No number here belongs to this problem. Is it the right problem, and the right file?",
    )
    VALUE_ONLY = QT_TRANSLATE_NOOP(
        "engine", "The work gives a value of f, but not the point at which f takes it."
    )
    PRINT_BRACKETS = QT_TRANSLATE_NOOP(
        "engine",
        "Print a, b, the new points and f at them for every iteration, with six decimals or more.",
    )
    PRINT_POINTS = QT_TRANSLATE_NOOP(
        "engine",
        "Print each new point, and the values that give the next one, with six decimals or more.",
    )
    UNPLACED = QT_TRANSLATE_NOOP(
        "engine", "The numbers in line {line} could not be placed in the search."
    )
    SEVERAL_RUNS = QT_TRANSLATE_NOOP(
        "engine",
        "The work holds several runs, and only some of them fit this problem. Check the run "
        "that is meant for it alone.",
    )
    ONLY_LENGTHS = QT_TRANSLATE_NOOP(
        "engine", "The rows show only lengths, which do not say where the search went."
    )
    COMPARE = QT_TRANSLATE_NOOP(
        "engine",
        "No usual habit or slip explains these rows. Compare them with the problem's own table, "
        "from the first one on.",
    )
    FEW_DIGITS = QT_TRANSLATE_NOOP(
        "engine",
        "The answer has too few digits to show that it meets the tolerance. Print more of them.",
    )
    UNFINISHED = QT_TRANSLATE_NOOP(
        "engine",
        "The work does not show that the search went on until it could stop. Print its last "
        "iteration and its answer.",
    )
