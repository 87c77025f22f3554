"""Chooses what a student is told. Each page is made from one file, so it shows nobody else's."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from engine.base.notices import Notice
from engine.marking.classes.catalogue import Remark
from engine.marking.classes.marker import Marked
from engine.tables.grid import one_line

_MOST_SLIPS = 8
_QUOTED_EITHER_SIDE = 70


class Point(NamedTuple):
    notice: Notice
    quoted: str = ""
    """This is the line of the student's own work that the notice is about."""


def points_of(marked: Marked) -> Iterator[Point]:
    """Yield the slips, or else what would settle the verdict. No other variant is named."""
    if marked.fits is not None:
        yield Point(Notice(Remark.NOT_YOURS))
        return
    text = marked.text or ""
    for finding in marked.judgement.findings[:_MOST_SLIPS]:
        quoted = ""
        if span := finding.span:
            before = text[: span.start].rpartition("\n")[2][-_QUOTED_EITHER_SIDE:]
            after = text[span.end :].partition("\n")[0][:_QUOTED_EITHER_SIDE]
            quoted = one_line(before + text[span.start : span.end] + after).strip()
        yield Point(finding.notice, quoted)
    yield from map(Point, marked.judgement.advice)


def pages_for(marks: Sequence[Marked]) -> dict[str, Marked]:
    """Return the files that get a page, each under a path that is safe in an archive.

    A program or a picture gets none if it lies beside a work of the same student that was read.
    """
    variants, stems = defaultdict[tuple[str, ...], set[int | None]](set), set[str]()
    for marked in marks:
        if marked.text is not None and marked.variant is not None:
            variants[marked.parts[:-1]].add(marked.place)
            stems.add(marked.file.rpartition(".")[0])
    pages: dict[str, Marked] = {}
    taken: set[str] = set()
    for marked in marks:
        folder = marked.parts[:-1]
        is_own_folder = len(folder) > 1 and len(variants[folder]) == 1
        is_beside = is_own_folder or marked.file.rpartition(".")[0] in stems
        if marked.text is None and is_beside:
            continue
        path = first = _safe(marked.name)
        for number in range(2, len(marks) + 2):
            if path.casefold() not in taken:
                break
            path = f"{first} ({number})"
        taken.add(path.casefold())
        pages[path] = marked
    return pages


def _safe(name: str) -> str:
    """Keep the student's folder, by which course platforms return feedback to its owner."""
    allowed = "".join("_" if c in '\\:*?"<>|' else c for c in one_line(name))
    *folders, last = [part.strip(". ") or "_" for part in allowed.split("/")]
    return "/".join([*folders[:1], " ".join([*folders[1:], PurePosixPath(last).stem])])
