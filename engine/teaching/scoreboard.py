"""Holds how each method fared on a problem, and makes a table of the scores."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from engine.base.locales import Locale
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.base.numbers import Digits, Real
from engine.solver.methods import METHODS
from engine.solver.methods.method import Method
from engine.solver.problem import Problem
from engine.solver.running.result import Result
from engine.tables.grid import Grid
from engine.tables.table import Layout


class Heading(Template):
    METHOD = QT_TRANSLATE_NOOP("engine", "Method")
    TOLERANCE = QT_TRANSLATE_NOOP("engine", "Tolerance")
    ANSWER = QT_TRANSLATE_NOOP("engine", "Answer")
    WIDTH = QT_TRANSLATE_NOOP("engine", "Final width")
    ITERATIONS = QT_TRANSLATE_NOOP("engine", "Iterations")
    EVALUATIONS = QT_TRANSLATE_NOOP("engine", "Evaluations")
    DERIVATIVES = QT_TRANSLATE_NOOP("engine", "Derivatives")
    ERROR = QT_TRANSLATE_NOOP("engine", "True error")
    ORDER = QT_TRANSLATE_NOOP("engine", "Order")
    RATE = QT_TRANSLATE_NOOP("engine", "Rate")
    REMARK = QT_TRANSLATE_NOOP("engine", "Remark")


class Stage(NamedTuple):
    """A stage is the state of a run after an iteration, or before the first."""

    cost: int
    """This counts the values of f, f′ and f″ that have been used so far."""
    x: Real
    """The method would give this answer if it stopped here."""
    bracket: tuple[Real, Real] | None


class Score(NamedTuple):
    method: Method
    tolerance: str | None
    """This is the tolerance as it was typed. It is None where a count takes its place."""
    remark: Notice | None = None
    result: Result | None = None
    """This is None if the method refused the problem. The remark then says why."""
    width: Decimal | None = None
    stages: Sequence[Stage] = ()
    errors: Sequence[Decimal] = ()
    """These are the true errors of the stages, if the optimum is known."""
    error: Decimal | None = None
    order: float | None = None
    rate: float | None = None
    """Where the order is 1, each iteration multiplies the error by this."""

    @property
    def answer(self) -> Decimal | None:
        return None if self.result is None else self.result.x


class Cost(NamedTuple):
    """Says how many values of f, f′ and f″ a method needs at each tolerance that it can meet."""

    method: Method
    exponents: Sequence[int]
    """The tolerances are these powers of ten."""
    counts: Sequence[int]


def methods_to_compare(
    problem: Problem, names: Iterable[str], *, golden: bool = True
) -> list[Method]:
    """List the methods to compare. With `golden`, a typed ratio is compared with the golden one."""
    found = []
    for method in (METHODS[name] for name in names):
        own = method.as_set_in(problem)
        found += [method, own] if golden and own is not method else [own]
    return found


def _brief(size: Decimal | None) -> str:
    if not size:
        return "" if size is None else "0"
    return format(size, ".3g" if -2 <= size.adjusted() <= 2 else ".2e").replace("e+", "e")


def _answers(found: Sequence[Score]) -> Iterator[str]:
    """Write the answers. Those for one tolerance all get the decimals of its shortest table."""
    counts = defaultdict(list)
    for score in found:
        if score.result is not None:
            counts[score.tolerance].append(Layout().digits_for(score.result.task).count)
    for score in found:
        yield (
            "" if score.answer is None else Digits(min(counts[score.tolerance])).text(score.answer)
        )


def _cells(score: Score, answer: str, locale: Locale) -> dict[Heading, str]:
    result = score.result
    figures = {
        Heading.TOLERANCE: score.tolerance,
        Heading.ANSWER: answer,
        Heading.WIDTH: _brief(score.width),
        Heading.ITERATIONS: result and str(result.iterations),
        Heading.EVALUATIONS: result and str(result.evaluations),
        Heading.DERIVATIVES: result and str(result.derivatives),
        Heading.ERROR: _brief(score.error),
        Heading.ORDER: None if score.order is None else f"{score.order:.1f}",
        Heading.RATE: None if score.rate is None else f"{score.rate:#.2g}",
    }
    return {
        Heading.METHOD: locale.say(score.method.label),
        **{heading: locale.figures(text or "") for heading, text in figures.items()},
        Heading.REMARK: "" if score.remark is None else locale.say(score.remark),
    }


def comparison_grid(found: Sequence[Score], locale: Locale) -> Grid:
    """Return the table, without the columns that would say nothing."""
    rows = [_cells(*each, locale) for each in zip(found, _answers(found), strict=True)]
    wanted = {heading: any(row[heading] for row in rows) for heading in Heading}
    wanted[Heading.TOLERANCE] = len({score.tolerance for score in found if score.result}) > 1
    wanted[Heading.DERIVATIVES] = any(score.method.derivative for score in found)
    shown = [heading for heading in Heading if wanted[heading]]
    return Grid(
        [locale.say(heading) for heading in shown],
        [[row[heading] for heading in shown] for row in rows],
        [heading not in (Heading.METHOD, Heading.REMARK) for heading in shown],
        [None] * len(shown),
    )
