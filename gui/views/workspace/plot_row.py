"""Sets the working and an experiment's measurements beside the plot, as far as there is room."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from gui.common.style.look import LIGHT, Look
from gui.common.widgets import row

if TYPE_CHECKING:
    from gui.views.experiment.measurement_list import MeasurementList
    from gui.views.working.view import WorkingView

_ROOM_FOR_THREE_COLUMNS = 900


class PlotRow:
    """Starts with the plots alone. Each other view is added when it is first wanted."""

    def __init__(self, plots: QWidget) -> None:
        self.layout = row(plots, spacing=0)
        self.working: WorkingView | None = None
        self._measurements: MeasurementList | None = None
        self._plots, self._look = plots, LIGHT

    def add_working(self, view: "WorkingView") -> None:
        self.working = view
        self.layout.setStretchFactor(self._plots, 1)
        self.layout.addWidget(view, 1)
        view.set_look(self._look)

    def add_measurements(self, view: "MeasurementList") -> None:
        self._measurements = view
        self.layout.addWidget(view)
        view.set_look(self._look)

    def set_look(self, look: Look) -> None:
        self._look = look
        for view in (self._measurements, self.working):
            if view is not None:
                view.set_look(look)

    def arrange(self, width: int, *, working: bool, measurements: bool) -> None:
        """Show the views that are wanted. In a narrow window the working hides the measurements."""
        if self.working is not None:
            self.working.setVisible(working)
        if self._measurements is not None:
            has_room = not working or width >= self._look.px(_ROOM_FOR_THREE_COLUMNS)
            self._measurements.setVisible(measurements and has_room)
