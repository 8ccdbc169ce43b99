"""A starter as a workbook: units in the headers, drop-down lists and notes."""

import datetime
import io
import re
from typing import Any

from normcheck.base.text import Text
from normcheck.engine.directions import Directions
from normcheck.model.arrays import Vocabulary
from normcheck.model.elements import Model
from normcheck.model.fields import Field, Kind
from normcheck.model.intake import Home, Intake
from normcheck.model.types import BOOLEAN
from normcheck.model.values import describe_value, parse_boolean
from normcheck.readers import written_names
from normcheck.readers.formats.grid import column_letters
from normcheck.readers.names import find_kind
from normcheck.readers.project.form_sheets import PROJECT_SHEET, RECORDS
from normcheck.rulesets.parameter_labels import parameter_label
from normcheck.rulesets.rules import RuleSet
from normcheck.starters import wording
from normcheck.starters.templates import Column, Section, Starter
from normcheck.units.spellings import display_spelling

#: Each sheet has a note, then its header, then its rows.
_HEADER, _FIRST, _LAST = 1, 2, 5000
_GREY = "#767676"


def workbook_project(starter: Starter) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(content, options) as book:
        _Book(book, starter).write()
    return content.getvalue()


class _Book:
    def __init__(self, book: Any, starter: Starter) -> None:
        self.book, self.starter, self.language = book, starter, starter.language
        head = {"bold": True, "font_color": "white", "text_wrap": True, "valign": "vcenter"}
        self.head = book.add_format(head | {"bg_color": "#1F4E79"})
        self.rare_head = book.add_format(head | {"bg_color": _GREY})
        self.wrapped = book.add_format({"text_wrap": True})
        self.note = book.add_format({"italic": True, "font_color": "#595959", "text_wrap": True, "valign": "top"})
        # As text, or Excel would make dates of 01-02 and 3/4.
        self.text = book.add_format({"num_format": "@"})
        self.date = book.add_format(
            {"num_format": Text("yyyy-mm-dd", "dd/mm/yyyy")[self.language], "align": "left"}
        )
        self.left = book.add_format({"align": "left"})
        self.lists: list[list[str]] = []
        nothing = Model({}, Vocabulary(), intake=Intake(Home("project.xlsx")))
        self.directions = Directions(nothing, starter.schema, starter.language, starter.blank_for)

    def word(self, key: str) -> str:
        return written_names.word(key, self.language)

    def write(self) -> None:
        self.heading()
        self.sections(rare=False)
        self.defaults()
        self.parameters()
        self.open_parameters()
        self.attestations()
        waivers = self.sheet(self.word("waivers"), wording.WAIVERS, RECORDS["waivers"], (36, 16, 60, 14))
        waivers.set_column(1, 1, 16, self.text)
        self.sections(rare=True)
        lists = self.book.add_worksheet(self.lists_name)
        lists.write(0, 0, written_names.LISTS_MARK)
        for index, choices in enumerate(self.lists, 1):
            lists.write_column(0, index, choices)
        lists.hide()

    @property
    def lists_name(self) -> str:
        """A rule set may have a kind of that name."""
        name, taken = wording.LISTS[self.language], self.starter.schema.kinds
        return f"normcheck {name}" if find_kind(name, taken) else name

    def sections(self, *, rare: bool) -> None:
        for section in (section for section in self.starter.sections if section.rare == rare):
            sheet = (self.form if section.kind.spec.single else self.table)(section)
            if rare:
                sheet.set_tab_color(_GREY)

    def sheet(self, name: str, note: Text | str, keys: tuple[str, ...], widths: tuple[int, ...]) -> Any:
        return self.headed(name, note, [self.word(key) for key in keys], widths)

    def headed(self, name: str, note: Text | str, headers: list[str], widths: tuple[int, ...]) -> Any:
        sheet, text = self.book.add_worksheet(name), note if isinstance(note, str) else note[self.language]
        spare = max(0, (90 - sum(widths)) // 9)
        sheet.merge_range(0, 0, 0, len(headers) - 1 + spare, text, self.note)
        sheet.set_row(0, 15 * (len(text) // (sum(widths) + 9 * spare) + 2))
        sheet.write_row(_HEADER, 0, headers, self.head)
        sheet.freeze_panes(_FIRST, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for index, width in enumerate(widths):
            sheet.set_column(index, index, width)
        return sheet

    def heading(self) -> None:
        starter, language = self.starter, self.language
        sheet = self.sheet(PROJECT_SHEET[language], starter.note, ("field", "value", "note"), (16, 50, 60))
        rows = {"name": starter.name, "author": "", "client": "", "date": starter.date, "language": language}
        rows |= {"rules": ", ".join(starter.rules)} | dict.fromkeys(starter.files, "")
        for row, (key, value) in enumerate(rows.items(), _FIRST):
            sheet.write(row, 0, self.word(key))
            sheet.write(row, 1, value, self.date if key == "date" else self.text)
            if note := ({"date": wording.DATE, "rules": wording.RULES} | wording.FILES).get(key):
                sheet.write(row, 2, note[language], self.note)
            if key == "language":
                sheet.data_validation(row, 1, row, 1, {"validate": "list", "source": ["es", "en"]})

    def form(self, section: Section) -> Any:
        sheet = self.sheet(self.name_of(section.kind), section.note, ("field", "value", "unit"), (52, 30, 12))
        for row, column in enumerate(section.columns, _FIRST):
            sheet.write(row, 0, self.label(column))
            self.cell(sheet, row, 1, column.field, column.texts[0], self.left)
            sheet.write(row, 2, display_spelling(column.unit))
            self.offer(sheet, (row, 1, row, 1), column.field)
            self.explain(sheet, row, 0, column.field)
        return sheet

    def explain(self, sheet: Any, row: int, index: int, field: Field | None) -> None:
        if field and (text := wording.help_for(field, self.language)):
            text = self.directions.reworded(text, field.kind)
            sheet.write_comment(row, index, text, {"x_scale": 2.5, "y_scale": 1 + len(text) // 200})

    def table(self, section: Section) -> Any:
        units = (f" ({display_spelling(column.unit)})" if column.unit else "" for column in section.columns)
        headers = [self.label(c) + unit for c, unit in zip(section.columns, units, strict=True)]
        widths = tuple(map(self.width, headers, section.columns))
        sheet = self.headed(self.name_of(section.kind), section.note, headers, widths)
        sheet.set_row(_HEADER, 48)
        for index, column in enumerate(section.columns):
            sheet.set_column(index, index, widths[index], self.format_of(column.field))
            for row, text in enumerate(column.texts, _FIRST):
                self.cell(sheet, row, index, column.field, text, None)
            self.offer(sheet, (_FIRST, index, _LAST, index), column.field)
            self.explain(sheet, _HEADER, index, column.field)
            if column.rare:
                sheet.write(_HEADER, index, headers[index], self.rare_head)
        return sheet

    def defaults(self) -> None:
        sheet = self.sheet(self.word("defaults"), wording.DEFAULTS, RECORDS["defaults"], (20, 44, 28, 12))
        kinds = self.starter.schema.kinds
        for row, (field, text) in enumerate(self.starter.defaults, _FIRST):
            number, _, unit = text.partition(" ") if field.type.form == "quantity" else (text, "", "")
            unit = unit if text else written_names.unit_shown(field.type)
            sheet.write_row(row, 0, [kinds[field.kind].label[self.language], self.label_of(field)])
            self.cell(sheet, row, 2, field, number, self.left)
            sheet.write(row, 3, display_spelling(unit))
            self.offer(sheet, (row, 2, row, 2), field)

    def parameters(self) -> None:
        given = self.starter.parameters
        if rows := [(owner, *pair) for owner, values in given.items() for pair in values.items()]:
            sheet = self.sheet(
                self.word("parameters"), wording.PARAMETERS, RECORDS["parameters"], (26, 30, 14, 12)
            )
            for row, (owner, name, text) in enumerate(rows, _FIRST):
                number, _, unit = text.partition(" ")
                sheet.write_row(row, 0, [owner, name, float(number), display_spelling(unit)])

    def open_parameters(self) -> None:
        sets = self.starter.blank_for
        if rows := [(rule_set, name) for rule_set in sets for name in rule_set.scope.parameters]:
            keys, name = (*RECORDS["parameters"], "note"), self.word("parameters")
            sheet = self.sheet(name, wording.OPEN_PARAMETERS, keys, (24, 64, 14, 10, 44))
            for row, pair in enumerate(rows, _FIRST):
                self.open_parameter(sheet, row, *pair)

    def open_parameter(self, sheet: Any, row: int, rule_set: RuleSet, name: str) -> None:
        parameter, language = rule_set.scope.parameters[name], self.language
        note = wording.OWED[language]
        if parameter.value is not None:
            note = wording.IF_BLANK[language] + describe_value(parameter.value, parameter.type, language, 6)
        label = parameter_label(name, rule_set.spec, language)
        if parameter.label and label != parameter.label[language]:
            note = f"{parameter.label[language]}. {note}"
        sheet.write_row(row, 0, [rule_set.id, label], self.wrapped)
        sheet.write(row, 3, written_names.unit_shown(parameter.type))
        sheet.write(row, 4, note, self.note)
        if choices := written_names.choices(parameter.type, language):
            sheet.data_validation(row, 2, row, 2, {"validate": "list", "source": self.listed(choices)})

    def attestations(self) -> None:
        keys = ("rule", "question", "answer", "note")
        note = wording.ATTESTATIONS + wording.ALL_QUESTIONS if self.starter.blank_for else wording.ATTESTATIONS
        sheet = self.sheet(self.word("attestations"), note, keys, (38, 80, 12, 40))
        for row, rule in enumerate(self.starter.questions(), _FIRST):
            sheet.write(row, 0, rule.id)
            sheet.write(row, 1, rule.spec.title[self.language], self.wrapped)
        answers = written_names.choices(BOOLEAN, self.language)
        sheet.data_validation(_FIRST, 2, _LAST, 2, {"validate": "list", "source": answers})

    def name_of(self, kind: Kind) -> str:
        return self.directions.sheet(kind)

    def label(self, column: Column) -> str:
        return self.label_of(column.field) if column.field else written_names.ID_HEADER

    def label_of(self, field: Field) -> str:
        return written_names.field_label(field, self.directions.names(field.kind), self.language)

    def width(self, header: str, column: Column) -> int:
        cells = (str(self.shown(column.field, text)) for text in column.texts if text)
        return 3 + max(9, len(header) // 2, *map(len, header.split()), *map(len, cells))

    def format_of(self, field: Field | None) -> Any:
        form = field.type.form if field else "text"
        return self.date if form == "date" else self.text if form in ("text", "reference") else None

    def shown(self, field: Field | None, text: str) -> str | float | datetime.date:
        form = field.type.form if field else "text"
        if field and form == "boolean":
            return describe_value(parse_boolean(text), field.type, self.language)
        if form == "date":
            return datetime.date.fromisoformat(text)
        if form == "quantity" and re.fullmatch(r"-?[\d.]+", text):
            return float(text)
        return field.choice_label(text)[self.language] if field else text

    def cell(self, sheet: Any, row: int, index: int, field: Field | None, text: str | None, plain: Any) -> None:
        sheet.write(row, index, self.shown(field, text) if text else None, self.format_of(field) or plain)

    def offer(self, sheet: Any, area: tuple[int, int, int, int], field: Field | None) -> None:
        """A drop-down list. It only warns, since the readers know more spellings than it holds."""
        if field and (source := self.choices(field)):
            sheet.data_validation(*area, {"validate": "list", "source": source, "error_type": "warning"})

    def choices(self, field: Field) -> str | list[str] | None:
        if choices := written_names.choices(field.type, self.language, field):
            return choices if field.type.form == "boolean" else self.listed(choices)
        target = next((s.kind for s in self.starter.sections if s.kind.name == field.type.target), None)
        if target is None:
            return None
        quoted = self.name_of(target).replace("'", "''")
        return f"='{quoted}'!$A${_FIRST + 1}:$A${_LAST + 1}"

    def listed(self, choices: list[str]) -> str:
        """Their range in the hidden sheet."""
        if choices not in self.lists:
            self.lists.append(choices)
        letter = column_letters(self.lists.index(choices) + 1)
        sheet = f"'{self.lists_name}'" if " " in self.lists_name else self.lists_name
        return f"={sheet}!${letter}$1:${letter}${len(choices)}"
