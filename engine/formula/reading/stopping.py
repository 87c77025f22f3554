"""Chooses when the search stops, among the tolerances and counts that a text may state."""

import re
from bisect import bisect_left

from engine.base.notices import Notice
from engine.formula.catalogue import Doubt, FormulaNote, StopPhrase
from engine.formula.formula import Exercise, Stated
from engine.formula.parsing.dialects import is_program
from engine.formula.script.contents import Script, Stop

_USUAL = Stop("tolerance", "1e-5", slice(0, 0))
_COUNT_PHRASES = {
    "iterations": StopPhrase.ITERATIONS.value,
    "evaluations": StopPhrase.EVALUATIONS.value,
}
_RULE_PHRASES = {
    "": "ε = {value}",
    "relative": StopPhrase.RELATIVE.value,
    "fraction": StopPhrase.FRACTION.value,
    "slope": "|f'| < {value}",
    "value": "|Δf| < {value}",
    "half-width": "(b - a)/2 < {value}",
}
_ONLY = "stop only at "
"""These words open an answer to the question of when to stop, at the end of the text."""


def _matched(answer: str) -> tuple[str, re.Match[str]] | None:
    """Match one of our own phrases for a stop, and return it with its count's or rule's name."""
    for key, phrase in (_COUNT_PHRASES | _RULE_PHRASES).items():
        value = "([0-9]{1,9})" if key in _COUNT_PHRASES else "([^;\n]+)"
        if match := re.fullmatch(value.join(map(re.escape, phrase.split("{value}"))), answer):
            return key, match
    return None


def added_stop(text: str, reading: str) -> Notice | str | None:
    """Return the stop that a reading adds to the end of a text, if that is all that it does."""
    added = reading.removeprefix(text.rstrip()).lstrip("; \n").removeprefix(_ONLY)
    if not reading.startswith(text.rstrip()) or not (found := _matched(added)):
        return None
    phrase = (_COUNT_PHRASES | _RULE_PHRASES)[found[0]]
    worded = (Notice(one, {"value": found[1][1]}) for one in StopPhrase if one.value == phrase)
    return next(worded, added)


def take_answer(script: Script) -> None:
    """Take a final "stop only at …" out of the text, as the stop that overrules all others."""
    before, only, answer = script.source.rpartition(_ONLY)
    if only and (found := _matched(answer.rstrip())):
        (key, match), folded, offset = found, script.folded, len(before + only)
        start, *value_ends = (
            bisect_left(folded.origins, typed_at, key=lambda span: span.start)
            for typed_at in (len(before), offset + match.start(1), offset + match.end(1))
        )
        option, rule = (key, "") if key in _COUNT_PHRASES else ("tolerance", key)
        script.stops.append(Stop(option, match[1], slice(*value_ends), rule, "answer"))
        script.folded = folded._replace(text=folded.text[:start].ljust(len(folded.text)))


def decide_stop(script: Script, stops: list[Stop], notes: list[Notice]) -> Exercise:
    """Return the one stop that the text means, or else the question of which it means.

    A number of digits or a stray number matters only where no tolerance or count is stated.
    """
    answers, stated, digits, strays = (
        [stop for stop in stops if stop.kind == kind]
        for kind in ("answer", "stated", "digits", "stray")
    )
    if stated := answers or stated:
        told = {note.span.end for note in notes if note.span}
        unused = (script.notice(FormulaNote.PASSED_OVER, one.place) for one in (*digits, *strays))
        notes += [note for note in unused if note.span and note.span.end not in told]
    is_call = "goal" in script.choices and is_program(script.source)  # A call has its own settings.
    strays = [one for one in strays if one.place == strays[-1].place and not (stated or is_call)]
    meant = {_phrase(one): one for one in (*strays, *(stated or digits or [_USUAL] * bool(strays)))}
    if not meant:
        return Exercise()
    if len(meant) == 1 and not strays:
        (stop,) = meant.values()
        values = {stop.option: stop.value, "stop": stop.rule}
        return Exercise({k: Stated(v, script.span(stop.place)) for k, v in values.items() if v})
    text = script.source.rstrip() + ("\n" if "\n" in script.source.strip() else "; ")
    is_plain = strays and not digits  # With nothing to overrule, it is enough to state the stop.
    readings = tuple(text + ("" if is_plain else _ONLY) + phrase for phrase in meant)
    code = (
        Doubt.STRAY_COUNT if strays[1:] else Doubt.STRAY_NUMBER if strays else Doubt.SEVERAL_STOPS
    )
    question = script.notice(code, (strays or stated or digits)[-1].place)
    return Exercise({}, {"tolerance": question._replace(field="formula", readings=readings)})


def _phrase(stop: Stop) -> str:
    return _COUNT_PHRASES.get(stop.option, _RULE_PHRASES[stop.rule]).format(value=stop.value)
