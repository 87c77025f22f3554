"""Imports pyqtgraph without making every class of Qt, which would slow the start."""

import sys
from functools import partial
from importlib import import_module
from types import ModuleType

from PySide6 import QtCore, QtGui, QtWidgets


def import_pyqtgraph() -> None:
    """PySide makes a class when it is first used, but pyqtgraph copies them all into its mirrors.

    So it gets mirrors that look each name up on demand, and nothing is listed for it to copy.
    """
    listers = {module: module.__dir__ for module in (QtCore, QtGui, QtWidgets)}
    for module in listers:
        mirror = ModuleType(module.__name__.replace("PySide6", "pyqtgraph.Qt"))
        vars(mirror)["__getattr__"] = partial(getattr, module)
        sys.modules.setdefault(mirror.__name__, mirror)
        vars(module)["__dir__"] = list
    try:
        import_module("pyqtgraph")
    finally:
        for module, lister in listers.items():
            vars(module)["__dir__"] = lister
