"""Reads the rounded ratio that an exercise prescribes, as in "take r = 0.618"."""

import re
from itertools import chain

from engine.formula.names import END_NAMES, START_NAMES, STEP_NAMES, TOLERANCE_NAMES, canonical
from engine.formula.parsing.lexing.patterns import NAME, pattern
from engine.formula.prose.clauses import Clauses, has
from engine.formula.script.contents import Assignment

_GOLDEN = r"(?:[01][.,]618[0-9]*|0[.,](?:3820?|3819[0-9]*))"
_ROUGHLY_GOLDEN = rf"{_GOLDEN}|[01][.,]62|0[.,]38"
_ABOUT = r" *(?:≈|\\approx) *"
_STATED = rf"(?:(?P<name>\\?{NAME}){_ABOUT})?(?P<value>[01][.,][0-9]+)"
_SHARE_OF_WIDTH = rf"\w+ *[-+] *(?P<value>{_ROUGHLY_GOLDEN}) *\*? *\(\w+ *- *\w+\)"
_EXACT = rf".*(?:√|sqrt)[({{]?5.*(?:{_ABOUT}|= *){_GOLDEN}"
_OTHER_NAMES = {"f", "y", *TOLERANCE_NAMES, *START_NAMES, *STEP_NAMES, *chain(*END_NAMES)}


def take_ratio(clauses: Clauses, one: Assignment) -> bool:
    """Take a number that is called the ratio, or a rounded golden one that has a name or a use."""
    if clauses.script.method not in ("", "golden") or not clauses.is_spare(one):
        return False
    stated, share, exact = (
        pattern(shape).fullmatch(clauses.text, one.body.start, one.body.stop)
        for shape in (_STATED, _SHARE_OF_WIDTH, _EXACT)
    )
    match = stated if stated and _is_ratio(clauses, one, stated) else share
    if match:
        clauses.script.choose("ratio", _kept_share(match["value"]), slice(*match.span("value")))
    return bool(match or exact)  # "(√5 − 1)/2 ≈ 0.618" only explains the usual ratio.


def _is_ratio(clauses: Clauses, one: Assignment, stated: re.Match[str]) -> bool:
    name, value = one.label or canonical(stated["name"] or ""), stated["value"]
    if name in _OTHER_NAMES or (name and name[0] in clauses.variables):
        return False
    has_walk = "step" in clauses.script.settings or not clauses.defined.isdisjoint(STEP_NAMES)
    if has_walk and value.startswith("1"):  # It may be the growth of the steps.
        return False
    before = clauses.words_before(one)[:4]
    if re.fullmatch(_ROUGHLY_GOLDEN, value):
        is_called_so = has([*before, *clauses.onwards(one)[1:5]], "ratio")
        return is_called_so or bool(name and re.fullmatch(_GOLDEN, value))
    # An unknown word makes it another ratio, as in "a damping ratio of 0.7".
    return has(before[:2], "ratio") and all(word.roles for word in before)


def _kept_share(number: str) -> str:
    """Return the share of the bracket that a cut keeps, which 0.382 and 1.618 also stand for."""
    if not re.fullmatch(_ROUGHLY_GOLDEN, number) or number.startswith(("0.6", "0,6")):
        return number
    return f"1/{number}" if number.startswith("1") else f"1 - {number}"
