"""Writes the sentences that explain a cut, with its real numbers."""

from decimal import Decimal

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.base.numbers import rounded
from engine.families.cut.halving import halving_sentences
from engine.families.cut.mentions import Mentions, Symbols
from engine.families.cut.revealing import is_reused
from engine.solver.catalogue import Note
from engine.solver.running.quoting import quote
from engine.solver.steps import Basis, Bracket, Point, Row, Step
from engine.tables.notation import Notation
from engine.tables.table import Layout
from engine.teaching.answer import Phrase, objection, shortfall
from engine.teaching.figures import share_of, short_place, width_of
from engine.teaching.moment import Moment, Phase


class Cutting(Template):
    MINIMUM_NOT_RIGHT = QT_TRANSLATE_NOOP(
        "engine", "{comparison},  so the minimum is not to the right of {loser}."
    )
    MINIMUM_NOT_LEFT = QT_TRANSLATE_NOOP(
        "engine", "{comparison},  so the minimum is not to the left of {loser}."
    )
    MAXIMUM_NOT_RIGHT = QT_TRANSLATE_NOOP(
        "engine", "{comparison},  so the maximum is not to the right of {loser}."
    )
    MAXIMUM_NOT_LEFT = QT_TRANSLATE_NOOP(
        "engine", "{comparison},  so the maximum is not to the left of {loser}."
    )
    SO_DISCARD_RIGHT = QT_TRANSLATE_NOOP(
        "engine", "{comparison},  so discard the part to the right of {loser}."
    )
    SO_DISCARD_LEFT = QT_TRANSLATE_NOOP(
        "engine", "{comparison},  so discard the part to the left of {loser}."
    )
    MINIMUM_LOST = QT_TRANSLATE_NOOP("engine", "The global minimum goes with it.")
    MAXIMUM_LOST = QT_TRANSLATE_NOOP("engine", "The global maximum goes with it.")
    LOWER = QT_TRANSLATE_NOOP("engine", "{comparison}:  f is lower at {winner}.")
    HIGHER = QT_TRANSLATE_NOOP("engine", "{comparison}:  f is higher at {winner}.")
    TIE = QT_TRANSLATE_NOOP("engine", "{comparison}:  a tie, so either side may go.")
    TIE_IN_DOUBLES = QT_TRANSLATE_NOOP("engine", "{comparison}:  doubles see a tie.")
    SLOPES = QT_TRANSLATE_NOOP(
        "engine", "The values are too close to tell apart, but the slope of f favours {winner}."
    )
    UNPROVEN = QT_TRANSLATE_NOOP(
        "engine", "Neither values nor slopes tell the probes apart, so this cut is not proven."
    )
    DISCARD_RIGHT = QT_TRANSLATE_NOOP("engine", "Discard the part to the right of {loser}.")
    DISCARD_LEFT = QT_TRANSLATE_NOOP("engine", "Discard the part to the left of {loser}.")
    LEAVES = QT_TRANSLATE_NOOP("engine", "That leaves the bracket from {lower} to {upper}.")
    PLACE_ONE = QT_TRANSLATE_NOOP(
        "engine", "{old} is there already. Place {new}, at {share} of the bracket."
    )
    PLACE_AFRESH = QT_TRANSLATE_NOOP(
        "engine", "The old probe drifted out of place, so place both afresh: {first} and {second}."
    )
    PLACE_PARABOLIC = QT_TRANSLATE_NOOP(
        "engine", "Parabolic step: aim at the vertex of the parabola through three points: {new}."
    )
    GOLDEN = QT_TRANSLATE_NOOP("engine", "Golden step.")
    PARABOLIC = QT_TRANSLATE_NOOP("engine", "Parabolic step.")
    REPLACED = QT_TRANSLATE_NOOP("engine", "Both probes are placed afresh.")
    EVALUATE_BOTH = QT_TRANSLATE_NOOP("engine", "Evaluate f at both probes: {first} and {second}.")
    EVALUATE_ONE = QT_TRANSLATE_NOOP("engine", "Evaluate f once: {new}. We know {old} already.")
    REUSE_GOLDEN = QT_TRANSLATE_NOOP(
        "engine",
        "{old} lies at {share} of the new bracket, exactly where the next {name} is needed: "
        "only the golden ratio does that.",
    )
    REUSE = QT_TRANSLATE_NOOP(
        "engine", "{old} lies at {share} of the new bracket, and serves as the next {name}."
    )
    NO_REUSE = QT_TRANSLATE_NOOP(
        "engine", "{old} is not used again, so the next cut takes two new evaluations."
    )
    NOTHING_TO_REUSE = QT_TRANSLATE_NOOP("engine", "The search ends here, so {old} is not reused.")
    AWAITS = QT_TRANSLATE_NOOP(
        "engine", "{old} stays inside the bracket. The next cut waits for a measurement."
    )
    MIDPOINT = QT_TRANSLATE_NOOP(
        "engine", "The final bracket is {width} wide, and the answer is its midpoint: {answer}."
    )
    BEST = QT_TRANSLATE_NOOP(
        "engine", "The final bracket is {width} wide, and the answer is the best point: {answer}."
    )
    STALLED = QT_TRANSLATE_NOOP("engine", "Doubles have no room for another cut.")
    WAITING = QT_TRANSLATE_NOOP("engine", "The bracket is {width} wide so far.")
    STOPPED = QT_TRANSLATE_NOOP("engine", "The search stopped with a bracket {width} wide.")


def narrate(moment: Moment, step: Row, layout: Layout) -> tuple[Notice, ...]:
    """Explain a cut, or the final bracket with the answer to the digits of the table."""
    notation = layout.names
    if isinstance(step, Bracket):
        return _ending(moment, step, layout)
    say = Mentions(step, notation)
    if step.middle is not None:
        left = [state_new_bracket(step)] * (moment.phase is Phase.DISCARD)
        lost = (
            _warn_of_lost_optimum(moment, step)
            if moment.phase in (Phase.DISCARD, Phase.WHOLE)
            else ()
        )
        return *halving_sentences(moment, step, say), *lost, *left
    loser = step.second if step.kept == "left" else step.first
    discard = Cutting.DISCARD_RIGHT if step.kept == "left" else Cutting.DISCARD_LEFT
    match moment.phase:
        case Phase.BRACKET | Phase.FIRST_PLACED:
            return ()
        case Phase.PLACE:
            return (_explain_placing(moment, step, say),)
        case Phase.EVALUATE:
            return (_explain_values(moment, step, say),)
        case Phase.COMPARE:
            return (_explain_comparison(moment, step, say),)
        case Phase.DISCARD:
            return (
                Notice(discard, {"loser": say.name(loser)}),
                *_warn_of_lost_optimum(moment, step),
                state_new_bracket(step),
            )
        case Phase.REUSE:
            return (_explain_reuse(moment, step, notation),)
    kind = () if step.kind == "plain" else (Notice(Cutting[step.kind.upper()]),)
    values = {"comparison": say.comparison(), "loser": say.name(loser)}
    if step.basis is not Basis.VALUES:
        return (
            *kind,
            _explain_comparison(moment, step, say),
            Notice(discard, values),
            *_warn_of_lost_optimum(moment, step),
        )
    side = "RIGHT" if step.kept == "left" else "LEFT"
    code = f"{_goal(moment)}_NOT" if _is_clear_beyond(moment, step) else "SO_DISCARD"
    return *kind, Notice(Cutting[f"{code}_{side}"], values), *_warn_of_lost_optimum(moment, step)


def _goal(moment: Moment) -> str:
    return "MAXIMUM" if moment.task.maximise else "MINIMUM"


def _optima(moment: Moment) -> tuple[tuple[Decimal, Decimal], ...]:
    check = None if moment.result is None else moment.result.check
    return () if check is None else check.optima


def _is_clear_beyond(moment: Moment, step: Step) -> bool:
    """Tell whether the check found no global optimum beyond the worse probe.

    The comparison of two values proves that only if f is unimodal.
    """
    optima = _optima(moment)
    if step.kept == "left":
        return bool(optima) and optima[-1][1] <= Decimal(step.x2)
    return bool(optima) and optima[0][0] >= Decimal(step.x1)


def _warn_of_lost_optimum(moment: Moment, step: Step) -> tuple[Notice, ...]:
    """Return a warning if this cut discards the last global optimum."""
    if moment.result is None or moment.result.verdict != "missed":
        return ()

    def holds_one(lower: Point, upper: Point) -> bool:
        # An end that has not moved is the typed end, whichever side of it its digits lie.
        start = moment.rows[moment.first_cut]
        assert isinstance(start, Step)
        return any(
            (lower is start.lower or high >= Decimal(lower.x))
            and (upper is start.upper or low <= Decimal(upper.x))
            for low, high in _optima(moment)
        )

    is_lost = holds_one(step.lower, step.upper) and not holds_one(*step.after)
    is_whole = moment.task.interval == moment.task.typed_interval
    return (Notice(Cutting[f"{_goal(moment)}_LOST"]),) if is_lost and is_whole else ()


def state_new_bracket(step: Step) -> Notice:
    lower, upper = (short_place(step, end.x) for end in step.after)
    return Notice(Cutting.LEAVES, {"lower": lower, "upper": upper})


def _old_and_new(moment: Moment, step: Step) -> tuple[Point, Point] | None:
    if is_reused(moment, step.first):
        return step.first, step.second
    return (step.second, step.first) if is_reused(moment, step.second) else None


def _explain_placing(moment: Moment, step: Step, say: Mentions) -> Notice:
    both = {"first": say.place(step.first), "second": say.place(step.second)}
    if step.kind == "replaced":
        return Notice(Cutting.PLACE_AFRESH, both)
    pair = _old_and_new(moment, step)
    new = step.second if pair is None else pair[1]
    if step.kind == "parabolic":
        return Notice(Cutting.PLACE_PARABOLIC, {"new": say.place(new)})
    if pair is not None and step.kind == "plain":
        values = {"old": say.place(pair[0]), "new": say.place(new), "share": share_of(step, new.x)}
        return Notice(Cutting.PLACE_ONE, values)
    shares = {"near": share_of(step, step.x1), "far": share_of(step, step.x2)}
    others = {"gap": rounded(moment.task.gap, 6), "new": say.place(new)}
    return Notice(moment.task.method.placement, {**both, **shares, **others})


def _explain_values(moment: Moment, step: Step, say: Mentions) -> Notice:
    if pair := _old_and_new(moment, step):
        return Notice(Cutting.EVALUATE_ONE, {"old": say.value(pair[0]), "new": say.value(pair[1])})
    values = {"first": say.value(step.first), "second": say.value(step.second)}
    return Notice(Cutting.EVALUATE_BOTH, values)


def _explain_comparison(moment: Moment, step: Step, say: Mentions) -> Notice:
    problem = moment.task.problem
    code = {
        Basis.VALUES: Cutting.HIGHER if moment.task.maximise else Cutting.LOWER,
        Basis.SLOPES: Cutting.SLOPES,
        Basis.UNPROVEN: Cutting.UNPROVEN,
    }.get(step.basis, Cutting.TIE_IN_DOUBLES if problem.arithmetic == "double" else Cutting.TIE)
    return Notice(code, {"comparison": say.comparison(), "winner": say.name(step.winner)})


def _explain_reuse(moment: Moment, step: Step, notation: Notation) -> Notice:
    old = Mentions(step, notation).place(step.winner)
    after = moment.following
    if not isinstance(after.row, Step):
        waits = moment.result is not None and moment.result.pending is not None
        return Notice(Cutting.AWAITS if waits else Cutting.NOTHING_TO_REUSE, {"old": old})
    if not _old_and_new(after, after.row):
        return Notice(Cutting.NO_REUSE, {"old": old})
    share = share_of(after.row, step.winner.x)
    golden = "ratio" in moment.task.method.options and moment.task.ratio is None
    in_place = share in (Decimal("0.382"), Decimal("0.618"))
    name = Mentions(after.row, notation).name(step.winner)
    code = Cutting.REUSE_GOLDEN if golden and in_place else Cutting.REUSE
    return Notice(code, {"old": old, "share": share, "name": name})


def _ending(moment: Moment, final: Bracket, layout: Layout) -> tuple[Notice, ...]:
    result, width = moment.result, rounded(width_of(final), 3)
    quoted = None if result is None else quote(result, layout.digits_for(moment.task))
    if result is not None and result.pending is not None:
        return (Notice(Cutting.WAITING, {"width": width}),)
    if result is None or quoted is None:
        return ((result and result.error) or Notice(Cutting.STOPPED, {"width": width}),)
    answer = Notice(Symbols.PLACE, {"name": moment.task.source.variable, "x": quoted.x})
    is_probe = any(point is result.answer for point in result.points)
    code = Cutting.BEST if is_probe or moment.task.source.tree is None else Cutting.MIDPOINT
    told = [Notice(Cutting.STALLED) for note in result.notes if note.code is Note.STALLED]
    told.append(Notice(code, {"width": width, "answer": answer}))
    doubts = filter(None, (shortfall(result), objection(result)))
    told += [Notice(Phrase.SENTENCE, {"words": doubt}) for doubt in doubts]
    return tuple(told)
