"""Poses the questions about a cut, and names the likely slip behind a wrong answer."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import Literal, NamedTuple

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.base.numbers import SHORT, difference, plain, rounded
from engine.families.cut.halving import three_values
from engine.families.cut.mentions import Mentions
from engine.families.cut.revealing import is_reused, probes_of, shows_place
from engine.families.cut.sentences import state_new_bracket
from engine.families.presenter import Discard, Question
from engine.families.value_question import PLACE_SLACK, ValueQuestion, rounding_of
from engine.solver.problem import Problem, Side
from engine.solver.settings import TieChoices
from engine.solver.steps import Basis, Point, Step
from engine.tables.notation import Notation
from engine.teaching.figures import share_of, short_place
from engine.teaching.moment import Moment, Phase

_SLACK = Fraction(1, 100)
_POINTING_SLACK = Fraction(3, 100)
_DIGITS_WITHIN_WIDTH = 12
_COARSEST_ROUNDING = Fraction(1, 200)
_PHI = Fraction(1618034, 10**6)


class Prompt(Template):
    PLACE = QT_TRANSLATE_NOOP(
        "engine", "The bracket runs from {lower} to {upper}. Where does {name} go?"
    )
    RATIO = QT_TRANSLATE_NOOP("engine", "The ratio is {ratio}.")
    GAP = QT_TRANSLATE_NOOP("engine", "The probes are {gap} apart.")
    SIDE = QT_TRANSLATE_NOOP("engine", "{first} and {second}. Which part do you discard?")
    HALF = QT_TRANSLATE_NOOP("engine", "{first}, {middle} and {second}. What do you discard?")
    SIDE_BY_MARGIN = QT_TRANSLATE_NOOP("engine", "{comparison}. Which part do you discard?")


class Hint(Template):
    MIRRORED = QT_TRANSLATE_NOOP(
        "engine",
        "That is the other probe's place: the sides are swapped, or 0.382 stands for 0.618.",
    )
    OTHER_PROBE = QT_TRANSLATE_NOOP(
        "engine", "That is the other probe's place: the sides are swapped."
    )
    INVERSE = QT_TRANSLATE_NOOP("engine", "It looks as if you used 1.618 where 0.618 belongs.")
    OFFSET = QT_TRANSLATE_NOOP(
        "engine", "That is a distance along the bracket. Add it to the left end."
    )
    OFFSET_FROM_RIGHT = QT_TRANSLATE_NOOP(
        "engine", "That is a distance along the bracket. Subtract it from the right end."
    )
    OUTSIDE = QT_TRANSLATE_NOOP("engine", "That is outside the bracket. Use its present ends.")
    MIDDLE = QT_TRANSLATE_NOOP("engine", "That is the midpoint, as in bisection.")
    COARSE = QT_TRANSLATE_NOOP("engine", "Close. Work the place out, and keep more digits.")
    NEAR = QT_TRANSLATE_NOOP("engine", "Close. Work the place out, or aim a little better.")
    OTHER = QT_TRANSLATE_NOOP("engine", "Not there. Take the probe's share of the bracket's width.")
    HALF = QT_TRANSLATE_NOOP("engine", "Keep the half that has the best point in its middle.")
    SLOPES = QT_TRANSLATE_NOOP(
        "engine", "The values look equal, but the slope of f shows that the optimum lies that way."
    )
    FOR_MINIMUM = QT_TRANSLATE_NOOP(
        "engine",
        "The sides are swapped: that is the rule for a maximum. The lower probe must stay inside.",
    )
    FOR_MAXIMUM = QT_TRANSLATE_NOOP(
        "engine",
        "That is the rule for a minimum, but we seek a maximum. The higher probe must stay inside.",
    )


class CutQuestion(NamedTuple):
    moment: Moment
    """The plot shows this moment while the question is asked."""
    step: Step
    about: Literal["x1", "x2", "side"]

    @property
    def probe(self) -> Point:
        return self.step.first if self.about == "x1" else self.step.second

    @property
    def outer_parts(self) -> dict[Discard, tuple[Decimal, Decimal]]:
        """Return the stretch that each choice of a side would discard."""
        a, x1, x2, b = map(Decimal, (self.step.a, self.step.x1, self.step.x2, self.step.b))
        if self.step.middle is not None:
            m = Decimal(self.step.middle.x)
            return {"left": (a, m), "right": (m, b), "both": (m, m)}
        return {"left": (a, x1), "right": (x2, b)}

    def prompt(self, notation: Notation) -> tuple[Notice, ...]:
        step, say = self.step, Mentions(self.step, notation)
        if self.about != "side":
            ends = {"lower": short_place(step, step.a), "upper": short_place(step, step.b)}
            return *self._given(), Notice(Prompt.PLACE, {**ends, "name": say.name(self.probe)})
        if step.middle is not None:
            return (Notice(Prompt.HALF, three_values(step, say)),)
        if "margin" in (comparison := say.comparison()).values:
            return (Notice(Prompt.SIDE_BY_MARGIN, {"comparison": comparison}),)
        values = {"first": say.value(step.first), "second": say.value(step.second)}
        return (Notice(Prompt.SIDE, values),)

    def _given(self) -> tuple[Notice, ...]:
        """State the ratio or the gap, if the student needs it to place the probe."""
        task, step = self.moment.task, self.step
        if task.ratio is not None:
            return (Notice(Prompt.RATIO, {"ratio": rounded(task.ratio, 9)}),)
        if "gap" not in task.method.options:
            return ()
        if not task.method.reuses or step.k == task.forecast.cuts:
            return (Notice(Prompt.GAP, {"gap": rounded(difference(step.x2, step.x1), 4)}),)
        return (Notice(Prompt.RATIO, {"ratio": share_of(step, step.x2)}),)

    def solution(self, notation: Notation) -> Notice:
        """State the right answer, for display beside the next cut, whose probes have other
        names."""
        if self.about == "side":
            return state_new_bracket(self.step)
        return Mentions(self.step, notation).place(self.probe)

    def operands(self, notation: Notation) -> list[str]:
        return [notation.ascii[end] for end in "ab"]

    def judge_typed(self, text: str, notation: Notation) -> Hint | None:
        """Return a hint, or None if the answer is right. Raises InvalidInput if it is not a
        number.

        It may be a formula in the points' names, such as b - 0.618(b - a).
        """
        from engine.solver.preparing.inputs import (
            read_number,  # The window imports this module at start-up.
        )

        step, names = self.step, _named_points(self, notation)
        given = read_number(Problem("0", definitions=names), "answer", text)
        width, rounding = Fraction(difference(step.b, step.a)), rounding_of(text)
        slack = max(PLACE_SLACK * width, min(rounding, _COARSEST_ROUNDING * width))
        # No answer may pass for both probes.
        slack = min(slack, Fraction(difference(step.x2, step.x1)) / 3)
        return _judge_place(self, given, slack, max(rounding, 12 * slack), Hint.COARSE)

    def judge_pointing(self, x: Decimal) -> Hint | None:
        """Judge a place chosen by eye. Probes too close for that to tell apart count as one."""
        step = self.step
        slack = _POINTING_SLACK * Fraction(difference(step.b, step.a))
        return _judge_place(self, Fraction(x), slack, 2 * slack, Hint.NEAR)

    def judge_side(self, discarded: Discard) -> Hint | None:
        """Return a hint, or None if the side is right. At a tie, both are right."""
        if self.step.middle is not None:
            kept = {"left": "right", "right": "left", "both": "middle"}[discarded]
            return None if kept == self.step.kept else Hint.HALF
        if self.step.tie or discarded != self.step.kept:
            return None
        if self.step.basis is Basis.SLOPES:
            return Hint.SLOPES
        return Hint.FOR_MAXIMUM if self.moment.task.maximise else Hint.FOR_MINIMUM

    def ties_after(self, discarded: Discard) -> TieChoices | None:
        if discarded != self.step.kept:
            return None
        kept: Side = "right" if discarded == "left" else "left"
        return *self.moment.task.tie_choices, (self.step.k, kept)


def questions(moment: Moment) -> Iterator[Question]:
    """Yield the questions about one cut.

    Brent's points are too hard to place by hand, so only their values are asked for.
    """
    step = moment.row
    if not isinstance(step, Step):
        return
    if not moment.task.method.labels_steps:
        before = moment._replace(phase=Phase.BRACKET)
        if not is_reused(moment, step.first):
            yield CutQuestion(before, step, "x1")
        if not is_reused(moment, step.second):
            yield CutQuestion(before._replace(phase=Phase.FIRST_PLACED), step, "x2")
    for probe in sorted(probes_of(step).values(), key=lambda probe: probe.x):
        if not is_reused(moment, probe):
            yield _value_question(moment, step, probe)
    yield CutQuestion(moment._replace(phase=Phase.EVALUATE), step, "side")


def _value_question(moment: Moment, step: Step, probe: Point) -> ValueQuestion:
    def words(notation: Notation) -> tuple[Notice, Notice, Notice]:
        say = Mentions(step, notation)
        return say.name(probe), say.place(probe), say.value(probe)

    assert probe.f is not None
    width = Fraction(difference(step.b, step.a))
    return ValueQuestion(moment._replace(phase=Phase.PLACE), words, probe.x, probe.f, width)


def _named_points(question: CutQuestion, notation: Notation) -> tuple[str, ...]:
    """Define the ends and any revealed probe by name, for use in a typed answer."""
    step, shows = question.step, partial(shows_place, question.moment)
    points = {"a": step.lower, "b": step.upper}
    points |= {key: p for key, p in (("x1", step.first), ("x2", step.second)) if shows(p)}
    finest = difference(step.b, step.a).adjusted() - _DIGITS_WITHIN_WIDTH
    values = {}
    for key, point in points.items():
        name, x = notation.ascii[key], Decimal(point.x)
        values[name] = values[name.replace("_", "")] = rounded(x, max(1, x.adjusted() - finest))
    if question.moment.task.method.reuses:  # The ratio, which the question or the method states.
        values["r"] = SHORT.divide(difference(step.x2, step.a), difference(step.b, step.a))
    return tuple(f"{name} = {plain(value)}" for name, value in values.items())


def _judge_place(
    question: CutQuestion, given: Fraction, slack: Fraction, near: Fraction, if_near: Hint
) -> Hint | None:
    step = question.step
    a, b, right = (Fraction(Decimal(x)) for x in (step.a, step.b, question.probe.x))
    width = b - a
    if abs(given - right) <= slack:
        return None
    golden = abs(max(right - a, b - right) * _PHI / width - 1) < _SLACK
    slips = [
        (a + b - right, Hint.MIRRORED if golden else Hint.OTHER_PROBE),
        ((a + b) / 2, Hint.MIDDLE),
        (a + _PHI * width, Hint.INVERSE),
        (b - _PHI * width, Hint.INVERSE),
        (right - a, Hint.OFFSET),
        (b - right, Hint.OFFSET_FROM_RIGHT),
    ]
    if hint := next((hint for place, hint in slips if abs(given - place) <= slack), None):
        return hint
    if abs(given - right) <= near:
        return if_near
    return Hint.OTHER if a < given < b else Hint.OUTSIDE
