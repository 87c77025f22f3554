"""Reads what the words before a number say that it is, in the languages that students use."""

import re
import unicodedata

from engine.marking.reading.numerals import Numeral

_ANSWER = re.compile(
    r"(?<![^\W_])(?:x|x?_?(?:min|max|maks|opt|мин|макс)\w*|sol\w*|ans|answer|result\w*|root"
    r"|wynik|rozw\w*|odp\w*|ответ|lösung)(?![^\W_])"
)
_VALUE = re.compile(
    r"(?<![^\W_])(?:[fy](?:min|max|opt|x|val)?|value|valor|warto\w*|знач\w*|objective|fun)"
    r"(?![^\W_])"
)
_OTHER = re.compile(
    r"time|czas|sec|eps|[εɛ]|tol|err|błąd|iter|step|krok|call|eval|dif|width|len|ratio|rate"
    r"|exact|true|analy|dokł|init|start|guess|[′']|x_?0|bound|lower|upper"
)
_POINT = re.compile(r"x(?:[*∗]|_?(?:min|max|opt))?|(?:min|max|opt)imi[sz]er|arg(?:min|max)")
_UNIT = re.compile(r"\A [^\W\d]+[:,;.] (?=.*[^\W\d].*\Z)")
"""In "after 9 iterations: x = 2" the first word belongs to the number before it."""
_DECORATION = re.compile(r"\[[0-9]+\] +\Z|[\"'](\w+)[\"'](?=:)")
"""R puts an index between a label and its number, and a dictionary has its labels in quotes."""
_REFERENCE = re.compile(
    r"check|verif|compar|analy|analit|exact|calculus|\btrue\b|sprawdz|porówn|dokładn[aey]\b"
    r"|провер|сравн|точное|wolfram|desmos|geogebra|scipy|fminbnd|minimize_scalar"
)
_KEPT = re.compile(r"\b(?:new|next|keep|kept|remain|now[yae]|zostaj|нов|оста)|rightarrow|[⇒→]")
_DROPPED = re.compile(r"discard|drop|elimin|remov|reject|odrzuc|usuw|отбр|исключ|\bn(?:ot|ie)\b")


def _words(numeral: Numeral) -> str:
    """Return the words that introduce a number."""
    before = _UNIT.sub("", unicodedata.normalize("NFKC", numeral.before).lower())
    lines = _DECORATION.sub(r"\1", before).strip().splitlines()
    return numeral.label.lower() if "(" in numeral.label else lines[-1] if lines else ""


def is_for_comparison(numeral: Numeral, text: str) -> bool:
    """Say whether a number's sentence gives it as the true optimum, found in some other way."""
    line = text[max(numeral.span.start - 200, 0) : numeral.span.start].rpartition("\n")[2]
    return bool(_REFERENCE.search(re.split(r"\. +(?=[^\W\d])", line)[-1].lower()))


def is_called_kept(numeral: Numeral) -> bool:
    """Say whether the interval that a number opens is called the one that stays."""
    return bool(_KEPT.search(_words(numeral))) and not _DROPPED.search(_words(numeral))


def is_called_answer(numeral: Numeral) -> bool:
    if numeral.is_whole and _words(numeral).endswith(" x"):
        return False  # It gives a size, as in "26 rows x 6 columns".
    is_called = bool(_ANSWER.search(_words(numeral)))
    return is_called and not (is_called_value(numeral) or is_called_other(numeral))


def is_called_point(numeral: Numeral) -> bool:
    return bool(_POINT.fullmatch(numeral.label.lower()))


def is_called_f_there(numeral: Numeral) -> bool:
    """Say whether a number is given as in "f(x*) = 2", which leaves no doubt of what it is."""
    return bool(re.fullmatch(r"[fy] ?\(.+\)", numeral.label.lower()))


def is_called_optimum(numeral: Numeral) -> bool:
    """Say whether a number is given as in "the minimum is 4.7", which names a value of f."""
    return bool(re.search(r"\b(?:min|ma[xk]s?)imum (?:is|wynosi|=) ?\Z", _words(numeral)))


def is_called_value(numeral: Numeral) -> bool:
    return bool(_VALUE.search(_words(numeral)))


def is_called_other(numeral: Numeral) -> bool:
    """Say whether a number is called a time, an error, a count, a start or the like."""
    return bool(_OTHER.search(_words(numeral)))
