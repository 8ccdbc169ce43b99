"""The cell or the line that an input error is about, among its neighbours."""

from dataclasses import dataclass, field
from pathlib import Path

from normcheck.base.errors import InputError, Place, Problem
from normcheck.base.files import read_bytes, read_text
from normcheck.model.fields import Field
from normcheck.readers.formats.csv_files import csv_grid
from normcheck.readers.formats.documents import open_document
from normcheck.readers.formats.documents.pieces import Document
from normcheck.readers.formats.file_types import is_document, is_workbook
from normcheck.readers.formats.grid import Grid, column_letters
from normcheck.readers.formats.workbooks import Workbook
from normcheck.readers.formats.xlsx import position_of
from normcheck.readers.layout.headers import Headers
from normcheck.readers.names import FieldNames
from normcheck.rulesets.schema import Schema

#: How many rows above and below, and columns on each side.
_ROWS, _COLUMNS = 2, 4
_LONGEST = 160


@dataclass(frozen=True)
class Excerpt:
    #: The letters of the columns; none for lines of text.
    letters: list[str]
    #: Each with its number, and whether it is the table's header.
    rows: list[tuple[int, bool, list[str]]]
    line: int
    #: Of the offending cell among those shown; None if only its row is known.
    column: int | None
    #: The header of that cell's column, and the fields that it might be given.
    header: str = ""
    fields: list[Field] = field(default_factory=list)


def excerpt_of(problem: Problem, folder: Path, schema: Schema) -> Excerpt | None:
    place = problem.place
    if not place or not place.line:
        return None
    try:
        path = folder / place.file
        content = read_bytes(path, place.file)
        if is_document(content, place.file):
            return _of_document(open_document(content, place.file), problem, schema)
        if is_workbook(content):
            sheet, _, address = place.cell.rpartition("!")
            grid = Workbook(content, place.file).grid(sheet)
            return _of_grid(grid, place, position_of(address)[1], schema)
        if path.suffix.lower() in (".csv", ".tsv"):
            grid = csv_grid(content, place.file, len, None)
            return _of_grid(grid, place, _quoted_column(grid, place, problem), schema)
        lines = read_text(path, place.file).split("\n")
    except (InputError, ValueError):
        return None
    shown = range(max(1, place.line - _ROWS), min(len(lines), place.line + _ROWS) + 1)
    return Excerpt([], [(line, False, [lines[line - 1][:_LONGEST]]) for line in shown], place.line, 0)


def _of_document(document: Document, problem: Problem, schema: Schema) -> Excerpt:
    """Its rows are numbered through the table, since each page counts its own from 1."""
    assert problem.place
    paged = document.grid(problem.place.cell.partition("!")[0])
    place = Place(paged.file, list(map(paged.place, range(paged.size))).index(problem.place) + 1)
    grid = Grid(paged.file, paged.columns, range(1, paged.size + 1))
    return _of_grid(grid, place, _quoted_column(grid, place, problem), schema)


def _quoted_column(grid: Grid, place: Place, problem: Problem) -> int | None:
    """A place in a CSV file is a whole line, but a message quotes the cell."""
    cells = grid.row(list(grid.lines).index(place.line))
    return next((index for index, cell in enumerate(cells) if cell and f"'{cell}'" in problem.message.en), None)


def _of_grid(grid: Grid, place: Place, column: int | None, schema: Schema) -> Excerpt:
    row = list(grid.lines).index(place.line)
    kinds = (kind for kind in schema.kinds.values() if not kind.created_by and not kind.spec.single)
    headers = max(
        (Headers(FieldNames(kind, schema.statable(kind.name))) for kind in kinds), key=lambda h: h.merit_in(grid)
    )
    header = headers.find(grid)
    top = header.row if header and header.merit > 1 else None
    near = range(max(0, row - _ROWS), min(grid.size, row + _ROWS + 1))
    first = max(0, (column or 0) - _COLUMNS)
    # The first column usually names the row.
    columns = sorted({0, *range(first, min(len(grid.columns), first + 2 * _COLUMNS + 1))})
    rows = [
        (grid.lines[each], each == top, [grid.columns[index][each][:_LONGEST] for index in columns])
        for each in sorted({*near, *([] if top is None else [top])})
    ]
    title = header.texts[column] if header and top is not None and column is not None else ""
    position = columns.index(column) if column is not None and column in columns else None
    fields = list(headers.names.fields.values()) if title else []
    return Excerpt(list(map(column_letters, columns)), rows, place.line, position, title, fields)
