"""Builds the phrases that refer to the probes of one cut.

A nested notice whose `field` is a key of `PROBE_STYLES` is about that probe, and takes its colour.
"""

from decimal import Decimal

from engine.base.notices import Notice, Template
from engine.families.cut.revealing import probes_of
from engine.solver.steps import Basis, Point, Step
from engine.tables.notation import Notation
from engine.tables.table import margin
from engine.teaching.figures import short_place, short_values


class Symbols(Template):
    """These templates are the same in every language."""

    NAME = "{name}"
    PLACE = "{name} = {x}"
    VALUE = "f({name}) = {f}"
    RELATION = "{first}  {sign}  {second}"
    MARGIN = "f({first}) − f({second}) = {margin}  {sign}  0"


class Mentions:
    def __init__(self, step: Step, notation: Notation) -> None:
        self._step, self._names, self._probes = step, notation.shown, probes_of(step)

    def _key(self, probe: Point) -> str:
        return next(key for key, point in self._probes.items() if point is probe)

    def _about(self, probe: Point, code: Symbols, **values: Decimal) -> Notice:
        key = self._key(probe)
        return Notice(code, {"name": self._names.get(key, key), **values}, field=key)

    def _short_value(self, probe: Point) -> Decimal:
        return dict(zip(self._probes, short_values(self._step), strict=True))[self._key(probe)]

    def name(self, probe: Point) -> Notice:
        return self._about(probe, Symbols.NAME)

    def place(self, probe: Point) -> Notice:
        return self._about(probe, Symbols.PLACE, x=short_place(self._step, probe.x))

    def value(self, probe: Point) -> Notice:
        return self._about(probe, Symbols.VALUE, f=self._short_value(probe))

    def comparison(self) -> Notice:
        """Compare the two probes, or else the midpoint and the probe that beat it."""
        step = self._step
        if step.middle is not None:
            step = step._replace(first=step.winner, second=step.middle)
        f1, f2 = map(self._short_value, (step.first, step.second))
        if f1 == f2 and (apart := margin(step)):
            sides = {"first": self.name(step.first), "second": self.name(step.second)}
            sign = "<" if apart < 0 else ">"
            return Notice(Symbols.MARGIN, {**sides, "margin": apart, "sign": sign})
        sign = "=" if step.basis is Basis.EQUAL else "≈"
        if step.basis is Basis.VALUES and f1 != f2:
            sign = "<" if f1 < f2 else ">"
        sides = {"first": self.value(step.first), "second": self.value(step.second)}
        return Notice(Symbols.RELATION, {**sides, "sign": sign})
