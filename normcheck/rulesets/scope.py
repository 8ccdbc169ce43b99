"""The names that one rule set sees: its own parameters, fields, values and tables, then everyone's."""

from collections.abc import Collection, Iterable, Mapping
from pathlib import Path

from normcheck.base.documents import Located, place_of
from normcheck.base.errors import InputError, Problems, located, refuse
from normcheck.language import nodes
from normcheck.language.checker import compile_expression
from normcheck.language.nodes import Parameter
from normcheck.model.fields import Field, Kind
from normcheck.model.first_release import came_later
from normcheck.model.specs import FieldSpec, KindSpec, TableSpec
from normcheck.model.tables import Table
from normcheck.model.values import parse_value
from normcheck.rulesets.contents import Name
from normcheck.rulesets.later_names import VALUE_PREFIX
from normcheck.rulesets.merging import Merged
from normcheck.rulesets.parameters import parameters_of
from normcheck.rulesets.schema import PROJECT, Schema, already_declared

ID = "id"


class RuleSetScope:
    """What a set declares is its own: it cannot change what another set checks."""

    def __init__(
        self, merged: Merged, schema: Schema, settings: Mapping[str, str | None], own_kinds: Collection[str]
    ) -> None:
        """`own_kinds` are those for which a domain's kind of the same name was set aside."""
        spec = self.spec = merged.spec
        self.merged, self.schema, self.own_kinds = merged, schema, own_kinds
        self.own_tables = {name: Table(name, table, _folder_of(table)) for name, table in spec.tables.items()}
        self.tables: Mapping[str, Table] = {**schema.tables, **self.own_tables}
        self.parameters: Mapping[str, Parameter] = parameters_of(spec, settings, merged.files)
        self.declared_kinds: list[tuple[Kind, KindSpec]] = []
        #: Its fields that have no formula, by kind and name.
        self.declared: dict[tuple[str, str], Field] = {}
        self._specs: dict[tuple[str, str], FieldSpec] = {}
        self._values: dict[tuple[str, str], Field | InputError | None] = {}

    def at(self, text: str | None) -> "View":
        file = place.file if (place := place_of(text)) else ""
        return View(self, self.merged.later.get(file, frozenset()), self.merged.set_aside(file))

    def declare_kinds(self) -> None:
        for name, spec in self.spec.kinds.items():
            kind = self.at(None).kind_named(name) or self.schema.add_kind(name, spec)
            self.declared_kinds.append((kind, spec))

    def declare_fields(self, problems: Problems, *, in_force: bool) -> None:
        """Two sets may declare one field; if both are `in_force`, they must agree on its type."""
        formulas = [(kind, name, spec) for kind, each in self.spec.values.items() for name, spec in each.items()]
        for kind, declared in self.declared_kinds:
            formulas += [(kind.written or kind.name, n, f) for n, f in declared.fields.items() if f.formula]
            for name, spec in ((name, spec) for name, spec in declared.fields.items() if not spec.formula):
                with problems.caught(place_of(spec.unit or spec.ref) or place_of(self.spec.id)):
                    self._declare(kind, name, spec, in_force)
        for kind_name, name, spec in formulas:
            with problems.caught(place_of(spec.formula or spec.unit)):
                self._take_value(self.at(spec.formula).kind(kind_name), name, spec, in_force)

    def _declare(self, kind: Kind, name: str, spec: FieldSpec, in_force: bool) -> None:
        field = self._new(kind.name, name, spec)
        _ = field.type
        self.declared[kind.name, name] = field
        rivals = (other for other in self.schema.scopes if (other.kind, other.name) == (kind.name, name))
        first = next((other for other in rivals if other.declared_by), field)
        if in_force and not first.type.matches(field.type):
            raise already_declared(field, first)
        self.schema.scopes[field] = self
        kind.fields.setdefault(name, field)
        if field.spec.ref and field.spec.inverse:
            self.schema.kinds[field.spec.ref].relations.setdefault(field.spec.inverse, field)

    def _new(self, kind: str, name: str, spec: FieldSpec) -> Field:
        if spec.ref and (target := self.at(spec.ref).kind(spec.ref).name) != spec.ref:
            spec = spec.model_copy(update={"ref": target})
        return Field(kind, name, spec, declared_by=str(self.spec.id))

    def _take_value(self, kind: Kind, name: str, spec: FieldSpec, in_force: bool) -> None:
        """A domain's field may leave its formula to an installed set and its heirs. Other values are private."""
        first_name = name.removeprefix(VALUE_PREFIX)
        written = self.merged.set_aside(place.file) if (place := place_of(spec.formula)) else ()
        is_set_aside = ("fields", kind.written or kind.name, first_name) in written
        is_installed = is_set_aside or ("fields", kind.written or kind.name, name) in self.merged.installed
        field = kind.fields.get(first_name if is_set_aside else name)
        if in_force and is_installed and field and field.spec.from_rules and not field.spec.formula:
            given = {key: getattr(spec, key) for key in spec.model_fields_set - {"unit"}}
            field.spec = field.spec.model_copy(update=given)
            self.schema.scopes[field] = self
        else:
            self._specs[kind.name, name] = spec

    def compile_values(self, problems: Problems) -> list[Field]:
        """Check every table and formula of the set now, whether or not a rule uses it."""
        values = []
        for name, table in self.own_tables.items():
            with problems.caught(next(map(place_of, table.spec.columns.values()), place_of(name))):
                _ = table.rows
        for (kind, name), spec in self._specs.items():
            with problems.caught(place_of(spec.formula)):
                values.append(self._value(kind, name))
        for field in [field for field, scope in self.schema.scopes.items() if scope is self]:
            with problems.caught(place_of(field.spec.formula or field.spec.unit)):
                _check_formulas(field, self.schema)
        for owner, declared in self.declared_kinds:
            with problems.caught(place_of(declared.dated_by or declared.plural) or place_of(self.spec.id)):
                self._check_kind(owner, declared)
        return values

    def _check_kind(self, kind: Kind, spec: KindSpec) -> None:
        keys = [PROJECT, *(other.key for other, _ in self.declared_kinds if other.name != PROJECT)]
        if keys.count(kind.key) > 1:
            raise refuse(
                f"'{kind.key}' names another kind too; give {kind.name} another plural",
                f"'{kind.key}' nombra también otro tipo; dé otro plural a {kind.name}",
            )
        if ID in spec.fields:
            raise refuse(
                f"every {kind.name} has an id already; leave it out of its fields",
                f"todo elemento de {kind.name} ya tiene id; no lo declare entre sus campos",
                place_of(spec.fields[ID].unit),
            )
        view = self.at(spec.dated_by)
        if spec.dated_by and not ((field := view.field(kind.name, spec.dated_by)) and field.type.form == "date"):
            raise refuse(
                f"dated_by: {kind.name} has no date field '{spec.dated_by}'",
                f"dated_by: {kind.name} no tiene el campo de fecha '{spec.dated_by}'",
            )

    def computed_inverses(self, kind: str) -> dict[tuple[str, str], str]:
        """The values that refer to `kind` and give a name to the group that they form."""
        return {key: spec.inverse for key, spec in self._specs.items() if spec.inverse and spec.ref == kind}

    def own_field(self, kind: str, name: str) -> Field | None:
        return self._value(kind, name) if (kind, name) in self._specs else self.declared.get((kind, name))

    def field_names(self, kind: str) -> Iterable[str]:
        own = (name for owner, name in (*self.declared, *self._specs) if owner == kind)
        return [*self.schema.field_names(kind), *own]

    def _value(self, kind: str, name: str) -> Field:
        spec = self._specs[kind, name]
        if (kind, name) not in self._values:
            self._values[kind, name] = None
            try:
                field = self._new(kind, name, spec)
                if spec.formula and not (spec.unit or spec.ref or spec.choices):
                    field.inferred = compile_expression(spec.formula, kind, self).type
                    field.units = self.schema.units
                self.schema.scopes[field] = self
                self._values[kind, name] = field
            except InputError as error:
                self._values[kind, name] = error
        value = self._values[kind, name]
        if value is None:
            raise refuse(
                f"'{name}' depends on itself; rename it, or if it does so through a reference, give it a unit",
                f"'{name}' depende de sí mismo; renómbrelo o, si es por una referencia, declare su unidad",
                place_of(spec.formula),
            )
        if isinstance(value, InputError):
            raise value
        return value


class View:
    """A set's names less the `hidden` ones, so that an inherited rule is not changed by what its heir adds."""

    def __init__(self, scope: RuleSetScope, hidden: frozenset[Name], set_aside: frozenset[Name]) -> None:
        self.scope, self.schema, self.hidden, self._set_aside = scope, scope.schema, hidden, set_aside
        self.parameters: Mapping[str, Parameter] = scope.parameters
        self.tables: Mapping[str, Table] = scope.tables
        if hidden:
            self.parameters = {n: p for n, p in scope.parameters.items() if ("parameters", n) not in hidden}
            own = {name: table for name, table in scope.own_tables.items() if ("tables", name) not in hidden}
            self.tables = {**self.schema.tables, **own}
        if moved := [name[1] for name in set_aside if name[0] == "tables"]:
            self.tables = {**self.tables, **{name: scope.tables[VALUE_PREFIX + name] for name in moved}}

    def kind_named(self, name: str) -> Kind | None:
        is_own = name in self.scope.own_kinds and ("kinds", name) not in self.hidden
        return self.schema.kinds.get(name) if is_own else self.schema.kind_named(name)

    def is_established(self, kind: str) -> bool:
        return not self.kind(kind).is_recent

    def kind(self, name: str) -> Kind:
        return self.kind_named(name) or self.schema.kind(name)

    def field(self, kind: str, name: str) -> Field | None:
        own_name = VALUE_PREFIX + name if ("fields", kind, name) in self._set_aside else name
        own = None if ("fields", kind, name) in self.hidden else self.scope.own_field(kind, own_name)
        return own or self.schema.field(kind, name)

    def stated_field(self, kind: str, name: str) -> Field | None:
        if own := self.scope.declared.get((kind, name)):
            return own
        # A kind that the set links up by itself does not take ends from a built-in kind of the same name.
        is_linked = any(owner == kind and field.spec.ref for (owner, _), field in self.scope.declared.items())
        return None if is_linked and name not in ("from", "to") else self.schema.stated_field(kind, name)

    def field_names(self, kind: str) -> Iterable[str]:
        return self.scope.field_names(kind)

    def groups(self, kind: str) -> dict[str, Field | str]:
        everyone = {
            Kind(declared.name, spec).key: declared.name
            for declared, spec in self.scope.declared_kinds
            if not declared.spec.single and ("kinds", declared.name) not in self.hidden
        }
        related = {
            field.spec.inverse: field
            for (owner, name), field in self.scope.declared.items()
            if field.spec.inverse and field.spec.ref == kind and ("fields", owner, name) not in self.hidden
        }
        related |= {
            inverse: value
            for (owner, name), inverse in self.scope.computed_inverses(kind).items()
            if ("fields", owner, name) not in self.hidden and (value := self.scope.own_field(owner, name))
        }
        relations = {
            name: field
            for name, field in self.schema.kinds[kind].relations.items()
            if name not in everyone
            or not came_later(field.folder, kind, name)
            or self._shares(field, everyone[name])
        }
        return {**self.schema.groups(kind), **everyone, **relations, **related}

    def _shares(self, reference: Field, kind: str) -> bool:
        """Whether the set only adds to a built-in kind, and places its elements by the built-in reference."""
        return reference.kind == kind and (kind, reference.name) not in self.scope.declared


def _check_formulas(field: Field, schema: Schema) -> None:
    """Also reads the figures that bound the field, which would otherwise wait for a project that states it."""
    spec = field.spec
    options = list(spec.options)
    for condition, others in spec.options_where.items():
        schema.condition(field, condition)
        options += others
    for text in filter(None, (spec.min, spec.max, spec.above, *(spec.plausible or ()), *options)):
        with located(place_of(text)):
            parse_value(text, field.type, level=spec.level)
    pending = list(filter(None, (schema.formula(field), schema.default(field))))
    while pending:
        node = pending.pop()
        if isinstance(node, nodes.Read) and node.field is field and not node.given:
            raise refuse(
                f"'{field.name}' is defined by itself; give the value another name",
                f"'{field.name}' se define consigo mismo; dé otro nombre al valor",
            )
        # Beyond a reference or inside an aggregate it is another element's that is read.
        if not isinstance(node, nodes.Aggregate | nodes.Single | nodes.Links):
            pending += node.args[:1] if isinstance(node, nodes.Follow) else node.args


def _folder_of(table: TableSpec) -> list[Path]:
    file: object = table.file
    return [file.source.path.parent] if isinstance(file, Located) and file.source.path else []
