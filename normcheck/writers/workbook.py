"""A workbook in the report's look: cells that keep their type, and sheets of data that are ready to filter."""

import datetime
import io
import math
import re
from collections.abc import Iterator
from functools import cache
from itertools import chain, islice
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from normcheck.base.text import Text
from normcheck.writers.escaping import legible
from normcheck.writers.report.context import Context
from normcheck.writers.report.model import BLANK, Cell, Column, Report, Row

_ACCENT, _GREY = "#1F4E79", "#5B6570"
LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 16},
    "section": {"bold": True, "font_size": 13, "font_color": _ACCENT},
    "heading": {"bold": True, "font_size": 11},
    "caption": {"italic": True},
    "small": {"font_color": _GREY, "font_size": 9},
    "column": {"bold": True, "font_color": "#FFFFFF", "bg_color": _ACCENT, "valign": "vcenter"},
    "link": {"font_color": _ACCENT, "underline": 1},
    "total": {"bold": True},
    "code": {"font_color": _GREY, "font_size": 9},
    "pass": {"font_color": "#1D6B3C"},
    "fail": {"bold": True, "font_color": "#B3261E", "bg_color": "#FCF0EF"},
    "unknown": {"font_color": "#85570A"},
    "unheeded": {"font_color": "#85570A"},
    "waived": {"font_color": "#85570A"},
    "not_applicable": {"font_color": _GREY},
    "stated": {"italic": True, "font_color": "#0B4FC4"},
    "designer": {"italic": True, "font_color": "#0B4FC4"},
}
LOOKS |= {
    verdict: LOOKS[outcome] | {"bold": True, "font_size": 16}
    for verdict, outcome in (("compliant", "pass"), ("non_compliant", "fail"), ("incomplete", "unknown"))
}
_LINK_CHARACTERS = 2000
_MARKS = {"assumed": "* ", "designer": "† "}
_CELL_CHARACTERS, _COLUMNS_A_PAGE, _WIDEST = 32_000, 14, 60


class Book:
    def __init__(self, content: io.BytesIO, context: Context, report: Report, scratch: Path) -> None:
        self.context, self.report = context, report
        font = {"font_name": "Arial", "font_size": 10}
        options = {"constant_memory": True, "tmpdir": str(scratch), "default_format_properties": font}
        self.book = xlsxwriter.Workbook(content, options)
        made = datetime.datetime.combine(report.date, datetime.time())
        self.book.set_properties(
            {"title": legible(report.project), "author": legible(report.author), "created": made}
        )
        self.format = cache(self._format)

    def close(self) -> None:
        try:
            self.book.close()
        except FileCreateError as error:
            # It wraps the system's own error, which says why.
            raise error.args[0] from None

    def _format(
        self, look: str, *, wrap: bool = False, right: bool = False, ruled: bool = False, number: str = ""
    ) -> Any:
        shape = {"valign": "top", "text_wrap": wrap, "num_format": number or "General"}
        shape |= {"align": "right"} if right else {"align": "left", "indent": 1}
        shape |= {"bottom": 1, "bottom_color": "#D9DEE3"} if ruled else {}
        return self.book.add_format(shape | LOOKS.get(look, {}))

    def sheet(self, title: str) -> Any:
        name = base = re.sub(r"[\[\]:*?/\\']", " ", legible(title))[:27].strip() or "_"
        taken = {"history", *(sheet.name.lower() for sheet in self.book.worksheets())}
        name = next(
            each for each in chain([name], (f"{base} {n}" for n in range(2, 999))) if each.lower() not in taken
        )
        sheet = self.book.add_worksheet(name)
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&R&P / &N")
        return sheet

    def write(self, sheet: Any, row: int, column: int, cell: Cell, **shape: bool) -> None:
        """Texts are written as strings, so none is ever taken for a formula or a link."""
        if not cell.text and cell.value is None and not cell.note:
            return
        mark, value = _MARKS.get(cell.style, ""), cell.value
        if isinstance(value, datetime.datetime):
            layout = Text("yyyy-mm-dd", "dd/mm/yyyy")[self.report.language]
            if value.time() != datetime.time():
                layout += " hh:mm"
            sheet.write_datetime(row, column, value, self.format(cell.style, number=layout, **shape))
        elif value is not None and math.isfinite(value):
            layout = (f'"{mark}"' if mark else "") + _layout(cell.text, value)
            sheet.write_number(
                row, column, float(f"{value:.12g}"), self.format(cell.style, number=layout, **shape)
            )
        elif cell.link and len(cell.link) <= _LINK_CHARACTERS:
            sheet.write_url(row, column, cell.link, self.format("link", **shape), cell_text(cell))
        else:
            sheet.write_string(row, column, cell_text(cell), self.format(cell.style, **shape))

    def data(self, title: str, columns: list[Column], rows: Iterator[Row], total: int, frozen: int) -> None:
        """One table to a sheet, from its first cell, ready to filter."""
        sheet, first = self.sheet(title), list(islice(rows, 200))
        sheet.set_landscape()
        sheet.repeat_rows(0)
        if frozen:
            sheet.repeat_columns(0, frozen - 1)
        sheet.fit_to_pages(math.ceil(len(columns) / _COLUMNS_A_PAGE), 0)
        sheet.freeze_panes(1, frozen)
        sheet.set_row(0, 54 if any(len(column.heading) > 24 for column in columns) else 30)
        for index, column in enumerate(columns):
            heading = column.heading + (f" ({column.unit})" if column.unit else "")
            longest = max((len(row.cells[index].text) for row in first), default=0)
            sheet.set_column(
                index, index, 4.5 + min(_WIDEST, max(longest, len(heading) / 3, *map(len, heading.split())))
            )
            self.write(sheet, 0, index, Cell(heading, "column"), wrap=True, right=column.numeric)
        number = 0
        for number, row in enumerate(chain(first, rows), 1):
            for index, cell in enumerate(row.cells):
                if cell.text != BLANK.text:
                    self.write(
                        sheet, number, index, cell, right=columns[index].numeric, wrap=len(cell.text) > _WIDEST
                    )
        sheet.autofilter(0, 0, number, len(columns) - 1)
        if total > number:
            self.write(sheet, number + 2, 0, Cell(self.context.say("left_out_sheet", n=number, of=total), "fail"))


def cell_text(cell: Cell) -> str:
    lines = (_MARKS.get(cell.style, "") + cell.text, cell.note)
    return "\n".join(map(legible, filter(None, lines)))[:_CELL_CHARACTERS]


def _layout(text: str, value: float) -> str:
    """As many decimals as the other formats print; three figures where there is no text to go by."""
    if not text:
        text = f"{value:.{max(0, 2 - math.floor(math.log10(abs(value))))}f}".rstrip("0") if value % 1 else "0"
    decimals = re.search(r"[.,](\d+)$", text)
    return "0.00E+00" if "e" in text else f"0.{'0' * min(12, len(decimals[1]))}" if decimals else "0"
