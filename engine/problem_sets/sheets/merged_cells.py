"""Copies a merged cell's value, which a workbook stores once, to the rows and columns it covers."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from openpyxl.utils import column_index_from_string

from engine.base.notices import Notice
from engine.problem_sets.catalogue import RowFault
from engine.problem_sets.columns.header import Header
from engine.problem_sets.sheets.sheet import MAX_COLUMNS, Record

_MERGE = re.compile(
    rb"""<(?:\w+:)?mergeCell\s+ref\s*=\s*["']\$?([A-Z]{1,3})\$?(\d+):\$?([A-Z]{1,3})\$?(\d+)"""
)


class Merge(NamedTuple):
    lines: range
    columns: range


def merges(sheet_xml: bytes) -> list[Merge]:
    found = []
    for left, top, right, bottom in _MERGE.findall(sheet_xml.replace(b"\0", b"")):
        first, last = (column_index_from_string(letters.decode()) for letters in (left, right))
        if first <= MAX_COLUMNS:
            found.append(Merge(range(int(top), int(bottom) + 1), range(first - 1, last)))
    return found


def _with_cell(record: Record, place: int, origin: Record, origin_place: int) -> Record:
    """Return the record with a copy of another cell, and of the formula behind it."""
    cells = record.cells + [""] * (place + 1 - len(record.cells))
    cells[place] = origin.cell(origin_place)
    sources = {at: source for at, source in record.sources.items() if at != place}
    if origin_place in origin.sources:
        sources[place] = origin.sources[origin_place]
    return record._replace(cells=cells, sources=sources)


def filled_down(records: Iterable[Record], merged: Iterable[Merge]) -> Iterator[Record]:
    """Copy merged cells down their rows, and drop each row that has nothing of its own."""
    waiting = sorted(merged, key=lambda merge: -merge.lines.start)
    begun: dict[int, tuple[Merge, Record]] = {}
    for record in records:
        while waiting and waiting[-1].lines.start <= record.line:
            merge = waiting.pop()
            top = record if merge.lines.start == record.line else Record(merge.lines.start, [])
            begun[merge.columns.start] = merge, top
        begun = {place: pair for place, pair in begun.items() if record.line in pair[0].lines}
        filled = record._replace(merged=[merge.columns for merge, _ in begun.values()])
        for place, (_, top) in begun.items():
            filled = _with_cell(filled, place, top, place)
        yield filled


def spread_across(header: Header, record: Record) -> Record:
    """Move a merged cell's value to the column of the set that it covers.

    Covering two is a fault.
    """
    if sum(map(bool, record.cells)) == 1 or header.is_repeated_by(record.cells):
        return record  # A comment or a title across the table.
    for columns in record.merged:
        covered = [place for place in sorted(header.places.values()) if place in columns]
        if len(covered) == 1:
            record = _with_cell(record, covered[0], record, columns.start)
        elif covered and record.cell(columns.start):
            names = {"first": header.cells[covered[0]], "second": header.cells[covered[1]]}
            return record._replace(fault=Notice(RowFault.MERGED, names))
    return record
