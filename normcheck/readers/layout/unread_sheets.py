"""What a sheet that is not read may hold. It is tried as a table of each likely kind, and as a form."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from normcheck.base import limits
from normcheck.base.errors import InputError, Place, Problems
from normcheck.base.text import Text
from normcheck.model.intake import Unread
from normcheck.model.types import TEXT
from normcheck.readers.formats.grid import Grid
from normcheck.readers.layout.headers import Headers, name_and_unit
from normcheck.readers.layout.lab_tables import upright
from normcheck.readers.layout.paperwork import is_money
from normcheck.readers.layout.table import table_sheet
from normcheck.readers.layout.unread_columns import is_figure, unread_column
from normcheck.readers.layout.unread_rows import label_of, labelled_values
from normcheck.readers.names import ID, key_of, kind_by_name
from normcheck.readers.sheets import Sheet
from normcheck.readers.values.notation import compound_of
from normcheck.units.decimal_marks import Marks

HIDDEN = Text("is hidden, and is not read", "está oculta y no se lee")
_UNNAMED = Text("is not read, as nothing says what it holds", "no se lee, pues nada indica qué contiene")
_REPEATS = Text("repeats what was read", "repite lo ya leído")
Read = Mapping[str, Sequence[Sheet]]


def unread_sheet(grid: Grid, every: Mapping[str, Headers], read: Read, *, hidden: bool) -> Unread:
    """`read` has the sheets that were read, by kind."""
    first = next((cells for row in range(grid.size) if any(cells := grid.row(row))), [])
    place, values = Place(grid.file, cell=grid.sheet), tuple(filter(None, first))[:5]
    part = Unread("sheet", grid.sheet, place, values, reason=HIDDEN if hidden else _UNNAMED)
    tables = list(_as_tables(grid, every, read))
    if any(_only_repeats(sheet, read.get(h.names.kind.name, ()), h, hidden=hidden) for h, sheet in tables):
        return replace(part, state="harmless", reason=_REPEATS)
    is_priced = any(is_money(cell) for row in range(limits.HEADER_ROWS) for cell in grid.row(row))
    fields = [path for headers, sheet in tables for path in _data_in(sheet, headers, read, is_priced=is_priced)]
    if not is_priced:
        fields = fields or [
            *(path for row in form_rows(grid, every) for path in row.fields),
            *_continued(grid, read),
        ]
    return replace(part, fields=tuple(dict.fromkeys(fields)), state="unread" if fields else "harmless")


def _as_tables(grid: Grid, every: Mapping[str, Headers], read: Read) -> Iterator[tuple[Headers, Sheet]]:
    """The kinds that it suits best, and those that were read and suit it nearly as well."""
    lists = {name: headers for name, headers in every.items() if not headers.names.kind.spec.single}
    merits = {name: headers.merit_in(upright(grid, headers)) for name, headers in lists.items()}
    named = kind_by_name(grid.sheet, {name: headers.names.kind for name, headers in lists.items()})
    most = max(merits.values(), default=0)
    for name in sorted(
        lists, key=lambda name: (-merits[name], lists[name].names.kind is not named, not read.get(name))
    ):
        is_likely = bool(read.get(name)) or lists[name].names.kind is named
        if merits[name] and (merits[name] == most or (is_likely and 2 * merits[name] > most)):
            with suppress(InputError):
                yield lists[name], table_sheet(grid, lists[name], Marks(), Problems(), [])


def _data_in(sheet: Sheet, headers: Headers, read: Read, *, is_priced: bool) -> list[str]:
    """The fields that it could give. Lists of words, and prices of things that were not read, give none."""
    kind, fields = headers.names.kind, headers.names.fields
    filled = {name: cells for name, cells in sheet.columns.items() if any(cells.content)}
    given = [fields[name] for name in filled if name in fields]
    telling = [f for f in given if f.type.form != "date" and (f.type != TEXT or compound_of(f))]
    figures = [f for f in telling if any(is_figure(str(text)) for text in filled[f.name].content[:60] if text)]
    has_key = ID in filled or kind.spec.dated_by in filled
    if is_priced and not (kind.spec.dated_by in filled and figures):
        shared = {name for other in read.get(kind.name, ()) for name in other.columns} & {f.name for f in figures}
        return list(map(repr, figures)) if has_key and len(shared) > 2 else []
    is_measured = any(filled[field.name].unit for field in figures)
    known = telling if (len(filled) > 1 and (figures or has_key)) or is_measured else []
    unknown = [part for part in sheet.unread if part.state == "unread" and part.unit and has_key]
    return [*map(repr, known), *(path for part in unknown for path in part.fields)]


def _only_repeats(sheet: Sheet, others: Sequence[Sheet], headers: Headers, *, hidden: bool) -> bool:
    """A hidden sheet of the same ids or dates is an old copy. A visible one must also have the same values."""
    names = [name for name, cells in sheet.columns.items() if any(cells.content)]
    known_parts = {part.name for other in others for part in other.unread}
    if not names or any(part.state == "unread" and part.name not in known_parts for part in sheet.unread):
        return False
    others = [other for other in others if other.columns.keys() >= set(names)]
    fields, dated_by = headers.names.fields, headers.names.kind.spec.dated_by
    if hidden and ID in names:
        names = [ID]
    elif hidden and dated_by in names:
        names = [name for name in names if fields[name].type.form in ("date", "reference")]

    def rows(each: Sheet) -> set[tuple[str, ...]]:
        return set(zip(*(map(_comparable, each.columns[name].content) for name in names), strict=True))

    return bool(others) and rows(sheet) <= set().union(*map(rows, others))


def _comparable(cell: object) -> str:
    return str(cell).casefold().replace(",", ".")


def form_rows(grid: Grid, every: Mapping[str, Headers]) -> Iterator[Unread]:
    """The rows that give some field a figure, as `Presión de red | 3,5 bar` does."""
    for row in range(min(grid.size, 5 * limits.HEADER_ROWS)):
        cells = grid.row(row)
        fields = tuple(
            f"{name}.{heading.name}"
            for label, value, _ in labelled_values(cells)
            if len(key_of(name_and_unit(label)[0])) > 2 and is_figure(value)
            for name, headers in every.items()
            if (heading := headers.heading(label)) and headers.is_numeric(heading.name)
        )
        if fields:
            yield Unread("row", label_of(cells), grid.place(row), tuple(filter(None, cells))[1:], fields)


def second_values(grid: Grid, headers: Headers) -> Iterator[Unread]:
    """The rows of a form that give their field more than the one figure that is read."""
    reason = Text("has more figures than the one that is read", "tiene más cifras que la que se lee")
    for part in form_rows(grid, {headers.names.kind.name: headers}):
        if len(set(filter(is_figure, part.values))) > 1:
            yield replace(part, reason=reason)


def unread_pair(label: str, value: str, place: Place, headers: Headers) -> Unread:
    """A row of a form whose label is not known. It is judged as a column of one cell would be."""
    reason = Text("is not read, as its name is not known", "no se lee, pues no se conoce su nombre")
    return replace(unread_column(label, [value], place, headers, ()), part="row", reason=reason, named=0)


def _continued(grid: Grid, read: Read) -> Iterator[str]:
    """With no header, it may go on from a table that has figures in the same columns."""
    numeric = {i for i, column in enumerate(grid.columns) if any(map(is_figure, filter(None, column[:60])))}
    for kind, sheets in read.items():
        for sheet in sheets:
            columns = {cells.column.index: cells for cells in sheet.columns.values() if cells.column}
            own = {i for i, cells in columns.items() if any(is_figure(str(t)) for t in cells.content[:60] if t)}
            if own and own == numeric and len(columns) == sum(map(any, grid.columns)):
                yield kind
