"""The report as a workbook: its tables, then every finding and every value as numbers to work with."""

import io
from collections.abc import Iterable
from dataclasses import replace

from normcheck.base.temporary import temporary_folder
from normcheck.writers.report import sheets
from normcheck.writers.report.build import build_report
from normcheck.writers.report.calculations import fields_by_kind
from normcheck.writers.report.cells import with_unit
from normcheck.writers.report.context import Context
from normcheck.writers.report.extents import EXTENTS
from normcheck.writers.report.layout import column_shares
from normcheck.writers.report.model import Block, Bullets, Cell, Formula, Heading, Paragraph, Table
from normcheck.writers.report.pieces import plain
from normcheck.writers.templates import Logo, Templates
from normcheck.writers.workbook import LOOKS, Book, cell_text

#: For each document, the sections that each sheet of prose and tables holds, before and after the sheets of data.
_BEFORE = {
    "annex": {
        "summary": ("verdict", "object", "description", "regulations"),
        "design": ("calculations",),
        "clauses": ("clauses",),
        "observations": ("failures", "advice"),
    },
    "findings": {"summary": ("verdict",), "observations": ("failures", "advice")},
    "full": {"summary": ("verdict", "regulations"), "clauses": ("clauses",)},
}
_AFTER = {
    "needs": ("needs",),
    "assumptions": ("waivers", "assumptions"),
    "formulas": ("formulas",),
    "coverage": ("coverage", "inputs"),
}
#: A sheet of prose is a fine grid, so that tables of different shapes can follow one another on it.
_GRID, _UNIT = 48, 2.3


class _Prose:
    """A sheet that reads like a page."""

    def __init__(self, book: Book, title: str) -> None:
        self.book, self.sheet, self.row = book, book.sheet(title), 0
        self.sheet.hide_gridlines(2)
        self.sheet.set_column(0, _GRID - 1, _UNIT)

    def line(self, cells: Iterable[tuple[Cell, int, bool]], *, ruled: bool = False) -> None:
        """Each cell with the columns that it spans and whether it goes to the right."""
        spans = list(cells)
        # Excel does not fit the height of a row to merged cells.
        lines = max(
            sum(1 + int(len(part) / (span * 2.9 - 2)) for part in cell_text(c).split("\n"))
            for c, span, _ in spans
        )
        size = LOOKS.get(spans[0][0].style, {}).get("font_size", 10)
        self.sheet.set_row(self.row, min(409, 3 + 1.3 * size * lines))
        column = 0
        for cell, span, right in spans:
            shape = {"wrap": True, "right": right, "ruled": ruled}
            self.sheet.merge_range(
                self.row, column, self.row, column + span - 1, "", self.book.format(cell.style, **shape)
            )
            self.book.write(self.sheet, self.row, column, cell, **shape)
            column += span
        self.row += 1

    def logo(self, logo: Logo) -> None:
        # Typst is loaded only for a logo.
        from normcheck.writers.compiling import logo_as_png, png_size

        png = logo_as_png(logo)
        across, down = png_size(png)
        # At most 70 by 16 mm, at the 96 pixels to the inch that Excel takes.
        scale = min(70 / across, 16 / down) * 96 / 25.4
        self.sheet.set_row(self.row, 52)
        self.sheet.insert_image(
            self.row, 0, "logo.png", {"image_data": io.BytesIO(png), "x_scale": scale, "y_scale": scale}
        )
        self.row += 1

    def text(self, text: str, look: str = "", *, gap: bool = False) -> None:
        self.row += gap and self.row > 0
        self.line([(Cell(text, look), _GRID, False)])

    def block(self, block: Block) -> None:
        match block:
            case Heading():
                self.text(block.text, "heading", gap=True)
            case Paragraph():
                self.text(f"{block.lead} {block.text}".strip(), ("small" if block.small else ""))
            case Bullets():
                for item in block.items:
                    self.text(f"–  {item.lead}{':' if block.labelled else ''} {item.text}")
            case Formula():
                self.text(" · ".join(filter(None, (block.label, block.element))), "total", gap=True)
                for line in block.lines:
                    self.text(plain(line))
                if block.remarks:
                    self.text("".join(map(plain, block.remarks)), "small")
            case Table():
                self.table(block)

    def table(self, table: Table) -> None:
        spans = _whole(column_shares(table), _GRID)
        rights = [column.numeric for column in table.columns]
        if table.caption:
            self.text(table.caption, "caption", gap=True)
        headings = (Cell(with_unit(Cell(c.heading), c), "column") for c in table.columns)
        for cells in (tuple(headings), *(row.cells for row in table.rows)):
            self.line(zip(cells, spans, rights, strict=True), ruled=True)
        for note in filter(None, ("".join(map(plain, table.key)), *table.notes)):
            self.text(note, "small")
        self.row += 1


def _whole(shares: list[float], total: int) -> list[int]:
    spans = [max(2, round(share * total / sum(shares))) for share in shares]
    while sum(spans) > total and max(spans) > 2:
        spans[spans.index(max(spans))] -= 1
    spans[spans.index(max(spans))] += max(0, total - sum(spans))
    return spans


def _pages(book: Book, pages: dict[str, tuple[str, ...]], logo: Logo | None = None) -> None:
    report, say = book.report, book.context.say
    for name, keys in pages.items():
        if not (sections := [report.sections[key] for key in keys if key in report.sections]):
            continue
        page = _Prose(book, say(f"sheet_{name}"))
        if name == "summary":
            if logo:
                page.logo(logo)
            page.text(report.project, "title")
            page.text(report.title, "section")
            for label, value in report.facts:
                page.line([(Cell(label, "not_applicable"), 7, False), (Cell(value), _GRID - 7, False)])
            page.text(report.verdict_word, report.verdict, gap=True)
            is_letter = report.contents == "findings"
            page.text(
                report.verdict_reason if is_letter else say("sheet_legend"),
                "" if is_letter else "small",
                gap=True,
            )
        for section in sections:
            page.text(section.title, "section", gap=True)
            for block in section.blocks:
                page.block(block)


def write_excel(context: Context, templates: Templates) -> bytes:
    assessment, contents = context.assessment, context.contents
    # The sheets of prose are as short as on paper. Those of data hold every row, in the unit of each field.
    without = ("figures", *(("failures", "advice", "calculations") if contents == "full" else ()))
    report = build_report(
        context if contents == "full" else Context(assessment, replace(EXTENTS["paper"], exact=True), contents),
        without,
    )
    context = Context(assessment, replace(context.extent, passes=0) if contents == "findings" else context.extent)
    content = io.BytesIO()
    with temporary_folder() as scratch:
        book = Book(content, context, report, scratch)
        _pages(book, _BEFORE[contents], templates.logo)
        _data(book, contents)
        _pages(book, _AFTER)
        book.close()
    return content.getvalue()


def _data(book: Book, contents: str) -> None:
    context = book.context
    findings = sheets.finding_columns(context), sheets.finding_rows(context), sheets.finding_count(context)
    book.data(context.say("sheet_findings"), *findings, frozen=0)
    kinds = {} if contents == "findings" else fields_by_kind(context)
    if single := {kind: own for kind, own in kinds.items() if context.case.schema.kinds[kind].spec.single}:
        columns, rows = sheets.general_table(context, single)
        book.data(context.say("general_data"), columns, iter(rows), len(rows), frozen=0)
    for kind in (kind for kind in kinds if kind not in single):
        if fields := sheets.with_values(context, kinds[kind]):
            values = sheets.value_columns(context, fields), sheets.value_rows(context, fields)
            book.data(context.kind_label(kind, 2), *values, context.evaluator.size(kind), frozen=1)
