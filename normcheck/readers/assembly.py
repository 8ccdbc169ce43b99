"""Builds the model of a project from all its sources."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from normcheck.base.documents import place_of
from normcheck.base.errors import Place, Problem, Problems
from normcheck.base.text import Text, abridge
from normcheck.model.arrays import NOBODY, Vocabulary
from normcheck.model.elements import Elements, Model
from normcheck.model.fields import Field, Kind
from normcheck.readers.imported import Request, read_network
from normcheck.readers.names import ID, FieldNames
from normcheck.readers.project.opening import ProjectFile
from normcheck.readers.project.specs import ProjectSpec
from normcheck.readers.sheets import Cells, Imported, SharedRows, Sheet, record
from normcheck.readers.sources import Sources
from normcheck.readers.typicals.copying import Typicals
from normcheck.readers.typicals.placements import Copy, copies_of, placement_kind
from normcheck.readers.values.conversion import Converted, convert
from normcheck.readers.values.ids import check_names, implied, lookalikes, with_fixed_ids
from normcheck.readers.values.notation import ends_of, is_directed, named_ends, unpack
from normcheck.readers.values.origins import Part
from normcheck.readers.values.overriding import Layer, added_layers, join, stack
from normcheck.readers.values.ranges import check_range, implausible_rows, question
from normcheck.rulesets.schema import PROJECT, Schema
from normcheck.units.decimal_marks import CODE

#: From the command line, by kind and field: a default, or the value itself for a single element.
Overrides = Mapping[str, Mapping[str, str]]


def build_model(
    project: ProjectFile, schema: Schema, date: datetime.date, overrides: Overrides | None = None
) -> Model:
    return _Assembly(project, schema, date, overrides or {}).build()


class _Assembly:
    def __init__(self, project: ProjectFile, schema: Schema, date: datetime.date, overrides: Overrides) -> None:
        self.project, self.schema = project, schema
        self.overrides = {**overrides, PROJECT: {"date": date.isoformat(), **overrides.get(PROJECT, {})}}
        self.problems = Problems()
        self.model = Model({}, Vocabulary(), notices=list(project.notices))
        self.sources = Sources(project, schema, self.model, self.problems)
        self.layers: dict[str, list[Layer]] = {}
        #: By kind, what `defaults` and the command line say of every element.
        self.defaults: dict[str, list[Sheet]] = {}
        self.settings: dict[str, list[Sheet]] = {}
        self.shared: list[SharedRows] = []
        self.questioned = 0
        #: Kinds whose table could not be read, so that references to them are not errors too.
        self.unread: set[str] = set()
        self.model.files |= {each.path.name: each.path for each in (project, *project.bases) if each.path}
        self.added = self.sources.by_kind(
            project.spec.added, Text("kind", "el tipo de elemento"), list(schema.kinds)
        )

    def build(self) -> Model:
        kinds = list(self.schema.kinds.values())
        keys = [*(kind.key for kind in kinds if not kind.created_by), *ProjectSpec.model_fields]
        sections = self.sources.by_kind(self.project.sections, Text("key", "la clave"), keys)
        imported = self.network() | self.budget()
        own = self.sources.own_tables()
        sheets = {kind.name: [*own.get(kind.name, ()), *self.section(kind, sections)] for kind in kinds}
        adding = self.sources.add_other_sheets(sheets)
        defaults = self.sources.defaults()
        for kind in kinds:
            self.share(kind, defaults.get(kind.name))
        # Placements come first, since they say how many of every other kind there are.
        placements = placement_kind(self.schema)
        kinds = [kind for kind in kinds if kind is not placements]
        typicals = Typicals(self.schema, self.copies(placements, sheets) if placements else [], self.problems)
        sheets = typicals.expand(sheets)
        for kind in kinds:
            self.gather(kind, imported.get(kind.name), sheets[kind.name], adding.get(kind.name, []))
        for kind in kinds:
            if (ends := ends_of(kind.name, self.schema.statable(kind.name))) and kind.name not in imported:
                self.read_ends(kind, ends)
        for kind in kinds:
            if kind.spec.implied and not self.model.elements[kind.name].ids:
                self.imply(kind)
        for kind in kinds:
            self.fill(kind)
            typicals.finish(kind.name, self.model.elements[kind.name])
        self.count_questions()
        if not self.unread:
            self.sources.require_columns()
        self.problems.raise_any()
        self.mention_doubts()
        self.sources.settle_unread()
        return self.model

    def copies(self, placements: Kind, sheets: dict[str, list[Sheet]]) -> list[Copy]:
        self.gather(placements, None, sheets[placements.name])
        self.fill(placements)
        return copies_of(self.model.elements[placements.name], self.model.vocabulary, self.problems)

    def network(self) -> dict[str, Sheet]:
        imported = self.read_file(self.project.spec.network, self.project.answers)
        self.shared, self.model.attachment = imported.shared, imported.attachment
        return imported.sheets

    def budget(self) -> dict[str, Sheet]:
        return self.read_file(self.project.spec.budget, {}).sheets

    def read_file(self, name: str | None, answers: Mapping[str, Any]) -> Imported:
        """Of a format that a domain reads."""
        if name is None:
            return Imported({})
        path = self.project.path_of(name)
        with self.problems.caught(place_of(name)):
            request = Request(answers, self.names_of, self.schema.tables)
            imported = read_network(path, str(name), self.schema, request)
            self.model.files |= imported.files or {str(name): path}
            self.model.notices += imported.notices
            self.model.intake.left += imported.unread
            return imported
        self.problems.raise_any()
        return Imported({})

    def names_of(self, kind: str) -> FieldNames:
        return self.sources.names(self.schema.kind(self.schema.renamed.get(kind, kind)))

    def section(self, kind: Kind, sections: dict[str, Any]) -> list[Sheet]:
        if kind.name not in sections:
            return []
        with self.problems.caught(place_of(sections[kind.name])):
            return self.sources.sheets(kind, sections[kind.name])
        self.unread.add(kind.name)
        return []

    def gather(self, kind: Kind, imported: Sheet | None, own: list[Sheet], adding: Sequence[Sheet] = ()) -> None:
        for sheet in filter(None, (imported, *own, *adding)):
            record(sheet, kind, self.model.intake)
        if kind.spec.single:
            sheets = [imported, *own] if imported else own
            elements = Elements([kind.name], place=sheets[-1].place) if sheets else Elements([kind.name])
            layers = [Layer(sheet, np.zeros(1, dtype=np.intp)) for sheet in sheets]
        else:
            fixed = [self.sources.inline(kind, list(kind.spec.rows), CODE)] if kind.spec.rows else []
            own = [with_fixed_ids(sheet, kind) for sheet in own] if fixed else own
            for sheet in (sheet for sheet in own if ID in sheet.columns and not imported):
                check_names(sheet.columns[ID], ID, self.problems, dates=bool(kind.spec.dated_by))
            sources = [sheets for sheets in (fixed, [imported] if imported else [], own) if sheets]
            sources += ([sheet] for sheet in adding)
            elements, layers = join(sources, self.problems) if sources else (Elements(), [])
            if imported:
                elements.groups, after = imported.groups, len(fixed) + 1
                layers[after:after] = self.shared_layers(kind, len(elements.ids))
        self.model.elements[kind.name], self.layers[kind.name] = elements, layers

    def shared_layers(self, kind: Kind, size: int) -> Iterator[Layer]:
        for shared in self.shared:
            if self.schema.kind_named(shared.kind) is kind:
                rows = np.pad(shared.row_of, (0, size - len(shared.row_of)), constant_values=NOBODY)
                yield Layer(self.sources.inline(kind, shared.rows), rows, shared=True)

    def read_ends(self, kind: Kind, ends: tuple[str, str]) -> None:
        listed = self.model.elements[kind.fields[ends[0]].type.target]
        for layer in list(self.layers[kind.name]):
            if sheet := named_ends(layer.sheet, ends, listed.row_of if listed.ids else None):
                self.layers[kind.name].append(Layer(sheet, layer.rows))

    def references_to(self, kind: Kind) -> Iterator[tuple[Field, Cells]]:
        for name, layers in self.layers.items():
            fields = self.schema.statable(name) if layers else {}
            for sheet in (*(layer.sheet for layer in layers), *self.defaults[name], *self.settings[name]):
                columns = sheet.columns
                yield from (
                    (f, columns[key]) for key, f in fields.items() if key in columns and f.spec.ref == kind.name
                )

    def imply(self, kind: Kind) -> None:
        self.model.elements[kind.name] = elements = implied(list(self.references_to(kind)), self.problems)
        self.model.notices += lookalikes(elements)

    def share(self, kind: Kind, defaults: Any) -> None:
        self.defaults[kind.name], self.settings[kind.name] = (
            [self.sources.inline(kind, [given], marks)] if given else []
            for given, marks in ((defaults, None), (self.overrides.get(kind.name), CODE))
        )

    def fill(self, kind: Kind) -> None:
        elements, own = self.model.elements[kind.name], self.layers[kind.name]
        everyone = np.zeros(len(elements.ids), dtype=np.intp)
        below, settings = (
            [Layer(sheet, everyone, shared=True) for sheet in sheets[kind.name]]
            for sheets in (self.defaults, self.settings)
        )
        added = self.additions(kind)
        if not (own or below or settings or added):
            return
        fields, parts = self.schema.statable(kind.name), dict[str, list[Part]]()
        layers = [*below, *own, *settings] if kind.spec.single else [*below, *settings, *own]
        for layer in (*layers, *added):
            for name, cells in layer.sheet.presumed.items():
                lowest = Part(cells, np.where(layer.rows < 0, NOBODY, 0), shared=True)
                parts.setdefault(name, []).insert(0, lowest)
            for name, cells in layer.sheet.stated_once.items():
                parts.setdefault(name, []).append(Part(cells, np.where(layer.rows < 0, NOBODY, 0), shared=True))
            for sheet in unpack(layer.sheet, fields, self.problems):
                for name, cells in sheet.columns.items():
                    parts.setdefault(name, []).append(Part(cells, layer.rows, layer.shared, layer.only_gaps))
        for name, field in fields.items():
            if name in parts and field.type.target not in self.unread:
                columns = [self.convert(part.cells, field) for part in parts[name]]
                elements.columns[name] = stack(field, fields, parts[name], columns)

    def additions(self, kind: Kind) -> list[Layer]:
        if not (given := self.added.get(kind.name)):
            return []
        sheet = self.sources.inline(kind, given if isinstance(given, list) else [given], self.project.added_marks)
        return added_layers(sheet, self.model.elements[kind.name], self.problems)

    def convert(self, cells: Cells, field: Field) -> Converted:
        targets = self.model.elements[field.type.target].row_of if field.type.target else {}
        column = convert(cells, field, self.model.vocabulary, targets, self.problems)
        if cells.column and is_directed(field):
            np.abs(column.values, out=column.values)
        if field.type.form == "quantity":
            check_range(column.values, cells, field, self.problems)
            notices = question(column.values, cells, field)
            self.model.notices += notices
            real = column.values if cells.dummies is None else np.where(cells.dummies, np.nan, column.values)
            self.questioned += bool(notices) and bool(len(implausible_rows(real, field)))
        return column

    def count_questions(self) -> None:
        """The audit set holds the verdict back until someone has looked at the implausible values."""
        if self.questioned:
            kind, count = self.schema.kinds[PROJECT], {"questioned_columns": str(self.questioned)}
            self.settings[PROJECT].append(self.sources.inline(kind, [count], CODE))
            self.fill(kind)

    def mention_doubts(self) -> None:
        if doubted := list(self.project.marks.doubted):
            numbers = abridge(doubted)
            message = Text(
                f'the point in {numbers} is read as a decimal mark; add decimal: "." to confirm it, '
                'or "," if it marks thousands',
                f'el punto de {numbers} se lee como decimal; añada decimal: "." para confirmarlo, '
                'o "," si separa los millares',
            )
            self.model.notices.append(
                Problem(message, Place(self.project.path.name) if self.project.path else None)
            )
