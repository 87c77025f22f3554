"""Builds the phrases that give a point's place, value and derivatives in a sentence."""

from decimal import Decimal

from engine.base.notices import Notice, Template
from engine.base.numbers import Real, distance, rounded
from engine.families.iterate.fit import Named, held_points, new_point
from engine.solver.methods.method import Model
from engine.solver.steps import Iterate
from engine.tables.notation import Notation
from engine.teaching.figures import short_together, with_true_zeros
from engine.teaching.moment import Moment

_LEAST_DIGITS = 5
_DIGITS_OF_A_GAP = 3


class Symbols(Template):
    """These templates are the same in every language."""

    NAME = "{name}"
    PLACE = "{name} = {x}"
    VALUE = "{f}({name}) = {value}"
    SENTENCE = "{words}."
    LIST = "{first},  {rest}"
    RELATION = "{first}  {sign}  {second}"
    NEWTON = "{new} = {old} − f′({old}) / f″({old}) = {x}"


def listed(first: Notice, *rest: Notice) -> Notice:
    return Notice(Symbols.LIST, {"first": first, "rest": listed(*rest)}) if rest else first


class Mentions:
    """Refers to the points of one row, with enough digits to tell them apart."""

    def __init__(self, moment: Moment, notation: Notation) -> None:
        assert isinstance(moment.row, Iterate)
        self.row, self._task = moment.row, moment.task
        self.model, self.new = moment.task.method.model, new_point(moment)
        self.held = held_points(moment, notation) if self.row.k else []

    def short(self, x: Real) -> Decimal:
        """Round x to enough digits to tell the new point from the nearest of the earlier ones."""
        if self._task.problem.round is not None:
            return Decimal(x)
        gaps = [gap for each in self.held if (gap := distance(each.point.x, self.row.x))]
        needed = Decimal(x).adjusted() - min(gaps).adjusted() + _DIGITS_OF_A_GAP if gaps else 0
        digits = min(max(_LEAST_DIGITS, needed), 15 if isinstance(x, float) else self._task.digits)
        return with_true_zeros(x, digits)

    def name(self, each: Named) -> Notice:
        return Notice(Symbols.NAME, {"name": each.name}, field=each.role)

    def place(self, each: Named) -> Notice:
        values = {"name": each.name, "x": self.short(each.point.x)}
        return Notice(Symbols.PLACE, values, field=each.role)

    def _value(self, each: Named, function: str, value: Decimal) -> Notice:
        values = {"f": function, "name": each.name, "value": value}
        return Notice(Symbols.VALUE, values, field=each.role)

    def value(self, each: Named) -> Notice:
        """State f at the point, with enough digits to tell it from the row's other values."""
        assert each.point.f is not None
        others = [other.point.f for other in (*self.held, self.new) if other.point.f is not None]
        compared = others if self.model is Model.PARABOLA else []
        short = short_together([each.point.f, *compared])[0]
        is_by_hand = self._task.problem.round is not None
        return self._value(each, "f", Decimal(each.point.f) if is_by_hand else short)

    def derivatives(self, each: Named) -> list[Notice]:
        known = (("f′", each.slope), ("f″", each.curvature))
        digits = _LEAST_DIGITS if self._task.problem.round is None else self._task.digits
        return [self._value(each, f, rounded(v, digits)) for f, v in known if v is not None]

    def used(self, each: Named) -> list[Notice]:
        """List the values that the method uses at a point: its derivatives, or else f itself."""
        return self.derivatives(each) if self._task.method.derivative else [self.value(each)]
