"""Lists why a formula may have no value, in phrases that complete "f is undefined at 0: …"."""

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template, Undefined


class Reason(Template):
    DIVISION_BY_ZERO = QT_TRANSLATE_NOOP("engine", "division by zero")
    NEGATIVE_ROOT = QT_TRANSLATE_NOOP("engine", "the square root of a negative number")
    NEGATIVE_BASE = QT_TRANSLATE_NOOP("engine", "a fractional power of a negative number")
    LOGARITHM = QT_TRANSLATE_NOOP("engine", "the logarithm of zero or a negative number")
    OUTSIDE_DOMAIN = QT_TRANSLATE_NOOP("engine", "{function} of a number outside its domain")
    NO_CASE = QT_TRANSLATE_NOOP("engine", "a point that meets none of the conditions")
    POLE = QT_TRANSLATE_NOOP("engine", "a pole of {function}")
    DOUBLE_OVERFLOW = QT_TRANSLATE_NOOP("engine", "a value too large for a double")
    TOO_LARGE = QT_TRANSLATE_NOOP("engine", "a value too large to compute")
    TOO_SMALL = QT_TRANSLATE_NOOP("engine", "a value too near zero to compute with")
    UNDECIDED = QT_TRANSLATE_NOOP(
        "engine", "a value that cannot be computed, as at a pole, a jump or a huge argument"
    )

    def error(self, function: str | None = None) -> Undefined:
        return Undefined(Notice(self, {"function": function} if function else {}))
