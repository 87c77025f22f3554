"""An experiment's file, which another window may be measuring into as well."""

import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from engine.base.atomic_write import WriteError, write_whole
from engine.base.bounded_read import MEGABYTE, read_whole
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.formats.problem_file import MAX_MEGABYTES, parse_problem, problem_bytes
from engine.solver.problem import Problem
from engine.solver.running.measurements import read_value, recorded
from engine.tables.table import Layout


class RecordFault(Template):
    IN_USE = QT_TRANSLATE_NOOP("engine", "Another run is measuring into {path}.")
    CHANGED = QT_TRANSLATE_NOOP(
        "engine", "Another program has changed {path}, so it was not overwritten."
    )
    FULL = QT_TRANSLATE_NOOP(
        "engine", "{path} is full: a problem file holds at most {megabytes} MB."
    )
    MEASURED = QT_TRANSLATE_NOOP(
        "engine",
        "Another window has recorded {theirs} at that point, so {ours} was not recorded. "
        "If yours is right, correct it in the list.",
    )


def _quantities(problem: Problem) -> object:
    return problem.experiment and replace(problem.experiment, resolution=None, measurements=())


def caught_up(problem: Problem, path: Path) -> Problem:
    """With whatever others have measured or corrected in its file.

    Raises ReadError, or WriteError if the file now holds something else that must not be lost.
    """
    content = read_whole(path, MAX_MEGABYTES) if os.path.lexists(path) else b""
    if not content:
        return problem
    saved = parse_problem(content, str(path))[0]
    theirs = recorded(saved)
    if theirs.items() <= recorded(problem).items():
        return problem
    if not (problem.experiment and saved.experiment) or _quantities(saved) != _quantities(problem):
        raise WriteError(Notice(RecordFault.CHANGED, {"path": str(path)}))
    ours = (pair for pair in problem.experiment.measurements if read_value(pair[0]) not in theirs)
    both = (*saved.experiment.measurements, *ours)
    return replace(problem, experiment=replace(problem.experiment, measurements=both))


def sync_folder(path: str | Path) -> None:
    """Or a power cut could undo the file's rename. Windows cannot open a folder."""
    with suppress(OSError):
        folder = os.open(Path(path).resolve().parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def write_durably(path: Path, problem: Problem, layout: Layout) -> None:
    """Raises WriteError, also for a file that would be too large to open again."""
    content = problem_bytes(problem, layout)
    if len(content) > MAX_MEGABYTES * MEGABYTE:
        raise WriteError(Notice(RecordFault.FULL, {"path": str(path), "megabytes": MAX_MEGABYTES}))
    write_whole(path, content)
    sync_folder(path)
