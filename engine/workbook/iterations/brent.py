"""Builds the rows of Brent's method. Its rules give only the vertex, so its choices are here.

The letters are Brent's: x is the best point, w the next best and v the one before, u is the new
point, d the step to it, and e the step before that.
"""

from engine.solver.methods.rules import GOLDEN_RATIO
from engine.solver.objective.double import DoubleObjective
from engine.tables.table import Word
from engine.workbook.catalogue import Label, State
from engine.workbook.cells import Caption
from engine.workbook.formulas.expressions import (
    Expression,
    Reference,
    all_of,
    any_of,
    apply,
    first_of,
    or_blank,
    when,
)
from engine.workbook.iterations.rows import KEPT, A, B, K, Rows, in_closing_row, in_order

X, W, V, U, D, E, KIND = map(Reference, ("x", "w", "v", "u", "d", "e", "kind"))
_MIDDLE = (A + B) / 2


class BrentRows(Rows):
    tried = ("x", "u")

    def name(self, key: str) -> Caption:
        # A course's names for the two probes do not apply, and may clash with Brent's letters.
        return key

    def build(self) -> None:
        self._share = self.inputs.add(
            "r", Label.RATIO, self.translator().formula((1 - GOLDEN_RATIO).node)
        )
        moved = {
            "a": when(KEPT.above.equals(Word.RIGHT), apply("MIN", U.above, X.above), A.above),
            "b": when(KEPT.above.equals(Word.LEFT), apply("MAX", U.above, X.above), B.above),
        }
        self.add_ends(moved.__getitem__)
        self._add_points()
        self._add_step(self._add_least_step())
        is_better = self.is_better(self.value(U), self.value(X), or_equal=True)
        stalls = any_of(U.equals(X), apply("NOT", in_order(A, U, B)))
        kept = first_of(
            [(stalls, State.STALLED), ((U < X).equals(is_better), Word.LEFT)], Word.RIGHT
        )
        self.add("kept", kept, heading=Word.KEPT, style="word")
        self.can_stall = True
        self.leading = (
            *("a", "b", "x", "w", "v", "f_x", "f_w", "f_v"),
            *("least", "vertex", "kind", "e", "d", "u", "f_u"),
        )

    def answer(self) -> Expression:
        return in_closing_row(X) if self.task.report == "best" else self.middle()

    def _add_points(self) -> None:
        x, w, v, u = (point.above for point in (X, W, V, U))
        beats_x, beats_w, beats_v = (
            self.is_better(self.value(u), self.value(point), or_equal=True) for point in (x, w, v)
        )
        is_second, is_third = (
            any_of(w.equals(x), beats_w),
            any_of(v.equals(x), v.equals(w), beats_v),
        )
        first = self.inputs.by_hand(A + self._share * (B - A))
        self.add("x", when(beats_x, u, x), first, is_held=True)
        self.add("w", first_of([(beats_x, x), (is_second, u)], w), X)
        self.add("v", first_of([(any_of(beats_x, is_second), w), (is_third, u)], v), X)

    def _add_least_step(self) -> Reference:
        problem, inputs = self.task.problem, self.inputs
        least = inputs.target_width() / (4 if problem.arithmetic == "exact" else 3)
        if problem.arithmetic == "double" and problem.round is None:
            least = DoubleObjective.rounding * abs(X) + least
        reach = apply("MAX", X - A, B - X)
        if (count := inputs.count()) is None:
            self.stops_before.append(reach <= 2 * Reference("least"))
        else:
            self.stops_before.append(count < K)
            least = when(reach <= 2 * least, reach / 4, least)
        return self.add("least", least, heading=Label.LEAST_STEP, is_held=True)

    def _add_step(self, least: Reference) -> None:
        by_hand, formula = (
            self.inputs.by_hand,
            self.translator().formula(self.rules.placed["u"].node),
        )
        vertex = self.add("vertex", or_blank(formula), heading=Label.VERTEX)
        before = abs(E.above)
        is_trusted = all_of(before > least, abs(vertex - X) < before / 2, vertex > A, vertex < B)
        kind = first_of(
            [(vertex.equals(""), Word.GOLDEN), (is_trusted, Word.PARABOLIC)], Word.GOLDEN
        )
        self.add("kind", kind, Word.GOLDEN, heading=Word.STEP, style="word")

        is_golden, larger_side = KIND.equals(Word.GOLDEN), when(X >= _MIDDLE, A - X, B - X)
        self.add("e", when(is_golden, larger_side, D.above), larger_side)
        landing = by_hand(vertex)
        is_near_end = any_of(landing - A < 2 * least, B - landing < 2 * least)
        inwards = when(X <= _MIDDLE, least, -least)
        steps = [(is_golden, by_hand(self._share * E)), (is_near_end, inwards)]
        self.add("d", first_of(steps, by_hand(vertex - X)))
        self.add("u", by_hand(X + when(D >= 0, apply("MAX", D, least), apply("MIN", D, -least))))
