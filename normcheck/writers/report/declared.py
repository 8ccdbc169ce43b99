"""What the installed domains and the rule sets in use declare for the annex. It is read only for a report."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from normcheck.base.specs import read_installed
from normcheck.engine.evaluator import Evaluator
from normcheck.language.names import Context as Scope
from normcheck.language.nodes import Node, reads
from normcheck.model.arrays import TRUE, Mask
from normcheck.model.domains import extensions
from normcheck.model.fields import Field
from normcheck.model.types import ANY, BOOLEAN, Type
from normcheck.rulesets.annex import AnnexFile, SubjectSpec, UnitsSpec, compiled, field_path
from normcheck.rulesets.rules import RuleSet
from normcheck.rulesets.schema import PROJECT


@cache
def annex_files() -> list[AnnexFile]:
    return read_installed(AnnexFile, [path for offered in extensions("annex") for path in offered])


@dataclass(frozen=True)
class Names:
    """Reads a declaration's expressions with the names that its domain or its rule set sees."""

    evaluator: Evaluator
    scope: Scope

    def kind(self, written: str) -> str:
        known = self.scope.at(written).kind_named(written)
        return known.name if known else self.evaluator.schema.kind(written).name

    def node(self, text: str, kind: str, wanted: Type = ANY) -> Node:
        return compiled(text, kind, self.scope, wanted)

    def field(self, path: str) -> Field:
        kind, name = field_path(path)
        return reads(self.node(name, kind))[0].field

    def holds(self, text: str | None, kind: str = PROJECT) -> Mask:
        """On each element; a condition that is absent holds."""
        holds: Mask = self.evaluator.column(self.node(text or "true", kind, BOOLEAN), self.kind(kind)) == TRUE
        return holds


@dataclass(frozen=True)
class Subject:
    id: str
    spec: SubjectSpec
    names: Names


def declared_subjects(evaluator: Evaluator, rule_sets: Iterable[RuleSet]) -> list[Subject]:
    """In their order. A rule set's subject takes the place of a domain's with the same id."""
    homes: list[tuple[dict[str, SubjectSpec], Scope]] = [(file.annex, evaluator.schema) for file in annex_files()]
    homes += [(rule_set.spec.annex, rule_set.scope) for rule_set in rule_sets]
    subjects = {
        name: Subject(name, spec, Names(evaluator, scope)) for own, scope in homes for name, spec in own.items()
    }
    return sorted(subjects.values(), key=lambda subject: subject.spec.order)


def units_in_force(evaluator: Evaluator) -> list[UnitsSpec]:
    names = Names(evaluator, evaluator.schema)
    return [units for file in annex_files() for units in file.units if names.holds(units.when).all()]
