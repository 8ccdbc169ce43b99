"""Finds the sheets that a project gives for each kind: inline, in the files that it names, or in itself."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

from normcheck.base.documents import place_of
from normcheck.base.errors import Problems, not_known, refuse
from normcheck.base.text import Text
from normcheck.model.elements import Model
from normcheck.model.fields import Kind
from normcheck.readers.names import FieldNames, find_kind
from normcheck.readers.project.inline_elements import inline_sheet
from normcheck.readers.project.opening import ProjectFile
from normcheck.readers.project.spanish_keys import in_english
from normcheck.readers.project.specs import TableFileSpec
from normcheck.readers.sheets import Sheet
from normcheck.readers.values.notation import ends_of
from normcheck.rulesets.schema import Schema
from normcheck.units.decimal_marks import Marks

if TYPE_CHECKING:
    from normcheck.readers.table_files import TableFiles

_KIND = Text("kind", "el tipo de elemento")
#: By kind. Indexing the names of its fields is slow, and the same for every project read with one schema.
_NAMES: WeakKeyDictionary[Schema, dict[str, FieldNames]] = WeakKeyDictionary()


class Sources:
    def __init__(self, project: ProjectFile, schema: Schema, model: Model, problems: Problems) -> None:
        self.project, self.schema, self.model, self.problems = project, schema, model, problems
        self._names = _NAMES.setdefault(schema, {})
        self._files: TableFiles | None = None
        spec = project.spec
        if (
            project.tables
            or project.book
            or project.bases
            or spec.columns
            or spec.sheets
            or spec.rows
            or spec.layouts
        ):
            self.table_files()

    def table_files(self) -> "TableFiles":
        """Its readers are many, and a project that names no table does not wait for them."""
        if self._files is None:
            from normcheck.readers.table_files import TableFiles

            self._files = TableFiles(self.project, self.schema, self.model, self.problems, self.names)
        return self._files

    def own_tables(self) -> dict[str, list[Sheet]]:
        return self._files.own() if self._files else {}

    def add_other_sheets(self, found: dict[str, list[Sheet]]) -> dict[str, list[Sheet]]:
        return self._files.add_other_sheets(found) if self._files else {}

    def require_columns(self) -> None:
        if self._files:
            self._files.mappings.require_seen(self.problems)

    def settle_unread(self) -> None:
        if self._files:
            self._files.settle_unread()

    def names(self, kind: Kind) -> FieldNames:
        if kind.name not in self._names:
            fields = self.schema.statable(kind.name)
            ends = ends_of(kind.name, fields)
            target = self.schema.kinds[fields[ends[0]].type.target] if ends else None
            self._names[kind.name] = FieldNames(kind, fields, target)
        return self._names[kind.name]

    def inline(self, kind: Kind, rows: list[Any], marks: Marks | None = None) -> Sheet:
        return inline_sheet(rows, self.names(kind), marks or self.project.marks, self.problems)

    def by_kind(self, given: Mapping[str, Any], what: Text, known: list[str]) -> dict[str, Any]:
        """The same values, under the names of the kinds that their keys mean."""
        found: dict[str, Any] = {}
        for key, value in given.items():
            with self.problems.caught(place_of(key) or place_of(value)):
                if (kind := find_kind(key, self.schema.kinds)) is None and key == "columns":
                    raise refuse(
                        "columns: expected 'header: field' pairs", "columns: se esperaban pares 'cabecera: campo'"
                    )
                if kind is None:
                    raise not_known(what, key, known)
                first = found.setdefault(kind.name, value)
                if first is value:
                    continue
                if isinstance(first, dict) and isinstance(value, dict) and first.keys().isdisjoint(value):
                    found[kind.name] = first | value
                else:
                    raise refuse(
                        f"'{key}' gives {kind.key} a second time", f"'{key}' da {kind.key} por segunda vez"
                    )
        return found

    def defaults(self) -> dict[str, Any]:
        return self.by_kind(self.project.spec.defaults, _KIND, list(self.schema.kinds))

    def sheets(self, kind: Kind, section: Any) -> list[Sheet]:
        if kind.spec.single and not isinstance(section, str):
            return [self.inline(kind, [section])]
        is_files = isinstance(section, list) and section and all(map(self._names_a_file, section))
        if isinstance(section, list) and not is_files:
            return [self.inline(kind, section)]
        if not is_files and not isinstance(section, str) and not self._names_a_file(section):
            raise refuse(
                f"{kind.key}: expected a list, or the name of a file",
                f"{kind.key}: se esperaba una lista o el nombre de un archivo",
            )
        return [
            sheet
            for entry in (section if is_files else [section])
            for sheet in self.table_files().named(kind, entry)
        ]

    @staticmethod
    def _names_a_file(entry: Any) -> bool:
        keys = in_english(entry, TableFileSpec.model_fields) if isinstance(entry, dict) else ()
        return "." in entry if isinstance(entry, str) else "file" in keys and "id" not in keys
