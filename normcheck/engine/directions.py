"""Where a user puts what is missing, in the terms of their own file: a sheet and a column, or a header.

Only those who wrote YAML are told its keys. For them the methods give nothing, or the text as it was.
"""

import re
from collections.abc import Sequence
from pathlib import PurePath

from normcheck.base.errors import Place
from normcheck.base.phrases import Phrases
from normcheck.base.text import Language
from normcheck.engine.uses import Cause
from normcheck.model.arrays import Rows
from normcheck.model.elements import Model
from normcheck.model.fields import Field, Kind
from normcheck.model.intake import TableRead
from normcheck.readers import written_names
from normcheck.readers.formats.file_types import WORKBOOK_SUFFIXES
from normcheck.readers.names import FieldNames, find_kind, kind_by_name
from normcheck.readers.project.home import CSV_SUFFIXES
from normcheck.readers.project.spanish_keys import english_key
from normcheck.readers.values.origins import CellProvenance
from normcheck.rulesets.parameter_labels import parameter_label
from normcheck.rulesets.rules import Rule, RuleSet
from normcheck.rulesets.schema import PROJECT, Schema

#: A key in a sentence of a domain or a rule set: in backticks, or with the underscores that no word has.
_KEY = re.compile(r"`([\w.-]+):?`|'?\b([a-z]+(?:_[a-z]+)+)\b'?")
#: So many elements are enough to tell which sheets they are in.
_LOOKED_AT = 200


def sheet_of(place: Place) -> str:
    return place.cell.rpartition("!")[0]


class Directions:
    def __init__(self, model: Model, schema: Schema, language: Language, sets: Sequence[RuleSet] = ()) -> None:
        self.model, self.schema, self.home, self.sets = model, schema, model.intake.home, sets
        self.language: Language = language
        self._names: dict[str, FieldNames] = {}

    def say(self, key: str, /, **values: object) -> str:
        return Phrases("directions", self.language)(key, **values)

    def names(self, kind: str) -> FieldNames:
        if kind not in self._names:
            self._names[kind] = FieldNames(self.schema.kinds[kind], self.schema.statable(kind))
        return self._names[kind]

    def tables(self, kind: str) -> list[TableRead]:
        """The sheets and CSV files that list elements of a kind."""
        suffixes = (*WORKBOOK_SUFFIXES, *CSV_SUFFIXES)
        return [
            table
            for table in self.model.intake.tables
            if table.kind == kind
            and (table.file == self.home.file or PurePath(table.file).suffix.lower() in suffixes)
        ]

    def speaks_keys(self, kind: str) -> bool:
        """Also a table whose own headers are the keys."""
        if tables := self.tables(kind):
            return not tables[0].sheet and _is_headed_by_keys(tables[0])
        return not self.home.file

    def name(self, kind: str, name: str) -> str:
        """What this user calls a field."""
        field = self.schema.holder(kind, name)
        return name if field is None or self.speaks_keys(kind) else field.label[self.language]

    def own_sheet(self, kind: Kind) -> str | None:
        """Of the project's workbook, if it has one for this kind."""
        listed = (table.sheet for table in self.tables(kind.name) if table.file == self.home.file)
        # `Mediciones` may have been left as a bill of quantities, and is then no place for readings.
        left = {part.name for part in self.model.intake.left if part.part == "sheet"}
        read = (sheet for sheet in self.home.sheets if sheet not in left)
        named = (sheet for sheet in read if kind_by_name(sheet, self.schema.kinds) is kind)
        return next(listed, None) or next(named, None)

    def sheet(self, kind: Kind) -> str:
        return self.own_sheet(kind) or written_names.sheet_name(kind, self.schema.kinds, self.language)

    def own_section(self, key: str) -> str | None:
        return next((sheet for sheet in self.home.sheets if english_key(sheet, (key,))), None)

    def section(self, key: str) -> str:
        """The sheet that stands for a key such as `attestations`."""
        return self.own_section(key) or written_names.word(key, self.language)

    def answers(self) -> str:
        """Where questions are answered, to follow a verb."""
        if not self.home.file:
            return self.say("answers_yaml")
        key = "answers_sheet" if self.home.sheets else "answers_csv"
        return self.say(key, sheet=self.section("attestations"), command=self.home.command)

    def instruction(self, cause: Cause, rows: Rows) -> str:
        """What to add and where, as the start of a sentence."""
        if cause.sort == "field":
            field = self.schema.statable(cause.kind).get(cause.name)
            return self.for_field(field, rows) if field else ""
        if not self.home.file:
            return ""
        if cause.sort == "parameter":
            return self._for_parameter(cause.name)
        kind = find_kind(cause.name, self.schema.kinds) if cause.sort == "elements" else None
        return self._for_elements(kind) if kind else ""

    def for_field(self, field: Field, rows: Rows) -> str:
        kind = self.schema.kinds[field.kind]
        if kind.spec.single:
            return self._for_single(kind, field) if self.home.file else ""
        if tables := self._tables_with(field.kind, rows):
            return "; ".join(dict.fromkeys(self._for_column(field, table) for table in tables[:3]))
        if not self.home.file:
            return ""
        header = written_names.header(field, self.names(kind.name), self.language)
        if kind.created_by:
            return self.say("give", header=field.label[self.language])
        if not self.home.sheets:
            return self.say("give_by_copy", header=header, command=self.home.command)
        text = self.say(
            "fill_rows" if self.own_sheet(kind) else "add_sheet", header=header, sheet=self.sheet(kind)
        )
        everyone = kind.plural_label[self.language].lower()
        return text + (self.say("list_all", kind=everyone) if kind.spec.implied and not self.home.network else "")

    def _tables_with(self, kind: str, rows: Rows) -> list[TableRead]:
        """Those that hold these elements, or else those that add fields to the elements of a network file."""
        tables, place = self.tables(kind), self.model.elements[kind].place
        sample = rows[:: len(rows) // _LOOKED_AT + 1].tolist() if tables else []
        holders = {(each.file, sheet_of(each)) for each in map(place, sample) if each}
        return [table for table in tables if (table.file, table.sheet) in holders] or tables[:1]

    def _for_column(self, field: Field, table: TableRead) -> str:
        title = next((title for title, name in table.columns.items() if name == field.name), None)
        header = written_names.header(field, self.names(field.kind), self.language)
        if self.speaks_keys(field.kind):
            header = written_names.with_unit(field.name, written_names.unit_shown(field.type))
        where = f"'{table.file}'"
        if table.sheet:
            key = "sheet" if table.file == self.home.file else "sheet_of_file"
            where = self.say(key, sheet=table.sheet, file=table.file)
        part = "row" if self._runs_down(table) else "column"
        return self.say(f"{'fill' if title else 'add'}_{part}", header=title or header, where=where)

    def _runs_down(self, table: TableRead) -> bool:
        """A laboratory lists its parameters one under another."""
        stated = (each.provenance for each in self.model.elements[table.kind].columns.values())
        columns = (
            part.cells.column for each in stated if isinstance(each, CellProvenance) for part in each.parts
        )
        places = (column.header for column in columns if column)
        return len({each.line for each in places if (each.file, sheet_of(each)) == (table.file, table.sheet)}) > 1

    def _for_single(self, kind: Kind, field: Field) -> str:
        label = written_names.field_label(field, self.names(kind.name), self.language)
        unit = written_names.unit_shown(field.type)
        if not self.home.sheets:
            owner = written_names.sheet_name(kind, self.schema.kinds, self.language)
            owner = kind.name if kind.name == PROJECT else owner
            return self._setting(owner, label, field.name, unit)
        header = written_names.with_unit(label, unit)
        if kind.name == PROJECT:
            return self.say("give_default", header=header, sheet=self.section("defaults"))
        return self.say("give_row" if self.own_sheet(kind) else "add_form", header=header, sheet=self.sheet(kind))

    def _for_parameter(self, path: str) -> str:
        owner, _, name = path.rpartition(".")
        if (rule_set := next((each for each in self.sets if each.id == owner), None)) is None:
            return ""
        label = parameter_label(name, rule_set.spec, self.language)
        unit = written_names.unit_shown(rule_set.scope.parameters[name].type)
        if not self.home.sheets:
            return self._setting(owner, label, name, unit)
        header = written_names.with_unit(label, unit)
        return self.say("give_parameter", header=header, set=owner, sheet=self.section("parameters"))

    def _setting(self, owner: str, label: str, name: str, unit: str) -> str:
        """A CSV file has no place for a single value. `--set` splits its text at the point and at the sign."""
        key = name if re.search(r"[.=\"]", label) else label
        return self.say("give_setting", setting=f"{owner}.{key}=… {unit}".strip())

    def _for_elements(self, kind: Kind) -> str:
        noun = kind.plural_label[self.language].lower()
        key = "list_in_sheet" if self.home.sheets else "list_by_copy"
        return self.say(key, kind=noun, sheet=self.sheet(kind), command=self.home.command)

    def reworded(self, text: str, kind: str) -> str:
        """A hint or a remedy, with its keys as this user's sheets and columns."""
        if not self.home.file and self.speaks_keys(kind):
            return text
        return _KEY.sub(lambda match: self.in_words(match[1] or match[2], kind) or match[0], text)

    def remedy(self, rule: Rule) -> str:
        return self.reworded(rule.spec.remedy[self.language], rule.kind) if rule.spec.remedy else ""

    def reason(self, cause: Cause) -> str:
        """What is said of an unread part quotes the user's own words, which stay as they are."""
        text = cause.reason[self.language] if cause.reason else ""
        return text if cause.sort == "unread" else self.reworded(text, cause.kind)

    def in_words(self, key: str, kind: str) -> str | None:
        kinds = self.schema.kinds
        if listed := next((each for each in kinds.values() if each.key == key), None):
            return self.say("sheet", sheet=self.sheet(listed)) if self.home.file else None
        owner, _, name = key.rpartition(".")
        owner = owner if owner in kinds else kind
        if name in self.schema.statable(owner):
            return self._quoted(owner, name)
        if owner_set := next((each for each in self.sets if name in each.spec.parameters), None):
            return f"'{parameter_label(name, owner_set.spec, self.language)}'" if self.home.file else None
        chosen = (f for each in (kind, *kinds) for f in kinds[each].fields.values() if key in f.spec.choices)
        if field := next(chosen, None):
            return f"'{field.choice_label(key)[self.language]}'"
        return next((self._quoted(each, name) for each in kinds if name in self.schema.statable(each)), None)

    def _quoted(self, kind: str, name: str) -> str | None:
        return None if self.speaks_keys(kind) else f"'{self.name(kind, name)}'"

    def missing(self, causes: list[Cause], kind: str) -> str:
        """The short list in a finding about an element of `kind`."""
        return ", ".join(dict.fromkeys(self.short(cause, kind) for cause in causes if cause.name))

    def short(self, cause: Cause, kind: str) -> str:
        if cause.sort != "field":
            return cause.label[self.language] if self.home.file and cause.label else cause.name
        if self.speaks_keys(cause.kind):
            return cause.name if cause.kind == kind else f"{cause.kind}.{cause.name}"
        label = self.name(cause.kind, cause.name)
        return label if cause.kind == kind else f"{label} ({self.sheet(self.schema.kinds[cause.kind])})"


def _is_headed_by_keys(table: TableRead) -> bool:
    keyed = [title for title, name in table.columns.items() if re.split(r"[ (\[:]", title)[0] == name]
    return 2 * len(keyed) > len(table.columns)
