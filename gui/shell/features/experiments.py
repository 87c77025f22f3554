"""Starts an experiment, and leads from one back to a formula."""

from typing import TYPE_CHECKING

from engine.base.notices import QT_TRANSLATE_NOOP
from gui.shell.feature import Command, Feature, Section, has_formula

if TYPE_CHECKING:
    from gui.shell.window import Window


def _attach(window: "Window") -> None:
    experiments = window.experiments
    experiments.switched.connect(window.commands.edit_formula.trigger)
    experiments.said.connect(window.sidebar.announce)
    window.sidebar.form.formula_wanted.connect(window.commands["toFormula"].trigger)
    window.sidebar.form.experiment_wanted.connect(window.commands["newExperiment"].trigger)


FEATURE = Feature(
    Command(
        "newExperiment",
        QT_TRANSLATE_NOOP("Commands", "New e&xperiment, with no formula"),
        Section.NEW | Section.MODES,
        lambda window: window.experiments.begin(),
        keys=["Ctrl+Shift+N"],
    ),
    Command(
        "toFormula",
        QT_TRANSLATE_NOOP("Commands", "Back to a &formula"),
        Section.NEW,
        lambda window: window.experiments.back_to_formula(),
        visible=lambda window: not has_formula(window),
    ),
    attach=_attach,
)
