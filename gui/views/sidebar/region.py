"""Where to search: an interval, or a start point and a step between optional walls."""

from collections.abc import Mapping

from PySide6.QtWidgets import QWidget

from engine.solver.editing.starting import from_start, on_interval, placed_like
from engine.solver.problem import Problem
from gui.common.field import Field
from gui.common.widgets import Panel, Text, button, column, named, row
from gui.state.draft import Document, Draft


class Region(Panel):
    """Arranges the form's fields for these, and switches between the two ways."""

    def __init__(
        self, draft: Draft, fields: Mapping[str, Field], labels: Mapping[str, Text]
    ) -> None:
        super().__init__()
        self._draft, self._fields, self._labels = draft, fields, labels
        self._document: Document | None = None
        self._latest: dict[bool, Problem] = {}
        """As last typed each way, by whether it has a start: switching back brings it back."""
        self._offers_walls = False
        self._to_start = named(button("link"), "useStart")
        self._to_interval = named(button("link"), "useInterval")
        self._add_walls = named(button("link"), "addWalls")
        self.links = self._to_start, self._add_walls, self._to_interval
        self._start = self._pair("start", "step", self._add_walls, self._to_interval)
        self._ends = self._pair("from", "to", None, self._to_start)
        self.setLayout(column(self._start, self._ends))
        self._to_start.clicked.connect(self._switch)
        self._to_interval.clicked.connect(self._switch)
        self._add_walls.clicked.connect(self._offer_walls)
        draft.changed.connect(self._show_draft)
        self.retranslate()

    def _pair(self, left: str, right: str, *links: QWidget | None) -> QWidget:
        halves = [
            column(row(self._labels[key], None, link, spacing=0), self._fields[key])
            for key, link in zip((left, right), links, strict=True)
        ]
        both = row(*halves, spacing=12)
        for place in range(2):
            both.setStretch(place, 1)
        pair = QWidget()
        pair.setLayout(both)
        return pair

    def retranslate(self) -> None:
        self._to_start.setText(self.tr("Start and step"))
        self._to_start.setToolTip(self.tr("Find the interval first, from a start point"))
        self._to_interval.setText(self.tr("Interval"))
        self._to_interval.setToolTip(self.tr("Give the interval instead"))
        self._add_walls.setText(self.tr("Walls"))
        self._add_walls.setToolTip(self.tr("Limits that no step may cross"))
        self._show_draft()

    def _show_draft(self) -> None:
        problem = self._draft.problem
        walks = problem.start is not None
        if self._draft.document is not self._document:
            self._document, self._latest, self._offers_walls = self._draft.document, {}, False
        self._latest[walks] = problem
        # A wall that is being rubbed out keeps its field.
        self._offers_walls = walks and bool(self._offers_walls or problem.lower or problem.upper)
        self._start.setVisible(walks)
        self._ends.setVisible(not walks or self._offers_walls)
        self._to_start.setVisible(not walks)
        self._add_walls.setVisible(not self._offers_walls)
        titles = {"start": self.tr("Start"), "step": self.tr("Step")}
        titles |= {"from": self.tr("Wall: from"), "to": self.tr("Wall: to")}
        if not walks:
            titles |= {"from": self.tr("From"), "to": self.tr("To")}
        for key, title in titles.items():
            self._labels[key].setText(title)
            self._fields[key].setAccessibleName(title)
        for key in ("from", "to"):
            self._fields[key].setPlaceholderText(self.tr("optional") if walks else "")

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
        self._show_draft()

    def _offer_walls(self) -> None:
        self.reveal_walls()
        self._type_in("from")

    def _type_in(self, key: str) -> None:
        self._fields[key].setFocus()
        self._fields[key].selectAll()
