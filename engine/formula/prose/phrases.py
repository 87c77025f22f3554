"""The words of an exercise: which are not mathematics, and what they announce."""

import re
from collections.abc import Collection
from typing import NamedTuple

from engine.formula.names import CONSTANT_NAMES, FUNCTION_NAMES, GREEK_LETTERS
from engine.formula.parsing.lexing.characters import fold
from engine.formula.parsing.lexing.patterns import pattern, trimmed
from engine.formula.prose.counts import count_at

# What each word announces. One that ends in a hyphen stands for all that begin so.
_CUES = {
    "min": "minimi- minimum minimal- minimo mínimo zminimaliz- najmniejsz- smallest least lowest "
    "минимум- минимизир- наименьш-",
    "max": "maximi- maximum maximal- maximo máximo maksim- maksymal- zmaksymaliz- największ- "
    "largest greatest highest максимум- максимизир- наибольш-",
    "interval": "interval- range domain bracket bounds przedzia- odcink- отрез- интервал-",
    "tolerance": "toleran- accuracy precision error dokładnoś- dokladnos- precyzj- genauigkeit "
    "within precisión точност- погрешност-",
    "start": "start- initial guess początkow- startow- начальн-",
    "step": "step steps krok- шаг-",
    "lower": "from between między",
    "": "find determine compute calculate locate solve consider given let use using apply where "
    "with for over and the that which when subject such take assume function objective "
    "formula golden section search method ratio value point size length local global answer "
    "solution example exercise problem task question following sure here are has its variant "
    "perform wykonaj "
    "gdzie dla oraz przy znajdź znaleźć znajdz wyznacz- oblicz- rozwiąż niech dana dane jest "
    "funkcj- celu metod- złotego podziału stosując przyjmij przyjąć wartoś- punk- lokaln- "
    "zadanie zad przykład wariant wzór odpowiedź найти найдите функци- метод- золотого сечения "
    "где при для вариант mit für funktion donde con función avec où fonction",
}
# These could be products of letters, so they count only beside other words or before an interval.
_SHORT = "on in of to at is by be as an if we na do od im en sur auf на"
_LETTERS = "a A w W z Z i o с в и"
_MEANINGS = {fold(word).text: cue for cue, words in _CUES.items() for word in words.split()}
_STEMS = {word[:-1]: cue for word, cue in _MEANINGS.items() if word.endswith("-")}
_WEAK = frozenset(fold(f"{_SHORT} {_LETTERS}").text.split())
_LEADING = ("w", "z", "i", "c", "в", "и")
_MATHEMATICS = {*FUNCTION_NAMES, *CONSTANT_NAMES, *GREEK_LETTERS} - {"where", "minimum", "maximum"}

_WORD = pattern(
    r" *((?:[^\W\d_]{3,}+-(?=[^\W\d_]{4}))?[^\W\d_]++|s\.t\.)(?![\w(\[]|\.\w| *(?:[*/^+=]|:=|<-))"
)
_BRACKET = pattern(r" *(?:[\[(<⟨]|\\langle)[^\n]{0,80}?[,;.\s]")
_LABELLED = pattern(r" *(?::|\w+ *\(\w+\) *=)")
_GOES_ON = pattern(r" +(?:[0-9]+ +)?[^\W\d_]{2}| *[.!]")
_NOT_A_GOAL = re.compile(r"number|error|iterat|liczb|błąd|błęd|toleran|length|width")


class Prose(NamedTuple):
    end: int
    cue: str  # what the last words announce
    goals: list[str]
    strangers: list[slice]  # words that were not understood


def prose_at(text: str, start: int, names: Collection[str], *, opens: bool) -> Prose | None:
    """The run of words here. Only at a statement's opening may an unknown word begin it."""
    words: list[re.Match[str]] = []
    while (word := _WORD.match(text, words[-1].end() if words else start)) and (
        is_word(word[1], names)
    ):
        if count_at(text, word.start(1)):
            break
        words.append(word)
    while words and not _could_end(words[-1], text):
        words.pop()
    if not words:
        return None
    spelt = [word[1] for word in words]
    cues = [_cue(word) for word in spelt]
    end = words[-1].end()
    if len(spelt[0]) == 1 and not (opens or fold(spelt[0]).text in _LEADING):
        return None
    if not opens and cues[0] is None and spelt[0] not in _WEAK:
        return None
    if all(cue is None for cue in cues):
        is_label = opens and (
            len(words) > 2 or _LABELLED.match(text, end) or _opens_sentence(words[0])
        )
        is_preposition = spelt[-1] in ("on", "in", "na", "нa", "en") and _BRACKET.match(text, end)
        if not (is_label or is_preposition or spelt == ["od"]):
            return None
    goals = [
        cue
        for cue, word in zip(cues, words, strict=True)
        if cue in ("min", "max") and not _NOT_A_GOAL.match(text[word.end() :].lstrip())
    ]
    strangers = [
        slice(*word.span(1))
        for cue, word in zip(cues, words, strict=True)
        if cue is None and word[1].lower() not in _WEAK
    ]
    return Prose(end, _announced(spelt, cues), goals, strangers)


def _opens_sentence(word: re.Match[str]) -> bool:
    """A capitalised word after a full stop or before a count, with more words or a number next."""
    text = word.string
    after = trimmed(text, word.end(), len(text)).start
    if count_at(text, after):
        return True
    follows_stop = text[: word.start(1)].rstrip().endswith((".", "?"))
    return follows_stop and word[1].istitle() and bool(_GOES_ON.match(text, word.end()))


def _cue(word: str) -> str | None:
    word = fold(word.lower()).text if not word.isascii() else word.lower()
    if word in ("s.t.", "golden-section"):
        return ""
    stems = (_STEMS[word[:n]] for n in range(4, len(word) + 1) if word[:n] in _STEMS)
    return _MEANINGS[word] if word in _MEANINGS else next(stems, None)


def is_word(word: str, names: Collection[str]) -> bool:
    lower = word.lower()
    if lower in _WEAK:
        return True
    if word in names or len(word) == 1 or lower in _MATHEMATICS:
        return False
    runs_together = lower[:-1] in _MATHEMATICS or (len(word) < 6 and "x" in word)
    return _cue(word) is not None or not (runs_together or all(c in names for c in word))


def _could_end(word: re.Match[str], text: str) -> bool:
    """A letter, or an unknown word before a sign, begins the formula that follows."""
    is_known = _cue(word[1]) is not None or word[1].lower() in _WEAK
    after = text[word.end() :].lstrip()[:1]
    return len(word[1]) > 1 and (is_known or after != "-")


def _announced(words: list[str], cues: list[str | None]) -> str:
    """`with a step size of` announces a step; `with an initial velocity` announces nothing."""
    if words[-1] == "od":
        return "lower"
    for word, cue in zip(reversed(words), reversed(cues), strict=True):
        if cue == "lower" and "start" in cues:
            return "start"
        if cue or (cue is None and word.lower() not in _WEAK):
            return cue or ""
        if word.lower() in ("where", "with", "and", "for", "gdzie", "dla", "oraz", "function"):
            break
    return "interval" if words[-1] in ("on", "in", "over", "na") else ""
