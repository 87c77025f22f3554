"""Finds and compares f's value and its one-sided limits at a breakpoint.

Bounds that overlap prove nothing: a jump can be of any size. Only equal forms prove continuity.
"""

from contextlib import suppress
from functools import cached_property

from flint import fmpq

from engine.base.precision import precision
from engine.prover.bounds import normal_form as forms
from engine.prover.bounds.enclosure import NoValue
from engine.prover.bounds.intervals import EVERYTHING, INFINITY, Bounds, enclose
from engine.prover.bounds.normal_form import Form
from engine.prover.bounds.scalars import sign
from engine.prover.survey.boxes import Box
from engine.prover.survey.branch_and_bound import Survey
from engine.prover.survey.breakpoints import LEAST_BITS, Breakpoint

PRECISIONS = (LEAST_BITS, 512, 2048, 8192)


class LocalValue:
    """This is f at a point, or, given a box that ends there, what f approaches from inside it."""

    def __init__(
        self, survey: Survey, point: Breakpoint, bits: int, box: Box | None = None
    ) -> None:
        self._survey, self._point, self._least_bits, self._box = survey, point, bits, box
        self._bounds: dict[int, Bounds] = {}

    def __call__(self, bits: int) -> Bounds:
        bits = max(bits, self._least_bits)
        if bits not in self._bounds:
            self._bounds[bits] = self._evaluate(bits)
        return self._bounds[bits]

    def _evaluate(self, bits: int) -> Bounds:
        if self._box is not None:
            return self._survey.examiner.limit(self._box, self._point, bits)
        there = self._point.enclosure(bits)
        with precision(bits), suppress(NoValue):
            value = enclose(there(self._survey.f))
            return value if there.defined else Bounds(value.low, INFINITY)
        return EVERYTHING

    @cached_property
    def form(self) -> Form | None:
        bits = self._least_bits
        if self._box is not None and not self._box.closed:
            return self._survey.examiner.limit_form(self._box, self._point)
        with precision(bits):
            return self._point.form_of(self._survey.f, self._point.enclosure(bits))


def is_defined_at(survey: Survey, point: Breakpoint, bits: int) -> bool | None:
    there = point.enclosure(bits)
    with precision(bits), suppress(NoValue):
        there(survey.f)
        return there.defined or None
    return False


def compare(one: LocalValue, other: LocalValue) -> int | None:
    """Return the sign of the difference, if it can be proven."""
    for bits in PRECISIONS[:3]:
        first, second = one(bits), other(bits)
        if first.high < second.low or first.low > second.high:
            return -1 if first.high < second.low else 1
        if first.low == first.high == second.low == second.high:
            return 0
        if bits == LEAST_BITS and (side := _compare_forms(one.form, other.form)) is not None:
            return side
    return None


def _compare_forms(one: Form | None, other: Form | None) -> int | None:
    if one is None or other is None:
        return None
    gap = one - other
    if isinstance(exact := forms.as_exact(gap), fmpq):
        return sign(exact)
    return 0 if forms.is_zero(gap) else None
