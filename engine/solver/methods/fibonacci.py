"""Fibonacci search gives the narrowest bracket that a set number of evaluations can guarantee."""

from collections.abc import Iterator
from fractions import Fraction

from engine.base.notices import QT_TRANSLATE_NOOP, InvalidInput, Notice, Template
from engine.base.numbers import log10, rounded
from engine.solver.catalogue import Refusal
from engine.solver.methods.golden import RATIO, RULES, section_search
from engine.solver.methods.grid import Dial, Grid
from engine.solver.methods.method import BRACKET_OPTIONS, Forecast, Method, Stalled
from engine.solver.methods.rules import symbols
from engine.solver.objective.objective import Objective
from engine.solver.problem import WIDTH_RULES
from engine.solver.settings import Settings
from engine.solver.steps import Point, Step


class Words(Template):
    TITLE = QT_TRANSLATE_NOOP("engine", "Fibonacci")
    SUMMARY = QT_TRANSLATE_NOOP("engine", "Compare f at ratios of Fibonacci numbers")
    PLACEMENT = QT_TRANSLATE_NOOP(
        "engine",
        "Fibonacci ratios put the probes at {near} and {far} of the bracket: {first} and {second}.",
    )


def _numbers(settings: Settings) -> list[int]:
    """Return F₀ to Fₙ for the n evaluations, with F₀ = F₁ = 1."""
    numbers = [1, 1]
    enough = settings.interval.width // settings.target_width
    while numbers[-1] <= enough if settings.count is None else len(numbers) < settings.count + 2:
        numbers.append(numbers[-1] + numbers[-2])
    return numbers


def _last_offset(settings: Settings, unit: Fraction) -> Fraction:
    """Return how far the last probe is from the survivor, on which it would otherwise fall."""
    if settings.count is None:
        slack = settings.target_width - unit
        return settings.gap if settings.gap < slack else slack / 2
    if settings.problem.gap is None:
        return min(settings.gap, unit / 10)
    if settings.gap >= unit:
        raise InvalidInput(Notice(Refusal.GAP_TOO_WIDE, {"room": rounded(unit, 6)}, field="gap"))
    return settings.gap


def last_gap(settings: Settings) -> Fraction:
    """Return the distance between the probes of the last cut."""
    return _last_offset(settings, settings.interval.width / _numbers(settings)[-1])


def cuts(objective: Objective, settings: Settings) -> Iterator[Step]:
    numbers = _numbers(settings)
    n = len(numbers) - 1
    if n < 2:
        return
    lower, upper = objective.ends
    ratios = (objective.number(Fraction(numbers[m - 1], numbers[m])) for m in range(n, 2, -1))
    survivor: Point | None = None
    made = 0
    for step in section_search(objective, ratios, settings.tie_at, budget=settings.budget):
        yield step
        (lower, upper), survivor, made = step.after, step.winner, step.k

    first = survivor or objective.probe(lower.at / 2 + upper.at / 2)
    x2 = first.at + objective.length(last_gap(settings))
    if not lower.at < first.at < x2 < upper.at:
        raise Stalled
    second = objective.probe(x2)
    kept, basis = objective.compare(first, second, settings.tie_at(made + 1))
    last = Step(made + 1, lower, first, second, upper, kept, basis, len(objective.points))
    yield last
    lower, upper = last.after
    if settings.count is None and upper.at - lower.at > objective.length(settings.target_width):
        raise Stalled  # Doubles drifted from the plan, and it has no cut to spare.


def forecast(settings: Settings) -> Forecast:
    return Forecast(len(_numbers(settings)) - 2, log10(last_gap(settings)))


def on_dial(dial: Dial) -> tuple[int, int]:
    def distance(shorter: int, longer: int) -> int:
        """Return Fₖ₋₁ for the least k with shorter ≤ Fₖ and longer ≤ Fₖ₊₁, which is optimal."""
        before, number = 0, 1
        while shorter > number or longer > before + number:
            before, number = number, before + number
        return before

    if dial.survivor is None:
        first = dial.low + max(1, distance(0, dial.high - dial.low))
        dial = dial._replace(survivor=first)
    return dial.beside_survivor(distance)


_SMALLER, _LARGER = symbols("F_smaller F_larger")

METHOD = Method(
    name="fibonacci",
    title=Words.TITLE,
    summary=Words.SUMMARY,
    placement=Words.PLACEMENT,
    rules=RULES._replace(constants={"r": _SMALLER / _LARGER}),
    stops=WIDTH_RULES,
    options=(*BRACKET_OPTIONS, "tie", "gap"),
    grid=Grid(on_dial, RATIO),
    cuts=cuts,
    forecast=forecast,
    reuses=True,
    stops_itself=True,
)
