"""A request holds all that a report is made from."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from PySide6.QtCore import QCoreApplication

from engine.formats.problem_file import Writeup
from engine.problem_sets.reading import Entry
from engine.solver.running.result import Result
from engine.tables.grid import one_line
from engine.tables.table import Layout

Form: TypeAlias = Literal["report", "list", "slips", "key"]
"""A set can also be printed for a class: as a handout of either kind, or as its key."""


class Request(NamedTuple):
    subject: Result | Sequence[Entry]
    layout: Layout = Layout()
    """This layout is used for a problem that has none of its own."""
    writeup: Writeup = Writeup()
    short: bool = False
    worked: tuple[int, int] = (1, 3)
    """The full form works out the iterations from the first of these numbers to the second."""
    expected: str | None = None
    """This is a single problem's expected value. A set's entries have their own."""
    methods: Sequence[str] = ()
    """These are the methods that are ticked under Compare."""
    compares: bool = False
    form: Form = "report"
    work: str = ""
    """This is the author's own solution of a single problem."""
    shows_work: bool = True
    """If true, the report gives the author's own result, and prints the work and its code."""

    @property
    def has_work(self) -> bool:
        return bool(self.work.strip() or self.writeup.code.strip())

    @property
    def title(self) -> str:
        """Return the title that was typed, or else one that says what the report is about."""
        if one_line(self.writeup.title).strip():
            return self.writeup.title
        if self.form != "report":
            return QCoreApplication.translate("Report", "Problem set")
        if not isinstance(self.subject, Result):
            return QCoreApplication.translate("Report", "Report on a set of problems")
        if self.subject.task.maximise:
            return QCoreApplication.translate("Report", "Finding a maximum")
        return QCoreApplication.translate("Report", "Finding a minimum")
