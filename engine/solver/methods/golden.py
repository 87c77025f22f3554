"""Golden-section search uses the one fixed ratio at which the surviving probe is needed again."""

import math
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from itertools import repeat

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.base.numbers import log10
from engine.solver.methods.grid import Dial, Grid
from engine.solver.methods.method import (
    BRACKET_OPTIONS,
    Forecast,
    Method,
    Stalled,
    geometric_forecast,
)
from engine.solver.methods.rules import GOLDEN_RATIO, A, B, R, Rules, sides
from engine.solver.objective.objective import Objective
from engine.solver.problem import MAX_CUTS, Side
from engine.solver.settings import Settings
from engine.solver.steps import Coordinate, Step

RATIO = (math.sqrt(5) - 1) / 2


def section_search(
    f: Objective,
    ratios: Iterable[Coordinate],
    tie_at: Callable[[int], Side],
    *,
    reuse: bool = True,
    budget: float = math.inf,
) -> Iterator[Step]:
    """Cut the bracket from a to b, once for each ratio r. The caller decides when to stop.

    Each of a, x1, x2 and b is a point: its place `at`, and the value of f there.
    """
    a, b = f.ends
    x1 = x2 = None
    for k, r in enumerate(ratios, 1):
        # 1. Two probes, each a share r of the bracket away from one end.
        reach = r * (b.at - a.at)
        left, right = b.at - reach, a.at + reach
        # A rounded ratio, or doubles, can in time carry the reused probe past its partner.
        drifted = not a.at < (x1.at if x1 else left) < (x2.at if x2 else right) < b.at
        if drifted and not a.at < left < right < b.at:
            raise Stalled
        if drifted and len(f.points) + 2 > budget:
            return
        x1 = x1 if x1 and not drifted else f.probe(left)
        x2 = x2 if x2 and not drifted else f.probe(right)

        # 2. A comparison: the optimum cannot lie beyond the worse probe.
        kept, basis = f.compare(x1, x2, tie_at(k))
        yield Step(k, a, x1, x2, b, kept, basis, len(f.points), "replaced" if drifted else "plain")

        # 3. A side is kept, and the better probe is just where the next cut needs one.
        if kept == "left":
            b, x2, x1 = x2, x1, None
        else:
            a, x1, x2 = x1, x2, None
        if not reuse:
            x1 = x2 = None


def cuts(objective: Objective, settings: Settings) -> Iterator[Step]:
    r = objective.golden_ratio if settings.ratio is None else objective.ratio(settings.ratio)
    tie_at, reuse = settings.tie_at, settings.problem.reuse
    return section_search(objective, repeat(r), tie_at, reuse=reuse, budget=settings.budget)


def forecast(settings: Settings) -> Forecast:
    if settings.ratio is None:
        return geometric_forecast(settings, math.log10(RATIO))
    shrink = math.log1p(min(float(settings.ratio - 1), -1e-18)) / math.log(10)
    expected = geometric_forecast(settings, shrink)
    if not settings.problem.reuse:
        return expected
    # A reused probe drifts, so a cut may keep more or less than the ratio.
    if settings.count is None:
        return expected._replace(sure=False)
    # Allow for a half, or for less where two cuts towards an end keep only 1 − r.
    halving = math.log10(0.5)
    steepest = min(halving, log10(1 - settings.ratio) / 2)
    # Digits cost time, so no run gets more than the longest run of halvings.
    return geometric_forecast(settings, max(steepest, halving * MAX_CUTS / settings.count))


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "Golden section")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Compare f at 0.382 and 0.618 of the bracket")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine", "Place the probes at {near} and {far} of the bracket: {first} and {second}."
    )


def on_dial(dial: Dial) -> tuple[int, int]:
    share = 1 - (dial.settings.ratio or Fraction(RATIO))
    if dial.survivor is None or not dial.settings.problem.reuse:
        return dial.either_side(share)
    return dial.beside_survivor(lambda _, longer: round(share * longer))


RULES = Rules(
    {"x1": B - R * (B - A), "x2": A + R * (B - A)}, sides(reuse=True), {"r": GOLDEN_RATIO}
)

METHOD = Method(
    name="golden",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    rules=RULES,
    variants={("reuse", False): RULES._replace(outcomes=sides(reuse=False))},
    options=(*BRACKET_OPTIONS, "tie", "ratio", "reuse"),
    grid=Grid(on_dial, RATIO),
    cuts=cuts,
    forecast=forecast,
    reuses=True,
)
