"""Finds a stretch around a minimum on which f is unimodal, so that a search there finds it."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from engine.base.numbers import LONG, distance, rounded
from engine.prover.optima.candidates import Candidate
from engine.prover.optima.ranking import Ranking
from engine.prover.survey.breakpoints import Breakpoint

_DIGITS = 24
_MOST_DIGITS = 4000


def basin(ranking: Ranking, minimum: Candidate) -> tuple[Decimal | None, Decimal | None]:
    """Return the ends of the stretch as short decimals. None stands for an end of the interval."""
    ends: list[Decimal | None] = []
    left, right = minimum.left, minimum.right
    for step, near, across in ((-1, left, right), (1, right, left)):
        far, inner = near, across if minimum.kind == "plateau" else near
        if minimum.kind != "plateau":
            for box in ranking.landscape.slope_from(minimum, step):
                far = box.right if step > 0 else box.left
        if far is (ranking.survey.upper if step > 0 else ranking.survey.lower):
            ends.append(None)
        elif far is inner:  # nothing climbs away on this side, as at a jump
            ends.append(LONG.normalize(far.decimals(_DIGITS)[step > 0]))
        else:
            ends.append(_just_inside(far, inner, step))
    return ends[0], ends[1]


def _just_inside(far: Breakpoint, inner: Breakpoint, step: int) -> Decimal:
    """Return a short decimal that gives up at most an eighth of the way from `far` to `inner`."""
    digits = _DIGITS
    while True:
        edge, goal = far.decimals(digits)[step < 0], inner.decimals(digits)[step > 0]
        if (edge > goal if step > 0 else edge < goal) or digits > _MOST_DIGITS:
            break
        digits *= 4
    slack = LONG.divide(distance(edge, goal), 8)
    inwards = ROUND_FLOOR if step > 0 else ROUND_CEILING
    shortened = (rounded(edge, count, inwards) for count in range(1, digits + 1))
    return next(value for value in shortened if distance(value, edge) <= slack)
