"""The tables that a project has in CSV files, workbooks and documents, which may be the project itself."""

from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from normcheck.base.documents import place_of
from normcheck.base.errors import Problems, refuse
from normcheck.base.files import read_bytes
from normcheck.base.specs import validate
from normcheck.model.elements import Model
from normcheck.model.fields import Kind
from normcheck.readers.annexes import Annexes
from normcheck.readers.formats.csv_files import csv_grid
from normcheck.readers.formats.file_types import is_document, is_workbook
from normcheck.readers.formats.grid import Grid
from normcheck.readers.formats.workbooks import Workbook
from normcheck.readers.layout.column_mappings import Mappings
from normcheck.readers.layout.headers import Headers
from normcheck.readers.layout.lab_tables import upright
from normcheck.readers.layout.sheet_kinds import book_tables, kind_by_headers
from normcheck.readers.layout.table import table_sheet
from normcheck.readers.layout.unread_columns import with_references
from normcheck.readers.layout.unread_sheets import form_rows, second_values, unread_pair
from normcheck.readers.listings import Listings
from normcheck.readers.names import FieldNames, kind_by_name
from normcheck.readers.other_sheets import SheetChoices, adds_fields, left_sheet, sheets_notices
from normcheck.readers.project.inline_elements import inline_sheet
from normcheck.readers.project.opening import ProjectFile
from normcheck.readers.project.spanish_keys import in_english
from normcheck.readers.project.specs import TableFileSpec
from normcheck.readers.project.workbook_forms import form, is_project_sheet, unread_rows
from normcheck.readers.sheets import Sheet
from normcheck.rulesets.schema import PROJECT, Schema
from normcheck.units.decimal_marks import Marks


class TableFiles:
    def __init__(
        self,
        project: ProjectFile,
        schema: Schema,
        model: Model,
        problems: Problems,
        names: Callable[[Kind], FieldNames],
    ) -> None:
        self.project, self.schema, self.model, self.problems = project, schema, model, problems
        self.mappings = Mappings(project.spec, schema.kinds, names)
        self.listings = Listings(project, schema.kinds, lambda kind: Headers(names(kind)), model.notices)
        self.annexes = Annexes(self.every_kind, project.spec.sheets, self.listings.kind_of)
        model.files |= {str(name): project.path_of(name) for name in project.spec.layouts}
        self._books = {each.path.name: each.book for each in (project, *project.bases) if each.path and each.book}
        self._choices = SheetChoices(project.spec.sheets, schema.kinds, problems)
        #: The file and the name of each sheet that has been read.
        self._taken: set[tuple[str, str]] = set()
        self._marks: dict[tuple[str, str | None], Marks] = {}

    def named(self, kind: Kind, entry: Any) -> list[Sheet]:
        given = {"file": entry} if isinstance(entry, str) else in_english(entry, TableFileSpec.model_fields)
        spec = validate(TableFileSpec, given)
        name, sheet = str(spec.file), ""
        if "#" in name and not self.project.path_of(name).is_file():
            name, _, sheet = name.partition("#")
        headers = self.mappings.headers(kind, spec.columns)
        if name not in self._books:
            content = read_bytes(self.project.path_of(name), name)
            self.model.files[name] = self.project.path_of(name)
            if is_document(content, name):
                grids = self.annexes.named(content, name, sheet, kind)
                return [self._table(grid, headers, spec.decimal) for grid in grids]
            if not is_workbook(content):
                grid = csv_grid(content, name, headers.count_in, spec.encoding or self.project.spec.encoding)
                return [self._table(grid, headers, spec.decimal)]
            self._books[name] = Workbook(content, name)
        book = self._books[name]
        grid = book.grid(book.find(sheet) if sheet else self._sheet_of(kind, book))
        return [self._table(grid, headers, spec.decimal)]

    def _sheet_of(self, kind: Kind, book: Workbook) -> str:
        free = [sheet for sheet in book.visible if sheet not in self._choices]
        sheets = [sheet for sheet in free if kind_by_name(sheet, self.schema.kinds) is kind]
        sheets = sheets or [sheet for sheet in book.sheets if self._choices.kind_of(sheet) is kind][:1]
        sheets = sheets or [sheet for sheet in free if not book.grid(sheet).is_empty]
        if len(sheets) != 1:
            example, every = f"{book.name}#{(sheets or book.sheets or [''])[0]}", ", ".join(book.sheets)
            raise refuse(
                f"name the sheet, as in '{example}'; it has: {every}",
                f"indique la hoja, como en '{example}'; tiene: {every}",
            )
        return sheets[0]

    def _table(self, grid: Grid, headers: Headers, decimal: str | None = None) -> Sheet:
        spec = self.project.spec
        marks = self._marks.setdefault(
            (grid.file, decimal), Marks(decimal or spec.decimal, date_order=spec.dates)
        )
        self._taken.add((grid.file, grid.sheet))
        names, notices = headers.names, self.model.notices

        def plain(grid: Grid, headers: Headers) -> Sheet:
            self.mappings.seen(headers.find(upright(grid, headers)))
            return table_sheet(grid, headers, marks, self.problems, notices)

        if not names.kind.spec.single:
            return self.listings.sheet(grid, headers, plain)
        pairs = form(grid)
        notices += unread_rows(unknown := [key for key in pairs if not names.meanings(key)])
        self.model.intake.left += (
            unread_pair(key, pairs[key], place_of(key) or grid.place(0), headers) for key in unknown
        )
        self.model.intake.left += second_values(grid, headers)
        return inline_sheet(
            [{key: pairs[key] for key in pairs if names.meanings(key)}], names, marks, self.problems
        )

    def own(self) -> dict[str, list[Sheet]]:
        """Of a project that is a workbook or a CSV file, or is based on some."""
        found: dict[str, list[Sheet]] = {}
        for project in (self.project, *self.project.bases):
            self._add_tables_of(project, found)
        return found

    def _add_tables_of(self, project: ProjectFile, found: dict[str, list[Sheet]]) -> None:
        if not (project.tables or project.book) or not project.path:
            return
        every = self.every_kind()
        if book := project.book:
            self._taken |= {(book.name, sheet) for sheet in book.visible if sheet not in project.tables}
            for name in filter(is_project_sheet, book.visible):
                self.model.intake.left += form_rows(book.grid(name), every)
        tables = (
            book_tables(book, [sheet for sheet in project.tables if sheet not in self._choices], every)
            if book
            else self._file_tables(project.path, every)
        )
        for grid, headers in tables:
            with self.problems.caught():
                sheet = self._table(grid, headers)
                found.setdefault(headers.names.kind.name, []).extend([sheet] if sheet.size else [])

    def every_kind(self) -> dict[str, Headers]:
        """The kinds that a table may turn out to hold."""
        kinds = [kind for kind in self.schema.kinds.values() if not (kind.created_by or kind.spec.imported)]
        return {kind.name: self.mappings.headers(kind, {}) for kind in kinds if kind.name != PROJECT}

    def _sheets_left(self) -> list[tuple[Workbook, str]]:
        books = self._books.values()
        return [(book, sheet) for book in books for sheet in book.sheets if (book.name, sheet) not in self._taken]

    def add_other_sheets(self, found: dict[str, list[Sheet]]) -> dict[str, list[Sheet]]:
        """Completes `found` with what no key names, and gives apart the sheets that only add fields."""
        adding = self._add_chosen_sheets(found)
        self._account_for_sheets(found)
        for name, sheets in self.listings.found.items():
            found[name][:0] = sheets
        return adding

    def settle_unread(self) -> None:
        """Once the model is whole, since a column of words matters if they turn out to be ids."""
        parts = [
            with_references(part, self.model, self.schema.statable(part.kind)) if part.kind else part
            for part in (*self.model.intake.left, *self.annexes.left())
        ]
        self.model.intake.left = self.mappings.settled(parts)

    def _add_chosen_sheets(self, found: dict[str, list[Sheet]]) -> dict[str, list[Sheet]]:
        """Those under `sheets:`."""
        self._choices.require_sheets(self._books.values(), self.problems)
        adding: dict[str, list[Sheet]] = {}
        for book, name in self._sheets_left():
            if kind := self._choices.kind_of(name):
                with self.problems.caught():
                    sheet = self._table(book.grid(name), self.mappings.headers(kind, {}))
                    target = adding if adds_fields(sheet, found[kind.name]) else found
                    target.setdefault(kind.name, []).append(sheet)
        return adding

    def _account_for_sheets(self, read: Mapping[str, list[Sheet]]) -> None:
        """Records what each sheet that is still left may hold."""
        sheets, every = self._sheets_left(), cache(self.every_kind)
        parts = (left_sheet(book, name, self._choices, every, read) for book, name in sheets)
        self.model.intake.left += (left := list(filter(None, parts)))
        self.model.notices += sheets_notices(left)

    def _file_tables(self, path: Path, every: dict[str, Headers]) -> list[tuple[Grid, Headers]]:
        def headers_in(row: list[str]) -> int:
            return max(headers.count_in(row) for headers in every.values())

        if is_document(content := read_bytes(path, path.name), path.name):
            return self.annexes.own(content, path.name)
        grid = csv_grid(content, path.name, headers_in, self.project.spec.encoding)
        if kind := self.listings.kind_of(grid):
            return [(grid, every[kind.name])]
        return [(grid, kind_by_headers(grid, every, kind_by_name(path.stem, self.schema.kinds)))]
