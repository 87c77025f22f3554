"""Defines the immutable rows of a run: cuts, trials and iterates, the same in both arithmetics."""

from decimal import Decimal
from enum import Enum
from typing import Any, Literal, NamedTuple, Protocol, TypeAlias

from engine.base.numbers import Real, difference, rounded
from engine.solver.problem import Side

Coordinate: TypeAlias = Any
"""A method computes with floats in doubles, and otherwise with exact numbers."""

MOST_EXTRA_MEASUREMENTS = 12
"""An experiment spends at most this many measurements on looking past a stretch of equal values."""

Kept: TypeAlias = Side | Literal["middle"]
Kind: TypeAlias = Literal["plain", "replaced", "golden", "parabolic"]
Outcome: TypeAlias = Literal["start", "better", "worse", "tie"]
"""This is how a trial compares with its rival. A wall at which f has no value counts as worse."""


class Point(Protocol):
    """A point is an x with the value of f there.

    Only an end of the interval, or the answer, can lack a value.
    """

    @property
    def at(self) -> Coordinate: ...
    @property
    def x(self) -> Real: ...
    @property
    def f(self) -> Real | None: ...

    def f_to(self, digits: int) -> Decimal:
        """Return f to more digits than are printed, as far as they are known."""

    def above(self, other: Any) -> Decimal:
        """Return f here minus f at `other`, even where their printed values agree."""


class PlainPoint(NamedTuple):
    """This point's value, if it has one, is known to no more digits than it shows."""

    at: Coordinate
    x: Real
    f: Real | None

    def f_to(self, digits: int) -> Decimal:
        assert self.f is not None
        return rounded(self.f, digits)

    def above(self, other: Point) -> Decimal:
        assert self.f is not None and other.f is not None
        return difference(self.f, other.f)


class Basis(Enum):
    """This says what decided a cut."""

    VALUES = "values"
    EQUAL = "equal"
    SLOPES = "slopes"
    """The values could not be told apart, but f slopes the same way at both probes."""
    INWARD = "inward"
    """The values could not be told apart, and the optimum lies between the probes."""
    UNPROVEN = "unproven"

    @property
    def is_tie(self) -> bool:
        return self not in (Basis.VALUES, Basis.SLOPES)


class Step(NamedTuple):
    """Records cut number `k`: the bracket before it, the two points compared, and the side kept."""

    k: int
    lower: Point
    first: Point
    second: Point
    upper: Point
    kept: Kept
    basis: Basis
    evaluations: int
    """This counts the evaluations so far, with those of this cut."""
    kind: Kind = "plain"
    parabola: tuple[Point, Point, Point] | None = None
    middle: Point | None = None
    """Interval halving compares both probes with this midpoint."""

    @property
    def a(self) -> Real:
        return self.lower.x

    @property
    def b(self) -> Real:
        return self.upper.x

    @property
    def x1(self) -> Real:
        return self.first.x

    @property
    def x2(self) -> Real:
        return self.second.x

    @property
    def f1(self) -> Real:
        assert self.first.f is not None
        return self.first.f

    @property
    def f2(self) -> Real:
        assert self.second.f is not None
        return self.second.f

    @property
    def tie(self) -> bool:
        return self.basis.is_tie

    @property
    def winner(self) -> Point:
        """Return the probe that stays inside the bracket."""
        if self.kept == "middle":
            assert self.middle is not None
            return self.middle
        return self.first if self.kept == "left" else self.second

    @property
    def after(self) -> tuple[Point, Point]:
        """Return the bracket that this cut leaves."""
        if self.kept == "left":
            return self.lower, self.middle or self.second
        if self.kept == "right":
            return self.middle or self.first, self.upper
        return self.first, self.second


class Bracket(NamedTuple):
    """The bracket left when the search ends is the last row of the table, number `k`."""

    k: int
    lower: Point
    upper: Point


class Trial(NamedTuple):
    """Records point number `k`, from 0, of the walk that looks for a bracket."""

    k: int
    point: Point
    rival: Point | None
    """This is the best point before this trial. It is None for the start."""
    outcome: Outcome
    on_wall: bool = False

    @property
    def step(self) -> Decimal | None:
        """Return the signed step that led here from the rival."""
        return None if self.rival is None else difference(self.point.x, self.rival.x)


class Iterate(NamedTuple):
    """Records the new point of iteration `k`, for a method that moves from point to point.

    A start point is recorded as iteration 0, with nothing held and a step of zero.
    """

    k: int
    point: Point
    previous: Point
    """The step is measured from this point: the iterate before, or at first a start point."""
    held: tuple[Point, ...]
    """The method's rule calculated the new point from these points."""
    slope: Real | None
    curvature: Real | None
    """These are f′ and f″ at the new point, where the method uses them and they exist."""
    bracket: tuple[Point, Point] | None
    """This is the bracket that the iteration leaves, if the method keeps one."""
    evaluations: int
    derivatives: int
    """These count the values of f, and of f′ and f″, that the method has used so far."""
    held_slopes: tuple[Real | None, ...] = ()
    """These are f′ at the points held, if the method drew a chord across its bracket."""

    @property
    def x(self) -> Real:
        return self.point.x

    @property
    def f(self) -> Real:
        assert self.point.f is not None
        return self.point.f

    @property
    def step(self) -> Decimal:
        """Return the signed step that led here."""
        return difference(self.point.x, self.previous.x)


class Ending(NamedTuple):
    """This row, number `k`, closes a run of iterates. A run that failed has no answer."""

    k: int
    answer: Point | None
    bracket: tuple[Point, Point] | None


Row: TypeAlias = Step | Bracket
AnyRow: TypeAlias = Trial | Row | Iterate | Ending
"""A run is played as its trials, then its cuts or its iterates, then one closing row."""
