"""The names to give a user for sheets, columns and rows. Each is one that the readers take back unchanged."""

import re
from collections.abc import Mapping

from normcheck.base.text import Language, Text, fold
from normcheck.model.fields import Field, Kind
from normcheck.model.types import Type
from normcheck.readers.names import FieldNames, find_kind, key_of
from normcheck.readers.project.form_sheets import PROJECT_SHEET, RECORDS
from normcheck.readers.project.spanish_keys import SPANISH, english_key
from normcheck.units.spellings import display_spelling

ID_HEADER = "Id"
#: The first cell of the hidden sheet that holds our drop-down lists, which need not be searched for data.
LISTS_MARK = "normcheck: drop-down lists"
YES_NO = Text("yes,no", "sí,no")
#: What Excel allows as the name of a sheet.
_SHEET_NAME = re.compile(r"(?!')[^\[\]:*?/\\]{1,31}(?<!')")


def word(key: str, language: Language) -> str:
    """A key of a project file as a workbook has it: `attestations` is `Declaraciones`."""
    return Text(key, SPANISH.get(key, (key,))[0])[language].capitalize()


def sheet_name(kind: Kind, kinds: Mapping[str, Kind], language: Language) -> str:
    def will_do(name: str) -> bool:
        is_reserved = english_key(name, RECORDS) or key_of(name) in map(key_of, vars(PROJECT_SHEET).values())
        return bool(_SHEET_NAME.fullmatch(name)) and not is_reserved and find_kind(name, kinds) is kind

    names = (kind.plural_label[language], kind.label[language], kind.key, kind.name)
    return next(filter(will_do, names), kind.key[:31])


def unit_shown(type: Type) -> str:
    return display_spelling(type.unit.text) if type.form == "quantity" else ""


def with_unit(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def field_label(field: Field, names: FieldNames, language: Language) -> str:
    """Its label, unless that would be read as another field, or as several."""
    from normcheck.readers.layout.headers import Headers

    label = field.label[language]
    heading = Headers(names).heading(with_unit(label, unit_shown(field.type)))
    is_clear = heading is not None and heading.name == field.name and not heading.rivals
    if names.kind.spec.single:
        is_clear = is_clear and list(names.meanings(label))[:1] == [field.name]
    return label if is_clear else field.name


def header(field: Field, names: FieldNames, language: Language) -> str:
    return with_unit(field_label(field, names, language), unit_shown(field.type))


def choices(type: Type, language: Language, field: Field | None = None) -> list[str]:
    """What a drop-down list offers. A label that two choices share gives way to their keys."""
    if type.form == "boolean":
        return YES_NO[language].split(",")
    if field is None:
        return list(type.choices)
    labels = {key: field.choice_label(key)[language] for key in type.choices}
    return [label if field.spellings.get(fold(label)) == key else key for key, label in labels.items()]
