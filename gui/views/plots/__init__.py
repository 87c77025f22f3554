"""Shows the plots. They draw what they are given, so that reports can use them too."""

from gui.views.plots.loading import import_pyqtgraph

import_pyqtgraph()
