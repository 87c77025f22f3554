"""Works one iteration of any method from that method's rules: place, evaluate, compare, test."""

from collections.abc import Generator, Iterator, Sequence
from itertools import pairwise

from engine.base.notices import Notice
from engine.base.numbers import Digits
from engine.formula.printing.latex import to_latex
from engine.formula.tree import Call, Comparison, Condition, Node, Variable, children
from engine.solver.methods.rules import Outcome
from engine.solver.objective.formula_source import FormulaSource
from engine.solver.running.result import Result
from engine.solver.steps import Basis, Iterate, Point, Step
from engine.tables.table import Layout
from engine.teaching.working.catalogue import Part, Say
from engine.teaching.working.ending import ending, stop_test_of_cut, stop_test_of_move
from engine.teaching.working.failure import failed_placing, held_at_failure
from engine.teaching.working.lines import Entry, Link, Name, Working, line
from engine.teaching.working.placing import fibonacci_place, placed_probes
from engine.teaching.working.sheet import Sheet, at

_HELD_NAMES = (("a", "b"), ("x",), ("previous", "x"), ("x1", "x2", "x3"))
"""The rules give these names to the points, for a method with 0, 1, 2 or 3 start points."""

_Pair = tuple[Call, Node]


def _comparisons_for(sheet: Sheet, taken: str) -> tuple[Outcome, list[_Pair]]:
    """Return the outcome with this name, and the pairs of values compared on the way to it."""
    pairs: dict[_Pair, None] = {}
    for outcome in sheet.rules.outcomes:
        if isinstance(test := outcome.condition, Comparison) and isinstance(test.left, Call):
            pairs[test.left, test.right] = None
        if outcome.name == taken:
            break
    return outcome, [*pairs]


def _values(
    sheet: Sheet, new: Sequence[Call], pairs: Sequence[_Pair], *, is_tie: bool = False
) -> Iterator[Entry]:
    """Evaluate and compare. An old value is worked again if the comparison needs more digits."""
    needs = [
        None if is_tie and pair == pairs[-1] else sheet.digits_to_compare(*pair) for pair in pairs
    ]
    extra = max((need or 0 for need in needs), default=0)
    sharpened = [side for pair in pairs for side in pair if extra and isinstance(side, Call)]
    is_measured = sheet.task.source.tree is None
    calls = [*dict.fromkeys(new if is_measured else (*new, *sharpened))]
    if calls:
        yield Notice(Say.MEASURE if is_measured else Say.SHARPEN if extra else Say.EVALUATE)
    for call in calls:
        yield line(sheet.evaluated(call, extra if call in sharpened else 0))
    if pairs:
        yield Notice(Say.COMPARE)
    for pair, need in zip(pairs, needs, strict=True):
        digits = None if need is None else extra
        yield line(sheet.compared(*pair, digits, is_tie=is_tie and pair == pairs[-1]))


def _moved(sheet: Sheet, sources: dict[str, str]) -> Entry:
    """Give each name its point for the next iteration, and return the line that says so."""
    chains = [
        (Link("", Variable(name)), Link("←", Variable(source)), sheet.stated(Variable(source))[1])
        for name, source in sources.items()
    ]
    sheet.points |= {name: sheet.points[source] for name, source in sources.items()}
    return line(*chains)


def _kept(sheet: Sheet, outcome: Outcome, basis: Basis = Basis.VALUES) -> Iterator[Entry]:
    if outcome.name == "found":
        yield Notice(Say.FOUND)
    else:
        reason = Say.FOR_MAXIMUM if sheet.task.maximise else Say.FOR_MINIMUM
        if basis is not Basis.VALUES:
            reason = Say.TIE if basis.is_tie else Say.BY_SLOPES
        yield Notice(reason, {"part": Notice(Part[outcome.name.upper()])})
    ends = ((end, outcome.carried[end].node) for end in "ab")
    yield _moved(sheet, {e: s.name for e, s in ends if isinstance(s, Variable) and s.name != e})


def _cut(sheet: Sheet, step: Step) -> Iterator[Entry]:
    given = {"x1": step.first, "m": step.middle, "x2": step.second}
    probes = {name: point for name, point in given.items() if point is not None}
    sheet.points |= {"a": step.lower, "b": step.upper, **probes}
    survivor = sheet.result.steps[step.k - 2].winner if step.k > 1 else None
    old = [name for name, point in probes.items() if point is survivor]
    new = [name for name in probes if name not in old]
    yield Notice(Say.KNOWN if step.k > 1 else Say.START)
    known: list[Variable | Call] = [*map(Variable, ("a", "b", *old)), *map(at, old)]
    yield line(*map(sheet.stated, known))
    yield from placed_probes(sheet, step, new)
    outcome, pairs = _comparisons_for(sheet, step.kept)
    yield from _values(sheet, [*map(at, new)], pairs, is_tie=step.basis is not Basis.VALUES)
    yield from _kept(sheet, outcome, step.basis)
    yield from ending(sheet, stop_test_of_cut(sheet, step))


def _held(sheet: Sheet, points: Sequence[Point]) -> dict[str, Point]:
    task = sheet.task
    if task.method.start_points == 3:
        points = tuple(sorted(points, key=lambda point: point.x))
    return dict(zip(_HELD_NAMES[task.method.start_points], points, strict=True))


def _parabola(sheet: Sheet, iterates: Sequence[Iterate]) -> Iterator[Entry]:
    """Rank the four points, where that decides which three stay, and name those three."""
    four, is_last = dict(sheet.points), sheet.k == len(iterates)
    ranked = sorted(four, key=lambda name: four[name].f or 0, reverse=sheet.task.maximise)
    pairs = [*pairwise(map(at, ranked))]
    is_ranked = not is_last and sheet.task.problem.keep == "neighbours"
    yield from _values(sheet, [at("new")], pairs if is_ranked else [])
    if not is_last:
        names = {id(point): name for name, point in four.items()}
        following = _held(sheet, iterates[sheet.k].held)
        yield Notice(Say.NEXT_POINTS)
        yield _moved(sheet, {name: names[id(point)] for name, point in following.items()})


def _state_held_points(sheet: Sheet, points: Sequence[Point]) -> Generator[Entry, None, bool]:
    """State the points held and the values that the rule uses. Return whether all those exist."""
    held, rule = _held(sheet, points), sheet.rules.placed["new"].node
    sheet.points |= held
    needed = [c for name in held for c in (at(name, n) for n in range(3)) if _has(rule, c)]
    used = [call for call in needed if sheet.value(call) is not None]
    yield Notice(Say.KNOWN if sheet.k > 1 else Say.START)
    yield line(*(sheet.stated(Variable(name)) for name in held))
    if sheet.k == 1:
        yield from (line(sheet.evaluated(call)) for call in used)
    elif used:
        yield line(*map(sheet.stated, used))
    return used == needed


def _failed_move(sheet: Sheet, cause: Notice) -> Iterator[Entry]:
    if (yield from _state_held_points(sheet, held_at_failure(sheet.result))):
        yield from failed_placing(sheet, cause)
    yield cause


def _move(sheet: Sheet, iterates: Sequence[Iterate]) -> Iterator[Entry]:
    iterate, order = iterates[sheet.k - 1], sheet.task.method.derivative
    yield from _state_held_points(sheet, iterate.held)
    sheet.points["new"] = iterate.point
    yield Notice(Say.PLACE)
    yield line(sheet.calculated("new", sheet.rules.placed["new"].node))
    calls = [c for c in (at("new", n) for n in range(order + 1)) if sheet.value(c) is not None]
    if iterate.bracket is not None:
        lower, upper = iterate.bracket
        taken = "found" if lower is upper else "left" if upper is iterate.point else "right"
        outcome, pairs = _comparisons_for(sheet, taken)
        yield from _values(sheet, calls, pairs)
        yield from _kept(sheet, outcome)
    elif order:
        yield from _values(sheet, calls, [])
    else:
        yield from _parabola(sheet, iterates)
    yield from ending(sheet, stop_test_of_move(sheet, iterate))


def _has(tree: Node | Condition, part: Node) -> bool:
    return tree == part or any(_has(child, part) for child in children(tree))


def _indexed(stem: str, index: int | str) -> Name:
    letter = to_latex(Variable(stem))
    if isinstance(index, str):
        return Name(f"{stem}_{index}", rf"{letter}_{{\mathrm{{{index}}}}}")
    return Name(f"{stem}{index}" if index >= 0 else f"{stem}[{index}]", f"{letter}_{{{index}}}")


def _names(sheet: Sheet, layout: Layout) -> dict[str, Name]:
    task, notation, k = sheet.task, layout.names, sheet.k
    names = {key: Name(text, notation.latex[key]) for key, text in notation.ascii.items()}
    names |= {
        "gap": Name("delta", r"\delta"),
        "least": Name("tau", r"\tau"),
        "error": Name("e_a", r"\varepsilon_{a}"),
        "first_width": _indexed("L", 0),
        "best": _indexed("x", "opt"),
        "answer": Name("x", "x"),
        "new": _indexed("x", "new"),
        "x": Name("x", "x") if task.method.labels_steps else _indexed("x", "old"),
    }
    if (place := fibonacci_place(sheet)) is not None:
        names |= {"F_smaller": _indexed("F", place - 1), "F_larger": _indexed("F", place)}
    # Iterates are named as on the plot: after the variable, if that is one letter.
    stem = task.source.variable if len(task.source.variable) == 1 else "x"
    stem = stem if stem.isalpha() else "x"
    if task.method.start_points == 3:
        return names | {n: _indexed(stem, i) for i, n in enumerate((*_HELD_NAMES[3], "new"), 1)}
    if task.method.moves is not None:
        return names | {n: _indexed(stem, k - i) for i, n in enumerate(("new", "x", "previous"))}
    return names


def working_of(result: Result, k: int, layout: Layout) -> Working:
    """Return the working of iteration `k`, from 1 to `result.iterations_begun`."""
    digits, decimals = layout.digits_for(result.task), result.task.problem.round
    if decimals is not None and (digits.significant or digits.count > decimals):
        digits = Digits(decimals)  # The table's further digits are zeros, which no formula gives.
    sheet, rows = Sheet(result, k, digits), result.iterates or result.steps
    if k > len(rows) and result.error is not None:
        entries = tuple(_failed_move(sheet, result.error))
    elif result.iterates:
        entries = tuple(_move(sheet, result.iterates))
    else:
        entries = tuple(_cut(sheet, result.steps[k - 1]))
    return Working(Notice(Say.HEADING, {"k": k}), entries, _names(sheet, layout))


def preamble(result: Result) -> list[Notice]:
    """Return what a reader must know before any iteration."""
    source = result.task.source
    in_degrees = isinstance(source, FormulaSource) and source.formula.in_degrees
    return [Notice(Say.DIGITS), *([Notice(Say.RADIANS)] if in_degrees else [])]
