"""Puts a result into words, for the window, reports, summaries and the command line alike."""

from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias

from engine.base.locales import Locale
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.base.numbers import Digits, distance
from engine.solver.problem import Experiment
from engine.solver.running.quoting import Quote, quote
from engine.solver.running.result import Result
from engine.tables.table import Layout
from engine.teaching.figures import readable_form

Tone: TypeAlias = Literal["good", "muted", "warning", "bad"]

_LONGEST_FORM = 28


class Claim(Template):
    """These phrases say what the answer's x is."""

    MINIMUM = QT_TRANSLATE_NOOP("engine", "Minimum")
    MAXIMUM = QT_TRANSLATE_NOOP("engine", "Maximum")
    LOCAL_MINIMUM = QT_TRANSLATE_NOOP("engine", "Local minimum")
    LOCAL_MAXIMUM = QT_TRANSLATE_NOOP("engine", "Local maximum")
    INFLECTION = QT_TRANSLATE_NOOP("engine", "Inflection")
    MEASURED = QT_TRANSLATE_NOOP("engine", "Best point measured")
    MEASURED_OUTSIDE = QT_TRANSLATE_NOOP("engine", "Best point measured, outside the bracket")
    LAST_PLACE = QT_TRANSLATE_NOOP("engine", "Where the search ended")
    NOTHING_YET = QT_TRANSLATE_NOOP("engine", "No answer yet")
    NOTHING = QT_TRANSLATE_NOOP("engine", "No answer")


class Phrase(Template):
    IF_UNIMODAL = QT_TRANSLATE_NOOP("engine", "{bound}, if f is unimodal")
    BEST_STEP = QT_TRANSLATE_NOOP("engine", "the best step")
    NOT_PROVEN = QT_TRANSLATE_NOOP("engine", "{bound}, not proven")
    TRUE_ERROR = QT_TRANSLATE_NOOP("engine", "true error {error}")
    MINIMUM_VALUE = QT_TRANSLATE_NOOP("engine", "global minimum: f = {value}")
    MAXIMUM_VALUE = QT_TRANSLATE_NOOP("engine", "global maximum: f = {value}")
    BEST_VALUE = QT_TRANSLATE_NOOP("engine", "best value: {value}")
    APPROACHED_VALUE = QT_TRANSLATE_NOOP("engine", "best value, only approached: {value}")
    FAILED = QT_TRANSLATE_NOOP("engine", "The search stopped")
    STALLED = QT_TRANSLATE_NOOP("engine", "stalled")
    LIMIT = QT_TRANSLATE_NOOP("engine", "stopped at the limit of cuts")
    NOT_CONVERGED = QT_TRANSLATE_NOOP("engine", "Not converged: {why}")
    SENTENCE = QT_TRANSLATE_NOOP("engine", "{words}.")
    BOTH = QT_TRANSLATE_NOOP("engine", "{first}; {second}")


class Answer(NamedTuple):
    """Holds the parts of an answer as text. Any part but the goal may be empty."""

    goal: str
    x: str
    bound: str
    f: str
    value: str
    """This is the global optimal value, where f at the answer does not show it."""
    error: str
    tone: Tone
    verdict: str
    details: list[str]
    notes: list[str]
    cost: str = ""
    """The caller fills this in, as it knows its language's plurals."""


def verdict_of(result: Result) -> str | None:
    """Return the check's verdict, unless it is about the bracket of a search that gave no
    answer."""
    about_f = result.verdict in ("unbounded", "undefined")
    return result.verdict if result.x is not None or about_f else None


def is_local_find(result: Result) -> bool:
    """Tell whether a run with no interval provably reached an optimum of the kind sought."""
    return result.is_located and not result.task.has_interval and not result.is_wrong_kind


def verdict_word(result: Result) -> str | None:
    """Return the verdict as one word.

    If there is no interval, the kind of point reached decides it.
    """
    if is_local_find(result):
        return "local"
    verdict = verdict_of(result)
    return "missed" if verdict == "unknown" and result.is_wrong_kind else verdict


def _findings(result: Result, table: Digits | None = None) -> tuple[Notice, ...]:
    from engine.solver.pipeline import findings  # Loaded by the search, but not at start-up.

    return () if verdict_of(result) is None else findings(result, table)


def _is_past_jump(result: Result) -> bool:
    return result.check is not None and result.check.is_past_jump(result.x)


def objection(result: Result) -> Notice | None:
    """Return the check's headline, if it speaks against the answer."""
    is_against = result.is_refuted or result.is_wrong_kind or _is_past_jump(result)
    return _findings(result)[0] if is_against and result.x is not None else None


def _early_stop(result: Result) -> Notice | None:
    is_early = result.status in ("stalled", "limit")
    return Notice(Phrase[result.status.upper()]) if is_early else None


def shortfall(result: Result) -> Notice | None:
    """Return a headline for a run that ended before its stop rule was met."""
    early = _early_stop(result)
    return None if early is None else Notice(Phrase.NOT_CONVERGED, {"why": early})


def caveat(result: Result) -> Notice | None:
    """Say briefly why the answer is not the optimum to the tolerance, or return None if it may
    be."""
    if result.error is not None:
        return result.error
    against, early = objection(result), _early_stop(result)
    if against is None or early is None:
        return against or early
    return Notice(Phrase.BOTH, {"first": against, "second": early})


def _claim(result: Result) -> Claim:
    goal = "MAXIMUM" if result.task.maximise else "MINIMUM"
    if result.x is None:
        return Claim.NOTHING_YET if result.status == "waiting" else Claim.NOTHING
    if result.task.source.tree is None:
        return Claim.MEASURED_OUTSIDE if result.is_outside_bracket else Claim.MEASURED
    point = result.check.point if result.check else None
    if (
        result.iterates is not None
        and result.verdict != "global"
        and not (point == "unknown" and result.holds_optimum)
    ):
        kinds = {
            "minimum": Claim.LOCAL_MINIMUM,
            "maximum": Claim.LOCAL_MAXIMUM,
            "inflection": Claim.INFLECTION,
        }
        return kinds.get(point or "", Claim.LAST_PLACE)
    if not result.is_refuted:
        return Claim[goal]
    return Claim[f"LOCAL_{goal}"] if result.holds_optimum else Claim.LAST_PLACE


def _is_best_step(result: Result, x: Decimal) -> bool:
    """Tell whether the bracket holds no other step of the dial that is yet to be measured."""
    step = result.task.resolution
    if step is None:
        return False
    gaps = [
        (Fraction(distance(end.x, x)), end.f) for end in (result.final.lower, result.final.upper)
    ]
    return all(gap < step or (gap == step and f is not None) for gap, f in gaps)


def _bound(result: Result, quoted: Quote, locale: Locale) -> str:
    if quoted.bound is None:
        return ""
    bound = f"± {locale.number(quoted.bound)}"
    if result.holds_optimum or result.is_located:
        return bound if quoted.bound else ""
    if _is_best_step(result, quoted.x):
        bound = locale.say(Phrase.BEST_STEP)
    # Measured values are compared as they are; doubles may be compared wrongly.
    is_sound = quoted.proven or result.task.source.tree is None
    return locale.say(
        Notice(Phrase.IF_UNIMODAL if is_sound else Phrase.NOT_PROVEN, {"bound": bound})
    )


def _with_form(value: Decimal, form: str | None, locale: Locale) -> str:
    """Write a value with its closed form, as in "-2√3/9 ≈ -0.384900". A whole number stands
    alone."""
    if form is None or len(form) > _LONGEST_FORM:
        return locale.number(value)
    form = readable_form(form)
    if form.removeprefix("-").isdigit():
        return locale.figures(form)
    sign = "=" if "/" in form and form == "{}/{}".format(*value.as_integer_ratio()) else "≈"
    return f"{locale.figures(form)} {sign} {locale.number(value)}"


def _value(result: Result, quoted: Quote, locale: Locale) -> str:
    check = result.check
    if check is None or quoted.value is None or check.is_outside:
        return ""
    if result.verdict == "unknown" or check.attained is None:
        code = Phrase.BEST_VALUE
    elif not check.attained:
        code = Phrase.APPROACHED_VALUE
    elif result.task.walk is not None:  # f goes on outside the bracket found.
        code = Phrase.BEST_VALUE
    else:
        code = Phrase.MAXIMUM_VALUE if result.task.maximise else Phrase.MINIMUM_VALUE
    value = _with_form(quoted.value, result.exact_value, locale)
    return locale.say(Notice(code, {"value": value}))


def _judged(result: Result, table: Digits) -> tuple[Tone, tuple[Notice, ...]]:
    """Return the verdict's tone, with its headline and then its details."""
    found = _findings(result, table)
    if result.error is not None:
        headline = [Notice(Phrase.SENTENCE, {"words": words}) for words in found[:1]]
        return "bad", (Notice(Phrase.FAILED), result.error, *headline, *found[1:])
    tones: dict[str | None, Tone] = {
        "global": "good", "missed": "warning", "unbounded": "bad", "undefined": "bad",
    }  # fmt: skip
    if _is_past_jump(result) or result.is_wrong_kind:
        return "warning", found
    return "good" if is_local_find(result) else tones.get(result.verdict, "muted"), found


def word_answer(result: Result, layout: Layout, locale: Locale) -> Answer:
    """Put the answer into words, with at least as many digits as the table has in this layout."""
    table, name = layout.digits_for(result.task), result.task.source.variable
    quoted = quote(result, table)
    quantities = result.task.problem.experiment or Experiment()
    x = bound = f = value = error = ""
    if quoted is not None:
        x = f"{name} = {locale.figures(quoted.x_text)} {quantities.x_unit}".rstrip()
        bound, value = _bound(result, quoted, locale), _value(result, quoted, locale)
        if quoted.f is not None:
            f_name = f"f({name})" if quantities.f_name == "f" else quantities.f_name
            f = f"{f_name} = {locale.number(quoted.f)} {quantities.f_unit}".rstrip()
        if quoted.error and not result.is_located:
            error = locale.say(Notice(Phrase.TRUE_ERROR, {"error": quoted.error}))
    tone, told = _judged(result, table)
    verdict, *details = [locale.say(sentence) for sentence in told] or [""]
    notes = [locale.say(note) for note in result.told_notes]
    goal = locale.say(_claim(result))
    return Answer(goal, x, bound, f, value, error, tone, verdict, details, notes)
