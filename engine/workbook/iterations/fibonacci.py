"""Builds the rows of Fibonacci search, whose plan the sheet works out from its inputs."""

from engine.tables.table import Word
from engine.workbook.catalogue import Label
from engine.workbook.cells import Column, Table
from engine.workbook.formulas.expressions import Constant, Expression, Reference, apply, when
from engine.workbook.iterations.cuts import X1, X2, CutRows
from engine.workbook.iterations.rows import KEPT, A, B, K

_INDEX, _BEFORE, _NUMBER = map(Reference, ("index", "fibonacci before", "fibonacci"))
_LEAST_NUMBERS = 150
_MOST_NUMBERS = 1400
"""The list of Fibonacci numbers has at most this length, as later ones would soon overflow."""


def _fibonacci(index: Expression) -> Expression:
    return apply("INDEX", _NUMBER.column, index + 1)


class FibonacciRows(CutRows):
    def constants(self) -> dict[str, Expression]:
        inputs = self.inputs
        columns = {
            _INDEX.key: Column("i", _INDEX.above + 1, Constant(0), "general"),
            _BEFORE.key: Column("Fᵢ₋₁", _NUMBER.above, Constant(0), "general"),
            _NUMBER.key: Column("Fᵢ", _NUMBER.above + _BEFORE.above, Constant(1), "general"),
        }
        length = min(_MOST_NUMBERS, _LEAST_NUMBERS + (self.task.forecast.cuts or 0))
        self.lists["Fibonacci"] = Table(columns, length)

        if (count := inputs.count()) is None:
            # MATCH finds the first number above the quotient, which must not fall a hair short.
            quotient = apply("ROUND", inputs.width / inputs.target_width(), 9)
            planned = apply("IFERROR", apply("MATCH", quotient, _NUMBER.column), 1)
        else:
            planned = count + 1
        self._n = inputs.add("planned", Label.PLANNED, planned)
        meanings: dict[str, Expression] = {
            "F_smaller": self.add(
                "smaller", _fibonacci(self._n - K), heading="Fₙ₋ₖ", style="general"
            ),
            "F_larger": self.add(
                "larger", _fibonacci(self._n - K + 1), heading="Fₙ₋ₖ₊₁", style="general"
            ),
        }
        self.leading = "smaller", "larger", "r"
        return {
            "r": self.add("r", self.translator(meanings).formula(self.rules.constants["r"].node))
        }

    def _last_gap(self) -> Reference:
        inputs = self.inputs
        gap, unit = inputs.gap(), inputs.width / _fibonacci(self._n)
        if self.task.count is None:
            slack = inputs.target_width() - unit
            return inputs.add("last gap", Label.LAST_GAP, when(gap < slack, gap, slack / 2))
        if self.task.problem.gap is None:
            return inputs.add("last gap", Label.LAST_GAP, apply("MIN", gap, unit / 10))
        return gap

    def add_probes(self) -> None:
        """Add the probes. The last two would coincide, so one goes a gap beyond the survivor."""
        super().add_probes()
        is_last, by_hand = K.equals(self._n - 1), self.inputs.by_hand
        survivor = when(KEPT.above.equals(Word.LEFT), X1.above, X2.above)
        beyond = by_hand(X1 + self._last_gap())
        for key, later, first in (("x1", survivor, by_hand((A + B) / 2)), ("x2", beyond, beyond)):
            usual = self.columns[key]
            later, first = (
                when(is_last, later, usual.formula),
                when(is_last, first, usual.formula_at(0)),
            )
            self.add(key, later, first)

    def add_stop(self) -> None:
        self.stops_before.append(self._n <= K)
