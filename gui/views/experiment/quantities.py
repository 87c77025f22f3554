"""Only an experiment has these fields in the form."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QRegularExpression, QSignalBlocker, Signal
from PySide6.QtGui import QRegularExpressionValidator

from engine.solver.problem import Experiment
from gui.common.field import Field
from gui.common.widgets import Panel, Text, button, column, named, row
from gui.state.draft import Draft

_UNIT_WIDTH, _UNIT_PADDING = 84, 30
_LONGEST_NAME = 60


def _edit_experiment(draft: Draft, attribute: str, text: str) -> None:
    """Change one attribute of the experiment. An empty field stands for the default."""
    if (experiment := draft.problem.experiment) is not None:
        value = text if text.strip() else getattr(Experiment, attribute)
        edited = replace(experiment, **{attribute: value})  # type: ignore[arg-type]
        draft.set(replace(draft.problem, experiment=edited), gesture=attribute)


def _show(field: Field, value: str | None, default: str | None) -> None:
    if value != (field.text() if field.text().strip() else default):
        with QSignalBlocker(field):
            field.show_text("" if value == default else value or "")


class Quantities(Panel):
    """These fields name what is set and what is measured, and give their units."""

    left = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        names = {"x_name": "xName", "x_unit": "xUnit", "f_name": "fName", "f_unit": "fUnit"}
        self.fields = {key: Field(name, large=False) for key, name in names.items()}
        self._title = Text(bold=True)
        self._leave = named(button("link"), "backToFormula")
        self._leave.clicked.connect(self.left)
        self._labels = {key: Text(tone="muted", size=13) for key in ("x", "f")}
        lines = column(row(self._title, None, self._leave))
        for key, label in self._labels.items():
            label.setBuddy(name := self.fields[f"{key}_name"])
            lines.addLayout(column(label, row(name, self.fields[f"{key}_unit"]), spacing=2))
        self.setLayout(lines)
        for key, field in self.fields.items():
            field.setMaxLength(_LONGEST_NAME)
            field.textChanged.connect(partial(_edit_experiment, draft, key))
        draft.problem_changed.connect(self._show_draft)
        self.retranslate()
        self._show_draft()

    def retranslate(self) -> None:
        self._title.setText(self.tr("Experiment"))
        self._leave.setText(self.tr("Back to a formula"))
        for key, title in (("x", self.tr("What you set")), ("f", self.tr("What you measure"))):
            name, unit = self.fields[f"{key}_name"], self.fields[f"{key}_unit"]
            self._labels[key].setText(title)
            name.setAccessibleName(title)
            name.setPlaceholderText(key)
            unit.setPlaceholderText(self.tr("unit"))
            unit.ensurePolished()
            needed = unit.fontMetrics().horizontalAdvance(unit.placeholderText()) + _UNIT_PADDING
            unit.setFixedWidth(max(_UNIT_WIDTH, needed))
            unit.setAccessibleName(f"{title}: {unit.placeholderText()}")

    def _show_draft(self) -> None:
        experiment = self._draft.problem.experiment
        for key, field in self.fields.items() if experiment else ():
            _show(field, getattr(experiment, key), getattr(Experiment, key))


class Limits(Panel):
    """These fields hold the most measurements allowed and the step of the dial."""

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.fields = {
            "evaluations": Field("budget", large=False),
            "resolution": Field("resolution", large=False),
        }
        """The keys are the names by which notices refer to these fields."""
        budget, resolution = self.fields.values()
        budget.setValidator(QRegularExpressionValidator(QRegularExpression("[0-9]{0,6}"), budget))
        budget.textChanged.connect(self._edit_budget)
        resolution.textChanged.connect(partial(_edit_experiment, draft, "resolution"))
        self._labels = [Text(tone="muted", size=13) for _ in self.fields]
        pairs = zip(self._labels, self.fields.values(), strict=True)
        self.setLayout(row(*(column(*pair, spacing=2) for pair in pairs), spacing=12))
        draft.problem_changed.connect(self._show_draft)
        self.retranslate()
        self._show_draft()

    def retranslate(self) -> None:
        words = (
            (self.tr("Or a budget"), self.tr("measurements")),
            (self.tr("Resolution"), self.tr("optional")),
        )
        for label, field, said in zip(self._labels, self.fields.values(), words, strict=True):
            label.setText(said[0])
            label.setBuddy(field)
            field.setAccessibleName(said[0])
            field.setPlaceholderText(said[1])

    def _edit_budget(self, text: str) -> None:
        if text:
            self._draft.edit(evaluations=int(text), iterations=None, stop=None)
        else:
            self._draft.edit(evaluations=None)

    def _show_draft(self) -> None:
        problem, (budget, resolution) = self._draft.problem, self.fields.values()
        if problem.experiment is not None:
            _show(budget, None if problem.evaluations is None else str(problem.evaluations), None)
            _show(resolution, problem.experiment.resolution, None)
