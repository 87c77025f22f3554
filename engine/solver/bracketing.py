"""Finds a bracket by walking from a start point, in growing steps, until f stops improving."""

import math
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from engine.base.notices import Notice
from engine.base.numbers import Real, rounded
from engine.formula.reasons import Reason
from engine.formula.tree import Node, Product, Sum
from engine.solver.catalogue import Failure
from engine.solver.objective.objective import Objective, Source, UndefinedAt, ValueNeeded
from engine.solver.settings import Location, Settings
from engine.solver.steps import MOST_EXTRA_MEASUREMENTS, Outcome, PlainPoint, Point, Trial

MAX_TRIALS = 200

_MOST_HALVINGS = 64
_FARTHEST = 10**300
_OFFSET_DIGITS = 340
"""An offset from the start is rounded to this many digits, as the growth may be irrational."""


class Walk(NamedTuple):
    start: Location
    step: Location
    growth: Fraction
    lower_wall: Location | None
    upper_wall: Location | None


class Bracketing(NamedTuple):
    trials: tuple[Trial, ...]
    ends: tuple[Location, Location]
    """These are the ends of the bracket, or else of the range walked."""
    digits: int
    """The trials' numbers have this many significant digits."""
    status: Literal["found", "unbracketed", "undefined", "waiting"] = "found"
    error: Notice | None = None
    pending: Decimal | None = None
    undefined_at: Decimal | None = None

    @property
    def found(self) -> bool:
        return self.status == "found"

    def closes(self, trial: Trial) -> bool:
        """Say whether this is the trial that gave the bracket."""
        return self.found and trial.k == len(self.trials) - 1


class _NoValley(Exception):
    pass


def _exact_path(walk: Walk, sign: int, by_steps: bool) -> Iterator[Location]:
    offset = power = Fraction(1)
    while True:
        tree = Product(walk.step.tree, (("*", Location.of(sign * offset).tree),))
        value = walk.start.value + sign * offset * walk.step.value
        yield Location(Sum(walk.start.tree, (("+", tree),)), value)
        power = Fraction(rounded(power * walk.growth, _OFFSET_DIGITS))
        offset = offset + power if by_steps else power


def _double_path(walk: Walk, sign: int, by_steps: bool) -> Iterator[Location]:
    x = start = float(walk.start.value)
    step = sign * float(walk.step.value)
    while math.isfinite(x := (x if by_steps else start) + step):
        yield Location.of(Fraction(x))
        step *= float(min(walk.growth, Fraction(_FARTHEST)))
    raise _NoValley


def _is_overflow(undefined: UndefinedAt) -> bool:
    return undefined.reason.code in (Reason.TOO_LARGE, Reason.DOUBLE_OVERFLOW)


def _true_value(tree: Node | None, location: Location) -> Decimal | None:
    """Return f calculated in Arb, which overflows far later than doubles, or None if that fails."""
    from engine.solver.objective.derivative_values import rough_value  # It loads Arb.

    return None if tree is None else rough_value(tree, location.value)


class _Walker:
    def __init__(
        self, objective: Objective, settings: Settings, walk: Walk, tree: Node | None
    ) -> None:
        self._objective, self._settings, self._walk, self._tree = objective, settings, walk, tree
        self.trials: list[Trial] = []
        self.visited: list[Location] = []

    def bracket(self) -> tuple[Location, Location]:
        start = self._walk.start
        origin = self._try(start, None, False).point
        behind, is_level = start, False
        for sign in (1, -1):
            # `farthest` is the last point with the best value, which only a tie moves past `best`.
            before, best, farthest, best_point, ties = behind, start, start, origin, 0
            for location, on_wall in self._path(sign):
                location, trial = self._step(best, best_point, location, on_wall)
                if trial.outcome == "better":
                    before, best, farthest, best_point = farthest, location, location, trial.point
                    is_level, ties = False, 0
                elif trial.outcome == "tie" and (
                    is_level or self._is_level(best, best_point, location)
                ):
                    farthest, is_level, ties = location, True, ties + 1
                    if ties == MOST_EXTRA_MEASUREMENTS:
                        if best is not start or sign == -1:
                            return before, farthest
                        behind = farthest
                        break
                elif best is start and sign == 1 and trial.outcome == "worse":
                    behind = location
                    break
                else:
                    return before, location
            else:  # The path has ended at a wall.
                if best is not start or sign == -1:
                    return before, farthest
                behind = farthest
        raise AssertionError("the second direction always ends the walk")

    def _step(
        self, best: Location, rival: Point, location: Location, on_wall: bool
    ) -> tuple[Location, Trial]:
        """Try a point. Return the trial, and the place that it gives as an end of the bracket."""
        rising, resolution = location.value > best.value, self._settings.resolution
        try:
            trial = self._try(location, rival, on_wall, rising)
        except UndefinedAt as undefined:
            if not (_is_overflow(undefined) and self.trials[-1].outcome == "better"):
                raise
            location = self._short_of_overflow(best, rival, location, undefined)
            trial = self._try(location, rival, False, rising)
        if resolution and trial.point.f is None:  # On a grid the search would probe this wall.
            location = Location.of(location.value + (-resolution if rising else resolution))
        return location, trial

    def _short_of_overflow(
        self, best: Location, rival: Point, overflow: Location, failure: UndefinedAt
    ) -> Location:
        """Find a worse point before an overflow, which does not itself say whether f is worse."""
        objective, near, far = self._objective, best.value, overflow.value
        assert rival.f is not None
        edge = rival.f
        for _ in range(_MOST_HALVINGS):
            middle = Location.of((near + far) / 2)
            if self._settings.problem.arithmetic == "double":
                middle = Location.of(Fraction(float(middle.value)))
            try:
                value = objective.preview(objective.coordinate(middle)).f
            except UndefinedAt:
                far = middle.value
                continue
            assert value is not None
            if self._is_worse(value, rival.f):
                return middle
            near, edge = middle.value, value
        # f may have run off on the better side, or have jumped into an overflow on either side.
        beyond = _true_value(self._tree, overflow)
        if beyond is None:
            has_run_off = Decimal(edge).copy_abs() > _FARTHEST and self._is_worse(0.0, edge)
            raise _NoValley if has_run_off else failure
        raise _NoValley if self._is_worse(rival.f, beyond) else failure

    def _is_worse(self, value: Real, other: Real) -> bool:
        return value < other if self._settings.maximise else value > other

    def _is_level(self, best: Location, rival: Point, tied: Location) -> bool:
        """Say whether two equal measurements lie on a level stretch, and not astride a valley."""
        if self._settings.problem.experiment is None:
            return False
        low, high = sorted((best.value, tied.value))
        # The golden section would put its first probe here, and then has it for nothing.
        inner = high - Fraction(self._objective.golden_ratio) * (high - low)
        if resolution := self._settings.resolution:
            inner = low + round((inner - low) / resolution) * resolution
        if not low < inner < high:
            return True
        return self._try(Location.of(inner), rival, False, inner > best.value).outcome == "tie"

    def _path(self, sign: int) -> Iterator[tuple[Location, bool]]:
        """Yield the points in one direction, and whether each is on the wall, where the path
        ends.
        """
        walk, problem, resolution = self._walk, self._settings.problem, self._settings.resolution
        direction = sign if walk.step.value > 0 else -sign
        wall = walk.upper_wall if direction > 0 else walk.lower_wall
        if wall is not None and wall.value == walk.start.value:
            return
        path = _double_path if problem.arithmetic == "double" and not resolution else _exact_path
        steps = 0
        for location in path(walk, sign, problem.expansion == "steps"):
            if resolution:
                steps = max(steps + 1, round(abs(location.value - walk.start.value) / resolution))
                location = Location.of(walk.start.value + direction * steps * resolution)
            if wall is not None and direction * (location.value - wall.value) >= 0:
                yield wall, True
                return
            if abs(location.value - walk.start.value) > _FARTHEST:
                raise _NoValley
            yield location, False

    def _try(
        self, location: Location, rival: Point | None, on_wall: bool, rising: bool = True
    ) -> Trial:
        if len(self.trials) == MAX_TRIALS:
            raise _NoValley
        objective = self._objective
        outcome: Outcome = "start"
        try:
            point = objective.probe(objective.coordinate(location))
        except UndefinedAt as undefined:
            if not on_wall:  # Like an interval's end, a wall need not have a value.
                raise
            point, outcome = PlainPoint(None, undefined.x, None), "worse"
        if rival is not None and outcome == "start":
            first, second = (rival, point) if rising else (point, rival)
            kept, basis = objective.compare(first, second, "left")
            outcome = (
                "tie" if basis.is_tie else "better" if rising == (kept == "right") else "worse"
            )
        self.trials.append(Trial(len(self.trials), point, rival, outcome, on_wall))
        self.visited.append(location)
        return self.trials[-1]


def find_bracket(
    objective: Objective, settings: Settings, walk: Walk, source: Source, digits: int
) -> Bracketing:
    walker, variable = _Walker(objective, settings, walk, source.tree), source.variable

    def ended(ends: list[Location], *outcome: Any) -> Bracketing:
        ends = sorted(ends, key=lambda end: end.value)
        return Bracketing(tuple(walker.trials), (ends[0], ends[-1]), digits, *outcome)

    def gave_up(*outcome: Any) -> Bracketing:
        interval = settings.interval
        first = [Location(interval.lower, interval.a), Location(interval.upper, interval.b)]
        return ended(first + walker.visited, *outcome)

    try:
        return ended([*walker.bracket()])
    except ValueNeeded as needed:
        walker.visited.append(Location.of(Fraction(needed.x)))
        return gave_up("waiting", None, needed.x)
    except UndefinedAt as undefined:
        values = {"variable": variable, "x": rounded(undefined.x, 9), "reason": undefined.reason}
        code = Failure.UNDEFINED_STEP if walker.trials else Failure.UNDEFINED_START
        return gave_up("undefined", Notice(code, values), None, Decimal(undefined.x))
    except _NoValley:
        pass
    code = Failure.NO_PEAK if settings.maximise else Failure.NO_VALLEY
    last = rounded(walker.trials[-1].point.x, 4)
    return gave_up("unbracketed", Notice(code, {"variable": variable, "x": last}))
