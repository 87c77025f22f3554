"""Builds the rows of the methods that move from point to point."""

from collections.abc import Mapping, Sequence

from engine.workbook.catalogue import Ending, Label, State
from engine.workbook.cells import Caption
from engine.workbook.formulas.expressions import (
    Expression,
    Reference,
    all_of,
    any_of,
    apply,
    first_of,
    when,
)
from engine.workbook.iterations.rows import KEPT, A, B, Rows, in_last_iteration, in_order

NEW = Reference("new")
_THREE = tuple(map(Reference, ("x1", "x2", "x3")))


class MoveRows(Rows):
    tried = ("new",)

    def build(self) -> None:
        task = self.task
        self.add_held()
        formula = self.translator().formula(self.rules.placed["new"].node)
        self.add("new", self.inputs.by_hand(formula))
        self.value(NEW)
        if task.method.keeps_bracket:
            self._add_sides()
        self.add_stop_test(self._meanings)
        self.add_endings()
        self._answer = in_last_iteration(NEW)
        if task.report == "best":
            self._answer = self.best_of(NEW)
        elif task.report != "last" and (task.stops_at_width or task.count is not None):
            self._answer = self.middle()

    def answer(self) -> Expression:
        return self._answer

    def doubts(self) -> list[tuple[Expression, Ending]]:
        task = self.task
        if task.problem.round is None or task.count or task.stop not in ("step", "relative"):
            return []
        # A rounded step of zero says little, if no step as short as the tolerance can be made.
        length: Expression = self.inputs.tolerance()
        if task.stop == "relative":
            length = length * abs(self._answer)
        return [(length * apply("^", 10, Reference("decimals")) < 1, Ending.STALLED)]

    def add_held(self) -> None:
        if self.task.method.keeps_bracket:
            self.add_ends(self.inherited)
            return
        keys = self.rules.outcomes[0].carried
        for key, start in zip(keys, self.inputs.starts(), strict=True):
            self.add(key, self.inherited(key), start, is_held=True)

    def add_endings(self) -> None:
        """Stop where the new point is one that was held, as the next row could only repeat it."""
        if self.task.report == "last":
            held = (A, B) if self.task.method.keeps_bracket else (Reference("x"),)
            self.stops_after += [NEW.above.equals(point.above) for point in held]

    def _add_sides(self) -> None:
        only_by_chord = self.task.report == "last"
        self.add_outcome(stalls=None if only_by_chord else apply("NOT", in_order(A, NEW, B)))
        self.add_width()
        self.stops_after.append(KEPT.above.equals(State.FOUND))
        if only_by_chord:
            falling, rising = (B, A) if self.task.maximise else (A, B)
            slopes = all_of(self.inputs.value(falling, 1) < 0, self.inputs.value(rising, 1) > 0)
            self.fails_at_first.append(apply("IFERROR", apply("NOT", slopes), apply("TRUE")))

    def origin(self, is_first: bool) -> Reference:
        """Return the point from which the step to the new point is measured."""
        if not self.task.method.keeps_bracket:
            return Reference("x")
        return B if is_first else NEW.above

    def _meanings(self, is_first: bool) -> Mapping[str, Expression]:
        return {"x": self.origin(is_first)}


class ParabolaRows(MoveRows):
    """Builds the rows of successive parabolas.

    The sheet sorts the four points to find which stay.
    """

    def name(self, key: str) -> Caption:
        return {"x1": "x₁", "x2": "x₂", "x3": "x₃"}.get(key) or super().name(key)

    def add_held(self) -> None:
        by_hand, f = self.inputs.by_hand, self.inputs.value
        starts = [by_hand(start) for start in self.inputs.starts()]
        if len(starts) < len(_THREE):
            # Powell's third point goes on if f fell, and otherwise to the other side.
            first, second = _THREE[:2]
            fell = self.is_better(f(second), f(first), or_equal=False)
            starts.append(by_hand(when(fell, 2 * second - first, 2 * first - second)))
        four, dropped = Reference("x1", "above", "new"), Reference("dropped", "above")
        for place, (point, start) in enumerate(zip(_THREE, starts, strict=True), 1):
            if self.task.problem.keep == "latest":
                later = self.inherited(point.key)
            else:
                same = apply("SMALL", four, place)
                later = when(same < dropped, same, apply("SMALL", four, place + 1))
            self.add(point.key, later, start, is_held=True)
        self.leading = "x1", "x2", "x3", "new", "f_x1", "f_x2", "f_x3", "f_new"

    def _extreme(self, points: Sequence[Reference], *, best: bool) -> Expression:
        """Return the first of the points at which f is the best, or the worst."""
        values = [self.value(point) for point in points]
        extreme = apply("MAX" if best == self.task.maximise else "MIN", *values)
        cases = [(value.equals(extreme), p) for value, p in zip(values, points, strict=True)]
        return first_of(cases[:-1], points[-1])

    def origin(self, is_first: bool) -> Reference:
        return self.add("previous", NEW.above, self._extreme(_THREE, best=True))

    def add_endings(self) -> None:
        task, f, new = self.task, self.inputs.value, NEW.above
        if task.problem.keep != "latest":
            four, row = (NEW, *_THREE), Reference("x1", through="new")
            best = self.add("best", self._extreme(four, best=True))
            beside = [
                (best.equals(apply("SMALL", row, place)), apply("SMALL", row, farthest))
                for place, farthest in ((2, 4), (3, 1))
            ]
            worst = self._extreme(four[::-1], best=False)
            self.add("dropped", first_of(beside, worst), heading=Label.DROPPED)

        # A vertex on a point already held is the optimum only if f is no better to either side.
        is_held = any_of(*(new.equals(point.above) for point in _THREE))
        reach: Expression = self.inputs.tolerance()
        if task.stop == "relative":
            reach = reach * when(new.equals(0), 1, abs(new))
        no = apply("FALSE")
        sides = (
            apply("IFERROR", self.is_better(f(side), self.value(new), or_equal=False), no)
            for side in (new - reach, new + reach)
        )
        self.fails_after.append(when(is_held, any_of(*sides), no))
        self.stops_after.append(is_held)
