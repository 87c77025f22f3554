"""Holds what the tables of all methods share: values of f, the stop test and the spare rows.

A row starts from what the row above left it, and its state says whether the search goes on. Only
then is the rest of the row filled in. So the last filled row holds the final bracket, or the last
points. The spare rows below it stay blank until a change of the inputs calls for them.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import pairwise

from engine.base.notices import Notice, Template
from engine.formula import tree as t
from engine.solver.task import Task
from engine.tables.table import Layout, Word
from engine.workbook.catalogue import Ending, Label, State
from engine.workbook.cells import Caption, Column, Style, Table
from engine.workbook.formulas.expressions import (
    Constant,
    Expression,
    Operand,
    Reference,
    all_of,
    any_of,
    apply,
    expression,
    first_of,
    or_blank,
    when,
)
from engine.workbook.formulas.translation import Translator
from engine.workbook.inputs import Inputs

K, STATE, KEPT, A, B = map(Reference, ("iteration", "state", "kept", "a", "b"))
MADE = Reference("made")
"""This single cell counts the iterations that were made."""

_ORDERS = {"f": 0, "f'": 1, "f''": 2}
_MIRRORED: dict[t.Relation, t.Relation] = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_OUTCOMES: dict[str, Template] = {
    "left": Word.LEFT, "right": Word.RIGHT, "middle": Word.MIDDLE, "found": State.FOUND,
}  # fmt: skip


def in_order(*points: Expression) -> Expression:
    return all_of(*(left < right for left, right in pairwise(points)))


def in_last_iteration(column: Reference) -> Expression:
    return apply("INDEX", column.column, MADE)


def in_closing_row(column: Reference) -> Expression:
    return apply("INDEX", column.column, apply("COUNT", K.column))


class Rows(ABC):
    tried: tuple[str, ...]
    """These columns hold the points that the chart marks."""

    def __init__(self, task: Task, inputs: Inputs, layout: Layout) -> None:
        self.task, self.inputs, self.layout = task, inputs, layout
        self.rules = task.method.rules_for(task.problem)
        self.columns: dict[str, Column] = {}
        self.leading: tuple[str, ...] = ()
        """These columns come first. The others follow as they were added."""
        self.lists: dict[str, Table] = {}
        """Each of these further tables gets a sheet with the name given."""
        self.stops_before: list[Expression] = []
        """The search stops if one of these conditions is true for the row itself."""
        self.stops_after: list[Expression] = []
        """The search also stops if one of these conditions is true for the row above."""
        self.fails_at_first: list[Expression] = []
        self.fails_after: list[Expression] = []
        self.can_stall = False
        self._held: set[str] = set()

    @abstractmethod
    def build(self) -> None:
        """Add the method's columns and its conditions for stopping."""

    @abstractmethod
    def answer(self) -> Expression:
        """Return the formula of the answer, for a search that has stopped."""

    def doubts(self) -> list[tuple[Expression, Ending]]:
        """List the conditions under which a stop does not mean that the tolerance was met."""
        return []

    def add(
        self,
        key: str,
        formula: Operand,
        first: "Operand | None" = None,
        *,
        heading: Caption | None = None,
        style: Style = "number",
        is_held: bool = False,
    ) -> Reference:
        """Add a column. If it `is_held`, it is also filled in the closing row."""
        opening = None if first is None else expression(first)
        self.columns[key] = Column(heading or self.name(key), expression(formula), opening, style)
        self._held |= {key} if is_held else set()
        return Reference(key)

    def name(self, key: str) -> Caption:
        variable = self.task.source.variable
        if key in ("new", "previous"):
            return Notice(Label[key.upper()], {"variable": variable})
        words: dict[str, Caption] = {"x": variable, "best": Word.BEST, "record": Label.RECORD}
        return words.get(key) or self.layout.names.shown.get(key, key)

    def value(self, point: Reference, order: int = 0) -> Reference:
        """Return the cell with f or a derivative at a point, and add its column if it is new."""
        key = f"{'f' * (order + 1)}_{point.key}"
        if key not in self.columns:
            function, name = "f" + ("", "′", "″")[order], self.name(point.key)
            name = Notice(name) if isinstance(name, Template) else name
            heading = Notice(Label.VALUE, {"function": function, "point": name})
            self.add(key, self.inputs.value(Reference(point.key), order), heading=heading)
        return Reference(key, point.rows)

    def translator(self, meanings: Mapping[str, Expression] | None = None) -> Translator:
        """Return a translator of rules. A name with no given meaning is a column of the row."""

        def known(node: t.Node) -> Expression | None:
            if isinstance(node, t.Variable):
                return (meanings or {}).get(node.name, Reference(node.name))
            if isinstance(node, t.Call) and node.name in _ORDERS:
                point = known(node.arguments[0])
                assert isinstance(point, Reference)
                return self.value(point, _ORDERS[node.name])
            return None

        return Translator(known)

    def is_better(self, one: Expression, other: Expression, *, or_equal: bool) -> Expression:
        return apply((">" if self.task.maximise else "<") + "=" * or_equal, one, other)

    def add_outcome(self, stalls: Expression | None) -> None:
        """Add the column that says which of the rules' outcomes the row takes."""
        cases: list[tuple[Expression, Operand]] = []
        if stalls is not None:
            self.can_stall = True
            cases.append((stalls, State.STALLED))
        *tested, last = self.rules.outcomes
        for outcome in tested:
            test = outcome.condition
            assert isinstance(test, t.Comparison)
            if self.task.problem.tie == "right":
                test = replace(test, relation="<")
            if self.task.maximise:
                test = replace(test, relation=_MIRRORED[test.relation])
            cases.append((self.translator().condition(test), _OUTCOMES[outcome.name]))
        self.add("kept", first_of(cases, _OUTCOMES[last.name]), heading=Word.KEPT, style="word")

    def inherited(self, key: str, otherwise: Expression | None = None) -> Expression:
        """Return what the row above leaves to a column, or `otherwise` where it leaves nothing."""
        above = self.translator({name: Reference(name).above for name in self._rule_names()})
        values = [
            above.formula(outcome.carried[key].node) if key in outcome.carried else otherwise
            for outcome in self.rules.outcomes
        ]
        if len(values) == 1:
            assert values[0] is not None
            return values[0]
        # An end stays where it is unless an outcome moves it, and so also after a stall.
        usual = Reference(key).above if otherwise is None else otherwise
        cases = [
            (KEPT.above.equals(_OUTCOMES[outcome.name]), value)
            for outcome, value in zip(self.rules.outcomes, values, strict=True)
            if value is not None and value != usual
        ]
        return first_of(cases, usual)

    def _rule_names(self) -> set[str]:
        return {*self.rules.placed, *(name for o in self.rules.outcomes for name in o.carried)}

    def add_ends(self, formula: Callable[[str], Expression]) -> None:
        for key, end in (("a", "MIN"), ("b", "MAX")):
            first = apply(end, self.inputs.lower, self.inputs.upper)
            self.add(key, formula(key), first, is_held=True)

    def add_width(self) -> Reference:
        return self.add(
            "width", B - A, heading=f"{self.name('b')} − {self.name('a')}", is_held=True
        )

    def add_stop_test(self, meanings: Callable[[bool], Mapping[str, Expression]]) -> None:
        """Add the column that is compared with the tolerance.

        `meanings` gives the cells that the test's names stand for, in the first row or a later one.
        """
        task = self.task
        if (count := self.inputs.count()) is not None:
            self.stops_before.append(count < K)
            return
        tolerance = self.inputs.tolerance()
        if task.stop == "width":
            self.stops_before.append(Reference("width") <= tolerance)
            return
        test = task.method.stop_test(task.stop)

        def measure(is_first: bool) -> Expression:
            rule = self.translator({"first_width": self.inputs.width, **meanings(is_first)})
            size = rule.formula(test.left)
            if isinstance(test.right, t.Product):  # The tolerance is a share of something.
                return or_blank(size / rule.formula(test.right.rest[0][1]))
            return or_blank(size) if is_first and task.stop == "value" else size

        heading, style = self._measure_heading()
        is_held = task.stops_at_width
        cell = self.add(
            "measure", measure(False), measure(True), heading=heading, style=style, is_held=is_held
        )
        if is_held:
            self.stops_before.append(cell <= tolerance)
        else:
            self.stops_after.append(cell.above <= tolerance)

    def _measure_heading(self) -> tuple[Caption, Style]:
        headings: dict[str, tuple[Caption, Style]] = {
            "half-width": (f"({self.name('b')} − {self.name('a')})/2", "number"),
            "fraction": (Label.SHARE, "percent"),
            "relative": ("εₐ", "percent"),
            "step": (f"|Δ{self.task.source.variable}|", "number"),
            "value": ("|Δf|", "number"),
            "slope": ("|f′|", "number"),
        }
        return headings[self.task.stop]

    def middle(self) -> Expression:
        return (in_closing_row(A) + in_closing_row(B)) / 2

    def best_of(self, point: Reference) -> Expression:
        """Return the best point of a column, and add the column that keeps track of it."""
        record = Reference("record")
        improves = self.is_better(self.value(point), self.value(record).above, or_equal=True)
        self.add("record", when(improves, point, record.above), point)
        self.columns["f_record"] = self.columns.pop("f_record")
        return when(MADE.equals(0), self.middle(), in_last_iteration(record))

    def table(self, rows: int) -> Table:
        """Return the columns in order, each blank in the rows that the search does not reach."""
        keys = [key for key in dict.fromkeys((*self.leading, *self.columns)) if key in self.columns]
        goes_on = when(STATE.above.equals(State.GO_ON), K.above + 1, "")
        columns = {K.key: Column("k", goes_on, Constant(1), "word")}
        for key in keys:
            column = self.columns[key]
            first, later = column.formula_at(0), column.formula
            if key in self._held:
                later = when(K.equals(""), "", later)
            else:
                first, later = (when(STATE.equals(State.GO_ON), f, "") for f in (first, later))
            columns[key] = column._replace(formula=later, first=first)
        return Table({**columns, STATE.key: self._state(keys)}, rows)

    def _state(self, keys: list[str]) -> Column:
        def state(*cases: tuple[list[Expression], Operand]) -> Expression:
            return first_of([(any_of(*tests), word) for tests, word in cases if tests], State.GO_ON)

        cap = self.inputs.cap()
        stops = self.stops_before + ([] if cap is None else [cap < K])
        has_error = apply("ISERROR", apply("SUM", Reference(keys[0], "above", keys[-1])))
        later = state(
            ([K.equals("")], ""),
            ([has_error], State.FAILED),
            ([KEPT.above.equals(State.STALLED)] if self.can_stall else [], State.STALLED),
            (self.fails_after, State.FAILED),
            (stops + self.stops_after, State.STOP),
        )
        first = state((self.fails_at_first, State.FAILED), (stops, State.STOP))
        return Column(Label.STATE, later, first, "word")
