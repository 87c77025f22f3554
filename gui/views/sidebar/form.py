"""The form holds the four inputs, the method, the goal and Run."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from engine.base.notices import Notice
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import DEFAULT_TOLERANCE, Problem
from gui.common import language
from gui.common.field import Field, FunctionField
from gui.common.focus import announce
from gui.common.folding_row import FoldingRow
from gui.common.scroller import GUTTER
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import Panel, Text, button, column, named, restyle, row
from gui.state.draft import Draft
from gui.state.previewer import Reading
from gui.views.experiment.quantities import Limits, Quantities
from gui.views.sidebar.editors import DraftUndo
from gui.views.sidebar.form_scroller import FormScroller
from gui.views.sidebar.inputs.forecast import Forecast
from gui.views.sidebar.inputs.function import FunctionInput
from gui.views.sidebar.inputs.goals import Goals
from gui.views.sidebar.inputs.method_choice import MethodChoice
from gui.views.sidebar.inputs.region import Region
from gui.views.sidebar.names.definition_row import DefinitionRow
from gui.views.sidebar.names.definitions import Definitions
from gui.views.sidebar.notices import Notices, mark_fault
from gui.views.sidebar.pasting.paster import Paster
from gui.views.sidebar.question import Question
from gui.views.sidebar.settings.options_button import OptionsButton
from gui.views.sidebar.settings.summary import Summary
from gui.views.sidebar.typist import Typist

MARGIN = 18
_ATTRIBUTES = {"formula": "formula", "from": "lower", "to": "upper", "tol": "tolerance"}
_ATTRIBUTES |= {"start": "start", "step": "step", "points": "points"}
_CROWDING_ROWS = 3
_RUN_HEIGHT = 40


class Form(Panel):
    scroll_wanted = Signal(QWidget)
    formula_wanted = Signal()
    experiment_wanted = Signal()

    def __init__(self, draft: Draft, run: QAction, sidebar: QWidget) -> None:
        super().__init__(sidebar)
        self._draft, self._run, self._look = draft, run, LIGHT
        self._reading: Reading | None = None
        self._fault: Notice | None = None
        self._undo = DraftUndo(draft, self)
        self._is_roomy = True

        self.formula = FunctionField("formula")
        self._fields = {"formula": self.formula} | {
            key: Field(name) for key, name in _ATTRIBUTES.items() if key != "formula"
        }
        self._labels = {key: Text(tone="muted", size=13) for key in (*self._fields, "method")}
        self._notices = Notices(draft)
        self._question, self._typist = Question(), Typist(draft)
        self.definitions, self.paster = Definitions(draft, self.formula), Paster(draft)
        self._function = FunctionInput(
            self._labels["formula"], self.formula, self.definitions.links
        )
        self.typeset = self._function.typeset
        self._forecast, self._summary, self._goals = Forecast(), Summary(draft), Goals()
        self.region = Region(draft, self._fields, self._labels)
        self._method, self._options = MethodChoice(draft), OptionsButton(draft, sidebar)
        self._run_button = named(button("primary", run), "runButton")
        self._run_button.setMinimumHeight(_RUN_HEIGHT)
        self._quantities, self._limits = Quantities(draft), Limits(draft)
        self._lay_out()
        self._connect()
        self._show_draft()
        self.retranslate()

    def _lay_out(self) -> None:
        fields, labels, messages = self._fields, self._labels, self._notices.messages
        self._launch = FoldingRow(self._goals, self._run_button, spacing=8)
        self._launch.allow_row(False)
        method = row(self._method, self._options, spacing=6)
        method.setStretch(0, 1)
        self._column = column(
            messages["formula"], self.definitions, self.region, messages["to"],
            column(row(labels["tol"], None, self._forecast), fields["tol"], spacing=2),
            self._limits, messages["tol"], None,
            margins=(MARGIN, 2, MARGIN - GUTTER, 0),
        )  # fmt: skip
        self._choices = column(
            column(row(labels["method"], None, *self.region.links, spacing=4), method, spacing=3),
            self._summary, messages["goal"], self._question, self._launch,
            spacing=6, margins=(MARGIN, 6, MARGIN, 4),
        )  # fmt: skip
        self._foot = QWidget()
        self._foot.setLayout(self._choices)
        self.scroller = FormScroller(self._column, self._draft)
        self.remarks = messages[""], self.paster, self.paster.whole
        """The sidebar places these messages under the result, where they shift no control."""
        head = column(self._quantities, self._function, margins=(MARGIN, 10, MARGIN, 0))
        self.setLayout(whole := column(head, self.scroller, self._foot, spacing=0))
        whole.setStretchFactor(self.scroller, 1)

    def _connect(self) -> None:
        self._draft.problem_changed.connect(self._show_draft)
        self._draft.layout_changed.connect(self._show_choices)
        for key, field in self._fields.items():
            self._labels[key].setBuddy(field)
            field.textChanged.connect(partial(self._typist.edit, _ATTRIBUTES[key]))
            field.returnPressed.connect(self._run.trigger)
        self._goals.chosen.connect(partial(self._typist.edit, "maximise"))
        self._quantities.left.connect(self.formula_wanted)
        self._function.measure.clicked.connect(self.experiment_wanted)
        for field in (*self._quantities.fields.values(), *self._limits.fields.values()):
            field.returnPressed.connect(self._run.trigger)
        self._question.answered.connect(self._answer)
        self._options.built.connect(self._undo.adopt_editors)
        self._options.entered.connect(self._run.trigger)
        self._run.triggered.connect(self._uncover_plot)
        self._undo.adopt_editors(self)
        for key in ("formula", "from", "to"):
            self.paster.serve(self._fields[key], key)
        self._run.triggered.connect(self.paster.shorten)
        self.definitions.entered.connect(self._run.trigger)
        self.definitions.row_added.connect(self._adopt_row)
        self._draft.held_changed.connect(self._show_messages)
        self.scroll_wanted.connect(self.scroller.bring_into_sight)
        if (popup := self.formula.suggestions.popup()) is not None:
            popup.installEventFilter(self._undo)

    def _adopt_row(self, added: DefinitionRow) -> None:
        self._undo.adopt_editors(added)
        for field in (added.name, added.value):
            self.paster.serve(field, "let")

    @property
    def first_field(self) -> Field:
        return self.formula if self._quantities.isHidden() else self._quantities.fields["x_name"]

    def tab_order(self) -> list[QWidget]:
        """List the parts in the Tab key's order. The options' panel follows its button."""
        asked = [self._question] * self._foot.isAncestorOf(self._question)
        return [
            self._quantities, self._function, self.scroller, *self.region.links, self._method,
            self._options, *self._options.panels, *asked, self._launch,
        ]  # fmt: skip

    def retranslate(self) -> None:
        titles = {"formula": self.tr("Function"), "tol": self.tr("Tolerance")}
        for key, title in (*titles.items(), ("method", self.tr("Method"))):
            self._labels[key].setText(title)
            self._fields.get(key, self._method).setAccessibleName(title)
        self._function.retranslate()
        self._run_button.setText(self.tr("Run"))
        self._options.setText(self.tr("Options…"))
        self.paster.dismiss()
        self.definitions.retranslate()
        self._show_messages()

    def set_look(self, look: Look) -> None:
        self._look = look
        self._make_room()
        self.definitions.set_look(look)
        self._question.set_look(look)
        self._show_messages()

    def set_roomy(self, roomy: bool) -> None:
        self._is_roomy = roomy
        self._make_room()

    def show_reading(self, reading: Reading) -> None:
        before, self._reading = self._reading, reading
        if self._draft.is_held and reading.looks_like(before) and self._fault is None:
            # The rest of the form waits until the hand lets go, to keep the drag quick.
            self.definitions.show_reading(reading)
            self.region.show_problem(self._completed())
            self._forecast.show_reading(reading)
            return
        self._function.show_reading(reading)
        self.definitions.show_reading(reading)
        # A blank formula is no mistake until Run is pressed.
        self._show_fault(None if reading.is_blank else reading.fault)

    def paste(self, text: str) -> None:
        """Put an exercise in place of the problem. Text with no formula never replaces one."""
        if self._function.isHidden() or not text.strip():
            return
        if not self.paster.take_anywhere(text):
            self.formula.setText(text.strip())
            self._draft.end_gesture()

    def refuse(self, fault: Notice) -> None:
        """Show the fault that stopped Run, and move the focus to where it can be corrected."""
        if self.definitions.explains(fault):
            self._show_fault(fault)
            self.scroll_wanted.emit(self.definitions.go_to(fault))
            return
        if self._is_in_panel(fault):
            self._options.setChecked(True)
        self._show_fault(fault)
        if field := self._all_fields().get(fault.field or ""):
            field.go_to_fault()
        elif self._question.readings:
            self._question.readings[0].setFocus()
        self.scroll_wanted.emit(self._question if fault.readings else self._notices.place_of(fault))
        announce(self, language.say(fault))

    def _is_in_panel(self, fault: Notice) -> bool:
        in_form = (*self._fields, *self._own_limits(), "method", "max", "let", "variable")
        return fault.field not in in_form and any(o.field == fault.field for o in OPTIONS.values())

    def _uncover_plot(self) -> None:
        if self._fault is None or not self._is_in_panel(self._fault):
            self._options.setChecked(False)

    def _show_draft(self) -> None:
        problem = self._draft.problem
        for key, field in self._fields.items():
            with QSignalBlocker(field):  # A text that it cuts short is no edit to undo.
                if (text := getattr(problem, _ATTRIBUTES[key])) is not None or key != "tol":
                    field.show_text(text or "")
        self._function.setVisible(problem.experiment is None)
        self._run_button.setVisible(problem.experiment is None)
        for part in (self._quantities, self._limits):
            part.setVisible(problem.experiment is not None)
        self._make_room()
        self._fault = self._fault and self._fault._replace(span=None)
        self._ask(None)
        if not self._draft.was_dragged:  # A drag brings its reading along.
            self._show_messages()
            if (edited := self.focusWidget()) is not None and edited.hasFocus():
                self.scroll_wanted.emit(edited)

    def _make_room(self) -> None:
        """Draw the form closer together in a low window, or under many sliders."""
        crowded = len(self._draft.problem.definitions) >= _CROWDING_ROWS or not self._is_roomy
        self.typeset.set_type(19 if crowded else 22, self._look.ink)
        if crowded != self._run_button.property("crowded"):
            self._column.setSpacing(5 if crowded else 8)
            self._launch.allow_row(crowded)
            self._run_button.setMinimumHeight(0 if crowded else _RUN_HEIGHT)
            restyle(self._run_button, "crowded", crowded)
            for key, field in self._fields.items():
                restyle(field, "large", key == "formula" or not crowded)

    def _all_fields(self) -> dict[str, Field]:
        return self._fields | self._own_limits() | self._options.fields

    def _own_limits(self) -> dict[str, Field]:
        return {} if self._limits.isHidden() else self._limits.fields

    def _show_fault(self, fault: Notice | None) -> None:
        self._fault = fault
        self._show_messages()
        self._ask(fault)

    def _ask(self, fault: Notice | None) -> None:
        """Offer a fault's readings under its message.

        A question about the goal replaces its buttons.
        """
        self._question.ask(self._draft.problem, fault)
        self._goals.setHidden(bool(fault and fault.readings and fault.field == "goal"))
        if fault is not None and fault.readings:
            for layout in (self._column, self._choices):
                layout.removeWidget(self._question)
            is_of_names = fault.field in ("let", "variable")
            above = self.definitions if is_of_names else self._notices.place_of(fault)
            if (place := self._column.indexOf(above)) >= 0:
                self._column.insertWidget(place + 1, self._question)
            else:
                self._choices.insertWidget(self._choices.indexOf(self._launch), self._question)
            self.scroll_wanted.emit(self._question)

    def _answer(self, problem: Problem) -> None:
        """Take the chosen reading, and return the focus to the field, where Enter runs it."""
        self._fields.get((self._fault and self._fault.field) or "", self.first_field).setFocus()
        self._fault = None
        self.paster.answer(problem)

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
            is_faulty = fault is not None and fault.field == "formula"
            self._function.give_room(self._notices.messages["formula"], is_faulty=is_faulty)
        self._notices.show(fault, notes)
        # A name without a value has no message, but is still underlined.
        mark_fault(self._all_fields(), self._fault, self._look.bad)
        self._forecast.show_reading(self._reading)
        self._dim_tolerance(bool(task and task.count is not None))
        self._function.offer_experiment()
        self._show_choices()

    def _completed(self) -> Problem:
        problem = self._draft.problem
        return problem if self._reading is None else self._reading.completed(problem)

    def _show_choices(self) -> None:
        """Make the controls show what will really run, including what the formula states."""
        problem = self._completed()
        if self._draft.problem.tolerance is None:
            with QSignalBlocker(self._fields["tol"]):
                self._fields["tol"].show_text(problem.tolerance or DEFAULT_TOLERANCE)
        for key in ("start", "step"):
            self._fields[key].setPlaceholderText(getattr(problem, key) or "")
        is_asked = self._fault is not None and self._fault.field == "goal"
        self._goals.show_goal(problem.maximise if is_asked else bool(problem.maximise))
        for part in (self.region, self._method, self._options):
            part.show_problem(problem)
        self._summary.show_problem(problem, self._draft.layout)
