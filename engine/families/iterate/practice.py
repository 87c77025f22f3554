"""Poses the questions about an iterate, and names the likely slip behind a wrong answer."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.base.numbers import plain, rounded
from engine.families.iterate.mentions import Mentions, listed
from engine.families.iterate.sentences import state_new_bracket
from engine.families.presenter import Discard, Question
from engine.families.value_question import ValueQuestion, plain_name, rounding_of
from engine.solver.methods.method import Model
from engine.solver.problem import Problem
from engine.solver.steps import Iterate, Point
from engine.tables.notation import Notation
from engine.tables.table import Layout
from engine.teaching.moment import Moment, Phase

_SLACK = Fraction(1, 100)
_POINTING_SLACK = Fraction(4, 100)
_COARSEST_ROUNDING = Fraction(1, 20)


class Prompt(Template):
    PLACE = QT_TRANSLATE_NOOP("engine", "{values}. Where does {name} go?")
    SIDE = QT_TRANSLATE_NOOP("engine", "{comparison}. Which part do you discard?")


class Hint(Template):
    """The hints that recall a method's formula are named after the members of `Model`."""

    PARABOLA = QT_TRANSLATE_NOOP("engine", "Not there. Find the vertex of the parabola.")
    SIGN = QT_TRANSLATE_NOOP("engine", "Not there. Take the midpoint of the bracket.")
    CHORD = QT_TRANSLATE_NOOP("engine", "Not there. Find where the chord of f′ crosses zero.")
    TANGENT = QT_TRANSLATE_NOOP("engine", "Not there. Subtract f′ / f″ from the present point.")
    BACKWARDS = QT_TRANSLATE_NOOP("engine", "That is the right step the wrong way: check its sign.")
    STEP_ALONE = QT_TRANSLATE_NOOP("engine", "That is the step alone. Add it to the last point.")
    ROOT = QT_TRANSLATE_NOOP(
        "engine", "That step seeks a zero of f. An optimum is a zero of f′, so use its values."
    )
    NEAR = QT_TRANSLATE_NOOP("engine", "Close. Work the place out, and keep more digits.")
    FOR_MINIMUM = QT_TRANSLATE_NOOP("engine", "A minimum lies downhill. Keep that side.")
    FOR_MAXIMUM = QT_TRANSLATE_NOOP("engine", "A maximum lies uphill. Keep that side.")


def _root_step(say: Mentions) -> Fraction | None:
    """Return the point that the method would give if it sought a zero of f."""
    last = say.held[-1]
    if last.point.f is None or last.slope is None:
        return None
    x, f, rate = Fraction(last.point.x), Fraction(last.point.f), Fraction(last.slope)
    if say.model is Model.CHORD:
        other = say.held[0].point
        if other.f is None:
            return None
        rate = (f - Fraction(other.f)) / (x - Fraction(other.x))
    return x - f / rate if rate else None


class IterateQuestion(NamedTuple):
    moment: Moment
    row: Iterate
    about: Literal["new", "side"]

    @property
    def outer_parts(self) -> dict[Discard, tuple[Decimal, Decimal]]:
        a, x, b = map(Decimal, (self.row.held[0].x, self.row.x, self.row.held[-1].x))
        return {"left": (a, x), "right": (x, b)}

    def prompt(self, notation: Notation) -> tuple[Notice, ...]:
        say = Mentions(self.moment, notation)
        if self.about == "side":
            return (Notice(Prompt.SIDE, {"comparison": say.derivatives(say.new)[0]}),)
        given = [told for each in say.held for told in (say.place(each), *say.used(each))]
        return (Notice(Prompt.PLACE, {"values": listed(*given), "name": say.name(say.new)}),)

    def solution(self, notation: Notation) -> Notice:
        say = Mentions(self.moment, notation)
        return state_new_bracket(say) if self.about == "side" else say.place(say.new)

    @property
    def _span(self) -> Fraction:
        """Return the width that the row's points span. An answer's error is measured against it."""
        places = [Fraction(point.x) for point in (*self.row.held, self.row.point)]
        return max(places) - min(places)

    def _named_points(self, notation: Notation) -> dict[str, Point]:
        """Return the points that the row starts from, by name, for use in a typed formula."""
        held = Mentions(self.moment, notation).held
        names = [plain_name(each.name) for each in held]
        if self.row.bracket is not None:
            names = [notation.ascii[end] for end in "ab"]
        named = zip(names, held, strict=True)
        return {name: each.point for name, each in named if name.isidentifier()}

    def operands(self, notation: Notation) -> list[str]:
        return [*self._named_points(notation)]

    def judge_typed(self, text: str, notation: Notation) -> Template | None:
        """Judge a number, or a formula in the held points' names. Raises InvalidInput."""
        from engine.solver.preparing.inputs import read_number  # This module loads at start-up.

        definitions = tuple(
            f"{name} = {plain(rounded(point.x, self.moment.task.digits))}"
            for name, point in self._named_points(notation).items()
        )
        given = read_number(Problem("0", definitions=definitions), "answer", text)
        # No answer may pass that is as near to a point held as to the new one.
        gaps = (abs(Fraction(point.x) - Fraction(self.row.x)) for point in self.row.held)
        slack = max(_SLACK * self._span, min(rounding_of(text), _COARSEST_ROUNDING * self._span))
        return self._judge(given, min(slack, min(gaps) / 3))

    def judge_pointing(self, x: Decimal) -> Template | None:
        return self._judge(Fraction(x), _POINTING_SLACK * self._span)

    def _judge(self, given: Fraction, slack: Fraction) -> Template | None:
        say, right = Mentions(self.moment, Layout().names), Fraction(self.row.x)
        if abs(given - right) <= slack:
            return None
        last = Fraction(say.held[-1].point.x)
        slips = [(2 * last - right, Hint.BACKWARDS), (right - last, Hint.STEP_ALONE)]
        if (root := _root_step(say)) is not None:
            slips.append((root, Hint.ROOT))
        if say.model in (Model.CHORD, Model.TANGENT):
            for place, hint in slips:
                if abs(given - place) <= slack:
                    return hint
        is_near = abs(given - right) <= max(3 * slack, 3 * _SLACK * self._span)
        if is_near:
            return Hint.NEAR
        return (
            self.moment.task.method.placement if say.model is Model.NONE else Hint[say.model.name]
        )

    def judge_side(self, discarded: Discard) -> Hint | None:
        assert self.row.bracket is not None
        if (discarded == "left") == (self.row.bracket[0] is self.row.point):
            return None
        return Hint.FOR_MAXIMUM if self.moment.task.maximise else Hint.FOR_MINIMUM

    def ties_after(self, discarded: Discard) -> None:
        """Return None, since the sign of f′ leaves the student no choice of sides."""

    def value_questions(self) -> Iterator[ValueQuestion]:
        """Ask for what the method uses of the new point: f, or else f′."""
        moment, row = self.moment._replace(phase=Phase.PLACE), self.row

        def words(notation: Notation) -> tuple[Notice, Notice, Notice]:
            say = Mentions(moment, notation)
            return say.name(say.new), say.place(say.new), say.used(say.new)[0]

        order = min(1, moment.task.method.derivative)
        if (value := row.slope if order else row.point.f) is not None:
            yield ValueQuestion(moment, words, row.x, value, self._span, order)


def questions(moment: Moment) -> Iterator[Question]:
    """Ask for the new point, its value, and the side to discard if the method keeps a bracket."""
    row = moment.row
    if not isinstance(row, Iterate) or not row.k or any(p.x == row.x for p in row.held):
        return
    placing = IterateQuestion(moment._replace(phase=Phase.FIRST_PLACED), row, "new")
    yield placing
    yield from placing.value_questions()
    if row.bracket is not None and row.slope:
        yield IterateQuestion(moment._replace(phase=Phase.EVALUATE), row, "side")
