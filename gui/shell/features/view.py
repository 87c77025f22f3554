"""Fills the View menu. The views themselves follow its tabs and switches."""

from engine.base.notices import QT_TRANSLATE_NOOP
from gui.shell.feature import Command, Feature, Section, has_formula

FEATURE = Feature(
    Command(
        "present",
        QT_TRANSLATE_NOOP("Commands", "&Presentation"),
        Section.PRESENT,
        keys=["F5", "Shift+F5"],
        checkable=True,
    ),
    Command("showTab1", QT_TRANSLATE_NOOP("Commands", "Function"), Section.TABS, keys=["Ctrl+1"]),
    Command(
        "showTab2", QT_TRANSLATE_NOOP("Commands", "Convergence"), Section.TABS, keys=["Ctrl+2"]
    ),
    Command(
        "showTab3",
        QT_TRANSLATE_NOOP("Commands", "Compare"),
        Section.TABS | Section.MODES,
        keys=["Ctrl+3"],
        visible=has_formula,
    ),
    Command(
        "follow",
        QT_TRANSLATE_NOOP("Commands", "&Follow the search"),
        Section.ZOOM,
        keys=["Ctrl+F"],
        preference=lambda preferences: preferences.follow,
    ),
    Command(
        "zoomIn",
        QT_TRANSLATE_NOOP("Commands", "Zoom &in"),
        Section.ZOOM,
        lambda window: window.workspace.function_tab.zoom(0.5),
        keys=["Ctrl++", "Ctrl+="],
    ),
    Command(
        "zoomOut",
        QT_TRANSLATE_NOOP("Commands", "Zoom &out"),
        Section.ZOOM,
        lambda window: window.workspace.function_tab.zoom(2),
        keys=["Ctrl+-"],
    ),
    Command(
        "resetView",
        QT_TRANSLATE_NOOP("Commands", "&Reset the view"),
        Section.ZOOM,
        lambda window: window.workspace.function_tab.reset_view(),
        keys=["Ctrl+0"],
    ),
    Command(
        "panLeft",
        "",
        Section.NONE,
        lambda window: window.workspace.function_tab.shift(-0.25),
        keys=["Shift+Left"],
    ),
    Command(
        "panRight",
        "",
        Section.NONE,
        lambda window: window.workspace.function_tab.shift(0.25),
        keys=["Shift+Right"],
    ),
    Command(
        "subSteps",
        QT_TRANSLATE_NOOP("Commands", "&Sub-steps"),
        Section.PLOT_SWITCHES,
        keys=["Ctrl+U"],
        preference=lambda preferences: preferences.sub_steps,
    ),
    Command(
        "lengths",
        QT_TRANSLATE_NOOP("Commands", "Len&gths on the bracket"),
        Section.PLOT_SWITCHES,
        keys=["Ctrl+G"],
        preference=lambda preferences: preferences.lengths,
    ),
    Command(
        "hideCurve",
        QT_TRANSLATE_NOOP("Commands", "&Hide the curve"),
        Section.PLOT_SWITCHES,
        keys=["Ctrl+B"],
        preference=lambda preferences: preferences.hide_curve,
        visible=has_formula,
    ),
    Command(
        "showTable",
        QT_TRANSLATE_NOOP("Commands", "T&able"),
        Section.PLOT_SWITCHES,
        keys=["Ctrl+Shift+T"],
        preference=lambda preferences: preferences.show_table,
    ),
    Command(
        "transitions",
        QT_TRANSLATE_NOOP("Commands", "S&mooth transitions"),
        Section.PLOT_SWITCHES,
        preference=lambda preferences: preferences.transitions,
    ),
    Command(
        "columns",
        QT_TRANSLATE_NOOP("Commands", "&Columns and digits…"),
        Section.SETTINGS,
        lambda window: window.launcher.columns(window.controller.searcher.task),
        keys=["Ctrl+T"],
    ),
)
