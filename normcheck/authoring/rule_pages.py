"""What a rule set says, drawn from the set itself."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from normcheck.authoring.field_pages import FieldPages
from normcheck.authoring.outline import Block, Code, Facts, Grid, Heading
from normcheck.base.phrases import Phrases
from normcheck.base.text import Language, Text
from normcheck.language import nodes
from normcheck.model.fields import Field
from normcheck.model.tables import Band, Key, Table
from normcheck.model.types import Type
from normcheck.model.values import describe_value
from normcheck.rulesets.library import editions_of, installed_sets
from normcheck.rulesets.merging import merge_edition
from normcheck.rulesets.rules import Rule, RuleSet

_MOST_ROWS = 60


class RulePages:
    def __init__(self, language: Language) -> None:
        self.language: Language = language
        self.say = Phrases("authoring", language)

    def text(self, text: Text | None) -> str:
        return text[self.language] if text else ""

    def header(self, *keys: str) -> list[str]:
        return [self.say(key) for key in keys]

    def installed(self) -> list[Block]:
        rows = []
        for name in installed_sets():
            for edition in editions_of(name, Path()):
                spec = merge_edition(edition, None).spec
                rows.append([Code(name), edition.describe(), str(len(spec.rules)), self.text(spec.title)])
        return [Grid(self.header("set", "edition", "rules", "title"), rows)]

    def index(self, rule_set: RuleSet) -> list[Block]:
        rows = [
            [Code(rule.id), str(rule.spec.clause), self.say(rule.spec.level), self.text(rule.spec.title)]
            for rule in rule_set.rules
        ]
        return [self.title(rule_set), Grid(self.header("rule", "clause", "level", "title"), rows)]

    def title(self, rule_set: RuleSet) -> Heading:
        return Heading(1, f"{rule_set.id}@{rule_set.spec.edition}: {self.text(rule_set.spec.title)}")

    def whole(self, rule_set: RuleSet) -> Iterator[Block]:
        spec, say = rule_set.spec, self.say
        yield self.title(rule_set)
        pairs = {
            "edition": rule_set.edition.describe(),
            "source": self.text(spec.source),
            "extends": Code(spec.extends or ""),
            "when": Code(spec.when or ""),
        }
        yield Facts([(say(key), text) for key, text in pairs.items()])
        if spec.replaces:
            replaced = spec.replaces.items()
            yield Facts([(say("replaces"), Code(f"{name} = {each.formula}")) for name, each in replaced])
        yield from map(self.text, spec.notes)
        for rule in rule_set.rules:
            yield from self.rule(rule)
        yield from self.parts(rule_set, spec.parameters, rule_set.values, rule_set.scope.own_tables.values())
        if inputs := [(repr(field), field) for field in rule_set.scope.declared.values()]:
            yield Heading(2, say("fields"))
            yield FieldPages(rule_set.scope.schema, self.language).grid(inputs, with_sheet=True)
        if spec.not_covered:
            yield Heading(2, say("not_covered"))
            rows = [[str(c.clause), f"{self.text(c.title)}. {self.text(c.reason)}"] for c in spec.not_covered]
            yield Grid(self.header("clause", "reason"), rows)

    def one(self, rule: Rule) -> Iterator[Block]:
        """A rule with its examples, and the parameters, values and tables of its set that it leans on."""
        yield from self.rule(rule)
        parts, schema = [*rule.applies.walk(), *rule.require.walk()], rule.rule_set.scope.schema
        values: list[Field] = []
        for part in parts:
            if isinstance(part, nodes.Read) and part.field in rule.rule_set.values and part.field not in values:
                values.append(part.field)
                parts += formula.walk() if (formula := schema.formula(part.field)) else ()
        names = {part.name.rpartition(".")[2] for part in parts if isinstance(part, nodes.Parameter)}
        tables = dict.fromkeys(part.table for part in parts if isinstance(part, nodes.LookUp))
        parameters = [name for name in rule.rule_set.spec.parameters if name in names]
        yield from self.parts(rule.rule_set, parameters, values, tables)
        if examples := rule.spec.examples:
            yield Heading(2, self.say("examples"))
            given = ({**e.given, **e.parameters, **dict.fromkeys(e.others, "…")}.items() for e in examples)
            listed = (", ".join(f"{key}: {value}" for key, value in each) for each in given)
            yield Facts([(example.expect, Code(text)) for example, text in zip(examples, listed, strict=True)])

    def rule(self, rule: Rule) -> Iterator[Block]:
        spec, say = rule.spec, self.say
        yield Heading(2, f"{rule.id}: {self.text(spec.title)}")
        pairs = {
            "clause": str(spec.clause),
            "level": "; ".join(say(key) for key in (spec.level, spec.basis) if key),
            "source": self.text(spec.source),
            "url": Code(spec.url or ""),
            "for": Code(spec.kind),
            "when": Code(spec.when or ""),
            "require": say("attested") if spec.attest else Code(spec.require or ""),
            "otherwise": say("justified") if spec.justify else "",
            "note": self.text(spec.note),
            "remedy": self.text(spec.remedy),
            "vary": Code(", ".join(spec.vary)),
        }
        yield Facts([(say(key), text) for key, text in pairs.items()])

    def parts(
        self, rule_set: RuleSet, parameters: Iterable[str], values: Iterable[Field], tables: Iterable[Table]
    ) -> Iterator[Block]:
        if rows := [self.parameter(rule_set, name) for name in parameters]:
            yield Heading(2, self.say("parameters"))
            yield Grid(self.header("name", "value", "meaning"), rows)
        if rows := [[Code(repr(f)), f.type.unit.text, Code(f.spec.formula or "")] for f in values]:
            yield Heading(2, self.say("values"))
            yield Grid(self.header("name", "unit", "formula"), rows)
        for table in tables:
            yield from self.table(table)

    def parameter(self, rule_set: RuleSet, name: str) -> list[str]:
        spec = rule_set.spec.parameters[name]
        bounds = (f"{sign} {bound}" for sign, bound in (("≥", spec.min), ("≤", spec.max)) if bound)
        allowed = ", ".join((*spec.choices, *bounds))
        meaning = filter(None, (self.text(spec.label), allowed, self.text(spec.source)))
        owed = self.say("owed") + (f" ({spec.unit})" if spec.unit else "")
        return [Code(name), str(spec.value or owed), "; ".join(meaning)]

    def table(self, table: Table) -> Iterator[Block]:
        spec = table.spec
        yield Heading(
            2, f"{self.say('table')} {table.name}" + (f": {self.text(spec.title)}" if spec.title else "")
        )
        facts = {"source": self.text(spec.source), "interpolated": Code(spec.interpolate or "")}
        if any(facts.values()):
            yield Facts([(self.say(key), text) for key, text in facts.items()])
        rows = [
            [self.key(key, type) for key, type in zip(row.keys, table.keys.values(), strict=True)]
            + [
                describe_value(row.values[n], t, self.language, 6).replace("?", "–")
                for n, t in table.columns.items()
            ]
            for row in table.rows[:_MOST_ROWS]
        ]
        yield Grid([*table.keys, *table.columns], rows)
        if len(table.rows) > _MOST_ROWS:
            yield self.say("more_rows", n=len(table.rows) - _MOST_ROWS)

    def key(self, key: Key, type: Type) -> str:
        if not isinstance(key, Band):
            return self.say("anything") if key is None else ", ".join(sorted(key))
        if key.low == key.high:
            return describe_value(bool(key.low) if type.form == "boolean" else key.low, type, self.language, 6)
        ends = (("≥" if key.has_low else ">", key.low), ("≤" if key.has_high else "<", key.high))
        finite = ((sign, end) for sign, end in ends if abs(end) < float("inf"))
        return ", ".join(f"{sign} {describe_value(end, type, self.language, 6)}" for sign, end in finite)
