"""Reads from a file's name, and from the folders round it, which variant it states."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

_VARIANT = r"(?:[vw]ariant[eau]?|[vw]ar|вар[иі][ая]нт|вар|varianta|παραλλαγη)"
_STATED = re.compile(rf"(?<!\w){_VARIANT} (?:(?:no|nr|n) )?(\d+|\w)(?!\w)")
_SHORT = re.compile(r"(?:[vwв]|no|nr) (\d+)")
_PROBLEM = re.compile(r"(?<!\w)(?:problem|zadanie) (\d+)")
# Moodle, Blackboard and Canvas put these before the student's own name for the file.
_PLATFORM = re.compile(r".*(?:_assignsubmission_[a-z]+_?|_attempt_[\d-]{19}_?|_\d{3,}_\d{4,}_)")
_DATE_OR_COPY = re.compile(r"\d{4}[-._]\d\d[-._]\d\d|\d\d?[-._]\d\d[-._]\d{2,4}|\(\d+\)")
_COUNTED = re.compile(
    r"(?:lab|set|hw|homework|assignment|task|ex|exercise|week|part|page|group|gr|attempt|version|"
    r"copy|zad|zadanie|cw|cwiczenie|lista|grupa|sprawozdanie|лаб|лр|дз|задание|группа)(?:or\w+)?"
)
_LEAST_LETTERS = 3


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

    def stated(self, parts: Sequence[str]) -> Stated | None:
        """Return what a path states. Its first part is the folder or archive that was given."""
        for key, is_certain in self._readings(parts):
            if places := self._places.get(_key(key)):
                return Stated(places, is_certain)
        return None

    def _readings(self, parts: Sequence[str]) -> Iterator[tuple[str, bool]]:
        """Yield what may name the variant, the plainest first, and each from the file outwards."""
        stems = [re.sub(r"\.[^\W\d]\w{0,5}$", "", part) for part in reversed(parts)]
        for stem in stems:
            yield from ((key, True) for key in _STATED.findall(_words(stem)))
        stems = stems[:-1] or stems  # The class's own folder is not named after one student.
        own = [_words(_DATE_OR_COPY.sub(" ", _PLATFORM.sub("", stem))) for stem in stems]
        for words in own:
            yield (short[1] if (short := _SHORT.fullmatch(words)) else words), True
            if self._are_problems:
                yield from ((key, True) for key in _PROBLEM.findall(words))
        for words in map(_words, stems):
            found = [key for key in self._worded if f" {key} " in f" {words} "]
            yield from ((key, True) for key in sorted(found, key=len, reverse=True))
        for words in own:
            numbers = [
                (before, number)
                for before, number in re.findall(r"(?:([^\W\d]+) )?(\d+)", words)
                if not _COUNTED.fullmatch(before) and _key(number) in self._places
            ]
            if len(numbers) == 1:
                number = numbers[0][1]
                leads = words.startswith(f"{number} ") and len(number) > 1
                follows_lab = re.fullmatch(rf"{_COUNTED.pattern} \d+ 0\d+", words)
                yield number, leads or bool(follows_lab)
