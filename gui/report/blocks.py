"""A report is a list of blocks. A worker makes them, and a writer sets them on the GUI thread.

Lengths are in pixels, 96 to the inch.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from engine.plotting.charts import Chart
from engine.plotting.convergence import Convergence
from engine.plotting.curve import Curve
from engine.prover.findings import Check
from engine.tables.grid import Grid
from engine.tables.table import Layout
from engine.teaching.moment import Moment

TEXT_WIDTH = 657
"""This is the width of an A4 page, less its margins."""
MARGIN_MM = 18
INDENT = 20
_TALLEST_EQUATION = 300
_LEAST_SCALE = 0.5


class Style(NamedTuple):
    name: str
    """Word knows the style by this name."""
    size: int
    bold: bool = False
    before: int = 0
    after: int = 4
    level: int | None = None
    """Only a heading has a level. It stays on the page of what follows it."""
    centred: bool = False
    monospaced: bool = False


BODY = Style("Normal", 13)
TITLE = Style("Title", 25, bold=True)
SECTION = Style("heading 1", 18, bold=True, before=16, level=0)
SUBSECTION = Style("heading 2", 14, bold=True, before=10, level=1)
ITERATION = Style("heading 3", 13, bold=True, before=10, level=2)
CAPTION = Style("caption", 11, after=6, centred=True)
LISTING = Style("Listing", 11, after=0, monospaced=True)
WIDE_LISTING = Style("Wide Listing", 8, after=0, monospaced=True)
STYLES = (BODY, TITLE, SECTION, SUBSECTION, ITERATION, CAPTION, LISTING, WIDE_LISTING)


class Paragraph(NamedTuple):
    """A paragraph is plain text, which is never read as markup."""

    text: str
    style: Style = BODY
    bold: bool = False
    colour: str = "ink"
    leads: bool = False
    """If true, the paragraph stays on the page of what follows."""


class Equation(NamedTuple):
    svg: bytes
    width: float
    height: float
    text: str
    """This is the equation as plain text, for those who cannot see the picture."""
    latex: str
    ems: float
    """This is its width in units of the type's size, however much it is shrunk."""
    leads: bool = False
    indented: bool = False
    """If true, it is set to the left as a line of the working, and otherwise centred."""

    def within(self, room: float) -> "Equation | str":
        """Shrink the equation to fit, or return its text if it would be too small to read."""
        scale = min(1, room / max(1, self.width), _TALLEST_EQUATION / max(1, self.height))
        if scale < _LEAST_SCALE and self.text:
            return self.text
        return self._replace(width=scale * self.width, height=scale * self.height)


class FunctionFigure(NamedTuple):
    curve: Curve
    moment: Moment
    check: Check | None
    layout: Layout


class Figure(NamedTuple):
    subject: FunctionFigure | Convergence | Chart
    caption: str


class Preparation(NamedTuple):
    """This block has the next figure's plot built or laid out.

    Both are slow, so each gets a block.
    """

    figure: type[FunctionFigure | Convergence | Chart]


Cell: TypeAlias = str | Equation


class TableHead(NamedTuple):
    headings: Sequence[str]
    numeric: Sequence[bool]
    longest: Sequence[Cell]
    """This holds the longest cell of each column."""


class TableRows(NamedTuple):
    rows: Sequence[Sequence[Cell]]


class Card(NamedTuple):
    """A card holds one problem in little room, and is never split between pages."""

    title: str
    lines: Sequence[Cell]
    tables: Sequence[Grid] = ()


class Cards(NamedTuple):
    """These cards stand side by side, in a row that has room for `across` of them."""

    cards: Sequence[Card]
    across: int
    size: int
    """This is the size of their type. That of a table may be smaller."""
    is_cut_out: bool = False
    """If true, a dashed line under the row shows where to cut."""


class Progress(NamedTuple):
    """This block moves the progress bar, and is not shown in the report."""

    share: float


Block: TypeAlias = (
    Paragraph | Equation | Preparation | Figure | TableHead | TableRows | Cards | Progress
)
