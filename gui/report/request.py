"""A request holds all that a report is made from."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.formats.problem_file import Writeup
from engine.problem_sets.reading import Entry
from engine.solver.running.result import Result
from engine.tables.table import Layout


class Request(NamedTuple):
    subject: Result | Sequence[Entry]
    layout: Layout = Layout()
    """It is used for a problem that has no layout of its own."""
    writeup: Writeup = Writeup()
    short: bool = False
    expected: str | None = None
    """It applies to a single problem. A set's entries have their own."""
