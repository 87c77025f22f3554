"""Loads what a course calls the four points. Notations are data, in resources/notations.json."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import resources


class Notation(NamedTuple):
    """Each mapping has the keys a, x1, x2 and b, for the points from left to right."""

    shown: Mapping[str, str]
    ascii: Mapping[str, str]
    latex: Mapping[str, str]
    order: Sequence[str] = ()
    """These columns come first, where the course orders them its own way."""

    @property
    def title(self) -> str:
        return " < ".join(self.shown.values())


@cache
def notations() -> dict[str, Notation]:
    listed = resources.read_json("notations.json")
    return {name: Notation(**entry) for name, entry in listed.items()}
