"""Puts a text's words and statements, here called its pieces, in order and into clauses."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

from engine.formula.names import FUNCTION_NAMES, canonical
from engine.formula.parsing.lexing.patterns import NAME, pattern
from engine.formula.prose.phrases import MENTION
from engine.formula.prose.vocabulary import Word, look_up, spelling
from engine.formula.script.contents import Assignment, Script
from engine.formula.script.intervals import has_bare_relation

Piece = Word | Assignment

COUNTS = ("iterations", "evaluations")
DIGITS = ("significant", "decimals", "digits")
_CUES = ("tolerance", "step", "start", "gap", "interval", "lower", "upper", *COUNTS)
_SPOKEN_OF = r"\b[fgFy]'*+ *\(\w\)|\w\^?\*(?! *[\w(])|\w_\{|\w\^[({]\(k"
_REACH = 24
"""No word bears on a piece that is further away than this."""


def has(pieces: Iterable[Piece], *roles: str) -> bool:
    """Tell whether any of the pieces is a word with one of these roles."""
    return any(piece.has(*roles) for piece in pieces)


def cue_among(before: list[Word], *more_roles: str, is_strict: bool = True) -> Word | None:
    """Return the nearest word that announces a setting, as "step" does in "a step size of".

    A strict search ends at an unknown word, so "an initial velocity of" announces nothing.
    """
    for word in before:
        if word.has(*_CUES, *more_roles) or (word.roles == {"cap"} and word is before[-1]):
            return word
        if is_strict and not word.roles:
            break
    return None


class Clauses:
    """Answers questions about a piece and its neighbours.

    A clause ends at punctuation, at an interval, and before a word such as "and" or "with".
    """

    def __init__(self, script: Script, words: list[Word]) -> None:
        self.script, self.text, self.words = script, script.folded.text, words
        self.pieces: list[Piece] = sorted([*words, *script.assignments], key=_start)
        self._clause_of = [0]
        for before, piece in pairwise(self.pieces):
            gap = self.text[_stop(before) : _start(piece)]
            is_heading = "\n" in gap and self.text[_start(piece)].isupper() and ":" not in gap
            is_parted = gap.strip(" \t\n\x1f:-") or "\n\n" in gap
            self._clause_of.append(
                self._clause_of[-1] + bool(piece.has("and") or is_heading or is_parted)
            )
        self._places = {id(piece): place for place, piece in enumerate(self.pieces)}
        self.main = max(script.assignments, key=self._likeness_to_function, default=None)
        """This statement is the likeliest to be the function."""
        self._users: dict[str, list[Assignment]] = defaultdict(list)
        for one in (one for one in script.assignments if one.name or one is self.main):
            for name in self.letters(one):
                self._users[name].append(one)
        self.taken: set[int] = set()
        """These are the ids of the statements that were taken as settings."""
        self.defined = {one.label for one in script.assignments if one.name}
        self.variables = {script.variable}
        if self.main:
            own = {one.value for one in self.main.parameters}
            letters = self.letters(self.main) - {"e"}
            only = letters if len(letters) == 1 else set()
            # In "x^2, starting from x = 1", the variable has a value too.
            self.variables |= own or letters - self.defined or letters & {"x", "t"} or only

    def before(self, piece: Piece) -> list[Piece]:
        """Return the pieces of the same clause that stand before this one, the nearest first."""
        place = self._places[id(piece)]
        start = bisect_left(self._clause_of, self._clause_of[place], max(place - _REACH, 0))
        return self.pieces[start:place][::-1]

    def after(self, piece: Piece) -> list[Piece]:
        place = self._places[id(piece)]
        return self.pieces[place + 1 : bisect_right(self._clause_of, self._clause_of[place])][
            :_REACH
        ]

    def onwards(self, piece: Piece) -> list[Piece]:
        """Return the piece and those that follow it, whatever their clause."""
        place = self._places[id(piece)]
        return self.pieces[place : place + _REACH]

    def words_before(self, piece: Piece) -> list[Word]:
        """Return the words back to the last value, nearest first. A long name counts as words."""
        words = []
        if isinstance(piece, Assignment) and piece.name and len(piece.name.value) > 3:
            name = spelling(self.script.typed(piece.name.place))
            # The name may end a phrase, as in "lower limit = 0".
            leads = (spelling(self.script.typed(one.place)) for one in self.before(piece)[:1])
            meanings = map(look_up, [*(f"{lead} {name}" for lead in leads), *name.split()])
            words += [Word(piece.name.place, senses) for senses in meanings if senses]
        for other in self.before(piece):
            if isinstance(other, Word):
                words.append(other)
            elif not self.is_mention(other):
                break
        return words

    def neighbours_before(self, piece: Piece) -> list[Piece]:
        """Return the piece that stands just before this one, or before an "and", "or" or "to"."""
        place = self._places[id(piece)]
        pieces = self.pieces[max(place - 2, 0) : place]
        pieces = pieces[:-1] if has(pieces[-1:], "and", "to") else pieces[-1:]
        return [
            one
            for one in pieces
            if not re.search(r"[.,;:(\n]", self.text[_stop(one) : _start(piece)])
        ]

    def is_spare(self, one: Assignment) -> bool:
        """Tell whether the statement gives a value that the function has no use for."""
        name = one.label
        is_needed = name not in self.variables and self.is_used(name, besides=one)
        if name[1:] in ("2", "3", "4") and (first := name[0] + "1") in self.defined:
            # Where x1 is only a start point, so is x2, and the formula's x2 has lost its power.
            is_needed = is_needed and self.is_used(first, besides=one)
        return not (one is self.main or self.varies(one) or (name and is_needed))

    def is_unused_number(self, piece: Piece) -> bool:
        """Tell whether the piece is a bare number that no setting has taken."""
        if isinstance(piece, Word) or piece.name or id(piece) in self.taken:
            return False
        return (
            self.is_spare(piece)
            and not self.is_mention(piece)
            and bool(re.search(r"[0-9]", self.text[piece.body]))
        )

    def is_mention(self, piece: Piece) -> bool:
        """Tell whether the piece only names something, as "x" and "f(x)" do in a sentence."""
        if isinstance(piece, Word) or piece.name or piece is self.main:
            return False
        return self._is_name(piece.body)

    def is_variable(self, piece: Piece) -> bool:
        return self.is_mention(piece) and canonical(self.text[piece.place]) in self.variables

    def varies(self, piece: Assignment) -> bool:
        """Tell whether the statement has the variable in it, other than as x*, x⁽ᵏ⁾ or f(x)."""
        body = re.sub(_SPOKEN_OF, " ", self.text[piece.body])
        names = set(map(canonical, re.findall(NAME, body)))
        if re.search(r"[-+*/^\d]", body):
            short = (name for name in names - FUNCTION_NAMES.keys() if len(name) < 5)
            names |= set("".join(filter(str.isalpha, short)))
        return not self.variables.isdisjoint(names)

    def is_used(self, name: str, besides: Assignment) -> bool:
        """Tell whether the function, or a definition other than this one, has the name in it."""
        return any(user is not besides for user in self._users[name][:2])

    def letters(self, piece: Assignment) -> set[str]:
        """Return the statement's names, and the letters of short ones, which may be products."""
        body = re.sub(r"[0-9.][eE][-+]?[0-9]", " ", self.text[piece.body])
        names = {canonical(one) for one in re.findall(NAME, body)}
        names = {one for one in names if one.lower() not in FUNCTION_NAMES} - {"pi", "frac"}
        return names | {letter for name in names if len(name) < 5 for letter in name}

    def _is_name(self, place: slice) -> bool:
        body = self.text[place]
        is_call = re.match(r"\w+", body) and re.split(r"\W", body)[0].lower() in FUNCTION_NAMES
        return bool(pattern(MENTION).fullmatch(body)) and not is_call

    def _likeness_to_function(self, piece: Assignment) -> tuple[object, ...]:
        body, name = self.text[piece.body], piece.label
        is_formula = re.search(r"[^\W\d_eE]", body) and not has_bare_relation(self.text, piece.body)
        is_whole = is_formula and not self._is_name(piece.body) and "'" not in body
        has_usual = is_whole and re.search(r"(?<![a-z.])[a-z]?[xtθα](?![a-z])", body)
        ranks = piece.parameters, name in ("y", "f"), has_usual, is_whole, is_formula
        return *map(bool, ranks), len(body)


def _start(piece: Piece) -> int:
    return int(piece.place.start)


def _stop(piece: Piece) -> int:
    return int(max(piece.place.stop, piece.body.stop if isinstance(piece, Assignment) else 0))
