"""Writes the workbook that `solve --xlsx` asks for."""

import sys

from engine.base.about import COMMAND
from engine.base.notices import InvalidInput, Notice
from engine.cli.arguments import FAILED, OK
from engine.solver.running.result import Result


def write_workbook(result: Result, path: str) -> int:
    """Return the exit code. Raises InvalidInput if no spreadsheet can calculate the run."""
    from engine.base.atomic_write import WriteError, write_whole
    from engine.base.locales import ENGLISH
    from engine.tables.table import Layout
    from engine.workbook.book import book_of
    from engine.workbook.catalogue import NoWorkbook, Obstacle
    from engine.workbook.xlsx import xlsx_bytes

    try:
        write_whole(path, xlsx_bytes(book_of(result, Layout()), ENGLISH))
    except NoWorkbook as refusal:
        offer = Notice(Obstacle.OFFER_CSV, {"reason": refusal.notice}, field="xlsx")
        raise InvalidInput(offer) from None
    except WriteError as error:
        print(f"{COMMAND}: {error}", file=sys.stderr)
        return FAILED
    return OK
