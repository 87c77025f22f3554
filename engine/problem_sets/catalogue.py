"""These are the engine's messages about problem sets."""

from engine.base.notices import QT_TRANSLATE_NOOP, Template


class SetFault(Template):
    """These messages say why a whole file is refused."""

    EMPTY = QT_TRANSLATE_NOOP("engine", "The file is empty.")
    NOT_TEXT = QT_TRANSLATE_NOOP(
        "engine", "It is neither a table in text form nor a workbook. Save it as CSV or .xlsx."
    )
    OLD_WORKBOOK = QT_TRANSLATE_NOOP(
        "engine", "It is an .xls workbook, or has a password. Save it as CSV or an unlocked .xlsx."
    )
    BAD_WORKBOOK = QT_TRANSLATE_NOOP(
        "engine", "It is damaged, or is not an .xlsx workbook. Save it again as CSV or .xlsx."
    )
    UNPACKS_TOO_LARGE = QT_TRANSLATE_NOOP(
        "engine", "The workbook unpacks to more than the limit of {megabytes} MB. Save it as CSV."
    )
    TOO_MANY_ROWS = QT_TRANSLATE_NOOP("engine", "It has more than the limit of 10,000 rows.")
    NO_HEADER = QT_TRANSLATE_NOOP(
        "engine",
        "No header was found. One row must name the columns: name, formula, from, to, "
        "with commas, semicolons or tabs between them.",
    )
    MISSING_COLUMN = QT_TRANSLATE_NOOP(
        "engine", "The header in line {line} has no column “{column}”."
    )
    TWO_COLUMNS = QT_TRANSLATE_NOOP(
        "engine",
        "In line {line}, both “{first}” and “{second}” name the column “{column}”. "
        "Rename or remove one.",
    )
    UNKNOWN_COLUMN = QT_TRANSLATE_NOOP(
        "engine",
        "The column “{heading}” is not known, and its “{value}” in line {line} may change the "
        "problem. Name the column after an option, such as tolerance, goal, method or iterations, "
        "or put # before its heading to leave it out.",
    )
    UNHEADED_COLUMN = QT_TRANSLATE_NOOP(
        "engine",
        "Column {number} has no heading, and its “{value}” in line {line} may change the problem. "
        "Give it a heading, or # to leave it out.",
    )
    TOO_WIDE = QT_TRANSLATE_NOOP(
        "engine",
        "In line {line}, the heading “{heading}” is past the limit of 100 columns. "
        "Move or remove that column.",
    )
    NO_ROWS = QT_TRANSLATE_NOOP("engine", "There are no problems under the header in line {line}.")


class RowFault(Template):
    """These messages say why one row is not solved."""

    IN_LINE = QT_TRANSLATE_NOOP("engine", "Line {line}: {reason}")
    IN_CELL = QT_TRANSLATE_NOOP("engine", "Line {line}, column “{column}”: {reason}")
    OPEN_QUOTE = QT_TRANSLATE_NOOP("engine", "A quotation mark opens a cell and none closes it.")
    TOO_LONG = QT_TRANSLATE_NOOP("engine", "The row is too long to read.")
    SURPLUS = QT_TRANSLATE_NOOP(
        "engine",
        "The row has more cells than the header, so it is unclear which is which. "
        "A formula or number with “{separator}” in it needs double quotes around it.",
    )
    MERGED = QT_TRANSLATE_NOOP(
        "engine",
        "One merged cell covers the columns “{first}” and “{second}”. Give each a cell of its own.",
    )
    BLANK = QT_TRANSLATE_NOOP("engine", "The cell is empty.")
    GOAL = QT_TRANSLATE_NOOP("engine", "“{value}” is neither min nor max.")
    TWO_GOALS = QT_TRANSLATE_NOOP(
        "engine",
        "The cell asks for {given}, but the formula asks for {stated}. Change one of them.",
    )
    YES_OR_NO = QT_TRANSLATE_NOOP("engine", "“{value}” is neither yes nor no.")
    WHOLE_NUMBER = QT_TRANSLATE_NOOP("engine", "“{value}” is not a whole number.")
    INTERVAL = QT_TRANSLATE_NOOP(
        "engine", "“{value}” does not show two ends clearly. Write an interval as [-4; 2]."
    )
    TWO_INTERVALS = QT_TRANSLATE_NOOP(
        "engine", "“{value}” differs from the ends in the row's other cells. Keep one of the two."
    )
    MAY_BE_GARBLED = QT_TRANSLATE_NOOP(
        "engine",
        "{reason} The file is not in Unicode, so a character such as ² may have been misread. "
        "Save it as CSV UTF-8 or .xlsx.",
    )
    DATE = QT_TRANSLATE_NOOP(
        "engine",
        "“{value}” is a date or a time: a spreadsheet may have changed what was typed. "
        "Format the cell as text and type it again.",
    )
    SPREADSHEET_ERROR = QT_TRANSLATE_NOOP(
        "engine",
        "The spreadsheet took this cell for a formula of its own and left “{value}”. "
        "Format the cell as text and type it again.",
    )
    NOT_CALCULATED = QT_TRANSLATE_NOOP(
        "engine",
        "The workbook holds no value for “{value}”. Open it in a spreadsheet and save it again.",
    )
    BRACKETED = QT_TRANSLATE_NOOP(
        "engine", "In a spreadsheet “{value}” can mean a negative number. Leave out the brackets."
    )
    THOUSANDS = QT_TRANSLATE_NOOP(
        "engine", "In this file “{value}” could mean {fraction} or {whole}. Write one of these."
    )


class SavedFault(Template):
    """These messages are about a set that is saved in the program's own format."""

    FOREIGN = QT_TRANSLATE_NOOP("engine", "It is not a saved problem set.")
    IN_PROBLEM = QT_TRANSLATE_NOOP("engine", "Problem {number}: {reason}")
    IN_EXPECTED = QT_TRANSLATE_NOOP("engine", "The expected value: {reason}")
    NO_PROBLEMS = QT_TRANSLATE_NOOP("engine", "The set has no problems.")
    TOO_LARGE = QT_TRANSLATE_NOOP(
        "engine", "The set was not saved: it is larger than the limit of {megabytes} MB."
    )


class SetNote(Template):
    UNFINISHED = QT_TRANSLATE_NOOP(
        "engine", "The experiment is not finished: it needs more measurements."
    )
    UNUSED_COLUMN = QT_TRANSLATE_NOOP(
        "engine", "The column “{heading}” is not one that a problem set has, and was not used."
    )
    OTHER_SHEET = QT_TRANSLATE_NOOP(
        "engine", "Only the sheet “{read}” was read, though “{other}” has problems too."
    )


class MatchRule(Template):
    TOLERANCE = QT_TRANSLATE_NOOP(
        "engine", "To match, the difference may be at most the tolerance, {reach}."
    )
    WIDTH = QT_TRANSLATE_NOOP(
        "engine", "To match, the difference may be at most the final bracket's width, {reach}."
    )
    ROUNDING = QT_TRANSLATE_NOOP(
        "engine", "Another {allowance} is allowed, as the expected value is rounded."
    )
    ANY_TOLERANCE = QT_TRANSLATE_NOOP(
        "engine", "To match, the difference may be at most the problem's tolerance."
    )
    ANY_WIDTH = QT_TRANSLATE_NOOP(
        "engine", "Where the search does not stop at a width, its final bracket's width counts."
    )
    ANY_ROUNDING = QT_TRANSLATE_NOOP(
        "engine", "An expected value with three or more decimals gets half its last place on top."
    )
    AGREES = QT_TRANSLATE_NOOP(
        "engine",
        "The answer does agree to the digits given, but a value with fewer than three decimals "
        "counts as exact.",
    )


class Heading(Template):
    NAME = QT_TRANSLATE_NOOP("engine", "name")
    FORMULA = QT_TRANSLATE_NOOP("engine", "formula")
    FROM = QT_TRANSLATE_NOOP("engine", "from")
    TO = QT_TRANSLATE_NOOP("engine", "to")
    INTERVAL = QT_TRANSLATE_NOOP("engine", "interval")
    START = QT_TRANSLATE_NOOP("engine", "start")
    STEP = QT_TRANSLATE_NOOP("engine", "step")
    GROWTH = QT_TRANSLATE_NOOP("engine", "growth")
    EXPANSION = QT_TRANSLATE_NOOP("engine", "expansion")
    TOL = QT_TRANSLATE_NOOP("engine", "tolerance")
    GOAL = QT_TRANSLATE_NOOP("engine", "goal")
    METHOD = QT_TRANSLATE_NOOP("engine", "method")
    EXPECTED = QT_TRANSLATE_NOOP("engine", "expected")
    OBTAINED = QT_TRANSLATE_NOOP("engine", "obtained")
    DIFFERENCE = QT_TRANSLATE_NOOP("engine", "difference")
    MATCH = QT_TRANSLATE_NOOP("engine", "match")
    VERDICT = QT_TRANSLATE_NOOP("engine", "verdict")
    REMARKS = QT_TRANSLATE_NOOP("engine", "remarks")


class Match(Template):
    YES = QT_TRANSLATE_NOOP("engine", "yes")
    NO = QT_TRANSLATE_NOOP("engine", "no")


class VerdictWord(Template):
    GLOBAL = QT_TRANSLATE_NOOP("engine", "global")
    LOCAL = QT_TRANSLATE_NOOP("engine", "local")
    MISSED = QT_TRANSLATE_NOOP("engine", "missed")
    UNBOUNDED = QT_TRANSLATE_NOOP("engine", "unbounded")
    UNDEFINED = QT_TRANSLATE_NOOP("engine", "undefined")
    UNKNOWN = QT_TRANSLATE_NOOP("engine", "unknown")
