"""A rule set with its expressions compiled."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from normcheck.base.documents import place_of, reworded
from normcheck.base.errors import Place, Problems, not_known, refuse
from normcheck.base.text import Text
from normcheck.language import nodes
from normcheck.language.checker import ALWAYS, compile_expression
from normcheck.language.nodes import Node, Parameter
from normcheck.model.fields import Field
from normcheck.model.types import BOOLEAN
from normcheck.rulesets.annex import check_subjects
from normcheck.rulesets.library import Edition
from normcheck.rulesets.merging import Days
from normcheck.rulesets.schema import PROJECT
from normcheck.rulesets.scope import RuleSetScope
from normcheck.rulesets.specs import ReplacementSpec, RuleSetSpec, RuleSpec


@dataclass(eq=False)
class RuleSet:
    spec: RuleSetSpec
    edition: Edition
    scope: RuleSetScope
    ancestors: tuple[str, ...]
    files: dict[str, Path]
    days: Days
    rules: list["Rule"] = field(default_factory=list)
    values: list[Field] = field(default_factory=list)
    replaced: dict[Field, ReplacementSpec] = field(default_factory=dict)
    #: The set's own `when`, on the project.
    applies: Node = ALWAYS

    @property
    def id(self) -> str:
        return str(self.spec.id)

    @property
    def is_shipped(self) -> bool:
        return self.edition.is_shipped

    def compile(self) -> None:
        problems = Problems()
        self.values = self.scope.compile_values(problems)
        if self.spec.when:
            with problems.caught():
                self.applies = compile_expression(self.spec.when, PROJECT, self.scope, BOOLEAN)
        for spec in self.spec.rules:
            with problems.caught(place_of(spec.id)):
                self.rules.append(_compile_rule(spec, self))
        check_subjects(self.spec.annex, self.scope, problems)
        problems.raise_any()


@dataclass(frozen=True, eq=False)
class Rule:
    """An attestation is judged once, on the project, if its `when` holds for any element."""

    rule_set: RuleSet
    spec: RuleSpec
    kind: str
    when: Node
    require: Node
    show: tuple[Field, ...] = ()
    vary: tuple[Field, ...] = ()

    @property
    def id(self) -> str:
        return f"{self.rule_set.id}/{self.spec.id}"

    @property
    def names(self) -> tuple[str, ...]:
        """Its id, and the ids that it has in the sets that this one extends."""
        return tuple(f"{name}/{self.spec.id}" for name in (self.rule_set.id, *self.rule_set.ancestors))

    @property
    def required(self) -> bool:
        return self.spec.level == "required"

    @property
    def place(self) -> Place | None:
        return place_of(self.spec.require) or place_of(self.spec.id)

    @property
    def applies(self) -> Node:
        """The set's scope and the rule's own `when`."""
        if self.rule_set.applies is ALWAYS:
            return self.when
        scope = nodes.Single(BOOLEAN, (self.rule_set.applies,), PROJECT)
        return nodes.Logic(BOOLEAN, (scope, self.when), "and")

    def answered(self, answer: bool | None, place: Place | None) -> "Rule":
        question = Parameter(BOOLEAN, (), answer, self.id, self.spec.title, place, "attestation")
        return replace(self, require=question)

    def lacking_elements(self) -> "Rule":
        """What stands for the rule when the project lists nothing for it to judge."""
        kind = self.rule_set.scope.schema.kinds[self.kind]
        owed = Parameter(BOOLEAN, (), None, kind.key, kind.plural_label, sort="elements")
        return replace(self, kind=PROJECT, when=ALWAYS, require=owed, show=())


def _compile_rule(spec: RuleSpec, rule_set: RuleSet) -> Rule:
    scope, problems = rule_set.scope, Problems()
    kind = scope.at(spec.kind).kind(spec.kind)
    if spec.attest == (spec.require is not None):
        raise refuse(
            "a rule has either 'require' or 'attest: true'", "una regla lleva 'require' o 'attest: true'"
        )
    if spec.attest and spec.justify:
        raise refuse("'justify' goes with 'require'", "'justify' acompaña a 'require'")
    if spec.basis == "unverified" and spec.level == "required":
        raise refuse(
            "an unverified limit cannot be required; write 'level: recommended'",
            "un límite sin verificar no puede ser obligatorio; escriba 'level: recommended'",
        )
    parts: list[Node] = []
    for text in (spec.when, spec.require):
        with problems.caught():
            parts.append(ALWAYS if text is None else compile_expression(text, kind.name, scope, BOOLEAN))
    problems.raise_any()
    when, require = parts
    if spec.attest:
        anywhere = nodes.Aggregate(BOOLEAN, (when, ALWAYS), "any", kind.key, kind.name, None)
        once = when if kind.name == PROJECT else anywhere
        return Rule(rule_set, spec, PROJECT, once, require).answered(None, None)
    show = tuple(_field(name, kind.name, scope) for name in spec.show)
    vary = tuple(_varied(name, kind.name, scope) for name in spec.vary)
    return Rule(rule_set, spec, kind.name, when, require, show, vary)


def _field(name: str, kind: str, scope: RuleSetScope) -> Field:
    view = scope.at(name)
    if field := view.field(kind, name):
        return field
    what = Text(f"field of {kind}", f"en {kind} el campo")
    raise not_known(what, name, view.field_names(kind), place_of(name))


def _varied(path: str, kind: str, scope: RuleSetScope) -> Field:
    """`size`, or `pipe.size` of another kind."""
    owner, _, name = path.rpartition(".")
    return _field(reworded(path, name), scope.at(path).kind(owner).name if owner else kind, scope)
