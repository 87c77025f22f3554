"""Finds the definitions that are plain numbers, and the values that their sliders offer.

A form shows these before the formula reader has loaded, so this module does without it.
"""

import math
import re
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from engine.base.numbers import LONG, SHORT, difference, log10
from engine.solver.problem import Problem

MOST_STOPS = 100_000
_USUAL_STOPS = 200
_NUMBER = re.compile(r"[-−+]?([0-9]{1,40}([.,][0-9]{0,80})?|[.,][0-9]{1,80})([eE][-+]?[0-9]{1,2})?")
_LIKE_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")


def number_in(text: str) -> Decimal | None:
    """Read a plain number such as "80" or "-0,25". Return None for "2b" or "pi/2"."""
    found = _NUMBER.fullmatch(text.strip())
    return found and Decimal(found[0].replace(",", ".").replace("−", "-"))


def typed(value: Decimal, decimal_comma: bool = False) -> str:
    """Write a number as one would type it. 1.125 keeps its point, as 1,125 is ambiguous."""
    text = format(LONG.normalize(value), "f") if value else "0"
    return text.replace(".", ",") if decimal_comma and not _LIKE_THOUSANDS.fullmatch(text) else text


def round_above(size: Decimal) -> Decimal:
    """Round a positive size up to 1, 2 or 5 times a power of ten."""
    power = math.floor(log10(size))
    return next(n for digit in (1, 2, 5, 10) if (n := Decimal(f"{digit}e{power}")) >= size)


class Track(NamedTuple):
    """A track holds a slider's values: both ends, and between them steps or else round numbers."""

    low: Decimal
    high: Decimal
    step: Decimal | None = None

    @staticmethod
    def around(value: Decimal) -> "Track":
        if value in (-1, 0, 1):  # Nothing is known of its scale.
            return Track(Decimal(-10), Decimal(10))
        far = round_above(abs(value) * Decimal("1.5")).copy_sign(value)
        return Track(*sorted((Decimal(0), far)))

    @property
    def is_plain(self) -> bool:
        """Tell whether all the track's values can be written out as plain numbers."""
        return all(number_in(typed(n)) is not None for n in (self.low, self.high, self.pitch))

    @property
    def is_sound(self) -> bool:
        width = difference(self.high, self.low)
        return width > 0 and (self.step is None or 0 < self.step <= width <= MOST_STOPS * self.step)

    @property
    def pitch(self) -> Decimal:
        width = difference(self.high, self.low)
        return self.step or round_above(SHORT.divide(width, _USUAL_STOPS))

    @property
    def _origin(self) -> Decimal:
        if self.step is not None:
            return self.low
        return LONG.multiply(math.floor(Fraction(self.low) / Fraction(self.pitch)), self.pitch)

    def _steps_to(self, value: Decimal) -> Fraction:
        return Fraction(difference(value, self._origin)) / Fraction(self.pitch)

    @property
    def last(self) -> int:
        return math.ceil(self._steps_to(self.high))

    def within(self, value: Decimal) -> Decimal:
        return max(self.low, min(self.high, value))

    def value_at(self, stop: int) -> Decimal:
        return self.within(LONG.fma(stop, self.pitch, self._origin))

    def stop_near(self, value: Decimal) -> int:
        if self.low < value < self.high:
            return round(self._steps_to(value))
        return 0 if value <= self.low else self.last


class Setting(NamedTuple):
    """Describes a name that has a slider."""

    name: str
    value: Decimal
    track: Track


def parts_of(definition: str) -> tuple[str, str]:
    """Split "NAME=FORMULA" into the name and the formula."""
    name, _, formula = definition.partition("=")
    return name.strip(), formula.strip()


def _track_in(text: str) -> Track | None:
    with suppress(ValueError):
        low, *step, high = map(number_in, text.split(":"))
        if low is not None and high is not None and len(step) < 2 and None not in step:
            return track if (track := Track(low, high, *step)).is_sound else None
    return None


@lru_cache(maxsize=256)
def _setting(name: str, formula: str, span: str) -> Setting | None:
    """Return a name's slider. Results are cached, as a drag asks for every slider at every move."""
    if (value := number_in(formula)) is None:
        return None
    track = _track_in(span)
    if track is None or track.within(value) != value:
        track = Track.around(value)
    return Setting(name, value, track) if track.is_plain else None


def setting_at(problem: Problem, place: int) -> Setting | None:
    """Return the slider of a definition that is a number. A value beyond its range gets a new
    one."""
    if place >= len(problem.definitions):
        return None
    name, formula = parts_of(problem.definitions[place])
    if "(" in name or name == problem.variable:
        return None
    return _setting(name, formula, dict(map(parts_of, problem.sliders)).get(name, ""))


def with_entry(problem: Problem, place: int, entry: str | None) -> Problem:
    """Replace or remove the definition at this place. Its range follows a change of name."""
    entries, ranges = [*problem.definitions], dict(map(parts_of, problem.sliders))
    old = parts_of(entries[place])[0]
    entries[place : place + 1] = [] if entry is None else [entry]
    names = [parts_of(one)[0] for one in entries]
    if entry is not None and old in ranges:
        ranges.setdefault(parts_of(entry)[0], ranges[old])
    kept = [f"{name}={ranges[name]}" for name in dict.fromkeys(names) if name in ranges]
    return replace(problem, definitions=tuple(entries), sliders=tuple(kept))


def with_setting(problem: Problem, place: int, setting: Setting, decimal_comma: bool) -> Problem:
    """Save a slider's value, and its range too, which would otherwise shift with the value."""
    name, value, (low, high, step) = setting
    span = ":".join(typed(part) for part in (low, step, high) if part is not None)
    ranged = replace(problem, sliders=(*problem.sliders, f"{name}={span}"))
    entry = f"{name}={typed(setting.track.within(value), decimal_comma)}"
    return with_entry(ranged, place, entry)
