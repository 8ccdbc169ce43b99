"""Every kind and field that a rule can read, drawn from their declarations."""

from collections.abc import Iterator

from normcheck.authoring.outline import Block, Code, Facts, Grid, Heading
from normcheck.base.errors import not_known
from normcheck.base.phrases import Phrases
from normcheck.base.text import Language, Text, fold
from normcheck.model.fields import Field, Kind
from normcheck.readers import written_names
from normcheck.readers.layout.headers import Headers
from normcheck.readers.names import ID, FieldNames, find_kind, key_of, kind_names
from normcheck.readers.project.form_sheets import PROJECT_SHEET
from normcheck.rulesets.schema import PROJECT, Schema


def _names_of(field: Field) -> tuple[str, ...]:
    return field.name, field.label.en, field.label.es, *field.spec.aliases


class FieldPages:
    def __init__(self, schema: Schema, language: Language) -> None:
        self.schema = schema
        self.language: Language = language
        self.say = Phrases("authoring", language)

    def about(self, word: str | None) -> list[Block]:
        """All the kinds, one kind, one `kind.field`, or the fields that a word is found in."""
        if word is None:
            return [*self.kinds(), self.say("fields_hint")]
        if kind := self.kind_named(word):
            return list(self.kind(kind))
        owner, _, name = word.partition(".")
        if name and (kind := self.kind_named(owner)):
            return list(self.field(self.field_named(kind, name)))
        every = [field for kind in self.schema.kinds for field in self.schema.statable(kind).values()]
        found = [field for field in every if fold(word) in fold(" ".join(_names_of(field)))]
        found = found or [field for field in every if fold(word) in field.spellings]
        if not found:
            labelled: list[Kind | Field] = [*self.schema.kinds.values(), *every]
            names = [text for each in labelled for text in (each.name, each.label[self.language].lower())]
            raise not_known(Text("kind or field", "el tipo de elemento o campo"), word, names)
        return [self.grid([(repr(field), field) for field in found], with_sheet=True)]

    def kind_named(self, word: str) -> Kind | None:
        """As a sheet may be named, in either language."""
        kinds = self.schema.kinds
        exact = (kind for kind in kinds.values() if word in (kind.name, kind.key))
        computed = (kind for kind in kinds.values() if key_of(word) in map(key_of, kind_names(kind)))
        return next(exact, None) or find_kind(word, kinds) or next(computed, None)

    def field_named(self, kind: Kind, word: str) -> Field:
        """As a column may be headed."""
        names = FieldNames(kind, self.schema.statable(kind.name))
        heading = None if self.schema.holder(kind.name, word) else Headers(names).heading(word)
        return self.schema.public(f"{kind.name}.{heading.name if heading and heading.name != ID else word}")

    def sheet(self, kind: Kind) -> str:
        if kind.name == PROJECT:
            return PROJECT_SHEET[self.language]
        return "" if kind.created_by else written_names.sheet_name(kind, self.schema.kinds, self.language)

    def kinds(self) -> list[Block]:
        rows = [
            [
                Code(name),
                Code(self.key(kind)),
                self.sheet(kind),
                str(len(self.schema.statable(name))),
                kind.label[self.language],
            ]
            for name, kind in sorted(self.schema.kinds.items())
        ]
        return [Grid([self.say(key) for key in ("kind", "key", "sheet", "fields", "meaning")], rows)]

    def key(self, kind: Kind) -> str:
        return "" if kind.created_by else kind.key

    def kind(self, kind: Kind) -> Iterator[Block]:
        yield Heading(1, f"{kind.name}: {kind.label[self.language]}")
        groups = ", ".join(f"{name} ({field})" for name, field in kind.relations.items())
        facts = {
            "key": Code(self.key(kind)),
            "sheet": self.sheet(kind),
            "made_by": kind.created_by.title[self.language] if kind.created_by else "",
            "in_rules": Code(f"{kind.name}.…" if kind.spec.single else f"count({kind.key})"),
            "groups": Code(groups),
        }
        yield Facts([(self.say(key), text) for key, text in facts.items()])
        subjects: dict[str, list[tuple[str, Field]]] = {}
        for name, field in self.schema.statable(kind.name).items():
            subject = field.subject[self.language] if field.subject and name not in kind.everyday else ""
            subjects.setdefault(subject, []).append((name, field))
        for subject, fields in sorted(subjects.items()):
            if len(subjects) > 1:
                yield Heading(2, subject or self.say("general"))
            yield self.grid(fields)

    def grid(self, fields: list[tuple[str, Field]], *, with_sheet: bool = False) -> Grid:
        rows = []
        for name, field in fields:
            sheet = self.sheet(self.schema.kinds[field.kind]) if with_sheet else ""
            meaning = f"{sheet} → {self.meaning(field)}" if sheet else self.meaning(field)
            rows.append([Code(name), self.unit(field), self.role(field), meaning])
        return Grid([self.say(key) for key in ("field", "unit", "role", "header")], rows)

    def unit(self, field: Field) -> str:
        type = field.type
        if type.form == "quantity":
            return type.unit.text or self.say("type_integer" if type.whole else "type_number")
        return f"→ {type.target}" if type.target else self.say(f"type_{type.form}")

    def role(self, field: Field) -> str:
        if field.is_derived or field.spec.from_rules:
            return self.say("role_property" if field.spec.role == "property" else "role_result")
        return self.say("role_default" if field.spec.default else "role_input")

    def meaning(self, field: Field) -> str:
        """Its header, what its cells may hold, and the other headers that are read as it."""
        text = field.label[self.language]
        if field.type.choices:
            text += f": {self.choices(field)}"
        # A default that is a formula is too long for a list.
        if (default := field.spec.default) and len(default.split()) <= 2:
            text += f". {self.say('default')}: {default}"
        if field.spec.aliases:
            text += f". {self.say('aliases')}: {', '.join(field.spec.aliases)}"
        return text

    def choices(self, field: Field) -> str:
        """Rules use the key, which follows a label that is not the same word."""
        labels = {key: field.choice_label(key)[self.language] for key in field.type.choices}
        return ", ".join(key if fold(label) == fold(key) else f"{label} ({key})" for key, label in labels.items())

    def field(self, field: Field) -> Iterator[Block]:
        spec, language = field.spec, self.language
        yield Heading(1, f"{field}: {field.label[language]}")
        bounds = ((">", spec.above), ("≥", spec.min), ("≤", spec.max))
        source = spec.source or (field.calculation and field.calculation.source)
        kind = self.schema.kinds[field.kind]
        names = FieldNames(kind, self.schema.statable(field.kind))
        facts = {
            "sheet": self.sheet(kind),
            "header": written_names.header(field, names, language) if field.name in names.fields else "",
            "unit": self.unit(field),
            "role": self.role(field),
            "choices": self.choices(field),
            "range": ", ".join(f"{sign} {bound}" for sign, bound in bounds if bound is not None),
            "formula": Code(spec.formula or ""),
            "made_by": field.calculation.title[language] if field.calculation else "",
            "default": Code(spec.default or ""),
            "aliases": ", ".join(spec.aliases),
            "options": ", ".join(spec.options),
            "source": source[language] if source else "",
            "note": spec.note[language] if spec.note else "",
        }
        yield Facts([(self.say(key), text) for key, text in facts.items()])
