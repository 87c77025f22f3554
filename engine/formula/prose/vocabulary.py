"""Looks words up in resources/words.json, which has a row of roles for each language.

A hyphen at one end of an entry stands for any letters, and underscores join the words of a
phrase. Letter case and accents do not count. docs/translating.md lists the roles.
"""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

import resources
from engine.formula.parsing.lexing.characters import LOOSE_ACCENT

Senses = frozenset[tuple[str, str]]

ANY_LANGUAGE = "any"
LINKS = frozenset({"link", "of", "and", "from", "to", "constraint", "cap", "floor"})
"""These are the roles of the small words that join a phrase to what stands before it."""
_VALUES = {
    "numerals": [str(unit) for unit in range(1, 20)],
    "tens": [str(ten) for ten in range(20, 101, 10)],
    "fractions": [f"1e-{place}" for place in range(1, 7)],
}
_UNMARKED = str.maketrans("łı_-/'’", "li     ")
_LINE_END_HYPHEN = re.compile(r"[-‐]\s*\n\s*|\u00ad\s*")


class Word(NamedTuple):
    place: slice
    senses: Senses = frozenset()
    """Each sense pairs a language with the word's role in it. A numeral's role is its value."""

    @property
    def roles(self) -> set[str]:
        return {role for _, role in self.senses}

    @property
    def languages(self) -> set[str]:
        return {language for language, _ in self.senses}

    @property
    def number(self) -> str:
        """Return the value of a numeral in digits, and an empty string for any other word."""
        return max((role for role in self.roles if role[0].isdigit()), default="")

    def has(self, *roles: str) -> bool:
        return any(role in roles for _, role in self.senses)

    def named(self, kind: str) -> str:
        """Return NAME if the word has the role `kind:NAME`, and otherwise an empty string."""
        roles = (role.partition(":") for role in self.roles)
        return min((name for head, _, name in roles if head == kind), default="")


@lru_cache(maxsize=1024)
def spelling(typed: str) -> str:
    whole = LOOSE_ACCENT.sub("", _LINE_END_HYPHEN.sub("", typed))
    letters = unicodedata.normalize("NFKD", whole.casefold())
    return "".join(c for c in letters if not unicodedata.combining(c)).translate(_UNMARKED)


def _entries(row: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Yield each spelling in a language's row with its role. A star stands for any letters."""
    forms = defaultdict(list)
    for role, entries in row.items():
        for place, entry in enumerate(entries.split()):
            for form in entry.split("/"):
                key = "*" * (form[0] == "-") + spelling(form.strip("-")) + "*" * (form[-1] == "-")
                forms[role].append((key, _VALUES[role][place] if role in _VALUES else role))
    compounds = product(forms.pop("compounds", ()), forms["tens"], forms["numerals"])
    for (shape, _), (ten, tens), (unit, units) in compounds:
        yield shape.format(ten=ten, unit=unit), str(int(tens) + int(units))
    for spellings in forms.values():
        yield from spellings


@cache
def _table() -> dict[str, list[tuple[str, str]]]:
    table = defaultdict(list)
    for language, row in resources.read_json("words.json").items():
        for key, role in _entries(row):
            table[key].append((language, role))
    return dict(table)


@lru_cache(maxsize=1024)
def look_up(spelt: str) -> Senses:
    """Return the senses of a word or phrase, or failing that, those of its stem or its ending."""
    stems = [spelt[:end] + "*" for end in range(len(spelt), spelt.rfind(" ") + 1, -1)]
    endings = ["*" + spelt[start:] for start in range(1, len(spelt)) if " " not in spelt]
    keys = (key for key in (spelt, *stems, *endings) if key in _table())
    return frozenset(_table().get(next(keys, ""), ()))


def in_one_language(words: list[Word]) -> list[Word]:
    """Read each word in the language that most words share, since "a" means "and" only in some."""
    counts = Counter(language for word in words for language in word.languages - {ANY_LANGUAGE})
    order = sorted(counts, key=lambda language: (-counts[language], language != "en", language))

    def narrowed(word: Word) -> Word:
        kept = ANY_LANGUAGE, next((one for one in order if one in word.languages), "")
        return word._replace(senses=frozenset(one for one in word.senses if one[0] in kept))

    return list(map(narrowed, words))
