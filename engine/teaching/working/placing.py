"""Works out where a cut's new probes go."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction

from engine.base.notices import Notice
from engine.base.numbers import distance, rounded
from engine.formula.terms import Term
from engine.formula.tree import Variable, variables
from engine.solver.methods.fibonacci import last_gap
from engine.solver.methods.rules import GAP, GOLDEN_RATIO, X1, A, B, R, X
from engine.solver.steps import Point, Step
from engine.teaching.working.catalogue import Say
from engine.teaching.working.digits import exact_value, parameter
from engine.teaching.working.lines import Entry, Link, line
from engine.teaching.working.sheet import Sheet, at

LEAST = Term(Variable("least"))
"""No step of Brent's method is shorter than this."""
_NUDGE = Decimal("1e-6")
"""A step that differs from its rule by more than this share was replaced by the least step."""


def golden_ratio(sheet: Sheet) -> Fraction:
    scale = 10 ** (2 * sheet.task.digits + 20)
    return Fraction(math.isqrt(5 * scale**2) - scale, 2 * scale)


def _fibonacci_ratio(place: int) -> Term:
    """Return F(place − 1)/F(place) as a fraction, with F₀ = F₁ = 1."""
    smaller, larger = 1, 1
    for _ in range(place - 1):
        smaller, larger = larger, smaller + larger
    return Term.of(smaller) / larger


def fibonacci_place(sheet: Sheet) -> int | None:
    """Return the index of the larger number in this cut's ratio, if it is one of Fibonacci's."""
    ratio, cuts = sheet.rules.constants.get("r"), sheet.task.forecast.cuts
    if ratio is None or cuts is None or "F_larger" not in variables(ratio.node):
        return None
    return cuts + 2 - sheet.k


def _constants(sheet: Sheet) -> Iterator[Entry]:
    task, ratio = sheet.task, sheet.rules.constants.get("r")
    if (place := fibonacci_place(sheet)) is not None and ratio is not None:
        sheet.constants["r"] = fraction = _fibonacci_ratio(place).node
        yield line((Link("", R.node), Link("=", ratio.node), Link("=", fraction)))
    elif ratio is not None:
        sheet.constants["r"] = value = task.ratio or golden_ratio(sheet)
        formula = [] if task.ratio or sheet.k > 1 else [Link("=", ratio.node)]
        yield line((Link("", R.node), *formula, parameter(value, sheet.digits)))
    elif any("gap" in variables(term.node) for term in sheet.rules.placed.values()):
        yield line((Link("", GAP.node), parameter(task.gap, sheet.digits)))


def _last_of_fibonacci(sheet: Sheet, new: Sequence[str]) -> Iterator[Entry]:
    sheet.constants["gap"] = gap = last_gap(sheet.task)
    yield Notice(Say.LAST_PROBE)
    yield line((Link("", GAP.node), parameter(gap, sheet.digits)))
    if "x1" in new:
        yield line(sheet.calculated("x1", ((A + B) / 2).node))
    yield line(sheet.calculated("x2", (X1 + GAP).node))


def _brent(sheet: Sheet, step: Step, new: Sequence[str]) -> Iterator[Entry]:
    """Work out Brent's new point u from the best point x. The first cut places both."""
    points: dict[str, Point] = sheet.points
    fresh, best = ("x1", "x2") if list(new) == ["x1"] else ("x2", "x1")
    points["u"], points["x"] = points[fresh], points[best]
    sheet.constants["r"] = ratio = golden_ratio(sheet)
    if step.parabola is not None:
        points.update(zip("xwv", step.parabola, strict=True))
        yield Notice(Say.PARABOLIC_STEP)
        yield line(*(sheet.stated(Variable(name)) for name in "xwv"))
        yield line(*(sheet.stated(at(name)) for name in "xwv"))
        rule = sheet.rules.placed["u"]
    else:
        yield Notice(Say.GOLDEN_STEP)
        share = Link("", R.node), Link("=", GOLDEN_RATIO.node), parameter(ratio, sheet.digits)
        if best in new:
            yield line(share)
            yield line(sheet.calculated("x", (A + (1 - R) * (B - A)).node))
        else:
            yield line(share, (Link("", X.node), Link("=", Variable(best))))
        rule = X + (1 - R) * ((A if fresh == "x1" else B) - X)
    u, reach = points["u"].x, distance(points["u"].x, points["x"].x)
    planned = exact_value(rule.node, sheet.operand, sheet.task.digits)
    if planned is not None and distance(planned, u) > _NUDGE * reach:
        yield line(sheet.calculated("u", rule.node, planned))
        yield Notice(Say.LEAST_STEP)
        sheet.constants["least"] = least = Fraction(rounded(reach, 15))
        yield line((Link("", LEAST.node), parameter(least, sheet.digits)))
        rule = X - LEAST if fresh == "x1" else X + LEAST
    yield line(sheet.calculated("u", rule.node))
    roles = {fresh: "u", best: "x"}
    yield line(*((Link("", Variable(n)), Link("=", Variable(roles[n]))) for n in sorted(roles)))


def placed_probes(sheet: Sheet, step: Step, new: Sequence[str]) -> Iterator[Entry]:
    """Yield the lines that place the probes with these names."""
    if sheet.task.resolution is not None:  # The probes were moved onto steps of the dial.
        yield Notice(Say.ON_DIAL)
        yield line(*(sheet.stated(Variable(name)) for name in new))
    elif sheet.task.method.labels_steps:
        yield from _brent(sheet, step, new)
    elif fibonacci_place(sheet) == 2:
        yield from _last_of_fibonacci(sheet, new)
    else:
        usual = Say.PLACE if len(new) == 1 else Say.PLACE_SEVERAL
        yield Notice(Say.AFRESH if step.kind == "replaced" else usual)
        yield from _constants(sheet)
        for name, term in sheet.rules.placed.items():
            if name in new:
                yield line(sheet.calculated(name, term.node))
