"""Declares what a family of rows must provide, so that no view needs to know a row's type."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Literal, Protocol, TypeAlias

from engine.base.locales import Locale
from engine.base.notices import Notice, Template
from engine.families.value_question import ValueQuestion
from engine.plotting.axes import Extent
from engine.solver.problem import Side
from engine.solver.settings import TieChoices
from engine.solver.steps import AnyRow
from engine.solver.task import Task
from engine.tables.grid import Table
from engine.tables.notation import Notation
from engine.tables.table import Layout
from engine.teaching.moment import Moment, Phase

if TYPE_CHECKING:  # The command line loads the families, and must not wait for NumPy.
    from engine.plotting.curve import Curve
    from engine.plotting.scene import Scene

Discard: TypeAlias = Side | Literal["both"]
"""Interval halving may discard both outer quarters."""


class PlotQuestion(Protocol):
    """Asks the student to place a point or to discard a side.

    Each `judge_` method returns a hint, or None if the answer is right.
    """

    @property
    def moment(self) -> Moment:
        """Return the moment that the plot shows while the question is asked."""

    @property
    def about(self) -> str:
        """Return the key of the point to place, or "side" if a part is to be discarded."""

    @property
    def outer_parts(self) -> Mapping[Discard, tuple[Decimal, Decimal]]:
        """Return the stretch that a click discards, for each choice that there is."""

    def operands(self, notation: Notation) -> Sequence[str]:
        """Return the names of the points from which a typed formula can work the answer out."""

    def prompt(self, notation: Notation) -> tuple[Notice, ...]: ...
    def solution(self, notation: Notation) -> Notice: ...
    def judge_typed(self, text: str, notation: Notation) -> Template | None: ...
    def judge_pointing(self, x: Decimal) -> Template | None: ...
    def judge_side(self, discarded: Discard) -> Template | None: ...

    def ties_after(self, discarded: Discard) -> TieChoices | None:
        """Return the choices at ties that make the run follow this answer, or None if it does."""


Question: TypeAlias = PlotQuestion | ValueQuestion


class Presenter(ABC):
    """Presents the rows of one family, and the closing row of a run that ends in that family."""

    overview_margin = 0.012
    """The overview leaves this share of its width free at each end."""
    overview_moves = False
    """If the overview changes from row to row, the curve is also sampled beyond it."""

    @abstractmethod
    def table(self, task: Task, layout: Layout, locale: Locale) -> Table:
        """Return the family's columns."""

    @abstractmethod
    def sub_steps(self, moment: Moment) -> tuple[Phase, ...]:
        """Return the phases in which the row is shown step by step."""

    @abstractmethod
    def shows_cell(self, moment: Moment, key: str) -> bool:
        """Tell whether this column of the row has been revealed yet."""

    def deciding_column(self, moment: Moment) -> str | None:
        """Return the key of the column whose value decided the row, once that is revealed."""
        return None

    @abstractmethod
    def position(self, moment: Moment) -> Notice:
        """Say in a few words where the row stands in its run, such as "Cut 3 of 12"."""

    @abstractmethod
    def sentences(self, moment: Moment, layout: Layout) -> tuple[Notice, ...]:
        """Explain the moment with its numbers, in the layout's notation."""

    @abstractmethod
    def scene(
        self, moment: Moment, curve: Curve, *, lengths: bool = False, brief: bool = False
    ) -> Scene:
        """Return what the plot draws. With `lengths`, the parts of a bracket are measured.
        A `brief` scene may leave out the earlier rows."""

    def opening_scene(self, task: Task, curve: Curve) -> Scene | None:
        """Return what the plot draws of a run that is yet to be made."""
        return None

    @abstractmethod
    def overview(self, moment: Moment) -> Extent:
        """Return the stretch of x that shows the whole run so far."""

    @abstractmethod
    def close_up(self, moment: Moment) -> Extent:
        """Return the stretch of x for a view that follows the search."""

    def iterations_done(self, moment: Moment) -> int | None:
        """Count the iterations whose outcome the row shows, or return None before the search."""
        return None

    def questions(self, moment: Moment) -> Iterable[Question]:
        """Return what Practice asks about the row."""
        return ()

    def closing_row(self, moment: Moment) -> AnyRow | None:
        """Return the row that ends a run which was stopped after this one, if it needs any."""
        return None
