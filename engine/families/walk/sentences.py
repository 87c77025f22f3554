"""Writes the sentences that explain a trial of the walk to a bracket."""

from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.families.walk.figures import short_step, trial_place, trial_values
from engine.solver.steps import Trial
from engine.solver.task import Task
from engine.teaching.moment import Moment, Phase


class Symbols(Template):
    """These templates are the same in every language."""

    NUMBERED = "{word} {k}"
    PLACE = "{name} = {x}"
    VALUE = "f({x}) = {f}"
    RELATION = "{new}  {sign}  {old}"


class Walking(Template):
    START = QT_TRANSLATE_NOOP("engine", "There is no bracket yet. Start at {place}.")
    STEP = QT_TRANSLATE_NOOP("engine", "Step by {step} to {place}.")
    WALL = QT_TRANSLATE_NOOP("engine", "The step ends on the wall, at {place}.")
    AFTER_STEP = QT_TRANSLATE_NOOP("engine", "After a step of {step},")
    ON_WALL = QT_TRANSLATE_NOOP("engine", "On the wall,")
    EVALUATE = QT_TRANSLATE_NOOP("engine", "Evaluate f there: {value}.")
    NO_VALUE = QT_TRANSLATE_NOOP("engine", "f has no value there, which counts as worse.")
    GO_ON = QT_TRANSLATE_NOOP("engine", "{comparison}:  better, so go on.")
    AT_WALL = QT_TRANSLATE_NOOP("engine", "{comparison}:  better, but there is no going further.")
    BETWEEN = QT_TRANSLATE_NOOP("engine", "{comparison}:  better, between two equal values.")
    WORSE = QT_TRANSLATE_NOOP("engine", "{comparison}:  worse.")
    TIE = QT_TRANSLATE_NOOP("engine", "{comparison}:  a tie.")
    TURN = QT_TRANSLATE_NOOP("engine", "Try the other way.")
    FOUND = QT_TRANSLATE_NOOP("engine", "So the bracket runs from {lower} to {upper}.")
    WAITING = QT_TRANSLATE_NOOP("engine", "There is no bracket yet.")


def _comparison(task: Task, trial: Trial) -> Notice:
    new, old = trial.point, trial.rival
    assert old is not None
    values = trial_values(trial)
    sign = "<" if (trial.outcome == "better") != task.maximise else ">"
    if trial.outcome == "tie":
        sign = "=" if new.f == old.f else "≈"
    sides = (
        Notice(Symbols.VALUE, {"x": trial_place(task, point.x), "f": f})
        for point, f in zip((new, old), values, strict=True)
    )
    return Notice(Symbols.RELATION, {"new": next(sides), "old": next(sides), "sign": sign})


def _explain_placing(task: Task, trial: Trial) -> Notice:
    place = {"name": task.source.variable, "x": trial_place(task, trial.point.x)}
    values: dict[str, object] = {"place": Notice(Symbols.PLACE, place)}
    if trial.step is None:
        return Notice(Walking.START, values)
    values["step"] = short_step(trial.step)
    return Notice(Walking.WALL if trial.on_wall else Walking.STEP, values)


def _explain_values(task: Task, trial: Trial) -> Notice:
    point = trial.point
    if point.f is None:
        return Notice(Walking.NO_VALUE)
    value = Notice(Symbols.VALUE, {"x": trial_place(task, point.x), "f": trial_values(trial)[0]})
    return Notice(Walking.EVALUATE, {"value": value})


def _explain_outcome(task: Task, trial: Trial) -> Notice:
    if trial.rival is None or trial.point.f is None:
        return _explain_values(task, trial)
    better = Walking.AT_WALL if trial.on_wall else Walking.GO_ON
    if task.bracketing is not None and task.bracketing.closes(trial) and not trial.on_wall:
        better = Walking.BETWEEN
    code = {"better": better, "tie": Walking.TIE}.get(trial.outcome, Walking.WORSE)
    return Notice(code, {"comparison": _comparison(task, trial)})


def _explain_next_step(task: Task, trial: Trial) -> tuple[Notice, ...]:
    assert task.bracketing is not None
    if task.bracketing.closes(trial):
        lower, upper = (trial_place(task, end.value) for end in task.bracketing.ends)
        return (Notice(Walking.FOUND, {"lower": lower, "upper": upper}),)
    return (Notice(Walking.TURN),) if trial.outcome == "worse" else ()


def narrate_trial(moment: Moment, trial: Trial) -> tuple[Notice, ...]:
    task = moment.task
    if moment.phase <= Phase.PLACE:
        return (_explain_placing(task, trial),)
    if moment.phase is Phase.EVALUATE:
        return (_explain_values(task, trial),)
    told = _explain_outcome(task, trial), *_explain_next_step(task, trial)
    if moment.phase is not Phase.WHOLE:
        return told
    if trial.step is None or trial.point.f is None:
        return _explain_placing(task, trial), *told
    opening = Walking.ON_WALL if trial.on_wall else Walking.AFTER_STEP
    return Notice(opening, {"step": short_step(trial.step)}), *told
