"""Shows the definitions under the formula, the offer to add them, and the choice of variable."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLineEdit, QMenu, QWidget

from engine.base.notices import Notice
from engine.formula.catalogue import FormulaError
from engine.solver.editing.sliders import parts_of
from engine.solver.problem import Problem
from gui.common import language
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import Panel, Text, button, column, named, row
from gui.state.draft import Draft
from gui.state.previewer import Reading
from gui.views.sidebar.message import Message
from gui.views.sidebar.names.definition_row import DefinitionRow

_MOST_ROWS = 200
"""The engine refuses more definitions than this, and says so."""
_NAME_WIDTHS = (22, 96)
_MOST_LISTED = 80


def _place_of(notice: Notice) -> object:
    return notice.values.get("entry")


def _lacks_values(fault: Notice) -> bool:
    reason = fault.values.get("reason", fault)
    return isinstance(reason, Notice) and reason.code is FormulaError.NO_VALUE


def _listed(names: Sequence[str]) -> str:
    text = ", ".join(names)
    return text if len(text) <= _MOST_LISTED else f"{text[:_MOST_LISTED]}…"


class Definitions(Panel):
    """This panel is hidden until the problem has names.

    Its `links` go beside the formula's title.
    """

    entered = Signal()
    row_added = Signal(object)

    def __init__(self, draft: Draft, formula: QLineEdit) -> None:
        super().__init__()
        self.setObjectName("definitions")
        self._draft, self._formula, self._look = draft, formula, LIGHT
        self._reading: Reading | None = None
        self._typing = False
        self._rows: list[DefinitionRow] = []
        """Any rows beyond the number of definitions are hidden, and kept to be used again."""
        self._variable = named(button("link"), "chooseVariable")
        self._variables = named(QMenu(self), "variables")
        self._variable.clicked.connect(self._offer_variables)
        self._add = named(button("link"), "addDefinition")
        self._add.clicked.connect(self._add_one)
        self.links = self._variable, self._add
        self._remark = named(Text(size=13, wrap=True), "namesRemark")
        self._fill = named(button(), "addSliders")
        self._fill.clicked.connect(self._add_missing)
        self._tidy = named(button("link"), "removeUnused")
        self._tidy.clicked.connect(self._remove_unused)
        self._offer = QWidget()
        self._offer.setLayout(offer := row(self._remark, self._fill, self._tidy))
        offer.setStretch(0, 1)
        self.message = Message(draft, "definitionsMessage")
        self._list = column(spacing=1)
        self.setLayout(column(self._list, self._offer, self.message, margins=(0, 0, 0, 3)))
        draft.problem_changed.connect(self._show_draft)
        formula.textEdited.connect(self._begin_typing)
        formula.editingFinished.connect(self._end_typing)

    @property
    def rows(self) -> list[DefinitionRow]:
        return self._rows[: len(self._draft.problem.definitions)]

    def retranslate(self) -> None:
        self._add.setText(self.tr("+ Name"))
        self._add.setToolTip(self.tr("Add a definition"))
        self._fill.setText(self.tr("Add sliders"))
        self._tidy.setText(self.tr("Remove"))
        self._show_draft()

    def set_look(self, look: Look) -> None:
        self._look = look
        for one in self._rows:
            one.set_look(look)

    def show_reading(self, reading: Reading) -> None:
        self._reading = reading
        self._show_names()

    def explains(self, notice: Notice) -> bool:
        return notice.field in ("let", "variable") or _lacks_values(notice)

    def show_notices(self, fault: Notice | None, notes: Sequence[Notice]) -> None:
        """Show the notices about definitions. Missing values get an offer, not a complaint."""
        fault = fault if fault and self.explains(fault) and not _lacks_values(fault) else None
        for place, one in enumerate(self.rows):
            own = [note for note in notes if self.explains(note) and _place_of(note) == place]
            one.show_notices(fault if fault and _place_of(fault) == place else None, own)
        general = fault is not None and _place_of(fault) is None
        tone = "warning" if fault and fault.readings else "bad"
        self.message.say(language.say(fault) if fault and general else "", tone)
        self._show_self()

    def go_to(self, fault: Notice) -> QWidget:
        """Move the focus to where the fault can be corrected. Return the widget to scroll to."""
        if _lacks_values(fault):
            self._end_typing()
            self._fill.setFocus()
            return self._offer
        for place, one in enumerate(self.rows):
            if _place_of(fault) == place:
                one.value.go_to_fault()
                return one.message
        return self.message

    def tab_order(self) -> list[QWidget]:
        """List the names and values first, as they are typed, and then the sliders."""
        fields = (field for one in self.rows for field in (one.name, one.value))
        return [*fields, *(each for one in self.rows for each in one.controls), self._offer]

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Make Tab go from value to value. Shift+Tab still stops at the names."""
        for one, following in pairwise(self.rows):
            if forward and one.value.hasFocus():
                following.value.setFocus(Qt.FocusReason.TabFocusReason)
                return True
        return super().focusNextPrevChild(forward)

    def _show_draft(self) -> None:
        count = min(len(self._draft.problem.definitions), _MOST_ROWS)
        while len(self._rows) < count:
            self._add_row()
        for place, one in enumerate(self._rows):
            one.setVisible(place < count)
        for one in self.rows:
            one.show_draft()
        widths = [one.name.fontMetrics().horizontalAdvance(one.name.text()) for one in self.rows]
        for one in self.rows:
            one.name.setFixedWidth(max(_NAME_WIDTHS[0], min(_NAME_WIDTHS[1], max(widths) + 14)))
        self._show_names()

    def _add_row(self) -> None:
        self._rows.append(one := DefinitionRow(self._draft, len(self._rows)))
        self._list.addWidget(one)
        one.entered.connect(self.entered)
        one.set_look(self._look)
        self.row_added.emit(one)

    def _begin_typing(self) -> None:
        self._typing = True

    def _end_typing(self) -> None:
        self._typing = False
        self._show_names()

    def _is_half_typed(self, reading: Reading) -> bool:
        """Tell whether the letters at the cursor may yet become a function's name, as `sq` may."""
        typed = reading.problem.formula[: self._formula.cursorPosition()]
        word = re.search(r"[A-Za-z]{2,20}$", typed) if self._typing else None
        return word is not None and any(name.startswith(word[0]) for name in reading.function_names)

    def _show_names(self) -> None:
        reading, problem = self._reading, self._draft.problem
        names = reading and reading.names
        if reading and names and names.missing and self._is_half_typed(reading):
            names = None
        missing = names.missing if names else ()
        spare = (
            [parts_of(reading.problem.definitions[at])[0] for at in reading.spare]
            if reading
            else []
        )
        if missing:
            self._remark.say(self.tr("No value yet: {0}").format(_listed(missing)), "warning")
        elif spare:
            self._remark.say(self.tr("Not used: {0}").format(_listed(spare)), "muted")
        self._fill.setVisible(bool(missing))
        self._tidy.setVisible(not missing)
        self._offer.setVisible(bool(missing or spare))
        if names:
            self._variable.setText(self.tr("Variable: {0} ▾").format(names.variable[:12]))
        self._variable.setVisible(bool(names and len(names.candidates) > 1))
        self._add.setVisible(bool(problem.definitions))
        self._show_self()

    def _show_self(self) -> None:
        self.setVisible(bool(self.rows or not self._offer.isHidden() or self.message.text()))

    def _offer_variables(self) -> None:
        self._variables.clear()
        if names := self._reading and self._reading.names:
            for name in names.candidates:
                action = self._variables.addAction(name)
                action.setCheckable(True)
                action.setChecked(name == names.variable)
                action.triggered.connect(partial(self._choose_variable, name))
            self._variables.popup(self._variable.mapToGlobal(self._variable.rect().bottomLeft()))

    def _choose_variable(self, name: str, _: bool = False) -> None:
        from engine.solver.editing.defining import with_variable

        self._draft.set(with_variable(self._draft.problem, name))

    def _edit_and_focus(self, edit: Callable[[Problem], Problem], part: str) -> None:
        """Apply an edit, and give the focus to the first row that it changes."""
        before = self._draft.problem
        self._draft.set(edit(before))
        for one, entry in zip(self.rows, self._draft.problem.definitions, strict=False):
            if entry not in before.definitions:
                getattr(one, part).setFocus()
                getattr(one, part).selectAll()
                return

    def _add_one(self) -> None:
        from engine.solver.editing.defining import with_new_name

        self._edit_and_focus(with_new_name, "name")

    def _add_missing(self) -> None:
        from engine.solver.editing.defining import with_missing_values

        self._edit_and_focus(with_missing_values, "value")

    def _remove_unused(self) -> None:
        from engine.solver.editing.defining import without_unused

        self._draft.set(without_unused(self._draft.problem))
