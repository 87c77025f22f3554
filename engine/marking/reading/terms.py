"""Sets aside the terms of a calculation that is written out, so that its results stand in order.

Rows by hand differ in length, and among their many terms false columns would form by chance.
"""

import re

from engine.marking.reading.numerals import Numeral

_LEAST_SHARE = 0.2
_ARITHMETIC = (
    r"(?:[-−–+*∗×·/^(){}\[\]√ 0-9.]|(?<=[0-9]),(?=[0-9])|\\?[a-z]{2,5}(?= ?[({])|\\cdot|e(?=\^))*+"
)
_OPENED = re.compile(rf"[=≈]{_ARITHMETIC}\Z")
_CLOSED = re.compile(rf"{_ARITHMETIC}[=≈]")
_REACH = 120


def _is_term(numeral: Numeral, text: str) -> bool:
    """Say whether a number stands between two equals signs, with other arithmetic."""
    start, end = numeral.span
    opened = _OPENED.search(text, max(start - _REACH, 0), start)
    closed = _CLOSED.match(text, end, end + _REACH)
    return bool(opened and closed and (opened[0] + closed[0]).strip("=≈ "))


def results_and_terms(numerals: list[Numeral], text: str) -> tuple[list[Numeral], list[Numeral]]:
    """Part the numbers in two, and count the results afresh. A few terms are left among them."""
    terms = {n.at: n for n in numerals if "=" in text and _is_term(n, text)}
    if len(terms) < _LEAST_SHARE * len(numerals):
        return numerals, []
    results: list[Numeral] = []
    opening = ""
    for numeral in numerals:
        if numeral.at in terms:
            opening = opening or numeral.before
        else:
            results.append(numeral._replace(at=len(results), before=opening or numeral.before))
            opening = ""
    return results, [*terms.values()]
