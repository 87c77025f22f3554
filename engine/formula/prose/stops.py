"""Reads what a text says about when to stop: a count, a number of digits, or a tolerance."""

import re
from itertools import dropwhile, takewhile

from engine.formula.catalogue import FormulaError
from engine.formula.names import TOLERANCE_NAMES, canonical
from engine.formula.parsing.lexing.patterns import pattern
from engine.formula.prose.clauses import COUNTS, DIGITS, Clauses, Piece, cue_among, has
from engine.formula.prose.vocabulary import LINKS, Word, look_up
from engine.formula.script.contents import Assignment, Stop
from engine.formula.script.numbers import SMALL_NUMBER, is_small

_COUNT = r"(?:(?<=\w)-)?([0-9]{1,9})-? *([^\W\d_]{2,})?"
_USUAL_DECIMALS = 5
_RULES = (
    ("slope", r"'|\\nabla|∇"),
    ("value", r"\w\(.*-.*\w\("),
    ("half-width", r"-.*/2$|^0[.,]5"),
    ("fraction", r"-.*/.*-"),
    ("relative", r"-.*/"),
)


def take_count(clauses: Clauses, one: Assignment) -> bool:
    """Take a whole number as a count of steps or of digits. It may have a suffix, as 3dp has."""
    match = pattern(_COUNT).fullmatch(clauses.text, one.body.start, one.body.stop)
    suffix = [Word(one.body, look_up(match[2].lower()))] if match and match[2] else []
    if not match or not all(word.roles for word in suffix) or not clauses.is_spare(one):
        return False
    return _take_whole_number(clauses, one, match[1], one.body, [*suffix, *clauses.after(one)])


def take_numeral(clauses: Clauses, word: Word) -> bool:
    """Take a number that is written in words, as in "five steps" or "to the nearest tenth"."""
    value, before, after = word.number, clauses.words_before(word), clauses.after(word)
    if value.isdecimal() and _take_whole_number(clauses, word, value, word.place, after):
        return True
    if "e" in value and before and before[0].number.isdecimal():  # "five hundredths"
        value = before[0].number + value[1:]
    is_fine = "e" in value or has(after[:1], "percent")
    if value and is_fine and has([*before, *after[:2]], "tolerance", "interval"):
        value += "%" * has(after[:1], "percent")
        if "e" in value or _stands_alone(clauses, word):
            rule = _rule_in_words(before, after, value)
            clauses.script.stops.append(Stop("tolerance", value, word.place, rule))
        return True
    is_multiple = any(isinstance(one, Word) and "e" in one.number for one in after[:1])
    is_announced = has(before[:1], "tolerance") and not (word.has("plain") or is_multiple)
    if is_announced or (not value and has(after[:2], *COUNTS, "percent")):
        _question(clauses, word.place)  # "To within half a unit" says more than can be read.
    return False


def _take_whole_number(
    clauses: Clauses, piece: Piece, value: str, place: slice, after: list[Piece]
) -> bool:
    """Take "5 iterations", "at most five steps", "iterations: 5" or "correct to 3 places"."""
    script, before = clauses.script, clauses.words_before(piece)
    nouns = [*takewhile(_could_be_noun, after)]
    noun = next((w for w in nouns[:5] if w.has(*COUNTS, *DIGITS)), None)
    rest = [*dropwhile(_describes_method, after)]
    if value == "1" and has(rest[:1], "step") and all(isinstance(w, Word) for w in rest[:3]):
        noun = Word(place, frozenset({("", "iterations")}))  # "Un paso de 0.1" is a step's size.
    if noun is None and has([*after[:1], *before[:2]], "factor"):
        return _take_multiple(clauses, piece, value, place)
    if noun is None:
        noun = cue_among(before if isinstance(piece, Assignment) else before[:1], *DIGITS[:2])
        if not noun or noun.has("step") or not noun.has(*COUNTS, *DIGITS, "cap"):
            return False
        before = before[before.index(noun) :]
    if not _stands_alone(clauses, piece):
        return True
    near = [*takewhile(lambda word: not word.has("link"), before[:4])]
    if noun.has(*DIGITS):
        _take_digits(clauses, int(value), place, [*nouns[:3], *clauses.words_before(piece)])
    elif noun.has("evaluations"):
        if value != "1":  # One evaluation is what a step costs, and never all that is allowed.
            script.stops.append(Stop("evaluations", value, place))
    elif has(near, "cap", "max"):
        script.choose("max_iterations", value, place)
    elif has(near, "floor", "min"):
        script.pass_over(place)
    else:
        script.stops.append(Stop("iterations", value, place))
    return True


def _take_multiple(clauses: Clauses, piece: Piece, value: str, place: slice) -> bool:
    """Take "repeat it three times", or "until the bracket has shrunk by a factor of 100"."""
    clause = [*clauses.before(piece), *clauses.after(piece)]
    if has(clause, "shrink") and not has(clause, "step"):
        stops = [Stop("tolerance", f"1/{value}", place, "fraction")]
    elif has(clauses.after(piece)[:1], "factor"):
        named = [Stop(count, value, place) for count in COUNTS if has(clause, count)]
        stops = named or [Stop(count, value, place, kind="stray") for count in COUNTS]
    else:
        return False
    if _stands_alone(clauses, piece):
        clauses.script.stops += stops
    return True


def _could_be_noun(piece: Piece) -> bool:
    return isinstance(piece, Word) and not (piece.number or piece.has(*LINKS, "amount"))


def _describes_method(piece: Piece) -> bool:
    return isinstance(piece, Word) and bool(
        piece.named("method") or piece.roles in ({"plain"}, {"name_before"})
    )


def _stands_alone(clauses: Clauses, piece: Piece) -> bool:
    """Tell whether a number stands by itself. If not, as in "three or four", question it."""
    for other in clauses.neighbours_before(piece):
        is_numeral = isinstance(other, Word) and (other.number or other.has("amount"))
        is_article = other.has("1") and other.has("plain")
        if (is_numeral and not is_article) or clauses.is_unused_number(other):
            _question(clauses, slice(other.place.start, piece.place.stop))
            return False
    return True


def _take_digits(clauses: Clauses, count: int, place: slice, words: list[Piece]) -> None:
    """Turn a number of digits into a tolerance. The bare word "digits" gives both meanings."""
    is_significant = has(words, "significant")
    stops = []
    if not is_significant:
        stops.append(Stop("tolerance", f"1e-{count}", place, kind="digits"))
    if is_significant or not has(words, "decimals"):
        # A relative error of at most this is less than half a unit of the last digit.
        stops.append(Stop("tolerance", f"5e-{count + 1}", place, "relative", "digits"))
    if has(words, "round") and count <= _USUAL_DECIMALS and not is_significant:
        clauses.script.pass_over(place)  # The usual tolerance already gives that many.
    else:
        clauses.script.stops += stops


def take_tolerance(clauses: Clauses, one: Assignment, value: slice, subject: str) -> bool:
    """Take a tolerance. The subject is what it bounds, such as |b − a| in |b − a| < 0.1."""
    script, text = clauses.script, clauses.text[value]
    before, after = clauses.words_before(one), clauses.after(one)
    in_percent = has(after[:1], "percent") or "%" in (text[0], text[-1])
    is_fine = in_percent or is_small(text) or bool(re.fullmatch(r"1/[0-9]+", text))
    # A fine number is no count, so "the accuracy of the evaluations" announces a tolerance.
    cues = [word for word in before if not (is_fine and word.roles and word.roles <= {*COUNTS})]
    cue = cue_among(cues, is_strict=not is_fine)
    name = one.name.value if one.name and in_percent else canonical(subject)
    is_announced = cue and (cue.has("tolerance") or (cue.has("interval") and is_fine))
    is_implied = is_fine and (re.search("[-']", name) or has(after[:2], "tolerance"))
    if not (is_announced or is_implied or (name in TOLERANCE_NAMES and name != "e")):
        return False
    if has([*before[:2], *after[:1]], "factor", "less_by"):  # "Reduce it by 90%" leaves 10%.
        _question(clauses, value)
        return True
    script.state({"tolerance": value})
    if has(after[:1], "percent") or text[0] == "%":  # Turkish puts the sign first.
        script.choose("tolerance", script.typed(value).lstrip("%") + "%", value)
    if rule := rule_of(subject) or _rule_in_words(before, after, text + "%" * in_percent):
        script.choose("stop", rule, value)
    return True


def rule_of(subject: str) -> str:
    """Return the stop rule that bounds a quantity such as |f'(x)|. For the width it is empty."""
    return next((rule for rule, shape in _RULES if re.search(shape, subject)), "")


def _rule_in_words(before: list[Word], after: list[Piece], value: str) -> str:
    """Return the stop rule that the words around a tolerance name, if they name one."""
    in_percent = value.endswith("%")
    if (in_percent or has(after[:1], "of")) and has(after[:5], "start", "interval"):
        return "fraction"
    near = (*before[:6], *(word for word in before if word.has("stop:value")))
    rule = next(filter(None, (word.named("stop") for word in near)), "")
    return "" if in_percent and rule == "relative" else rule


def keep_unused(clauses: Clauses, one: Assignment) -> None:
    """Keep a number that has no role from vanishing, if it may say when to stop."""
    script, place = clauses.script, one.body
    before, after = clauses.words_before(one), clauses.after(one)
    is_reference = re.search(r"[.(]", clauses.text[place])  # "Repeat 13.3" names an exercise.
    if not clauses.is_unused_number(one):
        return
    if has(after[:1], *COUNTS, *DIGITS) or (has(before[:1], *COUNTS) and not is_reference):
        _question(clauses, place)
        return
    small = pattern(SMALL_NUMBER).finditer(clauses.text, place.start, place.stop)
    places = [slice(*number.span()) for number in small]
    if not places and has([*before[:5], *after[:1]], "tolerance", "interval"):
        places = [place]
    script.stops += [Stop("tolerance", script.typed(at), at, kind="stray") for at in places]


def _question(clauses: Clauses, place: slice) -> None:
    clauses.script.ask("tolerance", FormulaError.STRAY_NUMBER, place)
