"""Reads the ranges of the names that vary, and draws their combinations in a seeded order."""

import hashlib
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from engine.base.notices import InvalidInput, Notice
from engine.problem_sets.variants.catalogue import VariantFault
from engine.solver.editing.naming import with_definition
from engine.solver.editing.sliders import Track, number_in, parts_of, typed
from engine.solver.problem import Problem

_MAY_BE_THOUSANDS = re.compile(r"(?<![0-9])[1-9][0-9]{0,2},000(?![0-9])")


class Range(NamedTuple):
    name: str
    track: Track

    @property
    def size(self) -> int:
        """Count the values. Unlike a slider, a range leaves out a high end that its step misses."""
        low, high, step = self.track
        if step is None:
            return self.track.last + 1
        return (Fraction(high) - Fraction(low)) // Fraction(step) + 1

    @property
    def stop_of_zero(self) -> int | None:
        stop = self.track.stop_near(Decimal(0))
        return stop if stop < self.size and self.track.value_at(stop) == 0 else None

    @property
    def text(self) -> str:
        low, high, step = self.track
        return f"{self.name}=" + ":".join(typed(n) for n in (low, step, high) if n is not None)


def vary_fault(code: VariantFault, **values: object) -> InvalidInput:
    return InvalidInput(Notice(code, values, field="vary"))


def read_range(text: str) -> Range:
    """Read NAME=LOW:STEP:HIGH, or NAME=LOW:HIGH for a slider's own steps. Raises InvalidInput."""
    name, span = parts_of(text)
    if not name or "=" not in text or "(" in name:
        raise vary_fault(VariantFault.NO_NAME)
    parts = span.split(":")
    numbers = [number for number in map(number_in, parts) if number is not None]
    if len(numbers) == len(parts) in (2, 3) and not _MAY_BE_THOUSANDS.search(span):
        track = Track(numbers[0], numbers[-1], *numbers[1:-1])
        if track.is_sound and track.is_plain:
            return Range(name, track)
    raise vary_fault(VariantFault.BAD_RANGE, name=name)


def _shuffled(size: int, seed: int) -> Iterator[int]:
    """Yield each number below `size` once, by a Fisher–Yates shuffle that stores only its swaps.

    A hash takes the place of `random`, whose draws may change with Python's version.
    """
    swapped: dict[int, int] = {}
    for place in range(size):
        noise = hashlib.shake_128(f"{seed}:{place}".encode()).digest(16 + size.bit_length() // 8)
        other = place + int.from_bytes(noise, "big") % (size - place)
        yield swapped.get(other, other)
        swapped[other] = swapped.get(place, place)


def _drawn(
    ranges: Sequence[Range], seed: int, skipped: Sequence[int | None]
) -> Iterator[dict[str, Decimal]]:
    """Yield the combinations in which each name avoids its skipped stop, if it has one."""
    sizes = [one.size - (skip is not None) for one, skip in zip(ranges, skipped, strict=True)]
    for rest in _shuffled(math.prod(sizes), seed):
        values = {}
        for (name, track), size, skip in zip(ranges, sizes, skipped, strict=True):
            rest, stop = divmod(rest, size)
            values[name] = track.value_at(stop + (skip is not None and stop >= skip))
        yield values


def combinations(ranges: Sequence[Range], seed: int) -> Iterator[dict[str, Decimal]]:
    """Yield every combination of the names' values once, in the order that the seed gives.

    Those with a 0 come last, since a 0 takes a term out of the formula.
    """
    zeros = [one.stop_of_zero for one in ranges]
    yield from _drawn(ranges, seed, zeros)
    if any(zero is not None for zero in zeros):
        every = _drawn(ranges, seed, [None] * len(ranges))
        yield from (values for values in every if 0 in values.values())


def with_values(problem: Problem, values: dict[str, Decimal]) -> Problem:
    for name, value in values.items():
        problem = with_definition(problem, name, typed(value))
    return problem


def with_sliders(problem: Problem, ranges: Sequence[Range]) -> Problem:
    """Give the names' sliders these ranges, so that a variant opens with them in the form."""
    names = {one.name for one in ranges}
    others = (text for text in problem.sliders if parts_of(text)[0] not in names)
    return replace(problem, sliders=(*others, *(one.text for one in ranges)))
