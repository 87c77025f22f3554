"""Describes a workbook's cells by key, before they have addresses, and calculates them."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Literal, NamedTuple, TypeAlias

from engine.base.notices import Notice, Template
from engine.workbook.formulas.calculation import Value, calculated
from engine.workbook.formulas.expressions import Expression, Reference

Caption: TypeAlias = str | Template | Notice
Style: TypeAlias = Literal["number", "general", "percent", "typed percent", "word", "answer"]


class Single(NamedTuple):
    """A single cell stands above the table, beside its label."""

    label: Caption
    formula: Expression
    style: Style = "general"
    takes: Literal["number", "positive"] | None = None
    """If this is set, the cell is an input that accepts this kind of number."""


class Column(NamedTuple):
    heading: Caption
    formula: Expression
    first: Expression | None = None
    """The first row has this formula instead, as there is no row above it."""
    style: Style = "number"

    def formula_at(self, row: int) -> Expression:
        return self.formula if row or self.first is None else self.first


class Table(NamedTuple):
    columns: Mapping[str, Column]
    rows: int


class Values:
    """Calculates each cell when it is first asked for."""

    def __init__(self, singles: Mapping[str, Single], tables: Sequence[Table]) -> None:
        self._singles = singles
        self._tables = {key: table for table in tables for key in table.columns}
        self._known: dict[tuple[str, int], Value] = {}
        self._columns: dict[str, list[Value]] = {}

    def of(self, key: str, row: int = 0) -> Value:
        row = 0 if key in self._singles else row
        if (key, row) not in self._known:
            single = self._singles.get(key)
            formula = single.formula if single else self._tables[key].columns[key].formula_at(row)
            self._known[key, row] = calculated(formula, partial(self._look_up, row))
        return self._known[key, row]

    def _look_up(self, row: int, reference: Reference) -> Any:
        key, row = reference.key, row - (reference.rows == "above")
        if reference.rows == "all":
            if key not in self._columns:
                self._columns[key] = [self.of(key, each) for each in range(self._tables[key].rows)]
            return self._columns[key]
        if reference.through is None:
            return self.of(key, row)
        keys = list(self._tables[key].columns)
        return [self.of(k, row) for k in keys[keys.index(key) : keys.index(reference.through) + 1]]
