"""Adds rows to the sheets that are not lists of elements: answers, parameters, settings and single values."""

import re
from collections.abc import Callable

from normcheck.base.text import Language
from normcheck.engine.checks import Check
from normcheck.engine.directions import Directions
from normcheck.engine.justifications import question
from normcheck.model.fields import Field
from normcheck.model.types import BOOLEAN, TEXT
from normcheck.readers import written_names
from normcheck.readers.names import find_kind, key_of
from normcheck.readers.project.form_sheets import PROJECT_SHEET, RECORDS
from normcheck.readers.project.spanish_keys import english_key
from normcheck.readers.project.workbook_forms import is_project_sheet
from normcheck.rulesets.parameter_labels import parameter_label, parameter_named
from normcheck.rulesets.rules import RuleSet
from normcheck.rulesets.schema import PROJECT
from normcheck.starters.completion.marks import Marks, Table
from normcheck.starters.completion.originals import Original

_FORM = ("field", "value", "unit")
_ANSWERS = ("rule", "question", "answer", "note")
_WIDTHS = {"field": 50, "value": 28, "rule": 34, "question": 90, "note": 40, "set": 24, "parameter": 56}
_UNIT = re.compile(r"\s*[(\[][^()\[\]]*[)\]][:\s]*$")


class Forms:
    def __init__(self, original: Original, marks: Marks, directions: Directions) -> None:
        self.original, self.marks, self.directions = original, marks, directions
        self.language: Language = directions.language
        self._tables: dict[str, Table] = {}

    def _table(self, name: str, keys: tuple[str, ...]) -> Table:
        if name not in self._tables:
            self._tables[name] = table = self._opened(name, keys)
            for key in keys if not table.columns else ():
                self._column(table, key)
        return self._tables[name]

    def _opened(self, name: str, keys: tuple[str, ...]) -> Table:
        book, grid = self.original.book, self.original.grids.get(name)
        if grid is None or book[name].sheet_state != "visible":
            return self.original.new_table(name)
        if grid.is_empty:
            return Table(book[name], 1, {}, (1, 0))
        for row in range(min(grid.size, 20)):
            found = {
                key: index for index, text in enumerate(grid.row(row), 1) if (key := english_key(text, keys))
            }
            if keys[0] in found and len(found) > 1:
                return self.original.table(name, row + 1, found)
        # A form with no header has its names in its first column, and their values in the next.
        first = next(index for index, column in enumerate(grid.columns, 1) if any(column))
        return self.original.table(name, None, {"field": first, "value": first + 1})

    def _column(self, table: Table, key: str) -> int:
        return table.column(key, written_names.word(key, self.language), _WIDTHS.get(key, 0))

    def _row(self, table: Table, is_it: Callable[[dict[str, str]], bool], texts: dict[str, str]) -> int:
        """The row that the sheet already has for something, or a new one with these texts."""
        for row in range((table.header or 0) + 1, table.last_row + 1):
            if is_it(
                {key: str(table.cell(row, index).value or "").strip() for key, index in table.columns.items()}
            ):
                return row
        row = table.add_row()
        for key, text in texts.items():
            table.write(row, self._column(table, key), text, wrap=key in ("question", "parameter", "field"))
        return row

    def _named(self, table: Table, label: str, unit: str, key: str) -> dict[str, str]:
        """The unit goes in its own column if there is one."""
        if unit and "unit" in table.columns:
            return {key: label, "unit": unit}
        return {key: written_names.with_unit(label, unit)}

    def single_value(self, field: Field, *, required: bool) -> None:
        kinds, names = self.directions.schema.kinds, self.directions.names(field.kind)
        kind, texts = kinds[field.kind], {}
        if field.kind == PROJECT:
            table = self._table(self.directions.section("defaults"), RECORDS["defaults"])
            texts = {"kind": kind.label[self.language]}
        else:
            table = self._table(self.directions.sheet(kind), _FORM)

        def is_it(cells: dict[str, str]) -> bool:
            written = cells.get("field", "")
            meanings = (next(iter(names.meanings(text)), "") for text in (written, _UNIT.sub("", written)))
            return field.name in meanings and ("kind" not in cells or find_kind(cells["kind"], kinds) is kind)

        label = written_names.field_label(field, names, self.language)
        row = self._row(
            table, is_it, texts | self._named(table, label, written_names.unit_shown(field.type), "field")
        )
        choices = written_names.choices(field.type, self.language, field)
        self.marks.mark(table.cell(row, self._column(table, "value")), field.type, choices, required=required)

    def parameter(self, rule_set: RuleSet, name: str, *, required: bool) -> None:
        table = self._table(self.directions.section("parameters"), RECORDS["parameters"])
        type, spec = rule_set.scope.parameters[name].type, rule_set.spec

        def is_it(cells: dict[str, str]) -> bool:
            written = cells.get("parameter", "")
            meanings = (parameter_named(text, spec) for text in (written, _UNIT.sub("", written)))
            return cells.get("set") == rule_set.id and name in meanings

        label, unit = parameter_label(name, spec, self.language), written_names.unit_shown(type)
        row = self._row(table, is_it, {"set": rule_set.id} | self._named(table, label, unit, "parameter"))
        choices = written_names.choices(type, self.language)
        self.marks.mark(table.cell(row, self._column(table, "value")), type, choices, required=required)

    def question(self, check: Check) -> None:
        table, rule = self._table(self.directions.section("attestations"), _ANSWERS), check.rule
        clause = f" [{rule.spec.clause}]" if rule.spec.clause else ""
        asked = "\n".join(filter(None, (rule.spec.title[self.language] + clause, question(check, self.language))))
        row = self._row(
            table, lambda cells: cells.get("rule") in rule.names, {"rule": rule.id, "question": asked}
        )
        answer = table.cell(row, self._column(table, "answer"))
        self.marks.mark(answer, BOOLEAN, written_names.choices(BOOLEAN, self.language), required=rule.required)
        if check.request:
            self.marks.mark(table.cell(row, self._column(table, "note")), TEXT, [], required=rule.required)

    def setting(self, name: str, value: str = "", choices: list[str] | None = None) -> None:
        """A row of the project's own sheet: with its value, or marked for one of the choices."""
        sheet = next(filter(is_project_sheet, self.directions.home.sheets), PROJECT_SHEET[self.language])
        table = self._table(sheet, _FORM[:2])
        row = self._row(table, lambda cells: key_of(cells.get("field", "")) == key_of(name), {"field": name})
        if choices:
            self.marks.mark(table.cell(row, self._column(table, "value")), TEXT, choices, required=True)
        else:
            table.write(row, self._column(table, "value"), value)
