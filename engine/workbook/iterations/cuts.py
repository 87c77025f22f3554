"""Builds the rows of a method that cuts a bracket by comparing probes."""

from collections.abc import Mapping

from engine.formula.tree import variables
from engine.tables.table import Word
from engine.workbook.catalogue import Ending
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
from engine.workbook.iterations.rows import KEPT, MADE, A, B, Rows, in_order

X1, X2, M, KIND = map(Reference, ("x1", "x2", "m", "kind"))


class CutRows(Rows):
    tried = ("x1", "x2")

    def build(self) -> None:
        task = self.task
        self._reuses = task.evaluations_per_cut == 1
        # Only a rounded ratio, or rounded points, soon carry a reused probe past its partner.
        self._drifts = self._reuses and (task.ratio is not None or task.problem.round is not None)
        self.add_ends(self.inherited)
        self.add_probes()
        probes = [X1, M, X2] if "m" in self.columns else [X1, X2]
        self.add_outcome(stalls=apply("NOT", in_order(A, *probes, B)))
        for end in (A, B):  # The search does not need f to have a value there.
            key = self.value(end).key
            column = self.columns[key]
            self.add(key, or_blank(column.formula), heading=column.heading, is_held=True)
        self.add_width()
        self.add_stop()
        self._answer = self.best_of(self._winner()) if task.report == "best" else self.middle()
        self.leading += self.layout.ordered(tuple(self.columns))

    def answer(self) -> Expression:
        return self._answer

    def doubts(self) -> list[tuple[Expression, Ending]]:
        if self.task.problem.round is not None:
            return []
        values = self.value(X1).column, self.value(X2).column
        ties = [
            apply("INDEX", values[0], row).equals(apply("INDEX", values[1], row))
            for row in (MADE, MADE - 1)
        ]
        return [(when(MADE > 1, all_of(*ties), apply("FALSE")), Ending.TIES)]

    def constants(self) -> dict[str, Expression]:
        """Return the cells of the method's own parameters."""
        used = set().union(*(variables(term.node) for term in self.rules.placed.values()))
        cells: dict[str, Expression] = {"gap": self.inputs.gap()} if "gap" in used else {}
        if "r" in used:
            cells["r"] = self.inputs.ratio(
                self.translator().formula(self.rules.constants["r"].node)
            )
        return cells

    def add_probes(self) -> None:
        rule = self.translator(self.constants())
        placed = {key: rule.formula(term.node) for key, term in self.rules.placed.items()}
        if self._drifts:
            probes = (self.inherited(key, placed[key]) for key in self.tried)
            kind = when(in_order(A, *probes, B), "", Word.REPLACED)
            self.add("kind", kind, "", heading=Word.STEP, style="word")
        for key, formula in placed.items():
            fresh = self.inputs.by_hand(formula)
            later = self.inherited(key, fresh)
            self.add(key, when(KIND.equals(""), later, fresh) if self._drifts else later, fresh)

    def add_stop(self) -> None:
        self.add_stop_test(self._meanings)

    def _winner(self) -> Reference:
        sides = [(KEPT.equals(Word.LEFT), X1), (KEPT.equals(Word.RIGHT), X2)]
        return self.add("best", first_of(sides, M if "m" in self.columns else X2))

    def _meanings(self, is_first: bool) -> Mapping[str, Expression]:
        if self.task.stop == "relative":
            return {"best": self._winner()}
        if self.task.stops_at_width or is_first or not self._reuses:
            return {"x": X1, "new": X2}
        # The test compares the last two points to be placed, of which a row has only one.
        afresh = [KIND.equals(Word.REPLACED)] if self._drifts else []
        new = self.add("new", when(any_of(KEPT.above.equals(Word.RIGHT), *afresh), X2, X1), X2)
        if not afresh:
            return {"x": new.above}
        return {"x": self.add("previous", when(afresh[0], X1, new.above), X1)}
