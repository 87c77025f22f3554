"""Writes the sentences for interval halving, which compares both probes with the midpoint."""

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.families.cut.mentions import Mentions
from engine.families.cut.revealing import is_reused
from engine.solver.steps import Basis, Step
from engine.teaching.moment import Moment, Phase


class Halving(Template):
    MIDPOINT = QT_TRANSLATE_NOOP("engine", "The midpoint is {new}.")
    EVALUATE_ALL = QT_TRANSLATE_NOOP(
        "engine", "Evaluate f at all three points: {first}, {middle} and {second}."
    )
    EVALUATE_TWO = QT_TRANSLATE_NOOP(
        "engine", "Evaluate f at both probes: {first} and {second}. We know {middle} already."
    )
    PROBE_WINS = QT_TRANSLATE_NOOP("engine", "{comparison}:  {winner} is better than the midpoint.")
    MIDDLE_WINS = QT_TRANSLATE_NOOP(
        "engine", "{first}, {middle} and {second}:  neither probe is better than the midpoint."
    )
    LEFT = QT_TRANSLATE_NOOP("engine", "Keep the left half.")
    RIGHT = QT_TRANSLATE_NOOP("engine", "Keep the right half.")
    MIDDLE = QT_TRANSLATE_NOOP("engine", "Keep the middle half.")
    REUSE = QT_TRANSLATE_NOOP(
        "engine", "{old} is the midpoint of the new bracket, so its value is used again."
    )
    UNPROVEN = QT_TRANSLATE_NOOP("engine", "This cut is not proven.")


def three_values(step: Step, say: Mentions) -> dict[str, object]:
    assert step.middle is not None
    points = {"first": step.first, "middle": step.middle, "second": step.second}
    return {key: say.value(point) for key, point in points.items()}


def _explain_comparison(step: Step, say: Mentions) -> list[Notice]:
    doubt = [Notice(Halving.UNPROVEN)] * (step.basis is Basis.UNPROVEN)
    if step.kept == "middle":
        return [Notice(Halving.MIDDLE_WINS, three_values(step, say)), *doubt]
    values = {"comparison": say.comparison(), "winner": say.name(step.winner)}
    return [Notice(Halving.PROBE_WINS, values), *doubt]


def halving_sentences(moment: Moment, step: Step, say: Mentions) -> list[Notice]:
    assert step.middle is not None
    keep = Notice(Halving[step.kept.upper()])
    match moment.phase:
        case Phase.BRACKET | Phase.FIRST_PLACED:
            return []
        case Phase.PLACE:
            probes = {"first": say.place(step.first), "second": say.place(step.second)}
            middle = Notice(Halving.MIDPOINT, {"new": say.place(step.middle)})
            return [middle, Notice(moment.task.method.placement, probes)]
        case Phase.EVALUATE:
            code = Halving.EVALUATE_TWO if is_reused(moment, step.middle) else Halving.EVALUATE_ALL
            return [Notice(code, three_values(step, say))]
        case Phase.COMPARE:
            return _explain_comparison(step, say)
        case Phase.DISCARD:
            return [keep]
        case Phase.REUSE:
            return [Notice(Halving.REUSE, {"old": say.place(step.winner)})]
    return [*_explain_comparison(step, say), keep]
