"""Lists the text formats that a table can be saved in. A new one is a function and a row here."""

from collections.abc import Callable
from typing import NamedTuple

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.formats.latex_table import to_latex
from engine.formats.markdown_table import to_markdown
from engine.tables.grid import Grid


class FormatTitle(Template):
    LATEX = QT_TRANSLATE_NOOP("engine", "LaTeX table")
    MARKDOWN = QT_TRANSLATE_NOOP("engine", "Markdown table")


class TableFormat(NamedTuple):
    title: Template
    suffix: str
    write: Callable[[Grid], str]


TABLE_FORMATS = (
    TableFormat(FormatTitle.LATEX, ".tex", to_latex),
    TableFormat(FormatTitle.MARKDOWN, ".md", to_markdown),
)
