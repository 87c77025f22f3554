"""Places a table line by line, where it has too few successive rows to make chains.

That is a table of two rows, one with rows left out, or one that page headings interrupt.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from engine.marking.placing.matching import Column, Matching
from engine.marking.replaying.rows import is_place


class _Heading(NamedTuple):
    """The number at this position of each line shows this quantity of these rows."""

    position: int
    name: str
    ks: list[int]
    hits: list[bool]


def with_grid(matching: Matching, chains: list[Column]) -> list[Column]:
    """Return the columns, with those of the work's table mended if the chains miss some lines."""
    lines = matching.work.table
    is_whole = not any(chain.holes for chain in chains)
    if not lines or not matching.rows:
        return chains
    if is_whole and any(_spans(matching, chain, lines) for chain in chains):
        return chains
    numberings = map(list, dict.fromkeys(map(tuple, _numberings(matching))))
    readings = ([*_headings(matching, ks)] for ks in numberings)
    headings = max(readings, key=lambda each: sum(sum(heading.hits) for heading in each))
    if not _is_credible(headings) or any(_is_a_choice(matching, each) for each in headings):
        return chains
    columns = [column for heading in headings for column in _stretches(heading, lines)]
    inside = {at for line in lines for at in line}
    columns += (chain for chain in chains if inside.isdisjoint(chain.places))
    return sorted(columns, key=lambda column: -len(column.places))


def _spans(matching: Matching, chain: Column, lines: list[range]) -> bool:
    reached = {matching.work.numerals[at].line for at in chain.places}
    is_whole = all(matching.work.numerals[line[0]].line in reached for line in lines)
    return is_whole and is_place(chain.name)


def _numberings(matching: Matching) -> Iterator[list[int]]:
    """Yield the rows that the lines may show: by their counters, in turn, or by their points."""
    numerals, lines = matching.work.numerals, matching.work.table
    if all(numerals[line[0]].is_whole for line in lines):
        counts = [int(numerals[line[0]].value) for line in lines]
        if len(set(counts)) == len(counts) and min(counts) >= 0:
            yield [count + 1 for count in counts]
            if min(counts):
                yield counts
    yield [*range(1, len(lines) + 1)]
    voted = []
    for line in lines:
        votes = Counter[int]()
        for numeral in (numerals[at] for at in line if numerals[at].weight):
            votes.update({c.k for c in matching.matches(numeral) if is_place(c.name)})
        voted.append(max(sorted(votes), key=votes.__getitem__, default=1))
    yield voted


def _headings(matching: Matching, ks: list[int]) -> Iterator[_Heading]:
    """Yield what each position shows, if at least half of the lines agree on it."""
    numerals, lines = matching.work.numerals, matching.work.table
    first = matching.rows[0]
    for position in range(len(lines[0])):
        places = [line[position] for line in lines]
        if not position and all(numerals[at].is_whole for at in places):
            continue  # These count the rows.
        # A line may show its bracket after the cut, which is that of the next row.
        votes = Counter(
            (cell.name, cell.k - k)
            for at, k in zip(places, ks, strict=True)
            for cell in matching.matches(numerals[at])
            if cell.k - k in (0, 1)
        )
        found = []
        for (name, shift), _ in votes.most_common(8):
            own = [k + shift for k in ks]
            hits = [at in matching.showing(k, name) for at, k in zip(places, own, strict=True)]
            rank = sum(hits), first.is_basic(name), -shift, first.name_of(name) == name
            found.append((rank, _Heading(position, name, own, hits)))
        if found:
            _, best = max(found)
            weights = (
                numerals[at].weight for at, hit in zip(places, best.hits, strict=True) if hit
            )
            if 2 * sum(best.hits) >= len(lines) and (max(weights) > 2 or best.name in ("a", "b")):
                yield best


def _is_credible(headings: Sequence[_Heading]) -> bool:
    """Say whether the lines show distinct points, and nearly all lines are wholly right."""
    names = Counter(heading.name for heading in headings)
    if sum(map(is_place, names.keys() - {"mid"})) < 2:
        return False
    if any(names[heading.name] > 1 and not all(heading.hits) for heading in headings):
        return False
    by_line = [*zip(*(heading.hits for heading in headings), strict=True)]
    flawed = [hits for hits in by_line if not all(hits)]
    is_few = len(flawed) <= max(1, len(by_line) // 5)
    return is_few and all(2 * sum(hits) > len(hits) for hits in flawed)


def _is_a_choice(matching: Matching, heading: _Heading) -> bool:
    """Say whether a column of the new or best point misses only by showing another of the row."""
    row, numerals = matching.row(heading.ks[0]), matching.work.numerals
    return row.name_of(heading.name) != heading.name and any(
        cell.k == k
        for line, k, hit in zip(matching.work.table, heading.ks, heading.hits, strict=True)
        if not hit
        for cell in matching.matches(numerals[line[heading.position]])
    )


def _stretches(heading: _Heading, lines: list[range]) -> Iterator[Column]:
    """Cut a position's numbers into columns of successive rows."""
    places, width, ks = [line[heading.position] for line in lines], len(lines[0]), heading.ks
    breaks = [
        i for i in range(1, len(ks)) if (places[i] - places[i - 1], ks[i] - ks[i - 1]) != (width, 1)
    ]
    for start, end in pairwise([0, *breaks, len(ks)]):
        holes = tuple(places[i] for i in range(start, end) if not heading.hits[i])
        stretch = range(places[start], places[end - 1] + 1, width)
        yield Column(heading.name, ks[start], stretch, holes)
