"""Reads from a file's name, and from the folders round it, which variant it states."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

_VARIANT = r"(?:[vw]ariant[eau]?|[vw]ar|вар[иі][ая]нт|вар|varianta|παραλλαγη)"
_STATED = re.compile(rf"(?<!\w){_VARIANT} (?:(?:no|nr|n) )?(\d+|\w)(?!\w)")
_SHORT = re.compile(r"(?:[vwв]|no|nr) (\d+)")
_PROBLEM = re.compile(r"(?<!\w)(?:problem|zadanie) (\d+)")
# Moodle, Blackboard and Canvas put these before the student's own name for the file.
_PLATFORM = re.compile(r".*(?:_assignsubmission_[a-z]+_?|_attempt_[\d-]{19}_?|_\d{3,}_\d{4,}_)")
_DATE_OR_COPY = re.compile(
    r"\d{4}[-._]\d\d[-._]\d\d|\d\d?[-._]\d\d[-._]\d{2,4}|(?<![^\W_])\d\d?\.\d\d(?!\d)|\(\d+\)"
)
_COUNTED = re.compile(
    r"(?:lab|set|hw|homework|assignment|task|ex|exercise|week|part|page|group|gr|attempt|version|"
    r"project|projekt|sem|semester|semestr|year|rok|quiz|test|scan|skan|img|fig|sheet|strona|"
    r"copy|zad|zadanie|cw|cwiczenie|lista|grupa|sprawozdanie|лаб|лр|дз|задание|группа)(?:or\w+)?"
)
_VERSION = re.compile(r"(?:report|raport|sprawozdanie|final|draft|solution|отчет) v \d+")
_HEADING = re.compile(r"(?<!\w)(?:[vw]ariant[ea]?|вар[иі][ая]нт) (?:(?:no|nr|n) )?(\d+)")
_LEAST_LETTERS = 3
_HEAD_CHARACTERS = 2000
_LEAST_SHARERS = 3


class Stated(NamedTuple):
    places: list[int]
    """These are the set's problems that bear the name. There is seldom more than one."""
    is_certain: bool
    """A number such as that of `report_v2` may mean something else, so the numbers overrule it."""


def _words(text: str) -> str:
    """Part letters from digits, and drop case, accents and punctuation."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"\d+|[^\W\d_]+", bare.casefold().replace("ł", "l")))


def _key(word: str) -> str:
    return str(int(word)) if word.isdecimal() and len(word) < 20 else word


def _stems(parts: Sequence[str]) -> list[str]:
    return [re.sub(r"\.[^\W\d]\w{0,5}$", "", part) for part in reversed(parts)]


def _own_names(stems: list[str]) -> list[str]:
    """Keep what a student chose, which is not the class's own folder, a prefix or a date."""
    return [_DATE_OR_COPY.sub(" ", _PLATFORM.sub("", stem)) for stem in stems[:-1] or stems]


def _loose_numbers(words: str) -> list[str]:
    """List the numbers that do not plainly count something else."""
    found = re.findall(r"(?:([^\W\d]+) )?(\d+)", words)
    return [_key(number) for before, number in found if not _COUNTED.fullmatch(before)]


def shared_numbers(paths: Iterable[Sequence[str]]) -> frozenset[str]:
    """Return the numbers that nearly all of a class's names hold, as they number the task."""
    names = {_words(" ".join(_own_names(_stems(parts)))) for parts in paths}
    counts = Counter(number for words in names for number in set(_loose_numbers(words)))
    least = max(_LEAST_SHARERS, 0.8 * len(names))
    return frozenset(number for number, count in counts.items() if count >= least)


def _key_of_name(name: str) -> str:
    words = _words(name)
    stated = _STATED.fullmatch(words) or _SHORT.fullmatch(words) or _PROBLEM.fullmatch(words)
    return _key(stated[1] if stated else words)


class Names:
    """Holds the names of a set's problems, to look for in the names of files."""

    def __init__(self, names: Sequence[str]) -> None:
        self._places: dict[str, list[int]] = {}
        for place, name in enumerate(names):
            self._places.setdefault(_key_of_name(name), []).append(place)
        self._worded = [
            key for key in self._places if re.search(rf"[^\W\d]{{{_LEAST_LETTERS}}}", key)
        ]
        self._are_problems = not any(name.strip().isdecimal() for name in names)
        """A handout calls such a set's entries Problem 1, Problem 2 and so on, and not variants."""
        if not any(map(str.isdecimal, self._places)):
            self._places |= {str(place + 1): [place] for place in range(len(names))}

    def stated(self, parts: Sequence[str], shared: frozenset[str] = frozenset()) -> Stated | None:
        """Return what a path states. Its first part is the folder or archive that was given."""
        for key, is_certain in self._readings(parts, shared):
            if places := self._places.get(_key(key)):
                return Stated(places, is_certain)
        return None

    def headed(self, text: str) -> Stated | None:
        """Return the variant that a heading near the top of a work states, if there is just one."""
        lines = text[:_HEAD_CHARACTERS].splitlines()
        keys = {_key(key) for line in lines for key in _HEADING.findall(_words(line))}
        places = self._places.get(keys.pop()) if len(keys) == 1 else None
        return Stated(places, True) if places else None

    def _readings(self, parts: Sequence[str], shared: frozenset[str]) -> Iterator[tuple[str, bool]]:
        """Yield what may name the variant, the plainest first, and each from the file outwards."""
        stems = _stems(parts)
        for stem in stems:
            yield from ((key, True) for key in _STATED.findall(_words(stem)))
        own = _own_names(stems)
        for words in map(_words, own):
            yield (short[1] if (short := _SHORT.fullmatch(words)) else words), True
            if self._are_problems:
                yield from ((key, True) for key in _PROBLEM.findall(words))
        for words in map(_words, stems[:-1] or stems):
            found = [key for key in self._worded if f" {key} " in f" {words} "]
            yield from ((key, True) for key in sorted(found, key=len, reverse=True))
        for name in own:
            words = _words(name)
            loose = Counter(_loose_numbers(words)) - Counter(shared)
            if len(numbers := [number for number in loose if number in self._places]) == 1:
                is_apart = re.search(
                    rf"(?i)(?<![^\W_])(?:[vwв]|n[or])?0*{numbers[0]}(?![^\W_])", name
                )
                leads = re.match(rf"(?=\d\d)0*{numbers[0]} ", words)
                yield numbers[0], bool(is_apart or leads) and not _VERSION.search(words)
