"""Takes the method from a text's words, and asks if it names one that is not offered."""

import re
from itertools import dropwhile, takewhile

from engine.formula.catalogue import Doubt, FormulaNote
from engine.formula.prose.clauses import Clauses, Piece, has
from engine.formula.prose.vocabulary import LINKS, Word, look_up, spelling

_NOUNS = ("name_before", "name_after")
_MEANS = ("means", *_NOUNS)
_IN_NAMES = {"interval", "point", "other", "derived", "step"}
"""A word with only these roles can be part of a method's name, as in "equal interval search"."""
_SUGGESTED = ("golden", "brent", "newton")


def read_method(clauses: Clauses) -> list[Word]:
    """Set the method that the text asks for, and return the words that name other methods.

    That is the first one named in the sentence that sets the task, or else the first of all.
    """
    script = clauses.script
    named = [(word, name) for word in clauses.words if (name := method_in(clauses, word))]
    offered = [(word, name) for word, name in named if name != "other"]
    offered.sort(key=lambda one: not _is_in_task(clauses, one[0]))
    others = [word for word, name in offered if name != offered[0][1]]
    script.notes += [script.notice(FormulaNote.OTHER_METHOD, word.place) for word in others[:1]]
    if offered:
        script.choose("method", offered[0][1], offered[0][0].place)
    elif unknown := [word.place for word, _ in named] or _unknown_names(clauses):
        script.ask("method", Doubt.UNKNOWN_METHOD, unknown[0], "method", _SUGGESTED)
    return others


def _is_in_task(clauses: Clauses, word: Word) -> bool:
    """Tell whether the word shares a sentence with the formula and the first goal."""
    goal = next((one for one in clauses.words if one.has("min", "max")), None)
    if not (goal and clauses.main):
        return False
    starts = [one.place.start for one in (word, goal, clauses.main)]
    return not re.search(r"[.?!]\s", clauses.text[min(starts) : max(starts)])


def method_in(clauses: Clauses, word: Word) -> str:
    """Return the method that a word names. A name marked ? needs a word like "method" nearby."""
    if not (name := word.named("method")) or _is_ruled_out(clauses, word):
        return ""
    has_means = has([word, *clauses.before(word)[:3], *clauses.after(word)[:2]], *_MEANS)
    if has_means or has(clauses.after(word)[:1], "iterations", "step") or not name.endswith("?"):
        return name.rstrip("?")
    # "Newton" by itself may mean the method, the law or the unit, so it is asked about.
    return "other" if name in ("newton?", "brent?") and _is_capital(clauses, word) else ""


def _is_ruled_out(clauses: Clauses, word: Word) -> bool:
    """Tell whether the method is named only to be excluded, as in "do not use Newton's method"."""
    fillers = {"plain", "of", "from", *_MEANS}
    before = dropwhile(lambda w: w.roles and w.roles <= fillers, clauses.words_before(word))
    return has([*before][:1], "not") or has(clauses.after(word)[:2], "not_after")


def _unknown_names(clauses: Clauses) -> list[slice]:
    """Return the places of phrases such as "Davidon's method" and "using Hooke-Jeeves"."""

    def is_name(piece: Piece) -> bool:
        return isinstance(piece, Word) and piece.roles <= _IN_NAMES

    places = []
    for word in (w for w in clauses.words if w.has(*_MEANS) and not _is_ruled_out(clauses, w)):
        following = clauses.after(word)
        if has(following[:1], "of") or clauses.text.startswith(":", word.place.stop):
            following = [*dropwhile(lambda one: one.has("of", "plain"), following[:4])]
        elif not (word.has("name_after") or _leads_to_name(clauses, word)):
            following = []
        before = clauses.before(word) if word.has("name_before") else []
        name = [*takewhile(is_name, before[:4]), *takewhile(is_name, following[:3])]
        parts = spelling(clauses.script.typed(word.place)).split()
        has_own_name = not word.has(*LINKS) and not look_up(" ".join(parts))
        if name or (has_own_name and not all(look_up(part) for part in parts if len(part) > 2)):
            spread = sorted((word, *name), key=lambda one: one.place.start)
            places.append(slice(spread[0].place.start, spread[-1].place.stop))
    return places


def _leads_to_name(clauses: Clauses, verb: Word) -> bool:
    """Tell whether a word such as "use" stands before a proper name. A heading's "by" does not."""
    is_in_heading = verb.has("link") and clauses.main and verb.place.stop < clauses.main.place.start
    is_before_capital = any(_is_capital(clauses, one) for one in clauses.after(verb)[:1])
    return is_before_capital and not (is_in_heading or verb.has(*_NOUNS) or "de" in verb.languages)


def _is_capital(clauses: Clauses, piece: Piece) -> bool:
    return isinstance(piece, Word) and clauses.text[piece.place][0].isupper()
