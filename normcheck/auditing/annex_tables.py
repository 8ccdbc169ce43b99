"""The tables of a Word or PDF annex: a list of them, and a workbook in which to correct them."""

import io
from dataclasses import dataclass
from pathlib import Path

from normcheck.base.errors import Place, Problems, refuse
from normcheck.base.files import read_bytes, require_free, require_not_input, write_atomically
from normcheck.base.text import Language, Text
from normcheck.model.arrays import Vocabulary
from normcheck.model.elements import Model
from normcheck.model.intake import Unread
from normcheck.readers.formats.documents import open_document
from normcheck.readers.formats.documents.pieces import PagedGrid, is_number
from normcheck.readers.formats.file_types import is_document
from normcheck.readers.project.opening import project_from
from normcheck.readers.sources import Sources
from normcheck.rulesets.schema import Schema

_WIDEST_COLUMN = 40


@dataclass(frozen=True)
class AnnexTable:
    #: A project names it as `annex.pdf#2`.
    number: int
    #: How many rows of figures each page has. The page is 0 where the file does not say.
    rows: dict[int, int]
    headers: list[str]
    #: The kind that it seems to hold, or "", and that kind's name for people.
    kind: str
    kind_label: Text
    #: Whether it is read as that kind when the document is given as the project.
    is_plain: bool
    #: What may be rows of it, and is not among them.
    doubts: list[Unread]
    grid: PagedGrid

    @property
    def pages(self) -> str:
        first, last = self.grid.pages[0], self.grid.pages[-1]
        return "" if not first else str(first) if first == last else f"{first}-{last}"


@dataclass(frozen=True)
class Annex:
    path: Path
    tables: list[AnnexTable]
    #: Pages that are pictures, whose tables are not among these.
    scans: list[int]


def annex_tables(path: Path) -> Annex:
    if not is_document(content := read_bytes(path, str(path)), path.name):
        raise refuse("expected a PDF or a Word file", "se esperaba un archivo PDF o de Word", Place(path.name))
    document = open_document(content, path.name)
    annexes = (
        Sources(project_from({}, path.parent), Schema(), Model({}, Vocabulary()), Problems())
        .table_files()
        .annexes
    )
    tables = []
    for number, grid in enumerate(document.grids, 1):
        kind, is_plain = annexes.likeliest(grid)
        body = _rows_of_figures(grid)
        rows = {page: sum(grid.pages[row] == page for row in body) for page in dict.fromkeys(grid.pages)}
        name, label = (kind.name, kind.plural_label) if kind else ("", Text("Table", "Tabla"))
        tables.append(
            AnnexTable(number, rows, _headers(grid, body), name, label, is_plain, list(grid.doubts), grid)
        )
    return Annex(path, tables, document.scans)


def _rows_of_figures(grid: PagedGrid) -> list[int]:
    """A table of words alone has every row but its first."""
    rows = [row for row in range(grid.size) if any(is_number(c) for c in grid.row(row))]
    return rows or list(range(1, grid.size))


def _headers(grid: PagedGrid, body: list[int]) -> list[str]:
    above = [row for row in range(body[0] if body else 1) if row not in grid.banners]
    return [" ".join(dict.fromkeys(filter(None, (column[row] for row in above)))) for column in grid.columns]


def write_tables(annex: Annex, path: Path, language: Language, *, overwrite: bool = False) -> None:
    """Cells stay texts. Each sheet is named for its kind, so that the workbook is a project."""
    import xlsxwriter

    if path.suffix.lower() != ".xlsx":
        raise refuse(f"'{path}' must end in .xlsx", f"'{path}' debe terminar en .xlsx")
    require_not_input(path, [annex.path])
    if not overwrite:
        require_free(path)
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        text, bold = book.add_format({"num_format": "@"}), book.add_format({"bold": True, "num_format": "@"})
        doubtful = book.add_format({"bg_color": "#FFE699", "num_format": "@"})
        for table in annex.tables:
            grid, body = table.grid, _rows_of_figures(table.grid)
            label = table.kind_label if table.is_plain else Text("Table", "Tabla")
            sheet = book.add_worksheet(f"{label[language][:24]} {table.number}")
            for index, column in enumerate(grid.columns):
                widest = max((len(cell) for row, cell in enumerate(column) if row not in grid.banners), default=0)
                sheet.set_column(index, index, min(widest, _WIDEST_COLUMN) + 3, text)
                for row, cell in enumerate(column):
                    sheet.write_string(row, index, cell, bold if body and row < body[0] else text)
            for row in grid.banners if len(grid.columns) > 1 else ():
                sheet.merge_range(row, 0, row, len(grid.columns) - 1, "", bold)
                sheet.write_string(row, 0, grid.columns[0][row], bold)
            # They stay in sight, and in the way of a verdict, until someone places or deletes them.
            for row, doubt in enumerate(table.doubts, grid.size):
                sheet.write_string(row, 0, doubt.values[0], doubtful)
                sheet.write_comment(row, 0, f"{doubt.place}: {doubt.reason[language] if doubt.reason else ''}")
    write_atomically(path, content.getvalue())
