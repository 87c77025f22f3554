"""More options: a control for each option that has a label."""

from functools import partial
from typing import Any

from PySide6.QtCore import QRegularExpression, QSignalBlocker, Signal
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QCheckBox, QFormLayout, QSpinBox, QWidget

from engine.solver.methods import TWO_PROBE_METHODS
from engine.solver.preparing.options import (
    OPTIONS,
    Option,
    for_method,
    method_of,
    with_all_defaults,
)
from engine.tables.notation import notations
from engine.tables.presets import matching_preset, presets
from gui.common import language
from gui.common.choice import Choice
from gui.common.field import Field
from gui.common.widgets import Panel, Text, named
from gui.state.draft import Draft

_COUNTS = ("iterations", "evaluations")
"""Offered among the stop rules, as they replace one."""
_FIRST_COUNT = 10
_CUSTOM = "custom"
_FOR_FORMULAS = ("degrees", "report", "seek_global")


def _typed_value(option: Option, text: str) -> Any:
    return option.types[0](text) if text.strip() else None


def _choices(name: str) -> dict[str, str]:
    """Return an option's choices, without those that no method of the window can use."""
    methods = TWO_PROBE_METHODS.values()
    usable: dict[str, set[str]] = {
        "method": {*TWO_PROBE_METHODS},
        "stop": {rule for m in methods for rule in m.stops},
    }
    choices = OPTIONS[name].choices
    return {key: words for key, words in choices.items() if key in usable.get(name, {*choices})}


class Options(Panel):
    entered = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.fields: dict[str, Field] = {}
        """By the names that notices give them."""
        self._controls = {name: self._control(o) for name, o in OPTIONS.items() if o.label}
        self._controls["stop"].setObjectName("stopRule")  # "stop" is the command.
        self._preset, self._notation = Choice("preset"), Choice("notation")
        self._count = named(QSpinBox(minimum=0, maximum=999999), "count")
        self._count.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)

        listed = dict.fromkeys([self._preset, self._controls["method"], *self._controls.values()])
        rows = sorted([*listed, self._notation], key=lambda row: isinstance(row, QCheckBox))
        rows.insert(rows.index(self._controls["stop"]) + 1, self._count)
        self.controls = rows
        self._labels = {
            row: Text(tone="muted", size=13) for row in rows if not isinstance(row, QCheckBox)
        }
        self._form = QFormLayout(self, horizontalSpacing=8, verticalSpacing=6)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for row in rows:
            self._form.addRow(*filter(None, (self._labels.get(row), row)))
        self.retranslate()
        draft.problem_changed.connect(self._show_draft)
        draft.layout_changed.connect(self._show_draft)
        self._preset.picked.connect(self._apply_preset)
        self._count.valueChanged.connect(lambda: self._apply("stop", self._stop_rule()))
        self._notation.picked.connect(lambda key: draft.edit_layout(notation=key))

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
        titles |= {self._preset: self.tr("Preset"), self._count: self.tr("Count")}
        for control, title in (*titles.items(), (self._notation, self.tr("Notation"))):
            (control if isinstance(control, QCheckBox) else self._labels[control]).setText(title)
            control.setAccessibleName(title)
        counts = self.tr("A count of cuts"), self.tr("A count of f values")
        for name, control in self._controls.items():
            if isinstance(control, Choice):
                offered = {key: translate(words) for key, words in _choices(name).items()}
                control.offer(
                    offered | dict(zip(_COUNTS, counts, strict=True) if name == "stop" else ())
                )
            elif isinstance(control, Field):
                control.setPlaceholderText(translate(OPTIONS[name].placeholder))
        listed = {str(i): language.pick(preset.title) for i, preset in enumerate(presets())}
        self._preset.offer({**listed, _CUSTOM: self.tr("Custom")})
        self._notation.offer({name: notation.title for name, notation in notations().items()})
        self._show_draft()

    def _stop_rule(self) -> str:
        problem = with_all_defaults(self._draft.problem)
        counts = (name for name in _COUNTS if getattr(problem, name) is not None)
        return next(counts, str(problem.stop))

    def _show_draft(self) -> None:
        problem, layout, rule = self._draft.problem, self._draft.layout, self._stop_rule()
        method, preset = method_of(problem), matching_preset(problem, layout)
        values, has_formula = dict(vars(with_all_defaults(problem))), problem.experiment is None
        values.update(stop=rule, report=problem.report or method.report)
        for name, control in self._controls.items():
            with QSignalBlocker(control):
                if isinstance(control, Choice):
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
        self._preset.select(_CUSTOM if preset is None else str(presets().index(preset)))
        self._notation.select(layout.notation)
        with QSignalBlocker(self._count):
            self._count.setValue(values.get(rule, _FIRST_COUNT))
        self._form.setRowVisible(self._count, rule in _COUNTS)

    def _apply_preset(self, key: str) -> None:
        if key != _CUSTOM:
            preset = presets()[int(key)]
            self._draft.set(preset.applied_to(self._draft.problem), preset.layout)
        self._show_draft()

    def _apply(self, name: str, value: str | bool | None) -> None:
        draft = self._draft
        if name == "method":
            draft.set(for_method(draft.problem, TWO_PROBE_METHODS[str(value)]))
        elif name == "stop":
            counts = {count: self._count.value() if count == value else None for count in _COUNTS}
            draft.edit(stop=None if value in _COUNTS else value, **counts)
        else:
            is_custom = name == "report" and value == method_of(draft.problem).report
            draft.edit(**{name: None if is_custom else value})
