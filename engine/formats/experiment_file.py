"""Saves an experiment without losing what another window has measured into the same file."""

import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from engine.base.atomic_write import WriteError, write_whole
from engine.base.bounded_read import MEGABYTE, ReadError, read_whole
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.formats.problem_file import (
    MAX_MEGABYTES,
    ProblemContent,
    parse_problem,
    problem_bytes,
    read_problem,
)
from engine.solver.problem import Experiment, Problem
from engine.solver.running.measurements import read_value, recorded, valueless, with_no_value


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
    return problem.experiment and replace(
        problem.experiment, resolution=None, measurements=(), undefined=()
    )


def merged_with_file(problem: Problem, path: Path) -> Problem:
    """Add to the problem whatever others have measured or corrected in its file.

    Raises ReadError, or WriteError if the file now holds something else that must not be lost.
    """
    content = read_whole(path, MAX_MEGABYTES) if os.path.lexists(path) else b""
    if not content:
        return problem
    saved = parse_problem(content, str(path)).problem
    theirs = recorded(saved)
    walls = [x for x in valueless(saved) if x not in valueless(problem)]
    if theirs.items() <= recorded(problem).items() and not walls:
        return problem
    if not (problem.experiment and saved.experiment) or _quantities(saved) != _quantities(problem):
        raise WriteError(Notice(RecordFault.CHANGED, {"path": str(path)}))
    ours = (pair for pair in problem.experiment.measurements if read_value(pair[0]) not in theirs)
    both = (*saved.experiment.measurements, *ours)
    merged = replace(problem, experiment=replace(problem.experiment, measurements=both))
    return with_no_value(merged, walls)


def with_measurements(content: ProblemContent, record: Experiment) -> ProblemContent:
    """Return the content with the record's measurements. A problem with a formula is unchanged."""
    if (experiment := content.problem.experiment) is None:
        return content
    experiment = replace(experiment, measurements=record.measurements, undefined=record.undefined)
    return content._replace(problem=replace(content.problem, experiment=experiment))


def differ_only_in_measurements(one: bytes, other: bytes) -> bool:
    try:
        first, second = (
            with_measurements(parse_problem(each, ""), Experiment()) for each in (one, other)
        )
    except ReadError:
        return False
    return first == second


def file_with_measurements(path: Path, problem: Problem) -> ProblemContent:
    """Return the file's own settings and words, with the problem's measurements.

    Raises ReadError, or WriteError if the file is now about other quantities.
    """
    saved = read_problem(path)
    if problem.experiment is None or _quantities(saved.problem) != _quantities(problem):
        raise WriteError(Notice(RecordFault.CHANGED, {"path": str(path)}))
    return with_measurements(saved, problem.experiment)


def sync_folder(path: str | Path) -> None:
    """Flush the file's folder, so that a rename survives a power cut. Windows cannot do this."""
    with suppress(OSError):
        folder = os.open(Path(path).resolve().parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def write_durably(path: Path, content: ProblemContent) -> bytes:
    """Save the content, and return the bytes written.

    Raise WriteError if that fails, or if the file would be too large to open again.
    """
    written = problem_bytes(content)
    if len(written) > MAX_MEGABYTES * MEGABYTE:
        raise WriteError(Notice(RecordFault.FULL, {"path": str(path), "megabytes": MAX_MEGABYTES}))
    write_whole(path, written)
    sync_folder(path)
    return written
