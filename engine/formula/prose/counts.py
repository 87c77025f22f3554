"""Counts that an exercise asks for: 5 iterations, three steps, at most 20 iterations."""

import re
from typing import NamedTuple

from engine.formula.parsing.lexing.characters import fold
from engine.formula.parsing.lexing.patterns import pattern

COUNT_SETTINGS = ("iterations", "evaluations", "max_iterations")

_NUMERALS = {
    fold(word).text: value
    for words in (
        "one two three four five six seven eight nine ten",
        "jedną dwie trzy cztery pięć sześć siedem osiem dziewięć dziesięć",
    )
    for value, word in enumerate(words.split(), 1)
}
_COUNT = rf"(?P<count>[0-9]{{1,9}}|{'|'.join(_NUMERALS)})(?!\w|[.,][0-9])"
_CAP = (
    r"(?P<cap>(?:or(?: +after)?|at +most|up +to|no +more +than|(?:a +)?max(?:imum|\.)?(?: +of)?"
    r"|maksymaln\w+|co +najwyżej) +)?"
)
_ITERATIONS = rf"iterations?|iteracj\w+|{fold('итерац').text}\w+"
_FORMS = (
    rf"(?:(?:in|after|do|run|w|po) +)?{_CAP}(?:n *= *)?{_COUNT} +"
    r"(?:golden[-\s]section +|function +)?"
    rf"(?:{_ITERATIONS}|steps|cuts|krok(?:i|ów|ach)|(?P<evaluations>evaluations))\b",
    rf"{_CAP}(?:(?:number +of|liczba) +)?(?:{_ITERATIONS})(?: +n)? *[:=]? *{_COUNT}"
    r"(?= *(?:$|[\n;,.]))",
    rf"(?P<cap>max_?it(?:er(?:ation)?s?)?) *= *{_COUNT}(?= *(?:$|[\n;,]))",
)
_MARK = re.compile(
    rf"itera|max_?it|steps|cuts|krok|evaluations|{fold('итерац').text}", re.IGNORECASE
)


class Count(NamedTuple):
    setting: str
    place: slice
    end: int


def count_at(text: str, start: int) -> Count | None:
    for source in _FORMS if _MARK.search(text, start, start + 80) else ():
        if match := pattern(source, re.IGNORECASE).match(text, start):
            setting = "max_iterations" if match["cap"] else "iterations"
            if match.groupdict().get("evaluations"):
                setting = "evaluations"
            return Count(setting, slice(*match.span("count")), match.end())
    return None


def count_in(typed: str) -> int:
    """The value of what `count_at` found."""
    word = fold(typed).text.lower()
    return _NUMERALS.get(word) or int(word)
