"""Tells words from mathematics by their shape and their neighbours, even if they are unknown."""

import re
from collections.abc import Collection

from engine.formula.names import CONSTANT_NAMES, FUNCTION_NAMES, GREEK_LETTERS
from engine.formula.parsing.lexing.patterns import NAME, NUMBER, pattern, trimmed
from engine.formula.programs.openings import opening_at
from engine.formula.prose.units import is_spelt_out_unit, measure_before
from engine.formula.prose.vocabulary import ANY_LANGUAGE, LINKS, Word, look_up, spelling
from engine.formula.script.contents import CASELESS, Script
from engine.formula.script.intervals import bracketed_at

MENTION = rf"\(?{NAME}(?:\^?\*|'*+ *\( *{NAME}(?:\^?\*)? *\))?\)?"
"""This matches a name that a sentence speaks of: x, x*, f(x), (a)."""

_MATHEMATICS = {*FUNCTION_NAMES, *CONSTANT_NAMES, *GREEK_LETTERS, "arc"}
_MATHEMATICS -= {"where", "minimum", "maximum"}
_LETTER = r"[^\W\d_]"
_WORD = pattern(
    rf" *({CASELESS}|(?:[a-z]\.){{2}}|{_LETTER}++(?:(?:['’]|\u00ad\n?|-\n *|[-/](?={_LETTER}{{2}}))"
    rf"{_LETTER}++)*+(?![\w\[]|\((?!{CASELESS})|\.\w| *(?:[*/^+=_]|:=|<-)))"
)
_NAMES = (
    r"(\w+) *(?::?=|<-)",
    r"\((\w+)\) *:?=",
    rf"(?<![^\W\d])({_LETTER}++) *[*^]",
    rf"(?:[+*/^]|\w\() *({_LETTER}++) *[-+*/^)]",
)
_VALUE_OR_MENTION = (
    rf"(?:(?:.*[=<>]|\\[lg]eq?)? *{NUMBER}(?:[eE]-?[0-9]+)?%?|(?P<name>{MENTION}))\s*"
)
_LONGEST_NAME = 8
_LONGEST_PHRASE, _LONGEST_CASELESS_WORD = 3, 6


class Phrases:
    """Finds the runs of words in one text. `words` holds those that the reader has taken."""

    def __init__(self, script: Script, names: Collection[str]) -> None:
        self._script, self.text = script, script.folded.text
        # A word that is once defined, raised or multiplied is no prose anywhere else.
        self.names = {*names, *(name for one in _NAMES for name in re.findall(one, self.text))}
        self.words: list[Word] = []

    def opening(self, start: int) -> list[Word]:
        """Return the words that begin here, where no formula stands before them."""
        run = self.run(start)
        if len(run) != 1 or self.words or self.is_foreign(run[0]):
            return run
        word, ahead = run[0], self._ahead(run[0])
        is_label = self.text.startswith(":", ahead) or opening_at(self.text, ahead)
        is_title = self.text[word.place].istitle() and re.match(r"\d", self.text[ahead:])
        is_operand = self.text.startswith("-", ahead) and not word.has("min", "max", *LINKS)
        is_known = word.roles and (self.text[word.place][0].isupper() or word.roles != {"plain"})
        return run if is_label or is_title or (is_known and not is_operand) else []

    def ends_formula(self, start: int, stop: int, *, is_function: bool) -> bool:
        """Tell whether words follow the mathematics from `start` to `stop`.

        A word that touches a formula is part of it, unless it is a link such as "on", or opens a
        phrase of its own. Any word may follow a name in a sentence, and a known one a number.
        """
        lone = pattern(_VALUE_OR_MENTION).fullmatch(self.text, start, stop)
        is_lone = None if is_function else lone
        if not (run := self.run(stop, is_inside=bool(is_lone))):
            return False
        first, spelt = run[0], self.text[run[0].place]
        if first.has("other") or (first.has(*LINKS) and self._ahead(first) < len(self.text)):
            # The French "et" may be eᵗ with its power lost, unless French came before it.
            is_in_language = any(word.languages & first.languages for word in self.words)
            letters = self.names if is_in_language else {*self.names, "e"}
            return len(spelt) == 1 or not letters.issuperset(spelt)
        if is_function and self.words and is_spelt_out_unit(spelt):
            return not re.search(rf"\b{spelt} *=", self.text)
        if (unit := measure_before(self.text, start, stop)) and unit.end() >= first.place.stop:
            return False
        opens_phrase = len(run) > 1 and (spelt.istitle() or not run[1].has(*LINKS - {"of"}))
        if self.is_foreign(first) or (is_lone and (first.roles or opens_phrase)):
            return True
        could_be_product = "x" in spelt or (len(spelt) < 4 and not self.names.isdisjoint(spelt))
        is_before_interval = bracketed_at(self.text, self._ahead(first)) or (
            len(run) > 1 and run[1].has("interval")
        )
        is_no_name = first.roles - {"plain"} or len(spelt) > _LONGEST_NAME
        if self.words and (is_no_name or (is_lone and is_lone["name"])):
            return True
        if len(spelt) < 4 and not first.roles:  # It may be "on" in a language that is not known.
            return not could_be_product and bool(self.words and (is_before_interval or run[2:]))
        return opens_phrase and (bool(first.roles) or not could_be_product)

    def run(self, start: int, *, is_inside: bool = False) -> list[Word]:
        """Return the words that stand together from here, on one line."""
        run: list[Word] = []
        while word := self._word(start, is_inside=is_inside or bool(run)):
            run.append(word)
            start = word.place.stop
        return run

    def _word(self, start: int, *, is_inside: bool) -> Word | None:
        if not (match := _WORD.match(self.text, start)):
            return None
        parts = re.split("[-/]", match[1])
        following = _WORD.match(self.text, match.end())
        goes_on = following and len(following[1]) > 1 and not _is_mathematics(following[1])
        if match[1] == CASELESS or (goes_on and self._looked_up(match).place.stop > match.end()):
            return self._looked_up(match)
        if len(match[1]) == 1:
            return self._letter(match, following if goes_on else None)
        if any(len(part) > 1 and part in self.names for part in parts):
            return None
        if not _is_mathematics(parts[-1]):
            return self._looked_up(match)
        # A function's name is a word where it has no argument: "the power P(R) =", "in degrees".
        ahead = trimmed(self.text, match.end(), len(self.text)).start
        is_last = is_inside and self.text[ahead : ahead + 1] in ".,;:"
        is_before_number = self.words and re.match(r"-?[0-9]", self.text[ahead:])
        joins_numbers = is_before_number and self._looked_up(match).has("to")  # "entre 2 et 5"
        if not (goes_on or is_last or joins_numbers or opening_at(self.text, ahead)):
            return None
        word = self._looked_up(match)
        return word if word.roles or (is_inside and match[1].lower() in FUNCTION_NAMES) else None

    def _letter(self, match: re.Match[str], following: re.Match[str] | None) -> Word | None:
        """Read a letter as a word only before a word of its language, or as in "de 0 a 2"."""
        if not (following or self.words or bracketed_at(self.text, match.end() + 1)):
            return None
        word, text, ahead = self._looked_up(match), self.text, match.end() + 1
        is_free = match[1] not in self.names or match[1] == "e"
        if following:
            second = self._looked_up(following)
            agrees = second.languages & {*word.languages, ANY_LANGUAGE} or self.is_foreign(second)
            return word if word.roles and agrees and is_free else None
        follows_number = re.search(r"[0-9π] +$", text[: match.start(1)][-9:])
        is_between = follows_number and (re.match(r"-?[0-9π]|pi", text[ahead:]))
        if word.has("to") and (is_between or (follows_number and opening_at(text, ahead))):
            return word
        is_article = word.has("plain") and not follows_number and text[ahead:][:1].isdigit()
        is_led = text.startswith(("[", "⟨", "<"), ahead) or (
            not match[1].isascii() and text[ahead:][:1].isdigit()
        )
        is_link = word.has("link") and is_led
        return word if is_free and (is_article or is_link) else None

    def _looked_up(self, match: re.Match[str]) -> Word:
        """Return the longest entry that begins with this word, or else the word by its parts."""
        is_caseless, matches = match[1] == CASELESS, [match]
        while len(matches) < (_LONGEST_CASELESS_WORD if is_caseless else _LONGEST_PHRASE):
            if not (following := _WORD.match(self.text, matches[-1].end())):
                break
            matches.append(following)
        spelt = [spelling(self._script.typed(slice(*one.span(1)))) for one in matches]
        for count in range(len(matches), 0, -1):
            if senses := look_up(("" if is_caseless else " ").join(spelt[:count])):
                return Word(slice(match.start(1), matches[count - 1].end()), senses)
        # In "l'intervalle" and "golden-section", the longer parts give the meaning.
        parts = (look_up(part) for part in spelt[0].split() if len(part) > 2)
        kept = (sense for part in parts for sense in part if not sense[1][0].isdigit())
        return Word(slice(*match.span(1)), frozenset(kept))

    def is_foreign(self, word: Word) -> bool:
        """Tell whether the word has letters, such as Cyrillic ones, that no formula would have."""
        spelt = self.text[word.place]
        return CASELESS in spelt or (not spelt.isascii() and (len(spelt) > 3 or "x" not in spelt))

    def _ahead(self, word: Word) -> int:
        return int(trimmed(self.text, word.place.stop, len(self.text)).start)


def _is_mathematics(word: str) -> bool:
    """Tell whether it names a function or a constant, perhaps run together as in xsinx or αβ."""
    pieces = [piece for piece in re.split("(?<=.)x(?!p)|^x|[tα-ω]$", word.lower()) if piece]
    is_greek = len(word) < 4 and re.search("[α-ωΔ]", word)
    return bool(word.lower() in _MATHEMATICS or is_greek or _MATHEMATICS.issuperset(pieces))
