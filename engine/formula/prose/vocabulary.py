"""Looks words up in resources/words.json, which has a row of roles for each language.

An entry that ends in a hyphen stands for every word that begins so, and underscores join the
words of a phrase. Letter case and accents do not count. docs/translating.md lists the roles.
"""

import re
import unicodedata
from collections import Counter, defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

import resources

Senses = frozenset[tuple[str, str]]

ANY_LANGUAGE = "any"
LINKS = frozenset({"link", "of", "and", "from", "to", "constraint", "cap", "floor"})
"""These are the roles of the small words that join a phrase to what stands before it."""
_UNMARKED = str.maketrans("łı_-/'’", "li     ")
_LINE_END_HYPHEN = re.compile(r"[-‐]\s*\n\s*|\u00ad\s*")


class Word(NamedTuple):
    place: slice
    senses: Senses = frozenset()
    """Each is a language with a role that the word has in it. A word that is not known has none."""

    @property
    def roles(self) -> set[str]:
        return {role for _, role in self.senses}

    @property
    def languages(self) -> set[str]:
        return {language for language, _ in self.senses}

    def has(self, *roles: str) -> bool:
        return any(role in roles for _, role in self.senses)


@lru_cache(maxsize=1024)
def spelling(typed: str) -> str:
    letters = unicodedata.normalize("NFKD", _LINE_END_HYPHEN.sub("", typed).casefold())
    return "".join(c for c in letters if not unicodedata.combining(c)).translate(_UNMARKED)


@cache
def _table() -> dict[str, Senses]:
    table: dict[str, Senses] = defaultdict(frozenset)
    for language, row in resources.read_json("words.json").items():
        for role, entries in row.items():
            for number, forms in enumerate(entries.split(), 1):
                for entry in forms.split("/"):
                    key = spelling(entry[:-1]) + "*" if entry.endswith("-") else spelling(entry)
                    table[key] |= {(language, str(number) if role == "numerals" else role)}
    return dict(table)


@lru_cache(maxsize=1024)
def look_up(spelt: str) -> Senses:
    """Return what a word or phrase means in all the languages that have it, or else its stem."""
    stems = (spelt[:end] + "*" for end in range(len(spelt), spelt.rfind(" ") + 1, -1))
    return next((_table()[key] for key in (spelt, *stems) if key in _table()), frozenset())


def in_one_language(words: list[Word]) -> list[Word]:
    """Read each word in the language that most of them share: "a" is "and" only in some."""
    counts = Counter(language for word in words for language in word.languages - {ANY_LANGUAGE})
    order = sorted(counts, key=lambda language: (-counts[language], language != "en", language))

    def narrowed(word: Word) -> Word:
        kept = ANY_LANGUAGE, next((one for one in order if one in word.languages), "")
        return word._replace(senses=frozenset(one for one in word.senses if one[0] in kept))

    return list(map(narrowed, words))
