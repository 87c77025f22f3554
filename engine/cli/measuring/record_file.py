"""Every value is written to the file of `--save` before the next is asked for."""

import os

from engine.base.atomic_write import WriteError, write_whole
from engine.base.bounded_read import MEGABYTE, ReadError, read_whole
from engine.base.notices import Notice
from engine.cli.measuring.catalogue import SaveFault
from engine.formats.experiment_file import RecordFault, sync_folder
from engine.formats.problem_file import MAX_MEGABYTES, ProblemContent, parse_problem, problem_bytes
from engine.solver.problem import Problem
from engine.solver.running.measurements import LONGEST_VALUE

_LONGEST_ENTRY = 2 * LONGEST_VALUE + 100


class RecordFile:
    def __init__(self, path: str) -> None:
        """Raises ReadError unless the file is missing, empty or an experiment."""
        self.path = path
        self.saved: Problem | None = None
        self._parts, self._content = ProblemContent(Problem("")), self._read()
        self._written: Problem | None = None
        if self._content:
            self._parts = parse_problem(self._content, path)
            self.saved = self._parts.problem
            if self.saved.experiment is None:
                raise ReadError(Notice(SaveFault.FORMULA, {"path": path}))

    def _read(self) -> bytes:
        return read_whole(self.path, MAX_MEGABYTES) if os.path.lexists(self.path) else b""

    def write(self, problem: Problem) -> None:
        """Write the problem unless it was the last written. Raises ReadError or WriteError."""
        if problem is self._written:
            return
        if self._read() not in (self._content, b""):
            raise WriteError(Notice(RecordFault.CHANGED, {"path": self.path}))
        content = problem_bytes(self._parts._replace(problem=problem))
        write_whole(self.path, content)
        sync_folder(self.path)
        self.saved = self._written = problem
        self._content = content

    def require_room(self) -> None:
        """Raises WriteError if one more value might make the file too large to open."""
        if len(self._content) + _LONGEST_ENTRY > MAX_MEGABYTES * MEGABYTE:
            values = {"path": self.path, "megabytes": MAX_MEGABYTES}
            raise WriteError(Notice(RecordFault.FULL, values))
