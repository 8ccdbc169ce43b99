"""Which kind of element a sheet or a CSV file holds, when nothing says."""

from collections.abc import Mapping, Sequence

from normcheck.base.errors import Place, refuse
from normcheck.model.fields import Kind
from normcheck.readers.formats.grid import Grid
from normcheck.readers.formats.workbooks import Workbook
from normcheck.readers.layout.headers import Headers
from normcheck.readers.layout.lab_tables import upright
from normcheck.readers.names import find_kind, key_of, kind_by_name


def _merit(grid: Grid, headers: Headers) -> int:
    return headers.merit_in(upright(grid, headers))


def _figures(grid: Grid, headers: Headers) -> int:
    header = headers.find(upright(grid, headers))
    return sum(map(headers.is_numeric, header.names)) if header else 0


def kind_by_headers(grid: Grid, every: Mapping[str, Headers], named: Kind | None) -> Headers:
    """The kind that has most of its columns. The one that its name suggests needs only half as many."""
    header = every[named.name].find(upright(grid, every[named.name])) if named and named.name in every else None
    if named and header and 2 * header.merit > sum(map(bool, header.texts)):
        return every[named.name]
    merits = {
        name: _merit(grid, headers) for name, headers in every.items() if not headers.names.kind.spec.single
    }
    most, place = max(merits.values(), default=0), Place(grid.file, cell=grid.sheet)
    if named and 2 * merits.get(named.name, 0) > most:
        return every[named.name]
    best = [every[name].names.kind for name, merit in merits.items() if merit == most]
    # Of kinds that know as many headers, the one that takes more of the figures.
    figures = {kind.name: _figures(grid, every[kind.name]) for kind in best if most}
    best = [kind for kind in best if figures.get(kind.name) == max(figures.values(), default=None)]
    if grid.is_empty:
        raise refuse("the table is empty", "la tabla está vacía", place)
    if not most:
        raise refuse(
            "no row has headers of any kind of element; name the table in a project file, with 'columns:'",
            "ninguna fila tiene cabeceras conocidas; cite la tabla en un archivo de proyecto, con 'columns:'",
            place,
        )
    if len(best) > 1:
        en, es = (", ".join(kind.plural_label[language] for kind in best) for language in ("en", "es"))
        raise refuse(
            f"its headers suit several kinds of element; give it one of these names: {en}",
            f"sus cabeceras valen para varios tipos de elemento; póngale uno de estos nombres: {es}",
            place,
        )
    return every[best[0].name]


def _is_homonym(grid: Grid, kind: Kind, every: Mapping[str, Headers]) -> bool:
    """`Mediciones` may be readings, but with the columns of something else it is a bill of quantities."""
    is_synonym = not kind.spec.single and key_of(grid.sheet) in map(key_of, kind.spec.aliases)
    return is_synonym and any(_merit(grid, headers) > 1 for headers in every.values())


def _is_alike(grid: Grid, read: Grid, headers: Headers) -> bool:
    """To leave out `Cálculo ACS`, with the columns of `Tramos AF`, would pass half a design for the whole."""
    if headers.names.kind.spec.single or not (own := headers.find(grid)) or not (other := headers.find(read)):
        return False
    shared = len(own.names & other.names)
    return shared > 2 and 3 * shared > 2 * other.merit


def book_tables(
    book: Workbook, sheets: Sequence[str], every: Mapping[str, Headers]
) -> list[tuple[Grid, Headers]]:
    """The sheets that are named for a kind, or laid out like one that is; if none is, those that show a kind."""
    kinds = {name: headers.names.kind for name, headers in every.items()}
    grids = {sheet: book.grid(sheet) for sheet in sheets if not book.grid(sheet).is_empty}
    tables = {}
    for sheet, grid in grids.items():
        if kind := kind_by_name(sheet, kinds):
            merit = 0 if kind.spec.single else _merit(grid, every[kind.name])
            # `Registro de cambios` only starts as a log's name does.
            if merit > 1 or (find_kind(sheet, kinds) and not _is_homonym(grid, kind, every)):
                tables[sheet] = kind_by_headers(grid, every, kind) if merit else every[kind.name]
    if all(headers.names.kind.spec.single for headers in tables.values()):
        for sheet in (sheet for sheet in grids if sheet not in tables):
            is_alone = len(grids) == 1 and len(sheets) == len(book.visible)
            if is_alone or any(_merit(grids[sheet], headers) > 2 for headers in every.values()):
                tables[sheet] = kind_by_headers(grids[sheet], every, None)
    for sheet in (sheet for sheet in grids if sheet not in tables):
        twins = (headers for other, headers in tables.items() if _is_alike(grids[sheet], grids[other], headers))
        if twin := next(twins, None):
            # Laboratory results have the columns of readings, and some more.
            best = max((twin, *every.values()), key=lambda headers: _merit(grids[sheet], headers))
            tables[sheet] = twin if best.names.kind.spec.single else best
    return [(grid, tables[sheet]) for sheet, grid in grids.items() if sheet in tables]
