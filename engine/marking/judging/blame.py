"""Turns an account's slips into findings, each at the first number that it spoils."""

from collections.abc import Iterator
from typing import NamedTuple

from engine.base.notices import Notice, Template
from engine.base.numbers import rounded
from engine.formula.printing.plain_text import to_text
from engine.marking.catalogue import Hint, Said
from engine.marking.explaining.explanation import Explanation
from engine.marking.explaining.trials import Trials
from engine.marking.judgement import Finding, Kind
from engine.marking.placing.layout import Layout
from engine.marking.placing.matching import Cell, agrees
from engine.marking.placing.placing import Placing
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.accounts import Change, Slip, without
from engine.marking.replaying.rows import is_place, is_value
from engine.marking.wording import finding_at, part_that_should_stay, printed, written_like

_SENTENCES: dict[Kind, Said] = {
    "ratio": Said.RATIO, "point": Said.POINT, "value": Said.VALUE, "stale": Said.STALE,
    "derivative": Said.DERIVATIVE, "value-as-point": Said.VALUE_AS_POINT,
    "function": Said.FUNCTION, "degrees": Said.DEGREES, "interval": Said.INTERVAL,
    "copied": Said.COPIED, "method": Said.METHOD, "other": Said.OTHER,
}  # fmt: skip


def kind_of_number(placing: Placing, numeral: Numeral, cell: Cell) -> Kind:
    """Say what kind of slip puts this number in this cell of an otherwise right replay."""
    near = [c.name for c in placing.matches(numeral) if -2 <= c.k - cell.k <= 0]
    has_value = any(name.startswith("f(") for name in near)
    if not is_value(cell.name):
        return "value-as-point" if has_value and not any(map(is_place, near)) else "point"
    if "'" in cell.name:
        return "derivative"
    probes = [name for name in near if name in ("f(x1)", "f(x2)", "f(m)")]
    return "stale" if probes else "value"


class Blame(NamedTuple):
    findings: list[Finding]
    spoiled: set[int]
    """The numbers at these places differ from those of a right run."""


class Blamer:
    def __init__(self, trials: Trials, explanation: Explanation, layout: Layout) -> None:
        self._trials, self._layout = trials, layout
        self._account, self._placing = explanation

    def blame(self) -> Blame:
        """Put the slips back one by one, and find the first number that each of them changes."""
        account, blame = self._account, Blame([], set())
        changes = tuple(change for change in account.changes if not self._is_habit(change))
        causes: list[Slip | Change] = [*account.slips, *changes]
        for count, cause in enumerate(causes):
            later = changes[max(count - len(account.slips), 0) :]
            earlier = without(account, account.slips[count:], later)
            if isinstance(cause, Slip) and cause.kind == "method":
                earlier = self._trials.exercise.own
            right = self._trials.in_full(earlier).placing
            spoiled = [*self._differences(right)]
            blame.spoiled.update(numeral.at for numeral, _ in spoiled)
            if spoiled and not self._follows_a_wrong_value(cause):
                blame.findings.append(self._finding(cause, right, spoiled))
        blame.findings.extend(self._holes())
        return blame

    def _follows_a_wrong_value(self, cause: Slip | Change) -> bool:
        """Say whether a wrong side was kept in a row that shows a wrong value of f."""
        cells = (self._placing.cells[hole.at] for hole in self._placing.holes)
        rows = {cell.k for cell in cells if is_value(cell.name)}
        return isinstance(cause, Change) and cause.value is None and cause.k in rows

    def _is_habit(self, change: Change) -> bool:
        row = self._placing.row(change.k)
        if change.value is None:
            return change.name in row.allowed
        # Fibonacci's last probe may lie at any small distance from its partner.
        low, high = row.extent
        is_last = change.k == self._account.plan - 1 and change.name in ("x1", "x2")
        return is_last and abs(change.value - (low + high) / 2) < (high - low) / 2

    def _differences(self, right: Placing) -> Iterator[tuple[Numeral, Cell]]:
        holes = {hole.at for hole in self._placing.holes}
        for numeral in self._placing.work.numerals:
            cell = self._layout.cell(numeral)
            if cell is None or numeral.at in holes or not right.rows:
                continue
            if numeral.at in self._placing.cells:
                is_off = not agrees(numeral, right.quantity(cell))
                is_off = is_off and agrees(numeral, self._placing.quantity(cell))
                is_off = is_off and not self._begins_a_constant(numeral, cell, right)
            else:
                is_off = not any(abs(c.k - cell.k) < 2 for c in right.matches(numeral))
            if is_off:
                yield numeral, cell

    def _begins_a_constant(self, numeral: Numeral, cell: Cell, right: Placing) -> bool:
        """Say whether a number that never changes is right in row 1 under another name."""
        columns, numerals = self._placing.columns, self._placing.work.numerals
        own = next(column for column in columns if numeral.at in column.places)
        is_constant = len(own.places) > 2 and len({numerals[at].value for at in own.places}) == 1
        is_open = is_value(cell.name) or sum(column.name == cell.name for column in columns) > 1
        names = (
            name for k, name in right.matches(numeral) if k == 1 and right.rows[0].is_basic(name)
        )
        is_right = any(is_value(name) == is_value(cell.name) for name in names)
        return is_constant and is_open and is_right and numeral.at == own.places[0]

    def _finding(
        self, cause: Slip | Change, right: Placing, spoiled: list[tuple[Numeral, Cell]]
    ) -> Finding:
        if isinstance(cause, Change) and cause.value is not None:
            spoiled = [each for each in spoiled if each[0].value == cause.value] or spoiled
        # An answer may stand above its table, and a wide table may be printed in blocks.
        numeral, cell = min(spoiled, key=lambda each: self._layout.row_of(each[0]) or 10**6)
        if isinstance(cause, Slip):
            kind = cause.kind
        else:
            kind = "side" if cause.value is None else kind_of_number(right, numeral, cell)
        if kind in ("side", "reversed"):
            sentence = cause.sentence if isinstance(cause, Slip) else None
            return self._wrong_part(kind, right, numeral, cell, sentence)
        finding = self._wrong_number(kind, right, numeral, cell, cause)
        return finding._replace(k=cause.k if isinstance(cause, Change) else cell.k)

    def _wrong_number(
        self, kind: Kind, right: Placing, numeral: Numeral, cell: Cell, cause: object = None
    ) -> Finding:
        name = printed(self._placing.row(cell.k).name_of(cell.name))
        values: dict[str, object] = {"name": name}
        values["expected"] = written_like(numeral, right.quantity(cell)[0])
        account = self._account
        sentence: Template = _SENTENCES[kind]
        if kind == "ratio":
            values["ratio"] = rounded(account.shares[0], 4)
            is_thirds = abs(account.shares[0] - 2 / 3) < 1e-3 and account.placement == "fresh"
            sentence = Said.THIRDS if is_thirds else sentence
        elif kind == "function":
            values["formula"] = to_text(account.function.tree)
        elif kind == "interval":
            values["starts"] = "; ".join(f"{start:.10g}" for start in account.starts)
        elif kind == "method":
            values |= {"method": Notice(account.method.title), "expected": None}
        elif kind == "stale" and not is_value(cell.name):
            sentence = Said.STALE_CUT
        elif isinstance(cause, Slip) and cause.sentence:
            sentence = cause.sentence
        elif kind == "degrees" and self._trials.exercise.task.problem.degrees:
            sentence = Said.RADIANS
        return finding_at(numeral, self._layout.row_of(numeral), kind, sentence, **values)

    def _wrong_part(
        self, kind: Kind, right: Placing, numeral: Numeral, cell: Cell, sentence: Template | None
    ) -> Finding:
        finding = self._wrong_number("other", right, numeral, cell)._replace(kind=kind)
        pairs = zip(right.rows, self._placing.rows, strict=False)
        parted = next(((r, own) for r, own in pairs if r.taken not in (own.taken, "")), None)
        if parted is None:
            return finding
        should, did = parted
        what = Notice(Said.OTHER_POINTS)
        if parts := part_that_should_stay(should, did.taken):
            what = Notice(sentence or (Said.REVERSED if kind == "reversed" else Said.SIDE), parts)
        notice, hint = (
            Notice(Said.IN_ROW, {"row": should.k, "what": said}, numeral.span)
            for said in (what, Notice(Hint.CUT))
        )
        return finding._replace(notice=notice, hint=hint, k=should.k)

    def _holes(self) -> Iterator[Finding]:
        """Yield the numbers that are off in their columns, while the rows after them are right."""
        placing = self._placing
        for hole in placing.holes:
            cell = placing.cells[hole.at]
            kind = kind_of_number(placing, hole, cell)
            is_unused = kind == "point" and cell.k < self._layout.made
            cuts = (change for change in self._account.changes if change.k == cell.k)
            is_used = kind == "stale" or any(map(self._follows_a_wrong_value, cuts))
            is_alone = all(placing.cells[other.at].k != cell.k + 1 for other in placing.holes)
            if is_alone and (is_unused or (not is_used and self._is_shown_rightly(hole, cell))):
                kind = "copied"
            yield self._wrong_number(kind, placing, hole, cell)._replace(k=cell.k)

    def _is_shown_rightly(self, hole: Numeral, cell: Cell) -> bool:
        expected = self._placing.quantity(cell)
        others = (n for n in self._placing.work.distinct if n.unit <= hole.unit)
        return any(agrees(other, expected) for other in others)
