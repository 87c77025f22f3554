"""Loads the Examples menu, from resources/examples.json."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import resources
from engine.solver.problem import Problem


class Example(NamedTuple):
    title: Mapping[str, str]
    lesson: Mapping[str, str]
    """This says what the example teaches. Like the title, it is keyed by language code."""
    problem: Problem
    optimum: str
    """This is the global optimum, as a constant formula."""
    verdict: str


@cache
def examples() -> tuple[Example, ...]:
    return tuple(
        Example(**{**entry, "problem": Problem(**entry["problem"])})
        for entry in resources.read_json("examples.json")
    )
