"""A report describes each method once, however many problems use it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication

from engine.solver.task import Task
from engine.tables.table import Layout
from engine.teaching.statement import rule_latex, walk_latex
from gui.common import language
from gui.report.blocks import SECTION, Block, Equation, Paragraph
from gui.report.content.pieces import equation


class _Account(NamedTuple):
    sentences: Sequence[str]
    rule: str
    """The rule is written in LaTeX."""


def stop_rule(task: Task) -> str:
    problem = task.problem
    if task.count is not None:
        return QCoreApplication.translate("Report", "It stops after a fixed count.")
    if task.stop == "relative":
        return QCoreApplication.translate(
            "Report", "It stops once the relative error εₐ is at most T."
        )
    if task.stop == "half-width":
        return QCoreApplication.translate("Report", "It stops once half the width is at most T.")
    if task.stop == "fraction":
        return QCoreApplication.translate(
            "Report", "It stops once the width is at most T times the first width."
        )
    if task.stop == "step":
        return QCoreApplication.translate(
            "Report", "It stops once the last two new points are at most T apart."
        )
    if task.stop == "slope":
        return QCoreApplication.translate("Report", "It stops once |f′| is at most T.")
    if task.stop == "value":
        return QCoreApplication.translate("Report", "It stops once f has changed by at most T.")
    if task.method.stops_as_fminbnd and problem.arithmetic == "double":
        return QCoreApplication.translate("Report", "It stops as fminbnd does, with T as TolX.")
    return QCoreApplication.translate("Report", "It stops once the width is at most T.")


def _stop_rules(task: Task) -> list[str]:
    if task.resolution is None:
        return [stop_rule(task)]
    on_grid = QCoreApplication.translate(
        "Report",
        "It stops at the best step, where the resolution leaves nothing more to measure, "
        "even if the bracket is then wider than T.",
    )
    is_out_of_reach = (
        task.count is None and task.stops_at_width and task.target_width < task.resolution
    )
    sooner = QCoreApplication.translate(
        "Report", "It stops sooner at the best step, if the resolution leaves nothing to measure."
    )
    return [on_grid] if is_out_of_reach else [stop_rule(task), sooner]


def arithmetic(task: Task) -> str:
    if task.problem.round is not None:
        by_hand = QCoreApplication.translate(
            "Report", "Each new point and each value is rounded, and the number of decimals is {0}."
        )
        return by_hand.format(task.problem.round)
    if task.problem.arithmetic == "double":
        return QCoreApplication.translate("Report", "The arithmetic is that of IEEE doubles.")
    return QCoreApplication.translate("Report", "The arithmetic is exact.")


def method_title(task: Task) -> str:
    method = QCoreApplication.translate("Report", "Method: {0}")
    return method.format(language.say(task.method.label))


def _idea(task: Task) -> str:
    if task.method.moves is not None:
        return language.say(task.method.placement)
    if not task.method.has_two_probes:
        return QCoreApplication.translate(
            "Report",
            "Each cut compares f at the quarters of the bracket with f at its midpoint, and keeps "
            "the half around the best of the three.",
        )
    return QCoreApplication.translate(
        "Report",
        "Each cut compares f at two probes inside the bracket, and discards the part beyond the "
        "worse one. If f is unimodal, the optimum stays in the bracket.",
    )


def _accounts(task: Task, layout: Layout) -> dict[str, _Account]:
    """Describe the search, and any walk to a bracket before it, each under its heading."""
    comma, accounts = language.locale().decimal_comma, {}
    if task.walk is not None:
        walk = QCoreApplication.translate(
            "Report",
            "Where a start point is given in place of an interval, steps are taken from it for as "
            "long as f improves, and the last points enclose the bracket.",
        )
        walls = QCoreApplication.translate("Report", "A point beyond a wall is put on the wall.")
        turn = QCoreApplication.translate(
            "Report", "The first step changes sign if f is better the other way."
        )
        said = [walk, turn, *[walls] * bool(task.walk.lower_wall or task.walk.upper_wall)]
        heading = QCoreApplication.translate("Report", "Finding the bracket")
        accounts[heading] = _Account(said, walk_latex(task, comma))
    said = [
        _idea(task),
        *_stop_rules(task),
        *([] if task.source.tree is None else [arithmetic(task)]),
    ]
    return accounts | {method_title(task): _Account(said, rule_latex(task, layout.names, comma))}


class Methods:
    """Describes each method in one section, which says only what all of its problems share."""

    def __init__(self) -> None:
        self._shared: dict[str, _Account] = {}
        self._titles: set[str] = set()

    def include(self, task: Task, layout: Layout) -> None:
        """Add a problem to its method's section.

        The section keeps the rule of its first problem.
        """
        self._titles.add(method_title(task))
        for heading, own in _accounts(task, layout).items():
            sentences, rule = self._shared.get(heading, own)
            self._shared[heading] = _Account([s for s in sentences if s in own.sentences], rule)

    def sections(self) -> Iterator[Block]:
        said: list[str] = []
        for heading, (sentences, rule) in self._shared.items():
            yield Paragraph(heading, SECTION)
            # The opening sentence, on the idea of a cut, is the same for many methods.
            yield Paragraph(" ".join(s for s in sentences if s not in said), leads=True)
            yield equation(rule)
            said.append(sentences[0])

    def particulars(self, task: Task, layout: Layout) -> Iterator[Paragraph | Equation]:
        sentences, rules = [f"{method_title(task)}."] * (len(self._titles) > 1), []
        for heading, own in _accounts(task, layout).items():
            shared = self._shared[heading]
            sentences += [s for s in own.sentences if s not in shared.sentences]
            rules += [own.rule] * (own.rule != shared.rule)
        yield Paragraph(" ".join(sentences))
        yield from map(equation, rules)
