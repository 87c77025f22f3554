"""Writes the sentences that explain an iterate, with its real numbers."""

from decimal import Decimal
from fractions import Fraction

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.base.numbers import SHORT, distance, rounded
from engine.families.cut.sentences import Cutting
from engine.families.iterate.fit import start_points
from engine.families.iterate.mentions import Mentions, Symbols, listed
from engine.solver.catalogue import Note
from engine.solver.methods.method import Model
from engine.solver.running.quoting import quote
from engine.solver.steps import Ending, Iterate
from engine.tables.table import Layout
from engine.teaching.answer import Phrase, objection, shortfall
from engine.teaching.figures import short_pair
from engine.teaching.moment import Moment, Phase

_TOLD_AT_THE_END = (Note.STUCK_END, Note.STANDSTILL, Note.STALLED_BY_ROUNDING)


class Moving(Template):
    START = QT_TRANSLATE_NOOP("engine", "Start from {place}, where {values}.")
    FIT_PARABOLA = QT_TRANSLATE_NOOP("engine", "Fit a parabola through {values}.")
    FIT_CHORD = QT_TRANSLATE_NOOP("engine", "On the plot of f′, draw the chord through {values}.")
    FIT_TANGENT = QT_TRANSLATE_NOOP(
        "engine", "Fit the parabola that has {values}. Its slope is the tangent to f′."
    )
    PARABOLA = QT_TRANSLATE_NOOP("engine", "The parabola's vertex is at {new}.")
    SIGN = QT_TRANSLATE_NOOP("engine", "The midpoint is {new}.")
    CHORD = QT_TRANSLATE_NOOP("engine", "The chord of f′ crosses zero at {new}.")
    TANGENT = QT_TRANSLATE_NOOP("engine", "Go to the parabola's vertex: {new}.")
    OPENS_DOWN = QT_TRANSLATE_NOOP("engine", "It opens downwards, so the step aims at a maximum.")
    OPENS_UP = QT_TRANSLATE_NOOP("engine", "It opens upwards, so the step aims at a minimum.")
    EVALUATE = QT_TRANSLATE_NOOP("engine", "There {values}.")
    RISES = QT_TRANSLATE_NOOP("engine", "{slope}, so f rises there and {new} replaces {end}.")
    FALLS = QT_TRANSLATE_NOOP("engine", "{slope}, so f falls there and {new} replaces {end}.")
    LEVEL = QT_TRANSLATE_NOOP("engine", "{slope}, so the search ends there.")
    HELD_ALREADY = QT_TRANSLATE_NOOP("engine", "That point is held already, so the search ends.")
    DROP_OLDEST = QT_TRANSLATE_NOOP("engine", "Drop the oldest point, {old}.")
    DROP = QT_TRANSLATE_NOOP("engine", "Keep the best point and two beside it, and drop {old}.")
    MET = QT_TRANSLATE_NOOP("engine", "{comparison}:  the stop rule is met.")
    NOT_MET = QT_TRANSLATE_NOOP("engine", "{comparison}:  the stop rule is not met yet.")
    LAST = QT_TRANSLATE_NOOP("engine", "The answer is the last point: {answer}.")
    BEST = QT_TRANSLATE_NOOP("engine", "The answer is the best point: {answer}.")
    MIDPOINT = QT_TRANSLATE_NOOP("engine", "The answer is the final bracket's midpoint: {answer}.")
    MINIMUM_NEAR = QT_TRANSLATE_NOOP("engine", "A minimum is proven to lie within {distance}.")
    MAXIMUM_NEAR = QT_TRANSLATE_NOOP("engine", "A maximum is proven to lie within {distance}.")
    MINIMUM_THERE = QT_TRANSLATE_NOOP("engine", "A minimum is proven to lie exactly there.")
    MAXIMUM_THERE = QT_TRANSLATE_NOOP("engine", "A maximum is proven to lie exactly there.")
    WAITING = QT_TRANSLATE_NOOP("engine", "The next step waits for a measurement.")
    STOPPED = QT_TRANSLATE_NOOP("engine", "The search was stopped.")


def explain_fit(say: Mentions) -> list[Notice]:
    values = [value for each in say.held for value in say.used(each)]
    return [Notice(Moving[f"FIT_{say.model.name}"], {"values": listed(*values)})]


def _bend(say: Mentions) -> Decimal:
    """Return a number with the sign of the fitted parabola's curvature, or zero without one."""
    if say.model is Model.TANGENT:
        return Decimal(say.held[0].curvature or 0)
    if say.model is not Model.PARABOLA:
        return Decimal(0)
    left, middle, right = (each.point for each in say.held)
    rises = (SHORT.divide(p.above(middle), distance(p.x, middle.x)) for p in (left, right))
    return SHORT.add(*rises)


def _explain_placing(moment: Moment, say: Mentions) -> list[Notice]:
    new = say.place(say.new)
    if say.model is Model.NONE:
        return [Notice(moment.task.method.placement), Notice(Symbols.SENTENCE, {"words": new})]
    if say.model is Model.TANGENT:
        names = {"new": say.name(say.new), "old": say.name(say.held[0])}
        new = Notice(Symbols.NEWTON, {**names, "x": say.short(say.row.x)})
    told, bend = [Notice(Moving[say.model.name], {"new": new})], _bend(say)
    if bend and (bend > 0) == moment.task.maximise:
        told.append(Notice(Moving.OPENS_UP if bend > 0 else Moving.OPENS_DOWN))
    return told


def _explain_values(say: Mentions) -> list[Notice]:
    values = listed(say.value(say.new), *say.derivatives(say.new))
    return [Notice(Moving.EVALUATE, {"values": values})]


def explain_dropping(moment: Moment, say: Mentions) -> list[Notice]:
    """Say which point gives way to the new one, if the method has a choice."""
    row = say.row
    if row.bracket is not None and row.slope is not None:
        slope = say.derivatives(say.new)[0]
        if not row.slope:
            return [Notice(Moving.LEVEL, {"slope": slope})]
        sign = {"first": slope, "sign": ">" if row.slope > 0 else "<", "second": 0}
        end = say.held[row.bracket[0] is not row.point]
        values = {"slope": Notice(Symbols.RELATION, sign), "new": say.name(say.new)}
        return [Notice(Moving.RISES if row.slope > 0 else Moving.FALLS, values | {"end": end.name})]
    if say.model is not Model.PARABOLA:
        return []
    if any(point is row.point for point in row.held):
        return [Notice(Moving.HELD_ALREADY)]
    after = moment.following.row
    if not isinstance(after, Iterate):
        return []
    old = next(
        each for each in (*say.held, say.new) if all(each.point is not p for p in after.held)
    )
    code = Moving.DROP_OLDEST if moment.task.problem.keep == "latest" else Moving.DROP
    return [Notice(code, {"old": say.place(old)})]


def _measure(moment: Moment, row: Iterate) -> tuple[str, Decimal | None]:
    """Return what the stop rule compares with T, as a symbol and as a number."""
    task, x = moment.task, moment.task.source.variable
    if task.stops_at_width and row.bracket is not None:
        width = Fraction(distance(row.bracket[0].x, row.bracket[1].x))
        symbol = {"half-width": "(b − a) / 2", "fraction": "(b − a) / (b₀ − a₀)"}
        scaled = width * task.tolerance / task.target_width
        return symbol.get(task.stop, "b − a"), rounded(scaled, task.digits)
    if task.stop == "slope":
        return "|f′|", None if row.slope is None else Decimal(row.slope)
    if task.stop == "value":
        return "|Δf|", None if row.previous.f is None else row.point.above(row.previous)
    if task.stop == "relative":
        return f"|Δ{x} / {x}|", SHORT.divide(row.step, Decimal(row.x)) if row.x else None
    return f"|Δ{x}|", row.step


def explain_stop_test(moment: Moment, row: Iterate) -> list[Notice]:
    """Put the row's numbers into the stop rule, unless the count is fixed."""
    symbol, size = _measure(moment, row)
    if size is None or moment.task.count is not None:
        return []
    size, tolerance = size.copy_abs(), rounded(moment.task.tolerance, 12)
    is_met = size <= tolerance
    sides = {
        "first": Notice(Symbols.PLACE, {"name": symbol, "x": short_pair(size, tolerance)[0]}),
        "second": Notice(Symbols.PLACE, {"name": "T", "x": tolerance}),
    }
    comparison = Notice(Symbols.RELATION, {**sides, "sign": "≤" if is_met else ">"})
    return [Notice(Moving.MET if is_met else Moving.NOT_MET, {"comparison": comparison})]


def _ending(moment: Moment, row: Ending, layout: Layout) -> list[Notice]:
    result, task = moment.result, moment.task
    if result is not None and result.pending is not None:
        return [Notice(Moving.WAITING)]
    quoted = None if result is None else quote(result, layout.digits_for(task))
    if result is None or quoted is None:
        return [(result and result.error) or Notice(Moving.STOPPED)]
    answer = Notice(Symbols.PLACE, {"name": task.source.variable, "x": quoted.x})
    is_iterate = any(each.point is row.answer for each in result.iterates or ())
    code = Moving.BEST if task.report == "best" else Moving.LAST if is_iterate else Moving.MIDPOINT
    told = [note for note in result.notes if note.code in _TOLD_AT_THE_END]
    told.append(Notice(code, {"answer": answer}))
    doubts = filter(None, (shortfall(result), objection(result)))
    told += [Notice(Phrase.SENTENCE, {"words": doubt}) for doubt in doubts]
    kind = result.check and result.check.point
    if kind in ("minimum", "maximum") and quoted.bound is not None and not result.is_wrong_kind:
        code = Moving[f"{kind}_{'near' if quoted.bound else 'there'}".upper()]
        told.append(Notice(code, {"distance": quoted.bound}))
    return told


def state_new_bracket(say: Mentions) -> Notice:
    assert say.row.bracket is not None
    lower, upper = (say.short(end.x) for end in say.row.bracket)
    return Notice(Cutting.LEAVES, {"lower": lower, "upper": upper})


def narrate(moment: Moment, layout: Layout) -> list[Notice]:
    row = moment.row
    if isinstance(row, Ending):
        return _ending(moment, row, layout)
    say = Mentions(moment, layout.names)
    if not say.row.k:
        start = start_points(moment)[-1]
        values = listed(say.value(start), *say.derivatives(start))
        return [Notice(Moving.START, {"place": say.place(start), "values": values})]
    match moment.phase:
        case Phase.BRACKET:
            return []
        case Phase.FIRST_PLACED:
            return explain_fit(say) if say.model.is_drawn else []
        case Phase.PLACE:
            return _explain_placing(moment, say)
        case Phase.EVALUATE:
            return _explain_values(say)
        case Phase.DISCARD:
            return explain_dropping(moment, say) + (
                [state_new_bracket(say)] if say.row.bracket else []
            )
        case Phase.REUSE:
            return explain_stop_test(moment, say.row)
    stopping = [told for told in explain_stop_test(moment, say.row) if told.code is Moving.MET]
    return _explain_placing(moment, say) + (stopping or explain_dropping(moment, say))
