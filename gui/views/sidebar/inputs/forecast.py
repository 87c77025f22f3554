"""Says beside the tolerance how many trials and cuts the run will take."""

from engine.solver.problem import MAX_CUTS
from engine.solver.task import Task
from gui.common.widgets import Text
from gui.state.previewer import Reading


class Forecast(Text):
    def __init__(self) -> None:
        super().__init__(tone="muted", size=13)
        self.setObjectName("forecast")

    def show_reading(self, reading: Reading | None) -> None:
        task, counted = (reading.walked, reading.cuts) if reading else (None, None)
        self.setText(self._forecast_text(task, counted) if task else "")

    def _forecast_text(self, task: Task, counted: int | None) -> str:
        if task.lacks_bracket:
            return self.tr("no bracket") if task.bracketing and task.bracketing.error else ""
        trials = self.tr("%n trial(s)", "", len(task.trials)) if task.trials else ""
        return ", ".join(filter(None, (trials, self._cuts_text(task, counted))))

    def _cuts_text(self, task: Task, counted: int | None) -> str:
        if counted is not None:
            return self.tr("%n cut(s)", "", counted)
        cuts = None if task.drifts else task.forecast.cuts
        if task.completed.max_iterations is not None and (cuts is None or cuts > task.most_cuts):
            is_sure = cuts is not None and task.forecast.sure and not task.problem.seek_global
            text = self.tr("%n cut(s)", "", task.most_cuts)
            return self.tr("{0}, capped").format(text) if is_sure else f"≤ {text}"
        if cuts is None or cuts > MAX_CUTS or task.problem.seek_global:
            return ""
        text = self.tr("%n cut(s)", "", cuts)
        if task.count is not None:
            return self.tr("{0}, fixed").format(text)
        return text if task.forecast.sure else f"≈ {text}"
