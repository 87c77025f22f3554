"""Holds the numbers of a work, with what can be known of them before any problem is."""

import math
import re
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Container
from functools import cached_property
from itertools import groupby, islice, pairwise

from engine.base.notices import InvalidInput, Notice
from engine.marking.catalogue import WorkFault
from engine.marking.reading.numerals import numerals_in
from engine.marking.reading.terms import results_and_terms

MAX_CHARACTERS = 1_000_000
MAX_NUMBERS = 20_000
_ELLIPSIS = re.compile(r"\.\.\.|[…⋮⋯]|\\[lvc]?dots")


class Work:
    """A work is a text, read once for checking against any number of problems."""

    def __init__(self, text: str) -> None:
        if len(text) > MAX_CHARACTERS:
            raise _refusal(Notice(WorkFault.TOO_LONG, {"most": MAX_CHARACTERS}))
        found = list(islice(numerals_in(text), MAX_NUMBERS + 1))
        if len(found) > MAX_NUMBERS:
            raise _refusal(Notice(WorkFault.TOO_MANY_NUMBERS, {"most": MAX_NUMBERS}))
        found, self.terms = results_and_terms(found, text)
        self.text, self.numerals = text, found
        self.shapes = [_shape(numeral.before) for numeral in found]
        on_line = Counter(numeral.line for numeral in found)
        self.settings = [(_last_words(n.before), on_line[n.line]) for n in found]
        """These are the words before each number, and the count of the numbers in its line."""
        precise = [numeral for numeral in found if numeral.weight]
        self.distinct = sorted({(n.value, n.unit): n for n in reversed(precise)}.values())
        self.values = sorted({numeral.value for numeral in precise})
        self.units = {numeral.value: numeral.unit for numeral in precise}
        units = Counter(numeral.unit for numeral in precise)
        self.common_units = [unit for unit, _ in units.most_common(3)]
        self.finest = min(units, default=1.0)
        self.is_sparse = len(precise) < 1.2 * len({numeral.line for numeral in precise})
        """Hardly any line has more than one number with digits that tell."""
        self.has_ellipsis = bool(_ELLIPSIS.search(text))

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def without(self, lines: Container[int]) -> "Work":
        """Return the work with these lines blank, so that every other number keeps its place."""
        numbered = enumerate(self.lines, 1)
        return Work("\n".join(" " * len(text) if n in lines else text for n, text in numbered))

    @cached_property
    def grains(self) -> list[float]:
        """Return the units to which the work may round as it goes, whatever zeros it then prints.

        Many numbers must end there, or a stray 0.05 would excuse every slip smaller than that.
        """
        fractions = (n.written.normalize() for n in self.distinct if not n.is_whole)
        ends = Counter(max(int(number.as_tuple().exponent), -300) for number in fractions)
        return [10.0**power for power, count in ends.most_common(3) if 5 * count >= ends.total()]

    @cached_property
    def counters(self) -> set[int]:
        """Return the places of the whole numbers that count the rows, up or down."""
        numerals, found = self.numerals, set[int]()
        latest: dict[float, int] = {}
        for n in (numeral for numeral in numerals if numeral.is_whole):
            for way in (1, -1):
                if (before := latest.get(n.value - way)) is not None:
                    trio = range(before, min(2 * n.at - before + 1, len(numerals)), n.at - before)
                    if len(trio) == 3 and numerals[trio[2]].value == n.value + way:
                        found.update(trio)
            latest[n.value] = n.at
        return found

    @cached_property
    def table(self) -> list[range]:
        """Return the places in each line of the table that holds most of the numbers, if any."""
        alike = defaultdict(list)
        for _, group in groupby(self.numerals, lambda numeral: numeral.line):
            line = [numeral.at for numeral in group]
            alike[tuple(self.settings[at][0] for at in line)].append(range(line[0], line[-1] + 1))
        lines = max(alike.values(), key=lambda each: sum(map(len, each)), default=[])
        is_most = 2 * sum(map(len, lines)) > len(self.numerals)
        return lines if is_most and len(lines) > 1 and len(lines[0]) > 2 else []

    @cached_property
    def below(self) -> dict[int, int]:
        """Map each place in the table to the one below it, if its lines are counted in turn."""
        table = self.table
        counts = [self.numerals[line[0]].value for line in table]
        if len(table) < 3 or any(later != earlier + 1 for earlier, later in pairwise(counts)):
            return {}
        strides = [later[0] - earlier[0] for earlier, later in pairwise(table)]
        lines = zip(table, [*strides, strides[-1]], strict=True)
        return {at: at + stride for line, stride in lines for at in line}

    @cached_property
    def _by_unit(self) -> list[tuple[float, list[float], list[int]]]:
        """Return each unit with the values that are printed to it, in order, and their places."""
        groups = defaultdict(list)
        for numeral in sorted(self.numerals, key=lambda each: each.value):
            groups[numeral.unit].append(numeral)
        return [(u, [n.value for n in ns], [n.at for n in ns]) for u, ns in groups.items()]

    def places_near(self, value: float, error: float) -> list[int]:
        """Return the places of the numbers that may stand for a value, in reading order."""
        found: list[int] = []
        for unit, values, places in self._by_unit if math.isfinite(value + error) else ():
            reach = unit + error
            found += places[
                bisect_left(values, value - reach) : bisect_right(values, value + reach)
            ]
        return sorted(found)

    def nearest(self, value: float, within: float) -> float | None:
        """Return the work's value that is nearest to this one, if it is within this distance."""
        values, at = self.values, bisect_left(self.values, value)
        if at == len(values) or (at and value - values[at - 1] <= values[at] - value):
            at -= 1
        return values[at] if values and abs(values[at] - value) <= within else None

    def count_between(self, low: float, high: float) -> int:
        return max(0, bisect_left(self.values, high) - bisect_left(self.values, low))


def _refusal(notice: Notice) -> InvalidInput:
    return InvalidInput(notice._replace(field="work"))


def _shape(gap: str) -> str:
    """Reduce the text between two numbers to what stays the same from row to row."""
    return re.sub(r"[^w\n=:(\[|&]", "", re.sub(r"[^\W\d][\w ]*", "w", gap))


def _last_words(gap: str) -> str:
    """Return the letters before a number in its line, or in MATLAB's label above it."""
    label = gap.rstrip() if gap.rstrip().endswith("=") else gap
    return "".join(filter(str.isalpha, label.rpartition("\n")[2]))
