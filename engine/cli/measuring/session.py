"""A run of `measure` saves, announces a point and takes its value, again and again."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from engine.base.notices import InvalidInput, Notice, NoticeError
from engine.cli.measuring.program import command_at, run_for_value
from engine.cli.measuring.record_file import RecordFile
from engine.cli.measuring.signals import StopSignals
from engine.cli.measuring.terminal import announce, read_typed_value, say
from engine.solver.experiments.measuring import NoValue, Request, measure
from engine.solver.problem import Problem
from engine.solver.running.measurements import point_text
from engine.solver.running.result import Result


@dataclass
class Session:
    problem: Problem
    file: RecordFile | None
    program: Sequence[str]
    seconds: Decimal | None
    unsaved: Notice | None = None
    """This says why the last value is not in the file."""
    _has_asked: bool = False
    _signals: StopSignals = field(default_factory=StopSignals)

    def run(self) -> Result:
        """Measure until the search ends. Raises InvalidInput or Stopped."""
        with self._signals:
            return measure(self.problem, self._ask, self._keep)

    def _ask(self, request: Request) -> Decimal:
        self._signals.check()
        self._require_saving()
        self._has_asked, experiment = True, self.problem.experiment
        assert experiment is not None
        announce(request, experiment)
        if not self.program:
            return read_typed_value(request, experiment, self._signals)
        command = command_at(self.program, point_text(request.x))
        return run_for_value(command, self.seconds, self._signals)

    def _require_saving(self) -> None:
        """Make sure that the file can be saved, so that no value is taken and then lost."""
        if self.file is None:
            return
        try:
            self.file.write(self.problem)
            self.unsaved = None
            self.file.require_room()
        except NoticeError as error:
            failure = NoValue if self._has_asked else InvalidInput
            raise failure(error.notice._replace(field="save")) from None

    def _keep(self, problem: Problem) -> None:
        before, self.problem = self.problem.experiment, problem
        try:
            if self.file is not None:
                self.file.write(problem)
        except NoticeError as error:
            self.unsaved = error.notice
        experiment = problem.experiment
        assert before is not None and experiment is not None
        if experiment.undefined != before.undefined:
            say("  There is no value at this wall, so it counts as worse.")
        elif self.program:
            value = experiment.measurements[-1][1]
            say(f"  {experiment.f_name} = {value} {experiment.f_unit}".rstrip())
