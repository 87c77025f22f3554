"""Finds the number in a field that takes one, as in `ε = 0,01`, `≤ 10^-3`, `$2\\pi$`."""

import re

from engine.formula.catalogue import FormulaError, refusal
from engine.formula.parsing.lexing.patterns import NAME, closing, pattern, trimmed
from engine.formula.script.contents import Script, read_characters
from engine.formula.script.intervals import LESS, Stretch, bracketed_at, pair_in

_LABEL = rf"(?:(?:{NAME} +)*{NAME} *(?::=?|=|{LESS}|≈|∈|\\in\b)|=|{LESS}|±|\\pm\b|\+/-)"
_DIGITS = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?(?:e-[0-9]+)?")
_TIMES_TEN = r"(?<=[0-9])( *)[xX](?= *10 *(?:\^|\*\*))"
SMALL_NUMBER = (
    r"(?<![\w.,^])(?:[0-9.,]+ *\\?%|(?:0?[.,]|0:)(?!618|382)[0-9]+(?![0-9.,]*[eE*])"
    r"|[0-9.]+[eE]-[0-9]+"
    r"|(?:[0-9.,]+ *(?:[*x]|\\times|\\cdot) *)?10(?: *(?:\^|\*\*) *[({]?)?-[0-9]+[)}]?)"
)
"""This matches a number written as tolerances are: 0.01, 1e-3, 10^-3 or 1%, but not 0.618."""


def is_small(text: str) -> bool:
    return bool(pattern(SMALL_NUMBER).match(text)) and not re.search(
        r"[^\W\dex]{4}", re.sub(r"\\\w+", "", text)
    )


def number_in(text: str) -> tuple[Script, slice]:
    """Return the number's place. Refuse an interval, since [0,2] would pass for a decimal."""
    script, place = _unlabelled(text)
    if _interval(script.folded.text, place):
        raise refusal(FormulaError.INTERVAL_IN_CONSTANT, script.span(place))
    return script, place


def interval_in(text: str) -> list[str]:
    """Return the two ends, if the text is an interval."""
    script, place = _unlabelled(text)
    stretch = _interval(script.folded.text, place)
    return [script.typed(stretch.ends[end]) for end in ("lower", "upper")] if stretch else []


def _unlabelled(text: str) -> tuple[Script, slice]:
    folded = read_characters(text)
    bare = pattern(_TIMES_TEN).sub(r"\1*", folded.text) if "10" in folded.text else folded.text
    stop = len(bare.rstrip())
    while bare[:stop].endswith((";", ",", ".")) and not bare[:stop].endswith(".."):
        stop = len(bare[: stop - 1].rstrip())
    place = trimmed(bare, 0, stop)
    is_labelled = not (_DIGITS.fullmatch(bare) or bare[place].endswith(">"))
    if is_labelled and (label := pattern(_LABEL).match(bare, place.start, stop)):
        place = trimmed(bare, label.end(), place.stop)
    return Script(text, folded._replace(text=bare)), place


def _interval(text: str, place: slice) -> Stretch | None:
    if _DIGITS.fullmatch(text[place]):
        return None
    if (
        text[place].startswith(("{", "\\{"))
        and closing(text, text.index("{", place.start)) == place.stop - 1
    ):
        inside = text.index("{", place.start) + 1
        return pair_in(text, slice(inside, place.stop - 1 - text[place].endswith("\\}")))
    if (stretch := bracketed_at(text, place.start)) and stretch.stop == place.stop:
        return stretch if len(stretch.ends) == 2 else None
    # Without brackets, only a comma between two digits is a decimal one.
    is_decimal = not re.search(r";|\.\.|…|\D,|,\D", text[place])
    return None if is_decimal or "=" in text[place] else pair_in(text, place)
