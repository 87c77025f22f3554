"""Loads the Examples menu, from resources/examples.json."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import resources
from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.solver.problem import Problem


class Group(Template):
    """Each group of examples is a submenu."""

    BASICS = QT_TRANSLATE_NOOP("engine", "First steps")
    APPLIED = QT_TRANSLATE_NOOP("engine", "Applications")
    SHAPES = QT_TRANSLATE_NOOP("engine", "Awkward shapes")
    PRECISION = QT_TRANSLATE_NOOP("engine", "Precision")
    MISSES = QT_TRANSLATE_NOOP("engine", "When the search misses")
    METHODS = QT_TRANSLATE_NOOP("engine", "Other methods, and how they fail")


class Example(NamedTuple):
    title: Mapping[str, str]
    lesson: Mapping[str, str]
    """This says what the example teaches. Like the title, it is keyed by language code."""
    problem: Problem
    optimum: str
    """This is the global optimum, as a constant formula."""
    verdict: str
    group: str = "methods"
    """This is the name of a `Group`, in lower case."""


@cache
def examples() -> tuple[Example, ...]:
    return tuple(
        Example(**{**entry, "problem": Problem(**entry["problem"])})
        for entry in resources.read_json("examples.json")
    )
