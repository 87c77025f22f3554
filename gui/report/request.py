"""All that a report is made from."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.problem_sets.reading import Entry
from engine.problem_sets.set_file import Writeup
from engine.solver.running.result import Result
from engine.tables.table import Layout


class Request(NamedTuple):
    subject: Result | Sequence[Entry]
    layout: Layout = Layout()
    """For a problem that has none of its own."""
    writeup: Writeup = Writeup()
    author: str = ""
    short: bool = False
    expected: str | None = None
    """Of a single problem."""
