"""Finds the numbers that can be dragged along the x axis, and the values that they snap to."""

import math
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from engine.base.numbers import LONG, log10, rounded
from engine.solver.catalogue import Note
from engine.solver.editing.sliders import typed
from engine.solver.settings import Location
from engine.solver.task import Task

_PI = Fraction(math.pi)
_PARTS_OF_PI = (24, 12, 4, 2, 1)
_COARSEST = 8
"""Fractions of π to snap to are at most this many times the snapping distance apart.

Otherwise a handle would trail far behind the pointer.
"""


class Snap(NamedTuple):
    x: Fraction
    text: str


class Handle(NamedTuple):
    field: str
    """This is the number's name in `Problem`."""
    x: Fraction
    least: Fraction | None
    most: Fraction | None
    pi: str
    """This is how π was spelt, if this number is to stay a multiple of it."""
    may_touch: bool
    """If this is set, the number may lie on its limits, as a start may lie on a wall."""
    other_starts: tuple[Snap, ...] = ()
    """These are the other start points that the same field lists."""
    part: int = 0
    """This is the number's place in that list."""

    def field_text(self, snap: Snap) -> str:
        texts = [fellow.text for fellow in self.other_starts]
        return "; ".join((*texts[: self.part], snap.text, *texts[self.part :]))

    def snapped(self, x: Fraction, reach: Fraction, decimal_comma: bool = False) -> Snap | None:
        """Return a round number within about `reach` of x, or None if the limits leave none."""
        gap = 0 if self.may_touch else 2 * reach
        x = x if self.least is None else max(x, self.least + gap)
        x = x if self.most is None else min(x, self.most - gap)
        for near in (x, x - 2 * reach, x + 2 * reach):
            if self._allows((snap := self._round(near, reach, decimal_comma)).x):
                return snap
        return None

    def _allows(self, x: Fraction) -> bool:
        if any(x == fellow.x for fellow in self.other_starts):
            return False
        inside = (self.least is None or self.least < x) and (self.most is None or x < self.most)
        return inside or (self.may_touch and x in (self.least, self.most))

    def _round(self, x: Fraction, reach: Fraction, decimal_comma: bool) -> Snap:
        if not self.pi:
            number = roundest(x, reach)
            return Snap(Fraction(number), typed(number, decimal_comma))
        turns, reach = x / _PI, reach / _PI
        parts = next(
            (n for n in _PARTS_OF_PI if 2 * reach <= Fraction(1, n) <= _COARSEST * reach), 0
        )
        if parts:
            turns = Fraction(round(turns * parts), parts)
            factor, under = str(turns.numerator), f"/{turns.denominator}" * (turns.denominator > 1)
        else:
            number = roundest(turns, reach)
            turns, factor, under = Fraction(number), typed(number, decimal_comma), ""
        factor = {"1": "", "-1": "-"}.get(factor, factor)
        return Snap(turns * _PI, f"{factor}{self.pi}{under}" if turns else "0")


def _pitches(reach: Fraction) -> Iterator[Decimal]:
    power = math.floor(log10(reach))
    yield from (Decimal(f"{n}e{p}") for p in range(power + 3, power - 2, -1) for n in (5, 1))


def roundest(x: Fraction, reach: Fraction) -> Decimal:
    """Return the number within `reach` that lies on the coarsest grid of tens and fives."""
    near = (LONG.multiply(round(x / Fraction(pitch)), pitch) for pitch in _pitches(reach))
    return next(number for number in near if abs(Fraction(number) - x) <= reach)


def _pi_in(text: str) -> str:
    return next((spelling for spelling in ("π", "pi") if spelling in text.lower()), "")


def is_typed_in_pi(task: Task) -> bool:
    return any(handle.pi for handle in handles(task))


def _written(point: Location) -> str:
    from engine.formula.printing.plain_text import to_text  # It loads Arb, which a task has done.

    short = rounded(point.value, 12)
    return typed(short, False) if Fraction(short) == point.value else to_text(point.tree)


def _start_handles(task: Task) -> list[Handle]:
    """Return a handle for each start point. A drag writes all the points into their field."""
    problem = task.completed
    if problem.start is not None:  # The step stays, so any other points move with this one.
        return [Handle("start", task.starts[0].value, None, None, _pi_in(problem.start), True)]
    texts = problem.points.split(";") if problem.points else map(_written, task.starts)
    points = [Snap(p.value, text.strip()) for p, text in zip(task.starts, texts, strict=True)]
    return [
        Handle("points", x, None, None, _pi_in(text), True, (*points[:n], *points[n + 1 :]), n)
        for n, (x, text) in enumerate(points)
    ]


def handles(task: Task) -> list[Handle]:
    """Return handles for the interval's ends, or else for the start points and any walls."""
    if task.source.tree is None:  # Measured values belong to the points that were measured.
        return []
    if task.starts:
        return _start_handles(task)
    fields = ["lower", "upper"]
    if any(note.code is Note.SWAPPED_ENDS for note in task.notes):
        fields.reverse()
    xs: list[Fraction | None] = [task.typed_interval.a, task.typed_interval.b]
    if (walk := task.walk) is not None:
        fields.insert(1, "start")
        xs = [point and point.value for point in (walk.lower_wall, walk.start, walk.upper_wall)]
    spellings = [_pi_in(getattr(task.completed, field) or "") for field in fields]
    limits = [None, *xs, None]
    return [
        # Zero is a multiple of π too, if its neighbour is.
        Handle(
            field, x, limits[n], limits[n + 2], spellings[n] if x else max(spellings), bool(walk)
        )
        for n, (field, x) in enumerate(zip(fields, xs, strict=True))
        if x is not None
    ]
