"""An heir may have named a rule, a value or a table of its own before the shipped set gained one of that name.

Both then stand. The heir keeps the name and inherits nothing by it, and ours becomes `builtin-NAME` or
`builtin_NAME`. Otherwise the heir's rule would take our `when`, or its value would change what our rules ask.
"""

from collections.abc import Collection, Iterable
from pathlib import Path
from typing import Any

from normcheck.base.documents import reworded
from normcheck.model.first_release import names_listed
from normcheck.rulesets.contents import Document, Name, listed_rules, within

VALUE_PREFIX, _RULE_PREFIX = "builtin_", "builtin-"
_FIRST = Path(__file__).with_name("first-release.txt")


def later_names(document: Document, ids: Collection[str]) -> set[Name]:
    """Of a shipped set that is made of the sets `ids`. One that is itself later has no older heir."""
    first = names_listed(_FIRST)
    if document.get("id") not in first:
        return set()
    known = set().union(*(first.get(each, ()) for each in ids))
    return {name for name in _names(document, listed_rules(document)) if ".".join(name[1:]) not in known}


def own_names(part: Document) -> set[Name]:
    """A rule that lacks its title or its requirement can only be a change to an inherited one."""
    whole = (rule for rule in listed_rules(part) if "title" in rule and rule.keys() & {"require", "attest"})
    kinds = within(part, "kinds")
    fields = {("fields", kind, name) for kind in kinds for name in within(kinds[kind], "fields")}
    return _names(part, whole) | fields


def _names(document: Document, rules: Iterable[Document]) -> set[Name]:
    values = within(document, "values")
    return {
        *(("rules", rule["id"]) for rule in rules),
        *(("tables", name) for name in within(document, "tables")),
        *(("fields", kind, name) for kind in values for name in within(values, kind)),
    }


def set_aside(document: Document, names: Collection[Name]) -> Document:
    """A shipped set's document, with these names left free."""

    def renamed(entries: dict[str, Any], *owner: str) -> dict[str, Any]:
        return {
            reworded(name, VALUE_PREFIX + name) if (*owner, name) in names else name: entry
            for name, entry in entries.items()
        }

    def rule(spec: Any) -> Any:
        name = spec.get("id") if isinstance(spec, dict) else None
        is_taken = isinstance(name, str) and ("rules", name) in names
        return spec | {"id": reworded(name, f"{_RULE_PREFIX}{name}")} if is_taken else spec

    values = within(document, "values")
    return document | {
        "rules": list(map(rule, document.get("rules", []))),
        "tables": renamed(within(document, "tables"), "tables"),
        "values": {kind: renamed(within(values, kind), "fields", kind) for kind in values},
    }
