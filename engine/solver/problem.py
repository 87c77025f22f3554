"""Holds every choice that defines a search, as typed. `engine.solver.preparing` gives it meaning.

Each option is declared here and nowhere else. The command line, the form, presets, problem files
and validation read these declarations through `engine.solver.preparing.options`.
"""

from collections.abc import Mapping
from dataclasses import KW_ONLY, MISSING, dataclass, field, replace
from typing import Any, Literal, TypeAlias

from engine.base.notices import QT_TRANSLATE_NOOP
from engine.solver.catalogue import Refusal

Side: TypeAlias = Literal["left", "right"]
Arithmetic: TypeAlias = Literal["exact", "double"]
StopRule: TypeAlias = Literal[
    "width", "half-width", "relative", "step", "slope", "value", "fraction"
]
Keep: TypeAlias = Literal["neighbours", "latest"]
Report: TypeAlias = Literal["midpoint", "best"]
Expansion: TypeAlias = Literal["steps", "distance"]

WIDTH_RULES: tuple[StopRule, ...] = ("width", "half-width", "fraction")
POINT_RULES: tuple[StopRule, ...] = ("step", "relative", "value")

MAX_CUTS = 5000
DEFAULT_TOLERANCE = "1e-5"
DEFAULT_METHOD = "golden"


def option(default: Any, flag: str, help: str, label: str = "", **details: Any) -> Any:
    """Declare a field of `Problem` as an option. With a label, it gets a control under Options."""
    return field(default=default, metadata={"flag": flag, "help": help, "label": label, **details})


@dataclass(frozen=True)
class Experiment:
    """Describes a function with no formula by its two quantities and the values recorded so far."""

    x_name: str = "x"
    x_unit: str = ""
    f_name: str = "f"
    f_unit: str = ""
    resolution: str | None = None
    """This is the step of the dial that sets x."""
    measurements: tuple[tuple[str, str], ...] = ()
    """This lists each x and its value, as decimal numbers, in the order in which they were taken.
    """
    undefined: tuple[str, ...] = ()
    """These are the walls at which a measurement found that f has no value."""


@dataclass(frozen=True)
class Problem:
    """A problem is a search to run. Real numbers are constant formulas, such as "2*pi" or "1e-5".

    None means "not given". The formula's text may then state the value; else a default applies.
    """

    formula: str = option(MISSING, "FORMULA", 'the function, such as "sin x"')
    lower: str = option("", "--from A", "one end of the interval; with --start, a wall")
    upper: str = option("", "--to B", "the other end")
    tolerance: str | None = option(
        None, "--tol T", "the final width, or a relative error in percent (1e-5)"
    )
    _: KW_ONLY
    maximise: bool | None = option(
        None, "--max", "find a maximum", opposite=("--min", "find a minimum (the default)")
    )
    arithmetic: Arithmetic = option(
        "exact", "--arithmetic", "proven comparisons, or IEEE doubles (exact)",
        QT_TRANSLATE_NOOP("engine", "Arithmetic"), in_presets=True,
        choices={
            "exact": QT_TRANSLATE_NOOP("engine", "Exact"),
            "double": QT_TRANSLATE_NOOP("engine", "Doubles"),
        },
    )  # fmt: skip
    degrees: bool = option(
        False, "--degrees", "angles in degrees", QT_TRANSLATE_NOOP("engine", "Angles in degrees")
    )
    method: str | None = option(
        None, "--method", "the method (golden)",
        QT_TRANSLATE_NOOP("engine", "Method"),
    )  # fmt: skip
    stop: StopRule | None = option(
        None, "--stop", "what is compared with T (each method has its default)",
        QT_TRANSLATE_NOOP("engine", "Stop at"), in_presets=True,
        choices={
            "width": QT_TRANSLATE_NOOP("engine", "Width"),
            "half-width": QT_TRANSLATE_NOOP("engine", "Half the width"),
            "relative": QT_TRANSLATE_NOOP("engine", "Relative error"),
            "step": QT_TRANSLATE_NOOP("engine", "Last step"),
            "slope": QT_TRANSLATE_NOOP("engine", "Slope"),
            "value": QT_TRANSLATE_NOOP("engine", "Change in f"),
            "fraction": QT_TRANSLATE_NOOP("engine", "Share of the first width"),
        },
    )  # fmt: skip
    iterations: int | None = option(None, "--iterations N", "a fixed count of cuts in place of T")
    evaluations: int | None = option(
        None, "--evaluations N", "a fixed count of evaluations in place of T"
    )
    report: Report | None = option(
        None, "--report", "the answer (midpoint; best for brent)",
        QT_TRANSLATE_NOOP("engine", "Answer"), in_presets=True,
        choices={
            "midpoint": QT_TRANSLATE_NOOP("engine", "Midpoint"),
            "best": QT_TRANSLATE_NOOP("engine", "Best point"),
        },
        refusal=Refusal.NO_REPORT_CHOICE,
    )  # fmt: skip
    tie: Side = option(
        "left", "--tie", "the side kept when the values are equal (left)",
        QT_TRANSLATE_NOOP("engine", "On a tie"), in_presets=True,
        choices={
            "left": QT_TRANSLATE_NOOP("engine", "Keep the left"),
            "right": QT_TRANSLATE_NOOP("engine", "Keep the right"),
        },
        refusal=Refusal.NO_TIE_CHOICE,
    )  # fmt: skip
    ratio: str | None = option(
        None, "--ratio R", "a rounded ratio, such as 0.618",
        QT_TRANSLATE_NOOP("engine", "Ratio"), in_presets=True,
        placeholder=QT_TRANSLATE_NOOP("engine", "(√5 − 1)/2"),
        refusal=Refusal.NO_RATIO,
    )  # fmt: skip
    gap: str | None = option(
        None, "--gap D", "between dichotomous probes, or Fibonacci's last two (T/10)",
        QT_TRANSLATE_NOOP("engine", "Gap"), in_presets=True,
        placeholder=QT_TRANSLATE_NOOP("engine", "tolerance / 10"),
        refusal=Refusal.NO_GAP,
    )  # fmt: skip
    reuse: bool = option(
        True, "--no-reuse", "compute both probes afresh at every cut",
        QT_TRANSLATE_NOOP("engine", "Reuse the surviving probe"), in_presets=True,
        refusal=Refusal.NO_REUSE_CHOICE,
    )  # fmt: skip
    seek_global: bool = option(
        False, "--global", "search around the leftmost global optimum",
        QT_TRANSLATE_NOOP("engine", "Aim at the global optimum"), refusal=Refusal.NO_BRACKET,
    )  # fmt: skip
    max_iterations: int | None = option(
        None, "--max-iterations N", "a cap on the cuts, beside the stop rule (5000)",
        QT_TRANSLATE_NOOP("engine", "Most cuts"), placeholder=QT_TRANSLATE_NOOP("engine", "5000"),
    )  # fmt: skip
    start: str | None = option(
        None, "--start X0", "the start point, or where a bracket is sought from"
    )
    step: str | None = option(None, "--step H", "the first step from X0")
    growth: str | None = option(
        None, "--growth G", "the factor by which the steps grow, above 1 (2)",
        QT_TRANSLATE_NOOP("engine", "Growth"), placeholder=QT_TRANSLATE_NOOP("engine", "2"),
        needs="start", refusal=Refusal.NO_BRACKET,
    )  # fmt: skip
    expansion: Expansion = option(
        "steps", "--expansion", "what G multiplies: each step, or the distance from X0 (steps)",
        QT_TRANSLATE_NOOP("engine", "What grows"), needs="start", refusal=Refusal.NO_BRACKET,
        choices={
            "steps": QT_TRANSLATE_NOOP("engine", "Each step"),
            "distance": QT_TRANSLATE_NOOP("engine", "The distance"),
        },
    )  # fmt: skip
    definitions: tuple[str, ...] = option((), "--let NAME=FORMULA", "a definition; may be repeated")
    variable: str = option("", "--variable NAME", "which name is the variable; it needs no value")
    sliders: tuple[str, ...] = option(
        (), "", "the sliders' ranges, as NAME=LOW:HIGH or NAME=LOW:STEP:HIGH"
    )
    experiment: Experiment | None = option(None, "", "in place of the formula")
    points: str | None = option(
        None, "--points P;Q;R", "the start points of secant, newton or parabolic, in order",
        refusal=Refusal.NO_POINTS,
    )  # fmt: skip
    keep: Keep = option(
        "neighbours", "--keep", "which three points make the next parabola (neighbours)",
        QT_TRANSLATE_NOOP("engine", "Points kept"),
        choices={
            "neighbours": QT_TRANSLATE_NOOP("engine", "The best and its neighbours"),
            "latest": QT_TRANSLATE_NOOP("engine", "The latest three"),
        },
        refusal=Refusal.NO_KEEP,
    )  # fmt: skip
    round: int | None = option(
        None, "--round N", "round each new point and each value to N decimals, as by hand",
        QT_TRANSLATE_NOOP("engine", "Round to"),
        placeholder=QT_TRANSLATE_NOOP("engine", "decimals, as by hand"),
    )  # fmt: skip

    def __post_init__(self) -> None:
        given: Any = self.definitions
        if isinstance(given, Mapping):
            given = [f"{name}={formula}" for name, formula in given.items()]
        object.__setattr__(self, "definitions", (given,) if isinstance(given, str) else (*given,))
        object.__setattr__(self, "sliders", (*self.sliders,))


def with_defaults(problem: Problem) -> Problem:
    """Return the problem with a tolerance, goal and method, where it gives none.

    The default stop rule depends on the method: see `Method.stops`.
    """
    return replace(
        problem,
        tolerance=DEFAULT_TOLERANCE if problem.tolerance is None else problem.tolerance,
        maximise=bool(problem.maximise),
        method=DEFAULT_METHOD if problem.method is None else problem.method,
    )
