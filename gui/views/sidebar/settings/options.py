"""Gives a control to each labelled option, and to the book, notation and bracketing rule."""

from functools import partial
from typing import Any

from PySide6.QtCore import QRegularExpression, QSignalBlocker, Signal
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QCheckBox, QFormLayout, QFrame, QSpinBox, QWidget

from engine.solver.editing.starting import WALK_OPTIONS
from engine.solver.preparing.options import OPTIONS, Option, method_of, with_all_defaults
from engine.solver.problem import Problem
from engine.tables.notation import notations
from engine.tables.presets import Preset, bracketing_rules, matching_preset, presets
from gui.common import language
from gui.common.choice import Choice
from gui.common.field import Field
from gui.common.widgets import Panel, Text, named
from gui.state.draft import Draft

_COUNTS = ("iterations", "evaluations")
"""These counts are offered among the stop rules, since a count replaces the stop rule."""
_FIRST_COUNT = 10
_CUSTOM = "custom"
_FOR_FORMULAS = ("arithmetic", "degrees", "report", "round", "seek_global")


def _typed_value(option: Option, text: str) -> Any:
    return option.types[0](text) if text.strip() else None


def _key(preset: Preset | None, listed: tuple[Preset, ...]) -> str:
    return _CUSTOM if preset is None else str(listed.index(preset))


def _rule() -> QFrame:
    line = named(QFrame(), "rule")
    line.setFixedHeight(1)
    return line


class Options(Panel):
    entered = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft, self._problem = draft, draft.problem
        self.fields: dict[str, Field] = {}
        """The text fields are keyed by the names that notices give them."""
        self._controls = {
            name: self._control(o) for name, o in OPTIONS.items() if o.label and name != "method"
        }
        self._controls["stop"].setObjectName("stopRule")  # "stop" is the command.
        self._preset, self._notation = Choice("preset"), Choice("notation")
        self._bracketing, self._walk_line = Choice("bracketing"), _rule()
        self._count = named(QSpinBox(minimum=0, maximum=999999), "count")
        self._count.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)

        walk = [self._controls[name] for name in WALK_OPTIONS]
        search = [control for control in self._controls.values() if control not in walk]
        search.sort(key=lambda control: isinstance(control, QCheckBox))
        search.insert(search.index(self._controls["stop"]) + 1, self._count)
        self._labels: dict[QWidget, Text] = {}
        self._form = QFormLayout(self, horizontalSpacing=8, verticalSpacing=6)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        top = self._preset, self._notation, _rule()
        for control in (*top, *search, self._walk_line, self._bracketing, *walk):
            if isinstance(control, QCheckBox | QFrame):
                self._form.addRow(control)
            else:
                self._labels[control] = label = Text(tone="muted", size=13)
                self._form.addRow(label, control)
        self.retranslate()
        self._preset.picked.connect(self._apply_preset)
        self._bracketing.picked.connect(self._apply_bracketing)
        self._count.valueChanged.connect(lambda: self._apply("stop", self._stop_rule()))
        self._notation.picked.connect(lambda key: draft.edit_layout(notation=key))

    @property
    def first_control(self) -> QWidget:
        return self._notation if self._preset.isHidden() else self._preset

    def _control(self, option: Option) -> QWidget:
        apply = partial(self._apply, option.name)
        if option.choices:
            (choice := Choice(option.name)).picked.connect(apply)
            return choice
        if bool in option.types:
            (box := named(QCheckBox(), option.name)).toggled.connect(apply)
            return box
        field = self.fields[option.field] = Field(option.name, large=False)
        field.textChanged.connect(lambda text: apply(_typed_value(option, text)))
        if int in option.types:
            field.setValidator(QRegularExpressionValidator(QRegularExpression("[0-9]{0,6}"), field))
        field.returnPressed.connect(self.entered)
        return field

    def retranslate(self) -> None:
        translate = language.locale().translate
        titles = {c: translate(OPTIONS[name].label) for name, c in self._controls.items()}
        titles |= {self._preset: self.tr("Book"), self._notation: self.tr("Notation")}
        titles |= {self._count: self.tr("Count"), self._bracketing: self.tr("Bracketing")}
        for control, title in titles.items():
            (control if isinstance(control, QCheckBox) else self._labels[control]).setText(title)
            control.setAccessibleName(title)
        for name, control in self._controls.items():
            if isinstance(control, Choice):
                control.offer({key: translate(text) for key, text in OPTIONS[name].choices.items()})
            elif isinstance(control, Field):
                control.setPlaceholderText(translate(OPTIONS[name].placeholder))
        for choice, listed in ((self._preset, presets()), (self._bracketing, bracketing_rules())):
            names = {str(place): language.pick(one.title) for place, one in enumerate(listed)}
            choice.offer({**names, _CUSTOM: self.tr("Custom")})
        self._notation.offer({name: notation.title for name, notation in notations().items()})
        self.show_problem(self._problem)

    def _stop_rule(self) -> str:
        problem = with_all_defaults(self._problem)
        counts = (name for name in _COUNTS if getattr(problem, name) is not None)
        return next(counts, str(problem.stop))

    def _stop_rules(self) -> dict[str, str]:
        """Return the rules that the method can meet, and the one that is set."""
        method, translate = method_of(self._problem), language.locale().translate
        words = {key: translate(text) for key, text in OPTIONS["stop"].choices.items()}
        words["iterations"] = self.tr("A count of cuts")
        words["evaluations"] = self.tr("A count of f values")
        counts = _COUNTS[:1] if method.derivative else _COUNTS
        usable = (*method.stops, *counts, self._stop_rule())
        return {key: text for key, text in words.items() if key in usable}

    def show_problem(self, problem: Problem) -> None:
        """Show what will run: the draft's problem, with whatever its formula's text states."""
        self._problem, layout = problem, self._draft.layout
        rule, has_formula = self._stop_rule(), problem.experiment is None
        values = dict(vars(with_all_defaults(problem)))
        values.update(stop=rule, report=problem.report or method_of(problem).report)
        for name, control in self._controls.items():
            with QSignalBlocker(control):
                if isinstance(control, Choice):
                    if name == "stop":
                        control.offer(self._stop_rules())
                    control.select(values[name])
                elif isinstance(control, Field):
                    if _typed_value(OPTIONS[name], control.text()) != values[name]:
                        control.show_text("" if values[name] is None else str(values[name]))
                elif isinstance(control, QCheckBox):
                    control.setChecked(values[name])
            # A setting that the method cannot use stays in sight while it is set, to be undone.
            applies = OPTIONS[name].applies_to(problem) and (
                has_formula or name not in _FOR_FORMULAS
            )
            self._form.setRowVisible(control, applies or OPTIONS[name].is_set(problem))
        self._form.setRowVisible(self._preset, has_formula)
        self._preset.select(_key(matching_preset(problem, layout), presets()))
        for part in (self._walk_line, self._bracketing):
            self._form.setRowVisible(part, OPTIONS[WALK_OPTIONS[0]].applies_to(problem))
        followed = (one for one in bracketing_rules() if one.is_followed_by(problem))
        self._bracketing.select(_key(next(followed, None), bracketing_rules()))
        self._notation.select(layout.notation)
        with QSignalBlocker(self._count):
            self._count.setValue(values[rule] if rule in _COUNTS else _FIRST_COUNT)
        # An experiment has its budget in the form.
        self._form.setRowVisible(self._count, rule in (_COUNTS if has_formula else _COUNTS[:1]))

    def _apply_preset(self, key: str) -> None:
        if key != _CUSTOM:
            preset = presets()[int(key)]
            self._draft.set(preset.applied_to(self._draft.problem), preset.layout)
        self.show_problem(self._problem)

    def _apply_bracketing(self, key: str) -> None:
        if key != _CUSTOM:
            self._draft.set(bracketing_rules()[int(key)].applied_to(self._draft.problem))
        self.show_problem(self._problem)

    def _apply(self, name: str, value: str | bool | None) -> None:
        if name == "stop":
            counts = {count: self._count.value() if count == value else None for count in _COUNTS}
            self._draft.edit(stop=None if value in _COUNTS else value, **counts)
        else:
            is_usual = name == "report" and value == method_of(self._problem).report
            self._draft.edit(**{name: None if is_usual else value})
