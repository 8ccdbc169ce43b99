"""What a rule set's document declares. It is not validated yet, so any part may have the wrong shape."""

from typing import Any

Document = dict[str, Any]
#: Something that a set declares, such as ("tables", name) or ("fields", kind, name).
Name = tuple[str, ...]


def within(node: object, key: str) -> dict[str, Any]:
    inner = node.get(key) if isinstance(node, dict) else None
    return inner if isinstance(inner, dict) else {}


def listed_names(value: object) -> list[str]:
    return [item for item in (value if isinstance(value, list) else [value]) if isinstance(item, str)]


def listed_rules(document: Document) -> list[Document]:
    """Those that have an id."""
    rules = document.get("rules")
    listed = rules if isinstance(rules, list) else []
    return [rule for rule in listed if isinstance(rule, dict) and isinstance(rule.get("id"), str)]


def declared(document: Document) -> frozenset[Name]:
    """All that an expression can name."""
    kinds, values = within(document, "kinds"), within(document, "values")
    return frozenset(
        (
            *((key, name) for key in ("parameters", "tables", "kinds") for name in within(document, key)),
            *(("fields", kind, name) for kind in kinds for name in within(kinds[kind], "fields")),
            *(("fields", kind, name) for kind in values for name in within(values, kind)),
        )
    )
