"""Loads each course's settings and table layout from resources/presets.json."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

import resources
from engine.solver.editing.starting import WALK_OPTIONS, from_start
from engine.solver.preparing.options import OPTIONS, with_all_defaults
from engine.solver.problem import Problem
from engine.tables.table import Layout


class Preset(NamedTuple):
    title: Mapping[str, str]
    """The keys are language codes."""
    settings: Mapping[str, Any]
    layout: Layout
    walks: bool = False
    """If this is set, the preset finds its own bracket, and so needs a start point."""

    def applied_to(self, problem: Problem) -> Problem:
        defaults = {
            o.name: o.default for o in OPTIONS.values() if o.in_presets or o.name in WALK_OPTIONS
        }
        problem = from_start(problem) if self.walks else problem
        settings = {**defaults, **self.settings}
        if (problem.iterations, problem.evaluations) != (None, None):
            settings["stop"] = Problem.stop  # Like the tolerance, a count is the exercise's own.
        return replace(problem, **settings)


@cache
def presets() -> tuple[Preset, ...]:
    return tuple(
        Preset(
            entry["title"],
            entry["problem"],
            Layout.from_data(entry["layout"]),
            entry.get("walks", False),
        )
        for entry in resources.read_json("presets.json")
    )


def matching_preset(problem: Problem, layout: Layout) -> Preset | None:
    def changes_nothing(preset: Preset) -> bool:
        return with_all_defaults(preset.applied_to(problem)) == with_all_defaults(problem)

    matching = (p for p in presets() if p.layout == layout and changes_nothing(p))
    return max(matching, key=lambda preset: preset.walks, default=None)
