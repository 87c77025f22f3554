"""The four inputs, the goal and Run, with each fault and note beside its field."""

from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractSpinBox, QLineEdit, QWidget

from engine.base.notices import Notice
from engine.solver.problem import with_defaults
from gui.common import language
from gui.common.field import Field, FunctionField
from gui.common.folding_row import FoldingRow
from gui.common.style.look import LIGHT, Look
from gui.common.style.symbols import icon
from gui.common.undo_keys import SharedUndo
from gui.common.widgets import Panel, Text, button, column, named, restyle, row
from gui.state.draft import Draft
from gui.state.previewer import Reading
from gui.state.spacing import differ_only_in_spacing
from gui.views.experiment.quantities import Limits, Quantities
from gui.views.sidebar.definition_row import DefinitionRow
from gui.views.sidebar.definitions import Definitions
from gui.views.sidebar.forecast import Forecast
from gui.views.sidebar.goals import Goals
from gui.views.sidebar.message import Message
from gui.views.sidebar.options import Options
from gui.views.sidebar.paster import Paster
from gui.views.sidebar.region import Region
from gui.views.sidebar.summary import Summary
from gui.workers.typeset import Typeset

_ATTRIBUTES = {"formula": "formula", "from": "lower", "to": "upper", "tol": "tolerance"}
_ATTRIBUTES |= {"start": "start", "step": "step"}
_MOST_NOTES = 12
_CROWDING_ROWS = 3
_RUN_HEIGHT = 40


class Form(Panel):
    needs_sight = Signal(QWidget)
    formula_wanted = Signal()

    def __init__(self, draft: Draft, run: QAction) -> None:
        super().__init__()
        self._draft, self._run, self._look = draft, run, LIGHT
        self._reading: Reading | None = None
        self._fault: Notice | None = None
        self._undo = SharedUndo(draft, self)
        self._deleting = False

        self.formula = FunctionField("formula")
        self._fields = {"formula": self.formula} | {
            key: Field(name) for key, name in _ATTRIBUTES.items() if key != "formula"
        }
        self._labels = {key: Text(tone="muted", size=13) for key in self._fields}
        self._messages = {
            key: Message(draft, f"{_ATTRIBUTES.get(key, 'options')}Message")
            for key in ("formula", "to", "tol", "")
        }
        self.definitions, self.paster = Definitions(draft, self.formula), Paster(draft)
        self.typeset = Typeset(40)
        self._forecast = Forecast()
        self.region = Region(draft, self._fields, self._labels)
        self._cap = named(button("link"), "setCap")
        self._goals = Goals()
        self._run_button = button("primary", run)
        self._run_button.setMinimumHeight(_RUN_HEIGHT)
        self._more = button("quiet")
        self._more.setObjectName("moreOptions")
        self._more.setCheckable(True)
        self._more.setIconSize(QSize(12, 12))
        self._summary = Summary()
        self._options: Options | None = None
        self._quantities, self._limits = Quantities(draft), Limits(draft)
        self._lay_out()
        self._connect()
        self._show_draft()
        self.retranslate()

    def _lay_out(self) -> None:
        fields, labels, messages = self._fields, self._labels, self._messages
        folded = row(self._more, self._summary, spacing=2)
        folded.setStretch(1, 1)
        self._function = QWidget()
        title = row(labels["formula"], None, *self.definitions.links, spacing=6)
        self._function.setLayout(
            column(title, fields["formula"], self.typeset, messages["formula"], self.definitions)
        )
        self._launch = FoldingRow(self._goals, self._run_button, spacing=8)
        self._launch.allow_row(False)
        self._column = column(
            self._quantities, self._function,
            self.region, messages["to"], 4,
            row(labels["tol"], self._cap, None, self._forecast, spacing=6), fields["tol"],
            self._limits, messages["tol"], 6,
            self._launch, 2, self.paster,
            folded, messages[""],
        )  # fmt: skip
        self.setLayout(self._column)
        # Tab goes from field to field as an exercise is typed, so the links come later.
        links = (
            self._run_button,
            *self.definitions.links,
            *self.region.links,
            self._cap,
            self._more,
        )
        for before, after in pairwise(links):
            self.setTabOrder(before, after)

    def _connect(self) -> None:
        self._draft.problem_changed.connect(self._show_draft)
        for key, field in self._fields.items():
            self._labels[key].setBuddy(field)
            field.textChanged.connect(partial(self._edit, _ATTRIBUTES[key]))
            field.returnPressed.connect(self._run.trigger)
        self._goals.chosen.connect(partial(self._edit, "maximise"))
        self._quantities.left.connect(self.formula_wanted)
        for field in (*self._quantities.fields.values(), *self._limits.fields.values()):
            field.returnPressed.connect(self._run.trigger)
        self._more.toggled.connect(self._show_options)
        self._cap.clicked.connect(self._edit_cap)
        self._adopt_editors(self)
        for key in ("formula", "from", "to"):
            self.paster.serve(self._fields[key], key)
        self._run.triggered.connect(self.paster.shorten)
        self.definitions.entered.connect(self._run.trigger)
        self.definitions.row_added.connect(self._adopt_row)
        self._draft.held_changed.connect(self._show_messages)
        if (popup := self.formula.suggestions.popup()) is not None:
            popup.installEventFilter(self._undo)

    def _adopt_row(self, added: DefinitionRow) -> None:
        self._adopt_editors(added)
        for field in (added.name, added.value):
            self.paster.serve(field, "let")

    def _adopt_editors(self, owner: QWidget) -> None:
        for field in owner.findChildren(Field):
            field.installEventFilter(self._undo)
            field.editingFinished.connect(self._draft.end_gesture)
            field.selected.connect(self._draft.end_gesture)
            field.pasted.connect(self._draft.end_gesture)
        for box in owner.findChildren(QAbstractSpinBox):
            box.installEventFilter(self._undo)
            box.editingFinished.connect(self._draft.end_gesture)
            box.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)  # It has its own Undo.
            for editor in box.findChildren(QLineEdit):
                editor.setAcceptDrops(False)

    @property
    def first_field(self) -> Field:
        return self.formula if self._quantities.isHidden() else self._quantities.fields["x_name"]

    @property
    def is_unfolded(self) -> bool:
        return self._more.isChecked()

    def retranslate(self) -> None:
        for key, title in (("formula", self.tr("Function")), ("tol", self.tr("Tolerance"))):
            self._labels[key].setText(title)
            self._fields[key].setAccessibleName(title)
        self.typeset.setAccessibleName(self.tr("The formula as it was read"))
        self._run_button.setText(self.tr("Run"))
        self._cap.setText(self.tr("Cap"))
        self._cap.setToolTip(self.tr("Stop after at most so many cuts"))
        self._more.setText(self.tr("More options"))
        self.paster.dismiss()
        self.definitions.retranslate()
        self._show_messages()

    def set_look(self, look: Look) -> None:
        self._look = look
        self.typeset.set_type(22, look.ink)
        self.definitions.set_look(look)
        self._more.setIcon(icon("open" if self._more.isChecked() else "closed", look.muted))
        self._show_messages()

    def show_reading(self, reading: Reading) -> None:
        self._reading = reading
        self.formula.know(reading.function_names)
        if reading.latex:
            self.typeset.set_latex(reading.latex)
        self.definitions.show_reading(reading)
        self._show_fault(reading.fault)

    def paste(self, text: str) -> None:
        """In place of the formula, and of whatever else the text gives."""
        if self._function.isHidden() or not text.strip():
            return
        if not self.paster.take("formula", text):
            self.formula.setText(text.strip())
            self._draft.end_gesture()

    def refuse(self, fault: Notice) -> None:
        """Run was pressed on a faulty problem."""
        if self.definitions.explains(fault):
            self._show_fault(fault)
            self.needs_sight.emit(self.definitions.go_to(fault))
            return
        if fault.field not in self._fields | self._own_limits():
            self._more.setChecked(True)
        self._show_fault(fault)
        if field := self._all_fields().get(fault.field or ""):
            field.go_to_fault()
        self.needs_sight.emit(self._message_for(fault))

    def _edit_cap(self) -> None:
        self._more.setChecked(True)
        field = self._all_fields()["max-iterations"]
        field.setFocus()
        field.selectAll()
        self.needs_sight.emit(field)

    def _edit(self, attribute: str, value: str | bool) -> None:
        problem = self._draft.problem
        if value == (old := getattr(problem, attribute)):
            return
        # What was typed and then rubbed out can be had back.
        was_deleting, self._deleting = self._deleting, len(str(value)) < len(str(old))
        if self._deleting and not was_deleting:
            self._draft.end_gesture()
        change: dict[str, Any] = {attribute: value}
        same = differ_only_in_spacing(problem, replace(problem, **change))
        # Aiming at the global optimum was a wish about the old problem.
        seeking = problem.seek_global and (same or attribute == "tolerance")
        if attribute == "formula" and problem.variable not in str(value):
            change["variable"] = ""  # That choice too.
        self._draft.edit(**change, seek_global=seeking)

    def _show_draft(self) -> None:
        problem = self._draft.problem
        for key, field in self._fields.items():
            with QSignalBlocker(field):  # A text that it cuts short is no edit to undo.
                field.show_text(getattr(with_defaults(problem), _ATTRIBUTES[key]) or "")
        for part in (self._function, self._run_button):
            part.setVisible(problem.experiment is None)
        for part in (self._quantities, self._limits):
            part.setVisible(problem.experiment is not None)
        self._make_room(len(problem.definitions) >= _CROWDING_ROWS)
        self._fault = self._fault and self._fault._replace(span=None)
        if not self._draft.was_dragged:  # A drag brings its reading along.
            self._show_messages()

    def _make_room(self, crowded: bool) -> None:
        """So that the sliders and the verdict are in sight together on a small screen."""
        if crowded != bool(self._run_button.property("crowded")):
            self._launch.allow_row(crowded)
            self._run_button.setMinimumHeight(0 if crowded else _RUN_HEIGHT)
            restyle(self._run_button, "crowded", crowded)
            for key, field in self._fields.items():
                restyle(field, "large", key == "formula" or not crowded)

    def _show_options(self, shown: bool) -> None:
        if self._options is None:  # Built on demand, for a quicker start.
            self._options = Options(self._draft)
            self._options.entered.connect(self._run.trigger)
            self._column.addWidget(self._options)
            self._adopt_editors(self._options)
            chain = [self._more, *self._options.controls]
            for before, after in pairwise(chain):
                self.setTabOrder(before, after)
        self._options.setVisible(shown)
        self.set_look(self._look)

    def _all_fields(self) -> dict[str, Field]:
        return self._fields | self._own_limits() | (self._options.fields if self._options else {})

    def _own_limits(self) -> dict[str, Field]:
        return {} if self._limits.isHidden() else self._limits.fields

    def _message_for(self, notice: Notice) -> Text:
        key = "to" if notice.field in ("from", "start", "step") else notice.field or ""
        key = "tol" if key in self._own_limits() else key
        return self._messages.get(key, self._messages[""])

    def _place_of(self, note: Notice) -> Text:
        """Below the fields, so as to shift none. How the formula was read stays beside it."""
        return self._messages["formula" if note.field == "formula" else ""]

    def _show_fault(self, fault: Notice | None) -> None:
        self._fault = fault
        self._show_messages()

    def _give_formula_room(self, *, unread: bool) -> None:
        """A fault in the formula takes the place of its typeset form."""
        if unread:
            self.typeset.set_latex("")
        self.typeset.setVisible(not unread)
        self._messages["formula"].reserve(self.typeset.sizeHint().height() * unread)

    def _dim_tolerance(self, unused: bool) -> None:
        restyle(self._fields["tol"], "unused", unused)
        self._fields["tol"].setToolTip(self.tr("A fixed count takes its place") if unused else "")

    def _show_messages(self) -> None:
        task, fault = self._reading and self._reading.task, self._fault
        notes = task.notes if task else ()
        self.definitions.show_notices(fault, notes)
        notes = tuple(note for note in notes if not self.definitions.explains(note))
        fault = None if fault is None or self.definitions.explains(fault) else fault
        if not self._draft.is_held:
            self._give_formula_room(unread=fault is not None and fault.field == "formula")
        for message in self._messages.values():
            if fault is not None and message is self._message_for(fault):
                message.say(language.say(fault), "bad")
            else:
                own = [note for note in notes if self._place_of(note) is message]
                message.say("\n".join(map(language.say, own[:_MOST_NOTES])), "muted")
        fault = self._fault  # A name without a value is still underlined.
        for key, field in self._all_fields().items():
            if fault is not None and fault.field == key:
                field.mark(fault.span, self._look.bad)
                field.setAccessibleDescription(language.say(fault))
            else:
                field.unmark()
                field.setAccessibleDescription("")
        problem = self._draft.problem
        self._forecast.show_task(self._reading and self._reading.walked)
        self._summary.show_problem(problem)
        self._dim_tolerance(bool(task and task.count is not None))
        is_stated = problem.maximise is None and bool(task and task.maximise)
        self._goals.show_goal(maximise=bool(problem.maximise), is_stated=is_stated)
