import subprocess
import sys
from pathlib import Path

PROGRAM = """
import gui.views.plots
from PySide6 import QtWidgets
from pyqtgraph.Qt import QtWidgets as mirror

assert "QWizard" not in vars(QtWidgets) and "QWizard" in dir(QtWidgets)
assert mirror.QWizard is QtWidgets.QWizard
"""


def test_qts_classes_are_made_only_when_they_are_used():
    subprocess.run([sys.executable, "-c", PROGRAM], cwd=Path(__file__).parents[3], check=True)
