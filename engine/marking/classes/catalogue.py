"""Holds every sentence about marking a class."""

from engine.base.notices import QT_TRANSLATE_NOOP, Template


class FileFault(Template):
    """A handed-in file, or all of them, cannot be marked."""

    NO_FILES = QT_TRANSLATE_NOOP("engine", "There are no files to mark.")
    TOO_MANY = QT_TRANSLATE_NOOP(
        "engine", "There are more than the limit of {most} files. Mark them in parts."
    )
    BAD_ARCHIVE = QT_TRANSLATE_NOOP("engine", "The archive is damaged, or is not a .zip.")
    LARGE_ARCHIVE = QT_TRANSLATE_NOOP(
        "engine", "The archive is over the limit of {most} files, or of {megabytes} MB unpacked."
    )
    DEEP_ARCHIVE = QT_TRANSLATE_NOOP(
        "engine", "This archive lies within two others, so it is not opened."
    )
    LOCKED = QT_TRANSLATE_NOOP("engine", "The archive is protected by a password.")
    PACKING = QT_TRANSLATE_NOOP(
        "engine", "The file is packed by an unusual method. Pack it again as an ordinary .zip."
    )
    NOTHING_INSIDE = QT_TRANSLATE_NOOP("engine", "There are no files in it.")
    UNOPENED = QT_TRANSLATE_NOOP("engine", "It could not be opened: {detail}.")
    BROKE = QT_TRANSLATE_NOOP("engine", "The check of this file failed ({detail}). Mark it by eye.")
    BAD_VARIANT = QT_TRANSLATE_NOOP("engine", "Its problem in the set cannot be used. {reason}")


class Remark(Template):
    """These sentences say how a work relates to the set's variants."""

    FITS = QT_TRANSLATE_NOOP(
        "engine", "The file's name states variant {own}, and its numbers solve variant {other}."
    )
    FITS_HEADED = QT_TRANSLATE_NOOP(
        "engine", "The work's heading states variant {own}, and its numbers solve variant {other}."
    )
    SAME_TEXT = QT_TRANSLATE_NOOP("engine", "Its text is the same as that of {file}.")
    BY_NUMBERS = QT_TRANSLATE_NOOP(
        "engine", "The variant is taken from the numbers. The file's name may mean variant {named}."
    )
    NO_VARIANT = QT_TRANSLATE_NOOP(
        "engine",
        "The file's name states no variant of this set, and its numbers do not single one out. "
        "Put the variant in the name, as in variant7.txt.",
    )
    NOT_YOURS = QT_TRANSLATE_NOOP(
        "engine",
        "The numbers do not follow from this problem. Is it the right variant, and the right file?",
    )


class Standing(Template):
    """A work stands in one of these ways. The summary counts them in this order."""

    RIGHT = QT_TRANSLATE_NOOP("engine", "Right")
    BARE = QT_TRANSLATE_NOOP("engine", "Answer only")
    WRONG = QT_TRANSLATE_NOOP("engine", "Wrong")
    OTHER_VARIANT = QT_TRANSLATE_NOOP("engine", "Fits another variant")
    UNSURE = QT_TRANSLATE_NOOP("engine", "Unsure")
    UNREAD = QT_TRANSLATE_NOOP("engine", "Not read")


class SlipName(Template):
    """Each kind of slip has a short name here, under the kind in capitals."""

    REVERSED = QT_TRANSLATE_NOOP("engine", "Reversed comparison")
    SIDE = QT_TRANSLATE_NOOP("engine", "Wrong side kept once")
    RATIO = QT_TRANSLATE_NOOP("engine", "Wrong ratio")
    POINT = QT_TRANSLATE_NOOP("engine", "Misplaced point")
    VALUE = QT_TRANSLATE_NOOP("engine", "Miscalculated value")
    STALE = QT_TRANSLATE_NOOP("engine", "Value of another point")
    DERIVATIVE = QT_TRANSLATE_NOOP("engine", "Wrong derivative")
    VALUE_AS_POINT = QT_TRANSLATE_NOOP("engine", "Value used as a point")
    FUNCTION = QT_TRANSLATE_NOOP("engine", "Another function")
    DEGREES = QT_TRANSLATE_NOOP("engine", "Wrong unit of angles")
    INTERVAL = QT_TRANSLATE_NOOP("engine", "Another interval")
    COPIED = QT_TRANSLATE_NOOP("engine", "Mistyped number")
    METHOD = QT_TRANSLATE_NOOP("engine", "Another method")
    STOP = QT_TRANSLATE_NOOP("engine", "Stopped at the wrong time")
    ANSWER = QT_TRANSLATE_NOOP("engine", "Wrong answer")
    OTHER = QT_TRANSLATE_NOOP("engine", "Unexplained number")


class Heading(Template):
    """These head the columns of the marks."""

    FILE = QT_TRANSLATE_NOOP("engine", "File")
    VARIANT = QT_TRANSLATE_NOOP("engine", "Variant")
    VERDICT = QT_TRANSLATE_NOOP("engine", "Verdict")
    SLIP = QT_TRANSLATE_NOOP("engine", "First slip")
    ROWS = QT_TRANSLATE_NOOP("engine", "Iterations")
    REMARKS = QT_TRANSLATE_NOOP("engine", "Remarks")


class Summary(Template):
    """The class as a whole is summed up in these words."""

    FILES = QT_TRANSLATE_NOOP("engine", "Files")
    COMMONEST = QT_TRANSLATE_NOOP("engine", "The commonest first slips: {slips}.")
    MISSING = QT_TRANSLATE_NOOP("engine", "Variants with no file: {names}.")
