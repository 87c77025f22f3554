"""Decides whether a search's final bracket holds the global optimum, with proof."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from flint import arb, fmpq

from engine.base.numbers import LEAST_DIGITS
from engine.base.precision import precision
from engine.formula.constants import bounds
from engine.formula.tree import Node, Sum
from engine.prover.bounds.enclosure import Enclosure
from engine.prover.bounds.intervals import ONE, Bounds, enclose
from engine.prover.bounds.normal_form import is_zero
from engine.prover.bounds.substitution import constant_form
from engine.prover.findings import Check, End, Segment, Verdict
from engine.prover.optima.basin import basin
from engine.prover.optima.candidates import Candidate
from engine.prover.optima.decision import analysed, decide, held
from engine.prover.optima.final_bracket import FinalBracket
from engine.prover.optima.local_values import LocalValue, is_defined_at
from engine.prover.optima.optimal_value import decimal_bounds
from engine.prover.optima.ranking import Ranking
from engine.prover.survey.boxes import Trend
from engine.prover.survey.branch_and_bound import Subject, Survey
from engine.prover.survey.breakpoints import LEAST_BITS, Breakpoint, bits_for

_MOST_DIGITS = 30_000


def check_bracket(
    expression: Node,
    lower: Node,
    upper: Node,
    maximise: bool,
    a: Decimal,
    b: Decimal,
    cancelled: Callable[[], bool],
) -> Check:
    """Return what can be proven about the bracket from `a` to `b`. Raises Cancelled."""
    subject, bracket = Subject(expression, lower, upper, maximise), FinalBracket(a, b)
    try:
        if is_one_point(lower, upper):
            return _check_point(subject, bracket)
        with analysed(subject, cancelled) as first:
            verdict, (survey, ranking) = decide(first, bracket, cancelled)
            if ranking is None:
                return Check(verdict, undefined=_gaps(survey))
            check = _describe(verdict, ranking, bracket)
            check = replace(
                check, bracket=(a, b), interval=_around(survey.lower, survey.upper, bracket)
            )
            located = first.ranking is not None and first.ranking.leftmost() is not None
            return replace(check, can_search_globally=verdict == "missed" and located)
    except RecursionError:  # the derivatives of a formula nested to the limit
        return Check("unknown")


def global_stretch(
    expression: Node, lower: Node, upper: Node, maximise: bool, cancelled: Callable[[], bool]
) -> tuple[Decimal | None, Decimal | None] | None:
    """Return a stretch on which a search finds the leftmost global optimum.

    An end that is None stays as it was typed.
    """
    if is_one_point(lower, upper):
        return None, None
    try:
        with analysed(Subject(expression, lower, upper, maximise), cancelled) as (_, ranking):
            candidate = None if ranking is None else ranking.leftmost()
            return None if ranking is None or candidate is None else basin(ranking, candidate)
    except RecursionError:
        return None


def is_one_point(lower: Node, upper: Node) -> bool:
    """Say whether the ends cannot be told apart. That does not prove them equal."""
    return bounds(Sum(upper, (("-", lower),)))[0] <= 0


def _check_point(subject: Subject, bracket: FinalBracket) -> Check:
    survey, bits = Survey(subject), bits_for(bracket.digits)
    if not _are_equal(survey, subject) or not is_defined_at(survey, survey.lower, bits):
        return Check("unknown")
    point = survey.lower.decimals(bracket.digits)
    value = decimal_bounds(LocalValue(survey, survey.lower, bits), bracket.digits, survey.maximise)
    return Check("global", optima=(point,), held=point, value=value)


def _are_equal(survey: Survey, subject: Subject) -> bool:
    if subject.lower == subject.upper:
        return True
    width = survey.graph.read(Sum(subject.upper, (("-", subject.lower),)))
    with precision(LEAST_BITS):
        return is_zero(constant_form(survey.graph, width))


def _describe(verdict: Verdict, ranking: Ranking, bracket: FinalBracket) -> Check:
    shape, survey = ranking.landscape.shape(), ranking.survey
    if ranking.pole is not None:
        pole = ranking.pole.decimals(bracket.digits)[0]
        return Check(verdict, shape if shape in ("monotone", "flat") else "unknown", pole=pole)
    if not ranking.bounded:
        return Check(verdict, shape)

    def around(candidate: Candidate) -> Segment:
        return _around(candidate.left, candidate.right, bracket)

    def ends_among(candidates: list[Candidate]) -> tuple[End, ...]:
        points = {end for p in candidates for end in {p.left, p.right} - p.open_ends}
        ends: dict[End, Breakpoint] = {"left": survey.lower, "right": survey.upper}
        return tuple(name for name, end in ends.items() if end in points)

    optima, contenders = ranking.optima(), set(ranking.contenders)
    others = [p for p in ranking.landscape.minima() if p not in contenders]
    found = min(held(ranking, bracket, verdict), key=lambda c: not c.attained, default=None)
    lowest = ranking.lowest_winners()
    best = found if verdict == "global" else next(iter(lowest or optima), None)
    check = Check(
        verdict,
        shape,
        optima=tuple(map(around, optima)),
        local_optima=tuple(map(around, others)),
        better=_better(ranking, best, bracket) if verdict == "missed" else None,
        near_ties=lowest != ranking.winners,
        optimal_ends=ends_among(ranking.winners),
        local_ends=ends_among(others),
        attained=ranking.attained() if best is None else best.attained,
        at_jump=best is not None and best.at_jump,
        value=decimal_bounds(ranking.least, bracket.digits, survey.maximise),
    )
    if found is not None:
        sides = tuple(ranking.landscape.worse_sides(found))
        check = replace(check, held=around(found), worse_sides=sides)
    if best is not None and best.kind == "plateau":
        has_holes = not ranking.landscape.holes.isdisjoint(best.boxes[1:])
        check = replace(check, plateau=_within(best.left, best.right), plateau_has_holes=has_holes)
    return check


def _better(ranking: Ranking, best: Candidate | None, bracket: FinalBracket) -> Decimal | None:
    """After a miss, find a point near which f is provably lower than anywhere in the bracket."""
    survey, bits = ranking.survey, bits_for(bracket.digits)
    if best is None:
        point, lowest = survey.examiner.lowest_at, survey.examiner.lowest
        is_better = lowest < _lower_bound(survey, bracket.a, bracket.b, bits)
        return point.decimals(bracket.digits)[0] if point is not None and is_better else None
    # Of minima that tie to 100 digits, one may lie above the slope of another. No contender is in
    # the bracket, so only at its ends can f come that low.
    is_better = len(ranking.contenders) == 1 or any(
        all(best.value(b).high < _lower_bound(survey, x, x, b) for x in (bracket.a, bracket.b))
        for b in (bits, 4 * bits, 16 * bits)
    )
    return best.left.decimals(bracket.digits)[1] if is_better else None


def _lower_bound(survey: Survey, a: fmpq, b: fmpq, bits: int) -> arb:
    """Return a lower bound of f from a to b and a hair beyond, which takes in its limits at both
    ends.
    """
    with precision(bits):
        x = enclose(a).hull(enclose(b)) + Bounds(-ONE, ONE) * fmpq(1, 2**bits)
        return enclose(Enclosure(survey.graph, x).bound(survey.f)).low


def _around(left: Breakpoint, right: Breakpoint, bracket: FinalBracket) -> Segment:
    """Return a stretch rounded outwards."""
    return left.decimals(bracket.digits)[0], right.decimals(bracket.digits)[1]


def _within(left: Breakpoint, right: Breakpoint) -> Segment:
    """Return a stretch rounded inwards."""
    digits = 2 * LEAST_DIGITS
    while True:
        low, high = left.decimals(digits)[1], right.decimals(digits)[0]
        if low < high or digits > _MOST_DIGITS:
            return min(low, high), high
        digits *= 4


def _gaps(survey: Survey) -> tuple[Segment, ...]:
    runs: list[tuple[Breakpoint, Breakpoint]] = []
    for box in survey.boxes:
        if box.trend is Trend.UNDEFINED:
            continued = bool(runs) and runs[-1][1] is box.left
            # A lone point with a value divides a gap, as each whole number does for xˣ.
            continued = continued and is_defined_at(survey, box.left, box.bits) is False
            runs.append((runs.pop()[0] if continued else box.left, box.right))
    return tuple(_within(left, right) for left, right in runs)
