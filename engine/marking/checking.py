"""Checks a work: finds its account, blames its slips, judges its ending and marks its numbers."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from engine.base.notices import InvalidInput, Notice
from engine.formula.tree import Constant
from engine.marking.catalogue import Advice, Habit, Hint, Said, WorkFault
from engine.marking.ending.ending import Ending
from engine.marking.ending.labels import is_called_answer
from engine.marking.explaining.explainer import explain
from engine.marking.explaining.trials import Trials
from engine.marking.judgement import (
    Convention,
    Finding,
    Iteration,
    Judgement,
    MarkedNumber,
)
from engine.marking.judging.blame import Blamer
from engine.marking.judging.claims import foreign_values, labelled_slips, unplaced_row
from engine.marking.judging.conventions import conventions
from engine.marking.judging.departure import departure
from engine.marking.judging.marks import marks
from engine.marking.judging.parts import by_beginning, by_own_run, is_doubtful, with_every_number
from engine.marking.placing.layout import Layout
from engine.marking.placing.matching import agrees
from engine.marking.reading.programs import is_program
from engine.marking.reading.runs import own_run
from engine.marking.reading.work import Work
from engine.marking.replaying.accounts import Account, Change, function_of, without
from engine.marking.replaying.exercise import Exercise
from engine.marking.wording import finding_at, written_like
from engine.solver.problem import Problem
from engine.solver.running.driver import never

_NUMBERS_OF_A_LONG_WORK = 16


def check_work(problem: Problem, text: str, strict: bool = False) -> Judgement:
    """Judge someone's own solution of a problem. Raises InvalidInput."""
    return judge(Exercise(problem), read_work(text), strict=strict)


def read_work(text: str) -> Work:
    """Find the numbers of a text. Raises InvalidInput if it is empty, too long or a program."""
    work = Work(text)
    if not text.strip():
        raise InvalidInput(Notice(WorkFault.EMPTY, field="work"))
    if is_program(work):
        raise InvalidInput(Notice(WorkFault.CODE, field="work"))
    return work


def judge(
    exercise: Exercise, work: Work, *, strict: bool = False, cancelled: Callable[[], bool] = never
) -> Judgement:
    """Judge a work. Raises Cancelled once `cancelled()` is true."""

    def judge_run(run: Work) -> Judgement:
        return _judge_run(exercise, run, strict, cancelled)

    tolerance = exercise.tolerance if exercise.has_tolerance else None
    run = own_run(work, exercise.task.method.name, tolerance)
    judgement, is_one_of_several = judge_run(run), run is not work
    if judgement.verdict != "right" and (chosen := by_own_run(run, judge_run)):
        judgement, is_one_of_several = chosen, not chosen.advice
    elif is_doubtful(run, judgement):
        judgement = by_beginning(run, judge_run, judgement)
    if is_one_of_several:
        judgement = replace(
            judgement, habits=(*judgement.habits, Convention(Notice(Habit.ONE_RUN)))
        )
    return with_every_number(work, judgement)


def _judge_run(
    exercise: Exercise, work: Work, strict: bool, cancelled: Callable[[], bool]
) -> Judgement:
    """Judge a work as a single run of the search."""
    trials = Trials(exercise, work, cancelled)
    account, placing = explanation = explain(trials)
    needs = Notice(Advice.PRINT_BRACKETS if account.method.keeps_bracket else Advice.PRINT_POINTS)
    if not placing.rows:
        unread = tuple(MarkedNumber(numeral.span, "unread") for numeral in work.numerals)
        return Judgement("unsure", numbers=unread, advice=(Notice(Advice.NO_NUMBERS), needs))

    layout = Layout(placing)
    # Any point may be taken for the start of another method, so one row does not bear that out.
    fewest = 1 if account.method is exercise.own.method or account.method.keeps_bracket else 2
    is_unfounded = layout.rows < fewest and _needs_rows(exercise, account, work)
    if is_unfounded or (not layout.anchor and _starts_from_an_answer(trials, account)):
        account, placing = explanation = trials.in_full(exercise.own)
        layout = Layout(placing)
    if late := tuple(change for change in account.changes if _is_after_rows(change, layout)):
        # A slip after the work's last row explains numbers only by chance.
        account, placing = explanation = trials.in_full(without(account, (), late))
        layout = Layout(placing)
    findings, spoiled = Blamer(trials, explanation, layout).blame()
    findings += labelled_slips(account, layout)
    foreign, is_other_function = foreign_values(layout) or (None, False)
    if foreign and (is_other_function or account.changes):
        # A slip that was fitted to the foreign values may have hidden some of them.
        by_points = _following_the_cuts(trials, account)
        unfitted, is_sure = foreign_values(by_points) or (foreign, False)
        is_other_function |= is_sure
        if is_other_function and _count_placed(by_points) > _count_placed(layout):
            layout, foreign = by_points, unfitted
    if foreign and is_other_function:
        # With f unknown, no cut can be judged, and slips that were fitted to the cuts are void.
        findings = [f for f in findings if f.span and f.span.start <= foreign.span.start]
        row = layout.row_of(foreign)
        findings.append(finding_at(foreign, row, "function", Said.UNKNOWN_FUNCTION))
        spoiled = set()
    ending, lost = Ending(exercise, account, layout, cancelled), unplaced_row(layout)
    doubts = [Notice(Advice.UNPLACED, {"line": n.line}, n.span) for n in (lost, foreign) if n]
    findings = _in_order(findings)
    if not findings and layout.rows < len(work.table) - 1 and (found := departure(placing)):
        findings.append(found)
    if not findings and lost:
        # The rows are not understood, but an answer that is far off is wrong by any of them.
        findings += (f._replace(kind="other") for f in ending.slips() if f.kind == "answer")
    elif not findings:
        findings += ending.slips()
    if not layout.rows and not ending.answers.acceptable:
        has_value = any(n.weight > 2 and ending.answers.can_be_value(n) for n in placing.results)
        lack = Advice.VALUE_ONLY if has_value and not lost else Advice.NO_NUMBERS
        doubts.append(ending.doubt or Notice(lack))
    elif ending.doubt:
        doubts.append(ending.doubt)
    elif placing.has_only_lengths and not ending.answers.acceptable:
        doubts.append(Notice(Advice.ONLY_LENGTHS))
    if lost and _prints_enough(work):
        needs = Notice(Advice.COMPARE)

    habits = [] if is_other_function else [*conventions(exercise, account, layout)]
    if not findings and not doubts:
        habits += _habits_of_ending(exercise, layout, ending, cancelled)
    if strict:
        findings += (_required(habit) for habit in habits if habit.strictly)
        habits = [habit for habit in habits if not habit.strictly]
    verdict = "wrong" if findings else "unsure" if doubts else "right"
    judgement = Judgement(
        verdict, layout.rows, tuple(findings), tuple(habits),  # type: ignore[arg-type]
        tuple(marks(layout, ending, findings, spoiled)), tuple(_path(layout, ending)),
        ending.answer.written if ending.answer else None,
    )  # fmt: skip
    return replace(judgement, advice=(*doubts, needs)) if verdict == "unsure" else judgement


def _starts_from_an_answer(trials: Trials, account: Account) -> bool:
    """Say whether an account's start is a late bracket of the right run, as a summary gives."""
    own = trials.exercise.own
    others = {*account.starts} - {*own.starts} if account.method is own.method else set()
    starts = (n for n in trials.work.distinct if n.value in others and n.weight > 3)
    found = [trials.in_full(own).placing.matches(numeral) for numeral in starts]
    return any(cells and cells[0].k > 1 for cells in found)


def _needs_rows(exercise: Exercise, account: Account, work: Work) -> bool:
    """Say whether only rows could bear out an account, which may otherwise fit by chance."""
    own = exercise.own
    is_rounded = account.grain != own.grain and account.grain in work.grains
    is_coarser = account.plan < own.plan - 1 or account.gap != own.gap or account.slack > 0
    is_other_method = account.method is not own.method
    return (
        is_rounded
        or sum(not numeral.is_operand for numeral in work.distinct) > _NUMBERS_OF_A_LONG_WORK
        or is_other_method
        or (is_coarser and exercise.has_tolerance and not account.slips)
    )


def _prints_enough(work: Work) -> bool:
    """Say whether a work has a table with so many columns and digits that more would not help."""
    last = [work.numerals[at] for at in work.table[-1]] if work.table else []
    return sum(not numeral.is_whole for numeral in last) > 3 and work.finest <= 1e-4


def _is_after_rows(change: Change, layout: Layout) -> bool:
    """Say whether a slip is in a row that the work lacks, or is fitted to the work's answer."""
    first = next((n for n in layout.numerals if n.value == change.value), None)
    is_answer = layout.anchor and first and first.at > layout.end and is_called_answer(first)
    return bool(is_answer or (layout.rows and change.k > layout.made + 1))


def _following_the_cuts(trials: Trials, account: Account) -> Layout:
    """Lay a work out by its points alone. A constant f allows every cut, so the work decides."""
    flat = function_of(Constant("e"), account.method.derivative)
    return Layout(trials.in_full(replace(account, function=flat, changes=(), stale=None)).placing)


def _count_placed(layout: Layout) -> int:
    return len(layout.placing.cells) - len(layout.placing.holes)


def _in_order(findings: list[Finding]) -> list[Finding]:
    """Sort the findings by row. One slip may spoil two numbers of a row, and it counts once."""
    firsts: dict[object, Finding] = {}
    for finding in sorted(findings, key=lambda found: found.row or 10**6):
        if all(finding.span != other.span for other in firsts.values()):
            firsts.setdefault((finding.kind, finding.row or finding.line), finding)
    return [*firsts.values()]


def _habits_of_ending(
    exercise: Exercise, layout: Layout, ending: Ending, cancelled: Callable[[], bool]
) -> Iterator[Convention]:
    """Yield how a right work's last iteration and answer differ from the problem's own."""
    if not exercise.has_tolerance and exercise.task.count is None:
        return
    own, made = exercise.result(cancelled), layout.made
    answer = ending.answer
    is_own = answer and own.x is not None and agrees(answer, (float(own.x), 1e-12))
    if (is_own and ending.hides_last_rows) or 0 < made < ending.needed - 1:
        return
    # A table may end with the bracket that is left, and fill in its probes.
    if layout.rows and own.iterations not in (made, ending.made - 1, ending.made):
        counts = {"made": made, "needed": own.iterations}
        adopt = {"iterations": made, "evaluations": None, "stop": None} if made else {}
        notice = Notice(Habit.LATE_STOP if made > own.iterations else Habit.STOP, counts)
        if made < own.iterations and ending.measure_met:
            notice = Notice(Habit.EARLY_STOP, {**counts, "measure": ending.measure_met})
        yield Convention(notice, adopt, "stop")
    elif answer and own.x is not None and not is_own:
        values = {"wrote": answer.written, "expected": written_like(answer, float(own.x))}
        is_best = any(cell.name == "best" for cell in layout.placing.matches(answer))
        can_choose = is_best and exercise.task.report == "midpoint"
        report = {"report": "best"} if can_choose else {}
        sentence = Habit.ANSWER if exercise.task.method.keeps_bracket else Habit.NEAR_ANSWER
        yield Convention(Notice(sentence, values, answer.span), report, "answer")


def _required(habit: Convention) -> Finding:
    assert habit.strictly is not None
    notice = Notice(Said.NOT_OWN, {"convention": habit.notice})
    hint = Notice(Hint.CONVENTIONS)
    return Finding(habit.strictly, None, None, None, None, notice, hint, habit.notice.span)


def _path(layout: Layout, ending: Ending) -> Iterator[Iteration]:
    for row in layout.placing.rows[: ending.made + 1 if layout.rows else 0]:
        points = {name: spot.x for name, spot in row.spots.items()}
        values = {name: spot.numbers[1] for name, spot in row.spots.items()}
        yield Iteration(row.k, points, values, row.taken)
