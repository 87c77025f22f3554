"""Finds the simplest account of the most numbers, one habit or slip at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.marking.explaining.explanation import Explanation
from engine.marking.explaining.habits import early_habits, late_habits
from engine.marking.explaining.single_slips import single_slips
from engine.marking.explaining.standing_slips import standing_slips
from engine.marking.explaining.trials import FIRST_ROWS, Trials
from engine.marking.placing.placing import Placing
from engine.marking.reading.numerals import Numeral

_HABITS = (
    "slack",
    "grain",
    "derivative_noise",
    "shares",
    "placement",
    "tie",
    "sign",
    "gap",
    "plan",
)
_EARLY_ROWS = 2
_MOST_ROUNDS = 16
_ROUNDS_WITH_HABITS = 4
_HOPELESS = 15.0
"""An account that promises this many digits less than another is not tried in full."""


def _merit(explanation: Explanation) -> float:
    return explanation.merit


def _suspects(now: Explanation, holes: list[Numeral]) -> Iterator[tuple[int, list[Numeral]]]:
    """Yield the rows near which a single slip is sought, each with the numbers that look odd."""
    placing = now.placing
    # A hole may be a harmless miscopy, so the slip that matters is sought at each of them.
    places = sorted({placing.cells[hole.at].k for hole in holes})
    for k in dict.fromkeys([*places[:2], *places[-1:]]):
        odd = [hole for hole in holes if placing.cells[hole.at].k == k][:4]
        yield k, odd + _strangers_near(placing, odd[0].at) * (k == places[0])
    if not holes or now.last_row <= FIRST_ROWS:
        yield now.last_row + 1, _strangers_near(placing, max(placing.cells, default=0))
    if not holes or len(placing.columns) < 3 or placing.followed < 3 or not placing.is_orderly:
        # A slip in the first rows leaves too few right numbers to show the columns.
        early = (n for n in placing.results if all(c.k > 2 for c in placing.matches(n)))
        yield 2, (now.unexplained or [*early])[:4]


def _strangers_near(placing: Placing, place: int) -> list[Numeral]:
    """Return the first unplaced numbers from one row before a place onwards."""
    stride = placing.columns[0].places.step if placing.columns else 1
    return [numeral for numeral in placing.strangers if numeral.at > place - stride][:3]


def explain(trials: Trials) -> Explanation:
    """Return the best account of a work: with habits first, and then one slip after another."""
    own = trials.in_full(trials.exercise.own)
    if not own.placing.rows:
        return own  # The method cannot take its first step, as a parabola cannot on a line.
    now = _with_habits(trials, own)
    for attempt in range(_MOST_ROUNDS):
        if now.is_complete:
            break
        is_early = attempt < _ROUNDS_WITH_HABITS
        better = _with_slip(trials, now, standing=is_early)
        if not attempt and now is not own and not better.is_complete:
            # A habit may have been taken up only because it hid a part of the slip.
            better = max(better, _with_slip(trials, own, standing=True), key=_merit)
        if better.merit <= now.merit:
            break
        now = _with_habits(trials, better) if is_early else better
    return _without_needless_habits(trials, now)


def _with_habits(trials: Trials, now: Explanation) -> Explanation:
    for turn in range(4):
        before = now
        if turn < 2 and not now.is_complete:
            accounts = early_habits(trials.work, now.account)
            now = trials.best_of(now, _hopeful(trials.finalists(now, accounts, FIRST_ROWS)))
        if not now.is_complete:
            accounts = late_habits(now.placing, now.account)
            rows = now.last_row + FIRST_ROWS if now.placing.columns else None
            now = trials.best_of(now, _hopeful(trials.finalists(now, accounts, rows)))
        if now is before:
            break
    return now


def _with_slip(trials: Trials, now: Explanation, *, standing: bool) -> Explanation:
    """Return the best account with one more slip, which may be a standing one if that is asked."""
    placing, account = now.placing, now.account
    done = max((change.k for change in account.changes), default=0)
    taken = {change.value for change in account.changes}
    holes = [h for h in placing.holes if placing.cells[h.at].k >= done or h.value in taken]
    groups = []
    for k, odd in _suspects(now, holes):
        slips = single_slips(placing, account, min(k, len(placing.rows)), odd)
        groups.append(finalists := trials.finalists(now, slips, k + FIRST_ROWS))
        # A slip that is made throughout would have shown in the early rows.
        if k > _EARLY_ROWS and (leader := trials.best_of(now, finalists[:1])).is_complete:
            return leader
    if standing:
        rows = max(min((placing.cells[h.at].k + 3 for h in holes), default=0), FIRST_ROWS)
        if not placing.is_orderly:  # Columns that formed by chance do not say where the slip is.
            rows = max(rows, placing.followed + 2)
        slips = standing_slips(trials.exercise, placing, account)
        groups.insert(0, trials.finalists(now, slips, min(rows, 20)))
    rivals = [finalist for group in groups for finalist in group]
    return max((trials.best_of(now, _hopeful(group, rivals)) for group in groups), key=_merit)


def _hopeful(finalists: list[Explanation], rivals: Sequence[Explanation] = ()) -> list[Explanation]:
    most = max((each.promise for each in (*finalists, *rivals)), default=0)
    return [finalist for finalist in finalists if finalist.promise > most - _HOPELESS]


def _without_needless_habits(trials: Trials, now: Explanation) -> Explanation:
    """Give up each habit that a later step of the search has made needless."""
    own = trials.exercise.right_account(now.account.method)
    kept = {name for slip in now.account.slips for name in slip.undone}
    for name in _HABITS:
        if name not in kept and getattr(now.account, name) != getattr(own, name):
            plainer = trials.in_full(replace(now.account, **{name: getattr(own, name)}))
            if plainer.merit_at_most >= (least := now.merit - 0.5) and plainer.merit >= least:
                now = plainer
    return now
