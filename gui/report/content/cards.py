"""The handout and the key share these ways to name problems and to arrange their cards."""

from collections.abc import Iterable, Iterator, Sequence

from PySide6.QtCore import QCoreApplication

from engine.problem_sets.reading import Entry, is_unnamed
from engine.tables.grid import one_line
from gui.report.blocks import Block, Card, Cards, Progress
from gui.report.request import Request

_LONGEST_NAME = 200


def entries_of(request: Request) -> Sequence[Entry]:
    assert isinstance(request.subject, Sequence)
    return request.subject


def title_of(request: Request) -> str:
    return one_line(request.title)[:_LONGEST_NAME]


def label(entry: Entry, number: int) -> str:
    """Name a problem. A variant keeps its own number, by which its student's work is marked."""
    name = one_line(entry.name).strip()[:_LONGEST_NAME]
    if name.isdecimal():
        return QCoreApplication.translate("Report", "Variant {0}").format(name)
    numbered = QCoreApplication.translate("Report", "Problem {0}").format(number)
    return f"{numbered}. {name}" if name and not is_unnamed(entry) else numbered


def in_pairs(items: Iterable[Card | Block], size: int) -> Iterator[Block]:
    """Put cards side by side in pairs. Any other visible block ends the row."""
    waiting: list[Card] = []
    for item in items:
        if isinstance(item, Card):
            waiting.append(item)
        if len(waiting) == 2 or (waiting and not isinstance(item, Card | Progress)):
            yield Cards(waiting, 2, size)
            waiting = []
        if not isinstance(item, Card):
            yield item
    if waiting:
        yield Cards(waiting, 2, size)
