"""Reads the form sheets of a workbook as the YAML that they replace."""

import re
from collections.abc import Iterator
from typing import Any

from normcheck.base.documents import Mapping, Scalar, Source, place_of, reworded
from normcheck.base.errors import Problem, located, refuse
from normcheck.base.text import Text, abridge
from normcheck.readers.formats.grid import Grid, Stored
from normcheck.readers.formats.workbooks import Workbook
from normcheck.readers.names import key_of
from normcheck.readers.project.form_sheets import MAPPINGS, PROJECT_SHEET, RECORDS
from normcheck.readers.project.spanish_keys import SPANISH, english_key
from normcheck.readers.values.spoilt_cells import refuse_damage
from normcheck.units.decimal_marks import unambiguous
from normcheck.units.registry import is_unit

Record = dict[str, Scalar]
_HEADING = (
    "normcheck",
    "name",
    "author",
    "client",
    "site",
    "date",
    "language",
    "rules",
    "network",
    "budget",
    "decimal",
    "dates",
)


def workbook_document(book: Workbook, notices: list[Problem]) -> tuple[dict[str, Any], list[str]]:
    """What its own sheets say, and the sheets that are left, which may be tables of elements."""
    document: dict[str, Any] = {}
    left = []
    for sheet in book.visible:
        if is_project_sheet(sheet):
            document |= _heading(book.grid(sheet), notices)
        elif key := english_key(sheet, RECORDS):
            document[key] = _section(key, list(_records(book.grid(sheet), RECORDS[key])))
        else:
            left.append(sheet)
    return document, left


def is_project_sheet(sheet: str) -> bool:
    return key_of(sheet) in (key_of(PROJECT_SHEET.en), key_of(PROJECT_SHEET.es))


def _heading(grid: Grid, notices: list[Problem]) -> dict[str, Any]:
    pairs = form(grid)
    mapped: dict[str, dict[str, str]] = {}
    for key in list(pairs):
        first, _, part = key.partition(".")
        if part and (section := english_key(first, MAPPINGS)):
            mapped.setdefault(section, {})[reworded(key, part)] = pairs.pop(key)
    notices += unread_rows([key for key in pairs if not english_key(key, _HEADING)])
    heading = {name: value for key, value in pairs.items() if (name := english_key(key, _HEADING))}
    if rules := heading.get("rules"):
        heading["rules"] = [reworded(rules, name.strip()) for name in re.split(r"[,;\n]", rules) if name.strip()]
    return heading | mapped


def unread_rows(keys: list[str]) -> list[Problem]:
    names = abridge((f"'{key}'" for key in keys), 20)
    message = Text(f"rows that are not read: {names}", f"filas que no se leen: {names}")
    return [Problem(message, place_of(keys[0]))] if keys else []


def form(grid: Grid) -> Mapping:
    """A sheet with a row for each field: its name, its value and perhaps its unit."""
    pairs = Mapping()
    headed = _header(grid, ("field", "value", "unit")) is not None
    for record in _records(grid, ("field", "value", "unit")) if headed else _unheaded(grid):
        if "value" in record:
            # The unit in `columns.Medido (mm)` is part of the header that it names.
            is_mapping = "." in record["field"] and english_key(record["field"].partition(".")[0], MAPPINGS)
            name, unit = (record["field"], "") if is_mapping else _name_and_unit(record["field"])
            _put(pairs, reworded(record["field"], name), _value(record, unit))
    return pairs


def _name_and_unit(text: str) -> tuple[str, str]:
    match = re.fullmatch(r"(.*?)\s*[(\[](.*)[)\]]", text.rstrip(": "))
    return (match[1], match[2]) if match and is_unit(match[2]) else (text.rstrip(": "), "")


def _value(record: Record, unit: str = "") -> str:
    value, unit = record["value"], record.get("unit") or unit
    return reworded(value, f"{value} {unit}") if unit.strip("-–") and value[-1].isdigit() else value


def _scalar(grid: Grid, row: int, column: int, *, numeric: bool) -> Scalar:
    text, place = grid.columns[column][row], grid.place(row, column)
    with located(place):
        refuse_damage(text, None)
    if numeric and isinstance(text, Stored):
        text = f"{unambiguous(text)} {text.suffix}" if is_unit(text.suffix) else unambiguous(text)
    scalar = Scalar(text)
    scalar.source, scalar.line, scalar.cell = Source(grid.file), place.line, place.cell
    return scalar


def _unheaded(grid: Grid) -> Iterator[Record]:
    used = [index for index, column in enumerate(grid.columns) if any(column)]
    names = dict(zip(("field", "value", "unit"), range(used[0], len(grid.columns)), strict=False)) if used else {}
    for row in range(grid.size):
        if "field" in (record := _record(grid, row, names)):
            yield {name: cell for name, cell in record.items() if name != "unit" or is_unit(cell)}


def _record(grid: Grid, row: int, columns: dict[str, int]) -> Record:
    filled = {name: index for name, index in columns.items() if grid.columns[index][row]}
    record = Mapping({name: _scalar(grid, row, index, numeric=name == "value") for name, index in filled.items()})
    record.source, record.line, record.cell = Source(grid.file), grid.lines[row], grid.place(row).cell
    return record


def _header(grid: Grid, names: tuple[str, ...]) -> tuple[int, dict[str, int]] | None:
    for row in range(min(grid.size, 20)):
        columns = {name: index for index, text in enumerate(grid.row(row)) if (name := english_key(text, names))}
        if names[0] in columns and len(columns) > 1:
            return row, columns
    return None


def _records(grid: Grid, names: tuple[str, ...]) -> Iterator[Record]:
    if (header := _header(grid, names)) is None:
        if not grid.is_empty:
            en, es = ", ".join(names), ", ".join(SPANISH[name][0] for name in names)
            raise refuse(
                f"the sheet needs the columns: {en}", f"la hoja necesita las columnas: {es}", grid.place(0)
            )
        return
    for row in range(header[0] + 1, grid.size):
        if record := _record(grid, row, header[1]):
            needed = names[:2] if "value" in names[2:] else names[:1]
            if absent := next((name for name in needed if name not in record), None):
                raise refuse(f"'{absent}' is missing", f"falta '{SPANISH[absent][0]}'", grid.place(row))
            yield record


def _put(mapping: dict[str, Any], key: str, value: object) -> None:
    if key in mapping:
        raise refuse(f"'{key}' is given twice; keep one", f"'{key}' aparece dos veces; deje una", place_of(key))
    mapping[key] = value


def _section(key: str, records: list[Record]) -> Any:
    if key == "waivers":
        return records
    section: dict[str, Any] = {}
    for record in records:
        if key == "attestations" and "answer" in record:
            _put(section, record.pop("rule"), record)
        elif "value" in record:
            owner, name = (record[column] for column in RECORDS[key][:2])
            bare, unit = _name_and_unit(name)
            _put(section.setdefault(owner, {}), reworded(name, bare), _value(record, unit))
    return section
