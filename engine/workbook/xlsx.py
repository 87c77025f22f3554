"""Lays a workbook out on sheets, and writes it as an .xlsx file with a chart.

Each formula is stored with its value, for viewers that do not calculate.
"""

import io
import math
from functools import partial
from typing import Any, NamedTuple

from xlsxwriter import Workbook
from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from engine.base.about import NAME
from engine.base.locales import Locale
from engine.base.notices import Template
from engine.solver.problem import MAX_CUTS
from engine.workbook.book import Book
from engine.workbook.catalogue import Label, State
from engine.workbook.cells import Caption, Single, Table
from engine.workbook.formulas.calculation import Fault, Value
from engine.workbook.formulas.expressions import (
    Application,
    Constant,
    Expression,
    Reference,
    printed,
)

_NAMES = ("lower", "upper", "tolerance", "answer")
_VALUE_COLUMN, _CHART_COLUMN = 2, 4
_CHART_ROWS, _ROW_PIXELS, _CHART_WIDTH = 13, 20, 560
_DIGIT_PIXELS = 7
_MOST_DIGITS = 15
_GOLD, _PALE_GOLD, _BLUE, _RED, _GREY = "#B7791F", "#FFF4D6", "#2B5C9E", "#B42318", "#6B6B6B"
_A4 = 9
_ROWS_ON_A_PAGE, _MARGIN_INCHES = 56, 0.4


class _Place(NamedTuple):
    """A place is a single cell, or else the first cell of a column."""

    sheet: Any
    row: int
    column: int
    reach: int | None = None
    """A reference to the whole column takes in this many rows."""


def _is_plain(formula: Expression) -> bool:
    if isinstance(formula, Application) and formula.name == "negate":
        formula = formula.operands[0]
    return isinstance(formula, Constant) and isinstance(formula.value, float | int)


class _Writer:
    def __init__(self, book: Book, locale: Locale, file: io.BytesIO) -> None:
        self._book, self._locale = book, locale
        self._file = Workbook(file, {"in_memory": True})
        self._places: dict[str, _Place] = {}
        self._decimals = min(book.digits.count - book.digits.significant, _MOST_DIGITS)
        self._column_width = max(13, self._decimals + 8)
        figures = f"0.{'0' * self._decimals}".rstrip(".") + "E+00" * book.digits.significant
        self._styles: dict[str, dict[str, object]] = {
            "number": {"num_format": figures},
            "answer": {"num_format": figures, "bold": True},
            "percent": {"num_format": f"0.{'0' * max(2, self._decimals - 2)}%"},
            "typed percent": {"num_format": "0.0###########%"},
            "general": {"align": "right"},
            "word": {"align": "center"},
        }

    def write(self) -> None:
        book, file = self._book, self._file
        search = self._sheet(Label.SEARCH_SHEET)
        top = len(book.lines) + 2
        results_top = top + len(book.inputs) + 2
        remark_row = max(results_top + len(book.results), top + _CHART_ROWS)
        singles = {**book.inputs, **book.results, "remark": book.remark}
        for first, cells in ((top + 1, book.inputs), (results_top, book.results)):
            for row, key in enumerate(cells, first):
                self._places[key] = _Place(search, row, _VALUE_COLUMN)
        self._places["remark"] = _Place(search, remark_row, 0)

        # The ranges run on past the last row, so that rows copied below it count too.
        self._place(book.iterations, search, remark_row + 2, 0, reach=2 * MAX_CUTS)
        for name, table in book.lists.items():
            self._place(table, self._sheet(name), 1, 0)
        data = self._sheet(Label.CHART_SHEET)
        data.hide()  # Or its hundreds of rows would be printed.
        self._place(book.curve, data, 1, 0)
        self._place(book.marks, data, 1, len(book.curve.columns) + 1)

        self._text(search, 0, 0, book.title, bold=True, font_size=14)
        for row, line in enumerate(book.lines, 1):
            self._text(search, row, 0, line)
        self._text(search, top, 0, Label.HINT, italic=True, font_color=_GREY)
        for key, single in singles.items():
            self._single(key, single)
        for table in (book.iterations, book.curve, book.marks, *book.lists.values()):
            self._table(table)
        self._mark_closing_row()
        place = {"description": self._say(Label.CHART), "object_position": 2}
        search.insert_chart(top - 1, _CHART_COLUMN, self._chart(), place)
        self._set_printed_part()
        file.set_properties({"title": self._say(book.title), "comments": NAME})
        file.close()

    def _say(self, caption: Caption) -> str:
        return caption if isinstance(caption, str) else self._locale.say(caption)

    def _sheet(self, name: Caption) -> Any:
        sheet = self._file.add_worksheet(self._say(name))
        sheet.set_column(0, len(self._book.iterations.columns) + 8, self._column_width)
        sheet.set_paper(_A4)
        sheet.set_margins(*[_MARGIN_INCHES] * 4)
        sheet.fit_to_pages(1, 1)
        return sheet

    def _set_printed_part(self) -> None:
        """Print the run, with room for a longer one, but no page of spare rows alone."""
        book, (sheet, top, state_column, _) = self._book, self._places["state"]
        used = sum(book.values.of("state", row) != "" for row in range(book.iterations.rows))
        rows = max(top + used, _ROWS_ON_A_PAGE)
        chart_columns = math.ceil(_CHART_WIDTH / (_DIGIT_PIXELS * self._column_width))
        sheet.set_landscape()
        sheet.print_area(0, 0, rows - 1, max(state_column, _CHART_COLUMN + chart_columns - 1))
        sheet.fit_to_pages(1, math.ceil(rows / _ROWS_ON_A_PAGE))
        sheet.repeat_rows(top - 1)

    def _place(self, table: Table, sheet: Any, row: int, left: int, reach: int = 0) -> None:
        for column, key in enumerate(table.columns, left):
            self._places[key] = _Place(sheet, row, column, reach or table.rows)

    def _address(self, sheet: Any, row: int, reference: Reference) -> str:
        """Return a reference as it is written in this row of a table on this sheet."""
        if reference.key in _NAMES:
            return reference.key
        place = self._places[reference.key]
        prefix = "" if place.sheet is sheet else f"{quote_sheetname(place.sheet.name)}!"
        fixed = partial(xl_rowcol_to_cell, col=place.column, row_abs=True, col_abs=True)
        if place.reach is None:
            return f"{prefix}{fixed(place.row)}"
        if reference.rows == "all":
            return f"{prefix}{fixed(place.row)}:{fixed(place.row + place.reach - 1)}"
        row += place.row - (reference.rows == "above")
        keys = filter(None, (reference.key, reference.through))
        return ":".join(xl_rowcol_to_cell(row, self._places[key].column) for key in keys)

    def _text(self, sheet: Any, row: int, column: int, caption: Caption, **style: object) -> None:
        sheet.write_string(row, column, self._say(caption), self._file.add_format(style))

    def _cell(self, key: str, row: int, formula: Expression, style: Any) -> None:
        place, value = self._places[key], self._book.values.of(key, row)
        if _is_plain(formula):
            place.sheet.write_number(place.row + row, place.column, value, style)
            return
        text = printed(formula, partial(self._address, place.sheet, row), self._say)
        place.sheet.write_formula(place.row + row, place.column, text, style, self._stored(value))

    def _stored(self, value: Value) -> float | str:
        if isinstance(value, Fault):
            return str(value.value)
        return self._say(value) if isinstance(value, Template) else value

    def _single(self, key: str, single: Single) -> None:
        sheet, row, column, _ = self._places[key]
        style = self._styles[single.style] if column else {"font_color": _RED}
        if single.takes is not None:
            style = {**style, "bg_color": _PALE_GOLD, "border": 1, "border_color": _GOLD}
            cell, is_positive = xl_rowcol_to_cell(row, column), single.takes == "positive"
            test = f"=AND(ISNUMBER({cell}),{cell}>0)" if is_positive else f"=ISNUMBER({cell})"
            message = self._say(Label.NEEDS_POSITIVE if is_positive else Label.NEEDS_NUMBER)
            sheet.data_validation(
                cell, {"validate": "custom", "value": test, "error_message": message}
            )
        if column:
            self._text(sheet, row, 0, single.label, bold=single.style == "answer")
        self._cell(key, 0, single.formula, self._file.add_format(style))
        if key in _NAMES:
            address = xl_rowcol_to_cell(row, column, row_abs=True, col_abs=True)
            self._file.define_name(key, f"={quote_sheetname(sheet.name)}!{address}")

    def _table(self, table: Table) -> None:
        for key, column in table.columns.items():
            place, style = self._places[key], self._styles[column.style]
            self._text(
                place.sheet, place.row - 1, place.column, column.heading, bold=True, bottom=2,
                bottom_color=_GOLD, text_wrap=True, align=style.get("align", "right"),
            )  # fmt: skip
            look = self._file.add_format(style)
            for row in range(table.rows):
                self._cell(key, row, column.formula_at(row), look)

    def _mark_closing_row(self) -> None:
        sheet, row, column, _ = self._places["state"]
        state = xl_rowcol_to_cell(row, column, col_abs=True)
        rule = {
            "type": "formula",
            "criteria": f'=AND({state}<>"",{state}<>"{self._say(State.GO_ON)}")',
            "format": self._file.add_format({"bold": True}),
        }
        sheet.conditional_format(row, 0, row + self._book.iterations.rows - 1, column, rule)

    def _series(self, x: str, y: str, name: str, look: dict[str, object]) -> dict[str, object]:
        def cells(key: str) -> list[object]:
            sheet, row, column, reach = self._places[key]
            return [sheet.name, row, column, row + (reach or 1) - 1, column]

        return {"name": name, "categories": cells(x), "values": cells(y), **look}

    def _chart(self) -> Any:
        book = self._book
        chart = self._file.add_chart({"type": "scatter", "subtype": "straight"})

        def dots(shape: str, size: int, colour: str) -> dict[str, object]:
            paint = {"fill": {"color": colour}, "border": {"color": colour}}
            return {"line": {"none": True}, "marker": {"type": shape, "size": size, **paint}}

        function = f"f({book.variable})"
        line: dict[str, object] = {"line": {"color": _BLUE, "width": 1.75}}
        chart.add_series(self._series("curve", "curve value", function, line))
        tried = list(book.marks.columns)[1::2]
        for key in tried:
            look = dots("circle", 5, _GOLD)
            chart.add_series(self._series(key, f"{key} value", self._say(Label.TRIED), look))
        answer = self._say(book.results["answer"].label)
        chart.add_series(self._series("answer", "value", answer, dots("diamond", 12, _RED)))
        for set_axis, name in ((chart.set_x_axis, book.variable), (chart.set_y_axis, function)):
            grid = {"visible": True, "line": {"color": "#E5E5E5"}}
            axis = {"label_position": "low", "num_format": "General", "major_gridlines": grid}
            set_axis({"name": name, **axis})
        chart.set_title({"none": True})
        chart.set_legend({"position": "right", "delete_series": list(range(2, len(tried) + 1))})
        chart.set_size({"width": _CHART_WIDTH, "height": (_CHART_ROWS + 1) * _ROW_PIXELS - 8})
        return chart


def xlsx_bytes(book: Book, locale: Locale) -> bytes:
    file = io.BytesIO()
    _Writer(book, locale, file).write()
    return file.getvalue()
