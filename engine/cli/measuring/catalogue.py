"""`measure` says these things when a value cannot be had or kept."""

from engine.base.notices import QT_TRANSLATE_NOOP, Template


class Lack(Template):
    NOT_FOUND = QT_TRANSLATE_NOOP("engine", "The program “{program}” was not found.")
    NOT_STARTED = QT_TRANSLATE_NOOP(
        "engine", "The program “{program}” could not be started: {detail}."
    )
    EXIT_CODE = QT_TRANSLATE_NOOP("engine", "The program failed with exit code {code}.")
    SIGNAL = QT_TRANSLATE_NOOP("engine", "The program was ended by signal {signal}.")
    TIMED_OUT = QT_TRANSLATE_NOOP("engine", "The program passed its time limit of {seconds} s.")
    NO_OUTPUT = QT_TRANSLATE_NOOP("engine", "The program printed nothing.")
    INPUT_ENDED = QT_TRANSLATE_NOOP("engine", "The input ended.")


class SaveFault(Template):
    FORMULA = QT_TRANSLATE_NOOP(
        "engine", "{path} holds a problem with a formula. Choose another file."
    )
    CONTRADICTED = QT_TRANSLATE_NOOP(
        "engine",
        "{path} was saved with {saved}, but this command has {given}. "
        "Leave out all settings to resume it, or choose another file.",
    )
