"""Says where to search: on an interval, from start points, or from a start with a step."""

from collections.abc import Mapping

from PySide6.QtWidgets import QWidget

from engine.solver.editing.starting import from_start, on_interval, placed_like
from engine.solver.preparing.options import method_of
from engine.solver.problem import Problem
from gui.common.field import Field
from gui.common.widgets import Panel, Text, button, column, named, row
from gui.state.draft import Document, Draft


class Region(Panel):
    """Arranges the fields for an interval and for a start, and switches between the two."""

    def __init__(
        self, draft: Draft, fields: Mapping[str, Field], labels: Mapping[str, Text]
    ) -> None:
        super().__init__()
        self._draft, self._fields, self._labels = draft, fields, labels
        self._document: Document | None = None
        self._latest: dict[bool, Problem] = {}
        """This keeps the problem as last typed with a start and without, for switching back."""
        self._offers_walls = False
        self._to_start = named(button("link"), "useStart")
        self._to_interval = named(button("link"), "useInterval")
        self._add_walls = named(button("link"), "addWalls")
        self.links = self._to_start, self._add_walls, self._to_interval
        self._problem = draft.problem
        self._start, self._ends = self._line("start", "step"), self._line("from", "to")
        self._points = self._line("points")
        self.setLayout(column(self._start, self._ends, self._points))
        self._to_start.clicked.connect(self._switch)
        self._to_interval.clicked.connect(self._switch)
        self._add_walls.clicked.connect(self._offer_walls)
        self.retranslate()

    def _line(self, *keys: str) -> QWidget:
        parts = row(
            *(column(self._labels[k], self._fields[k], spacing=2) for k in keys), spacing=12
        )
        for place in range(len(keys)):
            parts.setStretch(place, 1)
        line = QWidget()
        line.setLayout(parts)
        return line

    def retranslate(self) -> None:
        self._to_start.setText(self.tr("Use start and step"))
        self._to_start.setToolTip(self.tr("Find the interval first, from a start point"))
        self._to_interval.setText(self.tr("Use an interval"))
        self._to_interval.setToolTip(self.tr("Give the interval instead"))
        self._add_walls.setText(self.tr("+ Walls"))
        self._add_walls.setToolTip(self.tr("Limits that no step may cross"))
        self.show_problem(self._problem)

    def show_problem(self, problem: Problem) -> None:
        """Show the fields that the problem's method declares a use for."""
        self._problem, count = problem, method_of(problem).start_points
        has_start = problem.start is not None
        walks = has_start and not count
        if self._draft.document is not self._document:
            self._document, self._latest, self._offers_walls = self._draft.document, {}, False
        self._latest[self._draft.problem.start is not None] = self._draft.problem
        # A wall that is being rubbed out keeps its field.
        self._offers_walls = walks and bool(self._offers_walls or problem.lower or problem.upper)
        self._start.setVisible(has_start)
        for part in (self._labels["step"], self._fields["step"]):
            part.setVisible(count != 1 or problem.step is not None)
        self._ends.setVisible(not walks or self._offers_walls)
        self._points.setVisible(bool(count and not has_start) or problem.points is not None)
        self._to_start.setVisible(not has_start and not count)
        self._to_interval.setVisible(has_start)
        self._add_walls.setVisible(walks and not self._offers_walls)
        titles = {"start": self.tr("Start"), "step": self.tr("Step")}
        titles |= {"from": self.tr("Wall: from"), "to": self.tr("Wall: to")}
        if not walks:
            titles |= {"from": self.tr("From"), "to": self.tr("To")}
        titles["points"], usual = {
            1: (self.tr("Start point"), self.tr("the midpoint")),
            2: (self.tr("Two start points, with ; between"), self.tr("the two ends")),
        }.get(
            count,
            (self.tr("Three start points, with ; between"), self.tr("the ends and the midpoint")),
        )
        self._fields["points"].setPlaceholderText(usual)
        for key, title in titles.items():
            self._labels[key].setText(title)
            self._fields[key].setAccessibleName(title)
        optional = self.tr("optional") if has_start or problem.points is not None else ""
        for key, stated in (("from", problem.lower), ("to", problem.upper)):
            self._fields[key].setPlaceholderText(stated or optional)

    def _switch(self) -> None:
        problem = self._draft.problem
        walks = problem.start is None
        if (earlier := self._latest.get(walks)) is not None:
            self._draft.set(placed_like(problem, earlier))
        else:
            self._draft.set(from_start(problem) if walks else on_interval(problem))
        self._type_in("start" if walks else "from")

    def reveal_walls(self) -> None:
        self._offers_walls = True
        self.show_problem(self._problem)

    def _offer_walls(self) -> None:
        self.reveal_walls()
        self._type_in("from")

    def _type_in(self, key: str) -> None:
        self._fields[key].setFocus()
        self._fields[key].selectAll()
