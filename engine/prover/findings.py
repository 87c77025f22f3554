"""Holds what the check proved, and the sentences that say so. It imports neither Arb nor SymPy."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Literal, TypeAlias

from engine.base.notices import Notice
from engine.base.numbers import difference, distance, midpoint, rounded
from engine.prover.catalogue import Finding, Maximum, Minimum, Reached

Verdict: TypeAlias = Literal["global", "missed", "unbounded", "undefined", "unknown"]
Shape: TypeAlias = Literal["unimodal", "monotone", "multimodal", "flat", "unknown"]
PointKind: TypeAlias = Literal["minimum", "maximum", "inflection", "unknown"]
End: TypeAlias = Literal["left", "right"]
Segment: TypeAlias = tuple[Decimal, Decimal]

_SHOWN_DIGITS = 6
_WHOLE_DIGITS = 15


@dataclass(frozen=True)
class Check:
    verdict: Verdict
    shape: Shape = "unknown"
    optima: tuple[Segment, ...] = ()
    """One segment lies around each global optimum, from left to right, if all were located."""
    local_optima: tuple[Segment, ...] = ()
    """These segments lie around proven local optima that are not global. There may be more."""
    undefined: tuple[Segment, ...] = ()
    """Inside these stretches f has no value. There may be more."""
    pole: Decimal | None = None
    """Here f runs to infinity in the direction sought."""
    can_search_globally: bool = False
    """This is true if the search missed, and `global_stretch` knows where to look."""
    held: Segment | None = None
    """This segment lies around the global or local optimum that the bracket provably holds."""
    better: Decimal | None = None
    """After a miss, f is better near this point than anywhere in the final bracket."""
    optimal_ends: tuple[End, ...] = ()
    """These ends of the interval are global optima."""
    local_ends: tuple[End, ...] = ()
    """These ends of the interval are among `local_optima`."""
    plateau: Segment | None = None
    """This is a stretch on which f is constant and optimal."""
    plateau_has_holes: bool = False
    near_ties: bool = False
    """This is true if some global optima provably differ, though by too little to count."""
    attained: bool | None = True
    """This is false if f only approaches its best value, and None if that is undecided.

    It speaks of `held` where the verdict is `global`, and of `better` after a miss.
    """
    at_jump: bool = False
    """This is true if f is proven to jump at the optimum that `attained` describes."""
    value: Segment | None = None
    """This segment lies around the best value that f takes or approaches on the whole interval."""
    worse_sides: tuple[End, ...] = ()
    """On these sides of `held`, f is proven to jump to a worse value."""
    bracket: Segment | None = None
    interval: Segment | None = None
    """The final bracket and the typed interval decide how many digits a position needs."""
    point: PointKind | None = None
    """For iterates, this is what the stationary point nearest to the answer is proven to be."""
    stationary: Segment | None = None
    """That stationary point lies between these numbers."""
    distance: Decimal | None = None
    """The answer is at most this far from that stationary point."""

    @property
    def is_outside(self) -> bool:
        """Say whether the stationary point that was reached lies outside the interval."""
        return bool(self.stationary and self.interval and not meet(self.interval, self.stationary))

    def is_past_jump(self, x: Decimal | None) -> bool:
        """Say whether a jump lies between x and the global optimum that the bracket holds."""
        if x is None or self.held is None or self.verdict != "global":
            return False
        if any(low <= x <= high for low, high in (self.held, *self.optima)):
            return False
        return ("left" if x < self.held[0] else "right") in self.worse_sides


def lost_at(check: Check, brackets: Iterable[Segment]) -> int | None:
    """Return the first cut, from 1, that lost an optimum which exact comparisons would
    have kept.
    """
    if check.shape not in ("unimodal", "monotone") or len(check.optima) != 1:
        return None
    low, high = check.optima[0]
    return next((k for k, (a, b) in enumerate(brackets, 1) if b < low or a > high), None)


def sentences(
    check: Check,
    maximise: bool,
    lost: int | None = None,
    variable: str = "x",
    answer: Decimal | None = None,
    *,
    walked: bool = False,
) -> tuple[Notice, ...]:
    """Return the headline, then the details.

    If `walked`, the interval is a bracket that a walk found.
    """
    return tuple(
        each._replace(values={**each.values, "variable": variable}) if "x" in each.values else each
        for each in _sentences(check, maximise, lost, check.is_past_jump(answer), walked)
    )


def point_sentences(
    check: Check,
    maximise: bool,
    variable: str,
    has_interval: bool,
    bound: Decimal | None,
    *,
    walked: bool,
) -> tuple[Notice, ...]:
    """Return the headline and the details for a method that keeps no bracket.

    `bound` is measured from the answer as printed, and `check.distance` from all its digits.
    """
    if bound is None or check.stationary is None or check.point is None:
        return Notice(Finding.UNKNOWN), Notice(Reached.UNKNOWN)
    nearest = Notice(Reached.NEAREST, {"distance": bound}) if bound else Notice(Reached.EXACT)
    if check.point != ("maximum" if maximise else "minimum") and check.verdict != "global":
        return Notice(Reached[f"WRONG_{check.point.upper()}"]), nearest
    if not has_interval:
        return Notice(Reached[f"LOCAL_{check.point.upper()}"]), nearest, Notice(Reached.NO_INTERVAL)
    if check.is_outside:
        return Notice(Reached.OUTSIDE), nearest
    headline, *details = sentences(check, maximise, variable=variable, walked=walked)
    words = Maximum if maximise else Minimum
    return Notice(words.REACHED) if headline.code is words.GLOBAL else headline, nearest, *details


def _sentences(
    check: Check, maximise: bool, lost: int | None, past_jump: bool, walked: bool
) -> tuple[Notice, ...]:
    words = Maximum if maximise else Minimum
    match check.verdict:
        case "global" if past_jump:
            others = (each for each in _about_a_find(check, words) if each.code is not words.JUMP)
            return Notice(Finding.WRONG_SIDE), Notice(words.PAST_JUMP), *others
        case "global":
            headline = words.OF_BRACKET if walked else words.GLOBAL
            return Notice(headline), *_about_a_find(check, words)
        case "missed":
            return tuple(_about_a_miss(check, words, lost))
        case "unbounded":
            assert check.pole is not None
            return Notice(words.NONE), Notice(
                words.UNBOUNDED, {"x": _near((check.pole, check.pole), check)}
            )
        case "undefined":
            several = len(check.undefined) > 1
            detail = Finding.UNDEFINED_ON_SEVERAL if several else Finding.UNDEFINED_ON
            return Notice(Finding.UNDEFINED), Notice(detail, _inner_ends(check.undefined[0]))
    return Notice(Finding.UNKNOWN), Notice(words.UNDECIDED)


def _about_a_find(check: Check, words: type[Minimum | Maximum]) -> Iterator[Notice]:
    if check.attained is False:
        yield Notice(Finding.APPROACHED)
    elif check.at_jump:
        yield Notice(words.JUMP)
    if check.plateau is not None:
        code = Finding.PLATEAU_WITH_HOLES if check.plateau_has_holes else Finding.PLATEAU
        yield Notice(code, _inner_ends(check.plateau))
    elif check.shape == "monotone" and check.optimal_ends:
        yield Notice(words.LEFT_END if "left" in check.optimal_ends else words.RIGHT_END)
    elif check.shape == "unimodal":
        yield Notice(Finding.UNIMODAL)
    equals = [optimum for optimum in check.optima if not meet(optimum, check.held)]
    if equals and check.held is not None:
        code = Finding.EQUAL if len(equals) == 1 else Finding.EQUALS
        yield Notice(code, {"x": _near(equals[0], check), "count": len(check.optima)})
    if check.near_ties:
        yield Notice(Finding.NEAR_TIES)
    if len(check.local_optima) > 1:
        yield Notice(words.OTHERS)
    elif check.local_optima:
        at_end = words.OTHER_AT_LEFT if "left" in check.local_ends else words.OTHER_AT_RIGHT
        other = at_end if check.local_ends else words.OTHER
        yield Notice(other, {"x": _near(check.local_optima[0], check)})


def _about_a_miss(
    check: Check, words: type[Minimum | Maximum], lost: int | None
) -> Iterator[Notice]:
    if lost is not None:
        yield Notice(words.LOST, {"cut": lost})
        yield Notice(words.LOST_BECAUSE, {"x": _near(check.optima[0], check)})
        return
    yield Notice(words.MISSED if check.held is None else words.LOCAL)
    if check.better is not None:
        yield Notice(words.BETTER, {"x": _near((check.better, check.better), check)})


def meet(one: Segment, other: Segment | None) -> bool:
    return other is not None and one[0] <= other[1] and other[0] <= one[1]


def _near(place: Segment, check: Check) -> Decimal:
    """Return a position, rounded by far less than its distance from the answer or the interval's
    width.
    """
    low, high = place
    if low <= 0 <= high:
        return Decimal(0)
    x = midpoint(low, high)
    scales = [] if check.interval is None else [distance(*check.interval)]
    if check.bracket is not None:
        scales.append(max(difference(check.bracket[0], x), difference(x, check.bracket[1])))
    needed = [x.adjusted() - scale.adjusted() + 3 for scale in scales if scale > 0]
    return rounded(x, max(_SHOWN_DIGITS, min(x.adjusted() + 3, _WHOLE_DIGITS), *needed))


def _inner_ends(stretch: Segment) -> dict[str, Decimal]:
    """Return the ends rounded inwards, with as many digits as it takes to tell them apart."""
    digits = _SHOWN_DIGITS
    while True:
        low = rounded(stretch[0], digits, ROUND_CEILING)
        high = rounded(stretch[1], digits, ROUND_FLOOR)
        if low < high or (low, high) == stretch:
            return {"low": low, "high": high}
        digits *= 2
