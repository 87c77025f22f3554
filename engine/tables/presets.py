"""Loads the books' conventions and the rules for finding a bracket, from resources/presets.json."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

import resources
from engine.solver.editing.starting import WALK_OPTIONS
from engine.solver.preparing.options import OPTIONS, for_method, method_of, with_all_defaults
from engine.solver.problem import Problem
from engine.tables.table import Layout


class Preset(NamedTuple):
    title: Mapping[str, str]
    """The titles are keyed by language code."""
    settings: Mapping[str, Any]
    """These hold a value for every option that this kind of preset decides."""
    layout: Layout

    def applied_to(self, problem: Problem) -> Problem:
        """Return the problem with those of the settings that its method can use."""
        changed = for_method(replace(problem, **self.settings), method_of(problem))
        settings = {name: getattr(changed, name) for name in self.settings}
        if "stop" in settings and (problem.iterations, problem.evaluations) != (None, None):
            settings["stop"] = None  # Like the tolerance, a count is the exercise's own.
        return replace(problem, **settings)

    @property
    def needs_its_notation(self) -> bool:
        """Tell whether, but for its notation, it would be only a single option."""
        changed = [name for name, value in self.settings.items() if value != OPTIONS[name].default]
        return len(changed) == 1 and Layout(notation=self.layout.notation) == self.layout

    def is_followed_by(self, problem: Problem) -> bool:
        return with_all_defaults(self.applied_to(problem)) == with_all_defaults(problem)


def _load(kind: str, decided: list[str]) -> tuple[Preset, ...]:
    defaults = {name: OPTIONS[name].default for name in decided}
    return tuple(
        Preset(one["title"], defaults | one["problem"], Layout.from_data(one.get("layout", {})))
        for one in resources.read_json("presets.json")[kind]
    )


@cache
def presets() -> tuple[Preset, ...]:
    """Return the books' presets, the default first. They never change the method or the start."""
    return _load("books", [name for name, option in OPTIONS.items() if option.in_presets])


@cache
def bracketing_rules() -> tuple[Preset, ...]:
    return _load("bracketing", [*WALK_OPTIONS])


def matching_preset(problem: Problem, layout: Layout) -> Preset | None:
    """Return the book that is being followed, in its own notation or in another."""
    matching = (
        book
        for book in presets()
        if replace(book.layout, notation=layout.notation) == layout
        and (book.layout == layout or not book.needs_its_notation)
        and book.is_followed_by(problem)
    )
    return max(matching, key=lambda book: book.layout == layout, default=None)
