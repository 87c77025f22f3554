"""Lists the window's features. Within a section of a menu, their commands come in this order."""

from gui.shell.features import (
    checking,
    editing,
    experiments,
    exports,
    files,
    help,
    lectures,
    marking,
    problem_sets,
    search,
    variants,
    view,
    workbook,
    working,
)

FEATURES = (
    files.FEATURE,
    experiments.FEATURE,
    editing.FEATURE,
    search.FEATURE,
    checking.FEATURE,
    exports.FEATURE,
    workbook.FEATURE,
    problem_sets.FEATURE,
    variants.FEATURE,
    marking.FEATURE,
    view.FEATURE,
    working.FEATURE,
    lectures.FEATURE,
    help.FEATURE,
)
