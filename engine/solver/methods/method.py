"""Defines what a method declares about itself. The rest of the engine knows nothing else of it."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import Enum, auto
from fractions import Fraction
from functools import cmp_to_key
from typing import Any, Literal, NamedTuple

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.base.numbers import log10
from engine.formula.tree import Comparison
from engine.solver.methods.grid import Grid
from engine.solver.methods.rules import RELATIVE_TEST_OF_CUTS, STOP_TESTS, Rules
from engine.solver.objective.objective import Objective
from engine.solver.problem import POINT_RULES, WIDTH_RULES, Problem, Report, StopRule
from engine.solver.settings import Settings
from engine.solver.steps import Coordinate, Point, Step

BRACKET_OPTIONS = ("report", "seek_global", "growth", "expansion")
_DECIMAL = re.compile(r"[0-9]?[.,][0-9]{1,12}")
_LONGEST_RATIO = 14


class Variant(Template):
    RATIO = QT_TRANSLATE_NOOP("engine", "Section at {ratio}")


class Model(Enum):
    """A model is what a method fits to f. It decides how the method is drawn and explained."""

    NONE = auto()
    """Nothing is drawn, and the method's `placement` explains each step."""
    PARABOLA = auto()
    """The method fits a parabola to three values of f."""
    SIGN = auto()
    """The method reads only the sign of f′."""
    CHORD = auto()
    """The method draws a chord through two values of f′."""
    TANGENT = auto()
    """The method draws the tangent to f′ at one point, which gives a parabola that touches f."""

    @property
    def is_drawn(self) -> bool:
        return self not in (Model.NONE, Model.SIGN)


class Forecast(NamedTuple):
    """A forecast is what can be said of a run before it starts."""

    cuts: int | None
    finest: float
    """This is the logarithm of the least distance between points, which sets the digits kept."""
    sure: bool = True


class Stalled(Exception):
    """This is raised when the arithmetic, or the rounding, has no room for a new point."""


class Diverged(Exception):
    """This is raised when a method cannot go on from a point. The template names the cause."""

    def __init__(self, cause: Template, point: Point | None = None, **values: object) -> None:
        super().__init__(cause)
        self.cause, self.point, self.values = cause, point, values


class Move(NamedTuple):
    """A move is a new point with the points that it came from.

    The driver makes an `Iterate` of it.
    """

    point: Point
    held: tuple[Point, ...]
    bracket: tuple[Point, Point] | None = None
    is_last: bool = False
    failure: Diverged | None = None
    """If this is set, the run ends with this failure once the move is recorded."""


def open_forecast(settings: Settings) -> Forecast:
    """Forecast a run whose length depends on the function."""
    return Forecast(settings.count, log10(settings.tolerance))


@dataclass(frozen=True)
class Method:
    """A method has either `cuts` or `moves`, and that decides the family of its rows."""

    name: str
    title: Template
    summary: Template
    """This line stands under the title in the list, since courses differ in their names."""
    placement: Template
    """This sentence says where the method puts its new points."""
    rules: Rules
    variants: Mapping[tuple[str, object], Rules] = field(default_factory=dict, hash=False)
    """These rules apply instead, where the option named has the value given."""
    cuts: Callable[[Objective, Settings], Iterator[Step]] | None = None
    moves: Callable[[Any, Settings, Sequence[Point]], Iterator[Move]] | None = None
    forecast: Callable[[Settings], Forecast] = open_forecast
    """This predicts the run.

    It may raise InvalidInput for settings that the method cannot work with.
    """
    model: Model = Model.NONE
    """A method with `moves` fits this to f. The plot draws it, and the sentences speak of it."""
    start_points: int = 0
    """The method starts from this many points. With none, it needs a bracket and keeps one."""
    derivative: int = 0
    """This is the highest order of derivative that the method needs."""
    stops: tuple[StopRule, ...] = (*WIDTH_RULES, *POINT_RULES)
    """The method can meet these stop rules. The first is its default."""
    options: tuple[str, ...] = BRACKET_OPTIONS
    """Some options, those with a `refusal`, suit only certain methods. This method takes these."""
    grid: Grid | None = None
    """This places the probes on the steps of a dial. Without it, a resolution is refused."""
    reuses: bool = False
    """If true, an iteration after the first takes one evaluation, and otherwise two."""
    first_evaluations: int = 2
    stops_itself: bool = False
    """If true, `cuts` ends at the tolerance, instead of running until a stop rule is met."""
    stops_as_fminbnd: bool = False
    """If true, in doubles the method reads the tolerance as MATLAB's fminbnd does."""
    labels_steps: bool = False
    """If true, its steps are of several kinds, which the table then names."""
    report: Report | Literal["last"] = "midpoint"
    ratio: str | None = None
    """This ratio, as it was typed, takes the place of the golden one."""

    def __hash__(self) -> int:
        return hash(self.name)

    def as_set_in(self, problem: Problem) -> "Method":
        """Return the method with the problem's ratio, if it takes one."""
        has_ratio = problem.ratio is not None and "ratio" in self.options
        return replace(self, ratio=problem.ratio) if has_ratio else self

    @property
    def label(self) -> Notice:
        """Name the method. A section at another ratio is not golden, so its ratio names it."""
        if self.ratio is None:
            return Notice(self.title)
        typed = " ".join(self.ratio.split())
        if _DECIMAL.fullmatch(typed):
            return Notice(Variant.RATIO, {"ratio": Decimal(typed.replace(",", "."))})
        short = typed if len(typed) <= _LONGEST_RATIO else f"{typed[:_LONGEST_RATIO]}…"
        return Notice(Variant.RATIO, {"ratio": short})

    @property
    def has_two_probes(self) -> bool:
        return self.cuts is not None and self.first_evaluations == 2

    @property
    def keeps_bracket(self) -> bool:
        return not self.start_points

    @property
    def first_number(self) -> int:
        """Return the first start point's subscript.

        A parabola's three points count from 1. Other start points end at 0, so that iteration k
        gives point k.
        """
        return 1 if self.start_points == 3 else 1 - self.start_points

    def rules_for(self, problem: Problem) -> Rules:
        chosen = (
            r for (name, value), r in self.variants.items() if getattr(problem, name) == value
        )
        return next(chosen, self.rules)

    def stop_test(self, rule: StopRule) -> Comparison:
        return RELATIVE_TEST_OF_CUTS if self.cuts and rule == "relative" else STOP_TESTS[rule]


def best_first(objective: Objective, points: Sequence[Point]) -> list[Point]:
    """Sort points from the best to the worst. Equal ones keep their order."""
    return sorted(points, key=cmp_to_key(objective.excess))


def best_of(objective: Objective, points: Sequence[Point]) -> Point:
    return best_first(objective, points)[0]


def is_same_place(one: Coordinate, other: Coordinate) -> bool:
    """Say whether two coordinates are equal, or are doubles that differ only by rounding."""
    return bool(abs(one - other) <= (4 * math.ulp(one) if isinstance(one, float) else 0))


def geometric_forecast(
    settings: Settings, shrink: float, floor: Fraction = Fraction(0)
) -> Forecast:
    """Forecast a run in which each cut multiplies the width above `floor` by 10**shrink."""
    excess = settings.interval.width - floor
    if settings.count is not None:
        return Forecast(settings.count, log10(excess) + settings.count * shrink)
    finest = log10(settings.absolute_tolerance)
    if not settings.stops_at_width:
        return Forecast(None, finest)
    if settings.interval.width <= settings.target_width:
        return Forecast(0, finest)
    cuts = (log10(settings.target_width - floor) - log10(excess)) / shrink
    # A width that lands exactly on the tolerance meets it, whatever the logarithms' rounding.
    return Forecast(max(1, math.ceil(cuts - 1e-11)), finest)
